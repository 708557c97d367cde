"""Every answer that the lots allow."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from nscc_conformance.oracle import reference
from nscc_conformance.oracle.models.base import Answer, Request

T = TypeVar("T")
MOST_DRAWS = 48


class TooManyDraws(Exception):
    pass


class ScriptedLots:
    """Follows a script of choices, and where that ends takes the first candidate each time."""

    def __init__(self, script: Sequence[int]) -> None:
        self._script = script
        self.choices: list[tuple[int, int]] = []
        """Each choice made, and how many there were to choose from."""
        self.contests: list[Sequence[object]] = []

    def order(self, candidates: Sequence[T], occasion: str) -> Iterator[T]:
        self.contests.append(candidates)
        left = list(candidates)
        while left:
            made = len(self.choices)
            choice = self._script[made] if made < len(self._script) else 0
            self.choices.append((choice, len(left)))
            yield left.pop(choice)

    def next_script(self) -> list[int] | None:
        for place, (choice, count) in reversed(list(enumerate(self.choices))):
            if choice + 1 < count:
                return [made for made, _ in self.choices[:place]] + [choice + 1]
        return None


def every_draw(request: Request) -> Iterator[tuple[Answer, ScriptedLots]]:
    """Each lot falls on its own, so this covers any way of drawing them."""
    script: list[int] | None = []
    for _ in range(MOST_DRAWS):
        if script is None:
            return
        lots = ScriptedLots(script)
        yield reference.answer(request, lots), lots
        script = lots.next_script()
    if script is not None:
        raise TooManyDraws
