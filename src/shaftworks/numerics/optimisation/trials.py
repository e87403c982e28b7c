"""The points that a search has tried, and how it ranks them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shaftworks.numerics.arrays import Floats
from shaftworks.numerics.optimisation.variables import Variable

# The slack of a constraint that does not apply, and the most that any counts for.
AMPLE = 100.0
FEW_COMBINATIONS = 8
_UNSOLVED = 1e6


@dataclass(frozen=True, eq=False)
class Trials:
    """A row for each point. It meets a constraint where its `slack` is not negative.

    `costs` has a column for each objective, and NaN where there is no solution. A `barred` point has one, but
    is to be avoided.
    """

    points: Floats
    costs: Floats
    slack: Floats
    barred: NDArray[np.bool_]

    def __len__(self) -> int:
        return len(self.points)

    def __getitem__(self, rows: Any) -> "Trials":
        return Trials(self.points[rows], self.costs[rows], self.slack[rows], self.barred[rows])

    @property
    def solved(self) -> NDArray[np.bool_]:
        return np.asarray(np.isfinite(self.costs).all(axis=1))

    def pad_constraints(self, count: int) -> "Trials":
        """With the constraints that other points have brought in since."""
        missing = count - self.slack.shape[1]
        if not missing:
            return self
        return replace(self, slack=np.pad(self.slack, ((0, 0), (0, missing)), constant_values=AMPLE))


def join_trials(first: Trials, second: Trials) -> Trials:
    count = max(first.slack.shape[1], second.slack.shape[1])
    parts = [each.pad_constraints(count) for each in (first, second)]
    return Trials(*(np.concatenate([getattr(each, f.name) for each in parts]) for f in fields(Trials)))


@dataclass(frozen=True)
class Goal:
    """Minimise one objective, subject to the constraints in `only`, or to all.

    With `cap`, the other objective must stay below its first number; the second is its scale.
    """

    objective: int = 0
    cap: tuple[float, float] | None = None
    only: tuple[int, ...] | None = None
    avoids_barred: bool = True

    def cost(self, trials: Trials) -> Floats:
        return trials.costs[:, self.objective]

    def slack(self, trials: Trials) -> Floats:
        slack = trials.slack if self.only is None else trials.slack[:, list(self.only)]
        if self.cap is None:
            return slack
        return np.column_stack([(self.cap[0] - trials.costs[:, 1 - self.objective]) / self.cap[1], slack])

    def usable(self, trials: Trials) -> NDArray[np.bool_]:
        return trials.solved & ~(trials.barred & self.avoids_barred)

    def violation(self, trials: Trials) -> Floats:
        """Zero where every constraint is met."""
        shortfall = np.maximum(-self.slack(trials), 0).sum(axis=1) + (trials.barred & self.avoids_barred)
        return np.where(trials.solved, shortfall, _UNSOLVED)

    def rank(self, trials: Trials) -> Floats:
        """Lower is better: first the points that meet everything, by cost, and then the rest, by violation."""
        violation = self.violation(trials)
        return np.where(violation > 0, 1 + violation, np.arcsinh(self.cost(trials)) / 1000)

    def best(self, trials: Trials) -> Trials:
        return trials[[int(np.argmin(self.rank(trials)))]]

    def is_met(self, trial: Trials) -> bool:
        return bool(self.violation(trial)[0] == 0)


class Archive:
    """Evaluates each point once, and keeps them all. With `in_batches`, many cost little more than one."""

    def __init__(
        self, variables: Sequence[Variable], evaluate: Callable[[Floats], Trials], in_batches: bool, seed: int
    ) -> None:
        self.variables, self.in_batches, self._evaluate = variables, in_batches, evaluate
        self.generator = np.random.default_rng(seed)
        self._rows: dict[bytes, int] = {}
        self._allowed = np.zeros(0, bool)
        self._all: Trials | None = None

    def __len__(self) -> int:
        return len(self._rows)

    def __call__(self, points: Floats) -> Trials:
        points = np.atleast_2d(points).astype(float)
        keys = [point.tobytes() for point in points]
        if new := {key: row for row, key in enumerate(keys) if key not in self._rows}:
            found = self._evaluate(points[list(new.values())])
            self._rows |= {key: number for number, key in enumerate(new, len(self))}
            self._all = found if self._all is None else join_trials(self._all, found)
            allowed = [each.allows(x) for each, x in zip(self.variables, found.points.T, strict=True)]
            self._allowed = np.concatenate([self._allowed, np.all(allowed, axis=0)])
        return self.everything[[self._rows[key] for key in keys]]

    def columns(self, *kinds: str) -> list[int]:
        """The variables of these kinds that can change."""
        return [n for n, each in enumerate(self.variables) if each.kind in kinds and each.span]

    @property
    def has_many_batches(self) -> bool:
        """Each combination of options is a batch of its own."""
        counts = (len(self.variables[n].values) for n in self.columns("choice"))
        return self.in_batches and math.prod(counts) > FEW_COMBINATIONS

    @property
    def everything(self) -> Trials:
        assert self._all is not None
        return self._all

    @property
    def trials(self) -> Trials:
        """Without the points between listed values."""
        return self.everything[self._allowed]

    def best(self, goal: Goal) -> Trials:
        return goal.best(self.trials)

    def mark_unsolved(self, point: Floats) -> None:
        """From now on the point counts as unsolved."""
        self.everything.costs[self._rows[point.tobytes()]] = np.nan

    def scale(self, goal: Goal, trial: Trials) -> float:
        """The cost against which a loss is judged: that of `trial`, unless the costs hardly differ."""
        costs = goal.cost(self.trials)
        spread = float(np.ptp(costs[np.isfinite(costs)])) if np.isfinite(costs).any() else 0.0
        size = abs(float(goal.cost(trial)[0]))
        return (min(size, 3 * spread) if size > 1e-9 * spread else 1e-3 * spread) or 1.0
