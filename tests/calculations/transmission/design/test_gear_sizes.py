"""The engine proposes sizes, and the solver's own checks decide."""

import json
from dataclasses import replace

import pytest
from support import example

import shaftworks
from shaftworks.calculations.transmission import CALCULATION
from shaftworks.calculations.transmission.design.gear_sizes import SIZING
from shaftworks.calculations.transmission.solver import SOLVER
from shaftworks.cli import main
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Check
from shaftworks.core.text.wording import Text


def shortlist(project, solver=SOLVER):
    inputs = CALCULATION.validate(project.inputs)
    (found,) = replace(SIZING, solver=solver).shortlists(inputs, solver.solve(inputs, Progress()), Progress())
    return found


def sizes(project):
    table = shaftworks.solve(project).tables["gear_sizes"]
    return [
        (round(1e3 * m, 2), round(1e3 * b, 2))
        for m, b in zip(table["module"], table["face_width"], strict=True)
    ]


def solver_with_minimum_width(limit):
    def evaluate(inputs, progress):
        found = SOLVER.evaluate(inputs, progress)
        check = Check("hub", Text("Room for the hub"), inputs.gears.face_width, "≥", limit)
        return replace(found, checks=[*found.checks, check])

    return replace(SOLVER, evaluate=evaluate)


def test_a_check_that_the_engine_has_never_heard_of_is_respected(rated_project):
    offers = shortlist(rated_project(), solver_with_minimum_width(0.04)).offers
    assert [offer.changes["gears.face_width"] for offer in offers] == ["40 mm"] * 3
    assert not any(offer.failed_codes for offer in offers)


def test_a_check_that_no_size_meets_is_named(rated_project):
    found = shortlist(rated_project(), solver_with_minimum_width(2.0))
    assert not found.offers and "Room for the hub" in str(found.reasons[0])


def test_a_failing_check_that_no_size_moves_leaves_the_list_as_it_is(rated_project):
    hot = rated_project(requirements__cooler_capacity="1 kW", requirements__satellite_speed="100 rpm")
    assert sizes(hot) == sizes(rated_project()) == [(3, 28), (3, 30), (4, 16), (4, 17), (5, 15)]
    failed = {"cooling", "satellite_speed", "running_satellite_speed"}
    assert [offer.failed_codes for offer in shortlist(hot).offers] == [failed] * 5


def test_teeth_that_cut_into_each_other_have_no_size(rated_project):
    project = rated_project(gears__sun_teeth=24, gears__ring_teeth=48, gears__module=None)
    assert not sizes(project) and "clear the ring gear" in str(shortlist(project).reasons[0])
    assert "no-gear-size" in {notice.code for notice in shaftworks.solve(project).notices}


def test_no_size_is_offered_that_meshes_too_fast(rated_project):
    project = rated_project(gears__sun_teeth=90, gears__ring_teeth=180, gears__load_factor=10, duty=None)
    offers = shortlist(project.with_inputs({"gears.allowed_contact_stress": "700 MPa"})).offers
    assert 0 < len({offer.changes["gears.module"] for offer in offers}) < 3
    assert max(offer.result.values["pitch_line_speed"] for offer in offers) <= 30


def test_a_long_duty_cycle_gives_the_sizes_of_its_summary(rated_project):
    duty = rated_project().inputs["duty"]
    assert sizes(rated_project(duty=duty | {"rows": 20 * duty["rows"]})) == sizes(rated_project())


def test_the_size_command_lists_offers_that_pass(rated_project, tmp_path, capsys):
    project = rated_project(gears__module=None)
    shaftworks.save(project, tmp_path / "p.json")
    assert not main(["size", str(tmp_path / "p.json"), "--json"])
    offers = json.loads(capsys.readouterr().out)["offers"]
    assert len(offers) == 5
    assert not any(shaftworks.solve(project.with_inputs(offer["changes"])).failed_codes for offer in offers)


@pytest.mark.parametrize(("index", "field"), [(0, "gears.sun_teeth"), (2, "scheme")])
def test_sizing_names_what_it_lacks(index, field):
    with pytest.raises(shaftworks.InputError) as refusal:
        shortlist(example("transmission", index))
    assert refusal.value.problems[0].field == field
