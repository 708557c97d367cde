Feature: Specified Activity
  Trades processed on less than the three-day cycle, such as cash, next-day and late as-of trades,
  can settle before a deposit is collected on them. NSCC nets each day's such trades by security,
  charges them as it does volatility, and takes the average of the three highest days of the last
  20. "Days to settle" runs from recording to settlement. Unless a scenario says otherwise, NSCC
  uses two standard deviations. SR-NSCC-2007-14 and SR-NSCC-2009-05, Procedure XV.I.A.1.g and
  XV.I.A.2.e.

  @clause:XV.I.A.1.g
  Rule: CNS trades on a shortened cycle cost the average of their three highest daily charges

    @id:XV.I.A.1.g-01
    Scenario: The three highest days are averaged, wherever they fall
      At 4%, the days cost $4,000, $20,000, $8,000, $32,000 and $14,000.

      Given NSCC processed these trades for the Member:
        | day        | security | value          | days to settle | standard deviation |
        | 2014-06-04 | ACME     | long $100,000  | 0              | 2%                 |
        | 2014-06-10 | ACME     | short $500,000 | 0              | 2%                 |
        | 2014-06-16 | ACME     | long $200,000  | 0              | 2%                 |
        | 2014-06-20 | ACME     | long $800,000  | 0              | 2%                 |
        | 2014-06-26 | ACME     | short $350,000 | 0              | 2%                 |
      When NSCC works out the Member's CNS Specified Activity charge on 2014-06-30
      Then the Member's CNS Specified Activity charge is $22,000

    @id:XV.I.A.1.g-02
    Scenario: A day's trades net within each security, and the securities' charges are added
      4% of $300,000 in ACME and 6% of $150,000 in BOLT make $21,000. The other days cost nothing.

      Given NSCC processed these trades for the Member:
        | day        | security | value          | days to settle | standard deviation |
        | 2014-06-20 | ACME     | long $800,000  | 0              | 2%                 |
        | 2014-06-20 | ACME     | short $500,000 | 1              | 2%                 |
        | 2014-06-20 | BOLT     | short $150,000 | 0              | 3%                 |
      When NSCC works out the Member's CNS Specified Activity charge on 2014-06-30
      Then the Member's CNS Specified Activity charge is $7,000

    @id:XV.I.A.1.g-03
    Scenario Outline: Only CNS trades with less than three days to settle count
      A trade that counts costs 4% of $900,000, averaged with two days that cost nothing.

      Given NSCC processed these trades for the Member:
        | day        | system   | security | value         | days to settle | standard deviation |
        | 2014-06-20 | <system> | ACME     | long $900,000 | <days>         | 2%                 |
      When NSCC works out the Member's CNS Specified Activity charge on 2014-06-30
      Then the Member's CNS Specified Activity charge is <charge>

      Examples:
        | case          | system        | days | charge  |
        | same-day      | CNS           | 0    | $12,000 |
        | next-day      | CNS           | 1    | $12,000 |
        | two-days      | CNS           | 2    | $12,000 |
        | regular-way   | CNS           | 3    | nothing |
        | longer        | CNS           | 5    | nothing |
        | balance-order | Balance Order | 0    | nothing |

    @id:XV.I.A.1.g-04
    Scenario Outline: The window is the last 20 settlement days, without weekends or holidays
      Given there is no settlement on Monday 2014-05-26
      And NSCC processed these trades for the Member:
        | day   | security | value         | days to settle | standard deviation |
        | <day> | ACME     | long $900,000 | 0              | 2%                 |
      When NSCC works out the Member's CNS Specified Activity charge on Friday 2014-06-20
      Then the Member's CNS Specified Activity charge is <charge>

      Examples:
        | case             | day                 | charge  |
        | first-day        | Friday 2014-06-20   | $12,000 |
        | twentieth-day    | Friday 2014-05-23   | $12,000 |
        | twenty-first-day | Thursday 2014-05-22 | nothing |
        | still-to-come    | Monday 2014-06-23   | nothing |

    @id:XV.I.A.1.g-05
    Scenario Outline: A position is charged as it is for volatility
      The charge is a third of the rate on $900,000.

      Given NSCC processed these trades for the Member:
        | day        | security | class   | value          | days to settle | standard deviation |
        | 2014-06-20 | ACME     | <class> | short $900,000 | 0              | 2%                 |
      And these Clearing Fund facts:
        | <choice> | <value> |
      When NSCC works out the Member's CNS Specified Activity charge on 2014-06-30
      Then the Member's CNS Specified Activity charge is <charge>

      Examples:
        | case            | class    | choice                      | value | charge  |
        | more-deviations | ordinary | standard deviations         | 2.5   | $15,000 |
        | illiquid        | illiquid | rate on illiquid securities | 10%   | $30,000 |
        | illiquid-higher | illiquid | rate on illiquid securities | 15%   | $45,000 |
        | complex         | complex  | rate on complex securities  | 2%    | $6,000  |
        | complex-higher  | complex  | rate on complex securities  | 3%    | $9,000  |

    @id:XV.I.A.1.g-06
    Scenario Outline: The floors of the volatility charge bind here too
      Given NSCC processed these trades for the Member:
        | day        | security | class   | value          | days to settle | standard deviation |
        | 2014-06-20 | ACME     | <class> | short $900,000 | 0              | 2%                 |
      And these Clearing Fund facts:
        | <choice> | <value> |
      When NSCC works out the Member's CNS Specified Activity charge on 2014-06-30
      Then the request is refused as out of bounds

      Examples:
        | case       | class    | choice                      | value |
        | deviations | ordinary | standard deviations         | 1.99  |
        | illiquid   | illiquid | rate on illiquid securities | 9.99% |
        | complex    | complex  | rate on complex securities  | 1.99% |

    @id:XV.I.A.1.g-07 @until:2007
    Scenario: Before 2009 an index receipt creation in CNS is Specified Activity
      A third of 4% of $900,000 and of $150,000.

      Given NSCC processed these trades for the Member:
        | day        | security | value          | index receipt | days to settle | standard deviation |
        | 2014-06-20 | INDX     | long $900,000  | yes           | 1              | 2%                 |
        | 2014-06-20 | ACME     | short $150,000 | no            | 1              | 2%                 |
      When NSCC works out the Member's CNS Specified Activity charge on 2014-06-30
      Then the Member's CNS Specified Activity charge is $14,000

  @clause:XV.I.A.2.e
  Rule: Balance Order trades on a shortened cycle are charged in the same way, on their own

    @id:XV.I.A.2.e-01
    Scenario: The three highest days of Balance Order activity in the window are averaged
      The window opens on June 3. Its days cost $12,000 (4% of a net $300,000), $9,000 (10%),
      $3,000 (2%) and $2,000 (4%). The regular way trade and the CNS trade do not count.

      Given NSCC processed these trades for the Member:
        | day        | system        | security | class    | value          | days to settle | standard deviation |
        | 2014-06-02 | Balance Order | BOLT     | ordinary | long $900,000  | 0              | 2%                 |
        | 2014-06-03 | Balance Order | BOLT     | ordinary | long $700,000  | 0              | 2%                 |
        | 2014-06-03 | Balance Order | BOLT     | ordinary | short $400,000 | 1              | 2%                 |
        | 2014-06-11 | Balance Order | PINK     | illiquid | short $90,000  | 1              |                    |
        | 2014-06-17 | Balance Order | MUNI     | complex  | long $150,000  | 0              |                    |
        | 2014-06-23 | Balance Order | BOLT     | ordinary | long $50,000   | 0              | 2%                 |
        | 2014-06-24 | Balance Order | BOLT     | ordinary | long $600,000  | 3              | 2%                 |
        | 2014-06-25 | CNS           | ACME     | ordinary | long $800,000  | 0              | 2%                 |
      And these Clearing Fund facts:
        | rate on illiquid securities | 10% |
        | rate on complex securities  | 2%  |
      When NSCC works out the Member's Balance Order Specified Activity charge on 2014-06-30
      Then the Member's Balance Order Specified Activity charge is $8,000

    @id:XV.I.A.2.e-02
    Scenario: Balance Order activity may not be charged under two standard deviations
      Given NSCC processed these trades for the Member:
        | day        | system        | security | value         | days to settle | standard deviation |
        | 2014-06-20 | Balance Order | BOLT     | long $900,000 | 0              | 2%                 |
      And these Clearing Fund facts:
        | standard deviations | 1.99 |
      When NSCC works out the Member's Balance Order Specified Activity charge on 2014-06-30
      Then the request is refused as out of bounds

    @id:XV.I.A.2.e-03 @until:2007
    Scenario: Before 2009 an index receipt's component in Balance Orders is Specified Activity
      A third of 6% of $400,000 and of $250,000.

      Given NSCC processed these trades for the Member:
        | day        | system        | security | value          | index receipt | days to settle | standard deviation |
        | 2014-06-20 | Balance Order | BOLT     | short $400,000 | yes           | 1              | 3%                 |
        | 2014-06-20 | Balance Order | CORE     | long $250,000  | no            | 1              | 3%                 |
      When NSCC works out the Member's Balance Order Specified Activity charge on 2014-06-30
      Then the Member's Balance Order Specified Activity charge is $13,000

  @clause:XV.I.A.1.g.index
  Rule: From 2009 index receipt creations and redemptions, and their components, are left out

    @id:XV.I.A.1.g.index-01
    Scenario: An index receipt creation in CNS is not Specified Activity
      A third of 4% of $150,000.

      Given NSCC processed these trades for the Member:
        | day        | security | value          | index receipt | days to settle | standard deviation |
        | 2014-06-20 | INDX     | long $900,000  | yes           | 1              | 2%                 |
        | 2014-06-20 | ACME     | short $150,000 | no            | 1              | 2%                 |
      When NSCC works out the Member's CNS Specified Activity charge on 2014-06-30
      Then the Member's CNS Specified Activity charge is $2,000

    @id:XV.I.A.1.g.index-02
    Scenario: An index receipt's component in Balance Orders is not Specified Activity
      A third of 6% of $250,000.

      Given NSCC processed these trades for the Member:
        | day        | system        | security | value          | index receipt | days to settle | standard deviation |
        | 2014-06-20 | Balance Order | BOLT     | short $400,000 | yes           | 1              | 3%                 |
        | 2014-06-20 | Balance Order | CORE     | long $250,000  | no            | 1              | 3%                 |
      When NSCC works out the Member's Balance Order Specified Activity charge on 2014-06-30
      Then the Member's Balance Order Specified Activity charge is $5,000
