"""Mistakes in the lists of Rule 3."""

from nscc_conformance.altered.changes import assuming, parameters
from nscc_conformance.altered.model import Fault
from nscc_conformance.oracle.models.listing import ListingRequest

FAULTS = (
    Fault(
        "rule-10b-17-unchecked",
        "R3.1.a.list",
        "Lists a security whose issuer neither falls under Rule 10b-17 nor follows it.",
        assuming(ListingRequest, rule_10b_17=True),
    ),
    Fault(
        "thin-months-four",
        "R3.1.a.removal",
        "Waits for more than three thin months before it permits delisting.",
        parameters({"lists.thin_months": 4}),
    ),
    Fault(
        "section-12j-in-every-edition",
        "R3.1.a.removal",
        "Applies the 2018 ground of a section 12(j) suspension to earlier editions.",
        parameters({"lists.section_12j_suspension": True}),
    ),
    Fault(
        "cns-without-book-entry",
        "R3.1.b",
        "Admits to CNS a security that the depository cannot move by book entry.",
        assuming(ListingRequest, depository_eligible=True),
    ),
    Fault(
        "fund-without-cusip",
        "R3.1.c",
        "Admits to Fund/Serv a fund that has no CUSIP.",
        assuming(ListingRequest, has_cusip=True),
    ),
)
