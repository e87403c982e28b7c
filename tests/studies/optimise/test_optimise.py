"""The best design found: that it holds, can be made, and is explained."""

from dataclasses import replace

import numpy as np
import pytest
from studying import aims, run, with_ranges
from support import example

import shaftworks
from shaftworks.core.errors import InputError
from shaftworks.core.figures.figure import Note, Table
from shaftworks.core.progress import Cancelled, Progress
from shaftworks.core.results.result import RangeFlag
from shaftworks.engineering.preferred import NORMAL_SIZES
from shaftworks.studies.optimise.json_form import optimise_json
from shaftworks.studies.optimise.statements import all_notices
from shaftworks.studies.saved import study_sections

SEAL = example("slot-seal")
RANGES = [("drain.diameter", "10 mm", "22 mm"), ("pump_stage1.clearance", "0.1 mm", "0.5 mm")]
LEAKAGE, PRESSURE = aims(housing_leakage="minimise"), aims(circuit_pressure="maximise")


def optimised(ranges=RANGES, objectives=LEAKAGE, project=SEAL, **keys):
    return run(project, "optimise", ranges, objectives=objectives, **keys)


def codes(study):
    return {notice.code for notice in all_notices(study)}


def applied(study, project=SEAL):
    return shaftworks.solve(project.with_inputs(study.best.changes))


@pytest.mark.parametrize(
    ("name", "sense"), [("housing_leakage", "minimise"), ("circuit_pressure", "maximise")]
)
def test_it_is_as_good_as_a_fine_grid_and_passes_when_applied(name, sense):
    grid, sign = run(SEAL, "sweep", [(*row, 101) for row in RANGES]).points, 1 if sense == "minimise" else -1
    target = (sign * grid.values[name][grid.passed & ~grid.extrapolated_mask()]).min()
    for seed in (1, 2, 3):
        result = applied(optimised(objectives=aims(**{name: sense}), seed=seed))
        assert all(check.passed for check in result.checks)
        assert sign * result.values[name] <= target + 0.005 * abs(target)


def test_what_limits_it_is_named():
    assert optimise_json(optimised())["tables"]["limits"]["name"][-1] == "drain.diameter"
    assert "max-circuit-pressure" in optimise_json(optimised(objectives=PRESSURE))["tables"]["limits"]["name"]


def test_a_demanded_margin_is_kept():
    result = applied(optimised(objectives=PRESSURE, margin="4 %"))
    assert min(check.margin for check in result.checks) == pytest.approx(0.042, abs=0.0021)


def test_values_are_round_in_the_unit_of_their_range():
    changes = optimised([("drain.diameter", "0.41 in", "0.8 in"), RANGES[1]], PRESSURE).best.changes
    assert all(len(raw.split()[0].strip("0.")) <= 3 for raw in changes.values())
    assert changes["drain.diameter"].endswith(" in")


def test_preferred_sizes_and_steps_are_kept():
    point = optimised(objectives=PRESSURE, rounding="preferred").best.point
    assert set(point) <= set(NORMAL_SIZES)
    vary = [{"path": "drain.diameter", "from": "10 mm", "to": "22 mm", "step": "4 mm"}]
    assert optimised(vary=vary).best.changes == {"drain.diameter": "20 mm"}


def test_whole_numbers_and_choices_are_searched():
    crawler = example("transmission")
    vary = [{"path": "scheme", "options": [1, 3, 5]}, {"path": "planetary_ratio", "from": 1.5, "to": 4}]
    study = optimised(objectives=aims(band_mean_power="maximise"), project=crawler, vary=vary)
    found = applied(study, crawler).values["band_mean_power"]
    for scheme in (1, 3, 5):
        grid = run(crawler.with_inputs({"scheme": scheme}), "sweep", [("planetary_ratio", 1.5, 4, 51)]).points
        assert found >= 0.995 * np.nanmax(
            grid.column("band_mean_power")[grid.passed & ~grid.extrapolated_mask()], initial=0
        )
    assert optimised(
        [("drain.count", 1, 5)], project=SEAL.with_inputs({"drain.diameter": "10 mm"})
    ).best.changes == {"drain.count": 4}


def test_conflicting_checks_are_named_and_the_nearest_design_fails():
    project = SEAL.with_inputs({"requirements.min_circuit_pressure": "0.21 MPa"})
    study = optimised(project=project)
    assert not study.passes and "nothing-passes" in codes(study)
    assert optimise_json(study)["tables"]["conflicts"]["check"] == [
        "min-circuit-pressure",
        "max-circuit-pressure",
    ]
    assert not all(check.passed for check in applied(study, project).checks)


