"""Whatever is offered works when it is applied."""

import random
import re

import pytest
from rings import FROM_CYLINDER, ONE_WAY, SWINGING, failed, notice, solved
from support import case, example

import shaftworks
from shaftworks.calculations.geokhod import CALCULATION
from shaftworks.core.figures.figure import Note
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Presenter
from shaftworks.engineering.preferred import CYLINDER_BORES, NORMAL_SIZES, ROD_DIAMETERS

SMALL = {"rod_circle_diameter": "2100 mm", "sectors": 3, "cylinders": 6, "travel_arc": "150 mm"}


@pytest.mark.parametrize("system", ["si", "imperial"])
def test_the_travel_that_is_printed_keeps_the_count(system):
    words = Presenter(system).text(notice(solved(SMALL), "spare-arc").message)
    travel = re.search(r"travel arc of ([\d.]+\s\w+)", words)[1].replace("\xa0", " ")
    assert travel == {"si": "183.2 mm", "imperial": "7.212 in"}[system]
    result = solved(SMALL | {"travel_arc": travel})
    assert result.values["groove_count"] == 18 and not failed(result)


def test_wider_ramps_come_with_the_depth_that_they_need():
    offer = notice(solved(SMALL), "spare-arc").offer
    assert set(offer) == {"groove.ramp_width", "groove.depth", "groove.pin_lift"}
    assert not failed(solved(SMALL | offer))


@pytest.mark.parametrize(
    ("index", "changes", "code"),
    [
        (0, {"groove.pin_lift": "50 mm"}, "jam"),
        (2, {}, "groups-in-step"),
        (0, {"layout.group_offset": "2 deg"}, "groups-in-step"),
        (0, {"travel_arc": "210 mm", "groove_count": 24, "groove.ramp_width": "0.01 mm"}, "spare-arc"),
        (FROM_CYLINDER, {"cylinder.lift": "swing"}, "swing-slant"),
        (FROM_CYLINDER, {"cylinder.lift": "swing", "groove.form": "one-way"}, "swing-slant"),
        (ONE_WAY, {"reverse.stroke": "100 mm"}, "jam"),
    ],
)
def test_each_offer_cures_its_fault(index, changes, code):
    assert not failed(solved(changes | notice(solved(changes, index), code).offer, index))


def test_advice_on_the_residual_arc_cures_it_and_breaks_nothing():
    generator, followed = random.Random(3), 0
    for _ in range(40):
        index = generator.choice([0, FROM_CYLINDER, ONE_WAY])
        path = "cylinder.stroke" if index else "travel_arc"
        changes = {path: generator.uniform(0.08, 0.3), "groove.ramp_width": generator.uniform(0.001, 0.02)}
        before = solved(changes, index)
        if not (warning := notice(before, "spare-arc")):
            continue
        travel = re.search(r"take a .* of ([\d.]+)", str(warning.message))
        for offer in filter(None, (warning.offer, travel and {path: f"{travel[1]} mm"})):
            followed += 1
            assert failed(solved(changes | offer, index)) <= failed(before) - {"spare-arc", "rods-meet"}
    assert followed > 25


def sizing_of(project):
    page = next(page for page in CALCULATION.pages if page.name == "sizing")
    return page.build(CALCULATION.validate(project.inputs), shaftworks.solve(project), Progress())[0]


def test_every_offered_size_is_standard_and_passes():
    generator, offered = random.Random(5), 0
    projects = [case("geokhod-3074"), *(example("geokhod", index) for index in (0, 1, SWINGING, ONE_WAY))]
    for _ in range(25):
        changes = {
            "cylinder.required_torque": 10 ** generator.uniform(4, 6.2),
            "cylinder.pressure": generator.choice([10e6, 16e6, 32e6]),
            "strength.ring_material": generator.choice([None, "S355"]),
            "strength.holding_force": generator.choice([None, 6e5]),
        }
        project = generator.choice(projects).with_inputs(changes)
        for offer in getattr(sizing_of(project), "offers", ()):
            result, offered = shaftworks.solve(project.with_inputs(offer)), offered + 1
            assert all(check.passed and not check.is_marginal for check in result.checks)
            ring = result.state.ring
            assert round(ring.hydraulics.bore, 9) in CYLINDER_BORES
            assert round(ring.hydraulics.rod_diameter, 9) in ROD_DIAMETERS
            assert round(ring.groove.pin_diameter, 9) in NORMAL_SIZES
    assert offered > 40


def test_an_applied_size_is_marked_as_the_present_one():
    project = example("geokhod", FROM_CYLINDER)
    table = sizing_of(project)
    assert table.current is None and sizing_of(project.with_inputs(table.offers[1])).current == 1


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"cylinder.required_torque": None}, "Enter the required"),
        ({"cylinder.required_torque": 1e9}, "No standard cylinder"),
        ({"strength.holding_force": "5 kN"}, "Pins stay in their seats"),
    ],
)
def test_sizing_says_why_it_offers_nothing(changes, words):
    note = sizing_of(example("geokhod", FROM_CYLINDER).with_inputs(changes))
    assert isinstance(note, Note) and words in str(note.text)
