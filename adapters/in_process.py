"""A trusted Python object in this process, asked through the same messages as any target."""

from typing import Any

from nscc_conformance.adapters import protocol
from nscc_conformance.adapters.server import Server


class InProcess:
    def __init__(self, implementation: Any) -> None:
        self._log: list[str] = []
        self._server = Server(implementation, log=self._log.append)

    def call(self, method: str, params: object, timeout: float) -> dict[str, Any]:
        self._log.clear()
        return protocol.reply_to(1, self._server.handle(protocol.encode_call(1, method, params)))

    def stderr(self) -> str:
        return "".join(self._log)

    def abort(self) -> None:
        """A call in this process cannot be cut short."""

    def close(self) -> None:
        """Nothing is held open."""
