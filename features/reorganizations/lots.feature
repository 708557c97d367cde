Feature: Drawing lots between equal shorts
  Where shorts of the same age are more than a tender offer needs, NSCC picks among them at
  random. SR-NSCC-2007-14, Procedure VII.H.4(b).

  @clause:VII.H.4.b.move
  Rule: A lot that favours nobody picks among the oldest shorts

    @id:VII.H.4.b.move-07
    Scenario: Over forty offers, neither of two equal shorts is always the one to be moved
      Each lot is for 100 shares, on a day and in a security of its own, and each short must be
      drawn at least three times. Picking by name, or in the order listed, moves one of them every
      time. A fair system fails with a chance of 2 x (1 + 40 + 780) / 2^40 = 1.5e-9, or 7.5e-9 over
      the five editions.

      Given settlement days from Monday 2014-06-02 to Tuesday 2014-07-29
      And there is no settlement on 2014-07-04
      And these opening positions in each of 40 securities:
        | member | position  | days open |
        | Alder  | long 600  | 3         |
        | Birch  | short 300 | 3         |
        | Cedar  | short 300 | 3         |
      When each day Alder asks to protect 100 shares of another of them, under a $12 offer that expires the next day with no protect period
      Then the closing position list for 2014-07-29 includes:
        | member | account        | position                 |
        | Alder  | reorganization | long 4,000               |
        | Birch  | reorganization | short 300 to short 3,700 |
        | Cedar  | reorganization | short 300 to short 3,700 |
