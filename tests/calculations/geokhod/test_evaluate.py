"""An array of designs gives what each gives alone."""

import numpy as np
import pytest
from support import case, example

import shaftworks
from shaftworks.calculations.geokhod import CALCULATION
from shaftworks.core.errors import InputError
from shaftworks.core.inputs.entries import with_values
from shaftworks.core.progress import Progress


@pytest.mark.parametrize(
    ("project", "ranges"),
    [
        (case("geokhod-3074"), {"travel_arc": (0.001, 1.3), "rod_circle_diameter": (2, 4)}),
        (
            example("geokhod"),
            {"travel_arc": (0.18, 0.21), "groove.depth": (0.04, 0.1), "groove.pin_diameter": (0.05, 0.065)},
        ),
        (
            example("geokhod", 1),
            {"cylinder.retracted_length": (0.25, 0.9), "layout.group_offset": (0.64, 0.67)},
        ),
        (example("geokhod", 3), {"groove.ramp_width": (0.01, 0.06), "cylinder.anchor_radius": (1.1, 1.4)}),
        (
            example("geokhod", 4).with_inputs({"cylinder.lift": "swing"}),
            {
                "groove.depth": (0.04, 0.2),
                "strength.holding_force": (0, 4e5),
                "cylinder.stroke": (0.14, 0.17),
            },
        ),
    ],
)
def test_a_batch_equals_single_solves(project, ranges):
    inputs, generator = CALCULATION.validate(project.inputs), np.random.default_rng(3)
    varied = {path: generator.uniform(*ends, 40) for path, ends in ranges.items()}
    batch = CALCULATION.solver.solve_many(inputs, varied)
    assert 10 < batch.solved.sum() < 40
    for row, is_solved in enumerate(batch.solved):
        one = with_values(inputs, {path: float(values[row]) for path, values in varied.items()})
        if not is_solved:
            with pytest.raises(InputError):
                CALCULATION.solve(one, Progress())
            continue
        result = CALCULATION.solve(one, Progress())
        assert {name: values[row] for name, values in batch.values.items()} == pytest.approx(result.values)
        assert {code: flags[row] for code, flags in batch.passed.items()} == {
            check.code: check.passed for check in result.checks
        }


def test_a_tolerance_study_holds_the_count_and_the_derived_sizes():
    project = case("geokhod-3074")
    held = CALCULATION.validate(project.with_inputs(shaftworks.solve(project).chosen).inputs)
    batch = CALCULATION.solver.solve_many(held, {"travel_arc": np.linspace(0.196, 0.204, 1000)})
    # 24 grooves hold two strokes up to a travel of 201.19 mm.
    assert np.all(list(batch.passed.values()), axis=0).mean() == pytest.approx(0.649, abs=0.002)
