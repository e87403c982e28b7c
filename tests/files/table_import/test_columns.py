"""Headings, units and numbers."""

import math

import pytest
from importing import CONVERTER, ENGINE, asked, codes, read, warnings

from shaftworks import InputError
from shaftworks.files.table_import.corrections import parse_choice


def test_torque_comes_from_power_and_is_checked_by_it():
    assert read("n, rpm;Power, kW\n1000;100\n2000;150", ENGINE).data["torque"] == pytest.approx(
        [3000 / math.pi, 2250 / math.pi]
    )
    text = "n, rpm;M, Nm;Power, kW\n1000;955;100\n2000;716;{}"
    assert "power-disagrees" not in codes(read(text.format(151), ENGINE))
    assert "power-disagrees" in warnings(read(text.format(160), ENGINE))


def test_pump_torque_goes_with_the_square_of_the_speed():
    reading = read("i;Torque ratio;Pump torque at 2000 rpm [Nm]\n0;2.2;1240\n0.8;1.05;800", CONVERTER)
    assert list(reading.data["pump_torque_1000"]) == [310, 200]


@pytest.mark.parametrize(
    ("heading", "cell", "name", "stored"),
    [
        ("λ·10⁶", 3, "lambda", 3e-6),
        ("λ·10⁻⁶", 3, "lambda", 3e-6),
        ("MP1000", 300, "pump_torque_1000 [N*m]", 300),
        ("K-factor, rpm/√(lb·ft)", 140, "k_factor [rpm/(lbf*ft)^0.5]", 140),
        ("C-factor·10⁴, Nm/rpm²", 3, "c_factor [N*m/rpm^2]", 3e-4),
        ("C-factor, 10⁻⁴ Nm/rpm²", 3, "c_factor [N*m/rpm^2]", 3e-4),
    ],
)
def test_capacities(heading, cell, name, stored):
    raw = read(f"i;Torque ratio;{heading}\n0;2.2;{cell}\n0.8;1.05;{cell}", CONVERTER).raw
    assert (raw["columns"][2], raw["rows"][0][2]) == (name, stored)


@pytest.mark.parametrize("heading", ["λ", "λ, s²/m", "Turbine torque at 1000 rpm, Nm"])
def test_a_capacity_of_another_convention_is_asked_for(heading):
    with pytest.raises(InputError, match="“"):
        read(f"i;Torque ratio;{heading}\n0;2.2;3\n0.8;1.05;2", CONVERTER)


def test_other_numbers_show_what_a_comma_means():
    assert read("n, rpm;M, Nm\n800;700.5\n1,200;900", ENGINE).raw["rows"][1] == [1200, 900]
    assert read("n, rpm;M, kN*m\n800;0,7\n1200;1,050", ENGINE).data["torque"][1] == 1050


def test_one_curve_in_two_units_is_no_rivalry_but_two_curves_are():
    text = "n, rpm;M, kgf*m;M, Nm\n1000;70;686\n2000;{};961"
    assert read(text.format(98), ENGINE).raw["rows"] == [[1000, 686], [2000, 961]]
    with pytest.raises(InputError, match="Several columns"):
        read(text.format(90), ENGINE)


@pytest.mark.parametrize(
    "heading",
    ["Actual Torque (Nm)", "Corr. TRQ [N*m]", "Момент приведённый, Н·м", "EngTorque_SAE [Nm]", "N-m"],
)
def test_power_checks_a_torque_of_an_unknown_name_and_does_not_replace_it(heading):
    text = f"n, rpm;Power, kW;{heading}\n1000;100;955\n2000;{{}};716"
    assert not warnings(read(text.format(150), ENGINE))
    reading = read(text.format(128), ENGINE)
    assert list(reading.data["torque"]) == [955, 716] and warnings(reading) == {"power-disagrees"}


def test_another_torque_beside_the_power_is_left_out_or_asked_about():
    text = "n, rpm;Power, kW;{}\n1000;100;90;80\n2000;150;120;100"
    for others in ("Friction torque, Nm;T oil, °C", "Момент потерь, Н·м;Wheel torque (Nm)"):
        assert "torque-from-power" in codes(read(text.format(others), ENGINE))
    for others in ("Dyno, Nm;T oil, °C", "Raw torque, Nm;Corrected torque, Nm", "CorrTorque;T oil"):
        assert asked(text.format(others), ENGINE) == "column"
    answered = read(text.format("CorrTorque;T oil"), ENGINE, columns={1: parse_choice("power", ENGINE)})
    assert "torque-from-power" in codes(answered)


def test_a_power_that_is_headed_by_its_unit_alone_checks_the_torque_too():
    assert warnings(read("RPM,HP,Torque (lb-ft)\n1000,84,516\n1400,164,723", ENGINE)) == {"power-disagrees"}


def test_efficiency_does_not_pass_over_a_torque_ratio_of_an_unknown_name():
    text = "i,Efficiency,Measured torque ratio,MP1000 [Nm]\n0,0,2.2,310\n0.4,0.5,1.6,290"
    assert asked(text, CONVERTER) == "column"
