"""Fits, growth, heat and the relief valve."""

import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import case, example

import shaftworks
from shaftworks.calculations.slot_seal import CALCULATION
from shaftworks.calculations.slot_seal.inputs import SLOTS
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import verdict_of
from shaftworks.core.results.steps import calculate
from shaftworks.core.results.working import explain_steps

RATED = example("slot-seal", 3)
PLAIN = case("slot-u358-network")
HOT = case(
    "slot-u358-network",
    pump_speed="2100 rpm",
    pump_stage2={"diameter": "120 mm", "clearance": "0.1 mm", "length": "30 mm"},
    fluid__kinematic_viscosity="11 cSt",
)


def solved(project, changes):
    return shaftworks.solve(project.with_inputs(changes))


def failed(result):
    return [check.code for check in result.checks if not check.passed]


def test_the_rated_example_is_plain_green_with_only_wear_and_fatigue_left():
    result = shaftworks.solve(RATED)
    assert verdict_of(result).state == "passed"
    assert [item.code for item in result.unchecked] == ["wear", "fatigue", "other-operating-points"]


def test_a_long_tight_slot_at_speed_is_warned_of_on_its_own_field():
    result = shaftworks.solve(HOT)
    assert result.values["pump_stage2_shear_power"] == pytest.approx(184, abs=1)
    assert result.values["pump_stage2_temperature_rise"] == pytest.approx(26, abs=0.6)
    assert "pump_stage2.clearance" in [n.field for n in result.notices if n.code == "slot-heating"]
    assert verdict_of(result).state == "doubtful"


def test_a_hidden_back_pressure_moves_neither_leakage():
    published = case("slot-u358-published")
    assert solved(published, {"drain.back_pressure": "0.15 MPa"}).values == shaftworks.solve(published).values


def test_the_checks_are_those_of_the_worst_of_all_combinations_of_limits():
    values = shaftworks.solve(RATED).values
    limits = [(values[f"{name}_min_clearance"], values[f"{name}_max_clearance"]) for name in SLOTS]
    corners = [
        solved(
            RATED,
            {f"{name}.fit": None for name in SLOTS}
            | {f"{name}.clearance": gap for name, gap in zip(SLOTS, gaps, strict=True)},
        ).values
        for gaps in itertools.product(*limits)
    ]
    for name in ("max_housing_leakage", "max_circuit_pressure", "pressure_variation", "min_circuit_pressure"):
        worst = (min if name.startswith("min") else max)(corner[name] for corner in corners)
        assert values[f"worst_{name}"] == pytest.approx(worst)
    assert values["max_oil_temperature"] == pytest.approx(
        max(corner["max_oil_temperature"] for corner in corners)
    )


def test_a_seal_that_passes_at_the_middle_of_its_fits_fails_at_their_limits():
    result = solved(RATED, {"requirements.max_leakage": "4 L/min"})
    assert result.values["max_housing_leakage"] < 4e-3 / 60
    assert failed(result) == ["max-leakage"]


@pytest.mark.parametrize(
    ("changes", "gap"),
    [
        ({"pump_stage2.runout": "0.3 mm", "pump_stage2.eccentricity": 0.5}, -0.05e-3),
        ({"pump_stage2.runout": "0.1 mm", "pump_stage2.eccentricity": 0.5}, 0.05e-3),
        ({"thermal.shaft_temperature": "220 degC", "thermal.housing_temperature": "20 degC"}, 0.08e-3),
        # A housing that grows away from the shafts leaves the cold gap as the narrowest.
        ({"thermal.shaft_temperature": "20 degC", "thermal.housing_temperature": "220 degC"}, 0.2e-3),
    ],
)
def test_the_running_gap_is_the_narrowest_hot_or_cold(changes, gap):
    (rub,) = solved(PLAIN, changes).checks
    assert (rub.code, rub.value, rub.passed) == ("rub", pytest.approx(gap), gap > 0)


def test_an_aluminium_housing_closes_the_slots_at_a_frosty_start():
    changes = {
        "thermal.housing_material": None,
        "thermal.housing_expansion": 23e-6,
        "pump_stage2.fit": "H7/f7",
    }
    changes |= {"pump_stage2.runout": 0, "requirements": None, "drawing.roughness": 0.4e-6}
    assert not failed(solved(RATED, changes))
    assert failed(solved(RATED, changes | {"fluid.cold_temperature": "-25 degC"})) == ["rub"]


def test_a_seized_seal_has_no_flows_and_every_page_says_something():
    changes = {"thermal.shaft_temperature": "400 degC", "thermal.housing_temperature": "20 degC"}
    seal = CALCULATION.validate(RATED.with_inputs(changes).inputs)
    result = CALCULATION.solve(seal, Progress())
    assert result.values["housing_leakage"] is None and "rub" in failed(result)
    assert all(page.build(seal, result, Progress()) for page in CALCULATION.pages)
    assert CALCULATION.steps(seal, result)


