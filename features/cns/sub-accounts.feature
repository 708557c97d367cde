Feature: Sub-accounts
  A sub-account works like a separate Member's account, except that it shares the Member's
  depository account and Cash Reconciliation Statement. SR-NSCC-2007-14, Procedure VII.I.

  Background:
    Given settlement days from Monday 2014-06-02 to Tuesday 2014-06-03
    And no Member exempts anything, unless stated
    And ACME is priced at $12
    And these trades in ACME, recorded in good time, settle on Tuesday:
      | buyer | buyer account | seller | seller account | shares | price |
      | Alder | general       | Birch  | general        | 500    | $10   |
      | Birch | general       | Alder  | omnibus        | 200    | $11   |

  @clause:VII.I.separate
  Rule: Each account has its own positions and reports, over one depository account

    @id:VII.I.separate-01
    Scenario: A long in one account does not net with a short in another
      Then the Projection Report to Alder for Monday shows only:
        | account | trades    |
        | general | long 500  |
        | omnibus | short 200 |
      And the Accounting Summary to Alder for Tuesday shows only:
        | account | closing   |
        | general | long 500  |
        | omnibus | short 200 |
      And the Accounting Summary money section to Alder for Tuesday shows only:
        | account | trades        | market value | settlement      |
        | general | debit $5,000  | long $6,000  | collects $1,000 |
        | omnibus | credit $2,200 | short $2,400 | pays $200       |

    @id:VII.I.separate-02
    Scenario: Each account has its own trade summary
      When on Monday at 11:00 AM NSCC records in BOLT:
        | buyer | buyer account | seller | seller account | shares | price | terms |
        | Cedar | omnibus       | Cedar  | general        | 150    | $20   | cash  |
      Then the Consolidated Trade Summary to Cedar shows only:
        | account | bought | sold |
        | omnibus | 150    |      |
        | general |        | 150  |
      And the trade summary totals page to Cedar shows only:
        | account | bought | sold   |
        | omnibus | $3,000 |        |
        | general |        | $3,000 |

    @id:VII.I.separate-03
    Scenario: A Member can receive from itself through its one depository account
      Given Alder has 200 shares of ACME on deposit
      Then the Settlement Activity Statement for Tuesday shows only:
        | member | account | delivered | received |
        | Alder  | omnibus | 200       |          |
        | Alder  | general |           | 200      |
      And the depository inventory for Tuesday shows only:
        | member | shares |
        | Alder  | 200    |

    @id:VII.I.separate-04
    Scenario: Two short accounts cannot both use the same shares
      Given these trades in BOLT, recorded in good time, settle on Monday:
        | buyer | seller | seller account | shares |
        | Birch | Cedar  | general        | 400    |
        | Birch | Cedar  | omnibus        | 300    |
      And Cedar has 450 shares of BOLT on deposit
      Then the Settlement Activity Statement in BOLT for Monday shows only:
        | member | delivered | received |
        | Cedar  | 450       |          |
        | Birch  |           | 450      |

    @id:VII.I.separate-05
    Scenario Outline: A Member moves part of a position to its other account, with no money
      When on Tuesday at 11:00 AM Alder moves 120 shares of ACME from its <from> account to its <to> account
      Then the Miscellaneous Activity Report shows only:
        | member | account | legend           | shares | money |
        | Alder  | general | sub-account move | -120   | $0    |
        | Alder  | omnibus | sub-account move | 120    | $0    |
      And the closing position list to Alder for Tuesday shows only:
        | account | position |
        | general | long 380 |
        | omnibus | short 80 |

      Examples:
        | case    | from    | to      |
        | a-long  | general | omnibus |
        | a-short | omnibus | general |

    @id:VII.I.separate-06
    Scenario Outline: A move of more than the position, or into an account that NSCC runs, is refused
      When on Tuesday at 11:00 AM Alder moves <shares> shares of ACME from its general account to its <to> account
      Then that is refused as <reason>
      And the closing position list to Alder for Tuesday shows only:
        | account | position  |
        | general | long 500  |
        | omnibus | short 200 |

      Examples:
        | case           | shares | to             | reason                                                     |
        | too-many       | 501    | omnibus        | too much                                                   |
        | reorganization | 120    | reorganization | not permitted, not authorized or not eligible              |
        | id-net         | 120    | ID Net receive | not permitted, not authorized or not eligible              |
        | acats          | 120    | ACATS receive  | not permitted, not authorized, not eligible or not offered |

  @clause:VII.I.cash
  Rule: One Cash Reconciliation Statement covers all of a Member's accounts

    @id:VII.I.cash-01
    Scenario: The accounts' amounts are consolidated
      In the morning Alder's general account collects $1,000 and its omnibus account pays $200.
      During the day the omnibus account delivers 70 BOLT at $20.

      Given BOLT is priced at $20
      And these opening positions in BOLT:
        | member | account | position  |
        | Alder  | omnibus | short 150 |
        | Cedar  | general | long 150  |
      When on Tuesday at 11:00 AM Alder deposits 70 shares of BOLT
      Then the Cash Reconciliation Statement to Alder for Tuesday shows only:
        | preliminary   | day activity    | final           |
        | collects $800 | collects $1,400 | collects $2,200 |
