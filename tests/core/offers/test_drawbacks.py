"""What offers cost, on a pipe whose thicker wall is heavier and leaves the range of its formula."""

from typing import Annotated

import pytest

from shaftworks.core.cases.job import Acceptance, Case, Job
from shaftworks.core.inputs.entries import validate
from shaftworks.core.inputs.fields import Inputs, Quantity
from shaftworks.core.offers.judge import Judge
from shaftworks.core.offers.sizing import Shortlist, Sizing
from shaftworks.core.progress import Progress
from shaftworks.core.results.evaluation import Evaluation
from shaftworks.core.results.result import Check, Notice, Output, RangeFlag
from shaftworks.core.solver import Solver
from shaftworks.core.text.wording import Text


class Pipe(Inputs):
    bore: Annotated[float, Quantity(Text("Bore"), role="design")] = 10.0
    wall: Annotated[float, Quantity(Text("Wall"), role="design")] = 1.0
    pressure: Annotated[float, Quantity(Text("Pressure"), role="operating")] = 4.0
    scale: Annotated[float, Quantity(Text("Scale"), role="operating")] = 0.0


def evaluate(pipe, progress):
    stress = pipe.pressure * pipe.bore / (2 * pipe.wall)
    values = {"mass": pipe.bore * pipe.wall, "passage": pipe.bore - pipe.scale, "stress": stress}
    ranges = [RangeFlag("thick", pipe.wall + pipe.scale > 6, "wall")]
    return Evaluation(values, [Check("stress", Text("Stress"), stress, "≤", 20)], None, ranges=ranges)


def notices(pipe, result):
    if pipe.bore > 10:
        yield Notice("wide", "warning", Text("It is wide."), "bore", extent=pipe.bore)


OUTPUTS = [
    Output("mass", Text("Mass"), headline=True, better="lower"),
    Output("passage", Text("Passage"), headline=True, better="higher"),
    Output("stress", Text("Stress"), headline=True),
]
SOLVER = Solver("pipe", evaluate, outputs=OUTPUTS, notices=notices)
SCALED = Job([Case("Old", {"scale": 4})])


def judge_of(draft, job=None):
    pipe = validate(Pipe, draft)
    return Judge(SOLVER, pipe, SOLVER.solve(pipe, Progress(), job or Job()), Progress())


def summaries(offer):
    return [str(each.summary) for each in offer.drawbacks]


def size(judge, candidates):
    def engine(judge):
        offers = [offer for each in candidates if (offer := judge.first_passing([each]))]
        return Shortlist(Text("Walls"), offers, [], sized=["wall"])

    sizing, arguments = Sizing(SOLVER, lambda pipe: [engine]), (judge.inputs, judge.result, Progress())
    return sizing.shortlists(*arguments)[0], sizing.page(*arguments)


@pytest.mark.parametrize(
    ("changes", "job", "expected"),
    [
        ({"wall": 1.1}, None, []),
        ({"wall": 0.5}, None, []),
        ({"wall": 1.2}, SCALED, ["“Mass” worsens from 10 to 12"]),
        ({"bore": 9.1}, None, []),
        ({"bore": 9.1}, SCALED, ["“Passage” worsens from 6 to 5.1 in “Old”"]),
        ({"bore": 10.5}, None, ["new warning (Bore)"]),
    ],
)
def test_a_new_warning_and_a_headline_that_loses_over_a_tenth_are_drawbacks(changes, job, expected):
    assert summaries(judge_of({}, job).solve(changes)) == expected


def test_a_standing_warning_is_no_drawback_but_an_accepted_one_that_returns_is():
    assert not judge_of({"bore": 11}).solve({"bore": 11.5}).drawbacks
    judge = judge_of({"bore": 11}, Job(accepted={"wide": Acceptance("Tested", 11)}))
    assert not judge.solve({"bore": 10.5}).drawbacks
    assert summaries(judge.solve({"bore": 11.5})) == ["an accepted warning returns (Bore)"]


def test_typed_values_beside_the_sized_ones_are_named_on_their_rows_which_go_last():
    candidates = [{"bore": 9.5}, {"bore": None}, {"wall": 1.05}, {"bore": 10.0, "wall": 1.02}]
    shortlist, (table,) = size(judge_of({"bore": 10, "wall": 1}), candidates)
    assert list(map(summaries, shortlist.offers)) == [[], [], [], ["“Bore” changes from 10 to 9.5"]]
    assert [offer.changes.get("wall") for offer in shortlist.offers] == [None, 1.05, 1.02, None]
    assert str(table.columns[-1].cells[3]) == "“Bore” changes from 10 to 9.5"
    assert summaries(size(judge_of({"bore": 9.8}), [{"bore": None}])[0].offers[0]) == [
        "“Bore” (9.8) is emptied"
    ]
    assert not size(judge_of({}), [{"bore": 9.5}])[0].offers[0].drawbacks


def test_a_cure_that_leaves_a_range_in_some_case_is_none():
    loaded, cure = {"pressure": 10}, [{"wall": 2.5}]
    assert judge_of(loaded).best_cure(cure, "stress")
    assert judge_of(loaded, SCALED).best_cure(cure, "stress") is None
    shortlist, _ = size(judge_of(loaded, SCALED), cure)
    assert not shortlist.offers and "outside the range" in str(shortlist.reasons[0])
    assert summaries(shortlist.near_misses[0])[0] == "new warning (Wall) in “Old”"


def test_the_case_in_the_way_is_named():
    shortlist, _ = size(judge_of({}, Job([Case("Surge", {"pressure": 9})])), [{"wall": 2.0}])
    assert "Stress in “Surge”" in str(shortlist.reasons[0])
