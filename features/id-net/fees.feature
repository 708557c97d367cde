Feature: The depository's fees on institutional trades
  Each side pays for a completed delivery, at half the usual rate inside ID Net.
  SR-NSCC-2007-14, item 3 ("Fee").
  Each trade settles on Thursday unless stated: it is made on Monday under the T+3 cycle, and on
  Tuesday under T+2. A share costs $10 unless stated.

  Background:
    Given one settlement day, Thursday 2014-06-05
    And no Member exempts anything, unless stated
    And the firms Alder and Birch and the bank Harbor use ID Net

  @clause:IDNET.fees
  Rule: A completed delivery costs each side $0.025, against $0.05 outside; a cancellation costs $0.45

    @id:IDNET.fees-01
    Scenario Outline: Each side pays $0.025 a delivery, and nothing for the legs through CNS
      Given Alder has 300 shares of ACME on deposit
      And Harbor has 900 shares of BOLT on deposit
      When on Tuesday at 2:00 PM these institutional trades, made on <trade date>, are affirmed:
        | trade | firm  | bank   | deliverer | security | shares |
        | T1    | Alder | Harbor | firm      | ACME     | 300    |
        | T2    | Alder | Harbor | bank      | BOLT     | 400    |
        | T3    | Birch | Harbor | bank      | BOLT     | 500    |
      Then the fee statement for Thursday shows only:
        | member | amount |
        | Alder  | $0.05  |
        | Birch  | $0.025 |
        | Harbor | $0.075 |

      @until:2014-acats
      Examples:
        | cycle | trade date |
        | t3    | Monday     |

      @from:2018
      Examples:
        | cycle | trade date |
        | t2    | Tuesday    |

    @id:IDNET.fees-02
    Scenario Outline: Outside the service each side pays $0.05
      Summit has not elected ID Net.
      Given Alder has 300 shares of ACME on deposit
      When on Tuesday at 2:00 PM these institutional trades in ACME, made on <trade date>, are affirmed:
        | trade | firm  | bank   | deliverer | shares |
        | T1    | Alder | Summit | firm      | 300    |
      Then the fee statement for Thursday shows only:
        | member | amount |
        | Alder  | $0.05  |
        | Summit | $0.05  |

      @until:2014-acats
      Examples:
        | cycle | trade date |
        | t3    | Monday     |

      @from:2018
      Examples:
        | cycle | trade date |
        | t2    | Tuesday    |

    @id:IDNET.fees-03
    Scenario Outline: A drop is free, and a dropped trade that then settles pays the outside rate
      When on Tuesday at 2:00 PM these institutional trades, made on <trade date>, are affirmed:
        | trade | firm  | bank   | deliverer | security | shares |
        | T1    | Alder | Harbor | firm      | ACME     | 300    |
        | T2    | Birch | Harbor | bank      | BOLT     | 400    |
      And on Thursday at 1:00 PM Harbor deposits 400 shares of BOLT
      Then the fee statement shows only:
        | member | amount |
        | Birch  | $0.05  |
        | Harbor | $0.05  |

      @until:2014-acats
      Examples:
        | cycle | trade date |
        | t3    | Monday     |

      @from:2018
      Examples:
        | cycle | trade date |
        | t2    | Tuesday    |

    @id:IDNET.fees-04
    Scenario Outline: The firm alone pays for cancelling a pending delivery
      When on Tuesday at 2:00 PM these institutional trades in ACME, made on <trade date>, are affirmed:
        | trade | firm  | bank   | deliverer | shares |
        | T1    | Alder | Harbor | firm      | 300    |
      And on Thursday at 9:00 AM Alder cancels the delivery of T1
      Then the fee statement for Thursday shows only:
        | member | amount |
        | Alder  | $0.45  |

      @until:2014-acats
      Examples:
        | cycle | trade date |
        | t3    | Monday     |

      @from:2018
      Examples:
        | cycle | trade date |
        | t2    | Tuesday    |
