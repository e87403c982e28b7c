"""The one root search of the calculations. Loading scipy.optimize would delay a first result by half a second."""

from collections.abc import Callable
from typing import overload

import numpy as np

from shaftworks.core.values import Floats, Values

_SECANT_STEPS, _MAX_STEPS = 12, 200


@overload
def find_root(
    function: Callable[[float], float], low: float, high: float, *, residual: float = ..., width: float = ...
) -> float: ...
@overload
def find_root(
    function: Callable[[Floats], Values],
    low: Floats,
    high: Values,
    *,
    residual: Values = ...,
    width: Values = ...,
) -> Floats: ...
@overload
def find_root(
    function: Callable[[Values], Values],
    low: Values,
    high: Values,
    *,
    residual: Values = ...,
    width: Values = ...,
) -> Values: ...
def find_root(
    function: Callable[..., Values],
    low: Values,
    high: Values,
    *,
    residual: Values = 0.0,
    width: Values = 1e-12,
) -> Values:
    """Where `function` changes sign between `low` and `high`, for one number or for each of an array.

    The Anderson–Björck rule, which stops when |function| ≤ `residual` or the bracket is `width` wide. If that
    is slow, as at a jump, every other step halves the bracket. NaN where the ends have the same sign, or the
    function has no value on the way.

    >>> round(find_root(lambda x: x * x - 2, 0.0, 2.0), 9)
    1.414213562
    """
    at_ends = function(low), function(high)
    old, new, at_old, at_new = (np.asarray(each, float) for each in np.broadcast_arrays(low, high, *at_ends))
    starts_there = np.abs(at_old) <= residual
    new, at_new = np.where(starts_there, old, new), np.where(starts_there, at_old, at_new)
    has_root = (at_old * at_new <= 0) | (np.abs(at_new) <= residual)
    for step in range(_MAX_STEPS):
        moving = has_root & (np.abs(at_new) > residual) & (np.abs(new - old) > width)
        if not moving.any():
            break
        with np.errstate(all="ignore"):
            secant = new - at_new * (new - old) / (at_new - at_old)
        halves = (step >= _SECANT_STEPS and step % 2 == 0) | ~np.isfinite(secant)
        trial = np.where(moving, np.where(halves, (old + new) / 2, secant), new)
        at_trial = np.where(moving, function(trial if trial.ndim else float(trial)), at_new)
        with np.errstate(all="ignore"):
            crossed, shrink = at_trial * at_new < 0, 1 - at_trial / at_new
            at_old = np.where(crossed, at_new, at_old * np.where(shrink > 0, shrink, 0.5))
        old, new, at_new = np.where(crossed, new, old), trial, at_trial
    root = np.where(has_root & ~np.isnan(at_new), new, np.nan)
    return root if root.ndim else float(root)
