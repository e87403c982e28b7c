"""Each slot at its inlet temperature plus half its own rise. Designs run along the last axis."""

import functools
from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from shaftworks.calculations.slot_seal.model.envelope import maximum_per_design
from shaftworks.calculations.slot_seal.model.heat import chamber_rise, slot_heat
from shaftworks.calculations.slot_seal.model.unit import Flows, SealUnit
from shaftworks.core.values import Values

# Kelvins. No oil survives the first, which keeps a slot without flow on the viscosity curve.
_HOTTEST, _FIRST_RISE, _NO_RISE, _TOLERANCE = 400.0, 20.0, 1e-12, 1e-8
# A design is given up after this many steps that bring it no nearer. Where a shaft touches, there may be no
# answer: laminar oil heats until it is turbulent, and turbulent oil cools until it is laminar.
_IDLE_STEPS, _MAX_STEPS = 10, 200

_Designs = NDArray[np.intp]


def _select(value: Values, designs: _Designs) -> Values:
    array = np.asarray(value)
    return array[..., designs] if array.ndim and array.shape[-1] > 1 else value


def _merge(whole: Values, part: Values, designs: _Designs, count: int) -> Values:
    """`whole`, which is for `count` designs, with `part` in place of these."""
    if designs.size == count:
        return part
    shape = np.broadcast_shapes(np.shape(whole)[:-1], np.shape(part)[:-1])
    merged = np.broadcast_to(whole, (*shape, count)).copy()
    merged[..., designs] = part
    return merged


def _with_viscosities(unit: SealUnit, viscosities: Mapping[str, Values]) -> SealUnit:
    slots = {name: replace(slot, viscosity=viscosities[name]) for name, slot in unit.slots.items()}
    return replace(unit, slots=slots)


def _merge_flows(whole: Flows, part: Flows, merge: Callable[[Values, Values], Values]) -> Flows:
    slots = whole.unit.slots.items()
    viscosities = {name: merge(slot.viscosity, part.unit.slots[name].viscosity) for name, slot in slots}
    return replace(whole.combine(part, merge), unit=_with_viscosities(whole.unit, viscosities))


def _with_heated_oil(flows: Flows, rises: dict[str, Values]) -> SealUnit:
    oil, chamber = flows.unit.thinning, np.nan_to_num(chamber_rise(flows, rises))
    assert oil
    means = {name: rise / 2 + (chamber if name.endswith("2") else 0.0) for name, rise in rises.items()}
    return _with_viscosities(flows.unit, {name: oil.viscosity_after(mean) for name, mean in means.items()})


def _next_rises(flows: Flows, rises: dict[str, Values]) -> tuple[dict[str, Values], Values]:
    """With the largest |ln (found / assumed)| among the slots that have not settled, or else zero.

    A rise goes as up to ν², so putting it straight back in would diverge. Newton's step in ln ΔT does not;
    its slope takes d ln ν / dT ≈ −0.011 ln(ν/cSt + 0.7), from the ASTM D341 line of a mineral oil.
    """
    following, errors = {}, []
    for name, found in slot_heat(flows)[1].items():
        rise, miss = rises[name], np.log(np.clip(found, _NO_RISE, _HOTTEST) / rises[name])
        # A rise without bound does not fall as the oil thins.
        slope = 0.011 * np.log(flows.unit.slots[name].viscosity * 1e6 + 1.7) * np.isfinite(found)
        following[name] = rise * np.exp(np.minimum(miss, 1.0) / (1 + slope * rise))
        errors.append(np.where(np.abs(miss) * rise > _TOLERANCE, np.abs(miss), 0.0))
    return following, functools.reduce(np.maximum, errors)


def flows_at_mean_temperatures(unit: SealUnit, solve: Callable[[SealUnit, Flows | None], Flows]) -> Flows:
    """NaN where the steps do not settle. Once half the designs are done, only the others go on."""
    flows = solve(unit, None)
    rises: dict[str, Values] = {
        name: np.clip(rise, _NO_RISE, _FIRST_RISE) for name, rise in slot_heat(flows)[1].items()
    }
    flows = solve(_with_heated_oil(flows, rises), flows)
    rises, error = _next_rises(flows, rises)
    count = (unit.shape or (1,))[-1]
    designs, nearest, idle = np.arange(count), np.full(count, np.inf), np.zeros(count)
    whole, errors = flows, error
    for step in range(_MAX_STEPS, 0, -1):
        distance = np.broadcast_to(maximum_per_design(error), designs.shape)
        idle, nearest = np.where(distance < nearest, 0, idle + 1), np.minimum(distance, nearest)
        going = np.flatnonzero((distance > 0) & (idle < _IDLE_STEPS) & (step > 1))
        if 2 * going.size <= designs.size:
            merge = functools.partial(_merge, designs=designs, count=count)
            whole, errors = _merge_flows(whole, flows, merge), merge(errors, error)
            if not going.size:
                break
            select = functools.partial(_select, designs=going)
            flows = flows.map_values(select, flows.unit.map_values(select))
            rises = {name: select(rise) for name, rise in rises.items()}
            designs, nearest, idle = designs[going], nearest[going], idle[going]
        flows = solve(_with_heated_oil(flows, rises), flows)
        rises, error = _next_rises(flows, rises)
    return whole.map_values(lambda value: np.where(errors > 0, np.nan, value)) if np.any(errors) else whole
