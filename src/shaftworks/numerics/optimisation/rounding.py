"""Turns the best point into one with round values and no needless changes, at a small loss."""

import math

import numpy as np

from shaftworks.numerics.arrays import Floats
from shaftworks.numerics.optimisation.local import measures, slopes
from shaftworks.numerics.optimisation.trials import Archive, Goal, Trials
from shaftworks.numerics.optimisation.variables import Variable, combinations, vary_column

_MOST_PREDICTED = 20_000
_TRIED_IN_BATCHES, _TRIED_ONE_BY_ONE = 300, 4


def _is_tolerable(goal: Goal, trials: Trials, exact: Trials, loss: float) -> np.ndarray:
    if goal.is_met(exact):
        return (goal.violation(trials) == 0) & (goal.cost(trials) <= goal.cost(exact)[0] + loss)
    # The nearest point must not fail more constraints for being rounded.
    failing, before = ((goal.slack(each) < 0).sum(axis=1) for each in (trials, exact))
    return (goal.violation(trials) <= 1.02 * goal.violation(exact)[0]) & (failing <= before)


def _restore_present_values(archive: Archive, goal: Goal, exact: Trials, loss: float) -> Trials:
    best = exact
    for n, each in enumerate(archive.variables):
        if each.present is not None and each.can_stay:
            trial = archive(vary_column(best.points[0], n, [each.present]))
            best = trial if _is_tolerable(goal, trial, exact, loss)[0] else best
    return best


def _round_values(variable: Variable, value: float, rung: int, each_side: int) -> Floats:
    """The present value counts as round, and so does an end of the range that was typed as such."""
    if not variable.is_continuous or value == variable.present:
        return np.array([value])
    steps = variable.steps(value)
    ends = [x for x in (variable.low, variable.high) if abs(x - value) < steps[rung]]
    typed = [x for x in ends if np.isclose(variable.around(x, steps[-1]), x, rtol=1e-11, atol=0).any()]
    found = np.unique([*variable.around(value, steps[rung], each_side), *typed])
    return found if found.size else np.array([value])


def _try_promising_points(
    archive: Archive, goal: Goal, start: Trials, points: Floats, scale: float
) -> Trials:
    """Tries those of `points` that the slopes at `start` expect to be best, and the nearest."""
    origin, count = start.points[0], _TRIED_IN_BATCHES if archive.in_batches else _TRIED_ONE_BY_ONE
    if len(points) <= count:
        return archive(points)
    free = np.flatnonzero((points != origin).any(axis=0)).tolist()
    shifts, gradients = (points - origin)[:, free], slopes(archive, goal, origin, free)
    expected = measures(goal, archive(origin)) + shifts @ gradients
    hope = expected[:, 0] / scale * goal.is_met(start) + 1e3 * np.maximum(-expected[:, 1:], 0).sum(axis=1)
    distance = np.abs(shifts / np.abs(shifts).max(axis=0)).sum(axis=1)
    rows = [*np.argsort(hope, kind="stable")[: count - count // 4], *np.argsort(distance)[: count // 4]]
    return archive(points[rows])


def _coarsen_steps(
    archive: Archive, goal: Goal, best: Trials, exact: Trials, rung: int, loss: float
) -> Trials:
    """One variable that needs a fine step must not force it on the others."""
    for n, each in enumerate(archive.variables):
        point = best.points[0]
        for coarser in range(rung) if archive.in_batches else range(0, rung, 2):
            trials = archive(vary_column(point, n, _round_values(each, point[n], coarser, 1)))
            if (tolerable := _is_tolerable(goal, trials, exact, loss)).any():
                best = goal.best(trials[tolerable])
                break
    return best


def round_point(archive: Archive, goal: Goal, exact: Trials, share: float) -> Trials | None:
    """The roundest point near `exact` that costs at most `share` more, or else the best with the finest steps.

    None if `exact` meets the goal and no round point near it does.
    """
    scale = archive.scale(goal, exact)
    start, tried = _restore_present_values(archive, goal, exact, share * scale / 3), []
    values = list(zip(archive.variables, start.points[0].tolist(), strict=True))
    for rung in range(max(len(each.steps(x)) if each.is_continuous else 1 for each, x in values)):
        for each_side in (4, 2, 1):
            columns = [_round_values(each, x, rung, each_side) for each, x in values]
            if math.prod(map(len, columns)) <= _MOST_PREDICTED:
                break
        trials = _try_promising_points(archive, goal, start, combinations(columns), scale)
        if (tolerable := _is_tolerable(goal, trials, exact, share * scale)).any():
            return _coarsen_steps(archive, goal, goal.best(trials[tolerable]), exact, rung, share * scale)
        tried.append(trials.points)
    best = goal.best(archive(np.vstack(tried)))
    return best if goal.is_met(best) or (best.solved[0] and not goal.is_met(exact)) else None
