"""The Envelope Settlement Service."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any

from nscc_conformance.oracle.models.events.cns import (
    DeliverEnvelopes,
    Enclosure,
    Envelope,
    ReturnEnvelope,
)
from nscc_conformance.steps.case import Draft, Part
from nscc_conformance.steps.cells import StepError
from nscc_conformance.steps.registry import given, when
from nscc_conformance.steps.story import happen
from nscc_conformance.steps.tables import Facts, Table, build

_LIMITS = {
    "most envelopes on a credit list": "most_envelopes",
    "one kind of item to an envelope": "no_mixing",
    "OFAC details required": "ofac_required",
}
_OUTSIDE = {
    "to": "addressee",
    "marked as a security": "says_security",
    "completes an RVP/DVP trade": "for_customer_trade",
}
_INSIDE = {"holds": "kind", "identifier": "identifier", "shares": "quantity"}


@dataclass
class Limits(Part):
    """NSCC's limits, which the protocol repeats on every credit list."""

    facts: dict[str, Any] = field(default_factory=dict)

    def finish(self, draft: Draft) -> None:
        pass


@given("NSCC has set these limits on envelopes:")
def limits(draft: Draft, table: Facts) -> None:
    draft.part(Limits).facts |= table.facts(DeliverEnvelopes, _LIMITS)


def _envelopes(table: Table) -> tuple[Envelope, ...]:
    """A row for each enclosure. A row that names no envelope adds to the one above."""
    found: list[dict[str, Any]] = []
    for row in table.rows():
        inside = {heading: row.pop(heading) for heading in _INSIDE if heading in row}
        if outside := table.read(Envelope, row, _OUTSIDE):
            found.append(outside | {"contents": ()})
        if not found:
            raise StepError("the first row must name an envelope")
        found[-1]["contents"] += (build(Enclosure, table.read(Enclosure, inside, _INSIDE)),)
    return tuple(build(Envelope, facts) for facts in found)


@when(
    "on {moment} {member} hands in envelopes, on a credit list "
    "[totalled at {total:number}][with no total]:"
)
def deliver_envelopes(
    draft: Draft, moment: datetime, member: str, table: Table, total: Decimal | None = None
) -> None:
    facts = {"member": member, "envelopes": _envelopes(table), "total": total}
    happen(draft, DeliverEnvelopes, moment, **facts | draft.part(Limits).facts)


@when("on {moment} NSCC returns envelope {envelope:name}")
def return_envelope(draft: Draft, moment: datetime, envelope: str) -> None:
    happen(draft, ReturnEnvelope, moment, envelope=envelope)
