"""Capacity conventions, assumptions below the table, coupling ranges, and data that cannot be right."""

import math

import pytest
from support import case

import shaftworks
from shaftworks.core.errors import InputError

RPM = math.pi / 30
LAMBDA = "speed_ratio, torque_ratio, lambda"
FROM_STALL = ((0, 3, 3.2e-6), (0.2, 2.4, 3.3e-6), (0.6, 1.4, 2.9e-6), (0.8, 1.0, 2.2e-6), (1, 0.2, 0.6e-6))
# Pump torque in N·m / rpm² for each unit of λ, with the example's oil and diameter.
PER_LAMBDA = 860 * 9.80665 * 0.34**5
CONVENTIONS = {
    "pump_torque_1000 [N*m]": lambda c: c * 1e6,
    "pump_torque_1000 [kgf*m]": lambda c: c * 1e6 / 9.80665,
    "c_factor [N*m/rpm^2]": lambda c: c,
    "k_factor [rpm/(N*m)^0.5]": lambda c: c**-0.5,
    "k_factor [rad/s/(N*m)^0.5]": lambda c: c**-0.5 * RPM,
    "k_factor [rpm/(lbf*ft)^0.5]": lambda c: (c / 1.3558179483) ** -0.5,
}


def codes(result):
    return {notice.code for notice in result.notices}


@pytest.mark.parametrize("column", CONVENTIONS)
def test_every_convention_gives_the_same_answer_at_the_rows(solve_crawler, table, column):
    common = {"scheme": 0, "speed_ratios": [0, 0.2, 0.8], "match": "diameter", "design_speed_ratio": 0.6}
    rows = [(i, ratio, CONVENTIONS[column](value * PER_LAMBDA)) for i, ratio, value in FROM_STALL]
    given = solve_crawler(
        converter__characteristic=table(f"speed_ratio, torque_ratio, {column}", *rows), **common
    )
    wanted = solve_crawler(converter__characteristic=table(LAMBDA, *FROM_STALL), **common)
    assert given.values["converter_diameter"] == pytest.approx(wanted.values["converter_diameter"])
    assert given.tables["match"]["output_torque"] == pytest.approx(wanted.tables["match"]["output_torque"])


def test_each_curve_is_interpolated_on_its_own_grid_in_its_own_quantity(solve_crawler, table):
    rows = ((0, 2, 6), (0.4, None, 10), (0.8, 1, None), (1, 1, 16), (1.5, 1, 20))
    converter = {"characteristic": table("speed_ratio, torque_ratio, k_factor [rad/s/(N*m)^0.5]", *rows)}
    result = solve_crawler(scheme=0, converter=converter, speed_ratios=[0.2, 0.7, 1.25])
    assert result.tables["match"]["torque_ratio"] == pytest.approx([1.75, 1.125, 1])
    assert result.tables["match"]["input_capacity"] == pytest.approx([8**-2, 13**-2, -(18**-2)])
    assert "converter_diameter" not in result.values
    with pytest.raises(InputError, match="Enter its diameter"):
        solve_crawler(converter=converter, match="diameter")


@pytest.mark.parametrize(
    ("assumption", "ratio", "value"), [("hold", 3, 3.2e-6), ("extrapolate", 4.5, 2.95e-6)]
)
def test_counter_rotation_is_assumed_as_chosen_and_marked(solve_crawler, table, assumption, ratio, value):
    result = solve_crawler(
        converter__characteristic=table(LAMBDA, *FROM_STALL),
        converter__counter_rotation=assumption,
        speed_ratios=[0, 1 / 3],
    )
    listed = result.tables["match"]
    assert list(listed["assumed"]) == [True, False]
    assert listed["converter_torque_ratio"][0] == pytest.approx(ratio)
    assert listed["input_lambda"][0] == pytest.approx(value * (1 + ratio / 2))
    assert codes(result) == {"counter-rotation-assumed", "table-ends"}


def test_without_an_assumption_there_is_no_stall_point(solve_crawler, table):
    result = solve_crawler(
        converter__characteristic=table(LAMBDA, *FROM_STALL), converter__counter_rotation="none"
    )
    assert result.values["stall_output_torque"] is None
    assert "below the first row" in str(result.tables["match"]["reason"][0])
    assert codes(result) == {"stall-not-covered"}


def test_nothing_is_assumed_beyond_the_last_row(solve_crawler, table):
    rows = (*FROM_STALL[:2], (0.5, 1.7, 3e-6))
    result = solve_crawler(scheme=0, converter__characteristic=table(LAMBDA, *rows), speed_ratios=[0.5, 0.51])
    assert result.to_json()["tables"]["match"]["efficiency"] == [pytest.approx(0.85), None]
    assert (result.values["band_end"], result.values["no_load_speed_ratio"]) == (0.5, None)
    assert codes(result) == {"table-ends", "best-at-table-end", "poorly-matched"}


