"""The lists of Rule 3."""

from nscc_conformance.oracle.models.listing import ListingRequest
from nscc_conformance.steps.case import Draft
from nscc_conformance.steps.checks import Figure
from nscc_conformance.steps.registry import then, when
from nscc_conformance.steps.tables import Facts

_LISTS = {
    "Cleared Securities": "cleared",
    "CNS Securities": "cns",
    "Fund/Serv Eligible Funds": "fund-serv",
    "IPS Eligible Products": "ips",
    "Eligible Government Securities": "government",
    "Eligible ID Net Securities": "id-net",
}
_HEADINGS = {
    "NSCC makes an exception": "nscc_exception",
    "NSCC can process it": "operational_capability",
    "issuer follows Rule 10b-17": "rule_10b_17",
    "months in a row of too little activity": "thin_months",
    "transfer agent impairs clearing": "transfer_agent_impairs",
    "Cleared Security": "cleared",
    "CNS Security": "cns_eligible",
    "book entry": "depository_eligible",
    "Members may lose important rights": "rights_at_risk",
}
_REMOVALS = {
    "required": "required",
    "permitted": "permitted",
    "without a named ground": "no-ground",
}


@when("NSCC reviews an entry for its list of {title:" + "|".join(_LISTS) + "}:")
def review(draft: Draft, title: str, table: Facts) -> None:
    draft.ask(ListingRequest, list=_LISTS[title], **table.facts(ListingRequest, _HEADINGS))


@then("the entry {verb:qualifies|does not qualify}")
def qualifies(draft: Draft, verb: str) -> None:
    draft.expect(ListingRequest, Figure("qualifies", verb == "qualifies"))


@then("its removal from the list is {removal:" + "|".join(_REMOVALS) + "}")
def removal_is(draft: Draft, removal: str) -> None:
    draft.expect(ListingRequest, Figure("removal", _REMOVALS[removal]))
