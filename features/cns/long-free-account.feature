Feature: The Long Free Account
  A Member that gave up customers' shares in expectation of a CNS allocation that never came may
  pay for the long in full. NSCC keeps that money apart until the long is moved back.
  SR-NSCC-2007-14, Procedure VII.E.5.

  Background:
    Given settlement days from Monday 2014-06-02 to Wednesday 2014-06-04
    And no Member exempts anything, unless stated
    And ACME is priced at $12
    And these opening positions in ACME:
      | member | position  |
      | Alder  | long 500  |
      | Birch  | short 500 |

  @clause:VII.E.5.move
  Rule: An unallocated long may move there in the day cycle, against a debit of its value

    @id:VII.E.5.move-01
    Scenario: The Member pays the market value of the shares that it moves
      When on Monday at 11:00 AM Alder, having delivered in anticipation, moves 300 shares of ACME from its general account to its Long Free account
      Then the closing position list to Alder for Monday shows only:
        | account   | position |
        | general   | long 200 |
        | Long Free | long 300 |
      And the Miscellaneous Activity Report for Monday shows only:
        | member | account   | legend    | shares |
        | Alder  | general   | Long Free | -300   |
        | Alder  | Long Free | Long Free | 300    |
      And the Settlement Statement shows only:
        | day    | member | money       |
        | Monday | Alder  | pays $3,600 |

    @id:VII.E.5.move-02
    Scenario: Only the part that was not allocated may move
      Given Birch has 120 shares of ACME on deposit
      When on Monday at 11:00 AM Alder, having delivered in anticipation, moves 381 shares of ACME from its general account to its Long Free account
      Then that is refused as too much
      When on Monday at 11:30 AM Alder, having delivered in anticipation, moves 380 shares of ACME from its general account to its Long Free account
      Then the closing position list to Alder for Monday shows only:
        | account   | position |
        | Long Free | long 380 |

    @id:VII.E.5.move-03
    Scenario Outline: A move outside the day cycle is refused
      Given NSCC has set:
        | day cycle starts | 6:00 AM |
        | day cycle ends   | 3:30 PM |
      When on Monday at <time> Alder, having delivered in anticipation, moves 300 shares of ACME from its general account to its Long Free account
      Then that is refused as wrong time
      And the closing position list to Alder for Tuesday shows only:
        | account | position |
        | general | long 500 |

      Examples:
        | case   | time    |
        | before | 5:59 AM |
        | after  | 3:30 PM |

    @id:VII.E.5.move-04
    Scenario: A Member that delivered nothing in anticipation may not move its long
      When on Monday at 11:00 AM Alder moves 300 shares of ACME from its general account to its Long Free account
      Then that is refused as not eligible or not permitted
      And the Settlement Statement for Monday is empty

    @id:VII.E.5.move-05
    Scenario: A short may not move
      When on Monday at 11:00 AM Birch, having delivered in anticipation, moves 300 shares of ACME from its general account to its Long Free account
      Then that is refused as too much, not eligible or not permitted
      And the closing position list to Birch for Monday shows only:
        | account | position  |
        | general | short 500 |

    @id:VII.E.5.move-06
    Scenario: A corporate bond may move, and a municipal bond may not
      Given these securities:
        | security | kind           |
        | BOND     | corporate bond |
        | CITY     | municipal bond |
      And these opening positions:
        | member | security | position |
        | Cedar  | BOND     | long 40  |
        | Birch  | BOND     | short 40 |
        | Cedar  | CITY     | long 25  |
        | Birch  | CITY     | short 25 |
      When on Monday at 11:00 AM Cedar, having delivered in anticipation, moves 40 shares of BOND from its general account to its Long Free account
      And on Monday at 11:00 AM Cedar, having delivered in anticipation, moves 25 shares of CITY from its general account to its Long Free account
      Then that is refused as not eligible or not permitted
      And the closing position list to Cedar for Monday shows only:
        | account   | security | position |
        | Long Free | BOND     | long 40  |
        | general   | CITY     | long 25  |

  @clause:VII.E.5.marks
  Rule: The account is marked daily, and its money and marks are kept apart

    @id:VII.E.5.marks-01
    Scenario: The money held follows the value of the shares, up and down
      The short's mark is on 500 shares. Alder settles the mark on the 200 left in its general
      account, and the mark on the other 300 goes into, or comes out of, the money held.

      Given ACME is priced at $14 from Tuesday
      And ACME is priced at $11 from Wednesday
      When on Monday at 11:00 AM Alder, having delivered in anticipation, moves 300 shares of ACME from its general account to its Long Free account
      Then the list of funds that NSCC retains shows only:
        | day       | member | legend    | money  |
        | Monday    | Alder  | Long Free | $3,600 |
        | Tuesday   | Alder  | Long Free | $4,200 |
        | Wednesday | Alder  | Long Free | $3,300 |
      And the Settlement Statement shows only:
        | day       | member | money           |
        | Monday    | Alder  | pays $3,600     |
        | Tuesday   | Alder  | collects $400   |
        | Tuesday   | Birch  | pays $1,000     |
        | Wednesday | Alder  | pays $600       |
        | Wednesday | Birch  | collects $1,500 |

    @id:VII.E.5.marks-02
    Scenario: Nothing is kept apart for a long that stays in the general account
      Given ACME is priced at $14 from Tuesday
      Then the list of funds that NSCC retains is empty
      And the Settlement Statement to Alder shows only:
        | day     | money           |
        | Tuesday | collects $1,000 |

  @clause:VII.E.5.return
  Rule: The Member may move the long back at any time, and its money is adjusted

    @id:VII.E.5.return-01
    Scenario Outline: The Member gets back the present value of the shares that return
      On Tuesday Alder collects $14 for each share returned, and the $2 mark on its other 200.

      Given ACME is priced at $14 from Tuesday
      When on Monday at 11:00 AM Alder, having delivered in anticipation, moves 300 shares of ACME from its general account to its Long Free account
      And on <time> Alder moves <returned> shares of ACME from its Long Free account to its general account
      Then the Settlement Statement to Alder for Tuesday shows only:
        | money               |
        | collects <collects> |
      And the list of funds that NSCC retains for Tuesday shows only:
        | member | money  |
        | Alder  | <held> |
      And the closing position list to Alder for Tuesday shows only:
        | account   | position  |
        | general   | <general> |
        | Long Free | <free>    |

      Examples:
        | case        | time                | returned | collects | held   | general  | free     |
        | all         | Tuesday at 11:00 AM | 300      | $4,600   | $0     | long 500 | flat     |
        | part        | Tuesday at 11:00 AM | 120      | $2,080   | $2,520 | long 320 | long 180 |
        | after-hours | Monday at 7:00 PM   | 300      | $4,600   | $0     | long 500 | flat     |

    @id:VII.E.5.return-02
    Scenario: No more can return than was moved
      When on Monday at 11:00 AM Alder, having delivered in anticipation, moves 300 shares of ACME from its general account to its Long Free account
      And on Tuesday at 11:00 AM Alder moves 301 shares of ACME from its Long Free account to its general account
      Then that is refused as too much
      And the list of funds that NSCC retains for Tuesday shows only:
        | member | money  |
        | Alder  | $3,600 |
