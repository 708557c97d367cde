"""A result into an answer: strict about what is graded, and blind to the rest."""

import json
import re
from collections.abc import Callable
from decimal import Decimal
from functools import cache
from typing import Any

import msgspec
from msgspec import inspect

from nscc_conformance.adapters.protocol import TargetError
from nscc_conformance.oracle.models.base import Answer, Refusal, Request
from nscc_conformance.oracle.models.clearing_fund import DepositRequest
from nscc_conformance.oracle.models.operations import operation_of
from nscc_conformance.oracle.models.story import StoryRequest

# An exponent is allowed because Java and Python write some exact decimals so: 0E-8, 6E+5.
DECIMAL_PATTERN = r"[+-]?([0-9]{1,40}(\.[0-9]{0,100})?|\.[0-9]{1,100})([eE][+-]?[0-9]{1,2})?"
MAX_DIGITS = 18
_LIMIT = 10**MAX_DIGITS
_DECIMAL = re.compile(DECIMAL_PATTERN)

Filter = Callable[[Any], Any]


class _BadValue(Exception):
    def __init__(self, expected: str, value: object) -> None:
        super().__init__(expected)
        self.value = value
        self.path = ""


def decode_answer(request: Request, result: Any) -> Answer:
    """The answer to `request` in a parsed JSON result. Raises TargetError if there is none."""
    if not isinstance(result, dict):
        raise TargetError(f"the result must be an object, got: {json.dumps(result)}")
    model = operation_of(request).answer
    if result.get("refused") is True:
        model = Refusal
    elif isinstance(request, StoryRequest):
        result = _requested_reports(request, result)
    elif isinstance(request, DepositRequest):
        result = _requested_components(request, result)
    try:
        return msgspec.convert(_model_filter(model)(result), model)
    except _BadValue as bad:
        problem = f"Expected {bad} at `${bad.path}`, got {json.dumps(bad.value)}"
    except (msgspec.ValidationError, UnicodeError) as error:
        problem = str(error)
    raise TargetError(f"the answer is malformed: {problem}")


def _requested_reports(request: StoryRequest, result: dict[str, Any]) -> dict[str, Any]:
    needed = ("refusals", *request.reports)
    if missing := [name for name in needed if result.get(name) is None]:
        raise TargetError(f"the answer lacks {', '.join(missing)}; give [] where there is no line")
    return {name: result.get(name) for name in (*needed, "clauses")}


def _requested_components(request: DepositRequest, result: dict[str, Any]) -> dict[str, Any]:
    def unasked(row: Any) -> bool:
        name = row.get("component") if isinstance(row, dict) else None
        return isinstance(name, str) and name not in request.components

    rows = result.get("components")
    if not isinstance(rows, list):
        return result
    return {**result, "components": [row for row in rows if not unasked(row)]}


@cache
def _model_filter(model: type[Answer]) -> Filter:
    return _filter(inspect.type_info(model))


def _filter(kind: inspect.Type) -> Filter:
    """Drops what is not graded and checks numbers. Every other check is left to msgspec."""
    match kind:
        case inspect.Metadata():
            return _filter(kind.type)
        case inspect.DecimalType():
            return _decimal
        case inspect.IntType():
            return _integer
        case inspect.StructType():
            return _record(kind)
        case inspect.VarTupleType():
            return _rows(_filter(kind.item_type))
        case inspect.UnionType():
            (only,) = (each for each in kind.types if not isinstance(each, inspect.NoneType))
            inner = _filter(only)
            return lambda value: None if value is None else inner(value)
    return lambda value: value


def _decimal(value: Any) -> Any:
    if not isinstance(value, str) or not _DECIMAL.fullmatch(value):
        raise _BadValue('a decimal string such as "1234.50"', value)
    if Decimal(value).copy_abs() >= _LIMIT:
        raise _BadValue(f"at most {MAX_DIGITS} digits before the point", value)
    return value


def _integer(value: Any) -> Any:
    if type(value) is not int or abs(value) >= _LIMIT:
        raise _BadValue(f"an integer of at most {MAX_DIGITS} digits", value)
    return value


def _clause(value: Any) -> str:
    return value if isinstance(value, str) else ""


def _clauses(value: Any) -> dict[str, str]:
    named = value if isinstance(value, dict) else {}
    return {name: clause for name, clause in named.items() if isinstance(clause, str)}


_NEVER_GRADED: dict[str, Filter] = {"clause": _clause, "clauses": _clauses}


def _record(kind: inspect.StructType) -> Filter:
    fields = {
        field.name: (_NEVER_GRADED.get(field.name) or _filter(field.type), field.required)
        for field in kind.fields
    }

    def keep_known(value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        known = {}
        for name, item in value.items():
            if name not in fields:
                continue
            inner, required = fields[name]
            if item is None and not required:
                continue
            try:
                known[name] = inner(item)
            except _BadValue as bad:
                bad.path = f".{name}{bad.path}"
                raise
        return known

    return keep_known


def _rows(inner: Filter) -> Filter:
    def each_row(value: Any) -> Any:
        if not isinstance(value, list):
            return value
        rows: list[Any] = []
        try:
            for row in value:
                rows.append(inner(row))
        except _BadValue as bad:
            bad.path = f"[{len(rows)}]{bad.path}"
            raise
        return rows

    return each_row
