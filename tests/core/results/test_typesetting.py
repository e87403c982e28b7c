import math

import pytest

from shaftworks.core.results import typesetting
from shaftworks.core.results.steps import Step, Term, calculate
from shaftworks.core.text.notation import Notation
from shaftworks.core.text.symbols import as_html
from shaftworks.core.text.wording import Presenter, Text
from shaftworks.core.units.dimensions import (
    ANGLE,
    FORCE,
    LENGTH,
    NUMBER,
    SHAFT_SPEED,
    STRESS,
    TEMPERATURE,
    VELOCITY,
)
from shaftworks.translation import use_language


def in_line(row):
    def spell(element):
        match element:
            case typesetting.Atom(text):
                return text.strip() or " "
            case typesetting.Script(base, script, raised):
                return f"{in_line(base)}{'^' if raised else '_'}{{{in_line(script)}}}"
            case typesetting.Fraction(above, below):
                return f"{{{in_line(above)}}}/{{{in_line(below)}}}"
            case typesetting.Root(content):
                return f"√{{{in_line(content)}}}"
        return element.marks[0] + in_line(element.content) + element.marks[1]

    return "".join(map(spell, row))


@pytest.mark.parametrize(
    ("text", "symbols", "numbers"),
    [
        ("a - (b - c_1)", "a−(b−c_{1})", "2−((−3)−4·10^{−7})"),
        ("(a + b) * a / sqrt(a)", "{(a+b) a}/{√{a}}", "{(2+(−3))·2}/{√{2}}"),
        ("c_1 ** 2 * b ** 2", "c_{1}^{2} b^{2}", "(4·10^{−7})^{2}·(−3)^{2}"),
        ("(a / 2) ** (1 / 5)", "({a}/{2})^{1/5}", "({2}/{2})^{1/5}"),
        ("a * 2", "a·2", "2·2"),
    ],
)
def test_brackets_keep_the_meaning(text, symbols, numbers):
    terms = {"a": 2.0, "b": -3.0, "c_1": 4e-7}
    step = Step(Text("Title"), "x", calculate(text, terms), formula=text, terms=terms)
    sides = typesetting.typeset_step(step, Presenter()).sides
    assert [in_line(side) for side in sides[1:3]] == [symbols, numbers]


def test_the_result_stands_in_the_readers_unit():
    sides = typesetting.typeset_step(Step(Text("Title"), "l", 0.0254, LENGTH), Presenter("imperial")).sides
    assert [in_line(side) for side in sides] == ["l", "1in"]


def printed(text, dimension, **terms):
    """Each term is its SI value with its dimension."""
    values = {name: value for name, (value, _) in terms.items()}
    meanings = {name: Term(Text("Term"), own) for name, (_, own) in terms.items()}
    step = Step(Text("Title"), "x", calculate(text, values), dimension, text, values, meanings=meanings)
    return [in_line(side) for side in typesetting.typeset_step(step, Presenter()).sides[1:]]


def test_the_factors_for_the_units_are_those_of_a_handbook():
    size, speed = (0.1, LENGTH), (100 * math.pi, SHAFT_SPEED)
    assert printed("n * D / 2", VELOCITY, n=speed, D=size) == [
        "{π n D}/{60000}",
        "{π·3000·100}/{60000}",
        "15.708m/s",
    ]
    assert printed("2 * π / N", ANGLE, N=(24.0, NUMBER)) == ["{360}/{N}", "{360}/{24}", "15°"]
    assert printed("F / D**2", STRESS, F=(5e4, FORCE), D=size) == [
        "{1000 F}/{D^{2}}",
        "{1000·50}/{100^{2}}",
        "5MPa",
    ]


def test_a_temperature_is_in_kelvins_unless_it_is_only_added():
    hot, cold = (373.15, TEMPERATURE), (293.15, TEMPERATURE)
    assert printed("(a + b) / 2", TEMPERATURE, a=hot, b=cold)[1:] == ["{100+20}/{2}", "60°C"]
    assert printed("a / b", NUMBER, a=hot, b=cold)[1] == "{373.15}/{293.15}"


def test_close_numbers_get_the_digits_that_their_difference_needs():
    assert printed("a - b", LENGTH, a=(3.0741234, LENGTH), b=(3.074, LENGTH))[1:] == [
        "3074.1234−3074",
        "0.1234mm",
    ]


def test_a_russian_formula_has_its_own_tangent_and_subscripts():
    use_language("ru")
    assert printed("tan(α_out)", NUMBER, α_out=(math.pi / 4, ANGLE)) == ["tg(α_{вых})", "tg(45°)", "1"]


def test_only_symbols_get_subscripts_and_markup_stays_text():
    assert as_html(Notation("H_c of pack_thickness <b>")) == "H<sub>c</sub> of pack_thickness &lt;b&gt;"
