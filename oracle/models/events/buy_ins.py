"""Events of buy-ins and exercise notices."""

from datetime import date, time
from typing import Literal

from nscc_conformance.oracle.models.base import Quantity
from nscc_conformance.oracle.models.events.base import Event
from nscc_conformance.oracle.models.positions import GENERAL


class BuyInNotice(Event):
    """A notice of intention to buy in. It rests on what remains of the long at the latest close.

    N is the business day of `at`. A retransmittal names the outside `initiator`. Shares fill the
    notice that expires first, and an account's notices never cover more than the long that is left.
    """

    member: str
    account: str = GENERAL
    security: str
    quantity: Quantity
    kind: Literal["original", "retransmittal"] = "original"
    initiator: str | None = None


class ExecuteBuyIn(Event):
    """The Member executes its unfilled buy-in, which ends the notice.

    The execution itself (Procedure X) is outside these filings, so no position changes.
    """

    member: str
    security: str


class EarlyExecutionTime(Event):
    """NSCC gives notice that buy-ins expiring on `day` may be executed from `time`.

    A time later than the rule's own is refused. So is a notice that comes too late.
    """

    day: date
    time: time


class ExerciseNotice(Event):
    """A Notice of Intention to Exercise, on the general account.

    N is the settlement day whose day cycle ends next. The notice may cover the long and the
    purchases that settle on N, less those that are one-day settling. Same-day purchases count as
    one-day settling, and a Member's notices for one day count together.
    """

    member: str
    security: str
    quantity: Quantity
