"""Netting a day's trades into positions: Procedure VII.C.1."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from decimal import Decimal

from nscc_conformance.oracle.book.accounts import Account
from nscc_conformance.oracle.models.base import Money
from nscc_conformance.oracle.models.events.cns import Trade
from nscc_conformance.oracle.models.positions import (
    Deal,
    NetPosition,
    NettingAnswer,
    NettingRequest,
)
from nscc_conformance.oracle.money import cents
from nscc_conformance.oracle.parameters import Rules


def sides(trade: Deal | Trade) -> Iterator[tuple[Account, int, Money]]:
    """NSCC stands between the two, so each side is an entry of its own. VII.A.contra."""
    amount = trade.quantity * trade.price
    yield Account(trade.buyer, trade.buyer_account), trade.quantity, amount
    yield Account(trade.seller, trade.seller_account), -trade.quantity, -amount


def netting(request: NettingRequest, _rules: Rules) -> NettingAnswer:
    shares = Counter[tuple[Account, str]]()
    money: dict[tuple[Account, str], Money] = defaultdict(Decimal)
    for position in request.positions:
        shares[Account(position.member, position.account), position.security] += position.quantity
    for trade in request.trades:
        for account, quantity, amount in sides(trade):
            shares[account, trade.security] += quantity
            money[account, trade.security] += amount
    return NettingAnswer(
        positions=tuple(
            NetPosition(
                member=account.member,
                account=account.name,
                security=security,
                quantity=quantity,
                amount=cents(money[account, security]),
                clause="VII.C.1",
            )
            for (account, security), quantity in sorted(shares.items())
            if quantity or money[account, security]
        )
    )
