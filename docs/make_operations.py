"""Writes operations.md from the models and their docstrings: `python docs/make_operations.py`."""

import inspect as source
import re
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType
from typing import Any, get_args

import msgspec
from msgspec import inspect

from nscc_conformance.oracle.models import base, eligibility, story_reports
from nscc_conformance.oracle.models.events.base import Event
from nscc_conformance.oracle.models.operations import OPERATIONS
from nscc_conformance.oracle.models.story import EVENTS, ReportName, StoryAnswer, StoryRequest
from nscc_conformance.steps.case import row_model

PAGE = Path(__file__).with_name("operations.md")
REPORTS = ("refusals", *get_args(ReportName))

_INTRODUCTION = """\
# Operations, events and reports

<!-- Made from oracle/models/ by `python docs/make_operations.py`. Edit the models, not this. -->

What each request holds and what its answer must hold. [The protocol](protocol.md) says how they
travel and how each type is written. The features state the rules.

A request always arrives with every field; its defaults show what a scenario means when it is
silent. An answer may leave out any field that has a default. A figure marked "adds up" is summed
over the rows that agree elsewhere, so a row may be split, and a row of zeros left out."""

_SCALARS: dict[type[inspect.Type], str] = {
    inspect.AnyType: "anything",
    inspect.BoolType: "boolean",
    inspect.DateType: "date",
    inspect.DateTimeType: "moment",
    inspect.DecimalType: "decimal",
    inspect.NoneType: "null",
    inspect.StrType: "string",
    inspect.TimeType: "time of day",
}
_COMMON_FIELDS = {"edition", "amendment", "clause", "clauses"}


def _link(title: str) -> str:
    anchor = re.sub(r"[^\w -]", "", title).lower().replace(" ", "-")
    return f"[{title}](#{anchor})"


def _prose(described: object) -> Iterator[str]:
    if described.__doc__:
        yield source.cleandoc(described.__doc__)


def _json(value: object) -> str:
    return f"`{msgspec.json.encode(value).decode()}`"


class Page:
    def __init__(self) -> None:
        self.records: dict[str, Any] = {}
        """The models that a table has linked to."""

    def type_text(self, kind: inspect.Type) -> str:
        match kind:
            case inspect.Metadata():
                adds_up = ", adds up" if (kind.extra or {}).get("adds_up") else ""
                return self.type_text(kind.type) + adds_up
            case inspect.IntType():
                least = kind.ge if kind.gt is None else kind.gt + 1
                return "integer" if least is None else f"integer from {least}"
            case inspect.LiteralType():
                return ", ".join(map(_json, kind.values))
            case inspect.VarTupleType():
                return f"list of {self.type_text(kind.item_type)}"
            case inspect.DictType():
                return f"object of {self.type_text(kind.value_type)}"
            case inspect.UnionType() if len(kind.types) == len(EVENTS):
                return _link("Events")
            case inspect.UnionType():
                return " or ".join(map(self.type_text, kind.types))
            case inspect.StructType():
                name = kind.cls.__name__
                if self.records.setdefault(name, kind.cls) is not kind.cls:
                    raise ValueError(f"two models are called {name}")
                return _link(name)
        return _SCALARS[type(kind)]

    def fields(self, model: Any, without: set[str] = _COMMON_FIELDS) -> Iterator[str]:
        kind = inspect.type_info(model)
        assert isinstance(kind, inspect.StructType)
        rows = [
            f"| `{field.name}` | {self.field_type(model, field)} | {_default(field)} |"
            for field in kind.fields
            if field.name not in without
        ]
        if rows:
            yield "\n".join(["| field | type | default |", "|---|---|---|", *rows])

    def field_type(self, model: Any, field: inspect.Field) -> str:
        if model is StoryRequest and field.name == "reports":
            return f"list of names of {_link('Reports')}"
        return self.type_text(field.type)

    def common(self) -> Iterator[str]:
        yield "## Every operation"
        yield "Every request has these fields, which the tables below leave out."
        yield from _prose(base.Request)
        yield from self.fields(base.Request, without=set())
        yield "Every answer may have `clauses`, and every row `clause`. Neither is graded."
        yield "### Refusals"
        yield from _prose(base.Refusal)
        yield from self.fields(base.Refusal)
        yield "The reasons for which a request or an event can be refused:"
        yield _commented_values(base)

    def operations(self) -> Iterator[str]:
        yield "## Operations"
        yield ", ".join(
            _link(f"Operation `{name}`").replace("Operation ", "") for name in OPERATIONS
        )
        for name, operation in OPERATIONS.items():
            yield f"### Operation `{name}`"
            yield from _prose(operation.request)
            if issubclass(operation.request, base.DatedRequest):
                yield from _prose(base.DatedRequest)
            yield from self.fields(operation.request)
            yield "**Answer**"
            yield from _prose(operation.answer)
            if operation.answer is StoryAnswer:
                yield f"Each is a list of lines, under its name among the {_link('Reports')}."
            else:
                yield from self.fields(operation.answer)
            if operation.answer is eligibility.EligibilityAnswer:
                yield _commented_values(eligibility)

    def events(self) -> Iterator[str]:
        yield "## Events"
        yield "Each event has its name in `type`, and a moment in `at`."
        yield from _prose(Event)
        tags = {event.__struct_config__.tag: event for event in EVENTS}
        yield ", ".join(_link(f"Event `{tag}`").replace("Event ", "") for tag in tags)
        for tag, event in tags.items():
            yield f"### Event `{tag}`"
            yield from _prose(event)
            yield from self.fields(event, without={"at"})

    def reports(self) -> Iterator[str]:
        yield "## Reports"
        yield from _prose(story_reports)
        yield ", ".join(_link(f"Report `{name}`").replace("Report ", "") for name in REPORTS)
        for name in REPORTS:
            yield f"### Report `{name}`"
            yield from _prose(row_model(StoryAnswer, name))
            yield from self.fields(row_model(StoryAnswer, name))

    def linked_records(self) -> Iterator[str]:
        yield "## Records"
        tables: dict[str, list[str]] = {}
        while missing := [name for name in self.records if name not in tables]:
            for name in missing:
                model = self.records[name]
                hidden = {"clause"} if issubclass(model, base.Row) else set()
                tables[name] = [f"### {name}", *_prose(model), *self.fields(model, hidden)]
        for name in sorted(tables):
            yield from tables[name]


def _default(field: inspect.Field) -> str:
    if field.required:
        return "required"
    value = field.default if field.default_factory is msgspec.NODEFAULT else field.default_factory()
    return "its own defaults" if isinstance(value, base.Model) else _json(value)


def _commented_values(module: ModuleType) -> str:
    """The values of a Literal, whose meanings stand in comments."""
    found = re.findall(r'^    "([a-z-]+)",  # (.*)$', source.getsource(module), re.MULTILINE)
    return "\n".join(f"- `{value}`: {meaning}" for value, meaning in found)


def render() -> str:
    page = Page()
    sections = (page.common, page.operations, page.events, page.reports, page.linked_records)
    return "\n\n".join([_INTRODUCTION, *(block for each in sections for block in each())]) + "\n"


if __name__ == "__main__":
    PAGE.write_text(render(), encoding="utf-8")
