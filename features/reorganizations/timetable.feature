Feature: The timetable for each protect period
  A protect period of two days or less brings every step forward; one of more than three days runs
  like one of three. The offer here expires on Tuesday (E), and is worth $12 against a market
  price of $10. SR-NSCC-2007-14, Procedure VII.H.4(b) and its table, as changed by the 2014
  reorganization filing.

  Background:
    Given settlement days from Monday 2014-06-02 to Tuesday 2014-06-10
    And these opening positions in ACME:
      | member | position  |
      | Alder  | long 500  |
      | Birch  | short 500 |

  @clause:VII.H.4.b.table
  Rule: The protect period fixes the day of each request, notice, move and mark

    @id:VII.H.4.b.table-01
    Scenario Outline: With <protect> protect days, the request is due on <request> and the move is on <move>
      Given ACME is subject to this tender offer:
        | offer price    | $12       |
        | cash per share | $12       |
        | expires        | Tuesday   |
        | protect days   | <protect> |
      When on <request> at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on <move> at 10:00 AM Alder asks to protect 200 shares under the ACME offer
      Then the list of notices of kind potential liability shows only:
        | day       | member | shares |
        | <request> | Birch  | 500    |
      And the list of notices of kind pending move includes:
        | day    | member | shares |
        | <move> | Alder  | 300    |
      And the closing position list to Alder includes:
        | day       | account        | position |
        | <request> | reorganization | 0        |
        | <move>    | reorganization | long 200 |
      And the Settlement Statement for <move> is empty

      Examples:
        | case       | protect | request   | move      |
        | no-protect | 0       | Monday    | Tuesday   |
        | one-day    | 1       | Tuesday   | Wednesday |
        | two-days   | 2       | Wednesday | Thursday  |
        | four-days  | 4       | Thursday  | Friday    |

    @id:VII.H.4.b.table-02
    Scenario Outline: With <protect> protect days, the short is first marked on <first mark>
      The mark is 300 x ($12 - $10).
      Given ACME is subject to this tender offer:
        | offer price    | $12       |
        | cash per share | $12       |
        | expires        | Tuesday   |
        | protect days   | <protect> |
      When on <request> at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      Then the Settlement Statement shows only:
        | day          | member | money     |
        | <first mark> | Birch  | pays $600 |

      Examples:
        | case      | protect | request  | first mark  |
        | four-days | 4       | Thursday | next Monday |

      @reading:first-mark
      Examples:
        | case       | protect | request   | first mark |
        | no-protect | 0       | Monday    | Wednesday  |
        | one-day    | 1       | Tuesday   | Thursday   |
        | two-days   | 2       | Wednesday | Friday     |

    @id:VII.H.4.b.table-03
    Scenario Outline: With <protect> protect days, the final notices come on <told>
      Given ACME is subject to this tender offer:
        | offer price    | $12       |
        | cash per share | $12       |
        | expires        | Tuesday   |
        | protect days   | <protect> |
      When on <request> at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      Then the list of notices of kind final protection shows only:
        | day    | member | shares |
        | <told> | Alder  | 300    |
      And the list of notices of kind final liability shows only:
        | day    | member | shares |
        | <told> | Birch  | 300    |

      @until:2009
      Examples:
        | case            | protect | request   | told      |
        | no-protect-2007 | 0       | Monday    | Wednesday |
        | one-day-2007    | 1       | Tuesday   | Thursday  |
        | two-days-2007   | 2       | Wednesday | Friday    |

      @from:2014-reorg
      Examples:
        | case          | protect | request   | told      |
        | one-day-2014  | 1       | Tuesday   | Wednesday |
        | two-days-2014 | 2       | Wednesday | Thursday  |

      @from:2014-reorg @reading:final-notice
      Examples:
        | case            | protect | request | told    |
        | no-protect-2014 | 0       | Monday  | Tuesday |

    @id:VII.H.4.b.table-04
    Scenario Outline: With <protect> protect days, a request on <too early> is early and a deletion on <too late> is late
      Given ACME is subject to this tender offer:
        | offer price    | $12       |
        | cash per share | $12       |
        | expires        | Tuesday   |
        | protect days   | <protect> |
      When on <too early> at 2:00 PM Alder asks to protect 400 shares under the ACME offer
      Then that is refused as wrong time or too much
      When on <request> at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on <too late> at 10:00 AM Alder deletes its request under the ACME offer
      Then that is refused as wrong time or not open
      And the closing position list to Alder for next Monday shows only:
        | account        | position |
        | general        | long 200 |
        | reorganization | long 300 |

      Examples:
        | case       | protect | too early   | request   | too late  |
        | no-protect | 0       | last Friday | Monday    | Wednesday |
        | one-day    | 1       | Monday      | Tuesday   | Thursday  |
        | two-days   | 2       | Tuesday     | Wednesday | Friday    |

    @id:VII.H.4.b.table-05 @from:2014-reorg
    Scenario Outline: From 2014, with <protect> protect days, a request may be added on <last day>
      Given ACME is subject to this tender offer:
        | offer price    | $12       |
        | cash per share | $12       |
        | expires        | Tuesday   |
        | protect days   | <protect> |
      When on <last day> at 10:00 AM Alder asks to protect 300 shares under the ACME offer
      Then the closing position list to Alder for <last day> shows only:
        | account        | position |
        | general        | long 200 |
        | reorganization | long 300 |

      Examples:
        | case       | protect | last day  |
        | no-protect | 0       | Tuesday   |
        | one-day    | 1       | Wednesday |
        | two-days   | 2       | Thursday  |

    @id:VII.H.4.b.table-06 @until:2009
    Scenario Outline: Before 2014, with <protect> protect days, a first request on <day> is late
      Given ACME is subject to this tender offer:
        | offer price    | $12       |
        | cash per share | $12       |
        | expires        | Tuesday   |
        | protect days   | <protect> |
      When on <day> at 10:00 AM Alder asks to protect 300 shares under the ACME offer
      Then that is refused as not offered, wrong time or not permitted

      Examples:
        | case       | protect | day       |
        | no-protect | 0       | Tuesday   |
        | one-day    | 1       | Wednesday |
        | two-days   | 2       | Thursday  |

  @clause:VII.H.4.b.freeze
  Rule: No move between ordinary sub-accounts on the day that the protect period, or an offer without one, ends

    @id:VII.H.4.b.freeze-01
    Scenario Outline: With <protect> protect days, a move is barred on <barred> but allowed the day before and the day after
      Given ACME is subject to this tender offer:
        | offer price    | $12       |
        | cash per share | $12       |
        | expires        | Tuesday   |
        | protect days   | <protect> |
      When on <before> at 10:00 AM Alder moves 40 shares of ACME from its general account to its trading account
      And on <barred> at 10:00 AM Alder moves 200 shares of ACME from its general account to its trading account
      Then that is refused as not permitted, not eligible or wrong time
      When on <after> at 10:00 AM Alder moves 30 shares of ACME from its general account to its trading account
      Then the closing position list to Alder for next Tuesday shows only:
        | account | position |
        | general | long 430 |
        | trading | long 70  |

      Examples:
        | case       | protect | before   | barred      | after        |
        | no-protect | 0       | Monday   | Tuesday     | Wednesday    |
        | one-day    | 1       | Tuesday  | Wednesday   | Thursday     |
        | three-days | 3       | Thursday | Friday      | next Monday  |
        | four-days  | 4       | Friday   | next Monday | next Tuesday |

    @id:VII.H.4.b.freeze-02
    Scenario: An offer for another security bars nothing
      Given BOLT is subject to this tender offer:
        | offer price    | $12     |
        | cash per share | $12     |
        | expires        | Tuesday |
        | protect days   | 0       |
      When on Tuesday at 10:00 AM Alder moves 200 shares of ACME from its general account to its trading account
      Then the closing position list to Alder for Tuesday shows only:
        | account | position |
        | general | long 300 |
        | trading | long 200 |

  @clause:VII.H.4.b.balance
  Rule: Allocation to the sub-account ends with the protect period, or with the offer if it has none

    @id:VII.H.4.b.balance-05
    Scenario Outline: With <protect> protect days, shares deposited on <day after> leave the sub-account as it is
      The 120 shares deposited on the last day arrive in time, which leaves 380 to move.
      Given no Member exempts anything, unless stated
      And ACME is subject to this tender offer:
        | offer price    | $12       |
        | cash per share | $12       |
        | expires        | Tuesday   |
        | protect days   | <protect> |
      When on <request> at 2:00 PM Alder asks to protect 500 shares under the ACME offer
      And on <last day> at 3:00 PM Birch deposits 120 shares of ACME
      And on <day after> at 10:00 AM Birch deposits 250 shares of ACME
      Then the closing position list for <day after> shows only:
        | member | account        | position  |
        | Alder  | reorganization | long 380  |
        | Birch  | reorganization | short 380 |

      Examples:
        | case       | protect | request   | last day | day after |
        | no-protect | 0       | Monday    | Tuesday  | Wednesday |
        | two-days   | 2       | Wednesday | Thursday | Friday    |
