"""JSON Schemas of the protocol, made from the models."""

from typing import Any

import msgspec

from nscc_conformance.adapters.decoding import DECIMAL_PATTERN
from nscc_conformance.adapters.protocol import HELLO, Hello
from nscc_conformance.oracle.models.base import Refusal
from nscc_conformance.oracle.models.operations import OPERATIONS

_DIALECT = "https://json-schema.org/draft/2020-12/schema"


def schemas() -> dict[str, dict[str, Any]]:
    """Each self-contained, under a name such as `netting.request` or `netting.answer`."""
    found = {f"{HELLO}.answer": _schema(Hello)}
    for name, operation in OPERATIONS.items():
        found[f"{name}.request"] = _schema(operation.request)
        found[f"{name}.answer"] = _schema(operation.answer, Refusal)
    return found


def _schema(*models: type) -> dict[str, Any]:
    references, definitions = msgspec.json.schema_components(models)
    root = references[0] if len(references) == 1 else {"anyOf": list(references)}
    # Through JSON, since some defaults are Decimal or tuples.
    schema: dict[str, Any] = msgspec.json.decode(
        msgspec.json.encode({"$schema": _DIALECT, **root, "$defs": definitions})
    )
    _constrain_decimals(schema)
    return schema


def _constrain_decimals(node: object) -> None:
    """Few validators know the format `decimal`, and all know patterns."""
    if isinstance(node, dict):
        if node.get("format") == "decimal":
            node["pattern"] = f"^{DECIMAL_PATTERN}$"
        node = list(node.values())
    if isinstance(node, list):
        for child in node:
            _constrain_decimals(child)
