"""The stator's head over the speed ratios, and the ratios at which a seal must be solved."""

import numpy as np
from numpy.typing import NDArray

from shaftworks.core.formulas import Formula
from shaftworks.core.values import Floats, Values

_STEPS_PER_UNIT = 20


STATOR_HEAD = Formula("Δh = Δh_0 * (n_p / n_0)**2")


def stator_head(speed_ratio: Values, curve: tuple[Floats, Floats], speed_scale: Values = 1.0) -> Values:
    """By the similarity of turbomachines. Beyond the table its end rows hold.

    >>> print(stator_head(0.4, (np.array([0.0, 0.8]), np.array([10.0, 0.0])), speed_scale=2.0))
    20.0
    """
    return np.interp(speed_ratio, *curve) * speed_scale**2


def speed_ratios(rows: Floats) -> Floats:
    """The rows of a table, and every multiple of 0.05 between them.

    >>> speed_ratios(np.array([0.08, 0.2])).tolist()
    [0.08, 0.1, 0.15, 0.2]
    """
    steps = np.arange(np.ceil(rows[0] * _STEPS_PER_UNIT), rows[-1] * _STEPS_PER_UNIT) / _STEPS_PER_UNIT
    is_new = np.abs(steps[:, None] - rows).min(axis=1) > 1e-9
    return np.sort(np.concatenate([rows, steps[is_new]]))


def _sets_record(values: Floats) -> NDArray[np.bool_]:
    return np.concatenate([[True], values[1:] > np.maximum.accumulate(values)[:-1]])


def is_deciding(ratios: Floats, heads: Floats) -> NDArray[np.bool_]:
    """Given Δh at rising speed ratios, flags those where pressure or leakage can have an extreme.

    A faster turbine adds friction, so it raises the circuit pressure and lowers the leakage, while a greater
    Δh lowers the pressure. So the minimum pressure lies where Δh is higher than at every slower ratio, and
    the maximum where it is lower than at every faster one. A negative Δh can reverse the turbine slot and
    this argument with it, so such ratios are all kept. So are those at which the turbine runs backwards.

    >>> is_deciding(np.array([0.0, 0.3, 0.8, 0.9]), np.array([10.0, 6.0, 0.0, 0.5])).tolist()
    [True, False, True, True]
    """
    keep = (heads < 0) | (ratios < 0)
    forward = np.flatnonzero(~keep)
    if forward.size:
        keep[forward] |= _sets_record(heads[forward]) | _sets_record(-heads[forward][::-1])[::-1]
    return keep
