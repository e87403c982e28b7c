"""Rows of numbers that are no points."""

import pytest
from importing import CONVERTER, ENGINE, POINTS, PUMP_TORQUES, codes, joined, read, table_of, warnings

from shaftworks.files.table_import.corrections import parse_choice

HEAD, BODY = "No.;n, об/мин;M, Н·м\n", "1;1000;700\n2;1400;980\n3;2050;760\n"


@pytest.mark.parametrize(
    "tail",
    [
        *(
            f"{word};1480;810"
            for word in ("Average", "AVG.", "Mean value", "Среднее", "ср. знач.", "Итого:", "Σ")
        ),
        *(f"{word};4400;2400" for word in ("Total", "Grand total", "ВСЕГО", "Сумма")),
        "Min;1000;700\nMax;2050;980\nAverage;1483,3;813,3\nStd. dev.;530;147",
        "Макс.;;980",
        ";1483,3;813,3",
        ";1483;813\n;4450;2440",
        "Average\n;1483,3;813,3",
    ],
)
def test_summaries_are_skipped_and_said(tail):
    reading = read(HEAD + BODY + tail, ENGINE)
    assert reading.raw["rows"] == POINTS and "summaries-skipped" in codes(reading)


def test_a_summary_above_the_data_or_labelled_at_its_end():
    assert read(f"{HEAD}Average;1480;810\n{BODY}", ENGINE).raw["rows"] == POINTS
    assert read(f"{HEAD}{BODY};1480;810;среднее", ENGINE).raw["rows"] == POINTS


@pytest.mark.parametrize(
    "labels",
    [
        ("Min speed", "Max torque", "Max power"),
        ("", "max", ""),
        ("mean of 3",) * 3,
        ("", "Средняя частота", ""),
    ],
)
def test_named_points_stay(labels):
    body = "".join(f"{label};{n};{torque}\n" for label, (n, torque) in zip(labels, POINTS, strict=True))
    assert read(HEAD + body, ENGINE).raw["rows"] == POINTS


@pytest.mark.parametrize(
    "text",
    [
        f"{HEAD}1;2;3\n{BODY}",
        f"{HEAD}А;1;2\n{BODY}",
        f"{HEAD}3;2;1\n{BODY}",
        f"{HEAD}(1);(2);(3)\n{BODY}",
        f"{HEAD}I;II;III\n{BODY}",
        f"{HEAD}4;5;6\n{BODY}",
        "n, rpm;M, Nm\n1;2\n1000;700\n1400;980\nПродолжение таблицы\n1;2\n2050;760",
        "n, rpm;M, Nm\n1;2\n2050;760\n1400;980\n1000;700",
        "1;n, rpm;1000;1400;2050\n2;M, Nm;700;980;760",
    ],
)
def test_column_numbers_are_skipped(text):
    reading = read(text, ENGINE)
    assert reading.raw["rows"] == POINTS and not warnings(reading)


def test_column_numbers_among_small_values():
    text = "i;K;MP1000\n1;2;3\n0;2,2;310\n0,4;1,6;290\n0,8;1,05;200"
    assert read(text, CONVERTER).raw["rows"] == PUMP_TORQUES
    reading = read("i;Напор, м\n1;2\n0;3\n0,5;2,5\n0,9;1", table_of("slot-seal"))
    assert len(reading.raw["rows"]) == 3


def test_a_first_point_that_looks_like_column_numbers_stays_with_a_warning():
    reading = read("Pressure ratio;Leakage, g/s\n1;2\n2;5\n3;9", table_of("brush-seal"))
    assert reading.raw["rows"][0] == [1, 2] and warnings(reading) == {"column-numbers-kept"}


def test_a_last_row_is_a_summary_only_by_its_very_numbers_and_then_with_a_warning():
    assert len(read(HEAD + BODY + "4;1500;830", ENGINE).raw["rows"]) == 4
    assert warnings(read(HEAD + BODY + "4;1483;813", ENGINE)) == {"summaries-skipped"}


@pytest.mark.parametrize(
    "text",
    [
        "#1\ndouble m(4,3)\n0 0.5 1\n1000 400 700\n1400 500 980\n2050 350 760",
        "m = [NaN 30 90; 1000 400 700; 1400 500 980; 2050 350 760];",
        "-1;50;100\n1000;400;700\n1400;500;980\n2050;350;760",
        "1;50;100\n1000;400;700\n1400;500;980\n2050;350;760",
        ";50;100\n1000;400;700\n1400;500;980\n2050;350;760",
        "0 800 600 400\n1000 800 700 400\n1400 1100 980 500\n2050 900 760 350",
    ],
)
def test_the_second_axis_of_a_map_is_no_point(text):
    columns = {0: parse_choice("speed [rpm]", ENGINE), 2: parse_choice("torque [N*m]", ENGINE)}
    reading = read(text, ENGINE, columns=columns)
    assert reading.raw["rows"] == POINTS and warnings(reading) == {"map-axis-skipped"}


@pytest.mark.parametrize("rows", [PUMP_TORQUES, [[0, 3.5, 310], [0.6, 1.3, 140], [0.97, 1, 30]]])
def test_the_stall_row_of_a_converter_is_no_axis(rows):
    named = parse_choice("pump_torque_1000 [N*m]", CONVERTER)
    assert read(joined(rows), CONVERTER, convention=named).raw["rows"] == rows
