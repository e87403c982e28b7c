"""Parts rows into sweeps by their order: where the argument turns back."""

import numpy as np

from shaftworks.core.tables.kind import Floats
from shaftworks.files.table_import.curves.comparing import Positions
from shaftworks.files.table_import.curves.pulls import pull_ends, tail_start
from shaftworks.numerics.zigzag import turning_points

MAX_CURVES = 50

# The flutter of a speed that is being swept, as a fraction of its range.
_JITTER = 0.1
# With so many rows around a turn, the step from one curve to the other is the largest.
_DENSE = 9


def jitter_of(x: Floats) -> float:
    return _JITTER * float(np.fmax.reduce(x) - np.fmin.reduce(x))


def _jump_back(x: Floats, first: int, last: int, jitter: float) -> int | None:
    """Where the next curve starts, if the way between two turns is a single step."""
    steps = np.abs(np.diff(x[first : last + 1]))
    return first + 1 + int(steps.argmax()) if abs(x[last] - x[first]) - steps.max() <= jitter else None


def _miss(x: Floats, y: Floats, turn: int, side: int) -> float:
    """How far the row at a turn lies from the line, or the parabola, through its neighbours on one side."""
    near = np.arange(turn + side, turn + 4 * side, side)
    near = near[(near >= 0) & (near < len(x))]
    away = np.abs(x[near] - x[turn])
    near = near[np.logical_and.accumulate(np.diff(away, prepend=-1) > 0)]
    misses = []
    for count in range(min(2, len(near)), len(near) + 1):
        used = near[:count]
        weights = [np.prod([(x[turn] - x[k]) / (x[j] - x[k]) for k in used if k != j]) for j in used]
        misses.append(abs(float(np.dot(weights, y[used])) - y[turn]))
    return float(min(misses))


def _change_near(x: Floats, y: Floats, turn: int, jitter: float, pull_start: int | None) -> int:
    """Where the next curve starts. As a sweep turns round, its furthest rows may belong to either."""
    far = np.flatnonzero(np.abs(x - x[turn]) > jitter)
    first, last = int(far[far < turn].max(initial=0)), int(far[far > turn].min(initial=len(x) - 1))
    if pull_start is not None and (start := tail_start(x[pull_start:last], y[pull_start:last])):
        return pull_start + start
    near = y[first : last + 1]
    if (reversals := np.flatnonzero((near[:-1] < 0) != (near[1:] < 0))).size:
        return first + 1 + int(reversals[0])
    if len(near) >= _DENSE:
        return first + 1 + int(np.nan_to_num(np.abs(np.diff(near))).argmax())
    if len(x) == 6 and turn in (2, 3):  # too few to extrapolate, and three make a curve
        return 3
    return turn + int(_miss(x, y, turn, -1) <= _miss(x, y, turn, 1))


def find_runs(x: Floats, y: Floats, has_pulls: bool) -> list[Positions]:
    """The stretches in which the argument only rises or only falls. `has_pulls` is for an engine."""
    filled = np.flatnonzero(np.isfinite(x))
    if len(filled) < 4:
        return []
    x, y, jitter = x[filled], y[filled], jitter_of(x)
    turns, cuts = turning_points(x, jitter), {0}
    if len(turns) > 2 * MAX_CURVES:
        return []
    while turns:
        turn = turns.pop(0)
        if turns and (start := _jump_back(x, turn, turns[0], jitter)):
            del turns[0]
            cuts.add(start)
        else:
            cuts.add(_change_near(x, y, turn, jitter, min(max(cuts), turn) if has_pulls else None))
    return np.split(filled, sorted(cut for cut in cuts if 1 < cut < len(filled) - 1))


def split_off_ends(x: Floats, y: Floats) -> list[Positions]:
    """The lead-in of a pull, the pull and its tail. Rows that are not one sweep are all taken for the pull."""
    filled, start, end = np.flatnonzero(np.isfinite(x + y)), 0, len(x)
    if filled.size and not turning_points(x[filled], jitter_of(x)):
        first, last = pull_ends(x[filled], y[filled])
        start, end = filled[first] if first else 0, filled[last] if last < len(filled) else end
    return np.split(np.arange(len(x)), [start, end])
