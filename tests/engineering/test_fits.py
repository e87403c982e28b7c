import numpy as np
import pytest
from support import ROOT, example

import shaftworks
from shaftworks.core.errors import InputError
from shaftworks.engineering.fits import GRADES, LETTERS, RUNNING_FITS, Zone, parse_fit

# ISO 286-1 in micrometres, from transcriptions other than ours: PyPI's pressfit 0.1.0, and other public
# programs for what that lacks (a, b, r, IT12 to IT14 and delta). The standard itself was not at hand.
PUBLISHED = np.genfromtxt(ROOT / "tests" / "data" / "iso286.csv", delimiter=",", names=True)


def microns(limits):
    return tuple(round(float(limit) * 1e6, 1) for limit in limits)


@pytest.mark.parametrize(
    ("size", "fit", "clearances"),
    [
        (100, "H7/f7", (36, 106)),
        (100, "H8/d9", (120, 261)),
        (100, "H9/b9", (220, 394)),
        (100.001, "H9/b9", (240, 414)),
        (25, "H7/g6", (7, 41)),
        (25, "H7/p6", (-35, -1)),
        (50, "H7/s6", (-59, -18)),
        (50, "F8/h7", (25, 89)),
    ],
)
def test_fits_agree_with_the_standards_tables(size, fit, clearances):
    assert microns(parse_fit(fit).clearances(size / 1000)) == clearances


@pytest.mark.parametrize(
    ("size", "zone", "limits"),
    [
        (20, Zone("K", 7), (-15, 6)),
        (60, Zone("N", 7), (-39, -9)),
        (300, Zone("M", 6), (-41, -9)),
        (20, Zone("N", 9), (-52, 0)),
        (20, Zone("P", 9), (-74, -22)),
        (2, Zone("P", 7), (-16, -6)),
        (40, Zone("k", 8), (0, 39)),
        (40, Zone("js", 6), (-8, 8)),
    ],
)
def test_the_special_rules_of_tight_zones(size, zone, limits):
    assert microns(zone.deviations(size / 1000)) == limits


@pytest.mark.parametrize("grade", range(9, 15))
def test_a_coarse_k_hole_exists_only_up_to_3_mm(grade):
    lower, upper = Zone("K", grade).deviations(np.array([3, 3.001, 100]) / 1000)
    assert lower[0] == -Zone("H", grade).deviations(0.003)[1] and upper[0] == 0
    assert np.isnan([lower[1:], upper[1:]]).all()


@pytest.mark.parametrize(
    ("fit", "diameter", "cause"),
    [("K9/a9", "100 mm", r"defines K9 only up to 3\smm"), ("H9/a9", "501 mm", r"known up to 500\smm")],
)
def test_a_fit_beyond_its_sizes_is_refused_with_the_cause(fit, diameter, cause):
    project = example("slot-seal", 3).with_inputs({"pump_stage2.fit": fit, "pump_stage2.diameter": diameter})
    with pytest.raises(InputError, match=rf"pump_stage2\.fit: .*{cause}"):
        shaftworks.solve(project)


def tolerance(grade, sizes):
    return 1e6 * Zone("H", grade).deviations(sizes / 1000)[1]


def fundamental_deviation(letter, sizes):
    """A shaft's limit that is nearer to the nominal size."""
    lower, upper = Zone(letter, 6).deviations(sizes / 1000)
    return 1e6 * (upper if letter <= "h" else lower)


@pytest.mark.parametrize("sizes", [PUBLISHED["over"] + 0.001, PUBLISHED["to"]], ids=["start", "end"])
def test_every_figure_is_the_published_one_at_both_ends_of_its_range(sizes):
    for grade in GRADES:
        assert tolerance(grade, sizes) == pytest.approx(PUBLISHED[f"IT{grade}"]), grade
    for letter in set(LETTERS) - {"js"}:
        assert fundamental_deviation(letter, sizes) == pytest.approx(PUBLISHED[letter]), letter
    for grade in range(5, 9):
        upper = 1e6 * Zone("N", grade).deviations(sizes / 1000)[1]
        assert upper == pytest.approx(PUBLISHED[f"delta{grade}"] - PUBLISHED["n"]), grade


def test_the_tables_follow_the_standards_formulas():
    """They are rounded from these, which shows the published figures to be the standard's."""
    ends = np.array([18, 30, 50, 80, 120, 180, 250, 315, 400, 500])
    mean, sizes = np.sqrt(ends[:-1] * ends[1:]), ends[1:]
    unit = 0.45 * np.cbrt(mean) + 0.001 * mean
    for grade, factor in zip(GRADES, (7, 10, 16, 25, 40, 64, 100, 160, 250, 400), strict=True):
        assert tolerance(grade, sizes) == pytest.approx(factor * unit, rel=0.03, abs=0.6), grade
    formulas = {
        "d": -16 * mean**0.44,
        "e": -11 * mean**0.41,
        "f": -5.5 * mean**0.41,
        "g": -2.5 * mean**0.34,
        "k": 0.6 * np.cbrt(mean),
        "m": tolerance(7, sizes) - tolerance(6, sizes),
        "n": 5 * mean**0.34,
    }
    for letter, expected in formulas.items():
        assert fundamental_deviation(letter, sizes) == pytest.approx(expected, rel=0.03, abs=1), letter


def test_the_finely_stepped_letters_follow_the_standards_formulas():
    rows = PUBLISHED[PUBLISHED["over"] >= 50]
    mean, sizes = np.sqrt(rows["over"] * rows["to"]), rows["to"]
    formulas = {
        "a": -np.where(sizes <= 120, 265 + 1.3 * mean, 3.5 * mean),
        "b": -np.where(sizes <= 160, 140 + 0.85 * mean, 1.8 * mean),
        "c": -(95 + 0.8 * mean),
        "r": np.sqrt(fundamental_deviation("p", sizes) * fundamental_deviation("s", sizes)),
        "s": tolerance(7, sizes) + 0.4 * mean,
        "u": tolerance(7, sizes) + mean,
    }
    for letter, expected in formulas.items():
        assert fundamental_deviation(letter, sizes) == pytest.approx(expected, rel=0.05), letter


def test_figures_grow_with_the_size_and_the_grade():
    sizes = np.arange(1, 501)
    tolerances = np.array([tolerance(grade, sizes) for grade in GRADES])
    assert (np.diff(tolerances, axis=0) > 0).all() and (np.diff(tolerances, axis=1) >= 0).all()
    assert tolerances[7:] == pytest.approx(10 * tolerances[2:5])  # five grades up is tenfold
    for letter in LETTERS:
        assert (np.diff(np.abs(fundamental_deviation(letter, sizes)).round(6)) >= 0).all(), letter


def test_letters_rise_in_order_at_every_size_and_running_fits_are_loose():
    sizes = np.arange(4, 501) / 1000
    assert (np.diff([Zone(letter, 7).deviations(sizes)[0] for letter in LETTERS], axis=0) > 0).all()
    assert all((fit.clearances(sizes)[0] > 0).all() for fit in RUNNING_FITS)
    assert np.isnan(RUNNING_FITS[0].clearances(0.501)).all()


@pytest.mark.parametrize("text", ["H9/e9", "h9/e9", " H9 / E9 ", "H9e9", "Н9/е9"])
def test_a_fit_is_read_as_people_type_it(text):
    assert str(parse_fit(text)) == "H9/e9"


@pytest.mark.parametrize("text", ["b9/H9", "H9", "H9/q9", "H19/b9", "100 H9/b9", "H٩/b9"])
def test_anything_else_is_refused(text):
    with pytest.raises(InputError):
        parse_fit(text)
