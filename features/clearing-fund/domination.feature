Feature: Market Makers that dominate a security
  Where a Market Maker's unsettled positions in securities that it dominates add up to more than
  its excess net capital, NSCC may charge the excess, the whole of the positions, or a mix. The
  "weight on positions" is that choice: 0% is the excess alone, and 100% the positions alone.
  SR-NSCC-2007-14 and SR-NSCC-2009-05, Procedure XV.I.A.1.d and XV.I.A.2.c.

  @clause:XV.I.A.1.d
  Rule: Dominated CNS positions beyond excess net capital are charged

    @id:XV.I.A.1.d-01
    Scenario Outline: Longs and shorts are added, and charged only if they exceed the capital
      The positions add up to $1,100,000.

      Given the Member is, or clears for, these dominant Market Makers:
        | dominated positions              | excess net capital | weight on positions |
        | long $700,000 and short $400,000 | <capital>          | <weight>            |
      When NSCC works out the Member's CNS domination charge
      Then the Member's CNS domination charge is <charge>

      Examples:
        | case          | capital    | weight | charge     |
        | excess        | $800,000   | 0%     | $300,000   |
        | positions     | $800,000   | 100%   | $1,100,000 |
        | mix           | $800,000   | 25%    | $500,000   |
        | just-over     | $1,099,999 | 100%   | $1,100,000 |
        | equal         | $1,100,000 | 100%   | nothing    |
        | ample-capital | $1,500,000 | 0%     | nothing    |

    @id:XV.I.A.1.d-02
    Scenario: Each Market Maker is measured against its own capital
      Excesses of $300,000 and $50,000. The third one's spare capital helps neither.

      Given the Member is, or clears for, these dominant Market Makers:
        | dominated positions              | excess net capital |
        | long $700,000 and short $400,000 | $800,000           |
        | short $250,000                   | $200,000           |
        | long $100,000                    | $900,000           |
      When NSCC works out the Member's CNS domination charge
      Then the Member's CNS domination charge is $350,000

    @id:XV.I.A.1.d-03
    Scenario Outline: Shares delivered against the short stand in for the charge
      The excess is $300,000.

      Given the Member is, or clears for, these dominant Market Makers:
        | dominated positions              | excess net capital | delivered instead |
        | long $700,000 and short $400,000 | $800,000           | <delivered>       |
      When NSCC works out the Member's CNS domination charge
      Then the Member's CNS domination charge is <charge>

      Examples:
        | case          | delivered | charge   |
        | part          | $120,000  | $180,000 |
        | more-than-all | $400,000  | nothing  |

    @id:XV.I.A.1.d-04
    Scenario Outline: A mix must lie between the excess and the positions
      Given the Member is, or clears for, these dominant Market Makers:
        | dominated positions              | excess net capital | weight on positions |
        | long $700,000 and short $400,000 | $800,000           | <weight>            |
      When NSCC works out the Member's CNS domination charge
      Then the request is refused as out of bounds

      Examples:
        | case  | weight |
        | above | 101%   |
        | below | -1%    |

    @id:XV.I.A.1.d-05
    Scenario: A dominated Balance Order position adds nothing to the CNS charge
      Given the Member is, or clears for, these dominant Market Makers:
        | system        | dominated positions | excess net capital |
        | CNS           | short $250,000      | $200,000           |
        | Balance Order | long $900,000       | $600,000           |
      When NSCC works out the Member's CNS domination charge
      Then the Member's CNS domination charge is $50,000

  @clause:XV.I.A.2.c
  Rule: Dominated Balance Order positions are charged in the same way, on their own

    @id:XV.I.A.2.c-01
    Scenario Outline: Balance Order positions beyond the capital are charged apart from CNS
      The Balance Order positions add up to $900,000.

      Given the Member is, or clears for, these dominant Market Makers:
        | system        | dominated positions              | excess net capital | weight on positions | delivered instead |
        | Balance Order | long $350,000 and short $550,000 | <capital>          | <weight>            | <delivered>       |
        | CNS           | short $250,000                   | $200,000           |                     |                   |
      When NSCC works out the Member's Balance Order domination charge
      Then the Member's Balance Order domination charge is <charge>

      Examples:
        | case      | capital  | weight | delivered | charge   |
        | excess    | $600,000 | 0%     | $0        | $300,000 |
        | positions | $600,000 | 100%   | $0        | $900,000 |
        | mix       | $600,000 | 40%    | $0        | $540,000 |
        | delivered | $600,000 | 100%   | $70,000   | $830,000 |
        | equal     | $900,000 | 100%   | $0        | nothing  |
