"""Every size that is offered is standard, and has passed the checks."""

import random
from dataclasses import replace

import pytest
from rings import FROM_CYLINDER, ONE_WAY, SWINGING
from support import case, example

import shaftworks
from shaftworks.calculations.geokhod import CALCULATION
from shaftworks.calculations.geokhod.design.sizing import SIZING
from shaftworks.calculations.geokhod.solver import SOLVER
from shaftworks.core.figures.figure import Note
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Check
from shaftworks.core.text.wording import Text
from shaftworks.engineering.preferred import CYLINDER_BORES, NORMAL_SIZES, ROD_DIAMETERS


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
        for offer in filter(None, getattr(sizing_of(project), "offers", ())):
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
    assert table.offers[table.current] is None
    after = sizing_of(project.with_inputs(table.offers[1]))
    assert after.offers[after.current]["cylinder.bore"] == table.offers[1]["cylinder.bore"]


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


def shortlist_with_pin_of_at_least(size):
    """From a solver with one more check, of which the engine knows nothing."""

    def evaluate(inputs, progress):
        found = SOLVER.evaluate(inputs, progress)
        check = Check("stout", Text("Pin is stout"), found.state.ring.groove.pin_diameter, "≥", size)
        return replace(found, checks=[*found.checks, check])

    solver, inputs = (
        replace(SOLVER, evaluate=evaluate),
        CALCULATION.validate(example("geokhod", FROM_CYLINDER).inputs),
    )
    return replace(SIZING, solver=solver).shortlists(inputs, solver.solve(inputs, Progress()), Progress())[0]


def test_a_check_that_the_engine_does_not_know_is_respected():
    def pins(size):
        return [
            offer.result.state.ring.groove.pin_diameter
            for offer in shortlist_with_pin_of_at_least(size).offers
        ]

    free = pins(0)
    bound = pins(free[0] + 0.001)
    assert len(bound) == len(free) and bound[0] > free[0] and bound[1:] == free[1:]


def test_a_check_that_the_engine_does_not_know_is_named_when_nothing_passes():
    shortlist = shortlist_with_pin_of_at_least(1.0)
    assert not shortlist.offers and "Pin is stout" in str(shortlist.reasons[0])
