"""Each limit and range is held against the right number."""

import math

import pytest

import shaftworks


def ranges_left(project):
    return {flag.code for flag in shaftworks.solve(project).ranges_left}


@pytest.mark.parametrize(("entered", "rpm"), [(None, 0.9 * 1400), ("1700 rpm", 1700)])
def test_the_engine_may_fall_to_nine_tenths_of_its_peak_torque_speed(solve_crawler, entered, rpm):
    checks = {check.code: check for check in solve_crawler(requirements__engine_speed=entered).checks}
    assert checks["engine_speed"].limit == pytest.approx(rpm * math.pi / 30)


@pytest.mark.parametrize(("sun", "ring", "is_undercut"), [(42, 72, True), (15, 57, True), (34, 68, False)])
def test_the_smaller_of_sun_and_planet_decides_on_undercut(rated_project, sun, ring, is_undercut):
    project = rated_project(gears__sun_teeth=sun, gears__ring_teeth=ring)
    assert ("undercut" in ranges_left(project)) == is_undercut


def test_the_life_formula_ends_where_the_heaviest_row_takes_half_the_rating(rated_project):
    load = shaftworks.solve(rated_project()).values["max_bearing_load"]
    assert ranges_left(rated_project(gears__bearing_capacity=1.99 * load)) == {"bearing-overloaded"}
    assert not ranges_left(rated_project(gears__bearing_capacity=2.01 * load))
