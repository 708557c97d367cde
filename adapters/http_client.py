"""A server that takes one message in each POST."""

import os
import queue
import ssl
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

import httpx

from nscc_conformance.adapters import protocol
from nscc_conformance.adapters.protocol import Breakdown, TargetError
from nscc_conformance.adapters.redaction import TOKEN_VARIABLE, bearer_token

CA_BUNDLE_VARIABLE = "NSCC_CONFORMANCE_CA_BUNDLE"
_LOOPBACK = {"localhost", "127.0.0.1", "::1"}
_GATEWAY_ERRORS = {502, 503, 504}


def connector(address: str) -> Callable[[], "Http"]:
    """Checks the address, token and CA bundle once, for every connection."""
    try:
        url = httpx.URL(address)
    except httpx.InvalidURL:
        # The library's message quotes the part that it could not read, which may be a password.
        raise TargetError("the URL is malformed; percent-encode any credentials in it") from None
    if not url.host:
        raise TargetError("the URL names no host")
    headers = {
        "Content-Type": "application/json",
        "Accept": "application/json",
        "Accept-Encoding": "identity",
    }
    if token := bearer_token():
        if not (token.isascii() and token.isprintable()):
            raise TargetError(f"{TOKEN_VARIABLE} holds a character that no header can carry")
        if url.userinfo:
            raise TargetError(f"give either {TOKEN_VARIABLE} or credentials in the URL, not both")
        headers["Authorization"] = f"Bearer {token}"
    trust = _trust()
    use_proxies = url.host not in _LOOPBACK
    return lambda: Http(url, httpx.Client(headers=headers, verify=trust, trust_env=use_proxies))


def _trust() -> ssl.SSLContext:
    bundle = os.environ.get(CA_BUNDLE_VARIABLE)
    if not bundle:
        return httpx.create_ssl_context()
    try:
        return ssl.create_default_context(cafile=Path(bundle))
    except OSError as error:
        raise TargetError(f"cannot use the CA bundle {bundle}: {error.strerror}") from None


class Http:
    def __init__(self, url: httpx.URL, client: httpx.Client) -> None:
        self._url = url
        self._client = client
        self._calls = 0
        self._bodies: queue.SimpleQueue[bytes | TargetError] = queue.SimpleQueue()

    def call(self, method: str, params: object, timeout: float) -> dict[str, Any]:
        self._calls += 1
        message = protocol.encode_call(self._calls, method, params)
        # httpx times each read apart, so a server that drips bytes could hold it for ever.
        threading.Thread(target=self._fetch, args=(message, timeout + 1), daemon=True).start()
        try:
            body = self._bodies.get(timeout=timeout)
        except queue.Empty:
            raise Breakdown(f"no answer within {timeout:g} s") from None
        if isinstance(body, TargetError):
            raise body
        return protocol.reply_to(self._calls, body)

    def stderr(self) -> str:
        return ""

    def abort(self) -> None:
        self._bodies.put(Breakdown("the run has ended"))

    def close(self) -> None:
        self._client.close()

    def _fetch(self, message: bytes, timeout: float) -> None:
        try:
            self._bodies.put(self._post(message, timeout))
        except TargetError as error:
            self._bodies.put(error)
        except Exception as error:
            self._bodies.put(Breakdown(f"the request failed: {type(error).__name__}: {error}"))

    def _post(self, message: bytes, timeout: float) -> bytes:
        with self._client.stream("POST", self._url, content=message, timeout=timeout) as response:
            body = bytearray()
            for chunk in response.iter_raw():
                body += chunk
                if len(body) > protocol.MAX_MESSAGE_BYTES:
                    raise protocol.too_long()
        status = response.status_code
        if response.is_redirect:
            where = response.headers.get("Location", "nowhere")
            raise TargetError(f"HTTP {status}: redirects are not followed; this one is to {where}")
        if not response.is_success:
            kind = Breakdown if status in _GATEWAY_ERRORS else TargetError
            raise kind(f"HTTP {status}: {protocol.quoted(bytes(body))}")
        return bytes(body)
