"""Many mutants, over several processes."""

import gc
import multiprocessing
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any, TypeVar

from mutation.mutants import Mutant, text_of
from mutation.program import Program
from mutation.reach import Reach
from mutation.records import CannotRun, Key, Result
from mutation.trials import KILLED, Fate, trial

T = TypeVar("T")
R = TypeVar("R")

_BATCH = 40
_REMEMBERED_KILLERS = 40
_work: Callable[[Any], Any]


def _call(item: object) -> object:
    return _work(item)


def in_parallel(work: Callable[[T], R], items: Sequence[T], jobs: int) -> Iterator[Any]:
    """Workers inherit `work` when they are forked, so it need not be pickled."""
    global _work
    _work = work
    gc.freeze()  # Else each collection in a child would copy the whole heap.
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("fork"))
    try:
        yield from pool.map(_call, items)
    finally:
        pool.shutdown(cancel_futures=True)


def key_of(mutant: Mutant) -> Key:
    return mutant.file, mutant.unit.name, mutant.change


def result_of(mutant: Mutant, fate: Fate, killer: str = "") -> Result:
    return Result(*key_of(mutant), mutant.line, fate, killer)


@dataclass
class Campaign:
    program: Program
    reach: Reach
    previous: Mapping[Key, Result]
    every_edition: bool = False
    _killers: list[int] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._numbers = {test.name: index for index, test in enumerate(self.reach.tests)}

    def check_controls(self, mutants: Sequence[Mutant]) -> None:
        """A mutant that changes nothing must survive, whichever way it is put in place."""
        for mutant in {self.reach.acts_on_import(each): each for each in mutants}.values():
            same = replace(mutant, text=text_of(mutant.unit, self.program.sources[mutant.file]))
            if (result := self._result(same)).fate in KILLED:
                cause = f"{result.fate} in {result.killer or 'import'}"
                raise CannotRun(f"{mutant.file}: the unchanged {mutant.unit.name} {cause}")

    def run(self, mutants: Sequence[Mutant], jobs: int) -> Iterator[Result]:
        """The results, in the order of the mutants."""
        files = [list(group) for _, group in groupby(mutants, lambda each: each.file)]
        batches = [each[at : at + _BATCH] for each in files for at in range(0, len(each), _BATCH)]
        for results in in_parallel(lambda batch: list(map(self._result, batch)), batches, jobs):
            yield from results

    def _result(self, mutant: Mutant) -> Result:
        tests = self.reach.tests_for(mutant, every_edition=self.every_edition)
        # The likeliest killers are this mutant's last, and those of its neighbours.
        before = self.previous.get(key_of(mutant))
        likeliest = [self._numbers.get(before.killer, -1) if before else -1, *self._killers]
        reaching = set(tests)
        order = dict.fromkeys([*(each for each in likeliest if each in reaching), *tests])
        fate, killer = trial(self.program, self.reach, mutant, list(order))
        if killer is None:
            return result_of(mutant, fate)
        self._killers = list(dict.fromkeys([killer, *self._killers]))[:_REMEMBERED_KILLERS]
        return result_of(mutant, fate, self.reach.tests[killer].name)
