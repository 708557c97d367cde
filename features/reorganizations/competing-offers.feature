Feature: Competing offers
  Zenith and Yarrow both bid for ACME. Their offers expire on Monday (E) with a protect period of
  three days, so positions move on Thursday (E+3). SR-NSCC-2007-14, Procedure VII.H.4(b).

  Background:
    Given settlement days from Monday 2014-06-02 to Tuesday 2014-06-10
    And these opening positions in ACME:
      | member | position  |
      | Alder  | long 500  |
      | Birch  | short 500 |
    And ACME is subject to this tender offer:
      | offered by     | Zenith |
      | offer price    | $12    |
      | cash per share | $12    |
      | expires        | Monday |
      | protect days   | 3      |
    And ACME is subject to this tender offer:
      | offered by     | Yarrow |
      | offer price    | $15    |
      | cash per share | $15    |
      | expires        | Monday |
      | protect days   | 3      |

  @clause:VII.H.4.b.multiple
  Rule: Each offer has its own sub-account; with too few, what is not yet in one leaves CNS

    @id:VII.H.4.b.multiple-01
    Scenario: Two offers are kept apart, and each is marked to its own price
      The marks are 250 x $2 and 120 x $5.
      When on Wednesday at 2:00 PM Alder asks to protect 250 shares under the Zenith offer
      And on Wednesday at 2:00 PM Alder asks to protect 120 shares under the Yarrow offer
      Then the closing position list for Friday shows only:
        | member | account          | position  |
        | Alder  | general          | long 130  |
        | Alder  | reorganization   | long 250  |
        | Alder  | reorganization 2 | long 120  |
        | Birch  | general          | short 130 |
        | Birch  | reorganization   | short 250 |
        | Birch  | reorganization 2 | short 120 |
      And the list of funds that NSCC retains for Friday shows only:
        | member | money  |
        | Birch  | $1,100 |

    @id:VII.H.4.b.multiple-02
    Scenario: The same shares cannot be protected under both
      When on Wednesday at 1:00 PM Alder asks to protect 500 shares under the Zenith offer
      And on Wednesday at 2:00 PM Alder asks to protect 300 shares under the Zenith offer
      And on Wednesday at 3:00 PM Alder asks to protect 201 shares under the Yarrow offer
      Then that is refused as too much
      When on Wednesday at 4:00 PM Alder asks to protect 200 shares under the Yarrow offer
      Then the closing position list to Alder for Thursday shows only:
        | account          | position |
        | reorganization   | long 300 |
        | reorganization 2 | long 200 |

    @id:VII.H.4.b.multiple-03
    Scenario: A third offer takes the unprotected positions out of CNS
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the Zenith offer
      And on Friday at 2:00 PM NSCC learns that ACME is subject to this tender offer:
        | offered by     | Xenon      |
        | offer price    | $16        |
        | cash per share | $16        |
        | expires        | 2014-06-20 |
        | protect days   | 3          |
      Then the closing position list for next Monday shows only:
        | member | account        | position  |
        | Alder  | reorganization | long 300  |
        | Birch  | reorganization | short 300 |
      And the list of receive and deliver instructions shows only:
        | day         | deliverer | receiver | shares | money  |
        | next Monday | Birch     | Alder    | 200    | $2,000 |

    @id:VII.H.4.b.multiple-04
    Scenario: Shares taken back after that removal become instructions too
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the Zenith offer
      And on Friday at 2:00 PM NSCC learns that ACME is subject to this tender offer:
        | offered by     | Xenon      |
        | offer price    | $16        |
        | cash per share | $16        |
        | expires        | 2014-06-20 |
        | protect days   | 3          |
      And on next Tuesday at 10:00 AM Alder takes 70 shares back out of the Zenith offer
      Then the list of receive and deliver instructions for next Tuesday shows only:
        | deliverer | receiver | shares | money |
        | Birch     | Alder    | 70     | $700  |
      And the closing position list for next Tuesday shows only:
        | member | account        | position  |
        | Alder  | reorganization | long 230  |
        | Birch  | reorganization | short 230 |

    @id:VII.H.4.b.multiple-05
    Scenario: NSCC opens a third sub-account, and the security stays in CNS
      Given ACME is subject to this tender offer:
        | offered by     | Xenon  |
        | offer price    | $16    |
        | cash per share | $16    |
        | expires        | Monday |
        | protect days   | 3      |
        | sub-accounts   | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the Xenon offer
      Then the list of receive and deliver instructions is empty
      And the closing position list to Alder for Thursday shows only:
        | account          | position |
        | general          | long 200 |
        | reorganization 3 | long 300 |

    @id:VII.H.4.b.multiple-06
    Scenario: An offer for another security uses none of ACME's sub-accounts
      When on Monday at 2:00 PM NSCC learns that BOLT is subject to this tender offer:
        | offer price    | $16    |
        | cash per share | $16    |
        | expires        | Friday |
        | protect days   | 3      |
        | sub-accounts   | 2      |
      Then the list of receive and deliver instructions is empty

    @id:VII.H.4.b.multiple-07
    Scenario: NSCC may not keep fewer than two sub-accounts
      When on Monday at 2:00 PM NSCC learns that BOLT is subject to this tender offer:
        | offer price    | $16    |
        | cash per share | $16    |
        | expires        | Friday |
        | protect days   | 3      |
        | sub-accounts   | 1      |
      Then that is refused as out of bounds or not permitted

    @id:VII.H.4.b.multiple-08
    Scenario: A request in another security leaves all of ACME free to be protected
      Given these opening positions in BOLT:
        | member | position  |
        | Alder  | long 400  |
        | Birch  | short 400 |
      And BOLT is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 400 shares under the BOLT offer
      And on Wednesday at 3:00 PM Alder asks to protect 500 shares under the Zenith offer
      Then the closing position list to Alder for Thursday shows only:
        | account        | security | position |
        | reorganization | ACME     | long 500 |
        | reorganization | BOLT     | long 400 |
