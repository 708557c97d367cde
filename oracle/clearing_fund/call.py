"""The call for a deficiency: Procedure XV.II.B to D."""

from datetime import UTC, date, datetime, timedelta
from math import ceil

from nscc_conformance.oracle.calendar import NEW_YORK
from nscc_conformance.oracle.models.base import ZERO, Money
from nscc_conformance.oracle.models.clearing_fund import CallAnswer, CallRequest
from nscc_conformance.oracle.money import cents
from nscc_conformance.oracle.parameters import Calls, Rules
from nscc_conformance.oracle.refusal import refuse_if


def deposit_call(request: CallRequest, rules: Rules) -> CallAnswer:
    deficiency = request.required_deposit - request.on_deposit
    if deficiency <= max(request.threshold, ZERO):
        return CallAnswer(amount=cents(ZERO), clauses={"amount": "XV.II.C"})
    calls = rules.calls
    minutes = calls.due_minutes if request.allowed_minutes is None else request.allowed_minutes
    due = request.demanded_at.astimezone(UTC) + timedelta(minutes=minutes)
    same_day = _day_of(due) == _day_of(request.demanded_at)
    refuse_if("XV.I.B.1", out_of_bounds=request.on_surveillance and not same_day)
    last_wire = request.fedwire_closes - timedelta(minutes=calls.wire_minutes)
    return CallAnswer(
        amount=cents(_in_multiples(deficiency, calls) if request.in_multiples else deficiency),
        cash_due=min(due, last_wire).astimezone(NEW_YORK),
        securities_due=min(due, request.depository_deadline).astimezone(NEW_YORK),
        clauses={"amount": "XV.II.D", "cash_due": "XV.II.B", "securities_due": "XV.II.B"},
    )


def _day_of(moment: datetime) -> date:
    return moment.astimezone(NEW_YORK).date()


def _in_multiples(deficiency: Money, calls: Calls) -> Money:
    for multiple in (calls.large_multiple, calls.small_multiple):
        if deficiency >= multiple:
            return ceil(deficiency / multiple) * multiple
    return deficiency
