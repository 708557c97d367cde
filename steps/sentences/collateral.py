"""Pledged securities and their collateral value."""

from datetime import date

from nscc_conformance.oracle.models.collateral import CollateralAnswer, CollateralRequest, Pledge
from nscc_conformance.steps.case import Draft, lines
from nscc_conformance.steps.checks import Figure
from nscc_conformance.steps.registry import then, when
from nscc_conformance.steps.tables import Table


@when("on {day} {member} pledges[, toward a Required Deposit of {required_deposit:number}]:")
def pledges(draft: Draft, day: date, table: Table, **facts: object) -> None:
    draft.ask(CollateralRequest, as_of=day, **facts)
    draft.add("pledges", *table.records(Pledge, {"matures": "maturity"}))


@then("the pledges are valued as follows:")
def pledge_values(draft: Draft, table: Table) -> None:
    headings = {"schedule haircut": "haircut"}
    draft.expect(CollateralRequest, lines(CollateralAnswer, "pledges", table, headings=headings))


@then("the collateral is worth {expected} in all")
def collateral_total(draft: Draft, expected: object) -> None:
    draft.expect(CollateralRequest, Figure("total", expected))
