"""Solving only some of an array of operating points. `chosen` has their whole shape."""

import numpy as np

from shaftworks.core.values import Flags, Floats, Values


def select_points(value: Values, chosen: Flags) -> Values:
    return np.broadcast_to(value, np.shape(chosen))[chosen] if np.ndim(value) else value


def merge_points(whole: Values, part: Values, chosen: Flags) -> Floats:
    """`whole`, with `part` at the chosen points.

    >>> merge_points(0.0, np.array([1.0, 2.0]), np.array([True, False, True])).tolist()
    [1.0, 0.0, 2.0]
    """
    merged = np.array(np.broadcast_to(whole, np.shape(chosen)), float)
    merged[chosen] = part
    return merged
