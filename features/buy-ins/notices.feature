Feature: Giving notice of a buy-in
  A Member that CNS has failed to deliver to may give notice that it means to buy the shares in.
  SR-NSCC-2007-14, Procedure VII.J.1.
  The day closes at 5:00 PM, and the next settlement day opens at 10:00 PM.

  Background:
    Given settlement days from Monday 2014-06-02 to Monday 2014-06-09
    And no Member exempts anything, unless stated
    And these opening positions:
      | member | security | position    |
      | Alder  | ACME     | long 500    |
      | Cedar  | ACME     | short 500   |
      | Alder  | BOLT     | long 800    |
      | Birch  | BOLT     | long 600    |
      | Cedar  | BOLT     | short 1,400 |

  @clause:VII.J.1.notice
  Rule: A Member that is long at the end of a day may give notice for up to that long

    @id:VII.J.1.notice-01
    Scenario Outline: A notice may cover part or all of the long
      When on Monday at 6:00 PM Alder gives notice to buy in <shares> shares of ACME
      Then the buy-in report to Alder for Tuesday shows only:
        | security | unfilled |
        | ACME     | <shares> |

      Examples:
        | case | shares |
        | part | 300    |
        | all  | 500    |

    @id:VII.J.1.notice-02
    Scenario Outline: A notice for more than the Member's long in that security is refused whole
      When on Monday at 6:00 PM <member> gives notice to buy in <shares> shares of ACME
      Then that is refused as <reason>
      And the buy-in report is empty

      Examples:
        | case        | member | shares | reason                                                 |
        | one-over    | Alder  | 501    | too much                                               |
        | no-position | Birch  | 100    | too much or not eligible or not authorized or not open |
        | short       | Cedar  | 100    | too much or not eligible or not authorized or not open |

    @id:VII.J.1.notice-03
    Scenario: A purchase counts only once it has stood at the end of a day
      Given these trades in ACME, recorded in good time, settle on Tuesday:
        | buyer | seller | shares |
        | Alder | Cedar  | 200    |
      When on Tuesday at 11:00 AM Alder gives notice to buy in 700 shares of ACME
      Then that is refused as too much or wrong time
      When on Tuesday at 6:00 PM Alder gives notice to buy in 700 shares of ACME
      Then the buy-in report to Alder for Wednesday shows only:
        | security | unfilled |
        | ACME     | 700      |

    @id:VII.J.1.notice-04
    Scenario: Shares received since the close cannot be bought in
      When on Tuesday at 9:00 AM Cedar deposits 200 shares of ACME
      And on Tuesday at 11:00 AM Alder gives notice to buy in 301 shares of ACME
      Then that is refused as too much
      When on Tuesday at 11:30 AM Alder gives notice to buy in 300 shares of ACME
      Then the buy-in report to Alder for Wednesday shows only:
        | security | unfilled |
        | ACME     | 300      |

    @id:VII.J.1.notice-05
    Scenario: A notice rests on the long of one account, and serves that account
      Given these opening positions in CORE:
        | member | account | position  | days open |
        | Alder  | general | long 200  | 6         |
        | Alder  | desk    | long 300  | 2         |
        | Cedar  | general | short 500 | 6         |
      When on Monday at 6:00 PM Alder gives notice to buy in 300 shares of CORE
      Then that is refused as too much
      When on Monday at 6:30 PM Alder gives notice to buy in 300 shares of CORE in its desk account
      And on Tuesday at 9:00 AM Cedar deposits 350 shares of CORE
      Then the Settlement Activity Statement to Alder for Tuesday shows only:
        | account | received |
        | desk    | 300      |
        | general | 50       |

  @clause:VII.J.1.successive
  Rule: Notices on successive days may not together exceed the long

    @id:VII.J.1.successive-01
    Scenario: A second notice may cover the rest of the long, and each expires on its own day
      When on Monday at 6:00 PM Alder gives notice to buy in 300 shares of ACME
      And on Tuesday at 11:00 AM Alder gives notice to buy in 200 shares of ACME
      Then the buy-in report to Alder includes:
        | day       | unfilled |
        | Wednesday | 500      |
        | Thursday  | 200      |
        | Friday    | 0        |

    @id:VII.J.1.successive-02
    Scenario Outline: A second notice that overlaps the first is refused
      When on Monday at 6:00 PM Alder gives notice to buy in 300 shares of ACME
      And on Tuesday at 11:00 AM Alder <gives second notice>
      Then that is refused as too much
      And the buy-in report to Alder for Wednesday shows only:
        | security | unfilled |
        | ACME     | 300      |

      Examples:
        | case          | gives second notice                                              |
        | original      | gives notice to buy in 201 shares of ACME                        |
        | retransmittal | retransmits a buy-in of 201 shares of ACME, initiated by Outland |

    @id:VII.J.1.successive-03
    Scenario: Notices in another security, or from another Member, do not count
      When on Monday at 6:00 PM Alder gives notice to buy in 500 shares of ACME
      And on Monday at 6:00 PM Birch gives notice to buy in 600 shares of BOLT
      And on Tuesday at 11:00 AM Alder gives notice to buy in 800 shares of BOLT
      Then the buy-in report for Wednesday shows only:
        | member | security | unfilled |
        | Alder  | ACME     | 500      |
        | Alder  | BOLT     | 800      |
        | Birch  | BOLT     | 600      |

    @id:VII.J.1.successive-04
    Scenario: The filled part of a notice no longer counts
      Alder is left long 380, of which the first notice still covers 180.
      When on Monday at 6:00 PM Alder gives notice to buy in 300 shares of ACME
      And on Tuesday at 9:00 AM Cedar deposits 120 shares of ACME
      And on Tuesday at 6:00 PM Alder gives notice to buy in 201 shares of ACME
      Then that is refused as too much
      When on Tuesday at 6:30 PM Alder gives notice to buy in 200 shares of ACME
      Then the buy-in report to Alder for Wednesday shows only:
        | security | unfilled |
        | ACME     | 380      |

    @id:VII.J.1.successive-05
    Scenario: An expired notice no longer counts
      When on Monday at 6:00 PM Alder gives notice to buy in 300 shares of ACME
      And on Thursday at 11:00 AM Alder gives notice to buy in 500 shares of ACME
      Then the buy-in report to Alder for Friday shows only:
        | security | unfilled |
        | ACME     | 500      |

    @id:VII.J.1.successive-06
    Scenario: Shares go to the notice that expires first
      When on Monday at 6:00 PM Alder gives notice to buy in 300 shares of ACME
      And on Tuesday at 6:00 PM Alder gives notice to buy in 200 shares of ACME
      And on Wednesday at 9:00 AM Cedar deposits 340 shares of ACME
      Then the buy-in report to Alder for Thursday shows only:
        | security | unfilled |
        | ACME     | 160      |

    @id:VII.J.1.successive-07
    Scenario: A sale that cuts the long cuts the notices to what is left of it
      The three notices cover 450 shares, and from Wednesday Alder is long 380.
      Given these trades in ACME, recorded in good time, settle on Wednesday:
        | buyer | seller | shares |
        | Birch | Alder  | 120    |
      When on Monday at 6:00 PM Alder gives notice to buy in 200 shares of ACME
      And on Tuesday at 10:00 AM Alder retransmits a buy-in of 150 shares of ACME, initiated by Outland
      And on Tuesday at 11:00 AM Alder gives notice to buy in 100 shares of ACME
      Then the buy-in report to Alder for Wednesday shows only:
        | security | unfilled |
        | ACME     | 380      |

  @clause:VII.J.1.reorganization
  Rule: No notice is taken from a tender offer's expiry to the end of its protect period

    Background:
      Given ACME is subject to this tender offer:
        | offer price    | $14     |
        | cash per share | $14     |
        | expires        | Tuesday |
        | protect days   | 3       |

    @id:VII.J.1.reorganization-01
    Scenario Outline: A notice in the protect period is refused, in that security only
      When on <day> at 11:00 AM Alder <gives notice>
      Then that is refused as wrong time or not eligible or not permitted
      When on <day> at 11:30 AM Alder gives notice to buy in 400 shares of BOLT
      Then the buy-in report in ACME is empty

      Examples:
        | case          | day       | gives notice                                                     |
        | first-day     | Wednesday | gives notice to buy in 300 shares of ACME                        |
        | retransmittal | Thursday  | retransmits a buy-in of 300 shares of ACME, initiated by Outland |
        | last-day      | Friday    | gives notice to buy in 300 shares of ACME                        |

    @id:VII.J.1.reorganization-02 @reading:buy-in-window
    Scenario Outline: A notice up to the day of expiry, or after the protect period, is taken
      When on <day> at 11:00 AM Alder gives notice to buy in 300 shares of ACME
      Then the buy-in report to Alder for <day> shows only:
        | security | unfilled |
        | ACME     | 300      |

      Examples:
        | case          | day         |
        | before-expiry | Monday      |
        | day-of-expiry | Tuesday     |
        | afterwards    | next Monday |

    @id:VII.J.1.reorganization-03
    Scenario: A long in the Reorganization Sub-Account can never be bought in
      Alder's 300 shares move there on Friday, when the protect period ends.
      When on Thursday at 6:00 PM Alder asks to protect 300 shares under the ACME offer
      And on next Monday at 6:00 PM Alder gives notice to buy in 300 shares of ACME in its reorganization account
      Then that is refused as not permitted, not eligible or wrong time

    @id:VII.J.1.reorganization-04
    Scenario: The bar ends when the offer is withdrawn
      When on Wednesday at 9:00 AM the ACME offer is cancelled
      And on Thursday at 11:00 AM Alder gives notice to buy in 300 shares of ACME
      Then the buy-in report to Alder for Friday shows only:
        | security | unfilled |
        | ACME     | 300      |
