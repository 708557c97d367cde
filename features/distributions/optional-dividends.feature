Feature: Optional dividends
  Where the issuer offers cash or shares, each record date long may choose, and the shorts are
  charged to match. SR-NSCC-2007-14, Procedure VII.G.4; the 2014 reorganization filing changes the
  cut-off and the advice to shorts.

  @clause:VII.G.4.election
  Rule: A long may choose the form for all or part of its position by the cut-off

    Background:
      Given settlement days from Monday 2014-06-02 to Friday 2014-06-06
      And these opening positions in ACME:
        | member | position  |
        | Alder  | long 500  |
        | Cedar  | long 200  |
        | Birch  | short 700 |

    @id:VII.G.4.election-01
    Scenario Outline: With no election, everyone gets the issuer's default of <default>
      Given ACME declares this optional dividend:
        | cash per share       | $0.50                |
        | new shares per share | 0.04                 |
        | default form         | <default>            |
        | record date          | Monday               |
        | payable date         | Friday               |
        | DTC's cut-off        | Wednesday at 3:00 PM |
        | NSCC's cut-off       | Wednesday at 3:00 PM |
      Then the Record Date Report to Alder for Tuesday shows only:
        | shares   | money   |
        | <shares> | <money> |
      And the Dividend Activity Report to Alder for Thursday shows only:
        | shares   | money   |
        | <shares> | <money> |

      Examples:
        | default | shares  | money         |
        | cash    | 0       | collects $250 |
        | stock   | long 20 | $0            |

    @id:VII.G.4.election-02
    Scenario Outline: Alder elects <form> for <elected> of its 500 shares, against a default of <default>
      Given ACME declares this optional dividend:
        | cash per share       | $0.50                |
        | new shares per share | 0.04                 |
        | default form         | <default>            |
        | record date          | Monday               |
        | payable date         | Friday               |
        | DTC's cut-off        | Wednesday at 3:00 PM |
        | NSCC's cut-off       | Wednesday at 3:00 PM |
      When on Tuesday at 10:00 AM Alder elects <form> for <elected> shares under ACME's optional dividend
      Then the Accounting Summary to Alder for Friday shows only:
        | opening  | dividends    |
        | long 500 | <new shares> |
      And the Accounting Summary money section to Alder for Friday shows only:
        | dividends       |
        | collects <cash> |

      Examples:
        | case            | default | form  | elected | new shares | cash |
        | all-in-stock    | cash    | stock | 500     | long 20    | $0   |
        | part-in-stock   | cash    | stock | 150     | long 6     | $175 |
        | part-in-cash    | stock   | cash  | 150     | long 14    | $75  |
        | the-default     | cash    | cash  | 150     | 0          | $250 |
        | with-a-fraction | cash    | stock | 160     | long 6     | $174 |

    @id:VII.G.4.election-03
    Scenario Outline: An election at <time> is in time, when DTC's cut-off is <DTC> and NSCC's is <NSCC>
      Given ACME declares this optional dividend:
        | cash per share       | $0.50               |
        | new shares per share | 0.04                |
        | default form         | cash                |
        | record date          | Monday              |
        | payable date         | Friday              |
        | DTC's cut-off        | Wednesday at <DTC>  |
        | NSCC's cut-off       | Wednesday at <NSCC> |
      When on Wednesday at <time> Alder elects stock for 500 shares under ACME's optional dividend
      Then the Dividend Activity Report to Alder for Thursday shows only:
        | shares  | money |
        | long 20 |       |

      @until:2009
      Examples:
        | case           | DTC     | NSCC     | time    |
        | at-dtc-cut-off | 3:00 PM | 11:00 AM | 3:00 PM |

      @from:2014-reorg
      Examples:
        | case            | DTC      | NSCC    | time    |
        | at-nscc-cut-off | 11:00 AM | 3:00 PM | 3:00 PM |

    @id:VII.G.4.election-04
    Scenario Outline: An election at <time> is late, when DTC's cut-off is <DTC> and NSCC's is <NSCC>
      Given ACME declares this optional dividend:
        | cash per share       | $0.50               |
        | new shares per share | 0.04                |
        | default form         | cash                |
        | record date          | Monday              |
        | payable date         | Friday              |
        | DTC's cut-off        | Wednesday at <DTC>  |
        | NSCC's cut-off       | Wednesday at <NSCC> |
      When on Wednesday at <time> Alder elects stock for 500 shares under ACME's optional dividend
      Then that is refused as wrong time
      And the Dividend Activity Report to Alder for Thursday shows only:
        | shares | money         |
        |        | collects $250 |

      @until:2009
      Examples:
        | case              | DTC      | NSCC    | time     |
        | after-dtc-cut-off | 11:00 AM | 3:00 PM | 11:01 AM |

      @from:2014-reorg
      Examples:
        | case               | DTC     | NSCC     | time     |
        | after-nscc-cut-off | 3:00 PM | 11:00 AM | 11:01 AM |

    @id:VII.G.4.election-05
    Scenario: A later election replaces an earlier one, and binds no other long
      Given ACME declares this optional dividend:
        | cash per share       | $0.50                |
        | new shares per share | 0.04                 |
        | default form         | cash                 |
        | record date          | Monday               |
        | payable date         | Friday               |
        | DTC's cut-off        | Wednesday at 3:00 PM |
        | NSCC's cut-off       | Wednesday at 3:00 PM |
      When on Tuesday at 10:00 AM Alder elects stock for 400 shares under ACME's optional dividend
      And on Wednesday at 10:00 AM Alder elects stock for 150 shares under ACME's optional dividend
      Then the Dividend Activity Report for Thursday includes:
        | member | shares | money         |
        | Alder  | long 6 | collects $175 |
        | Cedar  |        | collects $100 |

    @id:VII.G.4.election-06
    Scenario Outline: Only a record date long may elect, up to its position: <member> for <elected> shares
      Dogwood's purchase settles the day after record date.
      Given ACME declares this optional dividend:
        | cash per share       | $0.50                |
        | new shares per share | 0.04                 |
        | default form         | cash                 |
        | record date          | Monday               |
        | payable date         | Friday               |
        | DTC's cut-off        | Wednesday at 3:00 PM |
        | NSCC's cut-off       | Wednesday at 3:00 PM |
      And these trades in ACME, recorded in good time, settle on Tuesday:
        | buyer   | seller | shares |
        | Dogwood | Birch  | 300    |
      When on Wednesday at 10:00 AM <member> elects stock for <elected> shares under ACME's optional dividend
      Then that is refused as <reasons>
      And the Dividend Activity Report for Thursday shows only:
        | member | shares | money         |
        | Alder  |        | collects $250 |
        | Cedar  |        | collects $100 |
        | Birch  |        | pays $350     |

      Examples:
        | case           | member  | elected | reasons                                  |
        | above-the-long | Alder   | 501     | too much                                 |
        | a-short        | Birch   | 100     | too much, not eligible or not authorized |
        | a-later-buyer  | Dogwood | 100     | too much, not eligible or not authorized |

    @id:VII.G.4.election-07
    Scenario: An ordinary dividend offers no choice
      Given ACME declares this dividend:
        | cash per share | $0.50  |
        | record date    | Monday |
        | payable date   | Friday |
      When on Tuesday at 10:00 AM Alder elects stock for 500 shares under ACME's dividend
      Then that is refused as not eligible, not permitted or not open

    @id:VII.G.4.election-51
    Scenario: A cut-off on the day before payable date leaves that day open for elections
      Given ACME declares this optional dividend:
        | cash per share       | $0.50               |
        | new shares per share | 0.04                |
        | default form         | cash                |
        | record date          | Monday              |
        | payable date         | Friday              |
        | DTC's cut-off        | Thursday at 1:00 PM |
        | NSCC's cut-off       | Thursday at 1:00 PM |
      When on Thursday at 11:00 AM Alder elects stock for 500 shares under ACME's optional dividend
      Then the Accounting Summary to Alder for Friday shows only:
        | opening  | dividends |
        | long 500 | long 20   |

    @id:VII.G.4.election-52
    Scenario: With no cut-off, an election is still too late once the dividend has posted
      Given ACME declares this optional dividend:
        | cash per share       | $0.50    |
        | new shares per share | 0.04     |
        | default form         | cash     |
        | record date          | Monday   |
        | payable date         | Thursday |
      When on Friday at 10:00 AM Alder elects stock for 500 shares under ACME's optional dividend
      Then that is refused as wrong time or not open

    @id:VII.G.4.election-53 @clause:VII.G.2.as-of
    Scenario: An as-of sale cuts an election down to the shares that remain
      Alder's sale of 400 leaves 100 to take in stock. Cedar, the buyer, takes cash on 600.
      Given ACME declares this optional dividend:
        | cash per share       | $0.50                |
        | new shares per share | 0.04                 |
        | default form         | cash                 |
        | ex-date              | last Friday          |
        | record date          | Monday               |
        | payable date         | Friday               |
        | DTC's cut-off        | Wednesday at 3:00 PM |
        | NSCC's cut-off       | Wednesday at 3:00 PM |
      When on Tuesday at 9:00 AM Alder elects stock for 500 shares under ACME's optional dividend
      And on Tuesday at 10:00 AM NSCC records in ACME:
        | buyer | seller | shares | trade date     |
        | Cedar | Alder  | 400    | last Wednesday |
      Then the Dividend Activity Report for Thursday shows only:
        | member | shares  | money         |
        | Alder  | long 4  |               |
        | Cedar  |         | collects $300 |
        | Birch  | short 4 | pays $300     |

  @clause:VII.G.4.shorts
  Rule: Shorts are charged, by lot, in the forms that the longs chose

    Background:
      Given settlement days from Monday 2014-06-02 to Friday 2014-06-06
      And ACME declares this optional dividend:
        | cash per share       | $0.50                |
        | new shares per share | 2                    |
        | paid in              | BOLT                 |
        | default form         | cash                 |
        | record date          | Monday               |
        | payable date         | Friday               |
        | DTC's cut-off        | Wednesday at 3:00 PM |
        | NSCC's cut-off       | Wednesday at 3:00 PM |

    @id:VII.G.4.shorts-01
    Scenario: A lone short is charged the sum of the longs' choices
      Stock is chosen for 150 + 80 shares, which is 460 BOLT. The other 470 take $0.50 each.
      Given these opening positions in ACME:
        | member | position  |
        | Alder  | long 500  |
        | Cedar  | long 200  |
        | Birch  | short 700 |
      When on Tuesday at 10:00 AM Alder elects stock for 150 shares under ACME's optional dividend
      And on Tuesday at 11:00 AM Cedar elects stock for 80 shares under ACME's optional dividend
      Then the Dividend Activity Report to Birch for Thursday shows only:
        | shares    | money     |
        | short 460 | pays $235 |
      And the closing position list in BOLT for Friday shows only:
        | member | position  |
        | Alder  | long 300  |
        | Cedar  | long 160  |
        | Birch  | short 460 |

    @id:VII.G.4.shorts-02
    Scenario: However the lot falls, no short is charged beyond its position and the totals match
      Of the 400 shares taken in stock, Birch bears 200 to 300 and Cedar the rest.
      Given these opening positions in ACME:
        | member | position  |
        | Alder  | long 500  |
        | Birch  | short 300 |
        | Cedar  | short 200 |
      When on Tuesday at 10:00 AM Alder elects stock for 400 shares under ACME's optional dividend
      Then the Dividend Activity Report for Thursday shows only:
        | member | shares                 | money               |
        | Alder  | long 800               | collects $50        |
        | Birch  | short 400 to short 600 | pays $0 to pays $50 |
        | Cedar  | short 200 to short 400 | pays $0 to pays $50 |
      And the Dividend Activity Report for Thursday shows only:
        | shares | money |
        | 0      | $0    |

  @clause:VII.G.4.advice
  Rule: Shorts are told of a form other than the default; from 2014, of any form

    Background:
      Given settlement days from Monday 2014-06-02 to Friday 2014-06-06
      And these opening positions in ACME:
        | member | position  |
        | Alder  | long 500  |
        | Birch  | short 500 |

    @id:VII.G.4.advice-01
    Scenario Outline: A short that is charged in <form>, against a default of <default>, is told
      Given ACME declares this optional dividend:
        | cash per share       | $0.50                |
        | new shares per share | 0.04                 |
        | default form         | <default>            |
        | record date          | Monday               |
        | payable date         | Friday               |
        | DTC's cut-off        | Wednesday at 3:00 PM |
        | NSCC's cut-off       | Wednesday at 3:00 PM |
      When on Tuesday at 10:00 AM Alder elects <form> for 500 shares under ACME's optional dividend
      Then the list of notices to Birch shows only:
        | day      | kind               | subject |
        | Thursday | dividend in <form> | ACME    |

      Examples:
        | case             | default | form  |
        | changed-to-stock | cash    | stock |
        | changed-to-cash  | stock   | cash  |

      @from:2014-reorg
      Examples:
        | case          | default | form  |
        | left-in-cash  | cash    | cash  |
        | left-in-stock | stock   | stock |

    @id:VII.G.4.advice-02 @until:2009
    Scenario: Before 2014 a short that is charged in the default form is told nothing
      Given ACME declares this optional dividend:
        | cash per share       | $0.50  |
        | new shares per share | 0.04   |
        | default form         | cash   |
        | record date          | Monday |
        | payable date         | Friday |
      Then the list of notices to Birch is empty

    @id:VII.G.4.advice-03 @from:2014-reorg
    Scenario: From 2014 a short that is charged in both forms is told of both
      Given ACME declares this optional dividend:
        | cash per share       | $0.50                |
        | new shares per share | 0.04                 |
        | default form         | cash                 |
        | record date          | Monday               |
        | payable date         | Friday               |
        | NSCC's cut-off       | Wednesday at 3:00 PM |
      When on Tuesday at 10:00 AM Alder elects stock for 150 shares under ACME's optional dividend
      Then the list of notices to Birch shows only:
        | day      | kind              | subject |
        | Thursday | dividend in stock | ACME    |
        | Thursday | dividend in cash  | ACME    |
