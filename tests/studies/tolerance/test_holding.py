"""A part that is made does not follow the scatter, and an input that does nothing is named."""

import pytest
from studying import run
from support import example

import shaftworks
from shaftworks.calculations import calculation_for
from shaftworks.core.project import Project
from shaftworks.studies.seek.json_form import seek_json
from shaftworks.studies.sweep.json_form import sweep_json
from shaftworks.studies.tolerance.fits import changes_from_fits
from shaftworks.studies.tolerance.json_form import tolerance_json

CRAWLER = example("transmission").with_inputs({"match": "diameter", "requirements.engine_speed": "1570 rpm"})
RING = Project(
    "geokhod", {"rod_circle_diameter": "3074 mm", "sectors": 4, "cylinders": 8, "travel_arc": "200 mm"}
)
DENSITY, TRAVEL = ("converter.oil_density", 840, 900), ("travel_arc", "196 mm", "204 mm")


def codes(outcome):
    return {notice["code"] for notice in outcome["notices"]}


@pytest.mark.parametrize(
    ("project", "limits", "share", "held"),
    [(CRAWLER, DENSITY, 0.55, "converter.diameter"), (RING, TRAVEL, 0.65, "groove_count")],
)
def test_what_the_program_chose_is_held_and_listed(project, limits, share, held):
    still = tolerance_json(run(project, "tolerance", [limits], samples=2000))
    assert still["values"]["pass_share"] == pytest.approx(share, abs=0.04)
    assert held in still["tables"]["held"]["path"] and "held" in codes(still)
    afresh = tolerance_json(run(project, "tolerance", [limits], samples=200, mode="redesign"))
    assert afresh["values"]["pass_share"] == 1 and "redesigned" in codes(afresh)


def test_a_sweep_redesigns_or_holds_and_says_which():
    afresh, still = (sweep_json(run(RING, "sweep", [(*TRAVEL, 3)], mode=mode)) for mode in (None, "hold"))
    assert len(set(afresh["tables"]["sweep"]["groove_count"])) == 2 and "redesigned" in codes(afresh)
    assert still["tables"]["sweep"]["groove_count"] == [24] * 3 and "held" in codes(still)


def test_a_goal_seek_that_holds_the_design_offers_the_same_part():
    target = 0.995 * shaftworks.solve(CRAWLER).values["lowest_engine_speed"]
    seek = run(CRAWLER, "seek", [DENSITY], result="lowest_engine_speed", target=target, mode="hold")
    offer = seek.plan.design.offer(seek.first_pass.inputs[0] * 0 + seek.solutions[0].value)
    assert shaftworks.solve(CRAWLER.with_inputs(offer)).values["lowest_engine_speed"] == pytest.approx(target)
    assert "held" in codes(seek_json(seek))


@pytest.mark.parametrize(
    "ignored", [("packing_density", "200 1/mm", "260 1/mm"), ("drawing.roughness", 2e-7, 8e-7)]
)
def test_an_input_that_the_method_ignores_is_named(ignored):
    seal = example("brush-seal").with_inputs({"method": "reference", "reference_seal": "B2A"})
    working = ("pressure_ratio", 3, 5)
    for outcome in (
        tolerance_json(run(seal, "tolerance", [ignored, working], samples=50)),
        sweep_json(run(seal, "sweep", [(*ignored, 3)])),
    ):
        assert [n["field"] for n in outcome["notices"] if n["code"] == "no-effect"] == [ignored[0]]


def test_the_limits_of_the_fits_reach_the_worst_case_of_the_rating():
    seal = example("slot-seal", 3)
    result = shaftworks.solve(seal)
    filled = changes_from_fits(calculation_for(seal.kind), seal.inputs, result, {})
    study = run(seal, "tolerance", samples=200, **filled)
    worst = study.worst.extremes["max_housing_leakage", 1].value
    assert len(filled["vary"]) == 4 and worst == pytest.approx(result.values["worst_max_housing_leakage"])
    looser = seal.with_inputs({"pump_stage2.fit": "H11/b11"})
    assert "fit-differs" in codes(tolerance_json(run(looser, "tolerance", samples=20, **filled)))
