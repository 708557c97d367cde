"""The `settlement_date` operation."""

from datetime import date

from nscc_conformance.oracle.models.base import Answer, DatedRequest


class SettlementDateRequest(DatedRequest):
    """When a regular way trade settles. The trade date need not be a settlement day."""

    trade_date: date


class SettlementDateAnswer(Answer):
    settlement_date: date
