Feature: Limits on pledged securities
  Agency and mortgage-backed securities count for less once they make up too much of a Member's
  Required Deposit, and an agency may not pledge its own debt. Every agency note here has two to
  five years to run, and so a haircut of 4%. SR-NSCC-2007-14 and SR-NSCC-2009-05,
  Procedure XV.II.A.1 and the notes to XV.III.

  @clause:XV.II.A.1.a
  Rule: Agency or mortgage-backed securities beyond 25% of the Required Deposit take twice the haircut

    @id:XV.II.A.1.a-01
    Scenario Outline: Mortgage-backed securities lose more only beyond a quarter of the deposit
      The limit is $500,000. On $800,000, 6% of $500,000 and 12% of $300,000 leave $734,000.
      Other readings run from 18% of the whole to a limit that is measured after the haircut.

      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type       | market value   |
        | POOL     | Ginnie Mae | <market value> |
      Then the collateral is worth <value> in all

      Examples: On any reading
        | case         | market value | value                |
        | under        | $300,000     | $282,000             |
        | at-the-limit | $500,000     | $470,000             |
        | over         | $800,000     | $656,000 to $735,915 |

      @reading:concentration
      Examples: Twice the rate, on the excess alone
        | case        | market value | value    |
        | just-over   | $500,100     | $470,088 |
        | excess-only | $800,000     | $734,000 |

    @id:XV.II.A.1.a-02
    Scenario Outline: Agency notes of several issuers are added up against the limit
      The limit is $500,000. On $800,000, 4% of $500,000 and 8% of $300,000 leave $756,000.
      Other readings run from 12% of the whole to a limit that is measured after the haircut.

      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type   | issuer | matures    | market value |
        | NOTE-A   | agency | FHLB   | 2013-02-03 | <each>       |
        | NOTE-B   | agency | FFCB   | 2013-02-03 | <each>       |
        | NOTE-C   | agency | FNMA   | 2013-02-03 | <each>       |
        | NOTE-D   | agency | FHLMC  | 2013-02-03 | <each>       |
        | NOTE-E   | agency | TVA    | 2013-02-03 | <each>       |
      Then the collateral is worth <value> in all

      Examples: On any reading
        | case         | each     | value                |
        | at-the-limit | $100,000 | $480,000             |
        | over         | $160,000 | $704,000 to $756,834 |

      @reading:concentration
      Examples: Twice the rate, on the excess alone
        | case        | each     | value    |
        | excess-only | $160,000 | $756,000 |

    @id:XV.II.A.1.a-03
    Scenario: Treasuries have no limit, and use up none of another class's
      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type        | issuer   | matures    | market value |
        | NOTE     | Treasury    | Treasury | 2013-02-03 | $700,000     |
        | POOL     | Freddie Mac | FHLMC    |            | $300,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | NOTE     | 3%               | $679,000         |
        | POOL     | 7%               | $279,000         |

    @id:XV.II.A.1.a-04 @reading:concentration
    Scenario: Agency and mortgage-backed securities each have a quarter of their own
      Together they are 40% of the Required Deposit, but neither class is over 25%.

      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type       | issuer | matures    | market value |
        | NOTE     | agency     | FHLB   | 2013-02-03 | $350,000     |
        | POOL     | Ginnie Mae |        |            | $450,000     |
        | BILL     | Treasury   |        | 2010-02-03 | $1,200,000   |
      Then the pledges are valued as follows:
        | security | collateral value |
        | NOTE     | $336,000         |
        | POOL     | $423,000         |
        | BILL     | $1,176,000       |

    @id:XV.II.A.1.a-05 @reading:concentration
    Scenario: The excess is spread over the three kinds of pass-through
      Half of the $1,000,000 is over the limit, so half of each pool takes twice its rate.

      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type        | market value |
        | POOL-A   | Ginnie Mae  | $500,000     |
        | POOL-B   | Fannie Mae  | $300,000     |
        | POOL-C   | Freddie Mac | $200,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | POOL-A   | 6%               | $455,000         |
        | POOL-B   | 7%               | $268,500         |
        | POOL-C   | 7%               | $179,000         |
      And the collateral is worth $902,500 in all

    @id:XV.II.A.1.a-06 @reading:concentration
    Scenario: Agency zeros share the limit with agency notes
      A fifth of their $625,000 is over the limit, so a fifth of each takes twice its rate.

      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type        | issuer | matures    | market value |
        | NOTE     | agency      | FHLB   | 2013-02-03 | $375,000     |
        | STRIP    | agency zero | FFCB   | 2013-02-03 | $250,000     |
        | BILL     | Treasury    |        | 2010-02-03 | $1,375,000   |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | NOTE     | 4%               | $357,000         |
        | STRIP    | 5%               | $235,000         |
        | BILL     | 2%               | $1,347,500       |

  @clause:XV.II.A.1.b
  Rule: One issuer's agency securities may secure no more than 20% of the Required Deposit

    @id:XV.II.A.1.b-01
    Scenario Outline: An issuer's notes count only up to a fifth of the deposit
      The limit is $400,000 of market value, which is $384,000 after the haircut.

      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type   | issuer | matures    | market value   |
        | NOTE     | agency | FHLB   | 2013-02-03 | <market value> |
      Then the collateral is worth <value> in all

      Examples: On any reading
        | case | market value | value            |
        | over | $480,000     | at most $400,000 |

      @reading:issuer-cap
      Examples: The excess has no value
        | case           | market value | value    |
        | under          | $399,000     | $383,040 |
        | at-the-limit   | $400,000     | $384,000 |
        | excess-is-lost | $480,000     | $384,000 |

    @id:XV.II.A.1.b-02 @reading:issuer-cap
    Scenario Outline: A note and a zero share a limit only if they share an issuer
      One issuer's $500,000 is a fifth too much, so four fifths of each security count.

      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type        | issuer          | matures    | market value |
        | NOTE     | agency      | <note's issuer> | 2013-02-03 | $300,000     |
        | STRIP    | agency zero | <zero's issuer> | 2013-02-03 | $200,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | NOTE     | 4%               | <note>           |
        | STRIP    | 5%               | <zero>           |

      Examples:
        | case        | note's issuer | zero's issuer | note     | zero     |
        | one-issuer  | FHLB          | FHLB          | $230,400 | $152,000 |
        | two-issuers | FHLB          | FFCB          | $288,000 | $190,000 |
        | none-named  |               |               | $288,000 | $190,000 |

    @id:XV.II.A.1.b-03
    Scenario: The issuer limit does not reach mortgage-backed securities
      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type       | issuer | market value |
        | POOL     | Fannie Mae | FNMA   | $480,000     |
      Then the collateral is worth $446,400 in all

    @id:XV.II.A.1.b-04 @reading:limit-order
    Scenario: What the issuer limit disallows is left out before the 25% limit is measured
      No more than $400,000 of the first note counts. With the second that is within the $500,000
      limit, so the second loses only its ordinary 4%.

      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type     | issuer | matures    | market value |
        | NOTE-A   | agency   | FHLB   | 2013-02-03 | $775,000     |
        | NOTE-B   | agency   | FFCB   | 2013-02-03 | $100,000     |
        | BILL     | Treasury |        | 2010-02-03 | $1,125,000   |
      Then the pledges are valued as follows:
        | security | collateral value |
        | NOTE-A   | at most $400,000 |
        | NOTE-B   | $96,000          |
        | BILL     | $1,102,500       |

  @clause:XV.II.A.own-agency
  Rule: An agency's own debt is no collateral for its own deposit

    @id:XV.II.A.own-agency-01
    Scenario Outline: An agency's own debt is worth nothing, and another agency's counts
      When on 2009-08-03 Alder pledges:
        | security | type   | issuer | matures    | market value |
        | OWN      | <type> | Alder  | 2013-02-03 | $150,000     |
        | OTHER    | <type> | FHLB   | 2013-02-03 | $100,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | OWN      | 100%             | $0               |
        | OTHER    | <haircut>        | <value>          |
      And the collateral is worth <value> in all

      Examples:
        | case | type        | haircut | value   |
        | note | agency      | 4%      | $96,000 |
        | zero | agency zero | 5%      | $95,000 |

    @id:XV.II.A.own-agency-02 @reading:issuer-cap
    Scenario: Debt that may not be pledged uses up none of the 25% limit
      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type   | issuer | matures    | market value |
        | OWN      | agency | Alder  | 2013-02-03 | $350,000     |
        | OTHER    | agency | FHLB   | 2013-02-03 | $300,000     |
      Then the collateral is worth $288,000 in all
