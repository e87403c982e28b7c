"""A sweep: every combination of evenly spaced values of some inputs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from shaftworks.core.batching import Mask
from shaftworks.core.calculation import Calculation
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.results.result import Output, Result
from shaftworks.numerics.arrays import Floats
from shaftworks.studies.evaluation.design import Design, VariedInput
from shaftworks.studies.evaluation.effects import Idle, differ, expected_output
from shaftworks.studies.evaluation.evaluator import Evaluator
from shaftworks.studies.evaluation.points import Points, sample_rows
from shaftworks.studies.evaluation.stage import ProgressStage
from shaftworks.studies.reader import MAX_POINTS, Reader, refuse_empty_range, refuse_too_many
from shaftworks.studies.structure import MODES, Definition

MAX_INPUTS = 6

# A batch gives neither warnings nor values in words; single solves do.
_POINTS_WITH_WARNINGS = 21
_POINTS_WITH_WORDS = 10_000


@dataclass(frozen=True, eq=False)
class SweepPlan:
    design: Design
    shape: tuple[int, ...]

    @property
    def is_long(self) -> bool:
        return self.design.is_long

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    @property
    def fixed_part(self) -> Draft | None:
        baseline = self.design.baseline
        return None if baseline.holds and baseline.chosen is None else baseline.fixed_part

    def axes(self) -> list[Floats]:
        return [_steps(varied, count) for varied, count in zip(self.design.varied, self.shape, strict=True)]

    def grid(self) -> Floats:
        """A row for each point. The last input changes fastest."""
        return np.stack([axis.ravel() for axis in np.meshgrid(*self.axes(), indexing="ij")], axis=1)


@dataclass(frozen=True, eq=False)
class Sweep:
    plan: SweepPlan
    evaluator: Evaluator
    axes: Sequence[Floats]
    points: Points
    passed: Mask
    outputs: Sequence[Output]
    ineffective: Sequence[Idle]
    searched_for_warnings: int

    @property
    def present(self) -> Result | None:
        return self.plan.design.baseline.nominal

    @property
    def plotted(self) -> list[int]:
        """The inputs that take more than one value: a chart's x and then its y."""
        return [n for n, count in enumerate(self.plan.shape) if count > 1] or [0]

    def nearest_row(self, x: float, y: float) -> int:
        """The point nearest to a place on a chart."""
        indices = [0] * len(self.axes)
        for n, at in zip(self.plotted, (x, y), strict=False):
            indices[n] = int(np.argmin(abs(self.axes[n] - at)))
        return int(np.ravel_multi_index(indices, self.plan.shape))


def _steps(varied: VariedInput, count: int) -> Floats:
    values = np.linspace(varied.start, varied.stop, count)
    if varied.is_whole:
        return np.floor(values + 0.5)
    # A range across zero must pass through zero itself, not through a rounding error.
    return np.where(abs(values) < 1e-14 * (varied.high - varied.low), 0.0, values)


def plan_sweep(calculation: Calculation[Any, Any], project: Project, definition: Definition) -> SweepPlan:
    reader = Reader(calculation, project, definition, MODES)
    varied = reader.varied_inputs(("from", "to"), MAX_INPUTS)
    counts = [
        reader.count(f"vary.{n}.count", 1, MAX_POINTS) for n in range(len(definition.get("vary") or ()))
    ]
    reader.output()
    reader.finish()
    for index, count in enumerate(counts):
        if count > 1:
            refuse_empty_range(reader, index, varied[index])
    shape = tuple(
        min(count, round(each.high - each.low) + 1) if each.is_whole else count
        for each, count in zip(varied, counts, strict=True)
    )
    plan = SweepPlan(Design.of(reader.baseline, varied), shape)
    refuse_too_many(reader, f"vary.{len(varied) - 1}.count", plan.size, plan.is_long)
    reader.finish()
    return plan


def run_sweep(plan: SweepPlan, progress: Progress) -> Sweep:
    plan = replace(plan, design=plan.design.hold_chosen_sizes(ProgressStage(progress, 0, 0)))
    evaluator, ending = Evaluator(plan.design), ProgressStage(progress, 1, 1)
    points = evaluator.evaluate(plan.grid(), progress)
    searched = solved = np.flatnonzero(points.solved)
    if evaluator.takes_batches():
        searched = sample_rows(solved, _POINTS_WITH_WARNINGS)
        for row in searched:
            ending.check()
            evaluator.solve(points.inputs[row], ending)
        if evaluator.worded and len(points) <= _POINTS_WITH_WORDS:
            evaluator.solve_singly(points, solved, progress)
            searched = solved
        else:
            points.words.clear()
    idle = _without_effect(plan, points)
    outputs = evaluator.numeric_outputs(points)
    return Sweep(plan, evaluator, plan.axes(), points, points.passed, outputs, idle, len(searched))


def _without_effect(plan: SweepPlan, points: Points) -> list[Idle]:
    """By what differs between solved neighbours along each input's axis."""
    design, found = plan.design, []

    def moves(axis: int, column: Any) -> bool:
        values, solved = (np.moveaxis(each.reshape(plan.shape), axis, 0) for each in (column, points.solved))
        return bool((differ(values[1:], values[:-1]) & solved[1:] & solved[:-1]).any())

    for axis, varied in enumerate(design.varied):
        has_neighbours, output = moves(axis, points.inputs[:, axis]), expected_output(design, varied)
        columns = (*points.values.values(), *points.margins.values())
        if varied.path in design.unused or (
            has_neighbours and not any(moves(axis, each) for each in columns)
        ):
            found.append(Idle(varied))
        elif has_neighbours and output and not moves(axis, points.column(output.name)):
            found.append(Idle(varied, output))
    return found


def reuse_sweep(earlier: Sweep, plan: SweepPlan) -> Sweep | None:
    """The same points under a design that differs in the varied inputs only, as after applying one."""
    is_same = plan.fixed_part is not None and plan.fixed_part == earlier.plan.fixed_part
    return replace(earlier, plan=plan) if is_same and plan.design.job == earlier.plan.design.job else None
