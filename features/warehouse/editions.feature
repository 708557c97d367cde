Feature: Before the Obligation Warehouse
  The 2007 and 2009 filings show no warehouse. It first appears in Procedure VII.H of the 2014
  reorganization filing.

  Background:
    Given settlement days from Monday 2014-06-02 to Wednesday 2014-06-04

  @clause:EDITION.warehouse @reading:absent-services
  Rule: An edition without the warehouse refuses its requests

    @id:EDITION.warehouse-01
    Scenario: A compared obligation is refused, and never reaches CNS
      When on Monday at 10:00 AM these compared obligations in ACME enter the warehouse:
        | item | deliverer | receiver | shares | money  | settles |
        | W1   | Alder     | Birch    | 300    | $3,600 | Tuesday |
      Then that is refused as not offered
      And the closing position list is empty

    @id:EDITION.warehouse-02
    Scenario: A submission is refused, and sends no advisory
      When on Monday at 10:00 AM the warehouse receives these submissions in ACME:
        | item | from  | deliverer | receiver | shares | money  | settles |
        | A1   | Alder | Alder     | Birch    | 300    | $3,600 | Tuesday |
      Then that is refused as not offered
      And the list of notices is empty

    @id:EDITION.warehouse-03
    Scenario Outline: Every other warehouse request is refused
      When on Monday at 10:00 AM <request>
      Then that is refused as not offered

      Examples:
        | case        | request                                              |
        | instruction | Alder tells the warehouse to cancel W1               |
        | settlement  | the depository reports 300 shares delivered under W1 |
        | reclaim     | Birch reclaims 300 shares under W1                   |
        | recaps      | NSCC runs RECAPS                                     |
