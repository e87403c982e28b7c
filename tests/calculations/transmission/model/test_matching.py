"""The three ways of matching, and what is said where there is no solution."""

import math
import re

import pytest
from support import case

import shaftworks
from shaftworks.core.errors import InputError

RATED = 2050 * math.pi / 30


def at(result, name):
    points = result.tables["points"]
    return {column: cells[points["point"].index(name)] for column, cells in points.items()}


def refusal(solve, **changes):
    with pytest.raises(InputError) as caught:
        solve(**changes)
    return caught.value.problems[0].field, str(caught.value.message)


@pytest.mark.parametrize("way", ["diameter", "reducer"])
@pytest.mark.parametrize("scheme", range(13))
def test_the_design_point_lands_on_the_rated_point(solve_crawler, scheme, way):
    deductions = {"accessories": "5 %", "fan_power": "6 kW", "take_off_power": "10 kW"}
    design = at(
        solve_crawler(scheme=scheme, match=way, deductions=deductions, reducer__efficiency=0.97), "design"
    )
    assert (design["engine_speed"], design["engine_torque"]) == pytest.approx((RATED, 760))
    assert design["input_torque"] * design["input_speed"] == pytest.approx(0.97 * (0.95 * 760 * RATED - 16e3))


@pytest.mark.parametrize("named", [None, 0.85])
@pytest.mark.parametrize("scheme", range(1, 13))
def test_matching_by_k_undoes_matching_by_diameter(solve_crawler, scheme, named):
    common = {"scheme": scheme, "design_speed_ratio": named, "gears__mesh_efficiency": 0.98}
    diameter = solve_crawler(match="diameter", planetary_ratio=2.3, **common).values["converter_diameter"]
    result = solve_crawler(match="planetary", planetary_ratio=2.25, converter__diameter=diameter, **common)
    assert result.values["planetary_ratio"] == pytest.approx(2.3, rel=1e-6)


def test_the_matched_k_satisfies_the_sources_formula():
    result = shaftworks.solve(case("transmission-match-planetary"))
    design = at(result, "design")
    pump = design["pump_power"] / RATED
    expected = pump * design["converter_torque_ratio"] / (760 - pump)
    assert result.values["planetary_ratio"] == pytest.approx(expected, rel=1e-7)


def test_a_named_design_point_replaces_best_efficiency(solve_crawler):
    result = solve_crawler(match="diameter", design_speed_ratio=0.6, speed_ratios=[0.6])
    assert result.tables["match"]["engine_speed"] == pytest.approx([RATED])
    assert result.values["best_speed_ratio"] > 0.7


@pytest.mark.parametrize("diameter", ["200 mm", "500 mm"])
def test_the_sizes_suggested_for_a_missing_k_have_one(solve_crawler, diameter):
    field, message = refusal(solve_crawler, match="planetary", converter__diameter=diameter)
    assert field == "converter.diameter"
    reducer, size = re.findall(r"between ([\d.]+)\D+?([\d.]+\d)", message)
    for changes in (
        {"converter__diameter": f"{sum(map(float, size)) / 2} mm"},
        {"converter__diameter": diameter, "reducer__ratio": sum(map(float, reducer)) / 2},
    ):
        assert solve_crawler(match="planetary", **changes).values["design_load"] == pytest.approx(1, abs=0.1)


def test_a_jump_of_the_best_point_is_reported_rather_than_passed_as_a_match(solve_crawler, table):
    # Two humps of efficiency, of which a small k favours the first and a large k the second.
    rows = ((0, 3.2, 3.3e-6), (0.586, 1.326, 3e-6), (1, 0.725, 1e-6))
    characteristic, outcomes = table("speed_ratio, torque_ratio, lambda", *rows), set()
    for size in range(325, 385, 4):
        result = solve_crawler(
            match="planetary", converter={"characteristic": characteristic, "diameter": f"{size} mm"}
        )
        is_exact = result.values["design_load"] == pytest.approx(1, abs=1e-4)
        assert is_exact != any(notice.code == "match-inexact" for notice in result.notices)
        outcomes.add(is_exact)
    assert outcomes == {True, False}


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"scheme": 0, "match": "planetary"}, "match", "no planetary set"),
        ({"match": "diameter", "design_speed_ratio": 1}, "design_speed_ratio", "takes no torque"),
        ({"match": "planetary", "design_speed_ratio": 1.5}, "design_speed_ratio", "takes no torque"),
        ({"match": "reducer", "converter__diameter": "3 m"}, "converter.characteristic", "cannot be built"),
        ({"match": "diameter", "engine__rated_speed": "500 rpm"}, "engine.rated_speed", "no rated point"),
        ({"engine__high_idle_speed": "2000 rpm"}, "engine.high_idle_speed", "above the rated speed"),
        ({"deductions__take_off_power": "200 kW"}, "deductions.take_off_power", "all of the rated power"),
        ({"planetary_ratio": None}, "planetary_ratio", "needs its planetary ratio"),
        ({"converter__diameter": None}, "converter.diameter", "needs the diameter"),
    ],
)
def test_refusals_name_the_field_and_the_cause(solve_crawler, changes, field, words):
    found, message = refusal(solve_crawler, **changes)
    assert found == field
    assert words in message


@pytest.mark.parametrize("scheme", [5, 6, 11, 12])
def test_overrun_schemes_need_overrun_rows(scheme):
    result = shaftworks.solve(case("transmission-scheme1", scheme=scheme)).to_json()
    assert result["values"]["max_efficiency"] is None
    assert set(result["tables"]["match"]["output_torque"]) == {None}
    assert all(result["tables"]["match"]["reason"])
    assert "overrun" in result["notices"][0]["message"]
    with pytest.raises(InputError, match="Add such rows"):
        shaftworks.solve(case("transmission-match-diameter", scheme=scheme))


@pytest.mark.parametrize(("diameter", "is_poor"), [("300 mm", True), ("340 mm", False), ("380 mm", True)])
def test_a_poor_match_is_noticed(solve_crawler, diameter, is_poor):
    assert (
        any(n.code == "poorly-matched" for n in solve_crawler(converter__diameter=diameter).notices)
        == is_poor
    )


def test_what_matching_finds_need_not_be_entered(solve_crawler):
    for way, path in (("diameter", "converter__diameter"), ("planetary", "planetary_ratio")):
        assert solve_crawler(match=way, **{path: None}).values == pytest.approx(
            solve_crawler(match=way).values, rel=1e-7
        )
