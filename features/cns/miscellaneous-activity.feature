Feature: Journal entries, Member mergers and the Miscellaneous Activity Report
  Entries that are neither trades, dividends nor deliveries are reported under a legend that says
  what they are. SR-NSCC-2007-14, Procedure VII.H, H.2 and H.3.

  Background:
    Given settlement days from Monday 2014-06-02 to Wednesday 2014-06-04
    And no Member exempts anything, unless stated
    And ACME is priced at $12
    And these opening positions in ACME:
      | member | position  |
      | Alder  | long 500  |
      | Birch  | short 500 |

  @clause:VII.H.report
  Rule: Each entry has its legend, and the Accounting Summary shows them all as miscellaneous

    @id:VII.H.report-01
    Scenario: Entries of two kinds reach the Accounting Summary with their money as one figure
      Given BOLT is priced at $20
      And these opening positions in BOLT:
        | member | position  |
        | Alder  | short 150 |
        | Cedar  | long 150  |
      When on Monday at 11:00 AM NSCC removes BOLT from CNS with effect from Tuesday
      And on Tuesday at 11:00 AM NSCC makes these journal entries in ACME:
        | member | contra | shares | money       |
        | Alder  | Birch  | -40    | credit $450 |
      Then the Miscellaneous Activity Report to Alder for Tuesday shows only:
        | security | legend        | shares | money        |
        | BOLT     | removal       | 150    | debit $3,000 |
        | ACME     | journal entry | -40    | credit $450  |
      And the Accounting Summary to Alder for Tuesday shows only:
        | security | trades | miscellaneous |
        | BOLT     |        | 150           |
        | ACME     |        | -40           |
      And the Accounting Summary money section to Alder for Tuesday shows only:
        | trades | miscellaneous |
        |        | debit $2,550  |

    @id:VII.H.report-02
    Scenario: Trades, deliveries and marks are not miscellaneous activity
      Given ACME is priced at $13 from Tuesday
      And these trades in ACME, recorded in good time, settle on Tuesday:
        | buyer | seller | shares |
        | Alder | Birch  | 300    |
      And Birch has 120 shares of ACME on deposit
      Then the Miscellaneous Activity Report is empty
      And the closing position list to Alder for Tuesday shows only:
        | position |
        | long 680 |

  @clause:VII.H.2
  Rule: NSCC adjusts positions by journal entry

    @id:VII.H.2-01
    Scenario: An entry changes both Members' positions and money
      Alder gains shares worth 150 x $12 = $1,800 against a debit of $1,700.

      When on Monday at 11:00 AM NSCC makes these journal entries in ACME:
        | member | contra | shares | money        |
        | Alder  | Cedar  | 150    | debit $1,700 |
      Then the Miscellaneous Activity Report shows only:
        | day    | member | legend        | shares | money         |
        | Monday | Alder  | journal entry | 150    | debit $1,700  |
        | Monday | Cedar  | journal entry | -150   | credit $1,700 |
      And the closing position list for Monday shows only:
        | member | position  |
        | Alder  | long 650  |
        | Birch  | short 500 |
        | Cedar  | short 150 |
      And the Settlement Statement for Monday shows only:
        | member | money         |
        | Alder  | collects $100 |
        | Cedar  | pays $100     |

    @id:VII.H.2-02
    Scenario Outline: A short made by an entry delivers in the next cycle to run
      Given Cedar has 900 shares of ACME on deposit
      When on Monday at <time> NSCC makes these journal entries in ACME:
        | member | contra | shares |
        | Alder  | Cedar  | 150    |
      Then the Miscellaneous Activity Report to Cedar shows only:
        | day   | shares |
        | <day> | -150   |
      And the Settlement Activity Statement to Cedar shows only:
        | day   | cycle   | delivered |
        | <day> | <cycle> | 150       |

      Examples:
        | case            | time     | day     | cycle   |
        | in-the-day      | 11:00 AM | Monday  | day     |
        | after-the-close | 7:00 PM  | Tuesday | evening |

  @clause:VII.H.3
  Rule: A merging Member's positions and money pass to its successor as the effective date opens

    @id:VII.H.3-01
    Scenario: The successor takes over the position and the balance, and so the next mark
      Alder's balance is 500 x $12. Wednesday's rise of $3 goes to Cedar.

      Given ACME is priced at $15 from Wednesday
      When on Monday at 11:00 AM NSCC learns that Alder merges into Cedar on Wednesday
      Then the Miscellaneous Activity Report shows only:
        | day       | member | legend        | shares | money         |
        | Wednesday | Alder  | Member Merger | -500   | credit $6,000 |
        | Wednesday | Cedar  | Member Merger | 500    | debit $6,000  |
      And the closing position list includes:
        | day       | member | position |
        | Tuesday   | Alder  | long 500 |
        | Wednesday | Alder  | flat     |
        | Wednesday | Cedar  | long 500 |
      And the Settlement Statement shows only:
        | day       | member | money           |
        | Wednesday | Cedar  | collects $1,500 |
        | Wednesday | Birch  | pays $1,500     |

    @id:VII.H.3-02
    Scenario: The successor delivers against the merged short in that day's evening cycle
      Given Cedar has 320 shares of ACME on deposit
      When on Monday at 11:00 AM NSCC learns that Birch merges into Cedar on Tuesday
      Then the Settlement Activity Statement shows only:
        | day     | cycle   | member | delivered | received |
        | Tuesday | evening | Cedar  | 320       |          |
        | Tuesday | evening | Alder  |           | 320      |

    @id:VII.H.3-03
    Scenario: Two Members merge into a third, with their sub-accounts and pending trades
      Given these opening positions in BOLT:
        | member  | account | position |
        | Dogwood | omnibus | long 70  |
        | Birch   | general | short 70 |
      And these trades in ACME, recorded in good time, settle on Wednesday:
        | buyer   | seller | shares |
        | Dogwood | Birch  | 300    |
        | Birch   | Alder  | 120    |
      When on Monday at 11:00 AM NSCC learns that Alder merges into Cedar on Tuesday
      And on Monday at 11:00 AM NSCC learns that Dogwood merges into Cedar on Tuesday
      Then the closing position list for Wednesday shows only:
        | member | security | position  |
        | Cedar  | ACME     | long 680  |
        | Birch  | ACME     | short 680 |
        | Cedar  | BOLT     | long 70   |
        | Birch  | BOLT     | short 70  |

    @id:VII.H.3-05
    Scenario: From the effective date, pending trades are projected for the successor
      Given these trades in ACME, recorded in good time, settle on Wednesday:
        | buyer | seller | shares |
        | Alder | Birch  | 300    |
        | Birch | Alder  | 120    |
      When on Monday at 11:00 AM NSCC learns that Alder merges into Cedar on Tuesday
      Then the Projection Report for Tuesday shows only:
        | member | position  | trades    |
        | Cedar  | long 500  | long 180  |
        | Birch  | short 500 | short 180 |

    @id:VII.H.3-06
    Scenario: Money entered after the last close passes with the balance
      Alder's balance is 500 x $12, and the $35 that it is debited on Monday evening.

      When on Monday at 11:00 AM NSCC learns that Alder merges into Cedar on Tuesday
      And on Monday at 7:00 PM NSCC makes these journal entries in ACME:
        | member | contra | money     |
        | Alder  | Birch  | debit $35 |
      Then the Settlement Statement for Tuesday shows only:
        | member | money        |
        | Cedar  | pays $35     |
        | Birch  | collects $35 |

    @id:VII.H.3-07
    Scenario: A joined position is as old as its older part
      Given these opening positions:
        | member | security | position  | days open |
        | Alder  | BOLT     | long 200  | 6         |
        | Cedar  | BOLT     | long 300  | 2         |
        | Birch  | BOLT     | short 500 | 6         |
        | Alder  | CRUX     | short 150 | 8         |
        | Cedar  | CRUX     | short 250 | 3         |
        | Birch  | CRUX     | long 400  | 8         |
      When on Monday at 11:00 AM NSCC learns that Alder merges into Cedar on Tuesday
      Then the closing position list to Cedar for Tuesday includes:
        | security | position  | days open |
        | BOLT     | long 500  | 8         |
        | CRUX     | short 400 | 10        |

    @id:VII.H.3-08
    Scenario Outline: A merger needs an opening of business still to come, and a successor that exists
      When on Monday at 11:00 AM NSCC learns that Dogwood merges into Cedar on Tuesday
      And on Tuesday at 11:00 AM NSCC learns that Alder merges into <successor> on <effective>
      Then that is refused as <reason>
      And the closing position list for Wednesday shows only:
        | member | position  |
        | Alder  | long 500  |
        | Birch  | short 500 |

      Examples:
        | case           | successor | effective | reason                                  |
        | already-open   | Cedar     | Tuesday   | wrong time                              |
        | successor-gone | Dogwood   | Wednesday | not permitted, not eligible or not open |

    @id:VII.H.3-31
    Scenario: A dividend earned before the merger is paid to the successor
      500 shares at 40 cents come to $200.

      Given ACME declares this dividend:
        | cash per share | $0.40     |
        | record date    | Monday    |
        | payable date   | Wednesday |
      When on Monday at 11:00 AM NSCC learns that Alder merges into Cedar on Tuesday
      Then the Settlement Statement for Wednesday shows only:
        | member | money         |
        | Cedar  | collects $200 |
        | Birch  | pays $200     |

    @id:VII.H.3-32
    Scenario: A dividend payable on the day of the merger is paid to the successor
      Given ACME declares this dividend:
        | cash per share | $0.40     |
        | record date    | Monday    |
        | payable date   | Wednesday |
      When on Monday at 11:00 AM NSCC learns that Alder merges into Cedar on Wednesday
      Then the Settlement Statement for Wednesday shows only:
        | member | money         |
        | Cedar  | collects $200 |
        | Birch  | pays $200     |
