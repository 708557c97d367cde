"""The lists that NSCC keeps: Rule 3, section 1."""

from nscc_conformance.oracle.models.listing import ListingAnswer, ListingRequest
from nscc_conformance.oracle.parameters import Rules


def listing(facts: ListingRequest, rules: Rules) -> ListingAnswer:
    clause, qualifies = _qualifies(facts)
    clauses = {"qualifies": clause}
    if not qualifies:
        return ListingAnswer(qualifies=False, removal="required", clauses=clauses)
    if facts.list == "cleared" and _may_delist(facts, rules):
        clauses["removal"] = "R3.1.a.removal"
    elif facts.list == "cns" and (facts.rights_at_risk or facts.unacceptable_risk):
        clauses["removal"] = "R3.1.b.removal"
    removal = "removal" in clauses
    return ListingAnswer(
        qualifies=True, removal="permitted" if removal else "no-ground", clauses=clauses
    )


def _qualifies(facts: ListingRequest) -> tuple[str, bool]:
    match facts.list:
        case "cleared":
            complies = facts.rule_10b_17 or facts.nscc_exception
            return "R3.1.a.list", facts.operational_capability and complies
        case "cns":
            return "R3.1.b", facts.cleared and facts.depository_eligible
        case "fund-serv":
            regulated = facts.regulation not in {"other", "none"}
            return "R3.1.c", (facts.has_cusip and regulated) or facts.nscc_exception
        case "ips":
            return "R3.1.d", facts.has_cusip
        case "government":
            live = not facts.matured and facts.marketable and facts.depository_eligible
            named = live if facts.issuer == "united-states" else facts.issuer != "other"
            return "R3.1.e", named or facts.nscc_exception
        case "id-net":
            return "R3.1.f", facts.cns_eligible


def _may_delist(facts: ListingRequest, rules: Rules) -> bool:
    return (
        facts.suspension in {"section-12k", "other-regulator"}
        or (facts.suspension == "section-12j" and rules.lists.section_12j_suspension)
        or facts.thin_months >= rules.lists.thin_months
        or facts.legal_impediment
        or facts.unacceptable_risk
        or facts.transfer_agent_impairs
    )
