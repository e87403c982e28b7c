import math
import random
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftworks.core.errors import InputError
from shaftworks.core.units import dimensions as u
from shaftworks.core.units.parsing import parse_quantity, spell_quantity, split_quantity, uses_decimal_comma

GAUGE, ABSOLUTE = map(u.PRESSURE.as_labelled, ("Pressure, gauge", "Pressure, absolute"))


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("0,35 мм", u.CLEARANCE, 0.35e-3),
        ("0.35mm", u.CLEARANCE, 0.35e-3),
        (",35 ММ", u.CLEARANCE, 0.35e-3),
        ("350 um", u.CLEARANCE, 0.35e-3),
        ("350\xa0мкм", u.CLEARANCE, 0.35e-3),
        ("350 μm", u.CLEARANCE, 0.35e-3),
        ("350000 nm", u.CLEARANCE, 0.35e-3),
        ("0,350 mm", u.CLEARANCE, 0.35e-3),
        ("3 074 mm", u.LENGTH, 3.074),
        ("3,074.0 mm", u.LENGTH, 3.074),
        ("3.074,0 mm", u.LENGTH, 3.074),
        ("2 feet", u.LENGTH, 0.6096),
        ("200 1/mm", u.PER_LENGTH, 2e5),
        ("200/мм", u.PER_LENGTH, 2e5),
        ("60 мин⁻¹", u.SHAFT_SPEED, math.tau),
        ("60 1/min", u.SHAFT_SPEED, math.tau),
        ("1 об/с", u.SHAFT_SPEED, math.tau),
        ("2 кгс/см2", u.PRESSURE, 196133),
        ("−20 °С", u.TEMPERATURE, 253.15),
        ("68 degF", u.TEMPERATURE, 293.15),
        ("10 кгс·м", u.TORQUE, 98.0665),
        ("10 Nm", u.TORQUE, 10),
        ("100 lb-ft", u.TORQUE, 135.5817948),
        ("180°", u.ANGLE, math.pi),
        ("3,2·10⁻⁶", u.NUMBER, 3.2e-6),
        ("3,2E-06", u.NUMBER, 3.2e-6),
        ("97 %", u.FRACTION, 0.97),
        ("0.018", u.LENGTH, 0.018),
        *((f"2 {unit}", u.PRESSURE, 2e6) for unit in ("Mpa", "MPA", "mpa", "мпа", "Мпа", "N/MM2")),
        ("2 mPa", u.PRESSURE, 2e-3),
        ("2 mpa*s", u.DYNAMIC_VISCOSITY, 2e-3),
        ("2 BAR", u.PRESSURE, 2e5),
        ("2 GPA", u.PRESSURE, 2e9),
        *((f"2 {unit}", u.PRESSURE, 196133) for unit in ("кг/см2", "kg/cm²", "KGF/CM2", "кГ/см2")),
        ("2 ати", GAUGE, 196133),
        ("2 PSIG", GAUGE, 13789.51),
        *((f"2 {unit}", GAUGE, 2e5) for unit in ("barg", "bar(g)", "бар изб.", "bar gauge")),
        ("2 ата", ABSOLUTE, 196133),
        ("2 МПа (абс.)", ABSOLUTE, 2e6),
        ("760 мм рт. ст.", u.PRESSURE, 101325),
        *((f"24 {unit}", u.MASS, 24e3) for unit in ("тонны", "тонн", "T", "Tonnes", "metric tons")),
        ("1 short ton", u.MASS, 907.18474),
        ("2 тонны", u.FORCE, 19613.3),
        ("60 US gal/min", u.VOLUME_FLOW, 3.785412e-3),
        ("60 imp gpm", u.VOLUME_FLOW, 4.54609e-3),
        ("60 литров в минуту", u.VOLUME_FLOW, 1e-3),
        ("2 INCHES", u.LENGTH, 0.0508),
        ("80 C", u.TEMPERATURE, 353.15),
        ("80 k", u.TEMPERATURE, 80),
        ("2*8 MPa", u.PRESSURE, 16e6),
        ("(100.4 - 100)/2", u.NUMBER, 0.2),
        ("(100,4−100)/2 мм", u.LENGTH, 2e-4),
        ("1/64 in", u.LENGTH, 0.0254 / 64),
        ('-1 1/2"', u.LENGTH, -0.0381),
        ("3 074/2 mm", u.LENGTH, 1.537),
        ("2*100 1/mm", u.PER_LENGTH, 2e5),
        ("2*100/mm", u.PER_LENGTH, 2e5),
        ("2 + 3*4 - 6/3/2", u.NUMBER, 13),
        ("-2^2", u.NUMBER, -4),
        ("2^3**2", u.NUMBER, 512),
        ("1/2·10³", u.NUMBER, 500),
        ("(70 + 10) °C", u.TEMPERATURE, 353.15),
    ],
)
def test_reads_what_engineers_write(text, dimension, value):
    assert parse_quantity(text, dimension) == pytest.approx(value)


