"""Every offered fix passes when it is applied, breaks nothing, and changes only design sizes."""

import random

import pytest
from studying import with_ranges
from support import example

import shaftworks
from shaftworks.calculations import KINDS, calculation_for
from shaftworks.core.errors import InputError
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import RangeFlag
from shaftworks.studies.evaluation.baseline import BaselineDesign
from shaftworks.studies.fix.search import FixSearch
from shaftworks.studies.optimise.design_variable import value_in_design
from shaftworks.studies.optimise.ready import design_entries
from shaftworks.studies.presentation.changes import changes_table, describe_offer, explain_offer


def baseline_of(project):
    return BaselineDesign.solve(calculation_for(project.kind), project)


def fixes(project, code, calculation=None):
    search = FixSearch(BaselineDesign.solve(calculation or calculation_for(project.kind), project), code)
    while search.step(Progress()):
        pass
    return search.fixes


def failing_projects(kind, generator):
    while True:
        project = example(kind, -generator.randrange(2))
        baseline = baseline_of(project)
        present = {entry.path: value_in_design(baseline, entry) for entry in design_entries(baseline)}
        sizes = [path for path, value in present.items() if isinstance(value, float)]
        changed = generator.sample(sizes, min(len(sizes), generator.choice([1, 2])))
        project = project.with_inputs({path: present[path] * generator.uniform(0.5, 1.8) for path in changed})
        try:
            failed = [check.code for check in shaftworks.solve(project).checks if not check.passed]
        except InputError:
            continue
        if failed:
            yield project, generator.choice(failed)


@pytest.mark.parametrize("kind", KINDS)
def test_every_offered_fix_passes_when_applied(kind):
    offered = 0
    for _, (project, code) in zip(range(2), failing_projects(kind, random.Random(1)), strict=False):
        baseline = baseline_of(project)
        passed = {check.code for check in baseline.nominal.checks if check.passed}
        for fix in fixes(project, code):
            after, offered = shaftworks.solve(project.with_inputs(fix.changes)), offered + 1
            assert {check.code for check in after.checks if check.passed} >= {code, *passed}
            assert 1 <= len(fix.changes) <= 2
            assert set(fix.changes) <= {entry.path for entry in design_entries(baseline)}
            assert explain_offer(baseline, fix) and "→" in str(fix.title)
    assert offered


def test_the_change_is_the_smallest_that_is_round():
    found = fixes(example("slot-seal").with_inputs({"pump_stage2.length": "31 mm"}), "max-slot-length")
    assert [fix.changes for fix in found] == [{"pump_stage2.length": "25 mm"}]


def test_two_sizes_change_together_where_neither_helps_alone():
    project = example("slot-seal").with_inputs(
        {"pump_stage2.length": "31 mm", "turbine_stage2.length": "31 mm"}
    )
    (fix,) = fixes(project, "max-slot-length")
    assert fix.changes == {"pump_stage2.length": "25 mm", "turbine_stage2.length": "25 mm"}


def test_requirements_that_contradict_each_other_have_no_fix():
    project = example("slot-seal").with_inputs({"requirements.min_circuit_pressure": "0.21 MPa"})
    assert not fixes(project, "min-circuit-pressure")


@pytest.mark.parametrize(
    ("has_old", "has_new", "is_offered"), [(False, True, False), (True, True, False), (True, False, True)]
)
def test_a_fix_leaves_no_range_that_the_design_keeps_to(has_old, has_new, is_offered):
    """The only cure is a slot of 25 mm or less. A range that the design has left already does not bar it."""

    def ranges(inputs):
        return [RangeFlag("old", has_old), RangeFlag("short", has_new & (inputs.pump_stage2.length < 0.028))]

    project = example("slot-seal").with_inputs({"pump_stage2.length": "31 mm"})
    assert bool(fixes(project, "max-slot-length", with_ranges("slot-seal", ranges))) == is_offered


def test_what_changes_is_told_from_the_present_design_to_the_proposed_one():
    project = example("slot-seal").with_inputs({"pump_stage2.length": "31 mm"})
    (fix,) = fixes(project, "max-slot-length")
    _, before, after, change = (c.cells[0] for c in changes_table(baseline_of(project), fix, "").columns)
    assert (before.value, after.value, change) == pytest.approx((0.031, 0.025, -6 / 31))


def test_fixes_with_drawbacks_come_last_and_say_them_on_their_rows():
    limits = {"min_circuit_pressure": "0.18 MPa", "max_circuit_pressure": None, "max_leakage": None}
    project = example("slot-seal").with_inputs(
        {f"requirements.{name}": each for name, each in limits.items()}
    )
    found = fixes(project, "min-circuit-pressure")
    has_drawbacks = [bool(each.drawbacks) for each in found]
    assert has_drawbacks == sorted(has_drawbacks) and set(has_drawbacks) == {False, True}
    assert ["Drawbacks" in str(describe_offer(each)) for each in found] == has_drawbacks


def test_a_fit_that_is_set_aside_for_a_varied_clearance_is_a_drawback():
    project, path = example("slot-seal", 3), "pump_stage2.clearance"
    baseline = BaselineDesign.of(calculation_for(project.kind), project, [path])
    offer = baseline.try_offer(baseline.offer({path: baseline.set_aside[path]}), Progress())
    (dropped,) = (each for each in offer.drawbacks if each.kind == "input")
    assert dropped.name == "pump_stage2.fit" and str(dropped.message) in str(
        explain_offer(baseline, offer)[0].text
    )
