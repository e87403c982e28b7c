"""Several curves in one table, and long noisy logs."""

import random

import numpy as np
import pytest
from importing import CLEAN, CONVERTER, ENGINE, POINTS, asked, cells, codes, joined, read, table_of, warnings

HEAD = ["n, rpm", "M, Nm"]
HALF = [[1100, 350], [1500, 480], [2000, 380]]
SAME_SPEEDS = [[n, torque / 2] for n, torque in POINTS]


def marked(heading, *groups):
    return [[heading, *HEAD], *([mark, *point] for mark, points in groups for point in points)]


TABLES = {
    "stacked": [HEAD, *HALF, *POINTS],
    "stacked at the same speeds": [HEAD, *POINTS, *SAME_SPEEDS],
    "falling speeds": [HEAD, *POINTS[::-1], *HALF[::-1]],
    "up, then down": [HEAD, *POINTS, *HALF[::-1]],
    "three": [HEAD, *HALF, *POINTS, *([n + 50, m + 100] for n, m in HALF)],
    "close together": [HEAD, *([n, m * 0.96] for n, m in POINTS), *POINTS],
    "a short coast": [HEAD, *POINTS, [1900, -120], [1500, -90]],
    "a coast that overshoots": [HEAD, *POINTS, [2100, -130], [1900, -120], [1500, -90]],
    "headings repeated": [["50 %"], HEAD, *HALF, [], ["100 %"], HEAD, *POINTS],
    "subtitles in the second column": [HEAD, ["", "Full load"], *POINTS, ["", "Half load"], *HALF],
    "comments": [HEAD, ["# part"], *HALF, ["# WOT"], *POINTS],
    "named, though lower": [
        HEAD,
        ["Overboost"],
        *([n, m + 99] for n, m in POINTS),
        ["Внешняя характеристика"],
        *POINTS,
    ],
    "named, over other speeds": [HEAD, *POINTS, ["Part load"], [2100, 400], [2200, 380]],
    "pedal": marked("Педаль, %", (100, POINTS), (50, HALF)),
    "load as a fraction": marked("Нагрузка", (0.5, SAME_SPEEDS), (1, POINTS)),
    "words": marked("Mode", ("eco", HALF), ("power", POINTS)),
    "one idle row": marked("TPS", (5, [[700, 20]]), (100, POINTS)),
    "a fluttering throttle": marked(
        "Throttle", (99.6, POINTS[:1]), (100, POINTS[1:]), (49, HALF[:2]), (50, HALF[2:])
    ),
    "merged cells": marked("Throttle", (50, HALF[:1]), ("", HALF[1:]), (100, POINTS[:1]), ("", POINTS[1:])),
    "sorted by speed": [
        ["Run", *HEAD],
        *sorted(marked("", (1, POINTS), (2, HALF))[1:], key=lambda row: row[1]),
    ],
    "three settings, sorted by speed": [
        ["Boost", *HEAD],
        *sorted(
            marked("", (1.8, POINTS), *((k, [[n + 13, k * m] for n, m in POINTS]) for k in (0.5, 0.7)))[1:],
            key=lambda row: row[1],
        ),
    ],
    "a throttle, sorted by speed": [
        ["Throttle", *HEAD],
        *sorted(marked("", (100, POINTS), (50, SAME_SPEEDS))[1:], key=lambda row: row[1]),
    ],
    "a coast under an open throttle": marked(
        "Throttle", (100, [*POINTS, [1900, -120], [1500, -90]]), (50, HALF)
    ),
}


@pytest.mark.parametrize("name", TABLES)
def test_the_full_load_curve_is_taken_and_said(name):
    reading = read(joined(TABLES[name]), ENGINE)
    assert reading.raw["rows"] == POINTS and warnings(reading) >= {"full-load-taken"}
    assert len(reading.left_out["torque"]) >= len(reading.curves) - 1 > 0


@pytest.mark.parametrize(
    "rows",
    [
        [HEAD, *POINTS, [1000, 900], [1400, 800], [2050, 600]],
        [HEAD, *POINTS, [1300, 1100], [1350, 1110], [1450, 1120]],
    ],
    ids=["crossing", "the highest is short"],
)
def test_where_no_curve_is_plainly_at_full_load_it_asks(rows):
    assert asked(joined(rows), ENGINE) == "curve"
    assert read(joined(rows), ENGINE, curve=0).raw["rows"] == POINTS


def test_other_tables_ask_or_warn():
    heading, *rows = cells("converter")
    text = joined([heading, *rows, *([i + 0.01, ratio, 0.7 * capacity] for i, ratio, capacity in rows)])
    assert asked(text, CONVERTER) == "curve"
    assert read(text, CONVERTER, curve=0).raw == read(CLEAN["converter"], CONVERTER).raw
    assert asked("i;Head, m\n0;30\n0.5;20\n0.9;5\n0.1;15\n0.6;9\n0.8;3", table_of("slot-seal")) == "curve"
    scattered = read("PR;Leakage, g/s\n2;10\n3;20\n4;30\n2;15\n3;29\n4;44", table_of("brush-seal"))
    assert len(scattered.raw["rows"]) == 6 and "curves-mixed" in warnings(scattered)


