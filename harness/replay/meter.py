"""Shows on standard error how far a replay has come."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from nscc_conformance.progress import logging_status

_REDRAW_SECONDS = 0.2


class Meter:
    """A bar on a terminal. In a log, a line now and then, so a short run leaves none."""

    done = 0
    """The lines read, or whatever else the stage counts."""

    @contextmanager
    def stage(self, name: str, share: Callable[[], float] | None = None) -> Iterator[None]:
        self.done = 0

        def status() -> str:
            if share:
                return f"{name}: {max(share(), 0):.0%}"
            return f"{name}: line {self.done:,}" if self.done else name

        with _bar(status, share) if sys.stderr.isatty() else logging_status(status):
            yield


@contextmanager
def _bar(status: Callable[[], str], share: Callable[[], float] | None) -> Iterator[None]:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TimeElapsedColumn

    columns = (BarColumn(), "{task.description}", TimeElapsedColumn())
    finished = threading.Event()
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(status(), total=1 if share else None)

        def redraw() -> None:
            while not finished.wait(_REDRAW_SECONDS):
                bar.update(task, description=status(), completed=max(share(), 0) if share else 0)

        drawer = threading.Thread(target=redraw, daemon=True)
        drawer.start()
        try:
            yield
        finally:
            finished.set()
            drawer.join()
