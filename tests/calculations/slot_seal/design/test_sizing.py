"""Sizing against its own promises, and against trying every design."""

import itertools

import numpy as np
import pytest
from support import example

import shaftworks
from shaftworks.calculations.slot_seal import CALCULATION
from shaftworks.calculations.slot_seal.design.manufacturable import (
    FIRST_STAGE,
    SECOND_STAGE,
    FitWorkshop,
    Workshop,
    stated_bounds,
)
from shaftworks.calculations.slot_seal.design.search import Search
from shaftworks.calculations.slot_seal.design.sizing import size_seal
from shaftworks.calculations.slot_seal.pages.sizing import sizing_page
from shaftworks.core.figures.figure import Note, Table
from shaftworks.core.inputs.entries import value_at
from shaftworks.core.progress import Cancelled, Progress


def project_with(index=0, changes=None, **requirements):
    limits = {f"requirements.{name}": limit for name, limit in requirements.items()}
    return example("slot-seal", index).with_inputs(limits | (changes or {}))


def sized(project):
    return size_seal(CALCULATION.validate(project.inputs), Progress())


def page(project):
    return sizing_page(CALCULATION.validate(project.inputs), shaftworks.solve(project), Progress())


def failed(project):
    return [check.code for check in shaftworks.solve(project).checks if not check.passed]


@pytest.mark.parametrize(
    "project",
    [
        project_with(),
        project_with(2),
        project_with(3),
        project_with(changes={"method": "published"}, max_leakage="40 L/min"),
        project_with(
            changes={"drain.count": 3, "drain.back_pressure": "20 kPa", "pump_stage2.eccentricity": 0.7}
        ),
        project_with(max_pressure_variation="0.005 MPa", max_leakage=None),
    ],
)
def test_every_offer_passes_when_applied_and_is_then_marked_as_current(project):
    table = page(project)[0]
    offers = [offer for offer in table.offers if offer]
    assert len(offers) >= 2
    leakages = []
    for offer in offers:
        applied = project.with_inputs(offer)
        assert not failed(applied)
        leakages.append(shaftworks.solve(applied).values["max_housing_leakage"])
    assert leakages[0] == pytest.approx(min(leakages))
    after = page(project.with_inputs(offers[0]))[0]
    assert after.offers[after.current] == offers[0]


def test_sizes_are_multiples_of_the_steps():
    steps = {"clearance": 5e-5, "length": 2.5e-3, "diameter": 4e-3}
    names = {"clearance": "clearance_step", "length": "length_step", "diameter": "drain_step"}
    project = project_with(
        changes={f"sizing.{names[k]}": v for k, v in steps.items()}, min_clearance="0.12 mm"
    )
    candidates = sized(project).candidates
    assert candidates
    for candidate, path in itertools.product(candidates, FIRST_STAGE + SECOND_STAGE):
        multiple = value_at(candidate.seal, path) / steps[path.split(".")[1]]
        assert multiple == pytest.approx(round(multiple))


@pytest.mark.parametrize(
    ("minimum", "maximum", "variation"), [(0.14e6, 0.2e6, 30e3), (1.2e6, 1.3e6, 60e3), (0.3e6, 0.32e6, 6e3)]
)
def test_no_design_on_the_grid_leaks_less(minimum, maximum, variation):
    steps = {"clearance_step": 15e-5, "length_step": 0.01, "drain_step": 2e-3, "max_drain_diameter": 0.02}
    project = project_with(
        changes={f"sizing.{name}": size for name, size in steps.items()},
        min_circuit_pressure=minimum,
        max_circuit_pressure=maximum,
        max_pressure_variation=variation,
        max_leakage=None,
    )
    gaps, few_gaps, lengths = 15e-5 * np.arange(1, 13), [15e-5, 30e-5], [0.01, 0.02]
    axes = (gaps, lengths, gaps, lengths, few_gaps, lengths, few_gaps, lengths, 2e-3 * np.arange(1, 11))
    grid = dict(zip(FIRST_STAGE + SECOND_STAGE, map(np.ravel, np.meshgrid(*axes)), strict=True))
    batch = CALCULATION.solver.solve_many(CALCULATION.validate(project.inputs), grid)
    best = batch.values["max_housing_leakage"][np.all(list(batch.passed.values()), axis=0)].min()
    assert sized(project).candidates[0].result.values["max_housing_leakage"] <= best * (1 + 1e-9)


@pytest.mark.parametrize(
    ("requirements", "conflicts"),
    [
        ({"max_leakage": "1 L/min"}, [["max_leakage"]]),
        ({"min_circuit_pressure": "0.3 MPa"}, [["min_circuit_pressure", "max_circuit_pressure"]]),
        (
            {"min_circuit_pressure": "2 MPa", "max_circuit_pressure": None, "max_pressure_variation": None},
            [["min_circuit_pressure", "max_leakage"]],
        ),
    ],
)
def test_conflicts_name_only_the_requirements_at_fault(requirements, conflicts):
    project = project_with(**requirements)
    outcome = sized(project)
    assert not outcome.candidates
    assert [[r.name for r in conflict] for conflict in outcome.conflicts] == conflicts
    assert outcome.near_misses
    for requirement, candidate in outcome.near_misses.items():
        assert failed(project.with_inputs(candidate.changes)) == [requirement.code]
    assert isinstance(page(project)[0], Note)


