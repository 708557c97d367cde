"""The one report whose order the rules set."""

from dataclasses import dataclass
from datetime import date
from itertools import groupby

from nscc_conformance.oracle.models.base import Answer
from nscc_conformance.oracle.models.story import StoryAnswer, StoryRequest
from nscc_conformance.steps.case import Draft
from nscc_conformance.steps.checks import Mismatch
from nscc_conformance.steps.registry import then
from nscc_conformance.steps.story import need_report


@dataclass(frozen=True)
class SummaryOrder:
    """A Member's summary names these securities in turn. One security may take several lines."""

    member: str
    day: date
    securities: tuple[str, ...]
    draws: frozenset[str] = frozenset()

    def compare(self, answer: Answer, draw: str) -> Mismatch | None:
        assert isinstance(answer, StoryAnswer)
        rows = (r for r in answer.trade_summary if (r.member, r.date) == (self.member, self.day))
        actual = tuple(security for security, _ in groupby(row.security for row in rows))
        if actual == self.securities:
            return None
        subject = f"order of the trade summary, {self.member}, {self.day}"
        return Mismatch(subject, ", ".join(self.securities), ", ".join(actual) or "no lines")


@then("the Consolidated Trade Summary to {member} for {day} lists {names}, in that order")
def summary_order(draft: Draft, member: str, day: date, names: list[str]) -> None:
    need_report(draft, "trade_summary", day)
    draft.expect(StoryRequest, SummaryOrder(member, day, tuple(names)))
