"""What every strategy writes with: choices, a calendar, and the steps so far."""

from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from functools import cache
from typing import Any, TypeVar

from hypothesis import strategies as st

from nscc_conformance.oracle.calendar import Calendar, new_york
from nscc_conformance.oracle.editions import edition_rules
from nscc_conformance.scenarios.generating.script import Cells, Line, words
from nscc_conformance.steps.cells import clock

T = TypeVar("T")
Expectation = Callable[[Any, Sequence[Any]], Iterable[Line]]
"""From a request and each answer that the lots allow, to Then steps."""

# Hypothesis mixes in the constants that it finds in whichever modules are loaded, and favours
# small numbers. This far from zero it does neither, so a seed gives the same cases everywhere.
_FAR = 3**37

_CLOCKS_CHANGE = ((3, 8), (11, 1))  # on the first Sunday from these dates
_FIXED_HOLIDAYS = ((1, 1), (7, 4), (11, 11), (12, 25))
_LANDMARKS = (*_CLOCKS_CHANGE, *_FIXED_HOLIDAYS, (2, 28))


@cache
def _one_of(count: int) -> st.SearchStrategy[int]:
    return st.integers(_FAR, _FAR + count - 1)


class Writer:
    def __init__(self, draw: st.DrawFn, edition: str, clauses: Container[str]) -> None:
        self.edition = edition
        self.rules = edition_rules(edition)
        self.calendar = Calendar(())
        self.first_day: date | None = None
        self.expectations: list[Expectation] = []
        self._draw = draw
        self._clauses = clauses
        self._setting: list[Line] = []
        self._events: list[tuple[datetime, Line]] = []

    def pick(self, *options: T) -> T:
        return options[self._draw(_one_of(len(options))) - _FAR]

    def number(self, least: int, most: int, step: int = 1) -> int:
        return least + step * (self._draw(_one_of((most - least) // step + 1)) - _FAR)

    def chance(self, percent: int) -> bool:
        return self.number(0, 99) >= 100 - percent

    def some(self, most: int, least: int = 0) -> range:
        return range(self.number(least, most))

    def distinct(self, options: Iterable[T], count: int) -> list[T]:
        left = list(options)
        return [left.pop(self.number(0, len(left) - 1)) for _ in range(count)]

    def dollars(self, least: int, most: int, step: int = 1) -> Decimal:
        return Decimal(self.number(least, most, step))

    def cents(self, least: int, most: int, step: int = 1) -> Decimal:
        return self.dollars(least, most, step).scaleb(-2)

    def near(self, threshold: Decimal) -> Decimal:
        return threshold + self.cents(-1, 1)

    def has(self, *clauses: str) -> bool:
        """True if the edition has these clauses, and they are in scope."""
        return all(clause in self._clauses for clause in clauses)

    def tries(self, clause: str, percent: int = 50) -> bool:
        return self.has(clause) and self.chance(percent)

    def pick_first_day(self) -> date:
        """A weekday just before a landmark."""
        month, day = self.pick(*_LANDMARKS)
        landmark = date(self.number(2008, 2020), month, day)
        if (month, day) in _CLOCKS_CHANGE:
            landmark += timedelta(days=6 - landmark.weekday())
        self.first_day = self.calendar.on_or_after(landmark - timedelta(days=self.number(0, 6)))
        return self.first_day

    def start_calendar(self, span: int = 10) -> None:
        """Pick the first day, and state some holidays from just before it to `span` days on."""
        start = self.pick_first_day()
        around = list(self.calendar.between(start - timedelta(4), start + timedelta(span)))
        holidays = {each for each in around if (each.month, each.day) in _FIXED_HOLIDAYS}
        holidays.update(self.pick(*around) for _ in self.some(2))
        self.calendar = Calendar(holidays)
        self.first_day = self.calendar.on_or_after(start)
        if holidays:
            self.given(f"there is no settlement on {words(sorted(holidays))}", fixed=True)

    def day(self, count: int) -> date:
        """The settlement day that many after the first."""
        assert self.first_day
        return self.calendar.add(self.first_day, count)

    def at(self, count: int, *times: str) -> datetime:
        """One of these New York times on that day, now and then given in UTC."""
        moment = new_york(self.day(count), clock(self.pick(*times)))
        return moment.astimezone(UTC) if self.chance(10) else moment

    def given(self, text: str, table: Cells | None = None, fixed: bool = False) -> None:
        self._setting.append(Line("given", text, table, fixed))

    def ask(self, text: str, table: Cells | None = None, fixed: bool = True) -> None:
        """The When step of a calculator."""
        self._setting.append(Line("when", text, table, fixed))

    def when(
        self, moment: datetime, text: str, table: Cells | None = None, fixed: bool = False
    ) -> None:
        """An event of a story. A step that the rules may refuse must hold only one."""
        self._events.append((moment, Line("when", f"on {words(moment)} {text}", table, fixed)))

    def expect(self, *expectations: Expectation) -> None:
        self.expectations += expectations

    def lines(self) -> Iterator[Line]:
        yield from self._setting
        yield from (line for _, line in sorted(self._events, key=lambda each: each[0]))


@dataclass(frozen=True)
class Topic:
    """One kind of generated case. It needs all of its `clauses` in the edition and in scope."""

    title: str
    operation: str
    clauses: tuple[str, ...]
    write: Callable[[Writer], None]


TOPICS: list[Topic] = []


def topic(title: str, clauses: str, operation: str = "story") -> Callable[[T], T]:
    def register(write: Any) -> Any:
        TOPICS.append(Topic(title, operation, tuple(clauses.split()), write))
        return write

    return register
