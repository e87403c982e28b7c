"""The blend of the calibrations, and the band that its errors give."""

import numpy as np
import pytest
from support import example

import shaftworks
from shaftworks.calculations.brush_seal.design.cross_validation import measure_accuracy
from shaftworks.calculations.brush_seal.model.tabulated import accuracy
from shaftworks.core.progress import Progress

STEAM = example("brush-seal", 1)
AIR = STEAM.with_inputs({"gas": "air"})


def flows(project, path, values):
    return np.array(
        [shaftworks.solve(project.with_inputs({path: each})).values["mass_flow"] for each in values]
    )


def test_opening_the_steam_seal_past_the_change_of_the_nearest_seal_raises_its_leakage_a_little():
    before, after = flows(STEAM, "clearance", ["0.15 mm", "0.16 mm"])
    assert before < after < 1.08 * before


@pytest.mark.parametrize("method", ["porous-1d", "porous-2d"])
@pytest.mark.parametrize(
    ("path", "low", "high", "rises"),
    [
        ("clearance", 0, 0.5e-3, True),
        ("inlet_pressure", 0.5e6, 3e6, True),
        ("shaft_diameter", 0.1, 0.5, True),
        ("fence_height", 0.9e-3, 2e-3, False),
        ("wire_diameter", 0.1e-3, 0.2e-3, False),
        ("cavity_depth", 0, 0.5e-3, False),
        ("front_plate_gap", 3e-3, 14e-3, False),
    ],
)
def test_the_leakage_is_continuous_in_every_size(method, path, low, high, rises):
    project, sizes = AIR.with_inputs({"method": method}), np.linspace(low, high, 13)
    steps = np.diff(np.log(flows(project, path, sizes)))
    assert not rises or (steps > -1e-9).all()
    # A jump would keep its height as the interval is halved.
    left, right = sizes[np.abs(steps).argmax() :][:2]
    for _ in range(10):
        halves = np.abs(np.diff(np.log(flows(project, path, [left, (left + right) / 2, right]))))
        left, right = (left, (left + right) / 2) if halves[0] > halves[1] else ((left + right) / 2, right)
    assert halves.max() < 0.004


@pytest.mark.parametrize(
    ("method", "is_blended"),
    [
        ("reference", False),
        ("porous-1d", False),
        ("porous-1d", True),
        ("porous-2d", False),
        ("porous-2d", True),
    ],
)
def test_the_tabulated_errors_are_current_and_their_band_holds_four_points_in_five(method, is_blended):
    stored, found = accuracy(method, is_blended), measure_accuracy(method, is_blended, Progress())
    assert stored.left_out + stored.test_points == pytest.approx(found.left_out + found.test_points, rel=1e-3)
    assert stored.points_in_band / stored.point_count >= 0.8
    assert np.mean(np.abs(np.array(found.test_points) - 1)) < 0.27


def test_the_blend_halves_the_error_of_the_nearest_seal_as_in_the_independent_trial():
    errors = [accuracy("porous-2d", is_blended).mean_error for is_blended in (False, True)]
    assert errors == pytest.approx([0.60, 0.33], abs=0.01)


def test_the_band_surrounds_the_leakage_and_a_limit_inside_it_is_not_plain_green():
    result = shaftworks.solve(AIR)
    low, flow, high = (result.values[f"mass_flow{end}"] for end in ("_low", "", "_high"))
    assert (high / flow, flow / low) == pytest.approx([accuracy("porous-2d", True).factor] * 2)
    assert sum(result.tables["ranking"]["weight"]) == pytest.approx(1)
    inside, beyond = (
        shaftworks.solve(AIR.with_inputs({"max_leakage": high * f})).checks[0] for f in (0.99, 1.01)
    )
    assert inside.is_marginal and not beyond.is_marginal
