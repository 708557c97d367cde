"""Settlement days and New York time. CAL.days."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from nscc_conformance.oracle.models.calendar import SettlementDateAnswer, SettlementDateRequest
from nscc_conformance.oracle.parameters import Rules

NEW_YORK = ZoneInfo("America/New_York")
_SATURDAY = 5
_DAY = timedelta(days=1)


class Calendar:
    def __init__(self, holidays: Iterable[date]) -> None:
        self._holidays = frozenset(holidays)

    def settles(self, day: date) -> bool:
        return day.weekday() < _SATURDAY and day not in self._holidays

    def add(self, day: date, count: int) -> date:
        """The day that is `count` settlement days later, or earlier if negative."""
        step = _DAY if count > 0 else -_DAY
        for _ in range(abs(count)):
            day += step
            while not self.settles(day):
                day += step
        return day

    def on_or_after(self, day: date) -> date:
        return day if self.settles(day) else self.add(day, 1)

    def on_or_before(self, day: date) -> date:
        return day if self.settles(day) else self.add(day, -1)

    def between(self, first: date, last: date) -> Iterator[date]:
        """The settlement days from `first` to `last`, both included."""
        day = self.on_or_after(first)
        while day <= last:
            yield day
            day = self.add(day, 1)


def new_york(day: date, clock: time) -> datetime:
    return datetime.combine(day, clock, NEW_YORK)


def regular_way(rules: Rules, calendar: Calendar, trade_date: date) -> date:
    """CAL.cycle."""
    return calendar.add(trade_date, rules.recording.cycle_days)


def settlement_date(request: SettlementDateRequest, rules: Rules) -> SettlementDateAnswer:
    day = regular_way(rules, Calendar(request.holidays), request.trade_date)
    return SettlementDateAnswer(settlement_date=day, clauses={"settlement_date": "CAL.cycle"})
