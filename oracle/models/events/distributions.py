"""Events of dividend accounting."""

from datetime import date
from decimal import Decimal
from typing import Literal

from nscc_conformance.oracle.models.base import ZERO, Moment, Money, Percent, Quantity
from nscc_conformance.oracle.models.events.base import Event

Form = Literal["cash", "stock"]


class Distribution(Event):
    """An issuer declares `cash_rate` dollars, or `share_rate` more shares, on each share.

    A 2-for-1 split has a `share_rate` of 1. The shares are of `new_security` if that is given.
    A `dividend` follows the record date position and posts on `payable_date`. An `optional`
    dividend pays either rate: `default_form` unless a long elects by the cut-off. A `split` or
    another `due-bill` distribution follows the close of `redemption_date` and posts on the next
    settlement day; without `interim_accounting` it follows the record date position plus the
    shares received, less those delivered, since. `interest` follows the close of the day before
    `payable_date`. Fractions are cut off for each account, and paid in cash. Prices are given as
    they stand before NSCC adjusts them for a split. A `record_date` that is no settlement day takes
    the close of the one before it, and one before the story takes the opening positions.
    """

    distribution: str
    security: str
    kind: Literal["dividend", "optional", "split", "due-bill", "interest"] = "dividend"
    cash_rate: Money = ZERO
    share_rate: Decimal = ZERO
    new_security: str | None = None
    ex_date: date | None = None
    record_date: date
    payable_date: date | None = None
    redemption_date: date | None = None
    interim_accounting: bool = True
    default_form: Form = "cash"
    depository_cutoff: Moment | None = None
    nscc_cutoff: Moment | None = None


class Election(Event):
    """A record date long takes `quantity` of its shares in `form`, replacing any earlier choice.

    Whatever the cut-off, it is refused once the dividend has posted. It counts for no more shares
    than as-of trades leave the Member long.
    """

    member: str
    distribution: str
    form: Form
    quantity: Quantity


class Withholding(Event):
    """NSCC reduces the cash paid on a `foreign` security, for longs and shorts alike.

    It is refused if `percent` is not from 0 to 100, or once the distribution has posted.
    """

    distribution: str
    percent: Percent
