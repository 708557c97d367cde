"""How the oracle refuses: before it has changed anything."""

from typing import TypeVar

T = TypeVar("T")


class Refused(Exception):
    def __init__(self, clause: str, reasons: tuple[str, ...]) -> None:
        self.clause = clause
        self.reasons = reasons


def refuse_if(clause: str, **grounds: object) -> None:
    """Refuse under `clause` if any ground holds. Each keyword is a reason code."""
    if reasons := tuple(reason.replace("_", "-") for reason, holds in grounds.items() if holds):
        raise Refused(clause, reasons)


def found(clause: str, item: T | None) -> T:
    """The item that an instruction names, which must exist."""
    if item is None:
        raise Refused(clause, ("not-open",))
    return item
