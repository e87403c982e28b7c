"""The source's tables and trends for scheme 1."""

import math

import numpy as np
import pytest
from support import case

import shaftworks

RATIOS = (1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.2)


def matched_values(**changes):
    return shaftworks.solve(case("transmission-match-diameter", **changes)).values


def test_converter_speed_ratios():
    found = shaftworks.solve(case("transmission-scheme1")).tables["match"]["converter_speed_ratio"]
    assert found == pytest.approx([-0.5, -0.35, -0.2, -0.05, 0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 0.925])


def test_satellite_speeds_and_their_limit(solve_crawler):
    results = [solve_crawler(planetary_ratio=k) for k in RATIOS]
    speeds = [result.values["satellite_speed"] * 30 / math.pi for result in results]
    assert speeds == pytest.approx([9000, 7500, 6428.6, 5625, 5000, 4500, 3750], abs=0.05)
    assert [result.checks[0].passed for result in results] == [False] * 3 + [True] * 4


@pytest.mark.parametrize(
    ("name", "sense"),
    [
        ("max_efficiency", -1),
        ("satellite_speed", -1),
        ("converter_diameter", 1),
        ("stall_torque_ratio", 1),
        ("transparency", -1),
    ],
)
def test_trends_with_rising_k(name, sense):
    values = [matched_values(planetary_ratio=k)[name] for k in (*RATIOS, 3, 4)]
    assert (sense * np.diff(values) > 0).all()


def test_two_flows_use_more_of_the_torque_rise_than_one():
    two, one = matched_values(), matched_values(scheme=0)
    assert two["torque_rise_used"] > 2 * one["torque_rise_used"] > 0
    assert 0 < two["peak_speed_offset"] < one["peak_speed_offset"]
