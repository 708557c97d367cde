"""Keeps credentials out of everything that the harness prints or stores."""

import base64
import json
import os
import re
from urllib.parse import quote, unquote, unquote_plus

TOKEN_VARIABLE = "NSCC_CONFORMANCE_TOKEN"
REDACTED = "[redacted]"

_USER = re.compile(r"(?<=://)([^/\s]*)@")
_QUERY = re.compile(r"(://[^\s?]*)\?([^\s'\"]*)")
# Shorter values in a query, such as v=1, are no secrets, and would blot out half of a message.
_SHORTEST_QUERY_SECRET = 6


def bearer_token() -> str:
    return os.environ.get(TOKEN_VARIABLE, "").strip()


class Redactor:
    """Knows the bearer token, and the credentials of any URL in a TARGET."""

    def __init__(self, target: str) -> None:
        secrets = {bearer_token()}
        for userinfo in _USER.findall(target):
            user, _, password = userinfo.partition(":")
            basic = base64.b64encode(f"{unquote(user)}:{unquote(password)}".encode()).decode()
            secrets |= {basic, userinfo, unquote(userinfo)}
            secrets |= {password or user, unquote(password or user)}
        for _, query in _QUERY.findall(target):
            for pair in query.split("&"):
                value = pair.split("=", 1)[-1]
                if len(value) >= _SHORTEST_QUERY_SECRET:
                    secrets |= {value, unquote_plus(value)}
        spellings = {form for secret in secrets if secret for form in _spellings(secret)}
        longest_first = sorted(spellings, key=len, reverse=True)
        self._pattern = re.compile("|".join(map(re.escape, longest_first))) if spellings else None
        self.target = self(_QUERY.sub(r"\1", _USER.sub("", target)))
        """The TARGET, fit to be shown."""

    def __call__(self, text: str) -> str:
        return self._pattern.sub(REDACTED, text) if self._pattern else text


def _spellings(secret: str) -> set[str]:
    escaped = json.dumps(secret)[1:-1]
    encoded = quote(secret, safe="", errors="replace")
    return {secret, escaped, escaped.replace("/", "\\/"), encoded}
