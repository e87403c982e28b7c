"""The seal solved at the speed ratios, temperature and clearances that are asked for."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from shaftworks.calculations.slot_seal.conversion.operating_points import shown_ratios, unit_at
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.model.balance import solve_unit
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.core.progress import Progress
from shaftworks.core.values import Values


def flows_at(
    seal: SealInputs,
    speed_ratio: Values,
    temperature: Values | None = None,
    drawn: Mapping[str, Values] | None = None,
    *,
    progress: Progress,
) -> Flows:
    return solve_unit(unit_at(seal, speed_ratio, temperature, drawn), seal.method, progress.check)


def flows_over_range(seal: SealInputs, progress: Progress, temperature: float | None = None) -> Flows:
    """One design, with every head and flow an array over `shown_ratios`."""
    ratios = shown_ratios(seal)
    flows = flows_at(seal, ratios, temperature, progress=progress)
    unit = replace(flows.unit, stator_head=np.full(ratios.size, flows.unit.stator_head))
    return flows.map_values(lambda value: np.full(ratios.size, value), unit)
