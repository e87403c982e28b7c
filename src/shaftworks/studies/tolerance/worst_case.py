"""The minimum and maximum of each result within limits on the inputs.

Results need not be monotonic, so the corners are only a start: from the best point known for each
extreme, every input is moved in turn, in shrinking steps, for as long as that finds something worse.
All the extremes share their batches; one of SciPy's searches for each would take hundreds of times as many.
"""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shaftworks.core.progress import Progress
from shaftworks.numerics.arrays import Floats
from shaftworks.studies.evaluation.evaluator import Evaluator
from shaftworks.studies.evaluation.points import Points, Rows

_STEPS = np.array([-1, -0.75, -0.5, -0.25, 0.25, 0.5, 0.75, 1])
_FINEST_REACH = 1e-3
_MAX_ROUNDS = 16
_MAX_CORNERS = 4096
_EXAMINED_UNSOLVED = 20
# Differences below this share of a value are the solver's own scatter.
SCATTER = 1e-7


@dataclass
class Extreme:
    """`sign` is 1 for the maximum and −1 for the minimum."""

    name: str
    sign: int
    value: float
    point: Floats
    reach: float = 1.0


class WorstCase:
    """`budget` bounds the points that it solves itself. `failing` holds the checks that fail at any point."""

    def __init__(self, evaluator: Evaluator, budget: int) -> None:
        varied = evaluator.design.varied
        self._evaluator, self._budget = evaluator, budget
        self._low, self._high = np.array([v.low for v in varied]), np.array([v.high for v in varied])
        self._is_whole = np.array([v.is_whole for v in varied])
        self.extremes: dict[tuple[str, int], Extreme] = {}
        self.failing: set[str] = set()
        self.unsolved_point: Floats | None = None
        self.has_all_corners = 2 ** len(varied) <= min(budget, _MAX_CORNERS)
        self.is_complete = True

    def _clip_points(self, points: Floats) -> Floats:
        return np.clip(np.where(self._is_whole, np.floor(points + 0.5), points), self._low, self._high)

    def take(self, points: Points) -> None:
        """Count solved points in."""
        self.failing |= {code for code, failed in points.failed.items() if failed.any()}
        if self.unsolved_point is None and not points.solved.all():
            self.unsolved_point = points.inputs[np.argmin(points.solved)].copy()
        for (name, values), sign in itertools.product(points.values.items(), (-1, 1)):
            value = float((np.fmax if sign > 0 else np.fmin).reduce(values))
            known = self.extremes.get((name, sign))
            if np.isnan(value) or (known and sign * (value - known.value) <= 0):
                continue
            if known and sign * (value - known.value) <= SCATTER * abs(value):
                known.value = value
                continue
            point = points.inputs[np.argmax(values == value)].copy()
            self.extremes[name, sign] = Extreme(name, sign, value, point, known.reach if known else 1)

    def _solve(self, inputs: Floats, progress: Progress) -> tuple[Points, Rows]:
        """Solves each distinct point once. Also returns the row that each of `inputs` has become."""
        rows_by_point: dict[bytes, int] = {}
        rows = np.array([rows_by_point.setdefault(point.tobytes(), len(rows_by_point)) for point in inputs])
        distinct = inputs[np.unique(rows, return_index=True)[1]]
        self._budget -= len(distinct)
        points = self._evaluator.evaluate(distinct, progress, examined=_EXAMINED_UNSOLVED)
        self.take(points)
        return points, rows

    def try_corners(self, progress: Progress) -> None:
        if self.has_all_corners:
            self._solve(np.array(list(itertools.product(*zip(self._low, self._high, strict=True)))), progress)
            # The corners have an allowance of their own.
            self._budget += 2 ** len(self._low)

    def _lines(self, point: Floats, reach: float) -> Floats:
        """`lines[input, step]` is the point with that one input moved."""
        moves = np.diag(reach * (self._high - self._low))[:, None, :] * _STEPS[None, :, None]
        return self._clip_points(point + moves)

    def swings(self, progress: Progress) -> dict[str, Floats]:
        """Each result with one input at its lower and at its upper limit, and the others in the middle."""
        ends = self._lines(self._clip_points((self._low + self._high) / 2), 1)[:, [0, -1]]
        points, rows = self._solve(ends.reshape(-1, len(self._low)), progress)
        return {name: values[rows].reshape(-1, 2) for name, values in points.values.items()}

    def search(self, names: Sequence[str], progress: Progress) -> None:
        """`names` come in order of importance: the last go without if the budget runs out."""
        for _ in range(_MAX_ROUNDS):
            starts = [e for name in names for sign in (-1, 1) if (e := self.extremes.get((name, sign)))]
            starts = self._starts_within_budget([e for e in starts if e.reach >= _FINEST_REACH])
            if not starts:
                return
            lines = np.array([self._lines(start.point, start.reach) for start in starts])
            values_before = [start.value for start in starts]
            points, rows = self._solve(lines.reshape(-1, len(self._low)), progress)
            together = []
            for start, before, line, row in zip(
                starts, values_before, lines, rows.reshape(lines.shape[:3]), strict=True
            ):
                gains = np.nan_to_num(start.sign * (points.column(start.name)[row] - before), nan=-np.inf)
                helps = gains.max(axis=1) > SCATTER * abs(before)
                if not helps.any():
                    self.extremes[start.name, start.sign].reach /= 4
                elif helps.sum() > 1:
                    inputs = np.arange(len(helps))
                    together.append(np.where(helps, line[inputs, gains.argmax(axis=1), inputs], start.point))
            if together:
                self._solve(np.array(together), progress)
        self.is_complete &= all(e.reach < 0.1 for e in self.extremes.values())

    def _starts_within_budget(self, starts: list[Extreme]) -> list[Extreme]:
        """As many as the budget allows. Extremes at the same point share their lines."""
        seen: set[bytes] = set()
        for count, start in enumerate(starts):
            lines = self._lines(start.point, start.reach).reshape(-1, len(self._low))
            seen.update(point.tobytes() for point in lines)
            if len(seen) > self._budget:
                self.is_complete &= all(left.reach < 1 for left in starts[count:])
                return starts[:count]
        return starts
