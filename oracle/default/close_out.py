"""Completing a ceased Member's customer trades and closing its positions: Rule 18.3 and 18.6."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import combinations

from nscc_conformance.oracle import recording
from nscc_conformance.oracle.book.accounts import HOUSE, MARKET, NSCC, Account
from nscc_conformance.oracle.book.book import Book
from nscc_conformance.oracle.cns import trades
from nscc_conformance.oracle.cns.netting import sides
from nscc_conformance.oracle.models.base import ZERO, InvalidRequest, Money
from nscc_conformance.oracle.models.events.default import (
    BalanceOrderCloseOut,
    CloseOut,
    CompleteCustomerTrades,
    CustomerTrade,
)
from nscc_conformance.oracle.models.story_reports import (
    BalanceOrderLine,
    CloseOutLine,
    CompletionLine,
)
from nscc_conformance.oracle.money import cents
from nscc_conformance.oracle.refusal import found, refuse_if

# The lawful choices among a security's customer trades are found by trying every set of them.
_MOST_CUSTOMER_TRADES = 12


@dataclass
class Desk:
    open: list[CustomerTrade] = field(default_factory=list)
    completed: dict[tuple[str, str, str], list[CustomerTrade]] = field(
        default_factory=lambda: defaultdict(list)
    )
    """By Member, system and security."""


def learn(book: Book, event: CustomerTrade) -> None:
    book.desk(Desk).open.append(event)


def _shares(customer_trades: Sequence[CustomerTrade]) -> int:
    """R18.3.b: what NSCC receives is positive."""
    return sum(
        each.quantity if each.direction == "receive" else -each.quantity for each in customer_trades
    )


def _position(book: Book, member: str, system: str, security: str) -> int:
    if system == "cns":
        return sum(
            held
            for account, held in trades.projected(book, security, date.max).items()
            if account.member == member
        )
    orders = (
        each.trade for each in book.desk(recording.Desk).orders if each.way == "balance-order"
    )
    return sum(
        q
        for trade in orders
        if trade.security == security
        for account, q, _ in sides(trade)
        if account.member == member
    )


def complete(book: Book, event: CompleteCustomerTrades) -> None:
    desk, key = book.desk(Desk), (event.member, event.system, event.security)
    ceased = found("R18.3.c", book.ceased.get(event.member))
    waiting = [each for each in desk.open if (each.member, each.system, each.security) == key]
    refuse_if(
        "R18.3.c",
        not_permitted=event.added_for_profit,
        not_open=not set(event.added) <= {each.trade for each in waiting},
    )
    position, chosen = _position(book, *key), []
    if not event.ground_for_none:  # R18.3.d
        known = [each for each in waiting if each.at < ceased.at]
        lawful = list(_lawful_sets(known, position + _shares(desk.completed[key]), abs(position)))
        picked = next(book.draw(event.security).order(lawful), ())
        chosen = [each for each in waiting if each.trade in picked or each.trade in event.added]
    for each in chosen:
        desk.open.remove(each)
        desk.completed[key].append(each)
        book.report(
            "completions", CompletionLine(date=book.today, trade=each.trade, clause="R18.3.c")
        )
    if event.system == "balance-order":
        _report(
            book,
            event.member,
            event.security,
            position,
            position + _shares(desk.completed[key]),
            ZERO,
            "R18.3.e",
        )


def _lawful_sets(
    known: Sequence[CustomerTrade], start: int, limit: int
) -> Iterator[tuple[str, ...]]:
    """Each set that keeps the position within the limit, and is part of no larger such set."""
    if len(known) > _MOST_CUSTOMER_TRADES:
        raise InvalidRequest(
            f"the oracle takes at most {_MOST_CUSTOMER_TRADES} RVP/DVP trades in a security"
        )
    larger: list[set[str]] = []
    for size in range(len(known), 0, -1):
        for choice in combinations(known, size):
            names = {each.trade for each in choice}
            if abs(start + _shares(choice)) <= limit and not any(names < each for each in larger):
                larger.append(names)
                yield tuple(sorted(names))


def close_out(book: Book, event: CloseOut) -> None:
    """R18.6.a. NSCC takes the Member's place, so that CNS stays in balance."""
    member, completed = event.member, book.desk(Desk).completed
    found("R18.6.a", book.ceased.get(member))
    prices = {each.security: each.price for each in event.prices}
    pending = [each.trade for each in book.desk(trades.Desk).pending]
    held = {
        security
        for security in list(book.positions)
        for a, p in book.cns_positions(security)
        if a.member == member and p.quantity
    }
    held |= {trade.security for trade in pending if member in (trade.buyer, trade.seller)}
    held |= {
        security
        for (who, system, security), done in completed.items()
        if (who, system) == (member, "cns") and done
    }
    closing = sorted(held - set(event.disorderly))
    nets = {
        s: _position(book, member, "cns", s) + _shares(completed[member, "cns", s]) for s in closing
    }
    refuse_if(
        "R18.6.a", incomplete=any(net and security not in prices for security, net in nets.items())
    )
    for security in closing:
        position = _position(book, member, "cns", security)
        customers = sum(
            (_shares([each]) * each.price for each in completed.pop((member, "cns", security))),
            ZERO,
        )
        cost = customers - nets[security] * prices.get(security, ZERO)
        owed = _take_over(book, member, security)
        book.shift("close-out", HOUSE, Account(member), security, 0, "R18.6.a", cost)
        book.carry(security, HOUSE, MARKET, position)
        _report(book, member, security, position, nets[security], owed + cost, "R18.6.a")


