"""The cases and accepted warnings, on a pipe whose wall the program may choose."""

from dataclasses import replace
from typing import Annotated

import numpy as np
import pytest

from shaftworks.core.calculation import Calculation
from shaftworks.core.cases.acceptance import accept_warning, record_extents
from shaftworks.core.cases.grid import margin_rows
from shaftworks.core.errors import InputError
from shaftworks.core.inputs.fields import Choice, Inputs, Quantity, When
from shaftworks.core.inputs.rules import Rule
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.results.evaluation import Evaluation
from shaftworks.core.results.result import Check, Notice, RangeFlag, Unchecked, verdict_of
from shaftworks.core.solver import Solver
from shaftworks.core.text.wording import Text

LOADS = {"steady": Text("Steady"), "pulsing": Text("Pulsing")}


class Pipe(Inputs):
    bore: Annotated[float, Quantity(Text("Bore"), role="design")] = 10.0
    wall: Annotated[float | None, Quantity(Text("Wall"), role="design")] = None
    pressure: Annotated[float, Quantity(Text("Pressure"), role="operating", above=0)] = 4.0
    load: Annotated[str, Choice(Text("Load"), LOADS, role="operating")] = "steady"
    pulse: Annotated[float, Quantity(Text("Pulse"), role="operating", when=When("load", ("pulsing",)))] = 0.0
    max_stress: Annotated[float, Quantity(Text("Stress"), role="requirement")] = 20.0
    max_force: Annotated[float | None, Quantity(Text("Force"), role="requirement")] = None


def evaluate(pipe, progress):
    wall = pipe.pressure * pipe.bore / 20 if pipe.wall is None else pipe.wall
    stress = (pipe.pressure + pipe.pulse) * pipe.bore / (2 * wall)
    checks = [Check("stress", Text("Stress"), stress, "≤", pipe.max_stress)]
    if pipe.max_force is not None:
        checks.append(Check("force", Text("Force"), pipe.pressure * pipe.bore**2, "≤", pipe.max_force))
    burst = Rule(stress > 100, "pressure", Text("It bursts."))
    ranges = [RangeFlag("high", pipe.pressure > 6)]
    return Evaluation({"stress": stress, "wall": wall}, checks, None, ranges=ranges, refusals=[burst])


def notices(pipe, result):
    if result.ranges_left:
        yield Notice(
            "high", "warning", Text("High: {pressure}.", pressure=pipe.pressure), extent=pipe.pressure
        )


SOLVER = Solver(
    "pipe",
    evaluate,
    chosen=lambda pipe, found: {"wall": found.values["wall"]} if pipe.wall is None else {},
    notices=notices,
    unchecked=lambda pipe, result: [Unchecked("force", Text("Force."))] * (pipe.max_force is None),
)
PIPE = Calculation(Text("Pipe"), Text("Pipe"), Pipe, SOLVER, [], None, None, [], "")


def pipe(inputs=None, **cases):
    return Project("pipe", inputs or {}, cases=tuple({"name": n, "set": s} for n, s in cases.items()))


def solve(project):
    return PIPE.result_of(project, PIPE.validate(project.inputs), Progress())


def test_what_the_program_chose_is_held_and_the_worst_case_governs():
    result = solve(pipe(Low={"pressure": 2}, High={"pressure": 6}, Same={}))
    assert [each.result.values for each in result.cases] == [{"stress": s, "wall": 2} for s in (5, 15, 10)]
    assert result.values["stress"] == 10
    assert [(c.value, c.case) for c in result.checks] == [(15, "High")]
    (row,) = margin_rows(result)
    assert (row.cells, row.governing) == ([0.5, 0.75, 0.25, 0.5], 2)
    assert solve(pipe(Same={})).checks[0].case is None


def test_the_verdict_and_the_worst_warning_name_their_case():
    result = solve(pipe(Warm={"pressure": 7}, Surge={"pressure": 9}, Hot={"pressure": 8}))
    assert str(verdict_of(result).statement) == "Checks failed: 1 of 1 (Surge)"
    assert [(str(n.message), n.extrapolates) for n in result.notices] == [("Case “Surge”: High: 9.", True)]
    assert [flag.code for flag in result.ranges_left] == ["high"]


def test_other_points_are_unchecked_only_without_cases():
    assert [item.code for item in solve(pipe()).unchecked] == ["force", "other-operating-points"]
    result = solve(pipe(Test={"max_force": 300}))
    assert not result.unchecked and result.failed_codes == {"force"}


