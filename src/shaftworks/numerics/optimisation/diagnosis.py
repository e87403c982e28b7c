"""What keeps the best point from being better, and which constraints conflict when no point meets them all."""

from dataclasses import dataclass, field, replace

import numpy as np

from shaftworks.numerics.optimisation.search import improve
from shaftworks.numerics.optimisation.trials import Archive, Goal, Trials
from shaftworks.numerics.optimisation.variables import vary_column

_PROBE, _NO_RESERVE = 0.02, 0.003
_ATTEMPTS = 4


@dataclass
class Limits:
    """`ends` maps a variable to 0 for its lower end, or 1 for its upper. `unsolved` is a point that blocks the way."""

    constraints: set[int] = field(default_factory=set)
    ends: dict[int, int] = field(default_factory=dict)
    barred: bool = False
    unsolved: np.ndarray | None = None


def limits_of(archive: Archive, goal: Goal, best: Trials, exact: Trials) -> Limits:
    """By a short step each way in each variable. `exact` is `best` before it was rounded."""
    limits, point = Limits(), best.points[0]
    for n, each in enumerate(archive.variables):
        if each.kind == "choice":
            values = each.values
        elif each.is_continuous:
            step = _PROBE * each.reach(point[n]) + abs(exact.points[0, n] - point[n]) * (
                point[n] != each.present
            )
            values = np.clip([point[n] - step, point[n] + step], each.low, each.high)
        else:
            at = int(each.index(point[n : n + 1])[0])
            values = each.values[max(at - 1, 0) : at + 2]
        near = archive(vary_column(point, n, [point[n], *values]))
        here, near = near[[0]], near[1:]
        gain = (goal.cost(here) - goal.cost(near)) / archive.scale(goal, best)
        better, worse = gain > 1e-9, gain < -1e-9
        if each.kind == "choice" and better.any():  # options have no order, so the least faulty one speaks
            better = np.arange(len(near)) == np.argmin(np.where(better, goal.violation(near), np.inf))
        limits.constraints.update(np.flatnonzero((near.slack[better] < 0).any(axis=0)).tolist())
        is_tight = archive(exact.points).slack[0] < _NO_RESERVE
        tightens = is_tight & (near.slack[near.solved] < here.slack - 1e-9).any(axis=0)
        limits.barred |= goal.avoids_barred and bool(near.barred[better].any())
        if each.kind == "choice":
            continue
        limits.constraints.update(np.flatnonzero(tightens).tolist())
        if worse.any() and not near.solved.all():
            limits.unsolved = near.points[np.argmin(near.solved)]
        for side, end in enumerate((each.low, each.high)):
            close = (
                each.steps(end)[0]
                if each.is_continuous and abs(exact.points[0, n] - end) <= 1e-3 * each.span
                else 0
            )
            if abs(point[n] - end) <= close + 1e-9 * each.span and (worse.any() or tightens.any()):
                limits.ends[n] = side
    return limits


def _smallest_conflict(met: np.ndarray, suspects: list[int]) -> list[int]:
    """Drops one constraint after another, as long as no point meets those that are left."""
    for column in list(suspects):
        rest = [other for other in suspects if other != column]
        if rest and not met[:, rest].all(axis=1).any():
            suspects = rest
    return suspects


def conflicts(archive: Archive, goal: Goal) -> list[list[int]]:
    """Sets of constraints that no point met together, none with a member to spare. Each was searched for."""
    searched: set[tuple[int, ...]] = set()
    for attempt in range(_ATTEMPTS + 1):
        trials = archive.trials
        met = trials.slack[goal.usable(trials)] >= 0
        left, found = np.argsort(-archive.best(goal).slack[0], kind="stable").tolist(), []
        while len(met) and left and not met[:, left].all(axis=1).any():
            found.append(sorted(_smallest_conflict(met, left)))
            left = [column for column in left if column not in found[-1]]
        doubted = [tuple(each) for each in found if tuple(each) not in searched]
        if not doubted or attempt == _ATTEMPTS:
            break
        for columns in doubted:
            searched.add(columns)
            partial = replace(goal, only=columns)
            improve(archive, partial, archive.best(partial))
    return found
