"""The grid of the 2-D solver: finest at the corners, where the flow crowds."""

import functools
import itertools
import math

import numpy as np

from shaftworks.calculations.brush_seal.model.section import Section
from shaftworks.core.values import Floats

COLUMNS = 12
# The logarithm of the ratio of one cell to the one before.
_GROWTH = 0.48


@functools.cache
def _axial_fractions(columns: int) -> Floats:
    steps = np.linspace(0, 1, columns + 1)
    rest = (1 - steps) ** 2.5
    return 1 - rest / (rest + steps**1.6)


def axial_edges(section: Section, refinement: float) -> Floats:
    """Fine at both faces. Gaps and plates do not change it, so that the leakage makes no step as they appear."""
    return section.thickness * _axial_fractions(round(COLUMNS * refinement))


def radial_edges(section: Section, refinement: float) -> Floats:
    """From the bristle tips to their roots. Cells grow in proportion to their distance from a corner."""
    heights = section.heights
    size = min(section.thickness, section.seal.fence_height - section.gap)
    first = dict.fromkeys(heights, size / 100)
    first[heights[0]] = size / 15

    def offsets(length: float, start: float) -> list[float]:
        """The farthest cell takes what is left, so that a new one grows from nothing as a size changes."""
        step = _GROWTH / refinement
        count = math.ceil(math.log1p(length / start) / step - 1e-3)
        return [start * math.expm1(n * step) for n in range(1, count)] + [length]

    edges = heights[:1]
    for low, high in itertools.pairwise(heights):
        if high == heights[-1]:
            edges += [low + offset for offset in offsets(high - low, first[low])]
            continue
        half = (high - low) / 2
        edges += [low + offset for offset in offsets(half, first[low])]
        edges += [high - offset for offset in offsets(half, first[high])[-2::-1]] + [high]
    return np.array(edges)
