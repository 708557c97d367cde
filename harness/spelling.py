"""The hint that follows a name that is not known."""

from collections.abc import Iterable
from difflib import get_close_matches

_FEW = 12


def suggest(name: str, known: Iterable[str]) -> str:
    """`; did you mean X?`, or the choices if none is near and they are few, or nothing."""
    by_lower = {each.lower(): each for each in known}
    if near := get_close_matches(name.lower(), by_lower, n=1):
        return f"; did you mean {by_lower[near[0]]}?"
    return f"; choose from {', '.join(by_lower.values())}" if 0 < len(by_lower) <= _FEW else ""
