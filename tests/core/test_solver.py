from dataclasses import replace

import numpy as np
import pytest
from tubes import Tube, evaluate, sizes

from shaftworks.core.batching import Batching
from shaftworks.core.errors import InputError
from shaftworks.core.progress import Cancelled, Progress
from shaftworks.core.results.evaluation import Evaluation
from shaftworks.core.results.result import Notice, RangeFlag
from shaftworks.core.solver import Solver
from shaftworks.core.text.wording import Text


@pytest.mark.parametrize(("as_columns", "sort_by"), [(False, ""), (True, "inner")])
def test_a_batch_flags_broken_rules_and_gives_each_margin(as_columns, sort_by):
    batching = Batching(block_size=lambda tube: 2, as_columns=as_columns, sort_by=sort_by)
    solver = Solver("tube", evaluate, rules=[sizes], batching=batching)
    batch = solver.solve_many(Tube(), {"inner": np.array([9.5, 2.0, 11.0, 6.0, 8.0])})
    assert batch.solved.tolist() == [False, True, False, True, True]
    assert batch.ranges_left["thick-wall"][batch.solved].tolist() == [True, False, False]
    assert batch.values["outer"][batch.solved].tolist() == [10, 10, 10]
    assert batch.passed["wall"][batch.solved].tolist() == [True, True, False]
    assert batch.margins["wall"][batch.solved].tolist() == [1, 0, -0.5]
    assert batch.margins["bore"][batch.solved].tolist() == [0.5, 1.5, 2]
    assert {code: flags[batch.solved].tolist() for code, flags in batch.within_error.items()} == {
        "wall": [False, True, False]
    }


@pytest.mark.parametrize(("inner", "message"), [(11, "inner: Below 10"), (9.5, "outer: Too thin")])
def test_the_same_rules_refuse_a_single_design(inner, message):
    with pytest.raises(InputError, match=message):
        Solver("tube", evaluate, rules=[sizes]).solve(Tube(inner=inner), Progress())


def test_a_range_that_is_left_always_gets_a_warning():
    result = Solver("tube", evaluate).solve(Tube(inner=2), Progress())
    assert result.values == {"wall": 4, "outer": 10, "slenderness": None}
    assert [(n.code, n.field, n.extrapolates) for n in result.notices] == [("thick-wall", "inner", True)]
    assert result.verdict == "doubtful"

    own = Notice("thick-wall", "warning", Text("Thick."))
    worded = Solver("tube", evaluate, notices=lambda tube, result: [own]).solve(Tube(inner=2), Progress())
    assert [(n.message, n.extrapolates) for n in worded.notices] == [(own.message, True)]


def test_a_deferred_design_is_left_to_a_single_solve():
    solver = Solver("tube", lambda tube, progress: replace(evaluate(tube, progress), deferred=tube.inner > 5))
    assert solver.solve_many(Tube(), {"inner": np.array([4.0, 6.0])}).solved.tolist() == [True, False]
    assert solver.solve(Tube(inner=6), Progress()).values["wall"] == 2


def test_a_batch_stops_between_blocks():
    blocks = []

    def cancelling(tube, progress):
        blocks.append(progress.cancel())
        return evaluate(tube, progress)

    solver = Solver("tube", cancelling, batching=Batching(block_size=lambda tube: 2))
    with pytest.raises(Cancelled):
        solver.solve_many(Tube(), {"inner": np.linspace(1, 8, 10)}, Progress())
    assert len(blocks) == 1


def test_a_mere_note_does_not_stand_in_for_the_warning_of_a_range():
    note = Notice("thick-wall", "info", Text("Thick."))
    result = Solver("tube", evaluate, notices=lambda tube, result: [note]).solve(Tube(inner=2), Progress())
    assert [(n.severity, n.extrapolates) for n in result.notices] == [("info", False), ("warning", True)]


def test_a_single_solve_keeps_the_methods_error():
    result = Solver("tube", evaluate).solve(Tube(inner=5.8), Progress())
    assert [check.is_marginal for check in result.checks] == [True, False] and result.verdict == "doubtful"


def test_an_infinite_value_is_no_answer():
    solver = Solver("tube", lambda tube, progress: Evaluation({"life": np.inf}, [], None))
    assert solver.solve(Tube(), Progress()).values == {"life": None}


def test_sorted_blocks_return_every_design_to_its_own_row():
    blocks = []

    def recording(tube, progress):
        blocks.append(tube.inner.tolist())
        return evaluate(tube, progress)

    solver = Solver("tube", recording, batching=Batching(block_size=lambda tube: 2, sort_by="inner"))
    batch = solver.solve_many(Tube(), {"inner": np.array([8.0, 4, 6, 8, 4])})
    assert blocks == [[4, 4], [6, 8], [8]] and batch.values["wall"].tolist() == [1, 3, 2, 1, 3]


def test_a_design_is_extrapolated_if_any_flag_says_so_even_under_a_shared_code():
    def flagging(tube, progress):
        flags = [RangeFlag("bore", tube.inner < 5), RangeFlag("bore", tube.inner > 7)]
        return replace(evaluate(tube, progress), ranges=flags)

    batch = Solver("tube", flagging).solve_many(Tube(), {"inner": np.array([4.0, 6.0, 8.0])})
    assert batch.extrapolated.tolist() == [True, False, True]
