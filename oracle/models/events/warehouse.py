"""Events of the Obligation Warehouse.

An obligation is named by `item`: either side's submission, or the trade or transfer that fed it.
One that replaces another, without netting, keeps its names and its exclusions.
"""

from datetime import date
from typing import Literal

from nscc_conformance.oracle.models.base import Money, Quantity
from nscc_conformance.oracle.models.events.base import Event


class WarehouseObligation(Event):
    """An obligation that is already compared. `amount` is the deliverer's final money."""

    item: str
    deliverer: str
    receiver: str
    security: str
    quantity: Quantity
    amount: Money
    settlement_date: date
    exclude_from_cns: bool = False


class Submission(Event):
    """`member`, the deliverer or the receiver, submits its side for comparison.

    `identifier` is the CUSIP or ISIN as typed. A null field is missing data. Sending an `item`
    again modifies it, and makes it a new submission. A match is at the deliverer's money.
    """

    item: str
    member: str
    deliverer: str | None = None
    receiver: str | None = None
    security: str
    identifier: str | None = None
    quantity: Quantity | None = None
    amount: Money | None = None
    currency: str = "USD"
    settlement_date: date | None = None
    exclude_from_cns: bool = False


class WarehouseInstruction(Event):
    """A party acts on an item. The other side may `dk` a submission, with a `reason`.

    Its submitter may `cancel` an uncompared submission; an obligation is cancelled once both
    parties have asked. Either may exclude an obligation from CNS or from RECAPS.
    """

    item: str
    member: str
    action: Literal["dk", "cancel", "exclude-from-cns", "exclude-from-recaps"]
    reason: str | None = None


class WarehouseSettlement(Event):
    """A delivery is reported: by the depository if `member` is null, else by a party.

    A party's report counts once the other has sent the same quantity and an `amount` within the
    tolerance. A report on an uncompared submission only stops it from being changed or cancelled.
    The open money falls in proportion. Inventory is not touched. A report of more than is open is
    refused.
    """

    item: str
    member: str | None = None
    quantity: Quantity
    amount: Money | None = None


class WarehouseReclaim(Event):
    """A party reclaims settled shares. The obligation reopens once the other sends the same; with
    `declines`, the other deletes the reclaim instead.

    A reclaim of more than stands settled is refused.
    """

    item: str
    member: str
    quantity: Quantity
    declines: bool = False


class Recaps(Event):
    """NSCC runs RECAPS at `at` (R), on every security but those `excluded`.

    New obligations stay out of CNS if those that they replace were kept out. NSCC reprices and nets
    all that it takes, but nets none of the four kinds that the rule names. Being kept out of CNS
    does not make an obligation one of those.
    """

    excluded: tuple[str, ...] = ()