@pytest.mark.parametrize(
    ("value", "reason"), [(50, "Pressure: It bursts"), (-1, "Pressure: Must be"), ("much", "not a number")]
)
def test_a_case_without_a_solution_fails_the_verdict_and_the_others_still_show(value, reason):
    result = solve(pipe(Bad={"pressure": value}, Good={"pressure": 2}))
    assert result.verdict == "failed" and reason in str(result.notices[0].message)
    bad, good = result.to_json()["cases"]
    assert (bad["solved"], bad["values"], good["values"]["stress"]) == (False, {}, 5)
    assert reason in bad["notices"][0]["message"]


def test_a_choice_in_a_case_uncovers_a_hidden_value_and_an_unused_value_is_said():
    result = solve(pipe({"pulse": 2}, Pulsing={"load": "pulsing"}, Idle={"pulse": 3}))
    assert [each.result.values["stress"] for each in result.cases] == [15, 10]
    assert [(n.code, n.case) for n in result.notices] == [("no-effect", "Idle")]


@pytest.mark.parametrize(
    ("cases", "message"),
    [
        ([{"name": "A", "set": {"bore": 5}}], "cases.0.set.bore: .* cannot change the design"),
        ([{"name": "A", "set": {"presure": 5}}], "cases.0.set.presure: .* nearest known key is “pressure”"),
        ([{"name": "Stall"}, {"name": " stall"}], "cases.1.name: Two cases"),
        ([{"set": {}}], "cases.0.name: Case 1 needs a name"),
        ([{"name": "A", "duration": "-1 h"}], "cases.0.duration"),
        ([{"name": str(n)} for n in range(201)], "cases: .* at most 200"),
    ],
)
def test_a_faulty_list_is_refused(cases, message):
    with pytest.raises(InputError, match=message):
        solve(Project("pipe", cases=tuple(cases)))


@pytest.mark.parametrize("path", ["bore", "pressure", "max_stress"])
def test_a_batch_agrees_with_single_solves_in_every_case(path):
    project = pipe(
        {"pulse": 1},
        Low={"pressure": 2, "max_stress": 9},
        Surge={"pressure": 12},
        Test={"max_force": 300},
        Pulsing={"load": "pulsing"},
    )
    inputs, column = PIPE.validate(project.inputs), np.linspace(1, 19, 10)
    batch = SOLVER.solve_many(inputs, {path: column}, job=PIPE.job_of(project, inputs))
    for row, value in enumerate(column):
        single = solve(project.with_inputs({path: value}))
        assert batch.solved[row] == all(each.result for each in single.cases)
        if batch.solved[row]:
            margins = {code: each[row] for code, each in batch.margins.items()}
            assert margins == pytest.approx({check.code: check.scaled_margin for check in single.checks})
            assert {code for code, each in batch.passed.items() if not each[row]} == single.failed_codes
            assert batch.extrapolated[row]
    assert batch.solved.sum() >= 9


def test_an_accepted_warning_leaves_the_verdict_green_until_it_gets_worse():
    project = pipe({"pressure": 8})
    accepted = accept_warning(project, solve(project), "high", "Rig record 14")
    assert (solve(project).verdict, solve(accepted).verdict) == ("doubtful", "passed")
    assert solve(accepted).to_json()["notices"][0]["accepted"] == "Rig record 14"
    assert solve(accepted.with_inputs({"pressure": 7})).verdict == "passed"
    for worse in (
        accepted.with_inputs({"pressure": 9}),
        replace(accepted, cases=pipe(A={"pressure": 9}).cases),
    ):
        assert solve(worse).verdict == "doubtful" and "got worse" in str(solve(worse).notices[0].message)


def test_an_acceptance_written_by_hand_takes_its_extent_from_the_design_that_it_came_with():
    project = replace(pipe({"pressure": 8}), accepted=({"code": "high", "reason": "Tested"},))
    assert solve(project).verdict == "passed"
    assert solve(record_extents(project, solve(project)).with_inputs({"pressure": 9})).verdict == "doubtful"


def test_a_failed_check_cannot_be_accepted_and_a_reason_is_required():
    result = solve(replace(pipe({"max_stress": 5}), accepted=({"code": "stress", "reason": "Surely fine"},)))
    assert result.verdict == "failed" and [n.code for n in result.notices] == ["check-not-accepted"]
    with pytest.raises(InputError, match=r"accepted\.0\.reason"):
        solve(replace(pipe(), accepted=({"code": "high", "reason": " "},)))
