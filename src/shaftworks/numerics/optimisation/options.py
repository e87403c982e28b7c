"""Searches among many combinations of options. Each is a batch of its own, in which points are cheap, so few
combinations are tried, each with a cloud of values of the other variables."""

import itertools

import numpy as np

from shaftworks.numerics.arrays import Floats
from shaftworks.numerics.optimisation.local import measures, polish_point
from shaftworks.numerics.optimisation.trials import Archive, Goal, Trials
from shaftworks.numerics.optimisation.variables import points_at, shares_of, vary_column

_CLOUD, _PASSES, _PAIRS, _POLISHED = 60, 4, 8, 2


def _with_clouds(archive: Archive, centres: Floats) -> Trials:
    """The centres, and the same points near and far for each."""
    variables, generator, choices = archive.variables, archive.generator, archive.columns("choice")
    shape = (_CLOUD, len(variables))
    near = shares_of(variables, centres[:1]) + generator.normal(0, 0.25, shape) * (
        generator.random(shape) < 0.6
    )
    cloud = points_at(variables, np.clip(np.vstack([near, generator.random(shape)]), 0, 1))
    points = np.tile(cloud, (len(centres), 1))
    points[:, choices] = centres[:, choices].repeat(len(cloud), axis=0)
    return archive(np.vstack([centres, points]))


def _polish_leaders(archive: Archive, goal: Goal, trials: Trials) -> None:
    choices = archive.columns("choice")
    for _ in range(_POLISHED):
        if len(trials):
            leader = goal.best(trials)
            polish_point(archive, goal, leader, archive.columns("continuous"))
            trials = trials[(trials.points[:, choices] != leader.points[:, choices]).any(axis=1)]


def _likely_pairs(archive: Archive, goal: Goal, best: Trials) -> Floats:
    """Changes of two options that would be better than `best`, if their effects added up."""
    point, found = best.points[0], []
    lines = {
        n: archive(vary_column(point, n, archive.variables[n].values)) for n in archive.columns("choice")
    }
    here = measures(goal, archive(point))[0]
    for n, m in itertools.combinations(lines, 2):
        first, second = (
            line[goal.usable(line) & (line.points != point).any(axis=1)].pad_constraints(
                archive(point).slack.shape[1]
            )
            for line in (lines[n], lines[m])
        )
        expected = measures(goal, first)[:, None] + measures(goal, second) - here
        hope = 3 * np.maximum(-expected[..., 1:], 0).sum(axis=-1) - 3 * goal.violation(best)[0]
        hope += goal.is_met(best) * (expected[..., 0] - here[0]) / archive.scale(goal, best)
        for row, column in np.argwhere(hope < -1e-3):
            found.append(
                (hope[row, column], vary_column(first.points[row], m, [second.points[column, m]])[0])
            )
    return np.array([pair for _, pair in sorted(found, key=lambda each: each[0])[:_PAIRS]])


def search_options(archive: Archive, goal: Goal) -> None:
    """Changes one option at a time, and then the likeliest pairs, until neither helps."""
    choices, seen = archive.columns("choice"), set[tuple[int, bytes]]()
    for _ in range(_PASSES):
        count = len(seen)
        for n in choices:
            point = archive.best(goal).points[0]
            if (line := (n, vary_column(point, n, [0])[0, choices].tobytes())) not in seen:
                seen.add(line)
                _polish_leaders(
                    archive, goal, _with_clouds(archive, vary_column(point, n, archive.variables[n].values))
                )
        if len(seen) == count:
            best = archive.best(goal)
            if not goal.usable(best)[0] or not len(pairs := _likely_pairs(archive, goal, best)):
                return
            _polish_leaders(archive, goal, _with_clouds(archive, pairs))
            if (archive.best(goal).points[0, choices] == best.points[0, choices]).all():
                return
