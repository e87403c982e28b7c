"""MATLAB scripts and Modelica tables are searched, and never run."""

import pytest
from importing import C_FACTORS, CONVERTER, ENGINE, POINTS, codes, read, warnings

from shaftworks import InputError
from shaftworks.files.table_import.corrections import parse_choice

SPEED, TORQUE = "speed_rpm = [1000 1400 2050];\n", "torque_Nm = [700 980 760];\n"


@pytest.mark.parametrize(
    "text",
    [
        "SPEED_RPM=[1000,1400,2050]; TORQUE_NM=[700,980,760]",
        "%% Engine\nclear; clc\n\neng.speed = [1000; 1400; 2050];  % rpm\neng.torque = [700 980 760]'; % [N*m]\n",
        "n = [1000 1400 2050]; % частота, об/мин\nM = [700 980 760]; % момент, Н·м".encode("cp1251"),
        ("% Engine speed [rpm]\nx = [1000 1400 2050];\n% Torque [Nm]\ny = [700 980 760];").encode("utf-16"),
        "speed_rpm = [1000 ... idle\n 1400, ...\n 2050];\ntorque_Nm = [\n700 % low\n980\n760\n];",
        "speed_rpm = 1e3*[1 1.4 2.05];\ntorque_Nm = [7000 9800 7600]/10;",
        "speed_rpm = [1000:400:1400 2050];\n" + TORQUE + "plot(speed_rpm, torque_Nm)\nif speed_rpm == 1, end",
        "speed_rpm = [1 1.4 2.05]; % x1000\n" + TORQUE,
        SPEED + "%{\ntorque_Nm = [1 2 3];\n%}\n% torque_Nm = [4 5 6];\n" + TORQUE + "gears = [3 2 1 0.8];",
        "function e = engine()\n  e.spd_rpm = [1000 1400 2050 2100];\n  e.trq_Nm = [700 980 760 NaN];\nend",
        "% speed [rpm], torque [Nm]\ndata = [1000 700\n1400 980\n2050 760];",
        "#1\n# Title\n\ndouble tab1(3,2) # n [rpm], M [Nm]\n1000,700\n1400;980 # peak\n\n2.05e3\t760",
        "#1\nFLOAT tab1(3,2)\n# rpm\tTorque, Nm\n1000 700 1400 980 2050 760\n",
        "% speed [rpm], torque [Nm]\ndata = [1d3 1400 2050; 700 980 760]';",
        "% Full load torque [Nm]\nspeed = [1000 1400 2050];\nspeed_rpm = [1000 1400 2050];\ntorque_Nm = [700 980 760];",
        "Range = [0 100]\nn, rpm;M, Nm\n1000;700\n1400;980\n2050;760",
    ],
)
def test_forms_of_one_curve(text):
    assert read(text, ENGINE).raw["rows"] == POINTS


def test_a_range_keeps_its_end():
    text = "i = 0:0.4:0.8;\nTR = [2.2 1.6 1.05];\nC = [310 290 200]*1e-6; % Nm/rpm^2"
    assert read(text, CONVERTER).raw["rows"] == C_FACTORS
    assert len(read("i = 0:0.1:0.3;\nTR = [2 2 2 2];\nMP1000 = [9 9 9 9];", CONVERTER).raw["rows"]) == 4


def test_what_is_not_read_is_said_beside_what_is():
    assert warnings(read(SPEED + TORQUE + "torque_net = [1 2 3]*k;", ENGINE)) == {"arrays-computed"}


@pytest.mark.parametrize(
    "torque",
    [
        "torque_Nm = [516 723 561]*lbft;",
        "torque_Nm = [700 980 760] - 20;",
        "torque_Nm = [700 1000 - 20 760];",
        "torque_Nm = [system('x') 980 760];",
        TORQUE + "torque_Nm = torque_Nm*1.1;",
        TORQUE + "torque_Nm(2) = 900;",
        TORQUE + "torque_Nm *= 2;",
        TORQUE + "torque_Nm(4:6) = [1 2 3];",
        TORQUE + "torque_Nm += [1 2 3];",
    ],
)
def test_an_array_that_is_worked_out_is_not_read(torque):
    with pytest.raises(InputError, match=r"is not run.*“torque_Nm”"):
        read(SPEED + torque, ENGINE)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (SPEED + "torque_Nm = [700 980];", "same length"),
        (SPEED + TORQUE + "torque_Nm = [600 900 700];", "Several columns"),
        (SPEED + "torque = [700 980 760];", "needs its unit"),
        ("data = [1000 700; 1400];", "differ in length"),
        ("speed_rpm = [1:1e12];", "500000 cells"),
        ("#1\ndouble a(3,2)\n1 2\n3 4", "has 4 numbers"),
        ("#1\ndouble a(1,2)\n1 2\n3 4", "has 4 numbers"),
        ("% Torque [Nm]\nspeed = [1000 1400 2050];\nx = [700 980 760];", "recognised as “Engine torque”"),
        ("#1\ndouble a(2,2)\n1 2\n3 x", "“x” is not a number"),
        ("#1\ndouble a(99999999,2)\n1 2", "20000 rows"),
        (b"MATLAB 5.0 MAT-file\0\0", "binary MAT"),
        ("<html><table><tr><td>1</td></tr></table>", "HTML or XML"),
    ],
)
def test_what_cannot_be_a_table_gets_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text, ENGINE)


def test_maps_are_joined_across_their_grids_and_others_left_aside():
    named = parse_choice("c_factor [N*m/rpm^2]", CONVERTER)
    text = (
        "#1\ndouble oil(2,2)\n20 860\n80 830\ndouble torqueRatio(2,2)\n0 2.2\n0.8 1.05\n"
        "double capacity(3,2)\n0 3.1e-4\n0.4 2.9e-4\n0.8 2e-4"
    )
    reading = read(text, CONVERTER, convention=named)
    assert reading.raw["rows"] == [C_FACTORS[0], [0.4, None, 2.9e-4], C_FACTORS[2]] and codes(reading) == {
        "maps-joined"
    }


def test_tables_inside_a_modelica_model():
    text = """model Converter
      parameter Real ratio[:,2] = [0, 2.2; 0.4, 1.6; 0.8, 1.05] "Torque ratio";
      parameter Real capacity[:,2] = [0, 3.1e-4; 0.4, 2.9e-4; 0.8, 2e-4]; // Nm/rpm^2
    end Converter;"""
    assert read(text, CONVERTER).raw["rows"] == C_FACTORS
