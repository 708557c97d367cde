Feature: The evening cycle
  Once the day's trades are netted, NSCC takes shares from the depository account of each
  Member that is short, and hands them to Members that are long. Procedure VII.C.3.

  Background:
    Given settlement days from Monday 2014-06-02 to Tuesday 2014-06-03
    And no Member exempts anything, unless stated

  @clause:VII.C.3
  Rule: The evening cycle takes what is on deposit against a short, in part if need be

    @id:VII.C.3-01
    Scenario: A short delivers the little that it holds, and the rest carries over
      Given these trades in ACME, recorded in good time, settle on Monday:
        | buyer | seller | shares |
        | Alder | Birch  | 500    |
      And Birch has 200 shares of ACME on deposit
      Then the Settlement Activity Statement for Monday shows only:
        | member | cycle   | delivered | received |
        | Birch  | evening | 200       |          |
        | Alder  | evening |           | 200      |
      And the closing position list for Tuesday shows only:
        | member | position  | days open |
        | Alder  | long 300  | 2         |
        | Birch  | short 300 | 2         |
