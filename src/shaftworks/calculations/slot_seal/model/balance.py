"""The whole unit by either method: its two stages, the relief valve and the heating of the oil."""

from dataclasses import replace

import numpy as np

from shaftworks.calculations.slot_seal.model import network, published
from shaftworks.calculations.slot_seal.model.heat import chamber_rise, slot_heat
from shaftworks.calculations.slot_seal.model.unit import Flows, SealUnit
from shaftworks.core.values import Flags, Values

_MODELS = {"network": network, "published": published}
# Kelvins. No oil survives the first, which keeps a slot without flow on the viscosity curve.
_HOTTEST, _FIRST_RISE, _NO_RISE = 400.0, 20.0, 1e-12
_TOLERANCE, _MAX_STEPS = 1e-8, 200


def _with_relief(unit: SealUnit, method: str) -> Flows:
    """An ideal valve: shut below its setting, and at it passing whatever the seal does not."""
    model = _MODELS[method]
    flows = Flows(unit, model.first_stage(unit), model.second_stage(unit))
    if unit.relief_head is None or not np.any(is_open := flows.circuit_head > unit.relief_head):
        return flows
    first, second = model.at_circuit_head(flows, np.minimum(flows.circuit_head, unit.relief_head))
    return Flows(unit, first, second, np.where(is_open, unit.feed_flow - first.slot_flow, 0.0))


def _with_heated_oil(unit: SealUnit, chamber: Values, rises: dict[str, Values]) -> SealUnit:
    assert unit.heated_viscosity
    slots = {}
    for name, slot in unit.slots.items():
        mean = rises[name] / 2 + (chamber if name.endswith("2") else 0.0)
        slots[name] = replace(slot, viscosity=unit.heated_viscosity(mean))
    return replace(unit, slots=slots)


def _at_mean_temperatures(flows: Flows, method: str) -> Flows:
    """Each slot at its inlet temperature plus half its own rise. NaN where the steps do not settle.

    A rise goes as up to ν², so putting it straight back in would diverge. Newton's step in ln ΔT does not;
    its slope takes d ln ν / dT ≈ −0.011 ln(ν/cSt + 0.7), from the ASTM D341 line of a mineral oil.
    """
    unit = flows.unit
    rises: dict[str, Values] = {
        name: np.clip(rise, _NO_RISE, _FIRST_RISE) for name, rise in slot_heat(flows)[1].items()
    }
    for _ in range(_MAX_STEPS):
        flows = _with_relief(_with_heated_oil(unit, np.nan_to_num(chamber_rise(flows, rises)), rises), method)
        moving: Flags = False
        for name, found in slot_heat(flows)[1].items():
            miss = np.log(np.clip(found, _NO_RISE, _HOTTEST) / rises[name])
            thinning = 0.011 * np.log(flows.unit.slots[name].viscosity * 1e6 + 1.7)
            moving = moving | (np.abs(miss) * rises[name] > _TOLERANCE)
            rises[name] = rises[name] * np.exp(np.minimum(miss, 1.0) / (1 + thinning * rises[name]))
        if not np.any(moving):
            return flows
    return flows.map_values(lambda value: np.where(moving, np.nan, value))


def solve_unit(unit: SealUnit, method: str) -> Flows:
    flows = _with_relief(unit, method)
    return _at_mean_temperatures(flows, method) if unit.heated_viscosity else flows
