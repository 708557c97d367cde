"""Shows on standard error how far a long run has come."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from nscc_conformance.runner import Graded

LOG_EVERY_SECONDS = 10.0


@contextmanager
def progress(total: int) -> Iterator[Callable[[Graded], None]]:
    """A bar on a terminal. In a log, a line now and then, so a short run leaves none."""
    done = wrong = 0

    def count(graded: Graded) -> None:
        nonlocal done, wrong
        done += 1
        wrong += graded.outcome in ("failed", "error")

    def status() -> str:
        return f"{done:,} of {total:,} cases, {wrong:,} failed or in error"

    if not sys.stderr.isatty():
        with logging_status(status):
            yield count
        return

    from rich.console import Console
    from rich.progress import BarColumn, Progress, TimeRemainingColumn

    columns = (BarColumn(), "{task.description}", TimeRemainingColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(status(), total=total)

        def advance(graded: Graded) -> None:
            count(graded)
            bar.update(task, advance=1, description=status())

        yield advance


@contextmanager
def logging_status(status: Callable[[], str]) -> Iterator[None]:
    finished = threading.Event()

    def log() -> None:
        while not finished.wait(LOG_EVERY_SECONDS):
            print(status(), file=sys.stderr, flush=True)

    logger = threading.Thread(target=log, daemon=True)
    logger.start()
    try:
        yield
    finally:
        finished.set()
        logger.join()
