"""Events of the ID Net service."""

from datetime import date
from typing import Literal

from nscc_conformance.oracle.models.base import ZERO, Money, Percent, Quantity
from nscc_conformance.oracle.models.eligibility import Affirmer
from nscc_conformance.oracle.models.events.base import Event


class Subscribe(Event):
    """A firm applies to be an ID Net Subscriber, or a bank elects the service."""

    member: str
    role: Literal["firm", "bank"] = "firm"
    signed: bool = True


class RestrictSubscriber(Event):
    """NSCC removes or suspends a subscriber, or limits it by barring one `security`.

    This is refused for a firm that is not a subscriber.
    """

    member: str
    ground: Literal[
        "financial-difficulty",
        "operating-difficulty",
        "non-compliance",
        "insolvency",
        "adequate-cause",
        "no-ground",
    ]
    security: str | None = None


class IdNetProfile(Event):
    """A firm's settings at the depository. Null `collateral` or `debit_cap` is no limit.

    `collateral` is the excess in its own account. A security's collateral value is its market value
    less `haircut_percent`. Dropped deliveries are tried again at once if `reintroduce`, and
    otherwise wait for the firm's authorization. That holds for the firm's own deliveries only. A
    firm with no profile has no limits, and reintroduces at once.
    """

    member: str
    collateral: Money | None = None
    debit_cap: Money | None = None
    haircut_percent: Percent = ZERO
    reintroduce: bool = True


class Affirmation(Event):
    """An institutional trade between a firm and a bank is affirmed at `at`.

    An ineligible one is not refused: it settles trade for trade at the depository, whole, from the
    deliverer's inventory once CNS has taken its share. With no `settlement_date` it is regular way.
    An eligible one enters CNS when its settlement day opens, whatever the edition's cycle.
    Outside the service, a bank's delivery reaches the firm as a bank receipt against payment.
    """

    trade: str
    firm: str
    bank: str
    deliverer: Literal["firm", "bank"]
    security: str
    quantity: Quantity
    price: Money
    trade_date: date
    settlement_date: date | None = None
    affirmed_by: Affirmer = "exempt-entity"


class IdNetInstruction(Event):
    """A party to a trade acts on it at the depository.

    The deliverer may `exempt` a pending delivery (a bank only before the night cycle) and
    `authorize` it again. A delivering firm may `cancel` it, which backs it out of CNS. A bank may
    `reclaim` a completed delivery that it received, if it holds that many shares: they go to the
    firm, which repays (under `id-net`, for a delivery made in the service). An exempted delivery
    is `awaiting-authorization`.
    """

    member: str
    trade: str
    action: Literal["exempt", "authorize", "cancel", "reclaim"]
