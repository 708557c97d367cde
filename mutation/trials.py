"""One mutant against its tests, in a process of its own."""

import mmap
import os
import resource
import signal
import traceback
from collections.abc import Sequence
from typing import Literal, NoReturn

from mutation.mutants import Mutant
from mutation.program import Program
from mutation.reach import Reach

Fate = Literal["failed", "raised", "timed out", "survived", "not reached", "explanation"]
KILLED: tuple[Fate, ...] = ("failed", "raised", "timed out")

_EXITS: dict[int, Fate] = {10: "survived", 11: "failed", 12: "raised", -signal.SIGPROF: "timed out"}
_STATUS = {fate: status for status, fate in _EXITS.items()}
_MEMORY = 2 << 30
# Limits are in processor time, so that a busy machine kills no mutant.
_IMPORT_SECONDS = 5.0
_SPARE_SECONDS = 0.5
_SLOWDOWN = 20


def trial(
    program: Program, reach: Reach, mutant: Mutant, tests: Sequence[int]
) -> tuple[Fate, int | None]:
    """The mutant's fate, and the test that killed it if one did."""
    if not tests and not reach.acts_on_import(mutant):
        return "not reached", None
    with mmap.mmap(-1, 4) as started:
        if not (child := os.fork()):
            _live(program, reach, mutant, tests, started)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        count = int.from_bytes(started[:])
    if status not in _EXITS:
        # A fault of the runner or a signal from outside must never count as a kill.
        raise RuntimeError(f"{mutant.file}:{mutant.line}: {mutant.change}: exit status {status}")
    fate = _EXITS[status]
    if fate == "survived":
        return fate if tests else "not reached", None
    return fate, tests[count - 1] if count else None


def _live(
    program: Program, reach: Reach, mutant: Mutant, tests: Sequence[int], started: mmap.mmap
) -> NoReturn:
    status = 1
    try:
        status = _STATUS[_fate(program, reach, mutant, tests, started)]
    except Exception:
        traceback.print_exc()
    finally:
        os._exit(status)


def _fate(
    program: Program, reach: Reach, mutant: Mutant, tests: Sequence[int], started: mmap.mmap
) -> Fate:
    resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
    try:
        install = program.installer(mutant, reimport=reach.acts_on_import(mutant))
    except SyntaxError:
        return "raised"
    try:
        signal.setitimer(signal.ITIMER_PROF, _IMPORT_SECONDS)
        install()
        for count, index in enumerate(tests, 1):
            started[:] = count.to_bytes(4)
            signal.setitimer(signal.ITIMER_PROF, _SPARE_SECONDS + _SLOWDOWN * reach.seconds[index])
            if not reach.tests[index].passes():
                return "failed"
    except Exception:
        return "raised"
    return "survived"
