"""What the steps of a story share: its clock, its events, and the facts filled in at the end."""

from calendar import SATURDAY
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

import msgspec

from nscc_conformance.oracle.models.base import Model
from nscc_conformance.oracle.models.events.base import Event
from nscc_conformance.oracle.models.events.cns import Exemptions
from nscc_conformance.oracle.models.events.id_net import Affirmation
from nscc_conformance.oracle.models.securities import Security
from nscc_conformance.oracle.models.story import Price, StoryRequest
from nscc_conformance.steps import tables
from nscc_conformance.steps.case import Draft, Part, Source
from nscc_conformance.steps.cells import NEW_YORK, StepError
from nscc_conformance.steps.checks import EventOutcome

DEFAULT_PRICE = Decimal(10)
_SCENE_SET = timedelta(weeks=4)
_MEMBER_FIELDS = {"member", "buyer", "seller", "deliverer", "firm", "into", "contra"}
_SECURITY_FIELDS = {"security", "new_security"}


@dataclass
class Story(Part):
    events: list[tuple[Source, Event]] = field(default_factory=list)
    refused: set[int] = field(default_factory=set)
    securities: dict[str, Security] = field(default_factory=dict)
    """The facts about each security as the latest step left them."""
    unpriced: set[str] = field(default_factory=set)
    nobody_exempts: Source | None = None

    def finish(self, draft: Draft) -> None:
        records = [*(event for _, event in self.events), *draft.facts.get("positions", ())]
        if self.nobody_exempts:
            # Earliest of all, so that a Member's own instructions replace these.
            at = min([scene(draft), *(event.at for _, event in self.events)]) - timedelta(hours=1)
            for member in dict.fromkeys(_named(records, _MEMBER_FIELDS)):
                self.events.append((self.nobody_exempts, Exemptions(at=at, member=member)))
        priced = self.unpriced | {price.security for price in draft.facts.get("prices", ())}
        for security in dict.fromkeys(_named(records, _SECURITY_FIELDS)):
            if security not in priced:
                draft.add(
                    "prices", Price(date=first_day(draft), security=security, price=DEFAULT_PRICE)
                )
        for index, (source, event) in enumerate(self.events):
            draft.add("events", event)
            if index not in self.refused:
                draft.checks.append((source, EventOutcome(index, None)))


def _named(value: object, fields: set[str]) -> Iterator[str]:
    if isinstance(value, list | tuple):
        for item in value:
            yield from _named(item, fields)
    elif isinstance(value, Model):
        for name, item in msgspec.structs.asdict(value).items():
            if isinstance(value, Affirmation) and name == "deliverer":
                continue  # a role, firm or bank, and no Member's name
            if name in fields and isinstance(item, str):
                yield item
            else:
                yield from _named(item, fields)


def first_day(draft: Draft) -> date:
    if "first_day" not in draft.facts:
        raise StepError('a story starts with "Given settlement days from ... to ..."')
    day: date = draft.facts["first_day"]
    return day


def story_days(draft: Draft) -> list[date]:
    """The story's settlement days, given the holidays stated so far."""
    first = first_day(draft)
    days = (first + timedelta(days=n) for n in range((draft.facts["last_day"] - first).days + 1))
    holidays = draft.facts.get("holidays", ())
    return [day for day in days if day.weekday() < SATURDAY and day not in holidays]


def scene(draft: Draft) -> datetime:
    """When the things that a `Given` step states took place: well before the story."""
    return datetime.combine(first_day(draft) - _SCENE_SET, time(12), NEW_YORK)


def happen(draft: Draft, event: type[Event], at: datetime | None = None, /, **facts: Any) -> None:
    """Add an event to the story: at `at`, or with none as part of the scene."""
    start = scene(draft)
    story = draft.part(Story)
    story.events.append((draft.source, tables.build(event, {"at": at or start, **facts})))


def expect_refusal(draft: Draft, reasons: frozenset[str]) -> None:
    """The latest event is refused. Every event not named so must be accepted."""
    story = draft.part(Story)
    latest = len(story.events) - 1
    if latest < 0 or latest in story.refused:
        raise StepError("no event stands before this step")
    story.refused.add(latest)
    draft.expect(StoryRequest, EventOutcome(latest, reasons))


def need_report(draft: Draft, report: str, day: date | None = None) -> None:
    """Ask for a report, for a day on which the story could have something to show."""
    earliest = first_day(draft)
    if report not in {"positions", "inventory", "settlement_activity", "settlement_statement"}:
        earliest = scene(draft).date()
    if day and not earliest <= day <= draft.facts["last_day"]:
        raise StepError(f"{day} is outside the story")
    if report not in draft.facts.get("reports", ()):
        draft.add("reports", report)
