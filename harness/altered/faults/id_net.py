"""Mistakes in the ID Net service."""

from datetime import UTC

from msgspec.structs import replace

from nscc_conformance.altered.changes import assuming, misreading, parameters
from nscc_conformance.altered.hooks import instead_of
from nscc_conformance.altered.model import Fault
from nscc_conformance.oracle.id_net import eligibility
from nscc_conformance.oracle.models.base import ZERO
from nscc_conformance.oracle.models.eligibility import EligibilityRequest
from nscc_conformance.oracle.models.events.id_net import IdNetProfile
from nscc_conformance.oracle.models.securities import Party, Security


def _affirmed_in_utc(request: EligibilityRequest) -> EligibilityRequest:
    return replace(request, affirmed_at=request.affirmed_at.replace(tzinfo=UTC))


def _must_be_broker_dealer(firm: Party) -> bool:
    return firm.broker_dealer and eligibility.firm_qualifies(firm)


FAULTS = (
    Fault(
        "affirmed-at-9-pm-accepted",
        "IDNET.affirmation",
        "Accepts a trade affirmed at 9:00 PM exactly.",
        parameters({"id_net.affirmation_time": "21:00:00.000001"}),
    ),
    Fault(
        "affirmation-offset-dropped",
        "IDNET.affirmation",
        "Reads the New York time of an affirmation as UTC.",
        misreading(EligibilityRequest, _affirmed_in_utc),
    ),
    Fault(
        "bank-need-not-elect",
        "IDNET.parties",
        "Asks only the firm, not the bank, to have elected the service.",
        assuming(EligibilityRequest, bank_elected=True),
    ),
    Fault(
        "broker-dealers-only",
        "R65.2",
        "Admits only broker/dealers as subscribers.",
        instead_of(eligibility.firm_qualifies, _must_be_broker_dealer),
    ),
    Fault(
        "regulation-sho-admitted",
        "IDNET.exclusions",
        "Admits a security on the Regulation SHO list.",
        assuming(Security, regulation_sho=False),
    ),
    Fault(
        "any-settlement-cycle",
        "IDNET.regular-way",
        "Admits a trade that is not regular way.",
        assuming(EligibilityRequest, settlement_date=None),
    ),
    Fault(
        "monitoring-ends-at-noon",
        "IDNET.monitoring",
        "Stops watching a trade's eligibility at noon on the eve of settlement.",
        parameters({"id_net.monitoring_ends": "12:00:00"}),
    ),
    Fault(
        "no-value-order",
        "IDNET.order",
        "Tries deliveries in random order after 10:00 AM too.",
        parameters({"id_net.value_order_starts": "23:00:00"}),
    ),
    Fault(
        "drop-at-end-of-day",
        "IDNET.drop",
        "Keeps incomplete trades in the service past 11:30 AM.",
        parameters({"id_net.drop_time": "15:30:00"}),
    ),
    Fault(
        "always-reintroduced",
        "IDNET.reintroduction",
        "Reintroduces a dropped delivery whatever the firm's profile says.",
        assuming(IdNetProfile, reintroduce=True),
    ),
    Fault(
        "collateral-at-market-value",
        "IDNET.collateral",
        "Credits a delivery's market value as collateral, with no haircut.",
        assuming(IdNetProfile, haircut_percent=ZERO),
    ),
    Fault(
        "fee-rounded-to-the-cent",
        "IDNET.fees",
        "Rounds the fee of $0.025 to whole cents.",
        parameters({"id_net.fee": "0.03"}),
    ),
)
