Feature: Giving exemption instructions
  Daily instructions govern their day, standing instructions govern the other days, and a Member
  with neither delivers nothing. SR-NSCC-2007-14, Procedure VII.D.2(c).

  Background:
    Given settlement days from Monday 2014-06-02 to Wednesday 2014-06-04
    And these trades, recorded in good time, settle on Tuesday:
      | buyer | seller | security | shares |
      | Alder | Birch  | ACME     | 500    |
      | Alder | Birch  | BOLT     | 800    |
    And Birch has 900 shares of ACME on deposit
    And Birch has 900 shares of BOLT on deposit

  @clause:VII.D.2.c.form
  Rule: An exemption names a quantity or all, and a level; a daily instruction may say none

    @id:VII.D.2.c.form-01
    Scenario Outline: A quantity or all is held back, in one security or in each
      Given Birch's standing instructions exempt nothing
      When on Monday at 6:00 PM Birch exempts on Tuesday:
        | security   | shares   | level   |
        | <security> | <shares> | <level> |
      Then the Settlement Activity Statement to Birch for Tuesday shows only:
        | security | delivered |
        | ACME     | <ACME>    |
        | BOLT     | <BOLT>    |

      Examples:
        | case             | security | shares | level | ACME | BOLT |
        | quantity         | ACME     | 200    | 1     | 300  | 800  |
        | all              | ACME     | all    | 2     | 0    | 800  |
        | quantity-in-each |          | 200    | 2     | 300  | 600  |
        | all-in-each      |          | all    | 1     | 0    | 0    |

    @id:VII.D.2.c.form-02
    Scenario Outline: A line for one security replaces the line for all of them
      Given Birch's standing instructions exempt nothing
      When on Monday at 6:00 PM Birch exempts on Tuesday:
        | security | shares   | level |
        | ACME     | <shares> | 2     |
        |          | 350      | 1     |
      Then the Settlement Activity Statement to Birch for Tuesday shows only:
        | security | delivered |
        | ACME     | <ACME>    |
        | BOLT     | 450       |

      Examples:
        | case  | shares | ACME |
        | fewer | 120    | 380  |
        | zero  | 0      | 500  |

    @id:VII.D.2.c.form-03
    Scenario: A daily instruction of no exemptions lets everything deliver
      Given Birch's standing instructions exempt all shares at Level 1
      When on Monday at 6:00 PM Birch exempts nothing on Tuesday
      Then the Settlement Activity Statement to Birch for Tuesday shows only:
        | security | delivered |
        | ACME     | 500       |
        | BOLT     | 800       |

    @id:VII.D.2.c.form-04 @clause:VII.D.2.c.standing
    Scenario Outline: An instruction that lacks a quantity or a level is refused, and standing ones govern
      Given Birch's standing instructions exempt 150 shares at Level 1
      When on Monday at 6:00 PM Birch exempts on Tuesday:
        | security | shares   | level   |
        | ACME     | 400      | 1       |
        | BOLT     | <shares> | <level> |
      Then that is refused as incomplete
      And the Settlement Activity Statement to Birch for Tuesday shows only:
        | security | delivered |
        | ACME     | 350       |
        | BOLT     | 650       |

      Examples:
        | case        | shares | level |
        | no-level    | 300    |       |
        | no-quantity |        | 2     |

  @clause:VII.D.2.c.standing
  Rule: Standing instructions govern any day that has no usable daily ones

    @id:VII.D.2.c.standing-01
    Scenario: Daily instructions replace the standing ones in every security, for one day
      On Tuesday 400 ACME are held and no BOLT. On Wednesday the standing 150 are held.

      Given Birch's standing instructions exempt 150 shares at Level 1
      When on Monday at 6:00 PM Birch exempts on Tuesday:
        | security | shares | level |
        | ACME     | 400    | 1     |
      Then the Settlement Activity Statement to Birch shows only:
        | day       | security | delivered |
        | Tuesday   | ACME     | 100       |
        | Tuesday   | BOLT     | 800       |
        | Wednesday | ACME     | 250       |

    @id:VII.D.2.c.standing-02
    Scenario: Daily instructions that arrive just before the evening cycle govern
      Given NSCC has set:
        | evening cutoff | 10:00 PM |
      And Birch's standing instructions exempt 150 shares at Level 1
      When on Monday at 9:59 PM Birch exempts nothing on Tuesday
      Then the Settlement Activity Statement to Birch in ACME for Tuesday shows only:
        | delivered |
        | 500       |

    @id:VII.D.2.c.standing-03
    Scenario: Daily instructions that miss the evening cycle leave the standing ones in force
      Given NSCC has set:
        | evening cutoff | 10:00 PM |
      And Birch's standing instructions exempt 150 shares at Level 1
      When on Monday at 10:00 PM Birch exempts nothing on Tuesday
      Then that is refused as wrong time
      And the Settlement Activity Statement to Birch in ACME shows only:
        | day     | delivered |
        | Tuesday | 350       |

    @id:VII.D.2.c.standing-04
    Scenario: New standing instructions replace the old
      Given Birch's standing instructions exempt all shares at Level 1
      When on Tuesday at 6:00 PM Birch exempts:
        | security | shares | level |
        | ACME     | 120    | 1     |
      Then the Settlement Activity Statement to Birch shows only:
        | day       | security | delivered |
        | Wednesday | ACME     | 380       |
        | Wednesday | BOLT     | 800       |

    @id:VII.D.2.c.standing-05
    Scenario: Standing instructions that are lifted in the day cycle free the shares at once
      Given Birch's standing instructions exempt all shares at Level 1
      When on Tuesday at 10:00 AM Birch exempts nothing
      Then the Settlement Activity Statement to Birch in ACME shows only:
        | day     | cycle | delivered |
        | Tuesday | day   | 500       |

  @clause:VII.D.2.c.default
  Rule: With no instructions at all, every short is exempt at Level 1

    @id:VII.D.2.c.default-01
    Scenario Outline: Neither shares on deposit nor a coded deposit deliver
      When on Tuesday at 10:00 AM Birch receives 300 shares of ACME by coded deposit
      Then the closing position list to Birch for Wednesday shows only:
        | security | position  |
        | ACME     | short 500 |
        | BOLT     | short 800 |

      @until:2014-acats
      Examples: As first printed
        | case        |
        | before-2018 |

      @from:2018 @reading:default-2018
      Examples: As reprinted in 2018
        | case    |
        | in-2018 |

    @id:VII.D.2.c.default-02
    Scenario: Daily instructions displace the default, even with no standing ones
      When on Monday at 6:00 PM Birch exempts on Tuesday:
        | security | shares | level |
        | ACME     | 200    | 1     |
      Then the Settlement Activity Statement to Birch for Tuesday shows only:
        | security | delivered |
        | ACME     | 300       |
        | BOLT     | 800       |

    @id:VII.D.2.c.default-03 @until:2014-acats
    Scenario: The default returns on the day after daily instructions
      When on Monday at 6:00 PM Birch exempts on Tuesday:
        | security | shares | level |
        | ACME     | 200    | 1     |
      Then the closing position list to Birch for Wednesday shows only:
        | security | position  |
        | ACME     | short 200 |

  @clause:VII.D.2.c.bureau
  Rule: A service bureau may submit only for a Member that NSCC has authorized it to act for

    @id:VII.D.2.c.bureau-01
    Scenario: The Member's own bureau gives its instructions
      Given these parties:
        | party | service bureaus |
        | Birch | Ledger, Quill   |
      And Birch's standing instructions exempt 150 shares at Level 1
      When on Monday at 6:00 PM Birch, through Quill, exempts nothing on Tuesday
      Then the Settlement Activity Statement to Birch in ACME for Tuesday shows only:
        | delivered |
        | 500       |

    @id:VII.D.2.c.bureau-02
    Scenario: Another Member's bureau is refused
      Given these parties:
        | party | service bureaus |
        | Alder | Quill           |
        | Birch | Ledger          |
      And Birch's standing instructions exempt 150 shares at Level 1
      When on Monday at 6:00 PM Birch, through Quill, exempts nothing on Tuesday
      Then that is refused as not authorized or not permitted
      And the Settlement Activity Statement to Birch in ACME for Tuesday shows only:
        | delivered |
        | 350       |

  @clause:VII.D.2.c.sub-account
  Rule: Each sub-account has its own exemptions

    @id:VII.D.2.c.sub-account-01
    Scenario: Two accounts that are short the same security each follow their own instructions
      Given these trades in ACME, recorded in good time, settle on Tuesday:
        | buyer | seller | seller account | shares |
        | Alder | Birch  | omnibus        | 300    |
      And Birch's standing instructions for its general account exempt 150 shares at Level 1
      And Birch's standing instructions for its omnibus account exempt 220 shares at Level 1
      Then the Settlement Activity Statement to Birch in ACME for Tuesday shows only:
        | account | delivered |
        | general | 350       |
        | omnibus | 80        |

    @id:VII.D.2.c.sub-account-02
    Scenario: Daily instructions for one account leave the other on its standing ones
      Given these trades in ACME, recorded in good time, settle on Tuesday:
        | buyer | seller | seller account | shares |
        | Alder | Birch  | omnibus        | 300    |
      And Birch's standing instructions exempt 150 shares at Level 1
      When on Monday at 6:00 PM Birch exempts nothing for its omnibus account on Tuesday
      Then the Settlement Activity Statement to Birch in ACME for Tuesday shows only:
        | account | delivered |
        | general | 350       |
        | omnibus | 300       |

    @id:VII.D.2.c.sub-account-03 @until:2014-acats
    Scenario: Instructions for the general account alone leave a sub-account at Level 1
      Given these trades in ACME, recorded in good time, settle on Tuesday:
        | buyer | seller | seller account | shares |
        | Alder | Birch  | omnibus        | 300    |
      And Birch's standing instructions for its general account exempt nothing
      Then the Settlement Activity Statement to Birch in ACME for Tuesday shows only:
        | account | delivered |
        | general | 500       |
