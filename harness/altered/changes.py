"""The usual ways to alter the oracle. Prefer these: they lean on little but the protocol."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeVar

from msgspec.structs import asdict, replace

from nscc_conformance.altered.hooks import Hook, instead_of
from nscc_conformance.oracle.editions import EDITIONS, amended, edition_rules, rules_for
from nscc_conformance.oracle.lots import Lots
from nscc_conformance.oracle.models.base import Answer, Model, Request
from nscc_conformance.oracle.parameters import Rules
from nscc_conformance.oracle.reference import answer
from nscc_conformance.oracle.refusal import refuse_if

M = TypeVar("M", bound=Model)


def parameters(values: Mapping[str, object], editions: Collection[str] = tuple(EDITIONS)) -> Hook:
    """Other values for parameters, each under its dotted name."""
    for edition in editions:
        amended(edition_rules(edition), values)  # Raises at once for a name that is gone.
    known: dict[Rules, Rules] = {}

    def changed(request: Request) -> Rules:
        rules = rules_for(request)
        if request.edition not in editions:
            return rules
        if rules not in known:
            known[rules] = amended(rules, values)
        return known[rules]

    return instead_of(rules_for, changed)


def misreading(model: type[M], change: Callable[[M], M]) -> Hook:
    """Each such record in a request is changed before the oracle sees it."""

    def answer_changed(request: Request, lots: Lots) -> Answer:
        return answer(_rewritten(request, model, change), lots)

    return instead_of(answer, answer_changed)


def assuming(model: type[Model], **facts: object) -> Hook:
    """Each such record in a request is taken to have these values, whatever it says."""
    if unknown := facts.keys() - set(model.__struct_fields__):
        raise TypeError(f"{model.__name__} has no field {', '.join(sorted(unknown))}")
    return misreading(model, lambda record: replace(record, **facts))


def misreporting(model: type[M], change: Callable[[M], M]) -> Hook:
    """Each such record in an answer is changed before it is sent."""

    def changed_answer(request: Request, lots: Lots) -> Answer:
        changed: Answer = _rewritten(answer(request, lots), model, change)
        return changed

    return instead_of(answer, changed_answer)


def never_refusing(under: str, reason: str) -> Hook:
    """One ground for refusal under one clause goes unchecked."""

    def lenient(clause: str, **grounds: object) -> None:
        if under == clause:
            grounds.pop(reason.replace("-", "_"), None)
        refuse_if(clause, **grounds)

    return instead_of(refuse_if, lenient)


def skipping(function: Callable[..., object]) -> Hook:
    return instead_of(function, lambda *_, **__: None)


def _rewritten(value: Any, model: type[M], change: Callable[[M], M]) -> Any:
    if isinstance(value, tuple):
        return tuple(_rewritten(item, model, change) for item in value)
    if not isinstance(value, Model):
        return value
    fields = {name: _rewritten(item, model, change) for name, item in asdict(value).items()}
    record = replace(value, **fields)
    return change(record) if isinstance(record, model) else record
