"""What a `Then` step asks of the answer."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

from nscc_conformance.oracle.models.base import Answer, Model, Refusal
from nscc_conformance.steps.cells import Between

ANY_DRAW = ""


@dataclass(frozen=True)
class Mismatch:
    """A check that does not hold. `expected` and `actual` are text, a row to a line."""

    subject: str
    expected: str
    actual: str


class Check(Protocol):
    @property
    def draws(self) -> frozenset[str]:
        """The lawful outcomes of a lot that this check tells apart; empty if it allows one."""

    def compare(self, answer: Answer, draw: str) -> Mismatch | None:
        """None if the answer is right, given that the lot fell as `draw`."""


class _Certain:
    draws: frozenset[str] = frozenset()


def agrees(expected: object, actual: object) -> bool:
    return actual in expected if isinstance(expected, Between) else expected == actual


def show(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "none" if value is None else str(value)


@dataclass(frozen=True)
class Figure(_Certain):
    """One field of a calculator's answer."""

    name: str
    expected: object

    def compare(self, answer: Answer, draw: str) -> Mismatch | None:
        actual = getattr(answer, self.name)
        if agrees(self.expected, actual):
            return None
        return Mismatch(self.name.replace("_", " "), show(self.expected), show(actual))


@dataclass(frozen=True)
class Reasons(_Certain):
    """Reasons are optional, but each one given must be among those that apply."""

    applying: frozenset[str]

    def compare(self, answer: Answer, draw: str) -> Mismatch | None:
        given = set(getattr(answer, "reasons", ()))
        if given <= self.applying:
            return None
        expected = " or ".join([*sorted(self.applying), "no reason"])
        return Mismatch("reasons", expected, ", ".join(sorted(given)))


@dataclass(frozen=True)
class Refused(Reasons):
    """A calculator refuses the whole request."""

    def compare(self, answer: Answer, draw: str) -> Mismatch | None:
        if isinstance(answer, Refusal):
            return super().compare(answer, draw)
        return Mismatch("the request", "refused", "answered")


@dataclass(frozen=True)
class EventOutcome(_Certain):
    """A story's event is refused for one of the `applying` reasons, or accepted if None."""

    event: int
    applying: frozenset[str] | None

    def compare(self, answer: Answer, draw: str) -> Mismatch | None:
        refusals = [row for row in getattr(answer, "refusals", ()) if row.event == self.event]
        given = {reason for row in refusals for reason in row.reasons}
        if refusals and self.applying is not None and given <= self.applying:
            return None
        if not refusals and self.applying is None:
            return None
        actual = _outcome(given if refusals else None)
        return Mismatch(f"event {self.event}", _outcome(self.applying), actual)


def _outcome(reasons: Iterable[str] | None) -> str:
    return "accepted" if reasons is None else " ".join(["refused", *sorted(reasons)])


def totals(
    rows: Iterable[Model], keys: Sequence[str], sums: Sequence[str]
) -> dict[tuple[Any, ...], tuple[Any, ...]]:
    """The rows added up by `keys`. A line whose sums are all zero is the same as no line."""
    lines: dict[tuple[Any, ...], tuple[Any, ...]] = {}
    for row in rows:
        key = tuple(getattr(row, name) for name in keys)
        before = lines.get(key, (0,) * len(sums))
        lines[key] = tuple(old + getattr(row, name) for old, name in zip(before, sums, strict=True))
    return {key: figures for key, figures in lines.items() if not sums or any(figures)}


@dataclass(frozen=True)
class Lines:
    """Rows of the answer, in any order, added up over the columns that the table leaves out."""

    report: str
    keys: tuple[str, ...]
    sums: tuple[str, ...]
    expected: Mapping[str, Mapping[tuple[Any, ...], tuple[Any, ...]]]
    """The lines under each draw. Those under ANY_DRAW hold however the lot falls."""
    where: Mapping[str, object] = field(default_factory=dict)
    only: bool = True

    @property
    def draws(self) -> frozenset[str]:
        return frozenset(self.expected) - {ANY_DRAW}

    def compare(self, answer: Answer, draw: str) -> Mismatch | None:
        rows = [
            row
            for row in getattr(answer, self.report)
            if all(getattr(row, name) == value for name, value in self.where.items())
        ]
        actual = totals(rows, self.keys, self.sums)
        expected = {**self.expected.get(ANY_DRAW, {}), **self.expected.get(draw, {})}
        unexpected = self.only and actual.keys() - expected.keys()
        if not unexpected and all(self._holds(*line, actual) for line in expected.items()):
            return None
        subject = ", ".join([self.report.replace("_", " "), *map(show, self.where.values())])
        return Mismatch(subject, self._text(expected), self._text(actual))

    def _holds(
        self, key: tuple[Any, ...], figures: tuple[Any, ...], actual: Mapping[Any, Any]
    ) -> bool:
        if not self.sums:
            return key in actual
        return all(map(agrees, figures, actual.get(key, (0,) * len(self.sums))))

    def _text(self, lines: Mapping[tuple[Any, ...], tuple[Any, ...]]) -> str:
        if not lines:
            return "no lines"
        body = sorted(" | ".join(map(show, key + figures)) for key, figures in lines.items())
        return "\n".join([" | ".join(self.keys + self.sums).replace("_", " "), *body])
