"""`parameters`: everything that an amendment can change."""

from itertools import groupby
from typing import Annotated

import typer

from nscc_conformance.amendments.parameters import Parameter, written
from nscc_conformance.amendments.parameters import parameters as all_parameters
from nscc_conformance.oracle.editions import EDITIONS, edition_rules
from nscc_conformance.tabular import Format, FormatOption, render


def parameters(
    words: Annotated[
        str, typer.Argument(help="Only parameters with this in their name, meaning or clauses.")
    ] = "",
    form: FormatOption = Format.text,
) -> None:
    """List every rate, threshold, day count, cut-off and switch, with its value by edition."""
    chosen = [
        each
        for each in all_parameters().values()
        if words.lower() in " ".join([each.name, each.meaning, *each.clauses]).lower()
    ]
    if not chosen:
        raise typer.BadParameter(f"no parameter mentions {words!r}")
    if form is Format.text:
        typer.echo("\n\n".join(map(_paragraph, chosen)))
        return
    rows = [
        {"parameter": each.name, "meaning": each.meaning, "clauses": each.clauses}
        | {edition: each.value(edition_rules(edition)) for edition in EDITIONS}
        for each in chosen
    ]
    typer.echo(render(rows, ["parameter", *EDITIONS, "meaning", "clauses"], form))


def _paragraph(parameter: Parameter) -> str:
    spans = groupby(EDITIONS, key=lambda edition: parameter.value(edition_rules(edition)))
    first, *later = ((written(value), next(editions)) for value, editions in spans)
    values = "".join([first[0], *(f", then {value} from {edition}" for value, edition in later)])
    clauses = ", ".join(parameter.clauses)
    return f"{parameter.name} = {values}\n    {parameter.meaning}.\n    Clauses: {clauses}"
