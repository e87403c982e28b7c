"""The whole search: a sample, SciPy's differential evolution, and local improvement of the best points.

Its effort is counted in points and never by the clock, so that a seed gives the same answer on every computer.
"""

import math
from dataclasses import replace

import numpy as np

from shaftworks.numerics.arrays import Floats
from shaftworks.numerics.optimisation.local import polish_point
from shaftworks.numerics.optimisation.options import search_options
from shaftworks.numerics.optimisation.sliding import follow_boundary
from shaftworks.numerics.optimisation.trials import Archive, Goal, Trials
from shaftworks.numerics.optimisation.variables import combinations, points_at, shares_of, vary_column

_ALL_IN_BATCHES, _ALL_ONE_BY_ONE = 5000, 400
_APART, _STARTS, _FIRST_COMBINATIONS = 0.3, 3, 24


def is_exhaustive(archive: Archive) -> bool:
    """Whether there are so few points that `explore` tries them all."""
    count = math.prod(math.inf if each.is_continuous else len(each.values) for each in archive.variables)
    return count <= (_ALL_IN_BATCHES if archive.in_batches else _ALL_ONE_BY_ONE)


def explore(archive: Archive) -> Trials:
    """A Latin hypercube, and the point nearest to the present one."""
    variables, generator = archive.variables, archive.generator
    if is_exhaustive(archive):
        return archive(combinations([each.values for each in variables]))
    count = (300 if archive.in_batches else 25) * len(variables)
    shares = np.array([(generator.permutation(count) + generator.random(count)) / count for _ in variables]).T
    points = points_at(variables, shares)
    for n, each in enumerate(variables):
        if each.present is not None:
            inside = np.clip([each.present], each.low, each.high)
            points[0, n] = (inside if each.is_continuous else each.values[each.index(inside)])[0]
    if archive.has_many_batches:
        choices = archive.columns("choice")
        points[:, choices] = points[np.arange(count) % _FIRST_COMBINATIONS][:, choices]
    return archive(points)


