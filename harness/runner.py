"""Asks a target each question, and grades the answers."""

import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from nscc_conformance.adapters.protocol import Breakdown, TargetError, Unanswered, Unsupported
from nscc_conformance.adapters.target import Target
from nscc_conformance.oracle.models.base import Answer, Request
from nscc_conformance.reports.model import Outcome
from nscc_conformance.steps.case import Failure

MAX_BREAKDOWNS_IN_A_ROW = 5
INTERRUPTED = "the run was interrupted"


class Gradable(Protocol):
    @property
    def request(self) -> Request: ...

    def grade(self, answer: Answer) -> Sequence[Failure]: ...


@dataclass(frozen=True)
class Graded:
    outcome: Outcome
    failures: Sequence[Failure] = ()
    message: str = ""
    stderr: str = ""
    seconds: float = 0.0
    broke_down: bool = False


@dataclass(frozen=True)
class Run:
    graded: list[Graded]
    """One for each question, in their order."""
    stopped: str | None
    """Why some were not asked."""


def interrupted_run(count: int) -> Run:
    """A run that was interrupted before its first question."""
    return Run([Graded("not_run", message=INTERRUPTED)] * count, INTERRUPTED)


def ask_and_grade(target: Target, question: Gradable) -> Graded:
    try:
        failures = question.grade(target.ask(question.request))
    except Unsupported as error:
        return Graded("unsupported", message=str(error), stderr=error.stderr)
    except Unanswered as error:
        return Graded("not_run", message=str(error))
    except TargetError as error:
        broke_down = isinstance(error, Breakdown)
        return Graded("error", message=str(error), stderr=error.stderr, broke_down=broke_down)
    except Exception as error:
        # No answer, however odd, may cost the rest of the run.
        cause = target.redact(f"{type(error).__name__}: {error}")
        return Graded("error", message=f"the harness could not grade this case: {cause}")
    return Graded("failed" if failures else "passed", failures)


def run(
    target: Target,
    questions: Sequence[Gradable],
    jobs: int = 1,
    on_graded: Callable[[Graded], None] = lambda _: None,
) -> Run:
    """Stops early, with the rest `not_run`, on Ctrl-C or when the target keeps breaking down."""
    done: dict[int, Graded] = {}
    waiting = iter(enumerate(questions))
    lock = threading.Lock()
    stopped: str | None = None
    breakdowns = 0

    def take() -> tuple[int, Gradable] | None:
        with lock:
            return None if stopped else next(waiting, None)

    def work() -> None:
        nonlocal stopped, breakdowns
        while taken := take():
            index, question = taken
            started = time.perf_counter()
            graded = ask_and_grade(target, question)
            with lock:
                if stopped == INTERRUPTED:
                    return
                done[index] = replace(graded, seconds=time.perf_counter() - started)
                if graded.broke_down:
                    breakdowns += 1
                elif graded.outcome != "unsupported":  # often known without asking the target
                    breakdowns = 0
                if breakdowns >= MAX_BREAKDOWNS_IN_A_ROW:
                    stopped = f"the target broke down {MAX_BREAKDOWNS_IN_A_ROW} times in a row"
                on_graded(graded)

    # Daemons, and none of the work in this thread, so that Ctrl-C never waits for an answer.
    workers = [threading.Thread(target=work, daemon=True) for _ in range(jobs)]
    try:
        for worker in workers:
            worker.start()
        for worker in workers:
            worker.join()
    except KeyboardInterrupt:
        with lock:
            stopped = INTERRUPTED
    not_run = Graded("not_run", message=stopped or "")
    graded = [done.get(index, not_run) for index in range(len(questions))]
    return Run(graded, stopped if len(done) < len(questions) else None)
