"""Finds every place in a range where a function reaches a target.

Results have steps, plateaus, several crossings and stretches without an answer. So the range is scanned,
and the cells in which something happens go to `find_root` together, which suits batches.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from shaftworks.numerics.arrays import Floats
from shaftworks.numerics.roots import find_root

_NO_ANSWER = 2


class _BudgetSpent(Exception):
    pass


@dataclass(frozen=True)
class Effort:
    """`precision` is relative, for the result and for the input; `budget` counts evaluations."""

    scanned: int
    precision: float
    budget: int


@dataclass(frozen=True)
class Crossing:
    """The target holds from `low` to `high`, or lies between the values at these two neighbours."""

    low: float
    high: float
    best: float


def _sides(miss: Floats, tolerance: float) -> Floats:
    return np.where(np.isnan(miss), _NO_ANSWER, np.where(abs(miss) <= tolerance, 0, np.sign(miss)))


class Scan:
    """The function at the rising points `x`. It returns NaN where it has no answer."""

    def __init__(
        self, function: Callable[[Floats], Floats], low: float, high: float, is_whole: bool, effort: Effort
    ) -> None:
        self._function, self._is_whole, self._effort, self._span = function, is_whole, effort, high - low
        self.x, self.y, self.is_complete = np.empty(0), np.empty(0), True
        takes_all = is_whole and self._span < 10 * effort.scanned
        points = np.linspace(low, high, round(self._span) + 1 if takes_all else effort.scanned)
        if low > 0 and high > 100 * low:
            points = np.append(points, np.geomspace(low, high, effort.scanned)[1:-1])
        self._at(points)

    def _at(self, points: Floats) -> Floats:
        """The function, evaluated only where it is not known yet."""
        points = points.round() if self._is_whole else points
        if (fresh := np.setdiff1d(points, self.x)).size:
            if self.x.size and self.x.size + fresh.size > self._effort.budget:
                raise _BudgetSpent
            x, y = np.append(self.x, fresh), np.append(self.y, self._function(fresh))
            order = np.argsort(x)
            self.x, self.y = x[order], y[order]
        return self.y[np.searchsorted(self.x, points)]

    def _scale(self, target: float) -> float:
        known = np.abs(self.y[np.isfinite(self.y)])
        return abs(target) or (float(np.quantile(known, 0.75)) if known.size else 0.0)

    def _reach(self, x: Floats | float) -> Floats:
        """The length that the precision of an input is a share of."""
        return np.clip(np.abs(x), 1e-6 * self._span, self._span)

    def _narrow(self, target: float, tolerance: float) -> None:
        sides, miss = _sides(self.y - target, tolerance), np.abs(self.y - target)
        left, right, width = self.x[:-1], self.x[1:], np.diff(self.x)
        finest = np.ones_like(left) if self._is_whole else self._effort.precision * self._reach(left)
        hit, is_wide = sides == 0, width > finest
        alone = hit & ~np.append(False, hit[:-1]) & ~np.append(hit[1:], False)

        roots = (sides[:-1] * sides[1:] == -1) & is_wide
        find_root(
            lambda x: self._at(x) - target, left[roots], right[roots], residual=tolerance, width=finest[roots]
        )

        # The ends of a plateau, or of a stretch without an answer.
        ends = (sides[:-1] != sides[1:]) & is_wide & ~(roots | alone[:-1] | alone[1:])
        find_root(
            lambda x: (_sides(self._at(x) - target, tolerance) == sides[:-1][ends]) - 0.5,
            left[ends],
            right[ends],
            width=finest[ends],
        )

        # The curve turns back near the target, and may touch or cross it between the points.
        before, after = np.append(np.nan, miss[:-1]) - miss, np.append(miss[1:], np.nan) - miss
        turns = ~hit & (np.fmin(before, after) >= 0) & (miss < 2 * np.fmax(before, after))
        middles = (left + width / 2)[(turns[:-1] | turns[1:]) & is_wide & ~roots]
        # One step to each side tells a single crossing from a plateau.
        step = finest if self._is_whole else np.minimum(1000 * finest, 0.01 * self._reach(left))
        has_room = width > 2 * step - self._is_whole
        self._at(np.r_[middles, (left + step)[alone[:-1] & has_room], (right - step)[alone[1:] & has_room]])

    def search(self, target: float) -> tuple[list[Crossing], list[Crossing]]:
        """Where the function has the target value, and where it jumps over it."""
        tolerance, known = self._effort.precision * self._scale(target), 0
        try:
            while known < (known := len(self.x)):
                self._narrow(target, tolerance)
        except _BudgetSpent:
            self.is_complete = False
        sides, miss = _sides(self.y - target, tolerance), np.abs(self.y - target)
        edges = np.flatnonzero(np.diff(np.r_[False, sides == 0, False]))
        found = [self._crossing(first, after - 1, miss) for first, after in edges.reshape(-1, 2)]
        jumps: list[Crossing] = []
        for row in np.flatnonzero(sides[:-1] * sides[1:] == -1).tolist():
            crossing = self._crossing(row, row + 1, miss)
            # A solver's own scatter, or a very steep curve, can leave a step that is too small to matter.
            is_slight = miss[row : row + 2].max() <= min(1e4 * tolerance, 0.01 * self._scale(target))
            (found if is_slight and not self._is_whole else jumps).append(crossing)
        return self._merge_crossings(found), jumps

    def _crossing(self, first: int, last: int, miss: Floats) -> Crossing:
        best = first + int(np.argmin(miss[first : last + 1]))
        return Crossing(float(self.x[first]), float(self.x[last]), float(self.x[best]))

    def _merge_crossings(self, crossings: list[Crossing]) -> list[Crossing]:
        """Crossings that cannot be told apart become one, and a very short plateau becomes a point."""
        merged: list[Crossing] = []
        for each in sorted(crossings, key=lambda crossing: crossing.low):
            near = 0.5 if self._is_whole else max(2e-4, self._effort.precision) * self._reach(each.low)
            if not merged or each.low - merged[-1].high > near:
                is_point = each.high - each.low <= near
                merged.append(Crossing(each.best, each.best, each.best) if is_point else each)
        return merged

    def value_at(self, x: float) -> float:
        return float(self.y[np.searchsorted(self.x, x)])
