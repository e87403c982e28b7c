import math

import pytest

from shaftworks.core.results.result import Check, Notice, Result, Unchecked, verdict_of
from shaftworks.core.results.summary import comparison
from shaftworks.core.text.wording import Amount, Presenter, Text
from shaftworks.core.units.dimensions import ANGLE, LENGTH

LABEL = Text("Leakage")


def leakage(value):
    return Check("leakage", LABEL, value, "≤", 10.0, uncertainty=0.3)


@pytest.mark.parametrize(
    ("checks", "notices", "state"),
    [
        ([leakage(7)], [Notice("a", "info", LABEL)], "passed"),
        ([leakage(7)], [Notice("a", "warning", LABEL)], "doubtful"),
        ([leakage(8)], [], "doubtful"),
        ([leakage(11)], [], "failed"),
        ([leakage(math.nan)], [], "failed"),
        ([], [], "doubtful"),
    ],
)
def test_only_clear_margins_without_a_warning_are_green(checks, notices, state):
    assert verdict_of(Result("kind", {}, checks=checks, notices=notices)).state == state


def test_the_verdict_says_what_is_in_doubt():
    result = Result("kind", {}, checks=[leakage(9)], unchecked=[Unchecked("wear", LABEL)])
    assert str(verdict_of(result).sentence) == (
        "Checks passed: 1 of 1; margins smaller than the method's own error: 1; not checked: 1"
    )
    assert result.to_json()["unchecked"] == [{"code": "wear", "field": None, "message": "Leakage"}]


def test_a_close_check_gets_the_digits_that_decide_it():
    check = Check("pitch", LABEL, math.radians(15), "≥", math.radians(15.0005), ANGLE)
    assert str(comparison(check)) == "15° < 15.001°"


@pytest.mark.parametrize(
    ("system", "side", "shown"),
    [("si", "down", "183.2 mm"), ("si", "up", "183.3 mm"), ("imperial", "down", "7.214 in")],
)
def test_advice_is_rounded_to_the_safe_side_in_the_readers_unit(system, side, shown):
    assert Presenter(system).text(Amount(0.1832596, LENGTH, 4, side)).replace("\xa0", " ") == shown
    assert Presenter().text(Amount(0.1 + 0.2, LENGTH, 4, side)) == "300\xa0mm"
