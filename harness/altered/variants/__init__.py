"""Lawful systems that differ from the oracle: in wording, and on the other side of each reading."""

from nscc_conformance.altered.model import Variant
from nscc_conformance.altered.variants import (
    acats,
    buy_ins,
    clearing_fund,
    cns,
    collateral,
    corporate_actions,
    id_net,
    membership,
    reworded,
    warehouse,
)

_MODULES = (
    membership, cns, corporate_actions, buy_ins, id_net, clearing_fund, collateral, acats,
    warehouse,
)  # fmt: skip
_SIDES = [variant for module in _MODULES for variant in module.VARIANTS]
# Where a reading has several other sides they exclude each other, so the namesake is taken.
_NAMESAKES = [variant for variant in _SIDES if variant.readings == (variant.name,)]
_EVERY_OTHER_SIDE = Variant(
    "other-readings",
    "Takes the other side of all of those readings at once.",
    *(hook for variant in _NAMESAKES for hook in variant.hooks),
    readings=tuple(variant.name for variant in _NAMESAKES),
)
VARIANTS = {variant.name: variant for variant in (reworded.VARIANT, *_SIDES, _EVERY_OTHER_SIDE)}
