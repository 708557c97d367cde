"""Receive and deliver instructions, which leave two Members to settle between themselves."""

from collections.abc import Mapping
from datetime import date

from nscc_conformance.oracle.book.accounts import Account
from nscc_conformance.oracle.book.book import Book
from nscc_conformance.oracle.models.base import Money
from nscc_conformance.oracle.models.story_reports import InstructionKind, InstructionLine, Legend
from nscc_conformance.oracle.money import cents
from nscc_conformance.oracle.warehouse import obligations
from nscc_conformance.oracle.warehouse.obligations import Delivery


def issue(
    book: Book,
    kind: InstructionKind,
    delivery: Delivery,
    clause: str,
    *,
    day: date | None = None,
    item: str | None = None,
    on_file: bool = False,
) -> obligations.Obligation | None:
    """Issue the instructions. The result is the warehouse's copy, if it takes one."""
    line = InstructionLine(
        date=day or book.day, kind=kind, deliverer=delivery.deliverer, receiver=delivery.receiver,
        security=delivery.security, settles=delivery.settles, on_file=on_file,
        quantity=delivery.quantity, amount=cents(delivery.amount), clause=clause,
    )  # fmt: skip
    book.report("instructions", line)
    return obligations.feed(book, delivery, item)


def exit_cns(
    book: Book,
    legend: Legend,
    kind: InstructionKind,
    security: str,
    longs: Mapping[Account, int],
    shorts: Mapping[Account, int],
    clause: str,
    *,
    price: Money | None = None,
    day: date | None = None,
) -> None:
    """Take positions out of CNS at market value, and pair them by lot. VII.H.1.instructions."""
    for long, short, quantity in book.draw(security).pair(longs, shorts):
        amount = quantity * (book.price(security) if price is None else price)
        book.shift(legend, long, short, security, quantity, clause, amount)
        if long.member != short.member:
            delivery = Delivery(
                short.member, long.member, security, quantity, amount, day or book.day
            )
            issue(book, kind, delivery, clause, day=day)


def removal_kind(book: Book, security: str) -> InstructionKind:
    return "municipal" if book.security(security).kind == "municipal-bond" else "balance-order"