def test_a_named_remedy_works():
    remedies = [str(remedy) for remedy in sized(project_with(max_leakage="0.5 L/min")).remedies]
    assert "a minimum clearance of 0.075\N{NO-BREAK SPACE}mm" in remedies
    assert not any("slot length" in remedy for remedy in remedies)
    assert sized(project_with(max_leakage="0.5 L/min", min_clearance="0.075 mm")).candidates
    assert not sized(project_with(max_leakage="0.5 L/min", max_slot_length="50 mm")).candidates


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"requirements.min_clearance": None}, "minimum radial clearance"),
        ({"sizing.min_slot_length": "30 mm"}, "No multiple"),
        ({"method": "published", "pump_speed": "20000 rpm"}, "has no answer"),
    ],
)
def test_when_there_is_nothing_to_search_the_page_says_why(changes, words):
    figures = page(project_with(changes=changes))
    assert words in str(figures[0].text)
    assert not any(isinstance(figure, Table) for figure in figures)


def test_sizing_can_be_cancelled():
    progress = Progress()
    progress.cancel()
    with pytest.raises(Cancelled):
        size_seal(CALCULATION.validate(project_with().inputs), progress)


@pytest.mark.parametrize("seed", range(5))
def test_requirements_drawn_closely_round_a_random_design_are_met(seed):
    generator = np.random.default_rng(seed)
    sizes = {"drain.diameter": generator.integers(12, 44) * 5e-4}
    for path in FIRST_STAGE + SECOND_STAGE[:-1]:
        is_length = path.endswith("length")
        sizes[path] = generator.integers(2, 25) * 1e-3 if is_length else generator.integers(15, 50) * 1e-5
    values = shaftworks.solve(project_with(2, sizes)).values
    project = project_with(
        2,
        min_circuit_pressure=0.99 * values["min_circuit_pressure"],
        max_circuit_pressure=1.01 * values["max_circuit_pressure"],
        max_cold_pressure=1.01 * values["max_cold_pressure"],
        max_pressure_variation=1.01 * values["pressure_variation"],
        max_leakage=1.01 * values["max_housing_leakage"],
    )
    assert not failed(project.with_inputs(sized(project).candidates[0].changes))


def test_the_checks_of_the_search_are_those_of_the_solver_in_turbulent_slots():
    changes = {"pump_speed": "6000 rpm", "reactor_table_speed": "6000 rpm", "sizing.max_drain_diameter": 0.01}
    project = project_with(2, changes | {"fluid.temperature": "150 degC"}, max_leakage="60 L/min")
    seal = CALCULATION.validate(project.inputs)
    search = Search(seal, Workshop(seal, stated_bounds(seal)), Progress())
    seconds, firsts = np.random.default_rng(1).integers(0, search.failures.shape, (30_000, 2)).T
    sizes = {path: column[firsts] for path, column in search.firsts.items()}
    sizes |= {path: column[seconds] for path, column in search.seconds.items()}
    passed = CALCULATION.solver.solve_many(seal, sizes).passed
    for bit, requirement in enumerate(search.requirements):
        np.testing.assert_array_equal(search.failures[seconds, firsts] >> bit & 1, ~passed[requirement.code])
        assert 0 < passed[requirement.code].mean() < 1


def test_fits_are_offered_for_a_seal_entered_by_clearances_and_the_other_way_round():
    loose = {"max_circuit_pressure": "1 MPa", "max_pressure_variation": "0.1 MPa", "min_clearance": "0.1 mm"}
    for project, has_fits in ((project_with(**loose), True), (project_with(3), False)):
        offer = page(project)[2].offers[0]
        applied = project.with_inputs(offer)
        assert CALCULATION.validate(applied.inputs).has_fits == has_fits
        assert not failed(applied)


def test_the_search_over_fits_judges_as_the_solver_does():
    project = project_with(3, {"relief_pressure": None}, max_cold_pressure="4 MPa")
    seal = CALCULATION.validate(project.inputs)
    search = Search(seal, FitWorkshop(seal, stated_bounds(seal)), Progress())
    generator, seen = np.random.default_rng(1), set()
    for second, first in generator.integers(0, search.failures.shape, (40, 2)):
        sizes = {
            path: size if not path.endswith("fit") else str(size)
            for path, size in search.sizes(second, first).items()
        }
        bits = search.failures[second, first]
        expected = [each.code for bit, each in enumerate(search.requirements) if bits >> bit & 1]
        assert failed(project.with_inputs(sizes)) == expected
        seen.add(bits)
    assert len(seen) > 3


@pytest.mark.parametrize("workshop", [Workshop, FitWorkshop])
def test_nothing_is_offered_that_rubs_or_overheats(workshop):
    changes = {"pump_speed": "2100 rpm", "reactor_table_speed": "2100 rpm", "pump_stage2.runout": "0.1 mm"}
    project = project_with(3, changes, min_clearance="0.01 mm", max_oil_temperature=None)
    candidates = size_seal(CALCULATION.validate(project.inputs), Progress(), workshop).candidates
    rises = [candidate.result.values["max_temperature_rise"] for candidate in candidates]
    assert 5 < max(rises) <= 15
    assert all(candidate.result.values["pump_stage2_running_gap"] > 0 for candidate in candidates)


def test_offers_pass_with_thinning_oil_and_an_open_relief_valve():
    changes = {"thermal.coupled": True, "relief_pressure": "0.5 MPa", "sizing.length_step": "12 mm"}
    project = project_with(3, changes | {"reactor_source": "value", "sizing.drain_step": "6 mm"})
    candidates = size_seal(CALCULATION.validate(project.inputs), Progress(), FitWorkshop).candidates
    assert candidates and not any(failed(project.with_inputs(each.changes)) for each in candidates)
