"""Events of account transfers: Rule 50 and Procedure XVIII."""

from datetime import date
from typing import Literal

from nscc_conformance.oracle.models.base import ZERO, Count, Model, Money, Quantity
from nscc_conformance.oracle.models.events.base import Event


class AcatsObligation(Event):
    """An ACATS item between two Members, staged to settle on `settlement_date`.

    It joins that day's evening cycle, or the running cycle if that has passed. Under
    `2014-reorg` it posts to the general accounts, with no money, and is refused if the security is
    not in CNS. From `2014-acats` it goes the way of any staged security under Rule 50, and is
    reported under the name `transfer`. Shares enter and leave accounts under the legend `acats`,
    and a default takes them out under `reversal`.
    """

    transfer: str
    deliverer: str
    receiver: str
    security: str
    quantity: Quantity
    settlement_date: date


class ExcludeFromAcats(Event):
    """NSCC makes a security ineligible for the ACATS operation. Open items exit at once."""

    security: str


class Asset(Model):
    """An item in a customer's account. No `quantity`, or cash with no `value`, is an edit error.

    `value` is the deliverer's figure for the whole item. The story's prices are the pricing source.
    Options, government and mortgage-backed securities are deliverable at the linked clearing
    agency. For a fund, `held` is what the fund's books show, and `whole_holding` marks a full
    transfer. `special_instruction` asks for receive and deliver instructions in place of a file.
    """

    security: str
    kind: Literal[
        "security", "cash", "fund", "insurance", "option", "government", "mortgage-backed"
    ] = "security"
    quantity: Quantity | None = None
    value: Money = ZERO
    held: Count | None = None
    whole_holding: bool = False
    special_instruction: bool = False


class TransferRequest(Event):
    """`member` starts a transfer. With no `customer_account` it lacks the required data.

    The receiver starts a `full` or a `partial` one. The deliverer starts the other kinds, and sends
    the `assets` with the request. A party that is not an NSCC Member is a depository participant.
    One that is neither cannot take part, nor can a Member for which NSCC has ceased to act. The
    name `transfer` may be used again only once that transfer is deleted.
    """

    transfer: str
    member: str
    kind: Literal[
        "full", "partial", "residual-credit", "partial-account", "fail-reversal", "reclaim"
    ] = "full"
    deliverer: str
    receiver: str
    customer_account: str | None = None
    assets: tuple[Asset, ...] = ()


class TransferAssets(Event):
    """The deliverer sends the whole asset list: first, or to correct errors, or as an adjustment.

    A list with edit errors is not refused: it puts the transfer in error until it is corrected.
    The time for that runs from the first such list.
    """

    transfer: str
    member: str
    assets: tuple[Asset, ...]


class TransferRejection(Event):
    """The deliverer rejects a request, or the receiver an account or one `security` in it.

    A deliverer must give a `reason`; `correctable` says that it is of a kind that NSCC lists. A
    receiver's rejection in a full transfer needs `examiner_allows`, except to delete a fund or an
    insurance product.
    """

    transfer: str
    member: str
    reason: str | None = None
    correctable: bool = False
    security: str | None = None
    examiner_allows: bool = False


class TransferCorrection(Event):
    """A party corrects the request: its `customer_account`, or with `other_details` the rest.

    NSCC takes corrections until the transfer is accepted or deleted.
    """

    transfer: str
    member: str
    customer_account: str | None = None
    other_details: bool = False


class TransferResponse(Event):
    """The receiver accepts early, sends its instructions for funds and insurance, or does both.

    The notices of those instructions, and of standing ones, go to the receiver.
    """

    transfer: str
    member: str
    accept: bool = False
    fund_instructions: bool = False


class FundResponse(Event):
    """The fund confirms a settled transfer, which reverses its money, or rejects it.

    NSCC's time for the reversal is that same day. The instructions for a rejected fund keep the
    transfer's settlement date.
    """

    transfer: str
    security: str
    confirmed: bool
