Feature: ACATS before the filings print it
  The 2007 and 2009 filings say nothing of ACATS. The 2014 reorganization filing shows ACATS
  obligations inside CNS, and only the 2014 ACATS filing prints Rule 50 and Procedure XVIII.
  NSCC did run ACATS in those years, so a system of the time may well answer otherwise.

  Background:
    Given settlement days from Monday 2014-06-02 to Wednesday 2014-06-04
    And no Member exempts anything, unless stated

  @clause:EDITION.acats @reading:absent-services
  Rule: An edition refuses the ACATS requests for which it has no rule, and they change nothing

    @id:EDITION.acats-01 @until:2009
    Scenario: With no ACATS-first delivery, every share goes to CNS
      Given these trades in ACME, recorded in good time, settle on Tuesday:
        | buyer | seller | shares |
        | Cedar | Birch  | 500    |
      And Birch has 420 shares of ACME on deposit
      When on Monday at 10:00 AM these ACATS items in ACME are staged to settle on Tuesday:
        | deliverer | receiver | shares |
        | Birch     | Alder    | 300    |
      Then that is refused as not offered
      And the closing position list for Tuesday shows only:
        | member | position |
        | Cedar  | long 80  |
        | Birch  | short 80 |
      And the ACATS settlement report is empty

    @id:EDITION.acats-02
    Scenario: No step of an account transfer is offered
      When on Monday at 9:00 AM Alder starts full transfer T1 from Birch to Alder for account A-100
      Then that is refused as not offered
      When on Monday at 10:00 AM Birch rejects transfer T1 for the correctable reason "wrong number"
      Then that is refused as not offered
      When on Monday at 11:00 AM Alder corrects the account number of transfer T1 to A-101
      Then that is refused as not offered
      When on Monday at 12:00 PM Birch lists the assets of transfer T1:
        | asset  | kind | shares |
        | GROWTH | fund | 400    |
      Then that is refused as not offered
      When on Monday at 1:00 PM Alder sends fund instructions and accepts transfer T1
      Then that is refused as not offered
      When on Wednesday at 10:00 AM the fund GROWTH confirms transfer T1
      Then that is refused as not offered
      And the transfer status report is empty
      And the Settlement Statement is empty

    @id:EDITION.acats-03
    Scenario: There is no separate ACATS operation to leave, exempt from or deliver to
      When on Monday at 10:00 AM NSCC excludes ACME from the ACATS operation
      Then that is refused as not offered
      When on Monday at 11:00 AM Birch exempts for its ACATS deliver account on Tuesday:
        | security | level | shares |
        | ACME     | 1     | 180    |
      Then that is refused as not offered, not eligible or not permitted
      When on Monday at 12:00 PM Birch sends a Delivery Order to 8902 for 180 shares of ACME
      Then that is refused as not offered, not eligible or not permitted
