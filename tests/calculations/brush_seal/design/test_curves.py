import numpy as np
from support import example

import shaftworks
from shaftworks.calculations.brush_seal.design.curves import curve
from shaftworks.core.progress import Progress


def test_a_curve_is_solved_once_and_serves_no_other_method_ratios_or_seal():
    project, ratios = example("brush-seal"), np.array([2.0, 3.0])
    own = shaftworks.solve(project).state.estimator
    larger = shaftworks.solve(project.with_inputs({"shaft_diameter": "900 mm"})).state.estimator
    first = curve(own, ratios, Progress(), "porous-1d")
    assert curve(own, ratios.copy(), Progress(), "porous-1d") is first
    for estimator, at, method in (
        (own, ratios, "reference"),
        (own, ratios + 1, "porous-1d"),
        (larger, ratios, "porous-1d"),
    ):
        assert (curve(estimator, at, Progress(), method).mass_flow != first.mass_flow).all()
