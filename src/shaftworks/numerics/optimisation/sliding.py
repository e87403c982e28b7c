"""Follows the edge of a region whose points cannot be used. Such an edge has no slope, so it is learned as a
plane between the points on its two sides, and each step is a linear programme."""

from collections.abc import Sequence

import numpy as np

from shaftworks.numerics.arrays import Floats
from shaftworks.numerics.optimisation.local import measures, slopes
from shaftworks.numerics.optimisation.trials import Archive, Goal, Trials

_FIRST_RADIUS, _LAST_RADIUS, _STEPS = 0.2, 0.004, 20
_RETREATS = (0, 0.04, 0.12, 0.35)
_WORTHWHILE, _INSIDE = 1e-4, 2e-4


def _edge(offsets: Floats, usable: np.ndarray, radius: float) -> Floats | None:
    """(w, b) of the plane w·x = b that best parts the nearby points, with the usable ones below it."""
    from scipy.optimize import linprog

    distances, size = np.abs(offsets).max(axis=1), offsets.shape[1]
    for reach in radius * np.array([3, 1.5, 1.01, 0.5]):
        near = distances <= reach
        if usable[near].all():
            break
        sides = np.where(usable[near], 1.0, -1.0)[:, None]
        rows = np.hstack([sides * offsets[near], -sides, np.ones_like(sides)])
        bounds = [(-1, 1)] * size + [(None, None)] * 2
        found = linprog([0] * (size + 1) + [-1], rows, np.zeros(len(rows)), bounds=bounds)
        if found.success and found.x[-1] > 1e-9:
            return np.asarray(found.x[:-1])
    return None


def follow_boundary(archive: Archive, goal: Goal, best: Trials, free: Sequence[int]) -> Trials:
    """From a point that meets the goal, if there are unusable ones near it."""
    from scipy.optimize import linprog

    variables, radius, scale = [archive.variables[n] for n in free], _FIRST_RADIUS, archive.scale(goal, best)
    reach = np.array([each.reach(x) for each, x in zip(variables, best.points[0, free], strict=True)])
    box = np.array([(each.low, each.high) for each in variables]).T
    for step in range(_STEPS):
        point, known = best.points[0], archive.everything
        known = known[np.delete(known.points == point, free, axis=1).all(axis=1)]
        edge = _edge((known.points - point)[:, free] / reach, goal.usable(known), radius)
        if radius < _LAST_RADIUS or (edge is None and not step):
            break
        gradients = (slopes(archive, goal, point, free) * reach[:, None]).T
        slack = np.maximum(measures(goal, archive(point))[0, 1:] - _INSIDE, 0)
        rows, room = -gradients[1:], slack[: len(gradients) - 1]
        if edge is not None:
            rows, room = np.vstack([rows, edge[:-1]]), np.append(room, edge[-1])
        bounds = np.clip((box - point[free]) / reach, -radius, radius).T
        # A variable that does nothing for the cost or the constraints stays.
        bounds[~gradients.any(axis=0) & (True if edge is None else edge[:-1] == 0)] = 0
        found = linprog(gradients[0] / scale, rows, room, bounds=bounds)
        if not found.success or found.fun > -_WORTHWHILE:
            radius /= 3
            continue
        # A step over the edge is drawn back, which also shows where the edge lies on that side.
        for share in _RETREATS if edge is not None else (0,):
            retreat = 0 if edge is None else share * radius * edge[:-1]
            target = point.copy()
            target[free] = np.clip(point[free] + (found.x - retreat) * reach, *box)
            if goal.usable(trial := archive(target))[0]:
                break
        if goal.rank(trial)[0] < goal.rank(best)[0]:
            best, radius = trial, min(1.2 * radius, _FIRST_RADIUS)
        else:
            radius *= 0.8
    return best