@pytest.mark.parametrize(
    ("raw", "dimension", "cause"),
    [
        ("5 kg", u.LENGTH, "not a unit"),
        ("50 Hz", u.SHAFT_SPEED, "not a unit"),
        ("45 %", u.ANGLE, "not a unit"),
        ("1 psig", u.PRESSURE, "does not apply here"),
        ("1 psig", ABSOLUTE, "but this one is absolute"),
        ("2 ати", ABSOLUTE, "but this one is absolute"),
        ("2 bar abs", GAUGE, "but this one is gauge"),
        ("2 ата", GAUGE, "but this one is gauge"),
        ("24 tons", u.MASS, "short ton"),
        ("24 Ton", u.FORCE, "not a unit"),
        ("24 ton_force", u.FORCE, "short ton"),
        ("2 ton/h", u.MASS_FLOW, "short ton"),
        ("3 gal/min", u.VOLUME_FLOW, "imperial"),
        ("3 GPM", u.VOLUME_FLOW, "imperial"),
        ("3 галлона/мин", u.VOLUME_FLOW, "imperial"),
        ("3 bbl/h", u.VOLUME_FLOW, "country"),
        ("3 mw", u.POWER, "not a unit"),
        ("9**9**9**9 mm", u.LENGTH, "too large"),
        ("(-8)^0.5", u.NUMBER, "not finite"),
        ("1/(2-2)", u.NUMBER, "divides by zero"),
        ("(" * 20 + "1" + ")" * 20, u.NUMBER, "nested"),
        ("(100.4 mm - 100 mm)/2", u.LENGTH, "once, at the end"),
        ("100 mm - 2 mm", u.LENGTH, "not a unit"),
        ("2(3)", u.NUMBER, "plain number"),
        ("20-40 degC", u.TEMPERATURE, "range"),
        ("1-1/2 in", u.LENGTH, "mixed fraction"),
        ("2*1,050 rpm", u.SHAFT_SPEED, "two ways"),
        ("__import__('os')", u.NUMBER, "not a number"),
        ("1 m^9^9^9", u.LENGTH, "not a unit"),
        ("2 1", u.NUMBER, "plain number"),
        ("5 mm", u.NUMBER, "plain number"),
        ("nan mm", u.LENGTH, "not a number"),
        ("1.2.3 mm", u.LENGTH, "not a number"),
        ("1e999 mm", u.LENGTH, "not finite"),
        ("1e308 MPa", u.PRESSURE, "not finite"),
        (10**400, u.LENGTH, "not finite"),
        (True, u.LENGTH, "not a number"),
        ([1], u.LENGTH, "not a number"),
        ("1" * 500, u.LENGTH, "longer than"),
        ("3,074 mm", u.LENGTH, "3.074 or 3074"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refuses_with_the_cause(raw, dimension, cause):
    with pytest.raises(InputError, match=cause):
        parse_quantity(raw, dimension)


def test_other_numbers_of_the_same_writer_settle_a_doubtful_comma():
    assert uses_decimal_comma(["3,074 mm", "0,22 mm"])
    assert not uses_decimal_comma(["3,074 mm", "1,234.5", "pump, turbine"])
    assert split_quantity("3,074", decimal_comma=True) == (3.074, "")


@given(st.floats(1e-9, 1e9), st.sampled_from(u.PRESSURE.units))
def test_a_spelled_quantity_is_read_back(value, unit):
    assert parse_quantity(spell_quantity(value, unit), u.PRESSURE) == pytest.approx(value, rel=1e-11)


def test_a_sum_comes_out_as_on_paper():
    assert split_quantity("(100.4 - 100)/2") == (0.2, "")


def test_random_sums_agree_with_exact_fractions():
    generator = random.Random(1)

    def term(depth):
        if not depth:
            number = generator.randint(1, 99)
            return str(number / 10), Fraction(number, 10)
        (left, a), (right, b) = term(depth - 1), term(generator.randrange(depth))
        sign, value = generator.choice(
            [("+", a + b), ("-", a - b), ("*", a * b), *([("/", a / b)] if b else [])]
        )
        return f"({left}{generator.choice(['', ' '])}{sign}{right})", value

    for _ in range(300):
        text, value = term(3)
        assert split_quantity(text) == (pytest.approx(float(value), rel=1e-14, abs=1e-20), ""), text


def test_any_text_is_a_finite_number_or_is_refused_in_words():
    generator, outcomes = random.Random(2), set()
    pieces = [*"0129.,+-*/^() e'", "999", "e9999", "**", "10^", "²", "٣", "mm", " bar", "g", "ати", "%", "\0"]
    for _ in range(4000):
        text = "".join(generator.choices(pieces, k=generator.randint(1, 9)))
        try:
            outcomes.add(math.isfinite(parse_quantity(text, generator.choice([u.LENGTH, GAUGE, u.NUMBER]))))
        except InputError as error:
            outcomes.add("refused" if str(error) else "silent")
    assert outcomes == {True, "refused"}