@pytest.mark.parametrize("kind", CLEAN)
def test_one_curve_in_any_order_stays_whole(kind):
    (heading, *rows), generator = cells(kind), random.Random(3)
    table = {"engine": ENGINE, "converter": CONVERTER}[kind]
    orders = [rows[::2] + rows[1::2], rows[::2] + rows[::-2], rows * 2, sorted(rows, key=lambda row: row[1])]
    for order in [*orders, *(generator.sample(rows, len(rows)) for _ in range(100))]:
        assert len(read(joined([heading, *order]), table).raw["rows"]) == len({row[0] for row in order}), (
            order
        )


def test_a_governor_branch_and_a_measured_load_are_part_of_the_curve():
    rows = [HEAD, *POINTS, ["Регуляторная ветвь"], [2100, 400], [2200, 0]]
    assert len(read(joined(rows), ENGINE).raw["rows"]) == 5
    rows = marked("Load, %", (71, POINTS[:1]), (100, [[1300, 975], POINTS[1]]), (78, POINTS[2:]))
    assert len(read(joined(rows), ENGINE).raw["rows"]) == 4


def test_a_table_at_part_throttle_is_warned_of():
    assert warnings(read(joined(marked("Throttle, %", (50, HALF))), ENGINE)) == {"part-load"}
    assert not warnings(read(joined(marked("Throttle, %", (100, POINTS))), ENGINE))


def test_mixed_rows_that_nothing_tells_apart():
    rows = [[1000 + 50 * n, 900 if n % 2 else 400] for n in range(12)]
    assert "engine-saw-tooth" in warnings(read(joined([HEAD, *rows]), ENGINE))
    shuffled = joined([HEAD, *(rows[n] for n in (5, 0, 11, 2, 9, 4, 7, 6, 3, 10, 1, 8))])
    assert asked(shuffled, ENGINE) == "curve"
    assert len(read(shuffled, ENGINE, curve="all").raw["rows"]) == 12


def true_torque(speed):
    return 1000 - 300 * ((speed - 1500) / 700) ** 2


def log(coast):
    generator = np.random.default_rng(5)
    speed = np.round(np.linspace(800, 2200, 1500) + generator.normal(0, 4, 1500))
    rows = np.column_stack([speed, true_torque(speed) + generator.normal(0, 10, 1500)]).round(1).tolist()
    return joined([HEAD, *rows, *([n, -80 - n / 50] for n in range(2190, 800, -5) if coast)])


@pytest.mark.parametrize("coast", [False, True])
def test_a_noisy_log_is_thinned_only_on_request_with_its_deviation(coast):
    assert asked(log(coast), ENGINE) == "thinning"
    reading = read(log(coast), ENGINE, thinned_to=20)
    speed, torque = np.array(reading.raw["rows"]).T
    assert len(speed) == 20 and speed[0] < 805 and speed[-1] > 2195
    assert torque == pytest.approx(true_torque(speed), abs=6)
    deviation = next(notice for notice in reading.notices if notice.code == "thinning-deviation")
    assert "by 10\xa0N·m (root mean square), and at most by 3" in str(deviation.message)
    assert deviation.severity == "info"


def test_thinning_keeps_a_straight_line_warns_of_a_spike_and_leaves_a_short_table():
    rows = [[1000 + n, 500 + n / 2] for n in (*range(40), *range(400, 440))]
    thinned = np.array(read(joined([HEAD, *rows]), ENGINE, thinned_to=10).raw["rows"])
    assert thinned[:, 1] == pytest.approx(thinned[:, 0] / 2)
    rows[20][1] += 100
    assert "thinning-deviation" in warnings(read(joined([HEAD, *rows]), ENGINE, thinned_to=10))
    assert "thinned" not in codes(read(joined([HEAD, *POINTS]), ENGINE, thinned_to=3))


@pytest.mark.parametrize("load", [0.5, 0.9])
def test_the_row_at_the_turn_of_a_sweep_goes_with_its_own_curve(load):
    generator = random.Random(4)
    full = [[n, round(true_torque(n))] for n in range(900, 2101, 200)]
    for _ in range(20):
        part = [[n, round(load * true_torque(n))] for n in (n + generator.randint(-60, 60) for n, _ in full)]
        for rows in ([*full, *part[::-1]], [*part, *full[::-1]], [*full[::-1], *part]):
            assert read(joined([HEAD, *rows]), ENGINE).raw["rows"] == full, rows


def test_the_end_of_a_governor_branch_stays_with_the_run_up():
    rows = [*POINTS, [2200, 0]]
    assert read(joined([HEAD, *rows, [2180, -120], [1500, -90]]), ENGINE).raw["rows"] == rows


def test_a_throttle_cell_holds_for_the_rows_below_and_one_is_fully_open():
    reading = read(joined(TABLES["merged cells"]), ENGINE)
    assert [curve.load for curve in reading.curves] == [100, 50]
    assert not warnings(read(joined(marked("Throttle, %", (1, POINTS))), ENGINE))


def test_a_dense_sweep_that_is_throttled_back_before_it_turns():
    full = [[n, round(true_torque(n))] for n in range(800, 2161, 10)]
    part = [[n, 300] for n in (2170, 2180, 2190, *range(2185, 800, -10))]
    assert read(joined([HEAD, *full, *part]), ENGINE).raw["rows"] == full
