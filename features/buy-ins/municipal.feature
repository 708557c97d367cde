Feature: Buy-ins of municipal bonds
  A municipal buy-in is not run inside CNS. NSCC pairs the long with the oldest shorts and leaves
  them to close out under the MSRB's rules. SR-NSCC-2007-14, Procedure VII.J.2.

  Background:
    Given settlement days from Monday 2014-06-02 to Wednesday 2014-06-04
    And no Member exempts anything, unless stated
    And these securities:
      | security | kind           |
      | CITY     | municipal bond |
      | CORP     | corporate bond |
    And CITY is priced at $98

  @clause:VII.J.2
  Rule: A municipal buy-in leaves CNS, with the oldest shorts, before the night cycle of N+1

    @id:VII.J.2-01
    Scenario Outline: The noticed bonds and the oldest shorts become close-out orders at market value
      Cedar's deposit comes too late for CNS: its short has gone when the night cycle runs.
      Given these opening positions in CITY:
        | member  | position  | days open |
        | Alder   | long 500  | 2         |
        | Birch   | long 400  | 9         |
        | Cedar   | short 100 | 5         |
        | Dogwood | short 600 | 2         |
        | Elm     | short 200 | 9         |
      When on Monday at 6:00 PM Alder <gives notice>
      And on Monday at 8:00 PM Cedar deposits 100 shares of CITY
      Then the list of receive and deliver instructions shows only:
        | kind      | deliverer | receiver | security | quantity | amount  |
        | close-out | Elm       | Alder    | CITY     | 200      | $19,600 |
        | close-out | Cedar     | Alder    | CITY     | 100      | $9,800  |
      And the Miscellaneous Activity Report for Tuesday shows only:
        | member | legend | quantity | money          |
        | Alder  | buy-in | -300     | credit $29,400 |
        | Elm    | buy-in | 200      | debit $19,600  |
        | Cedar  | buy-in | 100      | debit $9,800   |
      And the closing position list for Tuesday shows only:
        | member  | position  |
        | Alder   | long 200  |
        | Birch   | long 400  |
        | Dogwood | short 600 |
      And the Settlement Activity Statement is empty

      Examples:
        | case          | gives notice                                                    |
        | original      | gives notice to buy in 300 bonds of CITY                        |
        | retransmittal | retransmits a buy-in of 300 bonds of CITY, initiated by Outland |

    @id:VII.J.2-02
    Scenario: What is left of the long has no priority, and no short is liable inside CNS
      Given these opening positions in CITY:
        | member  | position  | days open |
        | Alder   | long 500  | 2         |
        | Birch   | long 400  | 9         |
        | Cedar   | short 300 | 9         |
        | Dogwood | short 600 | 2         |
      When on Monday at 6:00 PM Alder gives notice to buy in 300 bonds of CITY
      And on Tuesday at 11:00 AM Dogwood deposits 250 shares of CITY
      Then the Settlement Activity Statement shows only:
        | member | received |
        | Birch  | 250      |
      And the list of notices of kind buy-in liability is empty

    @id:VII.J.2-03 @reading:exact-removal
    Scenario: Only as much of a short is removed as the buy-in needs
      Given these opening positions in CITY:
        | member  | position  | days open |
        | Alder   | long 800  | 9         |
        | Cedar   | short 600 | 5         |
        | Dogwood | short 200 | 9         |
      When on Monday at 6:00 PM Alder gives notice to buy in 350 bonds of CITY
      Then the closing position list for Tuesday shows only:
        | member | position  |
        | Alder  | long 450  |
        | Cedar  | short 450 |

    @id:VII.J.2-04
    Scenario: A notice for more than the long removes nothing
      Given these opening positions in CITY:
        | member | position  |
        | Alder  | long 500  |
        | Cedar  | short 500 |
      When on Monday at 6:00 PM Alder gives notice to buy in 501 bonds of CITY
      Then that is refused as too much
      And the list of receive and deliver instructions is empty

    @id:VII.J.2-05
    Scenario: A corporate bond's buy-in stays in CNS
      Given these opening positions in CORP:
        | member | position  |
        | Alder  | long 500  |
        | Cedar  | short 500 |
      When on Monday at 6:00 PM Alder gives notice to buy in 300 bonds of CORP
      Then the list of receive and deliver instructions is empty
      And the buy-in report for Tuesday shows only:
        | member | unfilled | liability |
        | Alder  | 300      |           |
        | Cedar  |          | 300       |
