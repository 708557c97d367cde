"""Which institutional trades may go through ID Net."""

from nscc_conformance.oracle.calendar import Calendar, new_york, regular_way
from nscc_conformance.oracle.models.eligibility import EligibilityAnswer, EligibilityRequest
from nscc_conformance.oracle.models.securities import Party, Security
from nscc_conformance.oracle.parameters import Rules


def firm_qualifies(firm: Party) -> bool:
    """R65.2: it need not be a broker/dealer."""
    return firm.nscc_member and firm.cns_eligible and firm.depository_participant


def security_qualifies(security: Security) -> bool:
    """R65.4, IDNET.security and IDNET.exclusions."""
    listed = security.cleared and security.cns_eligible and security.id_net_listed
    excluded = (
        security.new_issue
        or security.ipo_tracked
        or security.in_reorganization
        or security.pending_buy_in
        or security.regulation_sho
    )
    return listed and security.depository_eligible and security.kind == "equity" and not excluded


def id_net_eligibility(trade: EligibilityRequest, rules: Rules) -> EligibilityAnswer:
    calendar = Calendar(trade.holidays)
    regular = regular_way(rules, calendar, trade.trade_date)
    last_day = calendar.add(regular, -rules.id_net.affirmation_days)
    tests = (
        ("firm", "IDNET.parties", firm_qualifies(trade.firm) and trade.firm_elected),
        ("bank", "IDNET.parties", trade.bank.depository_participant and trade.bank_elected),
        ("security", "IDNET.security IDNET.exclusions", security_qualifies(trade.security)),
        ("affirming-agency", "XVI.affirming-agency", trade.affirmed_by != "other"),
        (
            "late-affirmation",
            "IDNET.affirmation",
            trade.affirmed_at < new_york(last_day, rules.id_net.affirmation_time),
        ),
        ("not-regular-way", "IDNET.regular-way", trade.settlement_date in (None, regular)),
    )
    failed = {reason: clause for reason, clause, passes in tests if not passes}
    return EligibilityAnswer(
        eligible=not failed, reasons=tuple(failed), clauses=failed or {"eligible": "R65.4"}
    )
