"""What every request and answer is made of."""

from datetime import date, datetime
from decimal import Decimal
from typing import Annotated, Any, Literal, dataclass_transform

import msgspec


class _KeywordOnly(msgspec.StructMeta):
    """msgspec does not pass `kw_only` on to subclasses."""

    def __new__(
        cls, name: str, bases: tuple[type, ...], body: dict[str, Any], **options: Any
    ) -> Any:
        return super().__new__(cls, name, bases, body, kw_only=True, **options)


@dataclass_transform(frozen_default=True, kw_only_default=True)
class _Frozen(msgspec.Struct, metaclass=_KeywordOnly, frozen=True):
    pass


class Model(_Frozen):
    """A frozen record with keyword-only fields."""


Money = Decimal
"""Dollars. Wherever money has a sign, positive is a debit: the Member pays."""
Percent = Decimal
Moment = Annotated[datetime, msgspec.Meta(tz=True)]
Count = Annotated[int, msgspec.Meta(ge=0)]
Quantity = Annotated[int, msgspec.Meta(gt=0)]

# The grader adds these up over rows that agree elsewhere, so splitting a row changes nothing.
_ADDS_UP = msgspec.Meta(extra={"adds_up": True})
Shares = Annotated[int, _ADDS_UP]
Amount = Annotated[Decimal, _ADDS_UP]

ZERO = Decimal(0)

Reason = Literal[
    "not-offered",  # the edition has no such service or instruction
    "not-eligible",  # the security, trade, asset or applicant does not qualify
    "not-authorized",  # this party may not give this instruction
    "wrong-time",  # too early or too late
    "too-much",  # more than the position or the limit
    "incomplete",  # required data is missing or in error
    "not-open",  # the item is unknown, or past the stage at which this can be done
    "not-permitted",  # the rules forbid it, or give no such ground, and no other reason fits
    "out-of-bounds",  # a parameter lies outside the rule's bounds
]


class Amendment(Model):
    """Changes to the edition's parameters, each under its dotted name."""

    name: str
    parameters: dict[str, Any]


class Request(Model):
    """The edition alone selects the rules; the dates in a request never do.

    `edition` is `2007`, `2009`, `2014-reorg`, `2014-acats` or `2018`.
    """

    edition: str
    amendment: Amendment | None = None


class DatedRequest(Request):
    """Settlement days are the weekdays that are not among `holidays`."""

    holidays: tuple[date, ...] = ()


class Row(Model):
    """A line of an answer. `clause` is the oracle's explanation, and is never graded."""

    clause: str = ""


class Answer(Model):
    """`clauses` names the clause behind each figure. It is optional, and never graded."""

    clauses: dict[str, str] = {}


class Refusal(Answer):
    """The answer of any calculator to a request that the rules refuse. Reasons are optional."""

    refused: Literal[True]
    reasons: tuple[str, ...] = ()


class InvalidRequest(ValueError):
    """The request contradicts itself or lacks a fact, so the rules say nothing about it."""
