"""Finds the varied inputs that change nothing."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shaftworks.core.batching import Mask
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Output
from shaftworks.studies.evaluation.design import Design, VariedInput
from shaftworks.studies.evaluation.evaluator import Evaluator
from shaftworks.studies.evaluation.points import Points, Rows, sample_rows

_STARTS = 3


def differ(first: ArrayLike, second: ArrayLike) -> Mask:
    return ~np.isclose(first, second, rtol=1e-9, atol=0, equal_nan=True)


@dataclass(frozen=True)
class Idle:
    """An input that changes nothing or, with `output`, not that result, though one would expect it to."""

    varied: VariedInput
    output: Output | None = None


def expected_output(design: Design, varied: VariedInput) -> Output | None:
    return next((output for output in design.calculation.outputs if output.name == varied.field.moves), None)


def _moved_names(points: Points, rows: Rows, start: int) -> set[str]:
    """The results and checks that differ at `rows` from the row `start`."""
    columns = points.values | {f"check {code}": margins for code, margins in points.margins.items()}
    return {name for name, column in columns.items() if differ(column[rows], column[start]).any()}


def without_effect(evaluator: Evaluator, points: Points, progress: Progress) -> list[Idle]:
    """Among several inputs, each is moved alone from a few of `points`."""
    design, solved = evaluator.design, np.flatnonzero(points.solved)
    unused = [Idle(each) for each in design.varied if each.path in design.unused]
    free = [
        n for n, each in enumerate(design.varied) if each.low < each.high and each.path not in design.unused
    ]
    if not free or not solved.size:
        return unused
    expected = {n: expected_output(design, design.varied[n]) for n in free}
    moved: dict[int, set[str]] = {n: set() for n in free}

    def idle_inputs() -> list[int]:
        return [
            n
            for n, names in moved.items()
            if not names or ((output := expected[n]) and output.name not in names)
        ]

    if len(free) == 1:
        if not np.ptp(points.inputs[solved, free[0]]):
            return unused
        moved[free[0]] = _moved_names(points, solved, solved[0])
    for row in sample_rows(solved, 1 if design.is_long else _STARTS) if len(free) > 1 else ():
        if not (doubted := idle_inputs()):
            break
        ends = np.tile(points.inputs[row], (len(doubted), 2, 1))
        for line, n in zip(ends, doubted, strict=True):
            line[:, n] = design.varied[n].low, design.varied[n].high
        # The start is solved again, because a batch and a single solve may differ in their last digits.
        probes = evaluator.evaluate(np.vstack([points.inputs[row], *ends]), progress, examined=1)
        for place, n in enumerate(doubted):
            moved[n] |= _moved_names(probes, 2 * place + np.array([1, 2]), 0)
    return [*unused, *(Idle(design.varied[n], expected[n] if moved[n] else None) for n in idle_inputs())]
