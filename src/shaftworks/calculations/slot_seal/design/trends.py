"""The seal solved again with one size or condition changed, for the charts."""

from dataclasses import replace

import numpy as np

from shaftworks.calculations.slot_seal.conversion.clearances import limit_clearances
from shaftworks.calculations.slot_seal.conversion.operating_points import shown_ratios, unit_at
from shaftworks.calculations.slot_seal.evaluate.flows import flows_at, flows_over_range
from shaftworks.calculations.slot_seal.evaluate.values import point_values
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.model.balance import solve_unit
from shaftworks.calculations.slot_seal.model.published import area_ratio
from shaftworks.calculations.slot_seal.model.unit import Flows, SealUnit
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text
from shaftworks.core.values import Values

_STEPS_TO_BETA = 12


def _with_clearances_times(unit: SealUnit, factor: Values, *names: str) -> SealUnit:
    scaled = {
        name: replace(unit.slots[name], clearance=unit.slots[name].clearance * factor) for name in names
    }
    return replace(unit, slots={**unit.slots, **scaled})


def stall_and_best_efficiency(seal: SealInputs) -> dict[Text, SealUnit]:
    curve = seal.stator_curve()
    if curve is None:
        entered = unit_at(seal, seal.speed_ratio)
        named = {Text("As entered"): entered} if seal.reactor_head else {}
        return named | {Text("Best efficiency"): replace(entered, stator_head=0.0)}
    ratios, heads = curve
    return {
        Text("Stall") if ratios[0] == 0 else Text("First row"): unit_at(seal, ratios[0]),
        Text("Best efficiency"): unit_at(seal, ratios[np.abs(heads).argmin()]),
    }


def values_at_area_ratio(unit: SealUnit, method: str, beta: Values) -> dict[str, Values]:
    """The values with the pump clearance of stage 1 set to give `beta`. A reversed flow has no flow ratio."""
    # With its own coefficient, a slot's μ f grows as δ to a power from 1 to 1.5.
    for _ in range(_STEPS_TO_BETA if unit.coefficients == "own" else 0):
        unit = _with_clearances_times(unit, (beta / area_ratio(unit)) ** 0.8, "pump_stage1")
    flows = solve_unit(_with_clearances_times(unit, beta / area_ratio(unit), "pump_stage1"), method)
    flow_ratio = np.where(flows.first.pump_flow > 0, flows.flow_ratio, np.nan)
    return point_values(flows, method) | {"flow_ratio": flow_ratio}


def drain_fraction(unit: SealUnit, method: str, drain_factor: Values, clearance_factor: Values) -> Values:
    """With the drain's diameter and both stage-2 clearances multiplied."""
    drain = replace(unit.drain, diameter=unit.drain.diameter * drain_factor)
    trial = _with_clearances_times(
        replace(unit, drain=drain), clearance_factor, "pump_stage2", "turbine_stage2"
    )
    return solve_unit(trial, method).drain_share


def flows_at_limits(seal: SealInputs, progress: Progress) -> Flows:
    """At every combination of the limits of the fits, over `shown_ratios` along the third axis."""
    return flows_at(seal, shown_ratios(seal)[:, None], drawn=limit_clearances(seal), progress=progress)


def flows_by_temperature(seal: SealInputs, temperatures: Values, progress: Progress) -> Flows:
    return flows_at(seal, seal.speed_ratio, temperatures, progress=progress)


def cold_flows_over_range(seal: SealInputs, progress: Progress) -> Flows:
    return flows_over_range(seal, progress, seal.fluid.cold_temperature)