def _take_over(book: Book, member: str, security: str) -> Money:
    """Pass the Member's positions and pending trades to NSCC; the result is what it owed."""
    for each in book.desk(trades.Desk).pending:
        for account, quantity, amount in sides(each.trade):
            if account.member == member and each.trade.security == security:
                book.shift("close-out", HOUSE, account, security, quantity, "R18.6.a", amount)
    trades.reassign(book, member, NSCC, security)
    owed = ZERO
    for account, position in book.cns_positions(security):
        if account.member == member:
            moved = position.received - position.delivered
            owed += (
                position.opening * book.previous_price(security)
                + position.money
                - moved * book.price(security)
            )
            book.shift("close-out", account, HOUSE, security, position.quantity, "R18.6.a")
    return owed


def _report(
    book: Book, member: str, security: str, position: int, net: int, result: Money, clause: str
) -> None:
    line = CloseOutLine(
        date=book.today, member=member, security=security, position=position, net_position=net,
        result=cents(result), clause=clause,
    )  # fmt: skip
    book.report("close_outs", line)


def account_for_balance_order(book: Book, event: BalanceOrderCloseOut) -> None:
    """R18.6.b: a profit is paid over and a loss made good, and the ceased Member has the net."""
    orders = book.desk(recording.Desk).orders
    order = found(
        "R18.6.b",
        next(
            (o for o in orders if o.trade.trade == event.trade and o.way == "balance-order"), None
        ),
    )
    trade, buying = order.trade, event.member == order.trade.buyer
    defaulter = trade.seller if buying else trade.buyer
    refuse_if("R18.6.b", not_authorized=event.member not in (trade.buyer, trade.seller))
    refuse_if("R18.6.b", not_open=defaulter not in book.ceased)
    orders.remove(order)
    profit = (trade.price - event.price) * (trade.quantity if buying else -trade.quantity)
    if event.terms_ignored:
        profit = max(profit, ZERO)
    book.charge("default", event.member, defaulter, profit)
    for member, amount in ((event.member, profit), (defaulter, -profit)):
        line = BalanceOrderLine(
            date=book.today,
            member=member,
            due=order.settles,
            amount=cents(amount),
            clause="R18.6.b",
        )
        book.report("balance_order_accounts", line)
