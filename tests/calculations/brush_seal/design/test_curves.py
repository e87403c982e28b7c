import numpy as np
from support import example

import shaftworks
from shaftworks.calculations.brush_seal import CALCULATION
from shaftworks.calculations.brush_seal.design.curves import curve
from shaftworks.core.progress import Progress


def inputs_and_state(project):
    return CALCULATION.validate(project.inputs), shaftworks.solve(project).state


def test_a_curve_is_solved_once_and_serves_no_other_method_ratios_or_seal():
    project, ratios = example("brush-seal"), np.array([2.0, 3.0])
    own, larger = (
        inputs_and_state(project),
        inputs_and_state(project.with_inputs({"shaft_diameter": "900 mm"})),
    )
    first = curve(*own, ratios, Progress(), "porous-1d")
    assert curve(*own, ratios.copy(), Progress(), "porous-1d") is first
    for seal, at, method in (
        (own, ratios, "reference"),
        (own, ratios + 1, "porous-1d"),
        (larger, ratios, "porous-1d"),
    ):
        assert (curve(*seal, at, Progress(), method).mass_flow != first.mass_flow).all()


def test_a_curve_has_a_gap_where_the_fit_has_collapsed():
    seal = inputs_and_state(
        example("brush-seal").with_inputs({"method": "reference", "reference_seal": "B4"})
    )
    assert np.isnan(curve(*seal, np.array([1.5, 3.0]), Progress()).mass_flow).tolist() == [True, False]
