"""What was found at many points, as one array for each result and check."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shaftworks.core.batching import Batch, Mask
from shaftworks.core.errors import Problem
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.wording import Text, Wording
from shaftworks.numerics.arrays import Floats

Rows = NDArray[np.intp]


def extrapolations_of(result: Result | None) -> set[str]:
    """The codes of the ranges that are left."""
    return {flag.code for flag in result.ranges_left} if result else set()


@dataclass(eq=False)
class Points:
    """`inputs[row]` is a point, and `margins` hold each check's `scaled_margin`.

    At an unsolved point, values and margins are NaN and no check counts as failed.
    """

    inputs: Floats
    solved: Mask
    values: dict[str, Floats] = field(default_factory=dict)
    words: dict[str, list[Wording | None]] = field(default_factory=dict)
    failed: dict[str, Mask] = field(default_factory=dict)
    margins: dict[str, Floats] = field(default_factory=dict)
    reasons: dict[int, Problem] = field(default_factory=dict)
    ranges_left: dict[str, Mask] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.solved)

    @property
    def passed(self) -> Mask:
        """Solved, with every check passed."""
        passed = self.solved.copy()
        for failed in self.failed.values():
            passed &= ~failed
        return passed

    def extrapolated_mask(self, tolerated: Collection[str] = ()) -> Mask:
        """Where a method is outside a range other than the `tolerated` ones."""
        left = (flags for code, flags in self.ranges_left.items() if code not in tolerated)
        return np.logical_or.reduce([np.zeros(len(self), bool), *left])

    def column(self, name: str) -> Floats:
        return self.values[name] if name in self.values else np.full(len(self), np.nan)

    def constant(self) -> set[str]:
        """The names of the values that differ by no more than rounding."""
        spans = {name: (np.fmin.reduce(each), np.fmax.reduce(each)) for name, each in self.values.items()}
        return {name for name, (low, high) in spans.items() if not high - low > 1e-9 * abs(high)}

    def first(self, count: int) -> "Points":
        return Points(
            self.inputs[:count].copy(),
            self.solved[:count].copy(),
            {name: values[:count].copy() for name, values in self.values.items()},
            {name: words[:count] for name, words in self.words.items()},
            {code: flags[:count].copy() for code, flags in self.failed.items()},
            {code: margins[:count].copy() for code, margins in self.margins.items()},
            {row: reason for row, reason in self.reasons.items() if row < count},
            {code: flags[:count].copy() for code, flags in self.ranges_left.items()},
        )

    def _put(self, columns: dict[str, Any], name: str, rows: Any, part: Any, blank: Any = np.nan) -> None:
        if name not in columns:
            columns[name] = np.full(len(self), blank)
        columns[name][rows] = part

    def put_batch(self, rows: Rows, batch: Batch, progress: Progress) -> None:
        """The first batch makes every column, which takes a second for a million points."""
        is_dense = rows[-1] - rows[0] + 1 == len(rows) and batch.solved.all()
        # A slice is much quicker than a list of rows.
        target: Any = slice(rows[0], rows[-1] + 1) if is_dense else rows[batch.solved]
        source: Any = slice(None) if is_dense else batch.solved
        self.solved[target] = True
        for code, is_left in batch.ranges_left.items():
            self._put(self.ranges_left, code, target, is_left[source], False)
        for name, values in batch.values.items():
            progress.check()
            self._put(self.values, name, target, np.where(np.isinf(values), np.nan, values)[source])
        for code, passed in batch.passed.items():
            self._put(self.failed, code, target, ~passed[source], False)
        for code, margins in batch.margins.items():
            progress.check()
            self._put(self.margins, code, target, margins[source])

    def put_single(self, row: int, result: Result | Problem) -> None:
        if isinstance(result, Problem):
            self.reasons[row] = result
            return
        self.solved[row] = True
        for code in extrapolations_of(result):
            self._put(self.ranges_left, code, row, True, False)
        for name, value in result.values.items():
            if isinstance(value, Text | str):
                if name not in self.words:
                    self.words[name] = [None] * len(self)
                self.words[name][row] = value
            else:
                self._put(
                    self.values, name, row, value if value is not None and math.isfinite(value) else np.nan
                )
        for check in result.checks:
            self._put(self.failed, check.code, row, not check.passed, False)
            self._put(self.margins, check.code, row, check.scaled_margin)


def sample_rows(rows: Rows, most: int) -> Rows:
    """At most `most` of the rows, evenly chosen, with the first and the last."""
    return rows if len(rows) <= most else rows[np.linspace(0, len(rows) - 1, most).round().astype(int)]
