Feature: Securities with an exercise privilege
  A long that means to exercise a warrant or a right, and has not received it, may have NSCC name
  the shorts that answer for the loss. N is the settlement day whose day cycle ends next, at
  3:30 PM. SR-NSCC-2007-14, Procedure VII.K; the filing of 2018, Procedure VII.K and Rule 11,
  section 11.

  Background:
    Given settlement days from Monday 2014-06-02 to Friday 2014-06-06
    And no Member exempts anything, unless stated
    And these securities:
      | security | exercise privilege |
      | WARR     | yes                |
      | ACME     | no                 |

  @clause:VII.K.advice
  Rule: Shorts are advised of their potential liability from T+2, and in the 2018 edition from T+1

    @id:VII.K.advice-01
    Scenario Outline: A seller is advised from the morning before its sale settles, for as long as it fails
      When on Monday at 2:00 PM NSCC records:
        | buyer | seller  | security | shares |
        | Alder | Cedar   | WARR     | 400    |
        | Alder | Dogwood | ACME     | 300    |
      And on <due> at 11:00 AM Cedar deposits 400 shares of WARR
      Then the list of notices of kind exercise liability shows only:
        | day            | member | subject |
        | <first advice> | Cedar  | WARR    |
        | <due>          | Cedar  | WARR    |

      @until:2014-acats
      Examples:
        | cycle | first advice | due      |
        | t3    | Wednesday    | Thursday |

      @from:2018
      Examples:
        | cycle | first advice | due       |
        | t2    | Tuesday      | Wednesday |

    @id:VII.K.advice-02
    Scenario: An open short is advised each morning of what it still owes
      Given these opening positions in WARR:
        | member | position  |
        | Alder  | long 400  |
        | Cedar  | short 400 |
      When on Monday at 11:00 AM Cedar deposits 150 shares of WARR
      And on Tuesday at 11:00 AM Cedar deposits 250 shares of WARR
      Then the list of notices of kind exercise liability shows only:
        | day     | member | shares |
        | Monday  | Cedar  | 400    |
        | Tuesday | Cedar  | 250    |

    @id:VII.K.advice-31
    Scenario: The advice covers the Member's shorts in all of its accounts
      Given these opening positions in WARR:
        | member | account | position  |
        | Alder  | general | long 400  |
        | Cedar  | general | short 250 |
        | Cedar  | omnibus | short 150 |
      Then the list of notices of kind exercise liability for Monday shows only:
        | member | shares |
        | Cedar  | 400    |

  @clause:VII.K.notice
  Rule: An Exercise Notice is limited to the long and the settling long, less one-day settling positions

    Background:
      Given these opening positions:
        | member | security | position  |
        | Alder  | WARR     | long 500  |
        | Cedar  | WARR     | short 500 |
        | Alder  | ACME     | long 800  |
        | Cedar  | ACME     | short 800 |

    @id:VII.K.notice-01
    Scenario: A notice may cover the whole long and no more
      When on Monday at 10:00 AM Alder gives notice to exercise 501 shares of WARR
      Then that is refused as too much
      When on Monday at 11:00 AM Alder gives notice to exercise 500 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | receiver | shares |
        | Alder    | 500    |

    @id:VII.K.notice-02
    Scenario Outline: A purchase that settles on N counts
      Given these trades in WARR, recorded in good time, settle on Tuesday:
        | buyer | seller | shares |
        | Alder | Cedar  | 200    |
      When on <given> Alder gives notice to exercise 701 shares of WARR
      Then that is refused as too much
      When on <given> Alder gives notice to exercise 700 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | day       | receiver | shares |
        | Wednesday | Alder    | 700    |

      Examples:
        | case            | given               |
        | before-it-posts | Monday at 6:00 PM   |
        | after-it-posts  | Tuesday at 11:00 AM |

    @id:VII.K.notice-03
    Scenario: A purchase that settles after N does not count
      Given these trades in WARR, recorded in good time, settle on Wednesday:
        | buyer | seller | shares |
        | Alder | Cedar  | 200    |
      When on Monday at 6:00 PM Alder gives notice to exercise 501 shares of WARR
      Then that is refused as too much

    @id:VII.K.notice-04
    Scenario Outline: A one-day settling purchase does not count
      When on Monday at 10:00 AM NSCC records in WARR:
        | buyer | seller | shares | terms   |
        | Alder | Cedar  | 200    | <terms> |
      And on <given> Alder gives notice to exercise 501 shares of WARR
      Then that is refused as too much
      When on <given> Alder gives notice to exercise 500 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | receiver | shares |
        | Alder    | 500    |

      Examples:
        | case            | terms    | given               |
        | before-it-posts | next day | Monday at 6:00 PM   |
        | after-it-posts  | next day | Tuesday at 11:00 AM |
        | same-day        | cash     | Monday at 11:00 AM  |

    @id:VII.K.notice-05
    Scenario: Two notices add up, and cannot cover the same shares
      When on Monday at 10:00 AM Alder gives notice to exercise 300 shares of WARR
      And on Monday at 11:00 AM Alder gives notice to exercise 201 shares of WARR
      Then that is refused as too much
      When on Monday at 11:30 AM Alder gives notice to exercise 150 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | receiver | shares |
        | Alder    | 450    |

    @id:VII.K.notice-06
    Scenario: A short cannot give notice
      When on Monday at 11:00 AM Cedar gives notice to exercise 100 shares of WARR
      Then that is refused as too much or not eligible or not authorized or not open
      And the list of receive and deliver instructions is empty

    @id:VII.K.notice-07
    Scenario: There is no notice in a security without the privilege
      When on Monday at 11:00 AM Alder gives notice to exercise 300 shares of ACME
      Then that is refused as not eligible or not permitted
      And the list of receive and deliver instructions is empty

    @id:VII.K.notice-08
    Scenario: A same-day purchase that has failed counts toward the next day's notice
      When on Monday at 10:00 AM NSCC records in WARR:
        | buyer | seller | shares | terms |
        | Alder | Cedar  | 200    | cash  |
      And on Monday at 4:00 PM Alder gives notice to exercise 700 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | day       | receiver | shares |
        | Wednesday | Alder    | 700    |

    @id:VII.K.notice-41
    Scenario: None of several same-day purchases counts
      When on Monday at 9:00 AM NSCC records in WARR:
        | buyer | seller | shares | terms |
        | Alder | Cedar  | 200    | cash  |
        | Alder | Cedar  | 130    | cash  |
      And on Monday at 11:00 AM Alder gives notice to exercise 501 shares of WARR
      Then that is refused as too much
      And the list of receive and deliver instructions is empty

  @clause:VII.K.removal
  Rule: What is unfilled after the day cycle of N leaves CNS with the oldest shorts

    @id:VII.K.removal-01
    Scenario: The oldest shorts are paired with the long, and instructions issue the next morning
      Given WARR is priced at $4
      And these opening positions in WARR:
        | member  | position  | days open |
        | Alder   | long 500  | 2         |
        | Birch   | long 400  | 9         |
        | Cedar   | short 100 | 5         |
        | Dogwood | short 600 | 2         |
        | Elm     | short 200 | 9         |
      When on Monday at 11:00 AM Alder gives notice to exercise 300 shares of WARR
      And on Monday at 8:00 PM Cedar deposits 100 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | day     | kind     | deliverer | receiver | security | shares | amount |
        | Tuesday | exercise | Elm       | Alder    | WARR     | 200    | $800   |
        | Tuesday | exercise | Cedar     | Alder    | WARR     | 100    | $400   |
      And the Miscellaneous Activity Report shows only:
        | member | legend   | shares | money         |
        | Alder  | exercise | -300   | credit $1,200 |
        | Elm    | exercise | 200    | debit $800    |
        | Cedar  | exercise | 100    | debit $400    |
      And the closing position list for Tuesday shows only:
        | member  | position  |
        | Alder   | long 200  |
        | Birch   | long 400  |
        | Dogwood | short 600 |

    @id:VII.K.removal-02
    Scenario Outline: Shares received by the end of the day cycle are not removed
      Given these opening positions in WARR:
        | member | position  |
        | Alder  | long 500  |
        | Cedar  | short 500 |
      When on Monday at 11:00 AM Alder gives notice to exercise 500 shares of WARR
      And on Monday at <time> Cedar deposits <deposited> shares of WARR
      Then the list of receive and deliver instructions shows only:
        | deliverer | receiver | shares    |
        | Cedar     | Alder    | <removed> |
      And the closing position list for Tuesday is empty

      Examples:
        | case          | time    | deposited | removed |
        | filled        | 3:29 PM | 500       | 0       |
        | partly-filled | 3:29 PM | 180       | 320     |
        | too-late      | 3:31 PM | 500       | 500     |

    @id:VII.K.removal-03
    Scenario Outline: A notice given after the day cycle waits for the next day's
      Given these opening positions in WARR:
        | member | position  |
        | Alder  | long 500  |
        | Cedar  | short 500 |
      When on Monday at <time> Alder gives notice to exercise 500 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | day      | shares |
        | <issued> | 500    |

      Examples:
        | case   | time    | issued    |
        | before | 3:29 PM | Tuesday   |
        | after  | 3:31 PM | Wednesday |

    @id:VII.K.removal-04
    Scenario: Shorts of the same age are chosen by lot
      Given these opening positions in WARR:
        | member  | position   | days open |
        | Alder   | long 1,100 | 5         |
        | Cedar   | short 300  | 5         |
        | Dogwood | short 300  | 5         |
        | Elm     | short 500  | 2         |
      When on Monday at 11:00 AM Alder gives notice to exercise 300 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | draw    | deliverer | shares |
        | Cedar   | Cedar     | 300    |
        | Dogwood | Dogwood   | 300    |

    @id:VII.K.removal-05 @reading:exact-removal
    Scenario: Only as much of a short is removed as the notice needs
      Given these opening positions in WARR:
        | member  | position  | days open |
        | Alder   | long 800  | 9         |
        | Cedar   | short 600 | 5         |
        | Dogwood | short 200 | 9         |
      When on Monday at 11:00 AM Alder gives notice to exercise 350 shares of WARR
      Then the closing position list for Tuesday shows only:
        | member | position  |
        | Alder  | long 450  |
        | Cedar  | short 450 |

    @id:VII.K.removal-06
    Scenario: An Exercise Notice gives no priority
      Birch, the older long, takes Dogwood's shares.
      Given these opening positions in WARR:
        | member  | position  | days open |
        | Alder   | long 300  | 2         |
        | Birch   | long 400  | 9         |
        | Cedar   | short 300 | 9         |
        | Dogwood | short 400 | 2         |
      When on Monday at 10:00 AM Alder gives notice to exercise 300 shares of WARR
      And on Monday at 11:00 AM Dogwood deposits 250 shares of WARR
      Then the Settlement Activity Statement shows only:
        | member | received |
        | Birch  | 250      |
      And the list of receive and deliver instructions shows only:
        | deliverer | receiver | shares |
        | Cedar     | Alder    | 300    |

    @id:VII.K.removal-08
    Scenario Outline: Shares received before a notice is given do not fill it
      Given these opening positions in WARR:
        | member | position  |
        | Alder  | long 500  |
        | Cedar  | short 500 |
      When on Monday at 10:00 AM Cedar deposits 120 shares of WARR
      And on Monday at <time> Alder gives notice to exercise 300 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | day      | receiver | shares |
        | <issued> | Alder    | 300    |

      Examples:
        | case         | time     | issued    |
        | for-today    | 11:00 AM | Tuesday   |
        | for-tomorrow | 4:00 PM  | Wednesday |

    @id:VII.K.removal-09
    Scenario: No more than the notice is removed from a larger long that is partly served
      The rule does not say whether the 120 shares go to the noticed part of the long or to the rest.
      Given these opening positions in WARR:
        | member | position  |
        | Alder  | long 500  |
        | Cedar  | short 500 |
      When on Monday at 10:00 AM Alder gives notice to exercise 300 shares of WARR
      And on Monday at 11:00 AM Cedar deposits 120 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | receiver | shares     |
        | Alder    | 180 to 300 |

    @id:VII.K.removal-10
    Scenario: A notice that is filled removes nothing, though a short remains
      Given these opening positions in WARR:
        | member | position  | days open |
        | Alder  | long 300  | 9         |
        | Birch  | long 400  | 2         |
        | Cedar  | short 700 | 9         |
      When on Monday at 10:00 AM Alder gives notice to exercise 300 shares of WARR
      And on Monday at 11:00 AM Cedar deposits 300 shares of WARR
      Then the list of receive and deliver instructions is empty

  @clause:R11.11
  Rule: An originator that does not receive its shares is paired with the oldest shorts

    Background:
      Given these opening positions in WARR:
        | member  | position  | days open |
        | Birch   | long 700  | 4         |
        | Cedar   | short 450 | 2         |
        | Dogwood | short 250 | 4         |

    @id:R11.11-01
    Scenario: The instructions name the originator and the oldest short
      When on Tuesday at 9:00 AM Birch gives notice to exercise 250 shares of WARR
      Then the list of receive and deliver instructions shows only:
        | deliverer | receiver | shares |
        | Dogwood   | Birch    | 250    |
      And the closing position list for Wednesday shows only:
        | member | position  |
        | Birch  | long 450  |
        | Cedar  | short 450 |

    @id:R11.11-02
    Scenario: An originator that receives its shares in time is paired with nobody
      When on Tuesday at 9:00 AM Birch gives notice to exercise 700 shares of WARR
      And on Tuesday at 11:00 AM Cedar deposits 450 shares of WARR
      And on Tuesday at 1:00 PM Dogwood deposits 250 shares of WARR
      Then the list of receive and deliver instructions is empty
