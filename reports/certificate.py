"""A report as one HTML page that needs no other file."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from nscc_conformance.reports import summary
from nscc_conformance.reports.details import marked_rows
from nscc_conformance.reports.model import Report

# A target that is wrong throughout would otherwise make a page too large to open.
_MAX_PROBLEMS = 500
_MAX_CAUSES = 50


def environment() -> Environment:
    return Environment(
        loader=PackageLoader("nscc_conformance.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def render(report: Report) -> str:
    page = (
        environment()
        .get_template("certificate.html")
        .render(
            report=report,
            summary=summary,
            marked_rows=marked_rows,
            problems=summary.problems(result for result in report.results if result.wrong),
            differing=summary.problems(r for r in report.results if r.differing_reading),
            max_problems=_MAX_PROBLEMS,
            max_causes=_MAX_CAUSES,
        )
    )
    return summary.plain(page) + "\n"
