"""Goal seek: the value of one input that gives a target result."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from shaftworks.core.calculation import Calculation
from shaftworks.core.errors import Problem
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.results.result import Output, Result
from shaftworks.core.text.wording import Text
from shaftworks.numerics.arrays import Floats
from shaftworks.numerics.crossings import Crossing, Effort, Scan
from shaftworks.studies.evaluation.design import Design, VariedInput
from shaftworks.studies.evaluation.effects import Idle, without_effect
from shaftworks.studies.evaluation.evaluator import Evaluator
from shaftworks.studies.evaluation.points import Points
from shaftworks.studies.evaluation.stage import ProgressStage
from shaftworks.studies.reader import Reader, refuse_empty_range
from shaftworks.studies.structure import MODES, Definition

_IN_BATCHES = Effort(scanned=401, precision=1e-9, budget=50_000)
_ONE_BY_ONE = Effort(scanned=61, precision=1e-9, budget=5000)
_LONG_RUNS = Effort(scanned=5, precision=2e-3, budget=40)

# Results are shown to four digits, so a value copied from the screen may be this far out.
_AS_SHOWN = 5e-4
_MAX_SOLUTIONS = 50


@dataclass(frozen=True, eq=False)
class SeekPlan:
    design: Design
    output: Output
    target: float

    @property
    def varied(self) -> VariedInput:
        return self.design.varied[0]

    @property
    def is_long(self) -> bool:
        return self.design.is_long

    @property
    def size(self) -> int:
        """At most for long runs; a rough count otherwise."""
        return _LONG_RUNS.budget if self.is_long else _IN_BATCHES.scanned


@dataclass(frozen=True, eq=False)
class SeekSolution:
    """`result` is a single solve at `value`. Every input from `low` to `high` gives the same answer."""

    value: float
    low: float
    high: float
    result: Result


@dataclass(frozen=True, eq=False)
class Seek:
    """`solutions` begin with the one nearest to the design. Unless `is_exact`, they only come close."""

    plan: SeekPlan
    evaluator: Evaluator
    scan: Scan
    first_pass: Points
    solutions: Sequence[SeekSolution]
    count: int
    is_exact: bool
    jumps: Sequence[Crossing]
    ineffective: Sequence[Idle]

    @property
    def present(self) -> Result | None:
        return self.plan.design.baseline.nominal


def plan_seek(calculation: Calculation[Any, Any], project: Project, definition: Definition) -> SeekPlan:
    reader = Reader(calculation, project, definition, MODES)
    varied, output = reader.varied_inputs(("from", "to"), 1), reader.output(required=True)
    target = reader.quantity("target", output.dimension) if output else None
    if varied:
        refuse_empty_range(reader, 0, varied[0])
    reader.finish()
    assert output and target is not None
    return SeekPlan(Design.of(reader.baseline, varied), output, target)


def _representative(crossing: Crossing, varied: VariedInput) -> float:
    """On a plateau: the design value if it lies there, or else a round number well clear of both steps."""
    if crossing.low == crossing.high:
        return crossing.best
    if varied.present is not None and crossing.low <= varied.present <= crossing.high:
        return varied.present
    unit = varied.dimension.default_unit()
    low, high = unit.from_si(crossing.low), unit.from_si(crossing.high)
    decimals = -math.floor(math.log10((high - low) / 2))
    return unit.to_si(round((low + high) / 2, min(decimals, 0) if varied.is_whole else decimals))


def _near_misses(plan: SeekPlan, scan: Scan, jumps: Sequence[Crossing], is_counted: bool) -> list[Crossing]:
    """What answers the question when nothing gives the target exactly."""
    if is_counted or np.isnan(scan.y).all():
        return []
    if plan.varied.is_whole and jumps:
        return [Crossing(best, best, best) for best in dict.fromkeys(jump.best for jump in jumps)]
    closest = float(scan.y[np.nanargmin(abs(scan.y - plan.target))])
    return scan.search(closest)[0] if abs(closest - plan.target) <= _AS_SHOWN * abs(plan.target) else []


def run_seek(plan: SeekPlan, progress: Progress) -> Seek:
    plan = replace(plan, design=plan.design.hold_chosen_sizes(ProgressStage(progress, 0, 0)))
    evaluator, varied = Evaluator(plan.design), plan.varied
    narrowing = ProgressStage(progress, 0.8, 0.8, Text("Narrowing down the solutions…"))
    passes: list[Points] = []

    def function(x: Floats) -> Floats:
        passes.append(
            evaluator.evaluate(x[:, None], narrowing if passes else ProgressStage(progress, 0, 0.8))
        )
        return passes[-1].column(plan.output.name)

    effort = _LONG_RUNS if plan.is_long else _IN_BATCHES if evaluator.takes_batches() else _ONE_BY_ONE
    scan = Scan(function, varied.low, varied.high, varied.is_whole, effort)
    exact, jumps = scan.search(plan.target)
    crossings = exact or _near_misses(plan, scan, jumps, plan.output.name not in evaluator.fractional)
    origin = varied.start if varied.present is None else varied.present
    crossings.sort(key=lambda crossing: max(crossing.low - origin, origin - crossing.high))
    solutions = []
    for crossing in crossings[:_MAX_SOLUTIONS]:
        reached = scan.value_at(crossing.best)
        # A plateau is known at its scanned points only, so the round number in it must prove itself.
        for value in dict.fromkeys((_representative(crossing, varied), crossing.best)):
            result = plan.design.solve_in_full(np.array([value]), narrowing)
            if isinstance(result, Problem) or (found := result.values.get(plan.output.name)) is None:
                continue
            if value == crossing.best or math.isclose(found, reached, rel_tol=1e-7):
                solutions.append(SeekSolution(value, crossing.low, crossing.high, result))
                break
    idle = without_effect(evaluator, passes[0], narrowing)
    return Seek(plan, evaluator, scan, passes[0], solutions, len(crossings), bool(exact), jumps, idle)
