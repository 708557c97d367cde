"""Events of mandatory and voluntary reorganizations, and of conversions."""

from datetime import date
from decimal import Decimal
from typing import Literal

from nscc_conformance.oracle.models.base import ZERO, Count, Money, Percent, Quantity
from nscc_conformance.oracle.models.events.base import Event


class Reorganization(Event):
    """What both kinds share. Each old share yields `cash_rate` dollars and `share_rate` shares of
    `new_security`; fractions of those are paid in cash at that security's price.

    With an `obstacle`, unless `nscc_elects` to process it anyway, the security leaves CNS when the
    next settlement day opens.
    """

    security: str
    cash_rate: Money = ZERO
    share_rate: Decimal = ZERO
    new_security: str | None = None
    obstacle: (
        Literal[
            "convertible-redemption",
            "baby-bonds",
            "depository-ineligible",
            "operational-difficulty",
        ]
        | None
    ) = None
    nscc_elects: bool = False


class MandatoryReorganization(Reorganization):
    """Positions convert when `processed_on` opens: NSCC's choice, by default `effective` and never
    before it. Trades that post later convert as they post. Warehouse obligations are adjusted only
    if `adjusts_warehouse`. A `forward-split` or a `full-call` is declared here for the warehouse's
    sake: CNS takes a call as a redemption, and a split only as a distribution.

    A warehouse obligation that is left with no shares closes, and only the difference between its
    cash and its money settles, under the service `warehouse`. An earlier `processed_on` is refused.
    A stock dividend that posts later converts like a trade.
    """

    kind: Literal[
        "merger",
        "redemption",
        "liquidation",
        "reverse-split",
        "name-change",
        "forward-split",
        "full-call",
    ]
    effective: date
    processed_on: date | None = None
    adjusts_warehouse: bool = True


class TenderOffer(Reorganization):
    """A tender or exchange offer worth `price` a share, which expires on `expires` (E).

    A security's offers take the accounts `reorganization`, `reorganization-2` and so on, in the
    order announced. NSCC has `sub_accounts` of them, by default the rule's minimum. With one offer
    too many, the security leaves CNS when the next settlement day opens. So does one with an offer
    to `consent`, in an edition that does not count it as a tender offer. Fewer `sub_accounts` than
    the minimum are refused.
    """

    offer: str
    price: Money
    expires: date
    protect_days: Count
    consent: bool = False
    sub_accounts: Count | None = None


class Protect(Event):
    """A long sets how many shares of its general account it wants protected; 0 deletes the request.

    It is taken on the timetable's day for instructions, up to the evening cycle, and changed on the
    day of the move, up to the end of the day cycle. Protected shares that settle after the move
    follow on their own settlement date.
    """

    member: str
    offer: str
    quantity: Count


class MoveBack(Event):
    """A long takes shares from the offer's sub-account back to its general account."""

    member: str
    offer: str
    quantity: Quantity


class OutsideDelivery(Event):
    """`member`, one of the two parties, reports a delivery made outside NSCC.

    Once both have reported the same, the shares leave both sub-accounts at market value. A report
    that matches none yet is not refused.
    """

    member: str
    offer: str
    deliverer: str
    receiver: str
    quantity: Quantity


class CancelOffer(Event):
    """The offer is withdrawn."""

    offer: str


class ConcludeOffer(Event):
    """NSCC unwinds the sub-account, once the protect period is over.

    Whole accepted shares get the offer's terms, and whole unaccepted shares return to the general
    account. A share that the ratio splits between the two is paid at the offer's price. A ratio
    outside 0 to 100 is refused.
    """

    offer: str
    accepted_percent: Percent = Decimal(100)


class ClaimProtection(Event):
    """After the conclusion, a long says that its liabilities exceed NSCC's protection.

    The shares then leave CNS at the offer's price, not at market value. That entry is the credit
    and the debit for the offer's terms.
    """

    member: str
    offer: str


class ConversionPrivilege(Event):
    """Each share of `security` converts into `share_rate` shares of `new_security`.

    `rate_falls` is the date of a change to a less favorable rate. If the depository offers no
    `book_entry` conversion and NSCC `removes` the security, it leaves CNS when the next day opens.
    A removal with book-entry conversion is refused.
    """

    security: str
    new_security: str
    share_rate: Decimal
    expires: date
    rate_falls: date | None = None
    book_entry: bool = True
    removes: bool = False


class Convert(Event):
    """A CNS Conversion Instruction on the general account. The entries open the next day.

    Fractions are paid at the new security's price.
    """

    member: str
    security: str
    quantity: Quantity
