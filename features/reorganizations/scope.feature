Feature: Which reorganizations CNS processes, and when Members hear of them
  CNS keeps a security through most reorganizations. Where it cannot, the security leaves CNS and
  the open positions become receive and deliver instructions. E is the effective date of a
  mandatory reorganization, or the expiry date of an offer. SR-NSCC-2007-14, Procedure VII.H.4;
  the 2014 reorganization filing adds offers to consent.

  Background:
    Given settlement days from Monday 2014-06-02 to Wednesday 2014-06-11
    And these opening positions in ACME:
      | member | position  |
      | Alder  | long 300  |
      | Birch  | short 300 |

  @clause:VII.H.4.scope
  Rule: Three kinds of event, and operational difficulty, take a security out of CNS unless NSCC elects otherwise

    @id:VII.H.4.scope-01
    Scenario Outline: A <event> leaves CNS on the ground "<obstacle>"
      The instructions are at the market price of $10, not the $12 of the terms.
      When on Monday at 2:00 PM NSCC learns that ACME is subject to this <event>:
        | effective      | Friday     |
        | cash per share | $12        |
        | obstacle       | <obstacle> |
      Then the list of receive and deliver instructions shows only:
        | day     | deliverer | receiver | security | shares | money  |
        | Tuesday | Birch     | Alder    | ACME     | 300    | $3,000 |
      And the closing position list for Tuesday is empty
      And the Settlement Statement for Friday is empty

      Examples:
        | case        | event         | obstacle               |
        | convertible | redemption    | convertible redemption |
        | baby-bonds  | merger        | baby bonds             |
        | ineligible  | reverse split | depository ineligible  |
        | difficulty  | liquidation   | operational difficulty |

    @id:VII.H.4.scope-02
    Scenario Outline: NSCC elects to process a redemption despite the ground "<obstacle>"
      When on Monday at 2:00 PM NSCC learns that ACME is subject to this redemption:
        | effective                 | Friday     |
        | cash per share            | $12        |
        | obstacle                  | <obstacle> |
        | NSCC elects to process it | yes        |
      Then the list of receive and deliver instructions is empty
      And the Miscellaneous Activity Report to Alder shows only:
        | day    | legend     | shares | money           |
        | Friday | redemption | -300   | collects $3,600 |

      Examples:
        | case        | obstacle               |
        | convertible | convertible redemption |
        | baby-bonds  | baby bonds             |
        | ineligible  | depository ineligible  |

    @id:VII.H.4.scope-03
    Scenario: An offer that NSCC cannot process takes the security out, and gives no protection
      When on Monday at 2:00 PM NSCC learns that ACME is subject to this tender offer:
        | offer price    | $12                    |
        | cash per share | $12                    |
        | expires        | Tuesday                |
        | protect days   | 3                      |
        | obstacle       | operational difficulty |
      And on Thursday at 2:00 PM Alder asks to protect 300 shares under the ACME offer
      Then that is refused as not eligible, not open or too much
      And the list of receive and deliver instructions shows only:
        | day     | deliverer | receiver | shares | money  |
        | Tuesday | Birch     | Alder    | 300    | $3,000 |
      When on next Monday at 10:00 AM NSCC concludes the ACME offer
      Then that is refused as not open or not eligible

    @id:VII.H.4.scope-04
    Scenario: An offer with no obstacle leaves the security in CNS
      When on Monday at 2:00 PM NSCC learns that ACME is subject to this tender offer:
        | offer price    | $12     |
        | cash per share | $12     |
        | expires        | Tuesday |
        | protect days   | 3       |
      Then the list of receive and deliver instructions is empty
      And the closing position list for next Wednesday shows only:
        | member | account | position  |
        | Alder  | general | long 300  |
        | Birch  | general | short 300 |

    @id:VII.H.4.scope-05 @until:2009 @reading:consent-before-2014
    Scenario: Before 2014 an offer to consent takes the security out of CNS
      When on Monday at 2:00 PM NSCC learns that ACME is subject to this tender offer:
        | offer price      | $12     |
        | cash per share   | $12     |
        | expires          | Tuesday |
        | protect days     | 3       |
        | offer to consent | yes     |
      Then the list of receive and deliver instructions shows only:
        | day     | deliverer | receiver | shares |
        | Tuesday | Birch     | Alder    | 300    |

    @id:VII.H.4.scope-06 @from:2018
    Scenario Outline: Only the loss of depository eligibility keeps a later Special Trade off the depository's file
      Given these parties:
        | party | depository instruction |
        | Cedar | yes                    |
      When on Monday at 2:00 PM NSCC learns that ACME is subject to this merger:
        | effective      | next Monday |
        | cash per share | $12         |
        | obstacle       | <obstacle>  |
      And on Wednesday at 10:00 AM NSCC records in ACME:
        | buyer   | seller | shares | special |
        | Dogwood | Cedar  | 80     | yes     |
      Then the list of receive and deliver instructions for Wednesday shows only:
        | deliverer | shares | on file   |
        | Cedar     | 80     | <on file> |

      Examples:
        | case       | obstacle              | on file |
        | ineligible | depository ineligible | no      |
        | baby-bonds | baby bonds            | yes     |

  @clause:VII.H.4.consent
  Rule: An offer that comes with an offer to consent is a tender offer

    @id:VII.H.4.consent-01
    Scenario: A long is protected under an offer to consent
      Given ACME is subject to this tender offer:
        | offer price      | $12    |
        | cash per share   | $12    |
        | expires          | Monday |
        | protect days     | 3      |
        | offer to consent | yes    |
      When on Wednesday at 2:00 PM Alder asks to protect 200 shares under the ACME offer
      Then the closing position list for Thursday shows only:
        | member | account        | position  |
        | Alder  | general        | long 100  |
        | Alder  | reorganization | long 200  |
        | Birch  | general        | short 100 |
        | Birch  | reorganization | short 200 |

  @clause:VII.H.4.notice
  Rule: Members are told daily from E-2 of a mandatory event, and from E-4 of an offer

    @id:VII.H.4.notice-01
    Scenario: A merger effective on Thursday is announced from Tuesday
      Given ACME is subject to this merger:
        | effective      | Thursday |
        | cash per share | $12      |
      Then the list of notices of kind reorganization shows only:
        | day       | member | subject |
        | Tuesday   | all    | ACME    |
        | Wednesday | all    | ACME    |
        | Thursday  | all    | ACME    |

    @id:VII.H.4.notice-02
    Scenario: The four days before an offer expires are business days
      Given there is no settlement on Friday
      And ACME is subject to this tender offer:
        | offer price    | $12          |
        | cash per share | $12          |
        | expires        | next Tuesday |
        | protect days   | 3            |
      Then the list of notices of kind reorganization shows only:
        | day          | member | subject |
        | Tuesday      | all    | ACME    |
        | Wednesday    | all    | ACME    |
        | Thursday     | all    | ACME    |
        | next Monday  | all    | ACME    |
        | next Tuesday | all    | ACME    |

    @id:VII.H.4.notice-03
    Scenario: Late news is passed on by the next morning
      When on Wednesday at 6:00 PM NSCC learns that ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Friday |
        | protect days   | 3      |
      Then the list of notices of kind reorganization for Tuesday is empty
      And the list of notices of kind reorganization includes:
        | day      | subject |
        | Thursday | ACME    |
        | Friday   | ACME    |

    @id:VII.H.4.notice-04
    Scenario: The daily notice is not repeated after E
      Given ACME is subject to this tender offer:
        | offer price    | $12         |
        | cash per share | $12         |
        | expires        | last Friday |
        | protect days   | 3           |
      Then the list of notices of kind reorganization for Monday is empty

    @id:VII.H.4.notice-05
    Scenario: The daily notice stops when the offer is cancelled
      Given ACME is subject to this tender offer:
        | offer price    | $12    |
        | cash per share | $12    |
        | expires        | Friday |
        | protect days   | 3      |
      When on Tuesday at 2:00 PM the ACME offer is cancelled
      Then the list of notices of kind reorganization for Thursday is empty
