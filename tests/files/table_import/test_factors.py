"""Factors in scripts and number formats: used whole or not at all, and never on top of the same conversion."""

import json
import math
import re

import pytest
from importing import DATA, ENGINE, OFFICE, POINTS, asked, read, rewritten, workbook

from shaftworks import InputError
from shaftworks.files.table_import.corrections import parse_choice
from shaftworks.files.table_import.sources.opening import from_bytes
from shaftworks.files.table_import.sources.workbooks.grid import look_of

SPEED, TORQUE = "speed_rpm = [1000 1400 2050];\n", "torque_Nm = [700 980 760];\n"


def assert_is_the_curve(reading):
    assert reading.data["speed"] * 30 / math.pi == pytest.approx([1000, 1400, 2050], rel=5e-3)
    assert reading.data["torque"] == pytest.approx([700, 980, 760], rel=5e-3)


@pytest.mark.parametrize(
    "text",
    [
        TORQUE + "speed = pi/30*[1000 1400 2050]; % rad/s",
        TORQUE + "speed = [1000 1400 2050]'.*(2*pi/60); % [rad/s]",
        TORQUE + "speed = 2.*pi.*([1000;1400;2050]./60) % speed in rad/s",
        TORQUE + "speed = [1000 1400 2050] ...\n  * 0.1047; % rad/s",
        TORQUE + "rpm2rad = pi/30;\n% (rad/s), speeds\nspeed = [1000 1400 2050]*rpm2rad;",
        TORQUE + "speed = [104.72 146.61 214.68]*30/pi; % rpm",
        TORQUE + "speed = [1 1.4 2.05]*10^3; % rpm",
        SPEED + "torque = [516 723 561]*4.448/3.281; % (N*m)",
        SPEED + "torque_Nm = [516 723 561]*4.448*0.3048;",
        SPEED + "torque = [737 1032 800]*(1 - 0.05); % Nm",
        SPEED + "% Nm, at the flywheel\ntorque = [700 980 760];",
        SPEED + "% highest torque [lb-ft] at 25 C\ntorque = [516 723 561];",
        SPEED + "torque = [71.4 100 77.5]; % кгс·м — по паспорту",
    ],
)
def test_a_factor_and_a_unit_that_agree(text):
    assert_is_the_curve(read(text, ENGINE))


@pytest.mark.parametrize(
    "speed",
    [
        "(1000:500:2000)*k",
        "(1000:500:2000) + 50",
        "(1000:500:2000).^2",
        "(1000:500:2000)*pi/30 + w0",
        "1000:500:2000*pi/30",
        "(1000:step:2000)",
        "round((1000:500:2000)*1.1)",
        "f(1000:500:2000)",
        "1./[1 2 3]",
        "[1000 1400 2050].*[1 1 2]",
        "[1000 1400 2050]*2^3^2",
        "[1000 1400 2050]\n * k",
        "[1000 1400 2050]*twice",
        "[1000 1400 2050]" + "*(1)" * 40 + "*k",
        "[1000 1400 2050];\nspeed_rpm.*=2",
        "[1000 1400 2050]*counted",
        "linspace(1000, 2000, 3)",
        "[1000 1400 2050];\n[speed_rpm, n] = shift(speed_rpm)",
    ],
)
def test_an_expression_that_is_partly_understood_is_not_used(speed):
    with pytest.raises(InputError, match=r"is not run.*“speed_rpm”"):
        read(
            f"twice = 1; if hot, twice = 2; end\ncounted = 1; counted++;\n{TORQUE}speed_rpm = {speed};",
            ENGINE,
        )


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("torque = [516 723 561]*1.3558; % lb-ft", "torque [N*m]"),
        ("% (lb-ft) from the data sheet\ntorque = 1.36*[516 723 561];", "torque [N*m]"),
        ("torque = [543 761 590]*1.3558*0.95; % lb-ft", "torque [N*m]"),
        ("torque = [71.4 100 77.5]*9.81; % kgf*m", "torque [N*m]"),
        ("torque = [0.7 0.98 0.76]*1000; % kN*m", "torque [N*m]"),
        ("torque = [700 980 760]/1.3558; % Nm", "torque [lbf*ft]"),
        ("torque_lbft = [516 723 561]*1.3558;", "torque [N*m]"),
    ],
)
def test_a_unit_that_may_be_the_one_before_the_factor_is_asked_for(line, answer):
    assert asked(SPEED + line, ENGINE) == "factor"
    reading = read(SPEED + line, ENGINE, columns={1: parse_choice(answer, ENGINE)})
    assert_is_the_curve(reading)


def test_the_question_names_the_option_that_answers_it(command):
    question = command("import", "engine", OFFICE / "factor-then-unit.m")[2]
    assert "561 becomes 760.6" in question and '--column "2=torque [N*m]"' in question


