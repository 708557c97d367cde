Feature: Asking for protection under a tender offer
  A long that has not received its shares cannot tender them, so it may ask NSCC for the offer's
  terms instead. Here the offer expires on Monday (E) with a protect period of three days:
  Wednesday is E+2 and Thursday is E+3. SR-NSCC-2007-14, Procedure VII.H.4(b), as changed by the
  2014 reorganization filing.

  Background:
    Given settlement days from Monday 2014-06-02 to Friday 2014-06-06
    And ACME is subject to this tender offer:
      | offer price    | $12    |
      | cash per share | $12    |
      | expires        | Monday |
      | protect days   | 3      |
    And these opening positions in ACME:
      | member | position  |
      | Alder  | long 500  |
      | Cedar  | long 200  |
      | Birch  | short 700 |

  @clause:VII.H.4.b.instruct
  Rule: A long asks on E+2, for shares due by the end of the protect period, and is told of the pending move

    @id:VII.H.4.b.instruct-01
    Scenario Outline: A request at <time> on E+2 is confirmed on E+3 and carried out
      When on Wednesday at <time> Alder asks to protect 300 shares under the ACME offer
      Then the list of notices of kind pending move shows only:
        | day      | member | subject | shares |
        | Thursday | Alder  | ACME    | 300    |
      And the closing position list to Alder for Thursday shows only:
        | account        | position |
        | general        | long 200 |
        | reorganization | long 300 |

      Examples:
        | case            | time    |
        | afternoon       | 2:00 PM |
        | after-the-close | 6:00 PM |

    @id:VII.H.4.b.instruct-02
    Scenario Outline: A request on <day> is out of time
      When on <day> at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      Then that is refused as <reasons>
      And the closing position list to Alder for Friday shows only:
        | account | position |
        | general | long 500 |

      Examples:
        | case     | day     | reasons                |
        | e-plus-1 | Tuesday | wrong time             |
        | e-plus-4 | Friday  | wrong time or not open |

    @id:VII.H.4.b.instruct-03
    Scenario Outline: <member> may not protect <asked> shares
      When on Wednesday at 2:00 PM <member> asks to protect <asked> shares under the ACME offer
      Then that is refused as <reasons>
      And the list of notices of kind pending move is empty

      Examples:
        | case           | member | asked | reasons                                  |
        | above-the-long | Alder  | 501   | too much                                 |
        | a-short        | Birch  | 1     | too much, not eligible or not authorized |

    @id:VII.H.4.b.instruct-04
    Scenario: A purchase due on the last day of the protect period can be protected
      Given these trades in ACME, recorded in good time, settle on Thursday:
        | buyer | seller | shares |
        | Alder | Birch  | 150    |
      When on Wednesday at 2:00 PM Alder asks to protect 650 shares under the ACME offer
      Then the closing position list to Alder for Thursday shows only:
        | account        | position |
        | reorganization | long 650 |

    @id:VII.H.4.b.instruct-05
    Scenario: A purchase due after the protect period cannot
      Given these trades in ACME, recorded in good time, settle on Friday:
        | buyer | seller | shares |
        | Alder | Birch  | 150    |
      When on Wednesday at 2:00 PM Alder asks to protect 650 shares under the ACME offer
      Then that is refused as too much

  @clause:VII.H.4.b.liability
  Rule: On E+2 every short learns how much it may be liable for

    @id:VII.H.4.b.liability-01
    Scenario: The liability covers open shorts and sales due within the protect period
      Dogwood's sale is due on E+3 and Elm's on E+4. Birch's short in BOLT has no bearing.
      Given these trades, recorded in good time, settle on Thursday:
        | buyer | seller  | security | shares |
        | Alder | Dogwood | ACME     | 150    |
        | Alder | Birch   | ACME     | 40     |
        | Alder | Birch   | BOLT     | 900    |
      And these trades in ACME, recorded in good time, settle on Friday:
        | buyer | seller | shares |
        | Alder | Elm    | 60     |
      Then the list of notices of kind potential liability shows only:
        | day       | member  | subject | shares |
        | Wednesday | Birch   | ACME    | 740    |
        | Wednesday | Dogwood | ACME    | 150    |

    @id:VII.H.4.b.liability-02
    Scenario: Shares already delivered carry no liability
      Given no Member exempts anything, unless stated
      When on Tuesday at 10:00 AM Birch deposits 250 shares of ACME
      Then the list of notices of kind potential liability shows only:
        | day       | member | shares |
        | Wednesday | Birch  | 450    |

  @clause:VII.H.4.b.same-day
  Rule: A same-day trade that arrives after the night cycle of E+2 is a Special Trade

    @id:VII.H.4.b.same-day-01
    Scenario Outline: A same-day trade in <security> on <day> goes to <route>
      When on <day> at 10:00 AM NSCC records:
        | trade | buyer   | seller | security   | shares | terms |
        | T1    | Dogwood | Elm    | <security> | 80     | cash  |
      Then the trade register shows only:
        | trade | route   | settles |
        | T1    | <route> | <day>   |

      Examples:
        | case           | day      | security | route           |
        | e-plus-1       | Tuesday  | ACME     | CNS             |
        | e-plus-3       | Thursday | ACME     | trade-for-trade |
        | other-security | Thursday | BOLT     | CNS             |

      @reading:night-cycle
      Examples:
        | case     | day       | security | route           |
        | e-plus-2 | Wednesday | ACME     | trade-for-trade |

    @id:VII.H.4.b.same-day-02
    Scenario: The parties settle the Special Trade between themselves
      When on Thursday at 10:00 AM NSCC records in ACME:
        | buyer   | seller | shares | price | terms |
        | Dogwood | Elm    | 80     | $11   | cash  |
      Then the list of receive and deliver instructions shows only:
        | kind          | deliverer | receiver | shares | money |
        | special trade | Elm       | Dogwood  | 80     | $880  |
      And the closing position list to Dogwood is empty

    @id:VII.H.4.b.same-day-03
    Scenario: A trade for later settlement stays in CNS
      When on Thursday at 10:00 AM NSCC records in ACME:
        | trade | buyer   | seller | shares | terms    |
        | T1    | Dogwood | Elm    | 80     | next day |
      Then the trade register shows only:
        | trade | route | settles |
        | T1    | CNS   | Friday  |

  @clause:VII.H.4.b.delete
  Rule: On E+3 a long may withdraw all or part of its request

    @id:VII.H.4.b.delete-01
    Scenario: One long withdraws in full, and another in part
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on Wednesday at 2:00 PM Cedar asks to protect 200 shares under the ACME offer
      And on Thursday at 10:00 AM Alder deletes its request under the ACME offer
      And on Thursday at 3:00 PM Cedar asks to protect 120 shares under the ACME offer
      Then the closing position list for Thursday shows only:
        | member | account        | position  |
        | Alder  | general        | long 500  |
        | Cedar  | general        | long 80   |
        | Cedar  | reorganization | long 120  |
        | Birch  | general        | short 580 |
        | Birch  | reorganization | short 120 |

    @id:VII.H.4.b.delete-02
    Scenario: A deletion after the day cycle of E+3 is too late
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on Thursday at 4:00 PM Alder deletes its request under the ACME offer
      Then that is refused as wrong time or not open
      And the closing position list to Alder for Friday shows only:
        | account        | position |
        | general        | long 200 |
        | reorganization | long 300 |

    @id:VII.H.4.b.delete-03 @until:2009
    Scenario: Before 2014 a request can be neither raised nor added on E+3
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on Thursday at 10:00 AM Alder asks to protect 301 shares under the ACME offer
      Then that is refused as not offered, wrong time, not permitted or too much
      When on Thursday at 10:00 AM Cedar asks to protect 120 shares under the ACME offer
      Then that is refused as not offered, wrong time or not permitted
      And the closing position list to Birch for Thursday shows only:
        | account        | position  |
        | general        | short 400 |
        | reorganization | short 300 |

  @clause:VII.H.4.b.add-adjust
  Rule: From 2014 a long may also add a request on E+3, or raise one

    @id:VII.H.4.b.add-adjust-01
    Scenario: One long raises its request, and another makes its first
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on Thursday at 10:00 AM Alder asks to protect 450 shares under the ACME offer
      And on Thursday at 3:00 PM Cedar asks to protect 120 shares under the ACME offer
      Then the closing position list for Thursday shows only:
        | member | account        | position  |
        | Alder  | general        | long 50   |
        | Alder  | reorganization | long 450  |
        | Cedar  | general        | long 80   |
        | Cedar  | reorganization | long 120  |
        | Birch  | general        | short 130 |
        | Birch  | reorganization | short 570 |

    @id:VII.H.4.b.add-adjust-02
    Scenario Outline: A change to <asked> shares at <time> on E+3 is refused, and the request stands
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on Thursday at <time> Alder asks to protect <asked> shares under the ACME offer
      Then that is refused as <reasons>
      And the closing position list to Alder for Friday shows only:
        | account        | position |
        | general        | long 200 |
        | reorganization | long 300 |

      Examples:
        | case                | time     | asked | reasons                          |
        | above-the-long      | 10:00 AM | 501   | too much                         |
        | after-the-day-cycle | 4:00 PM  | 450   | wrong time, not open or too much |
