Feature: The end of a tender offer
  NSCC unwinds the sub-account by giving the longs the offer's terms at the shorts' expense. Each
  offer here expires on Monday (E) with a protect period of three days, and ACME stands at $10.
  SR-NSCC-2007-14, Procedure VII.H.4(b).

  Background:
    Given settlement days from Monday 2014-06-02 to Wednesday 2014-06-11
    And these opening positions in ACME:
      | member | position  |
      | Alder  | long 500  |
      | Birch  | short 500 |

  @clause:VII.H.4.b.conclusion
  Rule: Longs are credited the offer's terms, shorts are debited them, and the marks go back

    @id:VII.H.4.b.conclusion-01
    Scenario: A cash offer is paid out
      Birch has already paid the $2 a share as a mark, so it pays nothing more.
      Given ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer
      Then the Miscellaneous Activity Report for next Monday shows only:
        | member | legend       | shares | money           |
        | Alder  | tender offer | -300   | collects $3,600 |
        | Birch  | tender offer | 300    | pays $3,600     |
        | Birch  | tender mark  |        | collects $600   |
      And the Settlement Statement shows only:
        | day         | member | money         |
        | Friday      | Birch  | pays $600     |
        | next Monday | Alder  | collects $600 |
      And the closing position list for next Monday shows only:
        | member | account | position  |
        | Alder  | general | long 200  |
        | Birch  | general | short 200 |
      And the list of funds that NSCC retains for next Monday is empty

    @id:VII.H.4.b.conclusion-02
    Scenario: An exchange offer opens positions in the general account
      305 shares yield 152.5 BOLT and $915. Half a share of BOLT is $9.
      Given BOLT is priced at $18
      And ACME is subject to this tender offer:
        | offer price          | $12    |
        | cash per share       | $3     |
        | new security         | BOLT   |
        | new shares per share | 0.5    |
        | expires              | Monday |
        | protect days         | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 305 shares under the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer
      Then the closing position list for next Monday shows only:
        | member | account | security | position  |
        | Alder  | general | ACME     | long 195  |
        | Alder  | general | BOLT     | long 152  |
        | Birch  | general | ACME     | short 195 |
        | Birch  | general | BOLT     | short 152 |
      And the Miscellaneous Activity Report to Alder for next Monday shows only:
        | money         |
        | collects $924 |

    @id:VII.H.4.b.conclusion-03
    Scenario: An offer is concluded once, and only after the protect period
      Given ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on Thursday at 10:00 AM NSCC concludes the ACME offer
      Then that is refused as wrong time
      When on Friday at 10:00 AM NSCC concludes the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer
      Then that is refused as not open
      When on next Tuesday at 10:00 AM the ACME offer is cancelled
      Then that is refused as not open
      And the Settlement Statement shows only:
        | day    | member | money         |
        | Friday | Alder  | collects $600 |
        | Friday | Birch  | pays $600     |

  @clause:VII.H.4.b.pro-rata
  Rule: A partial acceptance is passed on pro rata, with fractions paid at the offer price

    @id:VII.H.4.b.pro-rata-01
    Scenario Outline: With <ratio> accepted, <returned> of 305 protected shares return to the general account
      Alder's other 195 shares never left it. Each share that does not return is paid $12.
      Given ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 305 shares under the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer, with <ratio> accepted
      Then the closing position list for next Monday shows only:
        | member | account | position     |
        | Alder  | general | long <open>  |
        | Birch  | general | short <open> |
      And the Miscellaneous Activity Report to Alder for next Monday shows only:
        | money           |
        | collects <paid> |
      And the Miscellaneous Activity Report in ACME for next Monday includes:
        | member | legend       | money           |
        | Alder  | tender offer | collects <paid> |
        | Birch  | tender offer | pays <paid>     |
      And the list of funds that NSCC retains for next Monday is empty

      Examples:
        | case         | ratio | returned | open | paid   |
        | whole-shares | 60%   | 122      | 317  | $2,196 |
        | split-share  | 62%   | 115      | 310  | $2,280 |
        | none         | 0%    | 305      | 500  | $0     |

    @id:VII.H.4.b.pro-rata-02
    Scenario: In an exchange offer the split share is paid in cash
      75% of 305 is 228.75: 228 shares become 456 BOLT, 76 return, and one is paid $12.
      Given BOLT is priced at $5.50
      And ACME is subject to this tender offer:
        | offer price          | $12    |
        | new security         | BOLT   |
        | new shares per share | 2      |
        | expires              | Monday |
        | protect days         | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 305 shares under the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer, with 75% accepted
      Then the closing position list to Alder for next Monday shows only:
        | account | security | position |
        | general | ACME     | long 271 |
        | general | BOLT     | long 456 |
      And the Miscellaneous Activity Report to Alder for next Monday shows only:
        | money        |
        | collects $12 |

    @id:VII.H.4.b.pro-rata-03
    Scenario: A single share that is accepted in part is paid in cash
      Given ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 1 share under the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer, with 60% accepted
      Then the Miscellaneous Activity Report to Alder for next Monday shows only:
        | shares | money        |
        | -1     | collects $12 |

    @id:VII.H.4.b.pro-rata-04
    Scenario Outline: No offer is accepted at <ratio>
      Given ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      When on next Monday at 10:00 AM NSCC concludes the ACME offer, with <ratio> accepted
      Then that is refused as out of bounds or too much

      Examples:
        | case       | ratio |
        | above-all  | 101%  |
        | below-none | -1%   |

  @clause:VII.H.4.b.protection
  Rule: NSCC covers only the price difference on accepted shares; a long that claims more is put back with its shorts

    @id:VII.H.4.b.protection-01
    Scenario: The long gains the difference on the accepted shares, and no more
      60% of 300 shares, at $12 less $10, is $360.
      Given ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer, with 60% accepted
      Then the Settlement Statement to Alder shows only:
        | day         | money         |
        | next Monday | collects $360 |

    @id:VII.H.4.b.protection-02
    Scenario: A claim turns the accepted shares into instructions at the offer price
      Given ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer, with 60% accepted
      And on next Tuesday at 10:00 AM Alder claims liabilities beyond NSCC's protection under the ACME offer
      Then the list of receive and deliver instructions shows only:
        | day          | deliverer | receiver | security | shares | money  | kind          |
        | next Tuesday | Birch     | Alder    | ACME     | 180    | $2,160 | balance order |
      And the closing position list for next Tuesday shows only:
        | member | account | position  |
        | Alder  | general | long 320  |
        | Birch  | general | short 320 |

    @id:VII.H.4.b.protection-03
    Scenario: A claim takes back the new securities, and the terms are settled in money
      The 600 BOLT were worth $3,600, as are the terms, so neither side gains or loses that day.
      Given BOLT is priced at $6
      And ACME is subject to this tender offer:
        | offer price          | $12    |
        | new security         | BOLT   |
        | new shares per share | 2      |
        | expires              | Monday |
        | protect days         | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer
      And on next Tuesday at 10:00 AM Alder claims liabilities beyond NSCC's protection under the ACME offer
      Then the closing position list in BOLT for next Tuesday is empty
      And the Miscellaneous Activity Report for next Tuesday shows only:
        | member | shares | money           | legend       |
        | Alder  | -600   | collects $3,600 | tender offer |
        | Birch  | 600    | pays $3,600     | tender offer |
      And the Settlement Statement for next Tuesday is empty

    @id:VII.H.4.b.protection-04
    Scenario: Only the claimant is put back, with one or more shorts chosen by lot
      Given ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      And these opening positions in ACME:
        | member  | position  |
        | Cedar   | long 140  |
        | Dogwood | short 140 |
      When on Wednesday at 2:00 PM Alder asks to protect 500 shares under the ACME offer
      And on Wednesday at 2:00 PM Cedar asks to protect 140 shares under the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer
      And on next Tuesday at 10:00 AM Cedar claims liabilities beyond NSCC's protection under the ACME offer
      Then the list of receive and deliver instructions shows only:
        | receiver | shares | money  |
        | Cedar    | 140    | $1,680 |
      And the list of receive and deliver instructions shows only:
        | deliverer | shares   |
        | Birch     | 0 to 140 |
        | Dogwood   | 0 to 140 |
      And the Settlement Statement for next Tuesday is empty

    @id:VII.H.4.b.protection-05
    Scenario: A claim is for a protected long, once, after the conclusion
      Given ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      When on Wednesday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      And on Friday at 10:00 AM Alder claims liabilities beyond NSCC's protection under the ACME offer
      Then that is refused as wrong time or not open
      When on next Monday at 10:00 AM NSCC concludes the ACME offer
      And on next Tuesday at 10:00 AM Birch claims liabilities beyond NSCC's protection under the ACME offer
      Then that is refused as not authorized, not eligible or not open
      When on next Tuesday at 10:30 AM Cedar claims liabilities beyond NSCC's protection under the ACME offer
      Then that is refused as not authorized, not eligible or not open
      When on next Tuesday at 11:00 AM Alder claims liabilities beyond NSCC's protection under the ACME offer
      And on next Wednesday at 10:00 AM Alder claims liabilities beyond NSCC's protection under the ACME offer
      Then that is refused as not open, not eligible, not authorized or too much
      And the list of receive and deliver instructions shows only:
        | deliverer | receiver | shares | money  |
        | Birch     | Alder    | 300    | $3,600 |

    @id:VII.H.4.b.protection-06
    Scenario: Two longs in a municipal bond claim in turn, and use up the short between them
      Given these securities:
        | security | kind           |
        | ACME     | municipal bond |
      And ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Monday |
        | protect days   | 3      |
      And these opening positions in ACME:
        | member  | position  | days open |
        | Cedar   | long 200  | 1         |
        | Dogwood | short 200 | 9         |
      When on Wednesday at 2:00 PM Alder asks to protect 140 shares under the ACME offer
      And on Wednesday at 2:00 PM Cedar asks to protect 1 share under the ACME offer
      And on next Monday at 10:00 AM NSCC concludes the ACME offer
      And on next Tuesday at 10:00 AM Cedar claims liabilities beyond NSCC's protection under the ACME offer
      And on next Tuesday at 11:00 AM Alder claims liabilities beyond NSCC's protection under the ACME offer
      Then the list of receive and deliver instructions shows only:
        | kind      | deliverer | receiver | shares | money  |
        | municipal | Dogwood   | Cedar    | 1      | $12    |
        | municipal | Dogwood   | Alder    | 140    | $1,680 |
