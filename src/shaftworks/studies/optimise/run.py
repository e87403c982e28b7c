"""Optimise: searches, rounds, and solves the answer again as the project would hold it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from shaftworks.core.errors import InputError, Problem
from shaftworks.core.figures.figure import Chart
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Amount, Text
from shaftworks.numerics.arrays import Floats
from shaftworks.numerics.optimisation.diagnosis import Limits, conflicts, limits_of
from shaftworks.numerics.optimisation.front import capped_goals, non_dominated_rows
from shaftworks.numerics.optimisation.rounding import round_point
from shaftworks.numerics.optimisation.search import explore, search
from shaftworks.numerics.optimisation.trials import Archive, Goal, Trials
from shaftworks.numerics.optimisation.variables import vary_column
from shaftworks.studies.evaluation.effects import differ
from shaftworks.studies.evaluation.points import extrapolations_of
from shaftworks.studies.optimise.design_variable import DesignVariable
from shaftworks.studies.optimise.plan import OptimisePlan
from shaftworks.studies.optimise.space import Proposal, Space
from shaftworks.studies.presentation.wording import Reasons
from shaftworks.studies.reader import OWN

# What rounding may cost, as a fraction of the objective.
_LOSS, _LOSS_ON_THE_FRONT, _LOSS_IN_DISTANCE = 0.003, 0.01, 0.1
_ATTEMPTS = 4


@dataclass(frozen=True, eq=False)
class Answer:
    """`exact` is the point before rounding."""

    proposal: Proposal
    exact: Trials
    is_round: bool


@dataclass(frozen=True, eq=False)
class OptimiseOutcome:
    """`best` is best in the first objective or, unless `passes`, the nearest to passing.

    `conflicts` are columns of the space's checks, and `count` is the number of designs that were tried.
    """

    plan: OptimisePlan
    space: Space
    answer: Answer
    passes: bool
    front: Sequence[Proposal]
    limits: Limits
    obstacle: Problem | None
    conflicts: Sequence[Sequence[int]]
    ineffective: Sequence[DesignVariable]
    count: int

    @property
    def best(self) -> Proposal:
        return self.answer.proposal

    def front_values(self) -> Floats:
        names = [each.output.name for each in self.plan.objectives]
        return np.array([[each.result.values[name] for name in names] for each in self.front], float)

    def nearest_on_front(self, x: float, y: float) -> int:
        values = self.front_values()
        return int(np.argmin(np.hypot(*((values - (x, y)) / (np.ptp(values, axis=0) + 1e-300)).T)))


class _Steps(Progress):
    """A search cannot tell how many points it will need, so it reports its stage and its count."""

    def __init__(self, whole: Progress) -> None:
        super().__init__()
        self._whole, self.done = whole, 0.0
        self.archive: Archive | None = None

    def check(self) -> None:
        self._whole.check()

    def report(self, fraction: float | None, message: Text | None = None, chart: Chart | None = None) -> None:
        count = len(self.archive) if self.archive else 0
        self._whole.report(self.done, Text("Searching. Designs tried: {count}", count=count))


def _refuse_hopeless(space: Space, archive: Archive) -> None:
    trials, baseline = archive.trials, space.baseline
    for index, objective in enumerate(space.objectives):
        costs, label = trials.costs[:, index], objective.output.label
        costs = costs[np.isfinite(costs)]
        if not costs.size and space.solved_any:
            message = Text("“{result}” has no numeric value at any point of this study.", result=label)
        elif costs.size > 1 and not differ(costs, costs[0]).any():
            message = Text(
                "The varied inputs have no effect on “{result}”: it is {value} throughout. Vary other inputs, or "
                "choose another objective.",
                result=label,
                value=Amount(objective.cost(float(costs[0])), objective.output.dimension, 6),
            )
        else:
            continue
        raise InputError(message, f"{OWN}objectives.{index}.result")
    if not trials.solved.any():
        reason = Reasons(baseline.calculation, baseline.draft)(space.refusal) if space.refusal else ""
        raise InputError(
            Text("No design that was tried in these ranges has a solution. {reason}", reason=reason)
        )


def _answer(space: Space, archive: Archive, goal: Goal, loss: float, progress: Progress) -> Answer | None:
    """What a batch passes and a single solve does not is struck out, and the next best is taken."""
    for _ in range(_ATTEMPTS):
        exact = archive.best(goal)
        if not exact.solved[0]:
            break
        made = round_point(archive, goal, exact, loss)
        trial = exact if made is None else made
        found = space.proposal(trial.points[0], progress)
        if isinstance(found, Proposal):
            strays = goal.avoids_barred and not extrapolations_of(found.result) <= space.tolerated
            is_sound = not space.checks_below_margin(found.result) and not strays
            has_values = all(
                found.result.values.get(each.output.name) is not None for each in space.objectives
            )
            if has_values and (is_sound or not goal.is_met(trial)):
                return Answer(found, exact, made is not None)
        archive.mark_unsolved(trial.points[0])
    return None


def _ineffective(space: Space, archive: Archive, point: Floats) -> list[DesignVariable]:
    """Those that move no objective and no margin, at the answer and at two other designs."""
    trials, found = archive.trials, []
    others = trials.points[trials.solved]
    starts = [point, others[0], others[len(others) // 2]]
    for n, each in enumerate(space.design_variables):
        variable = each.variable
        values = variable.values if each.options else variable.at(np.array([0, 0.5, 1]))

        def changes(start: Floats, n: int = n, values: Floats = values) -> bool:
            line = archive(vary_column(start, n, [start[n], *values]))
            measures = np.hstack([line.costs[:, : len(space.objectives)], line.slack, line.barred[:, None]])
            return not line.solved.all() or bool(differ(measures, measures[0]).any())

        if variable.span and not any(map(changes, starts)):
            found.append(each)
    return found


def _front(space: Space, archive: Archive, goal: Goal, first: Proposal, steps: _Steps) -> list[Proposal]:
    found = [first]

    def add(aim: Goal, loss: float) -> None:
        answer = _answer(space, archive, aim, loss, steps)
        if answer and aim.is_met(answer.exact):
            found.append(answer.proposal)

    add(replace(goal, objective=1), _LOSS)
    for done, capped in capped_goals(archive, goal):
        steps.done = 0.6 + 0.4 * done
        add(capped, _LOSS_ON_THE_FRONT)
    costs = [
        [each.cost(design.result.values[each.output.name]) for each in space.objectives] for design in found
    ]
    # Values that differ by a rounding error are one point of the front.
    return [
        found[row]
        for row in non_dominated_rows(np.vectorize(lambda x: float(f"{x:.9g}"))(np.array(costs, float)))
    ]


def run_optimise(plan: OptimisePlan, progress: Progress) -> OptimiseOutcome:
    """Raises `InputError` if nothing can be solved, or an objective does not move."""
    space, steps = Space(plan.baseline, plan.design_variables, plan.objectives, plan.margin), _Steps(progress)
    variables, has_front = [each.variable for each in plan.design_variables], len(plan.objectives) == 2
    archive = steps.archive = Archive(variables, space.solver(steps), space.in_batches, plan.seed)
    sample, goal = explore(archive), Goal(avoids_barred=plan.stays_in_range)
    _refuse_hopeless(space, archive)
    steps.done = 0.15
    # What is not varied may put every point outside a method's range. Then go no further outside than the design.
    if not goal.usable(sample).any() and extrapolations_of(plan.baseline.nominal):
        space.tolerate_present_extrapolations()
        if archive.in_batches:
            archive = steps.archive = Archive(variables, space.solver(steps), True, plan.seed)
            sample = explore(archive)
        else:
            archive.everything.barred[:] = space.barred_mask(archive.everything.points)
            sample = archive(sample.points)
    if not goal.is_met(search(archive, goal, sample)) and not goal.usable(archive.trials).any():
        goal = replace(goal, avoids_barred=False)
        search(archive, goal, sample)
    clashes = [] if goal.is_met(archive.best(goal)) else conflicts(archive, goal)
    is_met = goal.is_met(archive.best(goal))
    steps.done = 0.4 if has_front else 0.8
    if has_front and is_met:
        search(archive, replace(goal, objective=1), sample)
    answer = _answer(space, archive, goal, _LOSS if plan.objectives else _LOSS_IN_DISTANCE, steps)
    if answer is None:
        raise InputError(
            Text("The designs that were found did not hold when solved alone. Try other ranges.")
        )
    passes = not space.checks_below_margin(answer.proposal.result)
    front = _front(space, archive, goal, answer.proposal, steps) if has_front and is_met and passes else []
    if front and front[0] is not answer.proposal:
        answer = Answer(front[0], archive(front[0].point), answer.is_round)
    point = answer.proposal.point
    limits = limits_of(archive, goal, archive(point), answer.exact) if passes and not has_front else Limits()
    obstacle = None if limits.unsolved is None else space.proposal(limits.unsolved, steps)
    trials = archive.trials
    limits.barred |= (
        goal.avoids_barred and not passes and bool((trials.solved & (trials.slack >= 0).all(axis=1)).any())
    )
    return OptimiseOutcome(
        plan=plan,
        space=space,
        answer=answer,
        passes=passes,
        front=front,
        limits=limits,
        obstacle=obstacle if isinstance(obstacle, Problem) else None,
        conflicts=[] if passes else clashes,
        ineffective=_ineffective(space, archive, point),
        count=len(archive),
    )
