"""What a fault and a variant are."""

from collections.abc import Callable

from nscc_conformance.altered.hooks import Hook
from nscc_conformance.oracle.models.base import Answer


class Fault:
    """A mistake that an implementer could make, and the clause that it breaks."""

    def __init__(self, name: str, clause: str, description: str, *hooks: Hook) -> None:
        self.name = name
        self.clause = clause
        self.description = description
        self.hooks = hooks


class Variant:
    """A lawful way to differ from the oracle.

    It takes the other side of its `readings`, by default of the one that it is named after.
    `wording` turns an answer into what is sent.
    """

    def __init__(
        self,
        name: str,
        description: str,
        *hooks: Hook,
        readings: tuple[str, ...] | None = None,
        wording: Callable[[Answer], object] | None = None,
    ) -> None:
        self.name = name
        self.description = description
        self.hooks = hooks
        self.readings = (name,) if readings is None else readings
        self.wording = wording