@given(st.floats(0.2, 3), st.floats(0, 500), st.floats(5e-5, 4e-4), st.booleans(), st.floats(0, 8))
def test_mass_and_energy_balance(relief, speed, gap, coupled, head):
    changes = {"relief_pressure": relief * 1e5, "pump_speed": speed, "pump_stage2.clearance": gap}
    changes |= {"fluid.source": "iso-vg", "thermal.coupled": coupled, "reactor_head": head}
    values = solved(PLAIN, changes).values
    through = values["pump_stage1_flow"] + values["turbine_stage1_flow"]
    assert through + values["relief_flow"] == pytest.approx(2e-3)
    assert values["housing_leakage"] + values["drain_flow"] == pytest.approx(through)
    assert values["circuit_pressure"] <= relief * 1e5 * (1 + 1e-9)
    heat = sum(
        850 * 2000 * abs(values[f"{name}_flow"]) * values[f"{name}_temperature_rise"] for name in SLOTS
    )
    pumped = (
        values["circuit_pressure"] * through + values["reactor_pressure_drop"] * values["turbine_stage1_flow"]
    )
    drained = values["chamber_pressure"] * values["drain_flow"]
    assert heat + drained == pytest.approx(pumped + sum(values[f"{name}_shear_power"] for name in SLOTS))


def test_coupling_thins_the_oil_so_the_slot_leaks_more_and_heats_less():
    hot = HOT.with_inputs({"fluid.source": "iso-vg", "fluid.temperature": "70 degC"})
    plain, coupled = (solved(hot, {"thermal.coupled": flag}) for flag in (False, True))
    assert coupled.values["pump_stage2_flow"] > 1.1 * plain.values["pump_stage2_flow"]
    assert coupled.values["pump_stage2_temperature_rise"] < plain.values["pump_stage2_temperature_rise"]
    point, rises = coupled.state.point, coupled.values
    chamber = sum(
        rises[f"{n}_flow"] * rises[f"{n}_temperature_rise"] for n in ("pump_stage1", "turbine_stage1")
    )
    mean = 343.15 + chamber / point.seal_flow + rises["pump_stage2_temperature_rise"] / 2
    viscosity = solved(hot, {"fluid.temperature": mean}).values["viscosity"]
    assert point.unit.slots["pump_stage2"].viscosity == pytest.approx(viscosity)


def test_the_oil_temperature_limit_counts_the_rise():
    hot = HOT.with_inputs({"fluid.temperature": "90 degC"})
    assert failed(solved(hot, {"requirements.max_oil_temperature": "110 degC"})) == ["max-oil-temperature"]
    assert not failed(solved(hot, {"requirements.max_oil_temperature": "125 degC"}))


def test_the_relief_valve_decides_the_cold_start():
    assert shaftworks.solve(RATED).values["cold_relief_flow"] > 0
    assert failed(solved(RATED, {"relief_pressure": None})) == ["max-cold-pressure"]


@pytest.mark.parametrize("method", ["network", "published"])
@pytest.mark.parametrize(
    "changes",
    [
        {"published_coefficients": "own"},
        {"relief_pressure": "0.3 MPa", "thermal.coupled": True},
        {"pump_speed": "6000 rpm", "reactor_table_speed": "6000 rpm", "pump_stage2.eccentricity": 0.4},
        {
            "pump_stage1.fit": None,
            "pump_stage1.clearance": "0.3 mm",
            "fluid.oil": "Mobil ATF 220",
            "fluid.density": None,
        },
    ],
)
def test_every_rated_value_has_a_step_that_recomputes(method, changes):
    draft = RATED.with_inputs(changes | {"method": method}).inputs
    seal = CALCULATION.validate(draft)
    result = CALCULATION.solve(seal, Progress())
    steps = explain_steps(CALCULATION, seal, result)
    for step in steps:
        assert not step.formula or calculate(step.formula, step.terms) == pytest.approx(step.value), step
        assert step.meanings.keys() == step.terms.keys(), step
    rated = {
        name for name in result.values if name.endswith(("clearance", "gap", "power", "rise", "relief_flow"))
    }
    assert rated <= {step.output for step in steps}
    assert all(page.build(seal, result, Progress()) for page in CALCULATION.pages if page.name != "sizing")


@pytest.mark.parametrize("method", ["network", "published"])
@pytest.mark.parametrize(
    ("path", "low", "high", "name", "sign"),
    [
        ("pump_stage2.clearance", 1e-5, 2e-3, "housing_leakage", 1),
        ("turbine_stage2.length", 1e-3, 0.2, "circuit_pressure", 1),
        ("drain.diameter", 1e-3, 0.09, "housing_leakage", -1),
        ("pump_stage1.clearance", 1e-5, 2e-3, "circuit_pressure", -1),
        ("fluid.kinematic_viscosity", 1e-6, 1e-3, "circuit_pressure", 1),
        ("pump_speed", 1, 1000, "pump_stage2_shear_power", 1),
        ("relief_pressure", 1e4, 1.4e5, "relief_flow", -1),
    ],
)
def test_trends_are_physical_and_have_no_jumps(method, path, low, high, name, sign):
    seal = CALCULATION.validate(PLAIN.with_inputs({"method": method, "relief_pressure": 1e9}).inputs)
    values = CALCULATION.solver.solve_many(seal, {path: np.geomspace(low, high, 600)}).values[name]
    steps = sign * np.diff(values)
    assert (steps > 0).all() and steps.max() < 0.05 * np.ptp(values)


def test_the_spread_within_the_fits_is_level_where_the_speed_ratio_changes_nothing():
    draft = RATED.with_inputs({"method": "published", "reactor_source": None}).inputs
    seal = CALCULATION.validate(draft)
    result = CALCULATION.solve(seal, Progress())
    page = next(page for page in CALCULATION.pages if page.name == "rating")
    middle, highest, lowest = page.build(seal, result, Progress())[-2].series
    assert np.ptp(highest.y) == np.ptp(lowest.y) == 0
    assert lowest.y[0] < middle.y[0] < highest.y[0]
