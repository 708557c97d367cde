Feature: Before Rule 18 is shown
  Rule 18 first appears in the 2014 ACATS filing. The earlier editions say nothing of a default.

  Background:
    Given one settlement day, Monday 2014-06-02
    And no Member exempts anything, unless stated
    And these opening positions in ACME:
      | member | position  |
      | Alder  | short 300 |
      | Birch  | long 300  |

  @clause:EDITION.default @reading:absent-services
  Rule: An edition without Rule 18 refuses its requests

    @id:EDITION.default-01
    Scenario Outline: The request is refused, and the Member goes on delivering
      When on Monday at 10:00 AM <request>
      Then that is refused as not offered
      When on Monday at 11:00 AM Alder deposits 200 shares of ACME
      Then the closing position list for Monday shows only:
        | member | position  |
        | Alder  | short 100 |
        | Birch  | long 100  |

      Examples:
        | case          | request                                      |
        | fail-to-pay   | Alder fails to pay                           |
        | cease-to-act  | NSCC ceases to act for Alder                 |
        | completion    | NSCC takes up Alder's RVP/DVP trades in ACME |
        | balance-order | Birch closes out balance order T1 at $12     |

    @id:EDITION.default-02
    Scenario: An RVP/DVP trade and a close-out are refused, and the positions stand
      When on Monday at 9:00 AM NSCC learns of Alder's open RVP/DVP trades in ACME:
        | trade | NSCC would | shares |
        | C1    | receive    | 200    |
      Then that is refused as not offered
      When on Monday at 2:00 PM NSCC closes out Alder at these prices:
        | security | price |
        | ACME     | $12   |
      Then that is refused as not offered
      And the closing position list for Monday shows only:
        | member | position  |
        | Alder  | short 300 |
        | Birch  | long 300  |
