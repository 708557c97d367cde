"""The editions of the rulebook: each is the one before it, with what its filing changed."""

from collections.abc import Mapping
from datetime import date
from functools import cache
from typing import Any

import msgspec

from nscc_conformance.oracle.models.base import InvalidRequest, Model, Request
from nscc_conformance.oracle.parameters import Rules


class Edition(Model):
    name: str
    filing: str
    dated: date
    changes: dict[str, Any]


_EDITIONS = (
    Edition(
        name="2007", filing="SR-NSCC-2007-14, Amendment 1", dated=date(2007, 12, 20), changes={}
    ),
    Edition(
        name="2009",
        filing="SR-NSCC-2009-05",
        dated=date(2009, 8, 3),
        changes={
            "haircuts.treasury.years_10_to_15": 6,
            "haircuts.treasury_zero.under_1_year": 5,
            "haircuts.treasury_zero.years_1_to_2": 5,
            "haircuts.treasury_zero.years_2_to_5": 5,
            "haircuts.treasury_zero.years_5_to_10": 12,
            "haircuts.treasury_zero.years_10_to_15": 12,
            "haircuts.treasury_zero.years_15_or_more": 12,
            "haircuts.agency_zero.under_1_year": 5,
            "haircuts.agency_zero.years_1_to_2": 5,
            "haircuts.agency_zero.years_5_to_10": 12,
            "haircuts.agency_zero.years_10_to_15": 12,
            "haircuts.agency_zero.years_15_or_more": 12,
            "clearing_fund.index_receipts_excluded": True,
        },
    ),
    Edition(
        name="2014-reorg",
        filing="probably SR-NSCC-2014-03",
        dated=date(2014, 5, 1),
        changes={
            "services.acats_in_cns": True,
            "services.warehouse": True,
            "recording.late_debt_is_redated": False,
            "distributions.nscc_sets_election_cutoff": True,
            "distributions.shorts_always_advised": True,
            "reorganizations.consent_offers": True,
            "reorganizations.final_notice_days": 0,
            "reorganizations.add_on_move_day": True,
            "reorganizations.freeze_on_last_day": True,
        },
    ),
    Edition(
        name="2014-acats",
        filing="probably SR-NSCC-2014-04",
        dated=date(2014, 5, 30),
        changes={
            "services.acats_in_cns": False,
            "services.acats_operation": True,
            "services.default": True,
        },
    ),
    Edition(
        name="2018",
        filing="probably SR-NSCC-2018-006",
        dated=date(2018, 9, 19),
        changes={
            "lists.section_12j_suspension": True,
            "recording.cycle_days": 2,
            "recording.corporate_actions_trade_for_trade": True,
            "deliveries.one_day_automatic": False,
            "distributions.withholding": True,
            "buy_ins.exercise_advice_days": 1,
        },
    ),
)
EDITIONS = {edition.name: edition for edition in _EDITIONS}


def amended(rules: Rules, changes: Mapping[str, Any]) -> Rules:
    """The rules with new values for some parameters, each under its dotted name."""
    tree = msgspec.to_builtins(rules)
    for name, value in changes.items():
        *groups, leaf = name.split(".")
        try:
            group = tree
            for each in groups:
                group = group[each]
            group[leaf]
        except (KeyError, TypeError):
            raise InvalidRequest(f"there is no parameter {name}") from None
        group[leaf] = value
    try:
        return msgspec.convert(tree, Rules)
    except msgspec.ValidationError as error:
        raise InvalidRequest(f"the amendment has an impossible value: {error}") from None


@cache
def edition_rules(name: str) -> Rules:
    rules = Rules()
    for edition in EDITIONS.values():
        rules = amended(rules, edition.changes)
        if edition.name == name:
            return rules
    raise InvalidRequest(f"there is no edition {name}; there are {', '.join(EDITIONS)}")


def rules_for(request: Request) -> Rules:
    rules = edition_rules(request.edition)
    return amended(rules, request.amendment.parameters) if request.amendment else rules
