"""Mark-to-market: Procedure XV.I.A.1(b) and (c), and I.A.2(b)."""

from collections.abc import Iterable, Sequence

from nscc_conformance.oracle.models.base import ZERO, InvalidRequest, Money
from nscc_conformance.oracle.models.clearing_fund import (
    DepositRequest,
    MarkAnswer,
    MarkedPosition,
    MarkRequest,
)
from nscc_conformance.oracle.money import cents
from nscc_conformance.oracle.parameters import Rules


def mark_to_market(request: MarkRequest, _rules: Rules) -> MarkAnswer:
    regular, id_net = regular_mark(request), id_net_mark(request)
    clause = "XV.I.A.1.b XV.I.A.1.b.iii" if request.id_net_subscriber else "XV.I.A.1.b"
    return MarkAnswer(
        regular=cents(regular),
        id_net=cents(id_net),
        total=cents(regular + id_net),
        clauses={"regular": clause, "id_net": "XV.I.A.1.c"},
    )


def regular_mark(member: MarkRequest | DepositRequest) -> Money:
    """The mark that the Member owes; negative for a credit. XV.I.A.1.b."""
    positions = [each for each in member.positions if not (each.id_net or each.cross_guaranty)]
    mark = _mark(positions, member.exclude_night_deliveries)
    # A subscriber's credit on one side never offsets its debit on the other.
    return max(mark, ZERO) if member.id_net_subscriber else mark


def id_net_mark(member: MarkRequest | DepositRequest) -> Money:
    """XV.I.A.1.c."""
    if not member.id_net_subscriber:
        return ZERO
    return max(_mark(each for each in member.positions if each.id_net), ZERO)


def balance_order_mark(positions: Sequence[MarkedPosition]) -> Money:
    """XV.I.A.2.b."""
    return _mark(each for each in positions if each.status == "pending" and not each.cross_guaranty)


def _mark(positions: Iterable[MarkedPosition], exclude_night_deliveries: bool = False) -> Money:
    mark = ZERO
    for position in positions:
        quantity = position.quantity + (position.night_delivered if exclude_night_deliveries else 0)
        mark += quantity * (_contract_price(position) - position.market_price)
    return mark


def _contract_price(position: MarkedPosition) -> Money:
    if position.status == "pending":
        return position.contract_price
    if position.prior_price is None:
        raise InvalidRequest(f"the fail in {position.security} needs its prior price")
    return position.prior_price
