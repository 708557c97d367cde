"""Mistakes in recording trades on special terms."""

from nscc_conformance.altered.changes import assuming, parameters
from nscc_conformance.altered.model import Fault
from nscc_conformance.oracle.models.events.cns import Trade

FAULTS = (
    Fault(
        "sellers-option-under-180-days",
        "II.B.ii.sellers-option",
        "Refuses a seller's option of exactly 180 days.",
        parameters({"recording.sellers_option_days": 179}),
    ),
    Fault(
        "sellers-option-in-settlement-days",
        "II.B.ii.sellers-option",
        "Counts the 180 days of a seller's option as 36 working weeks.",
        parameters({"recording.sellers_option_days": 36 * 7}),
    ),
    Fault(
        "corporate-action-trades-in-cns",
        "II.B.ii.trade-for-trade",
        "Sends cash and next-day trades to CNS during a corporate action.",
        parameters({"recording.corporate_actions_trade_for_trade": False}),
    ),
    Fault(
        "special-trades-netted",
        "R11.9",
        "Nets a Special Trade in CNS like any other.",
        assuming(Trade, special=False),
    ),
)
