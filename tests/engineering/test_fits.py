import numpy as np
import pytest
from support import example

import shaftworks
from shaftworks.core.errors import InputError
from shaftworks.engineering.fits import GRADES, LETTERS, RUNNING_FITS, Zone, parse_fit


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


def test_the_tables_follow_the_standards_formulas():
    """They are rounded from these, so a mistyped figure stands out."""
    ends = np.array([18, 30, 50, 80, 120, 180, 250, 315, 400, 500])
    mean = np.sqrt(ends[:-1] * ends[1:])
    unit = 0.45 * np.cbrt(mean) + 0.001 * mean
    for grade, factor in zip(GRADES, (7, 10, 16, 25, 40, 64, 100, 160, 250, 400), strict=True):
        assert Zone("H", grade).deviations(ends[1:] / 1000)[1] * 1e6 == pytest.approx(factor * unit, rel=0.06)
    for letter, factor, power in (("D", 16, 0.44), ("E", 11, 0.41), ("F", 5.5, 0.41), ("G", 2.5, 0.34)):
        found = Zone(letter, 7).deviations(ends[1:] / 1000)[0] * 1e6
        assert found == pytest.approx(factor * mean**power, rel=0.06)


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