def test_every_design_of_a_front_passes_and_none_beats_another():
    study = optimised(objectives=aims(housing_leakage="minimise", pressure_variation="minimise"))
    first, second = study.front_values().T
    assert len(first) >= 5 and (np.diff(first) > 0).all() and (np.diff(second) < 0).all()
    for design, leakage in zip(study.front, first, strict=True):
        result = shaftworks.solve(SEAL.with_inputs(design.changes))
        assert all(check.passed for check in result.checks) and result.values["housing_leakage"] == leakage


def test_without_an_objective_the_smallest_change_is_found():
    assert optimised(objectives=[]).best.changes == {}
    failing = SEAL.with_inputs({"pump_stage2.length": "30 mm"})
    study = optimised([*RANGES, ("pump_stage2.length", "10 mm", "40 mm")], [], failing)
    assert study.best.changes == {"pump_stage2.length": "25 mm"}


def test_it_stays_where_the_method_holds_unless_told_otherwise(monkeypatch):
    narrow = with_ranges("slot-seal", lambda inputs: [RangeFlag("wide", inputs.drain.diameter > 0.01901)])
    monkeypatch.setattr("studying.calculation_for", lambda kind: narrow)
    inside, anywhere = optimised(RANGES[:1]), optimised(RANGES[:1], region="any")
    assert inside.best.changes == {"drain.diameter": "19 mm"} and "limited-by-method" in codes(inside)
    assert anywhere.best.point[0] > 0.02 and {"extrapolated", "warning-gained"} <= codes(anywhere)


def test_an_input_without_effect_is_named_and_left_alone():
    study = optimised([RANGES[0], ("sizing.min_slot_length", "1 mm", "9 mm")])
    assert "no-effect" in codes(study) and study.ineffective[0].path == "sizing.min_slot_length"


@pytest.mark.parametrize(
    ("keys", "field", "words"),
    [
        ({"ranges": [("drain.diameter", "9 mm", "9 mm")]}, "vary.0.to", "are equal"),
        ({"ranges": [("drain.diameter", "-9 mm", "-1 mm")]}, "vary.0.from", "Must be"),
        ({"objectives": aims(leakage="minimise")}, "objectives.0.result", "There is no result"),
        ({"objectives": aims(viscosity="minimise")}, "objectives.0.result", "no effect"),
        ({"objectives": LEAKAGE * 2}, "objectives.1.result", "already"),
        ({"margin": 5}, "margin", "5 %"),
        ({"vary": [{"path": "method", "options": ["network"]}]}, "vary.0.options", "from 2"),
        (
            {"vary": [{"path": "drain.diameter", "from": 0.011, "to": 0.012, "step": 0.01}]},
            "vary.0.to",
            "none of",
        ),
        ({"ranges": RANGES * 6}, "vary", "at most 10"),
    ],
)
def test_a_task_that_makes_no_sense_is_refused_in_words(keys, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        optimised(**keys)
    assert refusal.value.problems[0].field == f"study.{field}"


def test_it_can_be_cancelled():
    progress = Progress(lambda *_: progress.cancel())
    with pytest.raises(Cancelled):
        optimised(progress=progress)


def test_it_is_saved_and_reported(tmp_path):
    vary = [
        {"path": "drain.diameter", "from": "10 mm", "to": "22 mm"},
        {"path": "reactor_source", "options": None},
    ]
    sound = {"type": "optimise", "vary": vary[:1], "objectives": LEAKAGE}
    idle = sound | {"vary": vary, "objectives": aims(viscosity="minimise")}
    shaftworks.save(replace(SEAL, studies=(sound, idle)), tmp_path / "seal.json")
    sections = study_sections(shaftworks.load(tmp_path / "seal.json"), Progress())
    figures, refusal = (section.figures for section in sections)
    assert "The best design found" in [str(each.title) for each in figures if isinstance(each, Table)]
    assert isinstance(refusal[0], Note) and "no effect" in str(refusal[0].text)


def test_a_design_that_is_extrapolated_anyway_gains_no_other_extrapolation(monkeypatch):
    def ranges(inputs):
        return [RangeFlag("always", True), RangeFlag("wide", inputs.drain.diameter > 0.01901)]

    narrow = with_ranges("slot-seal", ranges)
    monkeypatch.setattr("studying.calculation_for", lambda kind: narrow)
    study = optimised(RANGES[:1])
    assert study.best.changes == {"drain.diameter": "19 mm"} and "extrapolated" in codes(study)
