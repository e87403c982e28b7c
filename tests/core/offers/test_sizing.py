from dataclasses import replace

import pytest
from tubes import Tube, evaluate

from shaftworks.core.offers.sizing import Shortlist, Sizing
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Check
from shaftworks.core.solver import Solver
from shaftworks.core.text.wording import Text


def evaluate_with_loose_check(tube, progress):
    found = evaluate(tube, progress)
    return replace(found, checks=[*found.checks, Check("outer", Text("Outer"), tube.outer, "≤", 100.0)])


def test_each_row_has_its_tightest_margin_and_its_reservations():
    def propose(judge):
        return Shortlist(
            Text("Tubes"), [judge.solve({"inner": inner}) for inner in (5.0, 5.8, 3.0)], [], sized=["inner"]
        )

    solver, tube = Solver("tube", evaluate_with_loose_check), Tube(inner=8)
    table, *_ = Sizing(solver, lambda tube: [propose]).page(tube, solver.solve(tube, Progress()), Progress())
    cells = {str(column.label): column.cells for column in table.columns}
    assert cells["Minimum margin"] == pytest.approx([0.25, 0.05, 0.75, -0.5])
    assert list(map(str, cells["Remark"])) == [
        "",
        "within the method's error",
        "new warnings: 1",
        "FAILED: Wall",
    ]
