"""The trade between two objectives: the first is minimised under a row of caps on the second."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from shaftworks.numerics.arrays import Floats
from shaftworks.numerics.optimisation.search import improve, is_exhaustive
from shaftworks.numerics.optimisation.trials import Archive, Goal
from shaftworks.numerics.optimisation.variables import points_at, shares_of

_CAPS_IN_BATCHES, _CAPS_ONE_BY_ONE = 14, 6
_GENERATIONS, _CHILDREN = 12, 200
_FAR_FROM_CAP, _TIE = 0.05, 0.001


def non_dominated_rows(costs: Floats) -> list[int]:
    """The rows that no other beats in one column without losing in the other, by rising first column.

    >>> non_dominated_rows(np.array([[3, 1], [1, 3], [2, 3], [2, 2], [1, 3]]))
    [1, 3, 0]
    """
    order = np.lexsort((costs[:, 1], costs[:, 0]))
    lowest = np.minimum.accumulate(costs[order, 1])
    return order[np.concatenate([[True], lowest[1:] < lowest[:-1]])].tolist()


def _breed_front(archive: Archive, goal: Goal) -> None:
    """Fills the gaps of the front, where slopes do not lead: across steps, and between discrete values."""
    generator = archive.generator
    kept = archive.columns("choice") * archive.has_many_batches
    for _ in range(_GENERATIONS // (3 if kept else 1)):
        trials = archive.trials
        trials = trials[goal.violation(trials) == 0]
        front = trials[non_dominated_rows(trials.costs)]
        # Parents are drawn evenly along the front, however its points are crowded.
        lengths = np.abs(front.costs - front.costs[0]) / (np.ptp(front.costs, axis=0) + 1e-300)
        along, shares = lengths.sum(axis=1), shares_of(archive.variables, front.points)
        parent, first, second = (
            shares[np.searchsorted(along, generator.uniform(0, along[-1], _CHILDREN))] for _ in range(3)
        )
        noise = generator.normal(0, 0.15, parent.shape) * (generator.random(parent.shape) < 0.3)
        children = parent + generator.random((_CHILDREN, 1)) * 0.5 * (first - second) + noise
        children[:, kept] = parent[:, kept]
        archive(points_at(archive.variables, np.clip(children, 0, 1)))


def _pursue_goal(archive: Archive, goal: Goal, capped: Goal) -> None:
    improve(archive, capped, archive.best(capped))
    best, trials = archive.best(capped), archive.trials
    beyond = trials[(goal.violation(trials) == 0) & (capped.cost(trials) < capped.cost(best)[0])]
    # Far from the cap, the point may be stuck on a flat stretch. Come at the cap from its other side.
    if capped.slack(best)[0, 0] > _FAR_FROM_CAP and len(beyond):
        improve(archive, capped, capped.best(beyond))


def capped_goals(archive: Archive, goal: Goal) -> Iterator[tuple[float, Goal]]:
    """Goals between the two ends, which must have been searched for. Each is yielded once it has been pursued,
    with the fraction of the work that is done. The objectives take turns, so that steep parts get points too.
    """
    ends = np.vstack([archive.best(replace(goal, objective=n)).costs for n in (0, 1)])
    spans = np.ptp(ends, axis=0)
    if not spans.all():
        return
    if archive.in_batches and not is_exhaustive(archive):
        _breed_front(archive, goal)
    # An end may be needlessly poor in the objective that it was not searched for.
    for n in (0, 1):
        capped = replace(goal, objective=1 - n, cap=(float(ends[n, n] + _TIE * spans[n]), float(spans[n])))
        if not is_exhaustive(archive):
            improve(archive, capped, archive.best(capped))
        ends[n, 1 - n] = capped.cost(archive.best(capped))[0]
        yield 0.0, capped
    if not (spans := np.ptp(ends, axis=0)).all():
        return
    count = _CAPS_IN_BATCHES if archive.in_batches or is_exhaustive(archive) else _CAPS_ONE_BY_ONE
    for number in range(count):
        other, share = number % 2, (number // 2 + 0.35 + 0.3 * (number % 2)) / (count // 2)
        cap = (float(ends[other, other] + share * spans[other]), float(spans[other]))
        capped = replace(goal, objective=1 - other, cap=cap)
        if not is_exhaustive(archive):
            _pursue_goal(archive, goal, capped)
        yield (number + 1) / count, capped
