"""The work and the end of the iteration for oil that thins as it heats."""

import numpy as np
import pytest
from support import example

import shaftworks
from shaftworks.calculations.slot_seal import CALCULATION
from shaftworks.calculations.slot_seal.model import network
from shaftworks.core.errors import InputError
from shaftworks.core.progress import Cancelled, Progress

COUPLED = example("slot-seal", 3).with_inputs({"thermal.coupled": True})
OFFSET = "pump_stage1.eccentricity"


def solve_many(varied, progress=None):
    return CALCULATION.solver.solve_many(CALCULATION.validate(COUPLED.inputs), varied, progress)


def watch_solves(monkeypatch, then=lambda: None):
    """A list that gets the number of operating points of each solve."""
    points, first_stage = [], network.first_stage

    def counting(unit):
        stage = first_stage(unit)
        points.append(np.size(stage.head))
        then()
        return stage

    monkeypatch.setattr(network, "first_stage", counting)
    return points


def test_a_design_that_cannot_settle_does_not_keep_the_others_iterating(monkeypatch):
    points = watch_solves(monkeypatch)
    assert solve_many({OFFSET: np.linspace(0, 0.9, 50)}).solved.all()
    settling = sum(points)
    points.clear()
    assert solve_many({OFFSET: np.linspace(0, 1, 50)}).solved.tolist() == [True] * 49 + [False]
    assert sum(points) < 1.25 * settling


def test_a_design_that_cannot_settle_is_refused_in_fewer_steps_than_a_sound_one_takes(monkeypatch):
    points = watch_solves(monkeypatch)
    shaftworks.solve(COUPLED)
    sound = len(points)
    points.clear()
    with pytest.raises(InputError, match="do not balance"):
        shaftworks.solve(COUPLED.with_inputs({OFFSET: 1}))
    assert len(points) < sound


def test_cancel_is_answered_at_the_next_step_inside_a_block(monkeypatch):
    progress = Progress()
    points = watch_solves(monkeypatch, progress.cancel)
    with pytest.raises(Cancelled):
        solve_many({OFFSET: np.linspace(0, 0.9, 5)}, progress)
    assert len(points) == 1


def test_designs_that_settle_at_different_steps_equal_their_single_solves():
    varied = {
        "pump_speed": np.geomspace(1, 700, 12),
        "fluid.temperature": np.linspace(390, 300, 12),
        "relief_pressure": np.tile([2e5, 1e8], 6),
    }
    batch = solve_many(varied)
    assert batch.solved.all() and 0 < np.count_nonzero(batch.values["relief_flow"]) < 12
    for row in range(12):
        single = shaftworks.solve(COUPLED.with_inputs({path: each[row] for path, each in varied.items()}))
        for name, value in single.values.items():
            if "variation" not in name:
                assert batch.values[name][row] == pytest.approx(value, rel=1e-7), (row, name)


@pytest.mark.parametrize("method", ["network", "published"])
@pytest.mark.parametrize("coupled", [False, True])
@pytest.mark.parametrize(
    ("path", "values"),
    [("fluid.specific_heat", [1500.0, 2500.0]), ("pump_speed", [0.0, 50.0]), ("relief_pressure", [3e5, 1e7])],
)
def test_the_valve_opens_in_a_batch_of_an_input_that_barely_moves_the_flows(method, coupled, path, values):
    changes = {
        "method": method,
        "thermal.coupled": coupled,
        "reactor_source": "value",
        "relief_pressure": 3e5,
    }
    project = COUPLED.with_inputs(changes)
    batch = CALCULATION.solver.solve_many(CALCULATION.validate(project.inputs), {path: np.array(values)})
    singles = [shaftworks.solve(project.with_inputs({path: each})).values["relief_flow"] for each in values]
    assert singles[0] > 0 and batch.values["relief_flow"] == pytest.approx(singles)
