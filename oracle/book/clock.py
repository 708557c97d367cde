"""Where in the processing day the book stands. CAL.processing-day."""

from collections.abc import Callable
from datetime import date, datetime
from enum import IntEnum, auto

from nscc_conformance.oracle.calendar import NEW_YORK, Calendar, new_york
from nscc_conformance.oracle.models.story import Schedule


class Step(IntEnum):
    """The steps of a settlement day, in order."""

    PREVIOUS_CLOSE = auto()
    OPENING = auto()
    MORNING = auto()
    AFTER_CYCLE = auto()
    CLOSE = auto()


class Clock:
    def __init__(self, calendar: Calendar, schedule: Schedule, day: date) -> None:
        self.calendar = calendar
        self.schedule = schedule
        self.day = day
        """The settlement day whose accounts are open."""
        self.step = Step.PREVIOUS_CLOSE
        self.now = new_york(self.previous_day, schedule.money_settles)
        self._agenda: list[tuple[Step, date, Callable[[], None]]] = []

    @property
    def previous_day(self) -> date:
        return self.calendar.add(self.day, -1)

    @property
    def today(self) -> date:
        """The business day on which an instruction counts as given."""
        return self.business_day(self.now)

    @property
    def in_day_cycle(self) -> bool:
        return self.step == Step.MORNING

    def business_day(self, moment: datetime) -> date:
        local = moment.astimezone(NEW_YORK)
        if local.time() >= self.schedule.evening_cutoff:
            return self.calendar.add(local.date(), 1)
        return self.calendar.on_or_after(local.date())

    def has_reached(self, step: Step, day: date) -> bool:
        return (self.day, self.step) >= (day, step)

    def later(self, step: Step, day: date, action: Callable[[], None]) -> None:
        """Act at the first such step on or after `day`."""
        self._agenda.append((step, day, action))

    def reach(self, step: Step) -> None:
        self.step = step
        for entry in list(self._agenda):
            if entry[0] == step and entry[1] <= self.day:
                self._agenda.remove(entry)
                entry[2]()