def _evolve(archive: Archive, goal: Goal, sample: Trials) -> None:
    from scipy.optimize import differential_evolution

    variables, size = archive.variables, len(archive.variables)
    count, generations, patience = (40 + 15 * size, 25 + 5 * size, 10) if archive.in_batches else (20, 15, 5)
    order = np.argsort(goal.rank(sample), kind="stable")
    # Half are not chosen for their rank, so that a small region that is far from the leaders can be found.
    rest = order[count // 2 :]
    rest = rest[np.argsort(~sample.solved[rest] + archive.generator.random(len(rest)))]
    founders = np.resize(np.concatenate([order[: count // 2], rest]), count)
    history: list[float] = []
    held, leader = archive.columns("choice") * archive.has_many_batches, archive.best(goal).points[0]

    def ranks(shares: Floats) -> Floats:
        points = points_at(variables, shares.T)
        points[:, held] = leader[held]
        found = goal.rank(archive(points))
        history.append(min([float(found.min()), *history[-1:]]))
        return found

    def has_stalled(*_: object, **__: object) -> bool:
        if len(history) <= patience:
            return False
        now, before = history[-1], history[-1 - patience]
        return before - now <= 2e-4 * abs(now - (now >= 1))

    differential_evolution(
        ranks,
        [(0, 1)] * size,
        strategy="randtobest1bin",
        maxiter=generations,
        init=shares_of(variables, sample.points[founders]),
        recombination=0.9,
        tol=0,
        rng=archive.generator,
        callback=has_stalled,
        polish=False,
        updating="deferred",
        vectorized=True,
    )


def _starts(archive: Archive, goal: Goal, count: int) -> list[Trials]:
    """The best points that are well apart."""
    trials, starts = archive.trials, list[Trials]()
    trials = trials[goal.usable(trials)]
    while len(trials) and len(starts) < count:
        starts.append(goal.best(trials))
        shares = shares_of(archive.variables, np.vstack([starts[-1].points, trials.points]))
        is_far = np.abs(shares[1:] - shares[0]).max(axis=1) > _APART
        choices = archive.columns("choice")
        trials = trials[is_far | (trials.points[:, choices] != starts[-1].points[:, choices]).any(axis=1)]
    return starts


def improve(archive: Archive, goal: Goal, start: Trials) -> None:
    """Listed variables move freely at first, and then settle on their values one by one."""
    continuous, listed = archive.columns("continuous"), archive.columns("listed")
    best = polish_point(archive, goal, start, [*continuous, *listed])
    if (continuous or listed) and goal.is_met(best) and not archive.in_batches:
        best = follow_boundary(archive, goal, best, [*continuous, *listed])
    while listed:
        n, point = listed.pop(), best.points[0]
        variable = archive.variables[n]
        if not variable.allows(point[n : n + 1])[0]:
            sides = archive(vary_column(point, n, variable.around(point[n], 0)))
            ends = [
                polish_point(archive, goal, sides[[k]], [*continuous, *listed]) for k in range(len(sides))
            ]
            best = goal.best(archive(np.vstack([each.points for each in ends])))


def _neighbours(archive: Archive, point: Floats) -> Floats:
    """The points that differ in one discrete variable and, where points are cheap, in two."""
    moves = []
    for n in archive.columns("listed", "whole", *["choice"] * (not archive.has_many_batches)):
        each, at = archive.variables[n], int(archive.variables[n].index(point[n : n + 1])[0])
        reach = {"choice": len(each.values), "whole": 4, "listed": 4 if archive.in_batches else 1}[each.kind]
        moves.append((n, each.values[max(at - reach, 0) : at + reach + 1]))
    found = [vary_column(point, n, values) for n, values in moves]
    if archive.in_batches:
        found += [
            vary_column(base, m, others)
            for (n, _), bases in zip(moves, found, strict=True)
            for m, others in moves
            if m > n
            for base in bases
        ]
    points = np.unique(np.vstack([point, *found]), axis=0)
    return points[(points != point).any(axis=1)]


def _try_neighbours(archive: Archive, goal: Goal) -> None:
    """Try the discrete neighbours of the best point, until none is better."""
    continuous, tried = archive.columns("continuous"), set()
    discrete = archive.columns("listed", "whole", "choice")
    for _ in range(4 if continuous else 20):
        best = archive.best(goal)
        if not discrete or (key := best.points[0, discrete].tobytes()) in tried:
            return
        tried.add(key)
        near = archive(np.vstack([best.points, _neighbours(archive, best.points[0])]))[1:]
        near = near[near.solved]
        if not continuous or not len(near):
            continue
        # One that is cheaper but fails may pass once the continuous variables have followed.
        hope = goal.cost(near) / archive.scale(goal, best) * goal.is_met(best)
        hope += replace(goal, avoids_barred=False).violation(near)
        for row in np.argsort(hope, kind="stable")[: 4 if archive.in_batches else 2]:
            polish_point(archive, goal, near[[row]], continuous)


def search(archive: Archive, goal: Goal, sample: Trials) -> Trials:
    """The best point found. If it does not meet the goal, it is the one that comes nearest."""
    if is_exhaustive(archive):
        return archive.best(goal)
    if archive.has_many_batches:
        search_options(archive, goal)
        choices, trials = archive.columns("choice"), archive.trials
        sample = trials[(trials.points[:, choices] == archive.best(goal).points[:, choices]).all(axis=1)]
    if archive.in_batches or archive.columns("whole", "choice") or not goal.usable(sample).any():
        _evolve(archive, goal, sample)
    for start in _starts(archive, goal, _STARTS):
        improve(archive, goal, start)
    _try_neighbours(archive, goal)
    best, continuous = archive.best(goal), archive.columns("continuous")
    if len(continuous) > 1 and goal.is_met(best) and not archive.in_batches:
        follow_boundary(archive, goal, best, continuous)
    return archive.best(goal)
