"""Stages in series: their pressures, and how many an operating point needs."""

import functools
import itertools
import math

import numpy as np

from shaftworks.calculations.brush_seal.conversion.gas import operating_point_of
from shaftworks.calculations.brush_seal.evaluate.methods import Estimator, explain_failures
from shaftworks.calculations.brush_seal.inputs import MAX_STAGES
from shaftworks.calculations.brush_seal.model.operating_point import OperatingPoint
from shaftworks.calculations.brush_seal.model.practice import max_drop
from shaftworks.calculations.brush_seal.model.stages import stage_pressures, stages_needed
from shaftworks.calculations.brush_seal.state import Stage
from shaftworks.core.errors import InputError, RunError
from shaftworks.core.values import Values

# Covers the searches' own tolerances, so that the count is never too small.
RESERVE = 0.998


def _solve_between(estimator: Estimator, inlet: Values, outlet: Values) -> Stage:
    """Throttling leaves the total temperature as it is."""
    return estimator.solve_stage(operating_point_of(estimator.inputs, inlet / outlet, outlet))


@explain_failures()
def solve_stages(estimator: Estimator, point: OperatingPoint) -> list[Stage]:
    """From the inlet to the outlet. Only a single stage takes arrays."""
    if estimator.inputs.stages == 1:
        return [estimator.solve_stage(point)]
    between = functools.cache(functools.partial(_solve_between, estimator))
    pressures = stage_pressures(
        lambda inlet, outlet: between(float(inlet), float(outlet)).mass_flow,
        float(point.inlet_pressure),
        float(point.outlet_pressure),
        estimator.inputs.stages,
        2e-5 if estimator.method == "porous-2d" else 1e-10,
    )
    return list(itertools.starmap(between, itertools.pairwise(pressures)))


def _stage_limit(estimator: Estimator, point: OperatingPoint, allowed_stress: Values) -> Values:
    """The drop that one of several stages may take. Infinite where a single stage is enough."""
    seal, drop = estimator.seal, point.drop

    def limit_with_gap(across: Values) -> Values:
        pack = estimator.pack(point.at(1 + across / point.outlet_pressure), estimator.model)
        return max_drop(seal, allowed_stress, pack.clearance)

    limit = max_drop(seal, allowed_stress)
    if estimator.method != "porous-2d":
        return np.where(drop <= limit, math.inf, RESERVE * limit)
    if drop <= limit or drop <= limit_with_gap(drop):
        return math.inf
    # The gap hardly changes with the drop, so a few passes settle the two.
    for _ in range(4):
        limit = np.minimum(limit_with_gap(limit), drop)
    return RESERVE * limit


def count_stages_needed(estimator: Estimator, point: OperatingPoint, allowed_stress: Values) -> Values:
    """Whole for one design. NaN where the most stages allowed are too few, or the method has no answer."""

    def flow(inlet: Values, outlet: Values) -> Values:
        return _solve_between(estimator, inlet, outlet).mass_flow

    try:
        with explain_failures():
            limit = _stage_limit(estimator, point, allowed_stress)
            if np.isinf(limit).all():
                return 1
            count = stages_needed(flow, point.inlet_pressure, point.outlet_pressure, limit, MAX_STAGES)
    except (InputError, RunError):
        return math.nan
    return count if np.ndim(count) or np.isnan(count) else int(count)
