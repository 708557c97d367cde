"""The operations of the protocol, each with its request and its answer."""

from typing import NamedTuple

from nscc_conformance.oracle.models import (
    calendar,
    clearing_fund,
    collateral,
    eligibility,
    listing,
    positions,
    story,
)
from nscc_conformance.oracle.models.base import Answer, Request


class Operation(NamedTuple):
    name: str
    request: type[Request]
    answer: type[Answer]


_OPERATIONS = (
    Operation("settlement_date", calendar.SettlementDateRequest, calendar.SettlementDateAnswer),
    Operation("listing", listing.ListingRequest, listing.ListingAnswer),
    Operation("id_net_eligibility", eligibility.EligibilityRequest, eligibility.EligibilityAnswer),
    Operation("netting", positions.NettingRequest, positions.NettingAnswer),
    Operation("allocation", positions.AllocationRequest, positions.AllocationAnswer),
    Operation("mark_to_market", clearing_fund.MarkRequest, clearing_fund.MarkAnswer),
    Operation("volatility_charge", clearing_fund.VolatilityRequest, clearing_fund.VolatilityAnswer),
    Operation("required_deposit", clearing_fund.DepositRequest, clearing_fund.DepositAnswer),
    Operation("deposit_call", clearing_fund.CallRequest, clearing_fund.CallAnswer),
    Operation("collateral_value", collateral.CollateralRequest, collateral.CollateralAnswer),
    Operation("story", story.StoryRequest, story.StoryAnswer),
)
OPERATIONS = {operation.name: operation for operation in _OPERATIONS}
_BY_REQUEST = {operation.request: operation for operation in _OPERATIONS}


def operation_of(request: Request) -> Operation:
    return _BY_REQUEST[type(request)]
