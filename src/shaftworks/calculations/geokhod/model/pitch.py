"""Pitch and groove count, for a rod circle of diameter d and a travel arc l."""

import math

from shaftworks.calculations.geokhod.model.elementwise import ValuesT, absolute, ceil, floor, maximum, where
from shaftworks.core.formulas import ASSUMED, Formula

MIN_PITCH = Formula("P_min = 2 * l * (2 * π) / (π * d)", "paper")


def min_pitch(diameter: ValuesT, travel: ValuesT) -> ValuesT:
    """In a cycle each of the two groups turns the ring by l. For l ≤ π d / 2.

    >>> round(math.degrees(min_pitch(3.074, 0.196)), 3)
    14.613
    """
    return 4 * travel / diameter


def count_step(sectors: int, cylinders: int) -> int:
    """k = lcm(2, n_s, n_c / 2): a count is even, divides among the sectors, and lets a group engage together.

    >>> count_step(sectors=4, cylinders=6)
    12
    """
    return math.lcm(2, sectors, cylinders // 2)


PUBLISHED_COUNT = Formula("N_pub = 2 * floor(N_max / 2)", "paper")
GROOVE_COUNT = Formula("N = k * floor(N_max / k)", ASSUMED)


def max_count(diameter: ValuesT, travel: ValuesT, step: int) -> ValuesT:
    """The largest multiple of `step` whose pitch holds two strokes; 0 if there is none.

    >>> max_count(3.074, 0.196, step=4)
    24
    """
    # A travel that fills the pitch exactly must not lose its count to rounding.
    return step * floor(math.tau / min_pitch(diameter, travel) / step * (1 + 5e-13))


RESIDUAL_ARC = Formula("s = π * d / N - 2 * l", ASSUMED)


def residual_arc(diameter: ValuesT, travel: ValuesT, count: ValuesT) -> ValuesT:
    """What the two strokes of a cycle leave of one pitch, along the rod circle.

    >>> round(residual_arc(3.074, 0.196, 24), 4)
    0.0104
    """
    arc = math.pi * diameter / count - 2 * travel
    return where(absolute(arc) > 1e-11 * travel, arc, 0.0)


def staggered_offset(count: ValuesT, target: ValuesT) -> ValuesT:
    """γ = (j + ½) P nearest to the `target` angle between the groups, the smaller of two equally near.

    At a handover one group stands at the end of its travel and the other at the start, about half a
    pitch apart. Both face grooves only if their anchors are half a pitch out of step too.

    >>> round(math.degrees(staggered_offset(24, math.radians(45))), 1)
    37.5
    """
    pitch = math.tau / count
    return (maximum(1, ceil(target / pitch - 1e-9)) - 0.5) * pitch
