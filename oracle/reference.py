"""The oracle's one entry point."""

from collections.abc import Callable
from decimal import Context, localcontext
from typing import Any

from nscc_conformance.oracle import calendar, collateral, lists, timetable
from nscc_conformance.oracle.clearing_fund import call, deposit, marks, volatility
from nscc_conformance.oracle.cns import allocation, netting
from nscc_conformance.oracle.editions import rules_for
from nscc_conformance.oracle.id_net import eligibility
from nscc_conformance.oracle.lots import Lots
from nscc_conformance.oracle.models.base import Answer, Refusal, Request
from nscc_conformance.oracle.models.operations import operation_of
from nscc_conformance.oracle.models.positions import AllocationRequest
from nscc_conformance.oracle.models.story import StoryRequest
from nscc_conformance.oracle.parameters import Rules
from nscc_conformance.oracle.refusal import Refused

# Wide enough that sums and products of money are exact, whatever the caller's own context is.
EXACT = Context(prec=60)

_CALCULATORS: dict[str, Callable[[Any, Rules], Answer]] = {
    "settlement_date": calendar.settlement_date,
    "listing": lists.listing,
    "id_net_eligibility": eligibility.id_net_eligibility,
    "netting": netting.netting,
    "mark_to_market": marks.mark_to_market,
    "volatility_charge": volatility.volatility_charge,
    "required_deposit": deposit.required_deposit,
    "deposit_call": call.deposit_call,
    "collateral_value": collateral.collateral_value,
}


def answer(request: Request, lots: Lots) -> Answer:
    """Raises InvalidRequest for a request that the rules say nothing about."""
    rules = rules_for(request)
    with localcontext(EXACT):
        if isinstance(request, StoryRequest):
            return timetable.story(request, rules, lots)
        if isinstance(request, AllocationRequest):
            return allocation.allocation(request, lots)
        try:
            return _CALCULATORS[operation_of(request).name](request, rules)
        except Refused as refusal:
            return Refusal(
                refused=True, reasons=refusal.reasons, clauses={"refused": refusal.clause}
            )
