"""For the calculations that have no `evaluate` yet."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from shaftworks.core.batching import Batch
from shaftworks.core.errors import InputError
from shaftworks.core.inputs.entries import with_values
from shaftworks.core.inputs.rules import Rules, obeyed
from shaftworks.core.results.result import Check, RangeFlag, meets
from shaftworks.core.values import Floats


@dataclass(frozen=True, eq=False)
class Evaluation:
    """What a calculation finds for inputs that hold arrays. Each number is one value or one for each design."""

    values: Mapping[str, Any]
    checks: Sequence[Check]
    solved: Any = True
    extrapolated: Any = False


@dataclass(frozen=True)
class BatchSolver:
    """A calculation's `solve_many`.

    evaluate:    gets only designs that obey `rules`. It may raise `InputError` for a fault that all share.
    accepts:     whether these inputs can be solved with arrays at these paths.
    block_size:  designs to a call, so that time and memory grow linearly.
    as_columns:  hand `evaluate` arrays of the shape (designs, 1), for models with curves along the last axis.
    """

    rules: Rules
    evaluate: Callable[[Any], Evaluation]
    accepts: Callable[[Any, Collection[str]], bool] = lambda inputs, paths: True
    block_size: Callable[[Any], int] = lambda inputs: 4096
    as_columns: bool = False

    def __call__(self, inputs: Any, varied: Mapping[str, Floats]) -> Batch | None:
        count = max(map(len, varied.values()), default=0)
        if not count or not self.accepts(inputs, varied):
            return None
        # A design without an answer is flagged, so what its arithmetic meets on the way is of no interest.
        with np.errstate(all="ignore"):
            try:
                return self._solve(inputs, varied, count)
            except InputError:
                return None

    def _designs(self, inputs: Any, varied: Mapping[str, Floats], rows: Any) -> Any:
        index = (rows, None) if self.as_columns else rows
        return with_values(inputs, {path: np.asarray(each, float)[index] for path, each in varied.items()})

    def _solve(self, inputs: Any, varied: Mapping[str, Floats], count: int) -> Batch | None:
        whole, sound = self._designs(inputs, varied, slice(None)), np.ones(count, bool)
        for entry in self.rules:
            sound &= np.ravel(obeyed(entry(whole)))
            if not sound.any():
                return None
        batch = Batch(sound, ranges_left={"any": np.zeros(count, bool)})
        left, size = np.flatnonzero(sound), self.block_size(whole)
        for start in range(0, left.size, size):
            # A slice is much quicker than a list of rows.
            rows = slice(start, start + size) if left.size == count else left[start : start + size]
            _store(batch, rows, self.evaluate(self._designs(inputs, varied, rows)))
        return batch


def _store(batch: Batch, rows: Any, found: Evaluation) -> None:
    def put(columns: Any, name: str, part: Any, blank: Any) -> None:
        if name not in columns:
            columns[name] = np.full(len(batch.solved), blank)
        columns[name][rows] = np.ravel(part)

    batch.solved[rows] = np.ravel(found.solved)
    batch.ranges_left["any"][rows] = np.ravel(found.extrapolated)
    for name, value in found.values.items():
        put(batch.values, name, value, np.nan)
    for check in found.checks:
        put(batch.passed, check.code, meets(check.value, check.relation, check.limit), False)
        put(batch.margins, check.code, check.scaled_margin, np.nan)


def legacy_solver(kind: str, solve: Any, solve_many: Any) -> Any:
    class Legacy:
        def __init__(self) -> None:
            self.kind = kind

        def solve(self, inputs: Any, progress: Any) -> Any:
            result = solve(inputs, progress)
            flags = [RangeFlag("any", True) for n in result.notices if n.extrapolates]
            return replace(result, ranges_left=flags)

        def solve_many(self, inputs: Any, varied: Any, progress: Any = None) -> Any:
            return solve_many(inputs, varied)

    return Legacy()
