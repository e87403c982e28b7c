"""What a search may change, and the values that each variable can take."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

import numpy as np

from shaftworks.numerics.arrays import Floats

# The best point often lies at the end of a range, so this much of the unit interval maps to each end.
_AT_ENDS = 0.04
_WIDE_RATIO = 30
_RUNGS = 7


def round_step(size: float) -> float:
    """The largest of 1, 5, 10, 50… and 0.5, 0.1… that is not above `size`.

    >>> round_step(0.37), round_step(7.2), round_step(10)
    (0.1, 5.0, 10.0)
    """
    power = 10.0 ** math.floor(math.log10(size) + 1e-9)
    return 5 * power if size >= 5 * power * (1 - 1e-9) else power


@dataclass(frozen=True, eq=False)
class Variable:
    """Any kind but "continuous" takes only the rising `values`.

    Between "listed" values the problem can still be solved, and a "choice" has no order. A value is round if
    (value − `origin`) / `unit` is. `finest` is the smallest step worth making.
    """

    kind: Literal["continuous", "listed", "whole", "choice"]
    values: Floats
    present: float | None = None
    _: KW_ONLY
    unit: float = 1.0
    origin: float = 0.0
    finest: float = 0.0

    @property
    def low(self) -> float:
        return float(self.values[0])

    @property
    def high(self) -> float:
        return float(self.values[-1])

    @property
    def span(self) -> float:
        return self.high - self.low

    @property
    def is_continuous(self) -> bool:
        return self.kind == "continuous"

    @property
    def can_stay(self) -> bool:
        return self.present is not None and bool(self.allows(np.array([self.present]))[0])

    @property
    def _is_wide(self) -> bool:
        return 0 < self.low * _WIDE_RATIO < self.high

    def allows(self, values: Floats) -> np.ndarray:
        if self.is_continuous:
            slack = 1e-12 * self.span
            return (values >= self.low - slack) & (values <= self.high + slack)
        return np.isclose(self.values[self.index(values)], values, rtol=1e-11, atol=0)

    def index(self, values: Floats) -> np.ndarray:
        """Of the nearest of the listed values."""
        return np.searchsorted((self.values[1:] + self.values[:-1]) / 2, values)

    def at(self, shares: Floats) -> Floats:
        """Spreads the unit interval over the values; over a wide range, by their logarithms."""
        if not self.is_continuous:
            return self.values[np.clip((shares * len(self.values)).astype(int), 0, len(self.values) - 1)]
        shares = np.clip((shares - _AT_ENDS) / (1 - 2 * _AT_ENDS), 0, 1)
        spread = (
            self.low * (self.high / self.low) ** shares if self._is_wide else self.low + shares * self.span
        )
        return np.where(shares < 1, spread, self.high)

    def share(self, values: Floats) -> Floats:
        """The inverse of `at`."""
        if not self.is_continuous:
            return (self.index(values) + 0.5) / len(self.values)
        if self._is_wide:
            inner = np.log(values / self.low) / math.log(self.high / self.low)
        else:
            inner = (values - self.low) / self.span
        return _AT_ENDS + inner * (1 - 2 * _AT_ENDS)

    def reach(self, value: float) -> float:
        """What counts as a long way from `value`."""
        return min(self.span, 4 * value) if self._is_wide else self.span

    def steps(self, value: float) -> list[float]:
        """Round steps near `value`, from coarse to fine."""
        size = min(self.span, max(abs(value - self.origin), self.reach(value) / 10))
        steps = [round_step(size / 10 / self.unit)]
        while len(steps) < _RUNGS:
            steps.append(round_step(steps[-1] / 2))
        return [max(step * self.unit, self.finest) for step in steps]

    def around(self, value: float, step: float, each_side: int = 1) -> Floats:
        """The multiples of `step`, or else the listed values, that are nearest on either side."""
        if not self.is_continuous:
            above = int(np.searchsorted(self.values, value))
            return self.values[max(above - each_side, 0) : above + each_side]
        below = math.floor((value - self.origin) / step + 1e-9)
        found = self.origin + step * np.arange(below - each_side + 1, below + each_side + 1)
        return found[self.allows(found)]


def points_at(variables: Sequence[Variable], shares: Floats) -> Floats:
    return np.array([each.at(column) for each, column in zip(variables, shares.T, strict=True)]).T


def shares_of(variables: Sequence[Variable], points: Floats) -> Floats:
    return np.array([each.share(column) for each, column in zip(variables, points.T, strict=True)]).T


def combinations(columns: Sequence[Floats]) -> Floats:
    return np.array(np.meshgrid(*columns, indexing="ij")).reshape(len(columns), -1).T


def vary_column(point: Floats, column: int, values: Sequence[float] | Floats) -> Floats:
    """Copies of `point`, with each of `values` in one column."""
    points = np.tile(point, (len(values), 1))
    points[:, column] = values
    return points
