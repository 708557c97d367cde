"""The call for a Clearing Fund deficiency, and its deadlines."""

from dataclasses import dataclass
from datetime import date, datetime

from nscc_conformance.oracle.models.base import ZERO, Answer
from nscc_conformance.oracle.models.clearing_fund import CallRequest
from nscc_conformance.steps.case import Draft
from nscc_conformance.steps.cells import NEW_YORK
from nscc_conformance.steps.checks import Figure, Mismatch, show
from nscc_conformance.steps.registry import given, then, when
from nscc_conformance.steps.tables import Table

_DEADLINES = {"cash is": "cash_due", "securities are": "securities_due"}
_DUE = "{form:" + "|".join(_DEADLINES) + "} due"


@dataclass(frozen=True)
class DueOn:
    """A deadline that falls at any time of one New York day."""

    name: str
    day: date
    draws: frozenset[str] = frozenset()

    def compare(self, answer: Answer, draw: str) -> Mismatch | None:
        due: datetime | None = getattr(answer, self.name)
        if due and due.astimezone(NEW_YORK).date() == self.day:
            return None
        return Mismatch(self.name.replace("_", " "), f"on {self.day}", show(due))


@given("the Fedwire closes on {fedwire:moment}, and the depository on {depository:moment}")
def closing_times(draft: Draft, fedwire: datetime, depository: datetime) -> None:
    draft.week = fedwire.date()
    draft.state(fedwire_closes=fedwire, depository_deadline=depository)


@when("on {moment} NSCC demands any deficiency:")
def demand(draft: Draft, moment: datetime, table: Table) -> None:
    headings = {"minutes allowed": "allowed_minutes"}
    draft.ask(CallRequest, demanded_at=moment, **table.facts(CallRequest, headings))


@then("the call is for {expected}")
def call_amount(draft: Draft, expected: object) -> None:
    draft.expect(CallRequest, Figure("amount", expected))
    if expected == ZERO:
        draft.expect(CallRequest, *(Figure(name, None) for name in _DEADLINES.values()))


@then(_DUE + " by {moment}")
def due_by(draft: Draft, form: str, moment: datetime) -> None:
    draft.expect(CallRequest, Figure(_DEADLINES[form], moment))


@then(_DUE + " some time on {day}")
def due_on(draft: Draft, form: str, day: date) -> None:
    draft.expect(CallRequest, DueOn(_DEADLINES[form], day))
