"""Improves one point along the slopes of its cost and its constraints, with SciPy's SLSQP."""

import contextlib
import warnings
from collections.abc import Sequence

import numpy as np

from shaftworks.numerics.arrays import Floats
from shaftworks.numerics.optimisation.trials import Archive, Goal, Trials
from shaftworks.numerics.optimisation.variables import vary_column

# Single solves are those of meshes and iterations, whose last digits are rough.
_STEP_IN_BATCHES, _STEP_ONE_BY_ONE = 1e-5, 2e-3
_INSIDE_IN_BATCHES, _INSIDE_ONE_BY_ONE = 1e-6, 2e-4
_CALLS_IN_BATCHES, _CALLS_ONE_BY_ONE = 30, 14
_WAYS_OUT = (0.04, 0.15, 0.4)
_WALL_REACH, _WALL_HALVINGS, _WALL_HITS = 0.25, 6, 4


class _Enough(Exception):
    pass


def _probes(archive: Archive, point: Floats, free: Sequence[int], sign: int = 1) -> Floats:
    probes = np.tile(point, (len(free), 1))
    for probe, n in zip(probes, free, strict=True):
        variable = archive.variables[n]
        step = (
            sign * variable.reach(point[n]) * (_STEP_IN_BATCHES if archive.in_batches else _STEP_ONE_BY_ONE)
        )
        probe[n] += step if variable.low <= point[n] + step <= variable.high else -step
    return probes


def measures(goal: Goal, trials: Trials) -> Floats:
    """The cost, and then each slack."""
    return np.column_stack([goal.cost(trials), goal.slack(trials)])


def slopes(archive: Archive, goal: Goal, point: Floats, free: Sequence[int]) -> Floats:
    """Of `measures`, with a row for each free variable. One that cannot be moved has none."""
    probes = _probes(archive, point, free)
    lost = ~archive(probes).solved
    probes[lost] = _probes(archive, point, free, -1)[lost]
    found = measures(goal, archive(np.vstack([point, probes])))
    steps = (probes - point)[np.arange(len(free)), free]
    return np.where(archive(probes).solved[:, None], (found[1:] - found[0]) / steps[:, None], 0)


def _descend(
    archive: Archive, goal: Goal, start: Trials, free: list[int], box: Floats
) -> tuple[Trials, bool]:
    """The best point met, and whether the way was blocked by points that cannot be used.

    From a start that fails, the shortfalls are minimised in place of the cost.
    """
    from scipy.optimize import minimize

    origin, size, repairs = start.points[0], len(free), not goal.is_met(start)
    reach = np.array([archive.variables[n].reach(origin[n]) for n in free])
    first = measures(goal, archive(origin))[0]
    count, scale = len(first) - 1, archive.scale(goal, start)
    inside = _INSIDE_IN_BATCHES if archive.in_batches else _INSIDE_ONE_BY_ONE
    # A constraint that is met with nothing to spare, and cannot do better, must not look broken.
    aim = np.where(slopes(archive, goal, origin, free)[:, 1 : count + 1].any(axis=0), inside, 0.0)
    aim *= 10 if repairs else 1
    visited, blocked = {origin.tobytes(): origin}, set[bytes]()

    def place(z: Floats) -> Floats:
        point = origin.copy()
        point[free] = np.clip(origin[free] + z[:size] * reach, *box[:, free])
        return point

    def values(z: Floats) -> Floats:
        point = place(z)
        if point.tobytes() not in visited:
            limit = _CALLS_IN_BATCHES if archive.in_batches else _CALLS_ONE_BY_ONE
            if len(visited) > limit or len(blocked) >= _WALL_HITS or not np.isfinite(point).all():
                raise _Enough
            visited[point.tobytes()] = point
            if archive.in_batches:
                archive(np.vstack([point, _probes(archive, point, free)]))
        trial = archive(point)
        if not goal.usable(trial)[0]:
            blocked.add(point.tobytes())
            return np.array([first[0] + scale, *np.minimum(first[1:], 0) - 0.1])
        if repairs and goal.is_met(trial):
            raise _Enough
        return measures(goal, trial)[0, : count + 1]

    def gradients(z: Floats) -> Floats:
        if not goal.usable(archive(place(z)))[0]:
            raise _Enough
        return (slopes(archive, goal, place(z), free) * reach[:, None]).T[: count + 1]

    shortfalls = np.maximum(aim - first[1:], 0) if repairs else np.zeros(0)
    easing = np.eye(count)[:, : len(shortfalls)]
    constraint = {
        "type": "ineq",
        "fun": lambda z: values(z)[1:] - aim + easing @ z[size:],
        "jac": lambda z: np.hstack([gradients(z)[1:], easing]),
    }
    with contextlib.suppress(_Enough), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Values in x were outside bounds")
        minimize(
            (lambda z: z[size:].sum()) if repairs else (lambda z: (values(z)[0] - first[0]) / scale),
            np.concatenate([np.zeros(size), shortfalls]),
            jac=(lambda z: 1.0 * (np.arange(len(z)) >= size))
            if repairs
            else (lambda z: gradients(z)[0] / scale),
            method="SLSQP",
            bounds=[*((box[:, free] - origin[free]) / reach).T, *[(0, None)] * len(shortfalls)],
            constraints=[constraint] if count else [],
            options={"ftol": 1e-6 if archive.in_batches else 1e-4, "maxiter": 40},
        )
    trials = archive(np.array(list(visited.values())))
    return _retreat_to_feasible(archive, goal, trials), bool(blocked)


