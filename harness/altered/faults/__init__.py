"""Mistakes that an implementer could make, one module an area."""

from nscc_conformance.altered.faults import (
    acats,
    allocation,
    buy_ins,
    clearing_fund,
    cns,
    collateral,
    default,
    distributions,
    envelopes,
    id_net,
    lists,
    recording,
    reorganizations,
    warehouse,
)

_MODULES = (
    lists, envelopes, recording, cns, allocation, distributions, reorganizations, buy_ins, id_net,
    clearing_fund, collateral, acats, warehouse, default,
)  # fmt: skip
FAULTS = {fault.name: fault for module in _MODULES for fault in module.FAULTS}
