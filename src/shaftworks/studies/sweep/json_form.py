"""A sweep in the JSON form of a result, all in SI."""

from typing import Any

import numpy as np

from shaftworks.core.results.result import Result, plain
from shaftworks.numerics.arrays import Floats
from shaftworks.studies.presentation.holding import held_columns
from shaftworks.studies.presentation.json_columns import prefix_clashing_names
from shaftworks.studies.sweep.figures import sweep_notices
from shaftworks.studies.sweep.run import Sweep


def _numbers(values: Floats, is_whole: bool) -> list[Any]:
    known = np.isfinite(values)
    if is_whole and (values[known] % 1 == 0).all():
        values = np.where(known, values, 0).astype(int)
    return np.where(known, values.astype(object), np.array(None)).tolist()


def sweep_json(sweep: Sweep) -> dict[str, Any]:
    points, design = sweep.points, sweep.plan.design
    inputs = {v.path: _numbers(points.inputs[:, n], v.is_whole) for n, v in enumerate(design.varied)}
    values = {
        name: _numbers(each, name not in sweep.evaluator.fractional) for name, each in points.values.items()
    }
    reasons: list[str | None] = [None] * len(points)
    for row, problem in points.reasons.items():
        reasons[row] = ": ".join(filter(None, (problem.field, str(problem.message))))
    counts = {
        "point_count": len(points),
        "solved_count": points.solved.sum(),
        "passed_count": sweep.passed.sum(),
    }
    unchecked = list(sweep.evaluator.unchecked.values())
    data = Result(
        design.calculation.kind, counts, notices=sweep_notices(sweep), unchecked=unchecked
    ).to_json()
    data["tables"] = {
        "sweep": inputs | prefix_clashing_names(inputs, values | plain(points.words)),
        "points": {
            "solved": points.solved.tolist(),
            "passed": sweep.passed.tolist(),
            "reason": reasons,
            "extrapolated": points.extrapolated_mask().tolist(),
        },
        "held": plain(held_columns(design.baseline)),
        "checks": {
            code: np.where(points.solved, (~failed).astype(object), np.array(None)).tolist()
            for code, failed in points.failed.items()
        },
    }
    return data
