"""Where a pull on a dynamometer ends: the driver lifts off, and the torque falls while the speed hardly moves."""

import numpy as np

from shaftworks.core.tables.kind import Floats

# As fractions of the largest values. No full-load curve falls five times as fast as the speed changes.
_STEEP, _COLLAPSE = 5.0, 0.15
# A fall over more of the speed than this is a governor branch, which belongs to the curve.
_LEAST_DROOP = 0.05
# No data sheet spends three rows on so little of the speed.
_STANDSTILL = 0.02


def tail_start(speed: Floats, torque: Floats) -> int | None:
    """Of a sweep in either direction that stops or turns at its end; None if its torque holds up."""
    onward = speed * np.sign(speed[-1] - speed[0]) / np.abs(speed).max()
    load = torque / np.abs(torque).max()
    knee, furthest = int((load + _STEEP * onward).argmax()), int(onward.argmax())
    last = knee if onward[furthest] - onward[knee] < _LEAST_DROOP else furthest
    has_collapsed = load[last] - load[-1] > _COLLAPSE or load[-1] < 0 <= load[last]
    return last + 1 if last > 1 and load[knee] > 0 and has_collapsed else None


def _tail_length(speed: Floats, torque: Floats) -> int:
    """A data sheet may end as steeply, but its speed never falters or creeps."""
    if len(speed) < 4 or (start := tail_start(speed, torque)) is None:
        return 0
    steps = np.diff(speed[start - 1 :]) * np.sign(speed[-1] - speed[0])
    falters = (steps < 0).any() or (len(steps) > 1 and (steps == 0).any())
    creeps = len(steps) > 2 and steps.sum() < _STANDSTILL * np.abs(speed).max()
    return len(steps) if falters or creeps else 0


def pull_ends(speed: Floats, torque: Floats) -> tuple[int, int]:
    """The slice of one sweep without its tail, and without its lead-in, which is a tail read backwards."""
    end = len(speed) - _tail_length(speed, torque)
    return _tail_length(speed[:end][::-1], torque[:end][::-1]), end
