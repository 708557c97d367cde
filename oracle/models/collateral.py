"""The `collateral_value` operation."""

from datetime import date
from typing import Literal

from nscc_conformance.oracle.models.base import Amount, Answer, Model, Money, Request, Row

CollateralType = Literal[
    "treasury", "treasury-zero", "agency", "agency-zero", "ginnie-mae", "fannie-mae", "freddie-mac"
]


class Pledge(Model):
    """One pledged security. Pass-throughs need no `maturity`.

    Agency securities with the same `issuer` share the issuer limit; one with none stands alone. Any
    other type needs a `maturity` that has not passed.
    """

    security: str
    type: CollateralType
    maturity: date | None = None
    market_value: Money
    issuer: str | None = None


class CollateralRequest(Request):
    """Values pledged securities on `as_of`. With no `required_deposit`, no limit applies.

    A security whose `issuer` is `member` is the Member's own. The request is never refused for a
    pledge: one that NSCC would turn away has no value.
    """

    as_of: date
    member: str | None = None
    required_deposit: Money | None = None
    pledges: tuple[Pledge, ...]


class PledgeValue(Row):
    """`haircut` is the schedule's rate in percent, before any limit; `collateral_value` is after
    all of them. A security that may not be pledged has a haircut of 100 and no value.
    """

    security: str
    haircut: Amount
    collateral_value: Amount


class CollateralAnswer(Answer):
    pledges: tuple[PledgeValue, ...]
    total: Money
