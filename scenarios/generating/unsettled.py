"""Turns that a story can take by itself, after which no one answer is the lawful one."""

from collections import Counter
from collections.abc import Sequence

from nscc_conformance.oracle.book.accounts import Account
from nscc_conformance.oracle.models.events.default import CloseOut
from nscc_conformance.oracle.models.story import StoryAnswer, StoryRequest


def why_unsettled(
    story: StoryRequest, answer: StoryAnswer, contests: Sequence[Sequence[object]]
) -> str | None:
    for candidates in contests:
        members = [each.member for each in candidates if isinstance(each, Account)]
        if len(set(members)) < len(members):
            return "one Member's accounts compete, and it may share between them as it likes"
    if _nscc_keeps_shares(answer) and not any(isinstance(e, CloseOut) for e in story.events):
        return "NSCC takes shares that no Member may receive"
    return None


def _nscc_keeps_shares(answer: StoryAnswer) -> bool:
    kept = Counter[object]()
    for line in answer.settlement_activity:
        kept[line.date, line.security] += line.delivered - line.received
    return any(kept.values())
