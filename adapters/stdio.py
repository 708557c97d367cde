"""A child process that takes one message a line."""

import os
import selectors
import signal
import subprocess
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from nscc_conformance.adapters import protocol
from nscc_conformance.adapters.protocol import Breakdown

_CHUNK = 64 * 1024
_POLL_SECONDS = 0.1
_EXIT_SECONDS = 1.0


class Child:
    """The process leads a group of its own, so that whatever it starts ends with it."""

    def __init__(self, command: Sequence[str]) -> None:
        if os.name != "posix":
            raise Breakdown("a child process needs Linux, macOS or WSL; use HTTP or answers:FILE")
        pipe = subprocess.PIPE
        try:
            self._process = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=pipe, bufsize=0, start_new_session=True
            )
        except OSError as error:
            raise Breakdown(f"cannot run {command[0]}: {error.strerror}") from None
        assert self._process.stdin
        assert self._process.stdout
        assert self._process.stderr
        self._input = self._process.stdin
        self._output = self._process.stdout
        self._errors = self._process.stderr
        for stream in (self._input, self._output, self._errors):
            os.set_blocking(stream.fileno(), False)
        self._selector = selectors.PollSelector()
        self._selector.register(self._output, selectors.EVENT_READ)
        self._selector.register(self._errors, selectors.EVENT_READ)
        self._received = bytearray()
        self._scanned = 0
        self._tail = bytearray()
        self._calls = 0
        self._killing = threading.Lock()
        self._killed = False

    def call(self, method: str, params: object, timeout: float) -> dict[str, Any]:
        self._calls += 1
        deadline = time.monotonic() + timeout
        unsent = self._send(protocol.encode_call(self._calls, method, params) + b"\n")
        if unsent:
            self._selector.register(self._input, selectors.EVENT_WRITE)
        while (line := self._next_line()) is None:
            remaining = deadline - time.monotonic()
            if remaining <= 0:
                raise Breakdown(f"no answer within {timeout:g} s{self._unfinished()}")
            # A process can exit while one that it started keeps the pipes open.
            exited = self._process.poll() is not None
            wait = 0 if exited else min(remaining, _POLL_SECONDS)
            ready = {key.fileobj for key, _ in self._selector.select(wait)}
            if self._input in ready and not (unsent := self._send(unsent)):
                self._selector.unregister(self._input)
            if self._errors in ready:
                self._read_errors()
            if self._output in ready:
                self._read_output()
            elif exited:
                raise self._ended()
        if unsent:
            raise Breakdown(f"output came before the request was read: {protocol.quoted(line)}")
        return protocol.reply_to(self._calls, line)

    def stderr(self) -> str:
        # Bounded, because a live process may write for ever.
        for _ in range(16):
            if not self._read_errors():
                break
        return self._tail.decode(errors="replace")

    def abort(self) -> None:
        with self._killing:
            if not self._killed:
                with suppress(ProcessLookupError, PermissionError):
                    os.killpg(self._process.pid, signal.SIGKILL)
                self._process.wait()
                self._killed = True

    def close(self) -> None:
        self._input.close()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(_EXIT_SECONDS)
        self.abort()
        self._selector.close()
        self._output.close()
        self._errors.close()

    def _send(self, data: bytes) -> bytes:
        """What is left after one write."""
        try:
            return data[os.write(self._input.fileno(), data) :]
        except BlockingIOError:
            return data
        except BrokenPipeError:
            return b""  # reading will tell how the process ended

    def _next_line(self) -> bytes | None:
        while (end := self._received.find(b"\n", self._scanned)) >= 0:
            line = bytes(self._received[:end])
            del self._received[: end + 1]
            self._scanned = 0
            if line.strip():
                return line
        self._scanned = len(self._received)
        if self._scanned > protocol.MAX_MESSAGE_BYTES:
            raise protocol.too_long()
        return None

    def _read_output(self) -> None:
        chunk = os.read(self._output.fileno(), _CHUNK)
        if not chunk:
            raise self._ended()
        self._received += chunk

    def _read_errors(self) -> bool:
        try:
            chunk = os.read(self._errors.fileno(), _CHUNK)
        except BlockingIOError:
            return False
        if not chunk:
            with suppress(KeyError):
                self._selector.unregister(self._errors)
        self._tail += chunk
        del self._tail[: -protocol.QUOTED_BYTES]
        return bool(chunk)

    def _unfinished(self) -> str:
        if not self._received.strip():
            return ""
        return f"; this output has no line end: {protocol.quoted(bytes(self._received))}"

    def _ended(self) -> Breakdown:
        try:
            status = self._process.wait(_EXIT_SECONDS)
        except subprocess.TimeoutExpired:
            return Breakdown(f"the process closed its standard output{self._unfinished()}")
        how = f"exited with status {status}" if status >= 0 else f"was ended by signal {-status}"
        return Breakdown(f"the process {how} before it answered{self._unfinished()}")
