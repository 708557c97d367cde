"""Arithmetic is exact; only a reported amount is rounded."""

from decimal import ROUND_HALF_UP, Decimal

from nscc_conformance.oracle.models.base import ZERO, Money, Percent

_CENT = Decimal("0.01")


def cents(amount: Money) -> Money:
    # Adding zero turns -0.00 into 0.00.
    return amount.quantize(_CENT, ROUND_HALF_UP) + ZERO


def percent_of(amount: Money, percent: Percent) -> Money:
    return amount * percent / 100
