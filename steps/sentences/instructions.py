"""What Members instruct in CNS, and the entries that NSCC makes there itself."""

from datetime import datetime

from nscc_conformance.oracle.models.events.cns import (
    DeliveryOrder,
    JournalEntry,
    MemberMerger,
    Move,
    OneDayChoice,
    PriorityRequest,
    RemoveFromCns,
)
from nscc_conformance.steps.case import Draft
from nscc_conformance.steps.registry import given, when
from nscc_conformance.steps.sentences.positions import PRIORITY_LEVELS
from nscc_conformance.steps.story import happen
from nscc_conformance.steps.tables import Table

_ACCOUNT = "[ for its {account} account]"
_ONE_DAY = "{member} {verb:instructs|overrides} the One Day Settling Exemption" + _ACCOUNT
_PRIORITY = (
    "{level:" + "|".join(PRIORITY_LEVELS) + "} priority[ in the {cycles:evening|day} cycle]"
) + _ACCOUNT


@given(_ONE_DAY)
@when("on {moment} " + _ONE_DAY)
def one_day_choice(draft: Draft, verb: str, moment: datetime | None = None, **facts: str) -> None:
    choice = "exempt" if verb == "instructs" else "deliver"
    happen(draft, OneDayChoice, moment, choice=choice, **facts)


@when(
    "on {moment} {member} sends a Delivery Order to {receiver:name} "
    "for {quantity} shares of {security}[ from its {account} account]"
)
def delivery_order(draft: Draft, moment: datetime, **facts: object) -> None:
    happen(draft, DeliveryOrder, moment, **facts)


@given("{member} has a standing request for " + _PRIORITY)
@when("on {moment} {member} requests " + _PRIORITY + "[, for {security}][ on {day} only]")
def priority(draft: Draft, level: str, moment: datetime | None = None, **facts: object) -> None:
    happen(draft, PriorityRequest, moment, level=PRIORITY_LEVELS[level], **facts)


@when(
    "on {moment} {member}[, {anticipating:having delivered in anticipation},] moves {quantity} "
    "shares of {security} from its {from_account:account} account "
    "to its {to_account:account} account"
)
def move(draft: Draft, moment: datetime, anticipating: str = "", **facts: object) -> None:
    happen(draft, Move, moment, delivered_in_anticipation=bool(anticipating), **facts)


@when("on {moment} NSCC makes these journal entries[ in {security}]:")
def journal_entries(draft: Draft, moment: datetime, table: Table, **shared: str) -> None:
    for row in table.values(JournalEntry):
        happen(draft, JournalEntry, moment, **shared | row)


@when("on {moment} NSCC learns that {member} merges into {into:name} on {effective:day}")
def member_merger(draft: Draft, moment: datetime, **facts: object) -> None:
    happen(draft, MemberMerger, moment, **facts)


@when(
    "on {moment} NSCC[, {notified:on notice from the depository},] "
    "removes {security} from CNS with effect from {effective:day}"
)
def removal(draft: Draft, moment: datetime, notified: str = "", **facts: object) -> None:
    ground = "depository-notice" if notified else "nscc-decision"
    happen(draft, RemoveFromCns, moment, ground=ground, **facts)
