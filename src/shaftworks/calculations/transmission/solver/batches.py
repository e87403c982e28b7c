"""Arrays of designs, with the rules, the model and the checks of one."""

import functools
from collections.abc import Mapping

import numpy as np

from shaftworks.calculations.transmission.checks import beyond_the_method, checks
from shaftworks.calculations.transmission.inputs import TransmissionInputs
from shaftworks.calculations.transmission.model.matching import SEARCHED_RATIOS, match
from shaftworks.calculations.transmission.rules import RULES, engine_rules
from shaftworks.calculations.transmission.solver.drives import entered_drive
from shaftworks.calculations.transmission.solver.values import surveyed
from shaftworks.core.batching import Batch
from shaftworks.core.inputs.rules import obeyed
from shaftworks.core.legacy import BatchSolver, Evaluation
from shaftworks.numerics.arrays import Floats

_NUMBERS_PER_BLOCK = 60_000


def _evaluate(inputs: TransmissionInputs) -> Evaluation:
    entered = entered_drive(inputs)
    matched = match(entered, inputs.match, inputs.design_speed_ratio)
    found = surveyed(inputs, matched.drive)
    values = {name: np.where(np.isfinite(value), value, np.nan) for name, value in found.values.items()}
    solved = (
        matched.found & obeyed(engine_rules(inputs, entered.engine)) & ~np.isnan(values.get("mean_heat", 0))
    )
    beyond = functools.reduce(np.logical_or, beyond_the_method(inputs, found).values(), False)
    return Evaluation(values, checks(inputs, found), solved, beyond)


def _block_size(inputs: TransmissionInputs) -> int:
    """A few hundred designs, so that memory does not grow with their number."""
    converter_rows = len(inputs.converter.characteristic["speed_ratio"])
    per_design = 100 + converter_rows + 2 * len(inputs.engine.full_load["speed"])
    per_design += len(inputs.duty["speed_ratio"]) if inputs.duty else 0
    meshes = np.ravel(inputs.gears.mesh_efficiency)
    if inputs.match == "planetary" and inputs.design_speed_ratio is None and meshes.size > 1:
        per_design += len(SEARCHED_RATIOS) * converter_rows * len(np.unique(meshes)) // meshes.size
    return max(_NUMBERS_PER_BLOCK // per_design, 1)


_in_blocks = BatchSolver(RULES, _evaluate, block_size=_block_size, as_columns=True)


def solve_many(inputs: TransmissionInputs, varied: Mapping[str, Floats]) -> Batch | None:
    """Designs with the same mesh efficiency are put in one block, where they share the scan over k."""
    if "gears.mesh_efficiency" not in varied:
        return _in_blocks(inputs, varied)
    order = np.argsort(varied["gears.mesh_efficiency"], kind="stable")
    batch = _in_blocks(inputs, {path: np.asarray(values)[order] for path, values in varied.items()})
    for part in (batch.solved, batch.values, batch.passed, batch.margins, batch.ranges_left) if batch else ():
        for column in part.values() if isinstance(part, dict) else [part]:
            column[order] = column.copy()
    return batch
