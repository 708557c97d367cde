"""The other side of the readings on the Clearing Fund formula and its calls."""

from msgspec.structs import replace

from nscc_conformance.altered.hooks import instead_of
from nscc_conformance.altered.model import Variant
from nscc_conformance.oracle.clearing_fund import call, charges, deposit
from nscc_conformance.oracle.models.base import ZERO, Money
from nscc_conformance.oracle.models.clearing_fund import CallAnswer, CallRequest, DepositRequest
from nscc_conformance.oracle.money import cents
from nscc_conformance.oracle.parameters import Rules

_AS_NOW_LETTERED = (
    "id-net-mark",
    "cns-domination",
    "balance-order-domination",
    "balance-order-special-charge",
)


def _letters_as_they_stand(
    member: DepositRequest, rules: Rules, without: tuple[str, ...] = ()
) -> Money:
    # The 2007 filing has not yet relettered the special charge, so it is still item (d).
    special = ("cns-special-charge",) if member.edition == "2007" else ()
    return deposit.formula(member, rules, without and _AS_NOW_LETTERED + special)


def _minimum_for_all(member: DepositRequest, rules: Rules) -> Money:
    return max(deposit.required(member, rules), rules.clearing_fund.minimum)


def _lowest_tier_for_all(member: DepositRequest, rules: Rules) -> Money:
    return max(charges.mutual_funds(member, rules), rules.clearing_fund.fund_low_deposit)


def _factor_on_debits_alone(member: DepositRequest, rules: Rules) -> Money:
    # Credits that cancel the debits leave only the amount on debits.
    on_debits = replace(member, other_average_credits=-member.other_average_debits)
    no_factor = replace(member, broker_dealer=False)
    return max(charges.other_transactions(each, rules) for each in (on_debits, no_factor))


def _nearest_multiple(request: CallRequest, rules: Rules) -> CallAnswer:
    answer = call.deposit_call(request, rules)
    deficiency = request.required_deposit - request.on_deposit
    if not (answer.amount and request.in_multiples and deficiency > rules.calls.small_multiple):
        return answer
    large = deficiency > rules.calls.large_multiple
    multiple = rules.calls.large_multiple if large else rules.calls.small_multiple
    return replace(answer, amount=cents((deficiency + multiple / 2) // multiple * multiple))


def _threshold_after_rounding(request: CallRequest, rules: Rules) -> CallAnswer:
    rounded = call.deposit_call(replace(request, threshold=ZERO, on_surveillance=False), rules)
    over = rounded.amount > request.threshold
    return call.deposit_call(replace(request, threshold=ZERO) if over else request, rules)


VARIANTS = (
    Variant(
        "premium-base",
        "The premium's base leaves out the ID Net mark, and from 2009 keeps the special charge.",
        instead_of(deposit.formula, _letters_as_they_stand),
    ),
    Variant(
        "fund-minimum",
        "The $10,000 minimum binds every Member, and every Member owes the lowest fund tier.",
        instead_of(deposit.required, _minimum_for_all),
        instead_of(charges.mutual_funds, _lowest_tier_for_all),
    ),
    Variant(
        "other-factor",
        "The broker/dealer factor multiplies only the amount on debits.",
        instead_of(charges.other_transactions, _factor_on_debits_alone),
    ),
    Variant(
        "call-threshold",
        "The threshold is compared with the call after it is rounded.",
        instead_of(call.deposit_call, _threshold_after_rounding),
    ),
    Variant(
        "call-edge",
        "A call is rounded to the nearest multiple.",
        instead_of(call.deposit_call, _nearest_multiple),
    ),
)