@pytest.mark.parametrize("plateau", [0.98, 1, 1.004])
@pytest.mark.parametrize("ending", [[(0.99, 0.1e-6)], [(0.95, 0.8e-6)]])
def test_best_efficiency_is_not_taken_in_a_coupling_range(solve_crawler, table, plateau, ending):
    rows = [*FROM_STALL[:3], (0.85, plateau, 2e-6), *((i, plateau, value) for i, value in ending)]
    values = solve_crawler(scheme=0, converter__characteristic=table(LAMBDA, *rows)).values
    assert 0.6 < values["best_speed_ratio"] < 0.8
    assert values["coupling_speed_ratio"] == pytest.approx(0.85, abs=0.015)


def test_without_a_coupling_range_the_best_may_lie_below_a_torque_ratio_of_one(solve_crawler, table):
    rows = ((0, 1.7, 3e-6), (0.5, 1.3, 3e-6), (1, 0.7, 1e-6))
    values = solve_crawler(scheme=0, converter__characteristic=table(LAMBDA, *rows)).values
    assert values["best_speed_ratio"] == pytest.approx(1.9 / 2.4)
    assert values["coupling_speed_ratio"] == pytest.approx(0.75)


def test_a_fluid_coupling_is_matched_at_a_stated_slip(solve_crawler, table):
    result = solve_crawler(
        scheme=0, match="diameter", converter__characteristic=table(LAMBDA, (0, 1, 4e-6), (1, 1, 0))
    )
    assert result.values["best_speed_ratio"] == pytest.approx(0.85)
    assert "best-point-assumed" in codes(result)


def test_no_load_comes_early_where_power_circulates_at_the_output(solve_crawler, table):
    result = solve_crawler(scheme=10, converter__characteristic=table(LAMBDA, *FROM_STALL), match="diameter")
    points = result.tables["points"]
    assert points["converter_torque_ratio"][-1] == pytest.approx(2 / 3)
    assert points["output_torque"][-1] == pytest.approx(0, abs=1e-9)


def test_overrun_brakes_the_tractor_with_an_efficiency_below_one(solve_crawler):
    listed = solve_crawler(speed_ratios=[1.1]).tables["match"]
    assert listed["input_lambda"][0] < 0
    assert listed["efficiency"][0] == pytest.approx(1 / 1.1)
    assert "output drives" in str(listed["reason"][0])


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ((0.7, 1.5, 2.6e-6), "efficiency-above-one"),
        ((1.2, 1, 1e-6), "efficiency-above-one"),
        ((1.2, 0.5, -1e-6), "efficiency-above-one"),
        ((0.7, 1.2, -2.6e-6), "negative-torque"),
        ((0.01, 29, 3.2e-6), "torque-ratio-implausible"),
        ((0.1, 2.7, 3.2), "lambda-implausible"),
    ],
)
def test_data_that_cannot_be_right_is_noticed(solve_crawler, table, row, code):
    assert code in codes(solve_crawler(scheme=0, converter__characteristic=table(LAMBDA, *FROM_STALL, row)))
    sound = solve_crawler(scheme=0, match="diameter", converter__characteristic=table(LAMBDA, *FROM_STALL))
    assert codes(sound) == {"table-ends"}


@pytest.mark.parametrize(
    ("columns", "rows", "words"),
    [
        ("speed_ratio, torque_ratio", ((0, 2), (1, 1)), "exactly one capacity"),
        (f"{LAMBDA}, c_factor [N*m/rpm^2]", ((0, 2, 1, 1), (1, 1, 1, 1)), "exactly one capacity"),
        ("speed_ratio, torque_ratio, k_factor", ((0, 2, 7), (1, 1, 9)), "needs its unit"),
        ("speed_ratio, torque_ratio, k_factor [rpm/(N*m)^0.5]", ((0, 2, 70), (1, 1, 0)), "greater than zero"),
        (LAMBDA, ((0, 2, 0), (1, 1, 0)), "zero in every row"),
        (LAMBDA, ((0, 2, None), (0.3, 1, None), (0.5, None, 1), (1, None, 1)), "share no range"),
    ],
)
def test_unusable_tables_are_refused(solve_crawler, table, columns, rows, words):
    with pytest.raises(InputError, match=rf"converter\.characteristic: .*{words}"):
        solve_crawler(converter__characteristic=table(columns, *rows))


def test_a_diameter_that_changes_nothing_is_noticed(solve_crawler, table):
    measured = table("speed_ratio, torque_ratio, pump_torque_1000 [N*m]", (0, 2.5, 200), (0.9, 0.9, 90))
    small, large = (
        solve_crawler(converter={"characteristic": measured, "diameter": size}) for size in (0.3, 0.4)
    )
    assert small.values["stall_output_torque"] == large.values["stall_output_torque"]
    assert "diameter-unused" in codes(small)
    assert "diameter-unused" not in codes(solve_crawler(converter__characteristic=measured, match="diameter"))


def test_the_order_of_rows_does_not_matter():
    project = case("transmission-match-planetary")
    rows = project.inputs["converter"]["characteristic"]["rows"]
    characteristic = {"columns": LAMBDA.split(", "), "rows": rows[::-1]}
    reversed_rows = project.with_inputs({"converter.characteristic": characteristic})
    assert shaftworks.solve(reversed_rows).values == shaftworks.solve(project).values
