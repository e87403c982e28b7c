"""Outlines of the gears of a planetary set, in modules and without backlash."""

import math
from dataclasses import dataclass

import numpy as np

from shaftworks.calculations.transmission.model.gears import ADDENDUM, DEDENDUM, PRESSURE_ANGLE, RING_ADDENDUM
from shaftworks.core.values import Floats

# Of the basic rack of ISO 53 and GOST 13755.
ROOT_RADIUS = 0.38
_FLANK_POINTS, _FILLET_POINTS = 12, 12


@dataclass(frozen=True, eq=False)
class Outlines:
    """Closed polygons about the sun's axis. `ring` is the ring gear's toothed bore."""

    sun: Floats
    planets: list[Floats]
    ring: Floats
    centres: Floats


def half_thickness(teeth: int, radius: Floats) -> Floats:
    """Half the angle that an involute tooth takes up at a radius: π / (2 z) + inv α − inv α_r.

    >>> round(float(2 * 11 * half_thickness(20, np.array(11.0))), 3)
    0.695
    """
    angle = np.arccos(np.minimum(teeth * math.cos(PRESSURE_ANGLE) / (2 * radius), 1))
    return math.pi / (2 * teeth) + math.tan(PRESSURE_ANGLE) - PRESSURE_ANGLE - np.tan(angle) + angle


def _flank_radii(teeth: int, inner: float, outer: float) -> Floats:
    """Evenly spaced in roll, so closer together where the involute bends most."""
    base = teeth * math.cos(PRESSURE_ANGLE) / 2
    first, last = (math.sqrt(max(radius**2 - base**2, 0)) for radius in (inner, outer))
    return np.hypot(base, np.linspace(first, last, _FLANK_POINTS))


def _fillet(teeth: int, count: int) -> tuple[Floats, Floats]:
    """Radii and half angles of what the rounded tip of a rolling rack leaves, from the root upwards."""
    pitch, depth = teeth / 2, DEDENDUM - ROOT_RADIUS
    flat = math.pi / 4 - depth * math.tan(PRESSURE_ANGLE) - ROOT_RADIUS / math.cos(PRESSURE_ANGLE)
    normal = np.geomspace(math.pi / 2, PRESSURE_ANGLE, count)
    centre = depth / np.tan(normal)
    x, y = centre + ROOT_RADIUS * np.cos(normal), pitch - depth - ROOT_RADIUS * np.sin(normal)
    return np.hypot(x, y), math.pi / teeth - np.arctan2(x, y) + (centre - flat) / pitch


def _external_side(teeth: int) -> tuple[Floats, Floats]:
    is_undercut = teeth / 2 * math.sin(PRESSURE_ANGLE) ** 2 < ADDENDUM
    radii, angles = _fillet(teeth, _FILLET_POINTS * (4 if is_undercut else 1))
    if is_undercut:  # the rack's tip cuts the foot of the involute away
        angles = np.minimum(angles, half_thickness(teeth, radii))
    flank = _flank_radii(teeth, radii[-1], teeth / 2 + ADDENDUM)[1:]
    return np.concatenate([radii, flank]), np.concatenate([angles, half_thickness(teeth, flank)])


def _internal_side(teeth: int) -> tuple[Floats, Floats]:
    """Half a space, which has the shape of an external tooth; widened by the sag of its chords."""
    radii = _flank_radii(teeth, teeth / 2 - RING_ADDENDUM, teeth / 2 + DEDENDUM)
    roll = np.sqrt(np.maximum((2 * radii / (teeth * math.cos(PRESSURE_ANGLE))) ** 2 - 1, 0))
    return radii, half_thickness(teeth, radii) + roll * (roll[1] - roll[0]) ** 2 / 8


def _wheel(teeth: int, side: tuple[Floats, Floats], turn: float) -> Floats:
    """`side` is half a tooth from its root to its tip; one tooth points at the angle `turn`."""
    radii, half = side
    angles = turn + 2 * math.pi / teeth * np.arange(teeth)[:, None] + np.concatenate([-half, half[::-1]])
    radii = np.concatenate([radii, radii[::-1]])
    return np.stack([radii * np.cos(angles), radii * np.sin(angles)], axis=-1).reshape(-1, 2)


def outlines(sun: int, planet: int, count: int, sun_turn: float = 0.0) -> Outlines:
    """The set in mesh, with the carrier held, one planet straight above the sun, and the sun turned."""
    ring, places = sun + 2 * planet, math.pi / 2 + 2 * math.pi * np.arange(count) / count
    sun_angle = math.pi / 2 + sun_turn
    # Where a tooth of the sun points at a planet, a space of that planet points back.
    turns = places + math.pi + math.pi / planet - (sun_angle - places) * sun / planet
    centres = (sun + planet) / 2 * np.column_stack([np.cos(places), np.sin(places)])
    side = _external_side(planet)
    return Outlines(
        _wheel(sun, _external_side(sun), sun_angle),
        [_wheel(planet, side, turn) + centre for turn, centre in zip(turns, centres, strict=True)],
        _wheel(ring, _internal_side(ring), places[0] + (turns[0] - places[0]) * planet / ring),
        centres,
    )
