"""Sweeps and their charts."""

from studying import RANGES, run, with_ranges
from support import case, example

from shaftworks.core.results.result import RangeFlag
from shaftworks.studies.kinds import STUDY_KINDS
from shaftworks.studies.presentation.point_tables import every_point
from shaftworks.studies.sweep.json_form import sweep_json


def test_a_point_without_a_solution_is_marked_with_its_reason():
    sweep = run(case("brush-ivchenko1", reference_seal="B4"), "sweep", [("pressure_ratio", 0.5, 2.5, 3)])
    assert sweep.points.solved.tolist() == [False, False, True]
    assert "at least" in str(sweep.points.reasons[0].message)
    assert "porous-2d" in str(sweep.points.reasons[1].message)
    chart = STUDY_KINDS["sweep"].figures(sweep, None)[0]
    assert [list(series.x) for series in chart.series if series.style == "gaps"] == [[0.5, 1.5]]


def test_a_map_marks_where_all_checks_pass():
    sweep = run(example("slot-seal"), "sweep", [(*RANGES["slot-seal"][0], 7), (*RANGES["slot-seal"][1], 5)])
    allowed = STUDY_KINDS["sweep"].figures(sweep, None)[0].map.allowed
    assert allowed.shape == (5, 7) and 0 < allowed.sum() == sweep.passed.sum() < 35


def test_a_whole_number_is_swept_once_for_each_value():
    assert run(example("geokhod"), "sweep", [("sectors", 2, 5, 50)]).axes[0].tolist() == [2, 3, 4, 5]


def test_the_table_and_the_json_say_which_points_fail_and_which_are_extrapolated(monkeypatch):
    flagged = with_ranges("slot-seal", lambda inputs: [RangeFlag("short", inputs.pump_stage2.length < 0.021)])
    monkeypatch.setattr("studying.calculation_for", lambda kind: flagged)
    sweep = run(example("slot-seal"), "sweep", [("pump_stage2.length", "20 mm", "28 mm", 3)])
    outside, passing, failing = map(str, every_point(sweep.evaluator, sweep.points)[-1].cells)
    assert (outside, passing) == ("All checks pass; a method is outside its range", "All checks pass")
    assert failing == f"Fails: {sweep.evaluator.check_label('max-slot-length')}"
    tables = sweep_json(sweep)["tables"]
    assert tables["checks"]["max-slot-length"] == tables["points"]["passed"] == [True, True, False]
    assert tables["points"]["extrapolated"] == [True, False, False]
