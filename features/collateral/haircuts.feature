Feature: Haircuts on pledged securities
  A security pledged to the Clearing Fund counts at its market value less a haircut, which depends
  on its type and on the years left to maturity. SR-NSCC-2009-05 raised twelve of the rates from
  2009-08-03. The edition selects the schedule, so both schedules are shown on one valuation date.
  SR-NSCC-2007-14 and SR-NSCC-2009-05, Procedure XV.III.

  @clause:XV.III.treasury
  Rule: Treasury bills, notes, bonds and TIPS lose 2% to 6%

    @id:XV.III.treasury-01
    Scenario Outline: A Treasury note takes the rate of its maturity band
      When on 2009-08-03 Alder pledges:
        | security | type     | matures   | market value |
        | BOND     | Treasury | <matures> | $250,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | BOND     | <haircut>        | <value>          |
      And the collateral is worth <value> in all

      Examples: The same in every edition
        | band    | matures    | haircut | value    |
        | zero    | 2009-08-03 | 2%      | $245,000 |
        | under-1 | 2010-02-03 | 2%      | $245,000 |
        | 1-to-2  | 2011-02-03 | 2%      | $245,000 |
        | 2-to-5  | 2013-02-03 | 3%      | $242,500 |
        | 5-to-10 | 2017-02-03 | 4%      | $240,000 |
        | 15-up   | 2029-08-03 | 6%      | $235,000 |

      @until:2007
      Examples: Before the 2009 change
        | band         | matures    | haircut | value    |
        | 10-to-15-old | 2022-02-03 | 5%      | $237,500 |

      @from:2009
      Examples: After the 2009 change
        | band         | matures    | haircut | value    |
        | 10-to-15-new | 2022-02-03 | 6%      | $235,000 |

    @id:XV.III.treasury-02
    Scenario: Treasuries that mature a week either side of a band's end are valued one by one
      When on 2009-08-03 Alder pledges:
        | security | type     | matures    | market value |
        | UNDER-2  | Treasury | 2011-07-27 | $100,000     |
        | OVER-2   | Treasury | 2011-08-10 | $200,000     |
        | UNDER-5  | Treasury | 2014-07-27 | $300,000     |
        | OVER-5   | Treasury | 2014-08-10 | $400,000     |
        | UNDER-10 | Treasury | 2019-07-27 | $12,345.50   |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | UNDER-2  | 2%               | $98,000          |
        | OVER-2   | 3%               | $194,000         |
        | UNDER-5  | 3%               | $291,000         |
        | OVER-5   | 4%               | $384,000         |
        | UNDER-10 | 4%               | $11,851.68       |
      And the collateral is worth $978,851.68 in all

  @clause:XV.III.treasury-zero
  Rule: Treasury zero coupon securities lose 2% to 9%, and from 2009 either 5% or 12%

    @id:XV.III.treasury-zero-01
    Scenario Outline: A Treasury zero takes the rate of its maturity band
      When on 2009-08-03 Alder pledges:
        | security | type          | matures   | market value |
        | BOND     | Treasury zero | <matures> | $250,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | BOND     | <haircut>        | <value>          |
      And the collateral is worth <value> in all

      @until:2007
      Examples: Before the 2009 change
        | band         | matures    | haircut | value    |
        | under-1-old  | 2010-02-03 | 2%      | $245,000 |
        | 1-to-2-old   | 2011-02-03 | 2%      | $245,000 |
        | 2-to-5-old   | 2013-02-03 | 4%      | $240,000 |
        | 5-to-10-old  | 2017-02-03 | 6%      | $235,000 |
        | 10-to-15-old | 2022-02-03 | 7%      | $232,500 |
        | 15-up-old    | 2029-08-03 | 9%      | $227,500 |

      @from:2009
      Examples: After the 2009 change
        | band         | matures    | haircut | value    |
        | under-1-new  | 2010-02-03 | 5%      | $237,500 |
        | 1-to-2-new   | 2011-02-03 | 5%      | $237,500 |
        | 2-to-5-new   | 2013-02-03 | 5%      | $237,500 |
        | 5-to-10-new  | 2017-02-03 | 12%     | $220,000 |
        | 10-to-15-new | 2022-02-03 | 12%     | $220,000 |
        | 15-up-new    | 2029-08-03 | 12%     | $220,000 |

  @clause:XV.III.agency
  Rule: Agency notes and bonds lose 2% to 7%

    @id:XV.III.agency-01
    Scenario Outline: An agency note takes the rate of its maturity band
      When on 2009-08-03 Alder pledges:
        | security | type   | matures   | market value |
        | BOND     | agency | <matures> | $250,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | BOND     | <haircut>        | <value>          |
      And the collateral is worth <value> in all

      Examples: The same in every edition
        | band     | matures    | haircut | value    |
        | under-1  | 2010-02-03 | 2%      | $245,000 |
        | 1-to-2   | 2011-02-03 | 3%      | $242,500 |
        | 2-to-5   | 2013-02-03 | 4%      | $240,000 |
        | 5-to-10  | 2017-02-03 | 5%      | $237,500 |
        | 10-to-15 | 2022-02-03 | 6%      | $235,000 |
        | 15-up    | 2029-08-03 | 7%      | $232,500 |

    @id:XV.III.agency-02
    Scenario Outline: The rate steps up at 1, 2, 5, 10 and 15 years
      When on 2009-08-03 Alder pledges:
        | security | type   | matures   | market value |
        | SHORTER  | agency | <earlier> | $100,000     |
        | LONGER   | agency | <later>   | $100,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut |
        | SHORTER  | <lower>          |
        | LONGER   | <higher>         |

      Examples: A week either side, or the 15 years that the last band names
        | edge    | earlier    | lower | later      | higher |
        | near-1  | 2010-07-27 | 2%    | 2010-08-10 | 3%     |
        | near-2  | 2011-07-27 | 3%    | 2011-08-10 | 4%     |
        | near-5  | 2014-07-27 | 4%    | 2014-08-10 | 5%     |
        | near-10 | 2019-07-27 | 5%    | 2019-08-10 | 6%     |
        | near-15 | 2024-07-27 | 6%    | 2024-08-03 | 7%     |

      @reading:band-edge
      Examples: The day before the anniversary, and the anniversary itself
        | edge  | earlier    | lower | later      | higher |
        | at-1  | 2010-08-02 | 2%    | 2010-08-03 | 3%     |
        | at-2  | 2011-08-02 | 3%    | 2011-08-03 | 4%     |
        | at-5  | 2014-08-02 | 4%    | 2014-08-03 | 5%     |
        | at-10 | 2019-08-02 | 5%    | 2019-08-03 | 6%     |
        | at-15 | 2024-08-02 | 6%    | 2024-08-03 | 7%     |

    @id:XV.III.agency-03
    Scenario: Remaining maturity is counted from a leap day too
      When on 2012-02-29 Alder pledges:
        | security | type   | matures    | market value |
        | SHORTER  | agency | 2013-02-26 | $100,000     |
        | LONGER   | agency | 2013-03-04 | $100,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut |
        | SHORTER  | 2%               |
        | LONGER   | 3%               |

  @clause:XV.III.agency-zero
  Rule: Agency zero coupon securities lose 2% to 10%, and from 2009 either 5% or 12%

    @id:XV.III.agency-zero-01
    Scenario Outline: An agency zero takes the rate of its maturity band
      When on 2009-08-03 Alder pledges:
        | security | type        | matures   | market value |
        | BOND     | agency zero | <matures> | $250,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | BOND     | <haircut>        | <value>          |
      And the collateral is worth <value> in all

      Examples: The same in every edition
        | band   | matures    | haircut | value    |
        | 2-to-5 | 2013-02-03 | 5%      | $237,500 |

      @until:2007
      Examples: Before the 2009 change
        | band         | matures    | haircut | value    |
        | under-1-old  | 2010-02-03 | 2%      | $245,000 |
        | 1-to-2-old   | 2011-02-03 | 3%      | $242,500 |
        | 5-to-10-old  | 2017-02-03 | 7%      | $232,500 |
        | 10-to-15-old | 2022-02-03 | 8%      | $230,000 |
        | 15-up-old    | 2029-08-03 | 10%     | $225,000 |

      @from:2009
      Examples: After the 2009 change
        | band         | matures    | haircut | value    |
        | under-1-new  | 2010-02-03 | 5%      | $237,500 |
        | 1-to-2-new   | 2011-02-03 | 5%      | $237,500 |
        | 5-to-10-new  | 2017-02-03 | 12%     | $220,000 |
        | 10-to-15-new | 2022-02-03 | 12%     | $220,000 |
        | 15-up-new    | 2029-08-03 | 12%     | $220,000 |

  @clause:XV.III.mbs
  Rule: Mortgage pass-throughs lose 6% or 7%, whatever their maturity

    @id:XV.III.mbs-01
    Scenario Outline: A pass-through takes the rate of its program
      When on 2009-08-03 Alder pledges:
        | security | type   | matures   | market value |
        | POOL     | <type> | <matures> | $250,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | POOL     | <haircut>        | <value>          |

      Examples:
        | program     | type        | matures    | haircut | value    |
        | ginnie-mae  | Ginnie Mae  |            | 6%      | $235,000 |
        | fannie-mae  | Fannie Mae  |            | 7%      | $232,500 |
        | freddie-mac | Freddie Mac |            | 7%      | $232,500 |
        | soon-mature | Ginnie Mae  | 2010-02-03 | 6%      | $235,000 |

  @clause:XV.III.self-issued
  Rule: A Member's own mortgage-backed securities lose 14%, or 21% past the concentration limit

    @id:XV.III.self-issued-01
    Scenario Outline: Only the pool that the Member itself issued takes the premium haircut
      When on 2009-08-03 Alder pledges:
        | security | type   | issuer | market value |
        | OWN      | <type> | Alder  | $150,000     |
        | OTHER    | <type> | Birch  | $100,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | OWN      | 14%              | $129,000         |
        | OTHER    | <haircut>        | <value>          |

      Examples:
        | program     | type        | haircut | value   |
        | ginnie-mae  | Ginnie Mae  | 6%      | $94,000 |
        | fannie-mae  | Fannie Mae  | 7%      | $93,000 |
        | freddie-mac | Freddie Mac | 7%      | $93,000 |

    @id:XV.III.self-issued-02
    Scenario Outline: The premium haircut rises once the pool exceeds a quarter of the deposit
      The limit is $500,000. On $800,000, 14% of $500,000 and 21% of $300,000 leave $667,000.
      Other readings run from 21% of the whole to a limit that is measured after the haircut.

      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type       | issuer | market value   |
        | OWN      | Fannie Mae | Alder  | <market value> |
      Then the collateral is worth <value> in all

      Examples: On any reading
        | case         | market value | value                |
        | at-the-limit | $500,000     | $430,000             |
        | over         | $800,000     | $632,000 to $672,700 |

      @reading:concentration
      Examples: 21% of the excess alone
        | case        | market value | value    |
        | excess-only | $800,000     | $667,000 |

    @id:XV.III.self-issued-03 @reading:concentration
    Scenario: A Member's own pool shares the limit with its other mortgage-backed securities
      Half of the $1,000,000 is over the limit, so half of each pool takes the higher rate:
      14% and 21% on the Member's own, 6% and 12% on the other.

      When on 2009-08-03 Alder pledges, toward a Required Deposit of $2,000,000:
        | security | type       | issuer | market value |
        | OWN      | Fannie Mae | Alder  | $400,000     |
        | OTHER    | Ginnie Mae | Birch  | $600,000     |
      Then the pledges are valued as follows:
        | security | schedule haircut | collateral value |
        | OWN      | 14%              | $330,000         |
        | OTHER    | 6%               | $546,000         |
