"""Times a command, and watches the memory of all its processes."""

import os
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
PROGRAM = [sys.executable, "-m", "nscc_conformance"]


class Measured(NamedTuple):
    seconds: float
    gigabytes: float
    output: str


class Figure(NamedTuple):
    what: str
    measured: str
    target: str
    met: bool


def measure(*command: object, watch_memory: bool = False) -> Measured:
    """Ends the benchmark if the command fails, since a failed run proves nothing."""
    words = list(map(str, command))
    samples, finished = [0], threading.Event()
    with tempfile.TemporaryFile("w+") as output:
        started = time.perf_counter()
        process = subprocess.Popen(words, cwd=ROOT, stdout=output, stderr=subprocess.STDOUT)

        def watch() -> None:
            while not finished.wait(0.5):
                samples.append(_kilobytes(process.pid))

        if watch_memory:
            threading.Thread(target=watch, daemon=True).start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        finished.set()
        output.seek(0)
        text = output.read()
    if status:
        sys.exit(f"{' '.join(words)} failed:\n{text[-3000:]}")
    largest = usage.ru_maxrss // 1024 if sys.platform == "darwin" else usage.ru_maxrss
    return Measured(seconds, max(largest, *samples) * 1024 / 1e9, text)


def _kilobytes(pid: int) -> int:
    """Resident in the process and its children."""
    listing = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,rss="], text=True)
    rows = (list(map(int, line.split())) for line in listing.splitlines())
    return sum(resident for *family, resident in rows if pid in family)


def ratio(slow: Measured, fast: Measured) -> tuple[float, str]:
    times = slow.seconds / fast.seconds
    return times, f"{times:.2f} ({slow.seconds:.1f} s / {fast.seconds:.1f} s)"
