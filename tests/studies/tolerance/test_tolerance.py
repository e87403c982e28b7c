"""Tolerances against known distributions."""

import math

import pytest
from studying import RANGES, run
from support import case, example

import shaftworks
from shaftworks.studies.tolerance.json_form import tolerance_json


def test_tolerances_on_a_linear_result_give_the_uniform_distribution():
    """By the reference method, leakage is proportional to the shaft's diameter and to the outlet pressure."""
    project = case("brush-ivchenko1", shaft_diameter=0.1, outlet_pressure=1e5)
    nominal = shaftworks.solve(project).values["mass_flow"]
    project = project.with_inputs({"max_leakage": 1.01 * nominal})
    limits = [("shaft_diameter", "-2 %", "2 %"), ("outlet_pressure", "-1 %", "1 %")]
    study = run(project, "tolerance", limits, limits="deviations", samples=40_000)
    extremes = [study.worst.extremes["mass_flow", sign].value / nominal for sign in (-1, 1)]
    assert extremes == pytest.approx([0.98 * 0.99, 1.02 * 1.01])
    assert study.spreads["mass_flow"].deviation / nominal == pytest.approx(math.sqrt(5e-4 / 3), rel=0.02)
    assert study.sensitivities["mass_flow"].shares == pytest.approx([0.8, 0.2], abs=0.02)
    assert study.passing["leakage"] / study.count == pytest.approx(0.75, abs=0.01)


def test_the_worst_case_is_found_inside_the_limits_too():
    project = case("brush-ivchenko1", reference_seal="B2B")
    study = run(project, "tolerance", [("pressure_ratio", 1.2, 9)], samples=5)
    peak = run(project, "sweep", [("pressure_ratio", 1.2, 9, 5000)]).points.values["reduced_flow"].max()
    assert study.worst.extremes["reduced_flow", 1].value == pytest.approx(peak, rel=1e-5)


def test_the_seed_decides_the_samples():
    first, again, other = (
        run(example("slot-seal"), "tolerance", RANGES["slot-seal"], samples=50, seed=seed).kept.inputs
        for seed in (3, 3, 4)
    )
    assert (first == again).all() and (first != other).all()


def test_normal_scatter_has_its_limits_at_three_sigma():
    limits = [("drain.diameter", "17 mm", "19 mm")]
    drawn = run(example("slot-seal"), "tolerance", limits, distribution="normal").kept.inputs
    assert (
        drawn.std() == pytest.approx(0.9866e-3 / 3, rel=0.02) and 0.017 <= drawn.min() < drawn.max() <= 0.019
    )


def test_a_whole_input_takes_both_its_limits():
    drawn = run(example("geokhod"), "tolerance", [("sectors", 2, 4)], samples=60).kept.inputs
    assert set(drawn.ravel()) == {2, 3, 4}


def test_a_check_that_fails_in_one_corner_only_fails_in_the_worst_case():
    project = case("brush-ivchenko1", shaft_diameter=0.1, outlet_pressure=1e5)
    limit = 1.0301 * shaftworks.solve(project).values["mass_flow"]
    limits = [("shaft_diameter", "-2 %", "2 %"), ("outlet_pressure", "-1 %", "1 %")]
    study = run(
        project.with_inputs({"max_leakage": limit}), "tolerance", limits, limits="deviations", samples=20
    )
    assert study.passing["leakage"] == 20 and "leakage" in study.failing


def test_the_json_puts_each_statistic_under_its_own_name():
    project = case("brush-ivchenko1", shaft_diameter=0.1)
    study = run(project, "tolerance", [("shaft_diameter", 0.09, 0.12)], samples=10_000)
    tables = tolerance_json(study)["tables"]
    spread, drivers = (
        {key: cells[tables[name]["name"].index("mass_flow")] for key, cells in tables[name].items()}
        for name in ("spread", "drivers")
    )
    low, high = (factor * study.present.values["mass_flow"] for factor in (0.9, 1.2))
    ranks = {"min": 0, "p1": 1, "p5": 5, "p50": 50, "mean": 50, "p95": 95, "p99": 99, "max": 100}
    assert {key: 100 * (spread[key] - low) / (high - low) for key in ranks} == pytest.approx(ranks, abs=1.5)
    assert (drivers["at_low"], drivers["at_high"]) == pytest.approx((low, high))


def test_a_sample_without_a_solution_passes_no_check():
    study = run(example("slot-seal"), "tolerance", [("drain.diameter", "-6 mm", "18 mm")], samples=40)
    assert study.unsolved == (study.kept.inputs <= 0).sum() > 0
    assert study.passing["max-slot-length"] == 40 - study.unsolved