@pytest.mark.parametrize(
    "comment",
    ["lb-ft to Nm", "(lb-ft) converted to Nm", "(Nm) as read, x10", "% of the peak (Nm)", "kN m at most"],
)
def test_a_comment_that_says_more_than_one_unit_gives_none(comment):
    assert asked(f"{SPEED}torque = [70 98 76]; % torque {comment}", ENGINE) == "column"


@pytest.mark.parametrize(
    ("code", "factor"),
    [
        ("0.00,", 1e-3),
        ("#,##0.0,,", 1e-6),
        ("0,.0", 1e-3),
        ('#,##0,"k";[Red]-#,##0,"k"', 1e-3),
        ("#,##0.00", 1),
        ('0", N"', 1),
        (r"0\,", 1),
    ],
)
def test_each_comma_after_the_digits_is_a_thousand(code, factor):
    assert look_of(164, code) == pytest.approx(factor)


def in_thousands(headings, cells=("B2", "B3", "B4"), rows=POINTS):
    def dress(book):
        for cell in cells:
            book["Data"][cell].number_format = "0.00,"

    return workbook(dress, Data=[headings, *rows])


def test_cells_shown_in_thousands_are_read_as_shown():
    assert_is_the_curve(read(in_thousands(["Speed [rpm]", "Torque [kN*m]"]), ENGINE))
    assert_is_the_curve(read(in_thousands(["n, тыс. об/мин", "M, Н·м"], ("A2", "A3", "A4")), ENGINE))


@pytest.mark.parametrize("column", "AB")
def test_a_heading_that_may_name_the_stored_unit_is_asked_about(command, tmp_path, column):
    file = tmp_path / "engine.xlsx"
    file.write_bytes(in_thousands(["Speed [rpm]", "Torque [N*m]"], [f"{column}{n}" for n in (2, 3, 4)]))
    status, _, question = command("import", "engine", file)
    assert status == 2
    _, output, remarks = command(
        "import", "engine", file, "--column", re.search('--column "(.*)"', question)[1]
    )
    assert_is_the_curve(read(json.dumps(json.loads(output)), ENGINE))
    assert "!" not in remarks


def test_cells_that_were_in_thousands_before_their_format_are_asked_about():
    rows = [[speed, torque / 1000] for speed, torque in POINTS]
    assert asked(in_thousands(["Speed [rpm]", "Torque [kN*m]"], rows=rows), ENGINE) == "factor"


def test_a_column_of_mixed_scales_is_refused():
    with pytest.raises(InputError, match=r"Row 3.*one number format"):
        read(in_thousands(["Speed [rpm]", "Torque [N*m]"], ["B3"]), ENGINE)
    with pytest.raises(InputError, match=r"Row 4.*one number format"):
        read(in_thousands(["Speed [rpm]", "Torque [kN*m]"], rows=[*POINTS[:2], [2050, "760"]]), ENGINE)


FORMAT = (
    '<number:number-style style:name="{}"><number:number number:display-factor="1000"/></number:number-style>'
)
STYLE = '<style:style style:name="k" style:family="table-cell" {}/>'


@pytest.mark.parametrize(
    "styles",
    [
        FORMAT.format("N9") + STYLE.format('style:data-style-name="N9"'),
        FORMAT.format("N9P0")
        + '<number:number-style style:name="N9"><style:map style:apply-style-name="N9P0"/></number:number-style>'
        + '<style:style style:name="base" style:data-style-name="N9"/>'
        + STYLE.format('style:parent-style-name="base"'),
    ],
    ids=["own", "inherited"],
)
@pytest.mark.parametrize("place", ["cells", "column"])
def test_thousands_in_ods(styles, place):
    def change(name, text):
        text = text.replace("</office:styles>", styles + "</office:styles>").replace("[Nm]", "[kNm]")
        if place == "cells":
            return name, re.sub(r'office:value="\d{3}"', r'\g<0> table:style-name="k"', text)
        columns = '<table:table-column/><table:table-column table:default-cell-style-name="k"/>'
        return name, text.replace("<table:table-column ", columns + "<table:table-column ")

    assert_is_the_curve(read(rewritten((OFFICE / "ods-no-mimetype.ods").read_bytes(), change), ENGINE))


def test_thousands_in_xls():
    """The workbook's format for per cent is overwritten."""
    content = (DATA / "book.xls").read_bytes()
    assert content.count(b"0.0%") == 1
    sheet = from_bytes(content.replace(b"0.0%", b"0.0,"), ENGINE)[1]
    assert pytest.approx(0.85e-3) in sheet.rows[0].cells[:2]