def _retreat_to_feasible(archive: Archive, goal: Goal, trials: Trials) -> Trials:
    """SLSQP comes from outside, so its last point may fail by a hair. Go from there towards one that does not."""
    best, last = goal.best(trials), trials[[-1]]
    if goal.is_met(best) and 0 < goal.violation(last)[0] < 0.05 and goal.cost(last)[0] < goal.cost(best)[0]:
        shares = np.geomspace(1e-4, 0.5, 24) if archive.in_batches else np.array([0.02, 0.1, 0.4])
        between = last.points + shares[:, None] * (best.points - last.points)
        return goal.best(archive(np.vstack([best.points, between])))
    return best


def _shrink_box(archive: Archive, goal: Goal, point: Floats, free: list[int], box: Floats) -> Floats:
    """`box`, with its sides moved in to where points stop being usable."""
    box = box.copy()
    for n in free:
        reach = _WALL_REACH * archive.variables[n].reach(point[n])
        for side, end in enumerate(np.clip([point[n] - reach, point[n] + reach], *box[:, n])):
            near, far = point[n], end
            if goal.usable(archive(vary_column(point, n, [far])))[0]:
                continue
            for _ in range(2 if archive.in_batches else _WALL_HALVINGS):
                line = np.linspace(near, far, 34 if archive.in_batches else 3)
                stop = int(np.argmin([*goal.usable(archive(vary_column(point, n, line[1:-1]))), False]))
                near, far = line[stop], line[stop + 1]
            box[side, n] = near
    return box


def _find_usable_start(archive: Archive, goal: Goal, start: Trials, free: list[int], box: Floats) -> Trials:
    """`start` if it can be used, or else the best usable point a short way off."""
    point, best = start.points[0], start
    for share in _WAYS_OUT:
        if free and not goal.usable(best)[0]:
            steps = {n: share * archive.variables[n].reach(point[n]) * np.array([-1, 1]) for n in free}
            trials = archive(
                np.vstack([vary_column(point, n, np.clip(point[n] + steps[n], *box[:, n])) for n in free])
            )
            best = goal.best(trials[goal.usable(trials)]) if goal.usable(trials).any() else best
    return best


def polish_point(archive: Archive, goal: Goal, start: Trials, free: Sequence[int]) -> Trials:
    """The best point that is reached from `start` by moving the `free` variables."""
    box = np.array([(each.low, each.high) for each in archive.variables]).T
    free, best, walls = [n for n in free if box[0, n] < box[1, n]], start, 0
    best = _find_usable_start(archive, goal, best, free, box)
    while free and goal.usable(best)[0]:
        was_met = goal.is_met(best)
        best, is_blocked = _descend(archive, goal, best, free, box)
        if is_blocked and walls < 2:
            box, walls = _shrink_box(archive, goal, best.points[0], free, box), walls + 1
            free = [n for n in free if box[0, n] < box[1, n]]
        elif was_met or not goal.is_met(best):
            break
    return best
