"""The seal in its converter: a pumped and warmed feed, a turbine that runs backwards, and rough surfaces."""

import numpy as np
import pytest
from support import ROOT, example

import shaftworks
from shaftworks.calculations.slot_seal import CALCULATION
from shaftworks.core.errors import InputError

RATED = example("slot-seal", 3)
DOZER_SEAL = shaftworks.load(ROOT / "tests" / "data" / "traps" / "dozer-seal.json")


def solve(project=RATED, **changes):
    return shaftworks.solve(project.with_inputs({k.replace("__", "."): v for k, v in changes.items()}))


def test_a_pumped_feed_is_in_proportion_to_the_speed():
    pumped = solve(feed_speed="1400 rpm").values
    assert pumped.pop("working_feed_flow") == pytest.approx(90 / 60_000)
    assert pumped == pytest.approx(solve(feed_flow="90 L/min").values)


def test_the_converters_heat_thins_the_oil_and_counts_towards_its_limit():
    heat = 870 * 2000 * 0.002 * 10
    warmed = solve(converter_heat=heat, fluid__specific_heat=2000).values
    hot = solve(fluid__temperature="100 degC", fluid__specific_heat=2000).values
    assert warmed["circuit_temperature"] == pytest.approx(373.15)
    for name in ("viscosity", "housing_leakage", "max_oil_temperature", "cold_housing_leakage"):
        assert warmed[name] == pytest.approx(hot[name], rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"feed_speed": "1000 rpm", "pump_speed": 0}, "pump_speed"),
        ({"converter_heat": "5 MW"}, "converter_heat"),
    ],
)
def test_a_feed_that_cannot_be_is_refused(changes, field):
    with pytest.raises(InputError) as raised:
        solve(**changes)
    assert raised.value.problems[0].field == field


def test_a_turbine_shears_the_oil_alike_in_either_direction():
    backwards, forwards = (solve(DOZER_SEAL, speed_ratio=ratio).values for ratio in (-1.5, 1.5))
    assert backwards == pytest.approx(forwards)
    assert backwards["max_temperature_rise"] > solve(DOZER_SEAL).values["max_temperature_rise"]


def test_below_the_stator_table_its_first_row_holds_and_that_is_said():
    result = solve(speed_ratio=-0.42)
    assert result.values["reactor_head_loss"] == 10
    assert "outside-table" in [notice.code for notice in result.notices]
    assert result.tables["speed_range"]["speed_ratio"][:2] == pytest.approx([-0.42, -0.4])


def test_the_checks_cover_a_stator_table_that_starts_below_zero():
    table = {"columns": ["speed_ratio", "head [m]"], "rows": [[-2, 10], [0, 10], [0.8, 0]]}
    result = solve(example("slot-seal"), reactor_table=table, pump_speed="6000 rpm", feed_flow="400 L/min")
    pressures = result.tables["speed_range"]["circuit_pressure"]
    assert result.values["min_circuit_pressure"] == pytest.approx(min(pressures), rel=1e-9)
    assert result.values["max_circuit_pressure"] == pytest.approx(max(pressures), rel=1e-9)


def test_a_gap_that_the_roughness_fills_rubs():
    checks = solve(DOZER_SEAL, turbine_stage1__eccentricity=0.4).checks
    rub = next(check for check in checks if check.code == "rub")
    assert 0 < rub.value < 1e-6 and rub.limit == pytest.approx(12.8e-6) and not rub.passed


def test_a_batch_agrees_with_single_solves():
    project = RATED.with_inputs({"feed_speed": "1050 rpm", "converter_heat": "1 kW"})
    varied = {"pump_speed": [80.0, 150.0], "speed_ratio": [-0.5, 0.6], "converter_heat": [0.0, 4e4]}
    inputs = CALCULATION.validate(project.inputs)
    batch = CALCULATION.solver.solve_many(inputs, {path: np.array(each) for path, each in varied.items()})
    for row in range(2):
        for name, value in solve(
            project, **{path: each[row] for path, each in varied.items()}
        ).values.items():
            assert batch.values[name][row] == pytest.approx(value), name
