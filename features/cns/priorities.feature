Feature: Asking to be served first
  A Member can raise its rank with a standing request, or for one security on one day with an
  override. A buy-in outranks both. SR-NSCC-2007-14, Procedure VII.E.1 to E.4.

  Without any request, Alder is served first in these scenarios, because its longs are older.

  Background:
    Given settlement days from Monday 2014-06-02 to Wednesday 2014-06-04
    And no Member exempts anything, unless stated
    And these opening positions:
      | member | security | position    | days open |
      | Alder  | ACME     | long 900    | 9         |
      | Birch  | ACME     | long 800    | 2         |
      | Cedar  | ACME     | short 1,700 | 9         |
      | Alder  | BOLT     | long 700    | 9         |
      | Birch  | BOLT     | long 600    | 2         |
      | Cedar  | BOLT     | short 1,300 | 9         |

  @clause:VII.E.1
  Rule: A Standing Priority Request raises an account's longs in all securities until it is changed

    @id:VII.E.1-01
    Scenario: One request serves in every security, day after day
      Given Birch has a standing request for high priority
      And Cedar has 100 shares of ACME on deposit
      When on Wednesday at 10:00 AM Cedar deposits 250 shares of BOLT
      Then the Settlement Activity Statement shows only:
        | day       | member | security | received |
        | Monday    | Birch  | ACME     | 100      |
        | Wednesday | Birch  | BOLT     | 250      |

    @id:VII.E.1-02
    Scenario Outline: A request lasts until the Member changes or cancels it
      Given Alder has a standing request for <Alder> priority
      And Birch has a standing request for high priority
      When on Monday at 10:00 AM Cedar deposits 100 shares of ACME
      And on Monday at 6:00 PM Birch requests <new> priority
      And on Tuesday at 10:00 AM Cedar deposits 250 shares of ACME
      Then the Settlement Activity Statement shows only:
        | day     | member    | received |
        | Monday  | Birch     | 100      |
        | Tuesday | <Tuesday> | 250      |

      Examples:
        | case          | Alder  | new    | Tuesday |
        | cancelled     | no     | no     | Alder   |
        | lowered-below | medium | low    | Alder   |
        | still-above   | low    | medium | Birch   |

    @id:VII.E.1-03
    Scenario: A new request for one cycle ends the old request for both
      Given Birch has a standing request for high priority
      When on Monday at 6:00 PM Birch requests high priority in the day cycle
      And on Monday at 7:00 PM Cedar deposits 100 shares of ACME
      And on Tuesday at 10:00 AM Cedar deposits 250 shares of ACME
      Then the Settlement Activity Statement for Tuesday shows only:
        | cycle   | member | received |
        | evening | Alder  | 100      |
        | day     | Birch  | 250      |

    @id:VII.E.1-04
    Scenario Outline: A request covers only the account that it names
      Given these trades in ACME, recorded in good time, settle on Monday:
        | buyer | buyer account | seller | shares |
        | Birch | omnibus       | Cedar  | 300    |
      And Birch has a standing request for high priority for its <account> account
      And Cedar has 1,000 shares of ACME on deposit
      Then the Settlement Activity Statement for Monday shows only:
        | member | account   | received |
        | Birch  | <account> | <Birch>  |
        | Alder  | general   | <Alder>  |

      Examples:
        | case        | account | Birch | Alder |
        | general     | general | 800   | 200   |
        | sub-account | omnibus | 300   | 700   |

  @clause:VII.E.4.cycles
  Rule: The evening cycle and the day cycle are ranked separately

    @id:VII.E.4.cycles-01 @clause:VII.E.1
    Scenario Outline: A standing request counts only in the cycles that it names
      Given Birch has a standing request for <request>
      And Cedar has 100 shares of ACME on deposit
      When on Monday at 10:00 AM Cedar deposits 250 shares of ACME
      Then the Settlement Activity Statement for Monday shows only:
        | cycle   | member    | received |
        | evening | <evening> | 100      |
        | day     | <day>     | 250      |

      Examples:
        | case    | request                            | evening | day   |
        | evening | high priority in the evening cycle | Birch   | Alder |
        | day     | high priority in the day cycle     | Alder   | Birch |
        | both    | high priority                      | Birch   | Birch |
        | lowest  | low priority                       | Birch   | Birch |
        | neither | no priority                        | Alder   | Alder |

  @clause:VII.E.2
  Rule: A Priority Override changes the rank of one long for one day

    @id:VII.E.2-01
    Scenario: With no standing request, an override serves in its security and on its day alone
      When on Monday at 9:00 AM Birch requests high priority, for ACME on Tuesday only
      And on Monday at 10:00 AM Cedar deposits 40 shares of ACME
      And on Tuesday at 10:00 AM Cedar deposits 100 shares of ACME
      And on Tuesday at 10:00 AM Cedar deposits 250 shares of BOLT
      And on Wednesday at 10:00 AM Cedar deposits 170 shares of ACME
      Then the Settlement Activity Statement shows only:
        | day       | security | member | received |
        | Monday    | ACME     | Alder  | 40       |
        | Tuesday   | ACME     | Birch  | 100      |
        | Tuesday   | BOLT     | Alder  | 250      |
        | Wednesday | ACME     | Alder  | 170      |

    @id:VII.E.2-02
    Scenario: An override can lower a standing request, which returns the next day
      Given Birch has a standing request for high priority
      When on Monday at 6:00 PM Birch requests no priority, for ACME on Tuesday only
      And on Tuesday at 10:00 AM Cedar deposits 100 shares of ACME
      And on Tuesday at 10:00 AM Cedar deposits 250 shares of BOLT
      And on Wednesday at 10:00 AM Cedar deposits 170 shares of ACME
      Then the Settlement Activity Statement shows only:
        | day       | security | member | received |
        | Tuesday   | ACME     | Alder  | 100      |
        | Tuesday   | BOLT     | Birch  | 250      |
        | Wednesday | ACME     | Birch  | 170      |

    @id:VII.E.2-03
    Scenario Outline: An override for one cycle leaves the other as it stood
      Given Birch has a standing request for <standing> priority
      When on Monday at 6:00 PM Birch requests <override>, for ACME on Tuesday only
      And on Monday at 7:00 PM Cedar deposits 100 shares of ACME
      And on Tuesday at 10:00 AM Cedar deposits 250 shares of ACME
      Then the Settlement Activity Statement for Tuesday shows only:
        | cycle   | member    | received |
        | evening | <evening> | 100      |
        | day     | <day>     | 250      |

      Examples:
        | case           | standing | override                           | evening | day   |
        | raises-evening | no       | high priority in the evening cycle | Birch   | Alder |
        | raises-day     | no       | high priority in the day cycle     | Alder   | Birch |
        | raises-both    | no       | high priority                      | Birch   | Birch |
        | lowers-evening | high     | no priority in the evening cycle   | Alder   | Birch |
        | lowers-day     | high     | no priority in the day cycle       | Birch   | Alder |

    @id:VII.E.2-04
    Scenario Outline: An override must name one security, and one day that is not over
      When on Monday at 6:00 PM Birch requests high priority, for <scope>
      Then that is refused as <reason>
      When on Tuesday at 10:00 AM Cedar deposits 100 shares of ACME
      Then the Settlement Activity Statement shows only:
        | member | received |
        | Alder  | 100      |

      Examples:
        | case       | scope               | reason     |
        | no-day     | ACME                | incomplete |
        | day-closed | ACME on Monday only | wrong time |

  @clause:VII.E.3
  Rule: A buy-in outranks any requested priority, for the quantity in the notice

    @id:VII.E.3-01
    Scenario Outline: The noticed shares come first, and the rest of the long waits its turn
      When on Monday at 6:00 PM Alder requests <request>
      And on Monday at 6:00 PM Birch gives notice to buy in 200 shares of ACME
      And on Tuesday at 10:00 AM Cedar deposits 500 shares of ACME
      And on Tuesday at 10:00 AM Cedar deposits 150 shares of BOLT
      Then the Settlement Activity Statement for Tuesday shows only:
        | security | member | received |
        | ACME     | Birch  | 200      |
        | ACME     | Alder  | 300      |
        | BOLT     | Alder  | 150      |

      Examples:
        | case     | request                                 |
        | standing | high priority                           |
        | override | high priority, for ACME on Tuesday only |

    @id:VII.E.3-02
    Scenario: Shares already received count against the notice
      Given Alder has a standing request for high priority
      When on Monday at 6:00 PM Birch gives notice to buy in 200 shares of ACME
      And on Monday at 7:00 PM Cedar deposits 120 shares of ACME
      And on Tuesday at 10:00 AM Cedar deposits 350 shares of ACME
      Then the Settlement Activity Statement for Tuesday shows only:
        | cycle   | member | received |
        | evening | Birch  | 120      |
        | day     | Birch  | 80       |
        | day     | Alder  | 270      |
