"""Gear stresses against an independent program, and the drawn teeth against each other."""

import math

import numpy as np
import pytest

from shaftworks.calculations.transmission.model import gears
from shaftworks.calculations.transmission.model.gears import CONTACT_UNCERTAINTY
from shaftworks.calculations.transmission.model.involute import outlines

# python-gearbox 0.1.2 (ISO 6336, method B) for m = 4 mm, b = 40 mm, F = 4 kN and load factors of 1. In MPa:
# contact at the pitch point and at the pinion's inner point of single contact, then the pinion's bending.
ISO_6336 = {
    (17, 17): (739.09, 762.60, 78.85),
    (17, 34): (629.31, 684.00, 75.57),
    (17, 100): (545.76, 615.89, 72.35),
    (21, 42): (560.49, 592.20, 70.45),
    (30, 30): (540.62, 543.33, 67.22),
    (40, 60): (418.60, 423.53, 62.63),
}
# In modules: the sag of the chords that stand for a flank.
CHORD_ERROR = 5e-3


@pytest.mark.parametrize(("pinion", "wheel"), ISO_6336)
def test_stresses_against_an_iso_6336_program(pinion, wheel):
    at_pitch, at_worst, bending = ISO_6336[pinion, wheel]
    ratio = gears.external_contact_ratio(pinion, wheel)
    contact = gears.contact_stress(25e6, 1 / pinion + 1 / wheel, ratio, 206e9) / 1e6
    assert contact == pytest.approx(at_pitch, rel=1e-4)
    assert at_worst <= contact * (1 + CONTACT_UNCERTAINTY)
    assert 1.3 < 25 * gears.form_factor(pinion) / bending < 1.55


@pytest.mark.parametrize(("planet", "ring"), [(17, 68), (18, 72), (19, 76)])
def test_the_first_sets_for_k_2_need_the_shortened_addendum(planet, ring):
    assert gears.minimum_planet_fraction(ring) < planet / ring < gears.minimum_planet_fraction(ring, 1.0)


def depths(points, polygon):
    """How far each point lies inside the polygon; negative outside."""
    start, edge = polygon, np.roll(polygon, -1, axis=0) - polygon
    # Only the edges level with the points, or within a module of that, can matter.
    level = np.abs(start[:, 1] - points[:, 1].mean()) < np.ptp(points[:, 1]) + 1
    start, edge = start[level], edge[level]
    dx, dy = points[:, :1] - start[:, 0], points[:, 1:] - start[:, 1]
    along = np.clip((dx * edge[:, 0] + dy * edge[:, 1]) / (edge**2).sum(axis=1), 0, 1)
    distance = np.hypot(dx - along * edge[:, 0], dy - along * edge[:, 1]).min(axis=1)
    spans = (dy < 0) != (points[:, 1:] < np.roll(polygon[:, 1], -1)[level])
    to_the_right = (dx * edge[:, 1] - dy * edge[:, 0]) * np.sign(edge[:, 1]) < 0
    return np.where((spans & to_the_right).sum(axis=1) % 2, distance, -distance)


def overlaps(drawn, sun, planet):
    """For each mesh, the deepest that a corner of one gear reaches into the other."""
    found = []
    for outline, centre in zip(drawn.planets, drawn.centres, strict=True):
        for other, radius, sign in ((drawn.sun, sun / 2, 1), (drawn.ring, sun / 2 + planet, -1)):
            pitch_point = centre * radius / np.linalg.norm(centre)
            near, far = (each[np.linalg.norm(each - pitch_point, axis=1) < 3.5] for each in (outline, other))
            found.append(max((sign * depths(near, other)).max(), depths(far, outline).max()))
    return np.array(found)


@pytest.mark.parametrize(("sun", "planet", "count"), [(34, 17, 3), (17, 19, 4), (12, 21, 3)])
def test_the_drawn_gears_turn_through_a_pitch_in_touch_and_without_overlap(sun, planet, count):
    for turn in np.linspace(0, 2 * math.pi / sun, 7, endpoint=False):
        found = overlaps(outlines(sun, planet, count, turn), sun, planet)
        assert found.min() > -CHORD_ERROR and found.max() < 1e-5


def test_teeth_that_do_not_assemble_overlap():
    assert overlaps(outlines(35, 17, 3), 35, 17).max() > 0.3


def test_the_outlines_have_the_standard_diameters():
    drawn = outlines(42, 21, 3)
    for outline, radii in ((drawn.sun, (19.75, 22)), (drawn.ring, (41.2, 43.25))):
        assert np.percentile(np.linalg.norm(outline, axis=1), (0, 100)) == pytest.approx(radii)
