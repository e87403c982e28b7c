"""Corners of the geometry, against plain constructions."""

import math
from dataclasses import replace

import numpy as np
import pytest
from support import example

import shaftworks
from shaftworks.calculations.geokhod.model import pitch, proportions
from shaftworks.calculations.geokhod.model.cylinder import Linkage
from shaftworks.calculations.geokhod.model.motion import STROKE_ENDS, pose


def solve_ring(changes):
    return shaftworks.solve(example("geokhod").with_inputs(changes))


def test_groups_are_never_staggered_by_a_negative_angle():
    assert pitch.staggered_offset(24, 0.0) == pytest.approx(math.radians(7.5))


def test_the_change_of_length_on_a_lift_is_that_of_the_worse_end():
    linkage = Linkage(1.0, 1.0, 1.0, math.sqrt(2) - 1)
    assert linkage.change_on_lift(0.1) == pytest.approx(math.sqrt(2) - math.hypot(1, 0.9))


def test_a_short_return_needs_only_the_lift_that_its_way_meets():
    changes = {"travel_arc": "10 mm", "groove_count": 24, "layout.group_offset": "0.5 deg"}
    result = solve_ring(changes)
    ring, heights = result.state.ring, []
    for cycle in (result.state.reverse, result.state.forward):
        unjammed = replace(cycle, jam=None)
        for index, half in enumerate(cycle.halves):
            for fraction in np.linspace(1e-9, STROKE_ENDS - 1e-9, 21):
                at = pose(unjammed, (index + fraction) / 2)
                angle = ring.pin_angle(half.entering_group, at.groups[half.entering_group].travelled)
                heights.append(ring.radius - ring.groove.stop_radius(ring.offset(angle, at.rotation)))
    assert result.values["needed_lift"] == pytest.approx(max(heights))
    assert max(heights) < 0.068


def test_a_jam_says_how_much_more_lift_is_needed():
    assert solve_ring({"groove.pin_lift": "60 mm"}).state.reverse.jam.amount == pytest.approx(0.009)


def test_a_joint_in_mid_land_leaves_half_the_land():
    result = solve_ring({})
    radius = result.values["land_diameter"] / 2
    half_land = radius * math.asin(result.values["land_width"] / 2 / radius)
    assert result.state.ring.min_joint_clearance == pytest.approx(half_land)


def test_derived_sizes_stop_at_their_limits():
    assert proportions.pin_diameter(1.0, travel=0.3, pitch_arc=0.7) == pytest.approx(0.02)
    assert proportions.ramp_width(0.4, 0.05, 1.0, math.inf, math.pi / 4) == pytest.approx(0.075)
