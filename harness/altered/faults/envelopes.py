"""Mistakes in the Envelope Settlement Service."""

from nscc_conformance.altered.changes import never_refusing, parameters
from nscc_conformance.altered.model import Fault

FAULTS = (
    Fault(
        "envelopes-on-any-day",
        "R9.1",
        "Takes envelopes on weekends and holidays.",
        never_refusing("R9.1", "wrong-time"),
    ),
    Fault(
        "credit-list-unchecked",
        "R9.1.3.list",
        "Does not check the credit list against its total.",
        never_refusing("R9.1.3.list", "incomplete"),
    ),
    Fault(
        "security-indicator-unchecked",
        "R9.1.3.security",
        "Takes an envelope that does not say which security it holds.",
        never_refusing("R9.1.3.security", "incomplete"),
    ),
    Fault(
        "two-securities-in-an-envelope",
        "R9.1.3.commingling",
        "Lets one envelope hold two different securities.",
        parameters({"envelopes.most_securities": 2}),
    ),
)
