"""A graded case as a line of the report."""

import re
from collections.abc import Callable

from nscc_conformance.oracle.models.base import Request
from nscc_conformance.oracle.models.events.base import Event
from nscc_conformance.oracle.models.story import StoryRequest
from nscc_conformance.reports.model import FailedCheck, Result
from nscc_conformance.reports.summary import plain
from nscc_conformance.runner import Graded
from nscc_conformance.selection import operation_name
from nscc_conformance.steps.case import Failure
from nscc_conformance.suite import Case

_MAX_LINES = 200
_MAX_LINE_LENGTH = 400


def event_name(event: Event) -> str:
    return f"{event.__struct_config__.tag} at {event.at:%a %Y-%m-%d %H:%M}"


def failed_check(
    failure: Failure, request: Request, redact: Callable[[str], str] = str
) -> FailedCheck:
    subject = failure.mismatch.subject
    if isinstance(request, StoryRequest) and (numbered := re.fullmatch(r"event (\d+)", subject)):
        subject += f" ({event_name(request.events[int(numbered[1])])})"
    return FailedCheck(
        line=failure.source.line,
        step=failure.source.text,
        subject=subject,
        expected=failure.mismatch.expected,
        actual=_shortened(redact(failure.mismatch.actual)),
    )


def _shortened(text: str) -> str:
    lines = text.split("\n")
    kept = [
        line if len(line) <= _MAX_LINE_LENGTH else f"{line[:_MAX_LINE_LENGTH]}..."
        for line in lines[:_MAX_LINES]
    ]
    if len(lines) > _MAX_LINES:
        kept.append(f"and {len(lines) - _MAX_LINES:,} more lines")
    return plain("\n".join(kept))


def result_of(
    case: Case,
    edition: str,
    graded: Graded,
    *,
    strict: bool,
    redact: Callable[[str], str],
    rerun: str,
) -> Result:
    request = case.question.request
    return Result(
        id=case.id,
        edition=edition,
        title=case.title,
        area=case.area,
        operation=operation_name(case),
        clauses=case.clauses,
        readings=case.readings,
        file=plain(case.file),
        line=case.line,
        outcome=graded.outcome,
        seconds=round(graded.seconds, 4),
        differing_reading=graded.outcome == "failed" and bool(case.readings) and not strict,
        failures=tuple(failed_check(failure, request, redact) for failure in graded.failures),
        message=plain(graded.message),
        stderr=plain(graded.stderr.replace("\r\n", "\n")),
        rerun=rerun,
    )
