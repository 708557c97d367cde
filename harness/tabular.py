"""One table as text, JSON or CSV."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from enum import StrEnum
from typing import Annotated

import msgspec
import typer

from nscc_conformance.reports.summary import plain

_NUMBER = re.compile(r"-?\d+(\.\d+)?")


class Format(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"


FormatOption = Annotated[Format, typer.Option("--format", help="How to print the table.")]
Rows = Sequence[Mapping[str, object]]


def render(rows: Rows, columns: Sequence[str], form: Format) -> str:
    """The named columns of the rows, with no line end after the last."""
    if form is Format.json:
        return as_json([{name: row[name] for name in columns} for row in rows])
    heading = list(map(plain, columns))
    cells = [[cell_text(row[name]) for name in columns] for row in rows]
    if form is Format.csv:
        output = io.StringIO()
        writer = csv.writer(output, lineterminator="\n")
        writer.writerows([_inert(cell) for cell in line] for line in (heading, *cells))
        return output.getvalue().removesuffix("\n")
    from tabulate import tabulate

    # Parsing numbers would turn a CUSIP into a float.
    return tabulate(cells, headers=heading, disable_numparse=True)


def as_json(value: object) -> str:
    return msgspec.json.format(msgspec.json.encode(value), indent=2).decode()


def cell_text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):
        return ", ".join(map(cell_text, value))
    return "" if value is None else plain(str(value))


def _inert(cell: str) -> str:
    """A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first."""
    risky = cell.lstrip().startswith(("=", "+", "-", "@")) or cell.startswith(("\t", "\n"))
    return f"'{cell}" if risky and not _NUMBER.fullmatch(cell) else cell
