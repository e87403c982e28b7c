"""The extremes of solved flows over the speed ratios and the limits of the fits.

Designs run along the last axis, speed ratios along the one before, and combinations of limits along any others.
"""

from dataclasses import dataclass

import numpy as np

from shaftworks.calculations.slot_seal.model.heat import chamber_rise, slot_heat
from shaftworks.calculations.slot_seal.model.slot import LAMINAR, TURBULENT
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.core.values import Values


def maximum_per_design(values: Values) -> Values:
    return np.max(values, axis=tuple(range(np.ndim(values) - 1))) if np.ndim(values) > 1 else values


def minimum_per_design(values: Values) -> Values:
    return np.min(values, axis=tuple(range(np.ndim(values) - 1))) if np.ndim(values) > 1 else values


def pressure_extremes(pressure: Values) -> dict[str, Values]:
    """The variation is that of one seal over the speed ratios, not the spread between seals.

    >>> found = pressure_extremes(np.array([[[1.0], [2.0]], [[5.0], [8.0]]]))
    >>> [float(value[0]) for value in found.values()]
    [1.0, 8.0, 3.0]
    """
    pressure = np.atleast_2d(pressure)
    minimum, maximum = pressure.min(axis=-2), pressure.max(axis=-2)
    return {
        "min_circuit_pressure": minimum_per_design(minimum),
        "max_circuit_pressure": maximum_per_design(maximum),
        "pressure_variation": maximum_per_design(maximum - minimum),
    }


def range_values(flows: Flows) -> dict[str, Values]:
    leakage = maximum_per_design(flows.housing_leakage)
    return pressure_extremes(flows.circuit_pressure) | {"max_housing_leakage": leakage}


@dataclass(frozen=True, eq=False)
class Envelope:
    """The mappings are by slot. `outlet_rise` is how far the hottest oil is above the circuit's."""

    rise: dict[str, Values]
    taylor_number: dict[str, Values]
    transition_depth: dict[str, Values]
    outlet_rise: Values
    drain_reynolds: Values


def envelope_of(flows: Flows) -> Envelope:
    unit, (_, rises), depths = flows.unit, slot_heat(flows), dict[str, Values]()
    for name, flow in flows.slot_flows().items():
        squared = unit.slots[name].combined_squared(flow)
        slowest, fastest = np.sqrt(minimum_per_design(squared)), np.sqrt(maximum_per_design(squared))
        # Above 1 where some flow is neither laminar nor turbulent.
        depths[name] = np.minimum(fastest / LAMINAR.maximum, TURBULENT.minimum / np.maximum(slowest, 1.0))
    worst = {name: maximum_per_design(rise) for name, rise in rises.items()}
    second = maximum_per_design(
        chamber_rise(flows, rises) + np.maximum(rises["pump_stage2"], rises["turbine_stage2"])
    )
    return Envelope(
        worst,
        {name: maximum_per_design(slot.taylor_number) for name, slot in unit.slots.items()},
        depths,
        np.maximum(np.maximum(worst["pump_stage1"], worst["turbine_stage1"]), second),
        minimum_per_design(unit.drain.reynolds(flows.second.drain_flow, unit.viscosity)),
    )
