Feature: The age of a long
  Age is the number of consecutive days on which a position has been long. Its size, and the
  trades that make it up, do not matter. SR-NSCC-2007-14, Procedure VII.E.4.

  Background:
    Given settlement days from Monday 2014-06-02 to Tuesday 2014-06-03
    And no Member exempts anything, unless stated

  @clause:VII.E.4.age
  Rule: A long keeps its age for as long as it stays long

    @id:VII.E.4.age-03
    Scenario: A small old long that grows is old in its whole quantity
      Given these opening positions in ACME:
        | member | position  | days open |
        | Alder  | long 600  | 3         |
        | Birch  | long 10   | 4         |
        | Cedar  | short 610 | 4         |
      And these trades in ACME, recorded in good time, settle on Monday:
        | buyer | seller | shares |
        | Birch | Cedar  | 800    |
      And Cedar has 500 shares of ACME on deposit
      Then the closing position list for Monday shows only:
        | member | position  | days open |
        | Alder  | long 600  | 4         |
        | Birch  | long 310  | 5         |
        | Cedar  | short 910 | 5         |

    @id:VII.E.4.age-04
    Scenario: Selling out and buying back for the same day does not break the run
      Given these opening positions in ACME:
        | member | position  | days open |
        | Alder  | long 600  | 3         |
        | Birch  | long 200  | 4         |
        | Cedar  | short 800 | 4         |
      And these trades in ACME, recorded in good time, settle on Monday:
        | buyer | seller | shares |
        | Cedar | Birch  | 900    |
        | Birch | Cedar  | 950    |
      And Cedar has 300 shares of ACME on deposit
      Then the Settlement Activity Statement for Monday shows only:
        | member | received |
        | Birch  | 250      |
        | Alder  | 50       |

    @id:VII.E.4.age-05
    Scenario: A long that is filled starts again, behind a long that is one day old
      Birch is filled on Monday. On Tuesday its new long ranks behind Alder's, which began on Monday.

      Given these opening positions in ACME:
        | member | position  | days open |
        | Birch  | long 200  | 8         |
        | Cedar  | short 200 | 8         |
      And Cedar has 200 shares of ACME on deposit
      And these trades in ACME, recorded in good time, settle on Monday:
        | buyer | seller | shares |
        | Alder | Cedar  | 600    |
      And these trades in ACME, recorded in good time, settle on Tuesday:
        | buyer | seller | shares |
        | Birch | Cedar  | 450    |
      When on Monday at 6:00 PM Cedar deposits 350 shares of ACME
      Then the closing position list for Tuesday shows only:
        | member | position  | days open |
        | Alder  | long 250  | 2         |
        | Birch  | long 450  | 1         |
        | Cedar  | short 700 | 10        |

    @id:VII.E.4.age-06
    Scenario: Days spent short do not count when the position turns long
      Given these opening positions in ACME:
        | member | position  | days open |
        | Alder  | long 600  | 1         |
        | Birch  | short 200 | 8         |
        | Cedar  | short 400 | 1         |
      And these trades in ACME, recorded in good time, settle on Monday:
        | buyer | seller | shares |
        | Birch | Cedar  | 500    |
      And Cedar has 350 shares of ACME on deposit
      Then the closing position list for Monday shows only:
        | member | position  | days open |
        | Alder  | long 250  | 2         |
        | Birch  | long 300  | 1         |
        | Cedar  | short 550 | 2         |

    @id:VII.E.4.age-31
    Scenario: A position of a single share ages like any other
      Given these opening positions in ACME:
        | member | position | days open |
        | Alder  | long 1   | 1         |
        | Birch  | short 1  | 1         |
      Then the closing position list to Alder shows only:
        | day     | position | days open |
        | Monday  | long 1   | 2         |
        | Tuesday | long 1   | 3         |
