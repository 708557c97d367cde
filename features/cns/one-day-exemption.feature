Feature: The One Day Settling Exemption
  A short that comes from a last-minute trade was not on the Member's Projection Report, so it is
  held back from delivery. SR-NSCC-2007-14, Procedure VII.D and D.2(d). The 2018 filing has the
  Member ask for this exemption.

  Background:
    Given settlement days from Monday 2014-06-02 to Thursday 2014-06-05
    And no Member exempts anything, unless stated
    And Birch has 900 shares of ACME on deposit

  @clause:VII.D.one-day
  Rule: A trade received on the day before settlement, or later, is exempt so far as it adds to a short

    @id:VII.D.one-day-01
    Scenario Outline: A sale that settles on Wednesday is held back if NSCC receives it from Tuesday on
      Tuesday's business begins at Monday's evening cut-off, 10:00 PM.

      When on <recorded> NSCC records in ACME:
        | buyer | seller | shares | trade date | terms   |
        | Alder | Birch  | 400    | <traded>   | <terms> |
      Then the Accounting Summary to Birch for Wednesday shows only:
        | trades    | delivered   |
        | short 400 | <delivered> |

      Examples:
        | case            | traded      | terms    | recorded              | delivered |
        | two-days-before | last Friday | regular  | Monday at 9:30 PM     | 400       |
        | after-cut-off   | last Friday | regular  | Monday at 10:30 PM    | 0         |
        | day-before      | last Friday | regular  | Tuesday at 9:00 AM    | 0         |
        | same-day        | last Friday | regular  | Wednesday at 9:00 AM  | 0         |
        | next-day-trade  | Tuesday     | next day | Tuesday at 11:00 AM   | 0         |
        | cash-trade      | Wednesday   | cash     | Wednesday at 11:00 AM | 0         |

    @id:VII.D.one-day-02
    Scenario Outline: Only the short that the late trade creates or adds is held back
      Given these trades in ACME, recorded in good time, settle on Tuesday:
        | buyer         | seller         | shares |
        | <early buyer> | <early seller> | 300    |
      When on Monday at 11:00 AM NSCC records in ACME:
        | buyer        | seller        | shares   | terms    |
        | <late buyer> | <late seller> | <shares> | next day |
      Then the Accounting Summary to Birch for Tuesday shows only:
        | delivered   | closing   |
        | <delivered> | <closing> |

      Examples:
        | case               | early buyer | early seller | late buyer | late seller | shares | delivered | closing   |
        | increases-a-short  | Alder       | Birch        | Alder      | Birch       | 120    | 300       | short 120 |
        | turns-a-long-short | Birch       | Alder        | Alder      | Birch       | 420    | 0         | short 120 |
        | reduces-a-short    | Alder       | Birch        | Birch      | Alder       | 120    | 180       | flat      |

    @id:VII.D.one-day-03
    Scenario: A coded deposit does not release the exempted short
      When on Monday at 11:00 AM NSCC records in ACME:
        | buyer | seller | shares | terms    |
        | Alder | Birch  | 400    | next day |
      And on Tuesday at 10:00 AM Birch receives 250 shares of ACME by coded deposit
      Then the closing position list to Birch for Tuesday shows only:
        | position  |
        | short 400 |

    @id:VII.D.one-day-04 @reading:one-day-lapse
    Scenario: The exemption ends with the trade's settlement day
      When on Monday at 11:00 AM NSCC records in ACME:
        | buyer | seller | shares | terms    |
        | Alder | Birch  | 400    | next day |
      Then the Settlement Activity Statement to Birch shows only:
        | day       | cycle   | delivered |
        | Wednesday | evening | 400       |

    @id:VII.D.one-day-05 @reading:one-day-net
    Scenario: Late purchases are netted against late sales
      The late trades add 400 - 150 to a short of 300.

      Given these trades in ACME, recorded in good time, settle on Tuesday:
        | buyer | seller | shares |
        | Alder | Birch  | 300    |
      When on Monday at 11:00 AM NSCC records in ACME:
        | buyer | seller | shares | terms    |
        | Alder | Birch  | 400    | next day |
        | Birch | Alder  | 150    | next day |
      Then the Accounting Summary to Birch for Tuesday shows only:
        | delivered | closing   |
        | 300       | short 250 |

  @clause:VII.D.one-day-instructed
  Rule: From 2018 the Member instructs the exemption

    @id:VII.D.one-day-instructed-01
    Scenario Outline: The instruction holds back a sale for Wednesday that is received from Tuesday on
      Given Birch instructs the One Day Settling Exemption
      And these trades in ACME, recorded in good time, settle on Wednesday:
        | buyer | seller | shares |
        | Alder | Birch  | 300    |
      When on <recorded> NSCC records in ACME:
        | buyer | seller | shares | trade date | terms   |
        | Alder | Birch  | 120    | <traded>   | <terms> |
      Then the Accounting Summary to Birch for Wednesday shows only:
        | trades    | delivered   |
        | short 420 | <delivered> |

      Examples:
        | case            | traded    | terms    | recorded              | delivered |
        | two-days-before | Monday    | regular  | Monday at 9:30 PM     | 420       |
        | day-before      | Monday    | regular  | Tuesday at 9:00 AM    | 300       |
        | next-day-trade  | Tuesday   | next day | Tuesday at 11:00 AM   | 300       |
        | cash-trade      | Wednesday | cash     | Wednesday at 11:00 AM | 300       |

    @id:VII.D.one-day-instructed-02 @reading:one-day-2018
    Scenario: A Member that gave no such instruction delivers
      Given Cedar instructs the One Day Settling Exemption
      And Cedar has 900 shares of ACME on deposit
      When on Monday at 11:00 AM NSCC records in ACME:
        | buyer | seller | shares | terms    |
        | Alder | Birch  | 400    | next day |
        | Alder | Cedar  | 250    | next day |
      Then the Settlement Activity Statement for Tuesday shows only:
        | member | delivered |
        | Birch  | 400       |

  @clause:VII.D.2.d.standing
  Rule: A standing override lets one-day and same-day shorts deliver

    @id:VII.D.2.d.standing-01
    Scenario: With the override, both kinds deliver, day after day
      Given Birch overrides the One Day Settling Exemption
      When on Monday at 11:00 AM NSCC records in ACME:
        | buyer | seller | shares | terms    |
        | Alder | Birch  | 400    | next day |
      And on Wednesday at 11:00 AM NSCC records in ACME:
        | buyer | seller | shares | terms |
        | Alder | Birch  | 250    | cash  |
      Then the Settlement Activity Statement to Birch shows only:
        | day       | cycle   | delivered |
        | Tuesday   | evening | 400       |
        | Wednesday | day     | 250       |

    @id:VII.D.2.d.standing-02
    Scenario: The override leaves the Member's own exemptions in force
      Given Birch overrides the One Day Settling Exemption
      And Birch's standing instructions exempt 150 shares at Level 1
      When on Monday at 11:00 AM NSCC records in ACME:
        | buyer | seller | shares | terms    |
        | Alder | Birch  | 400    | next day |
      Then the Settlement Activity Statement to Birch for Tuesday shows only:
        | delivered |
        | 250       |

    @id:VII.D.2.d.standing-03 @until:2014-acats
    Scenario: The override covers only the account that it names
      Given Birch overrides the One Day Settling Exemption for its omnibus account
      When on Monday at 11:00 AM NSCC records in ACME:
        | buyer | seller | seller account | shares | terms    |
        | Alder | Birch  | general        | 400    | next day |
        | Alder | Birch  | omnibus        | 250    | next day |
      Then the Settlement Activity Statement to Birch for Tuesday shows only:
        | account | delivered |
        | omnibus | 250       |

    @id:VII.D.2.d.standing-04 @from:2018
    Scenario: The override replaces an earlier instruction to exempt
      Given Birch instructs the One Day Settling Exemption
      When on Monday at 9:00 AM Birch overrides the One Day Settling Exemption
      And on Monday at 11:00 AM NSCC records in ACME:
        | buyer | seller | shares | terms    |
        | Alder | Birch  | 400    | next day |
      Then the Settlement Activity Statement to Birch for Tuesday shows only:
        | delivered |
        | 400       |
