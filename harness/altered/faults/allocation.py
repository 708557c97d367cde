"""Mistakes in the order in which CNS serves longs."""

from collections.abc import Iterator, Sequence
from random import Random
from typing import TypeVar

from nscc_conformance.altered.changes import assuming
from nscc_conformance.altered.hooks import Hook, instead_of
from nscc_conformance.altered.model import Fault
from nscc_conformance.oracle.book.accounts import Account
from nscc_conformance.oracle.book.book import Book
from nscc_conformance.oracle.cns import allocation, trades
from nscc_conformance.oracle.cns.allocation import Claim
from nscc_conformance.oracle.lots import Draw, SeededLots
from nscc_conformance.oracle.models.events.cns import PriorityRequest

T = TypeVar("T")


def _ranked_by(groups: str = "abcde", older_first: int = 1, age_before_level: bool = False) -> Hook:
    def rank(claim: Claim) -> tuple[int, ...]:
        level, age = -claim.priority, -claim.age * older_first
        return groups.index(claim.group), *((age, level) if age_before_level else (level, age))

    def allocate(waiting: dict[Claim, int], supply: int, draw: Draw) -> dict[Claim, int]:
        return draw.serve(waiting, supply, rank)

    return instead_of(allocation.allocate, allocate)


def _whole_long_lifted(
    account: Account,
    quantity: int,
    age: int,
    priority: int,
    buy_in_today: int,
    buy_in_tomorrow: int,
) -> Iterator[tuple[Claim, int]]:
    today, tomorrow = (quantity if noticed else 0 for noticed in (buy_in_today, buy_in_tomorrow))
    return allocation.claims(account, quantity, age, priority, today, tomorrow)


def _age_reset(book: Book) -> None:
    trades.post_due(book)
    for positions in book.positions.values():
        for position in positions.values():
            if position.trades:
                position.streak = 0


def _by_name(self: SeededLots, candidates: Sequence[T], occasion: str) -> Iterator[T]:
    return iter(sorted(candidates, key=str))


def _as_listed(self: SeededLots, candidates: Sequence[T], occasion: str) -> Iterator[T]:
    return iter(candidates)


class _KeptLots:
    """An account's number depends on the occasion alone, and not on its age too."""

    def order(self, candidates: Sequence[T], occasion: str) -> Iterator[T]:
        def number(candidate: T) -> float:
            return Random(f"{occasion} {getattr(candidate, 'account', candidate)}").random()

        return iter(sorted(candidates, key=number))


def _one_lot_for_all_days(self: Book, security: str) -> Draw:
    return Draw(_KeptLots(), security)


def _one_lot_for_all_securities(self: Book, security: str) -> Draw:
    return Draw(_KeptLots(), str(self.day))


FAULTS = (
    Fault(
        "id-net-above-buy-ins",
        "VII.E.4.d",
        "Serves group (d), ID Net and index receipt longs, ahead of buy-ins.",
        _ranked_by("adbce"),
    ),
    Fault(
        "id-net-below-priority",
        "VII.E.4.d",
        "Serves group (d) after the longs with requested priority.",
        _ranked_by("abced"),
    ),
    Fault(
        "buy-ins-above-reorganization",
        "VII.E.4.a",
        "Serves buy-ins ahead of the Reorganization Sub-Account.",
        _ranked_by("bcade"),
    ),
    Fault(
        "tomorrows-buy-ins-first",
        "VII.E.4.b",
        "Serves buy-ins that expire tomorrow ahead of those that expire today.",
        _ranked_by("acbde"),
    ),
    Fault(
        "age-above-priority",
        "VII.E.4.e",
        "Ranks by age first, and by requested level only within an age.",
        _ranked_by(age_before_level=True),
    ),
    Fault(
        "youngest-first",
        "VII.E.4.age",
        "Serves the youngest long first.",
        _ranked_by(older_first=-1),
    ),
    Fault(
        "age-reset-by-quantity",
        "VII.E.4.age",
        "Starts a position's age again when a trade changes its quantity.",
        instead_of(trades.post_due, _age_reset),
    ),
    Fault(
        "buy-in-lifts-whole-long",
        "VII.E.3",
        "Gives buy-in priority to the whole long, not only to the noticed quantity.",
        instead_of(allocation.claims, _whole_long_lifted),
    ),
    Fault(
        "priority-in-both-cycles",
        "VII.E.4.cycles",
        "Applies a priority request for one cycle to both.",
        assuming(PriorityRequest, cycles="both"),
    ),
    Fault(
        "ties-by-name",
        "VII.E.4.random",
        "Breaks ties by Member name, with no lot.",
        instead_of(SeededLots.order, _by_name),
    ),
    Fault(
        "ties-by-input-order",
        "VII.E.4.random",
        "Breaks ties in the order of the request, with no lot.",
        instead_of(SeededLots.order, _as_listed),
    ),
    Fault(
        "one-lot-for-all-days",
        "VII.E.4.random",
        "Draws each security's lot once, and keeps it from day to day.",
        instead_of(Book.draw, _one_lot_for_all_days),
    ),
    Fault(
        "one-lot-for-all-securities",
        "VII.E.4.random",
        "Draws one lot a day, and uses it in every security.",
        instead_of(Book.draw, _one_lot_for_all_securities),
    ),
)
