"""Arrays of single-stage designs by the reference method. All others are solved one design at a time."""

import functools
from collections.abc import Collection

import numpy as np

from shaftworks.calculations.brush_seal.checks import checks
from shaftworks.calculations.brush_seal.inputs import MAX_STAGES, BrushSeal
from shaftworks.calculations.brush_seal.model import practice
from shaftworks.calculations.brush_seal.model.operating_point import OperatingPoint
from shaftworks.calculations.brush_seal.model.ranking import UNLIKE, nearest
from shaftworks.calculations.brush_seal.model.stages import stages_needed
from shaftworks.calculations.brush_seal.rules import RULES
from shaftworks.calculations.brush_seal.solver.alloy import alloy_of
from shaftworks.calculations.brush_seal.solver.conversion import (
    named_reference,
    operating_point_of,
    pressure_ratio,
    references_of,
    seal_of,
)
from shaftworks.calculations.brush_seal.solver.series import RESERVE, max_drop
from shaftworks.calculations.brush_seal.solver.values import contact_values, leakage_values, stress_values
from shaftworks.core.legacy import BatchSolver, Evaluation
from shaftworks.engineering.gas import is_plain_air
from shaftworks.numerics.arrays import Values


def _accepts(inputs: BrushSeal, paths: Collection[str]) -> bool:
    is_plain = inputs.method == "reference" and inputs.gas in ("air", "custom") and inputs.stages == 1
    return is_plain and not any(path.startswith(("own_seal", "stages")) for path in paths)


def _evaluate(inputs: BrushSeal) -> Evaluation:
    seal, alloy, named = seal_of(inputs), alloy_of(inputs), named_reference(inputs)
    point = operating_point_of(inputs, np.atleast_1d(pressure_ratio(inputs)))
    reference, distance = nearest(seal, [named] if named else references_of(inputs))

    def flow(inlet: Values, outlet: Values) -> Values:
        stage = OperatingPoint(point.gas, point.temperature, outlet, inlet / outlet)
        return reference.held_estimate(stage, seal.shaft_diameter)

    mass_flow, limit = (
        reference.held_estimate(point, seal.shaft_diameter),
        max_drop(seal, alloy.allowed_stress),
    )
    values = leakage_values(inputs, seal, point, mass_flow) | stress_values(seal, alloy, point.drop, 0.0)
    values |= contact_values(inputs, seal, alloy, point, mass_flow)
    limit = np.where(point.drop <= limit, np.inf, RESERVE * limit)
    values["stages_needed"] = stages_needed(
        flow, point.inlet_pressure, point.outlet_pressure, limit, MAX_STAGES
    )

    solved = reference.gives_estimate(point.ratio) & alloy.has_data
    if inputs.gas == "air":
        solved = solved & is_plain_air(point.inlet_pressure, point.temperature)
    flags = (
        np.logical_not(reference.covers(point.ratio)),
        distance > UNLIKE,
        *practice.unusual_sizes(seal, reference.seal).values(),
        practice.is_untested_drop(seal, point.drop, reference.tested_drops),
        practice.bends_far(seal, values.get("interference", 0.0)),
    )
    return Evaluation(values, checks(inputs, values), solved, functools.reduce(np.logical_or, flags))


solve_many = BatchSolver(RULES, _evaluate, _accepts)
