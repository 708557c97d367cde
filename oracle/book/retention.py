"""Money that NSCC takes from a Member and holds apart."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from nscc_conformance.oracle.book.accounts import Account
from nscc_conformance.oracle.book.book import Book
from nscc_conformance.oracle.models.base import ZERO, Money
from nscc_conformance.oracle.models.story_reports import RetainedLine
from nscc_conformance.oracle.money import cents

Holdings = Mapping[tuple[Account, str], Money]


@dataclass
class Retained:
    held: dict[str, Holdings] = field(default_factory=lambda: defaultdict(dict))


def retain(
    book: Book, legend: Literal["tender-mark", "long-free"], due: Holdings, clause: str
) -> None:
    """Collect or return whatever brings the money held to `due`, by account and security."""
    held = book.desk(Retained).held
    for account, security in {**held[legend], **due}:
        amount = due.get((account, security), ZERO)
        change = amount - held[legend].get((account, security), ZERO)
        book.enter(legend, account, security, 0, change, clause)
        if amount:
            line = RetainedLine(
                date=book.day, member=account.member, legend=legend, amount=cents(amount),
                clause=clause,
            )  # fmt: skip
            book.report("retained", line)
    held[legend] = due
