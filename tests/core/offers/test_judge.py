import numpy as np
import pytest
from tubes import Tube, evaluate, sizes

from shaftworks.core.offers.judge import Judge
from shaftworks.core.progress import Progress
from shaftworks.core.solver import Solver

SOLVER = Solver("tube", evaluate, rules=[sizes])


def judge_of(tube):
    return Judge(SOLVER, tube, SOLVER.solve(tube, Progress()), Progress())


@pytest.mark.parametrize(("beyond_error", "wall"), [(False, 2.1), (True, 2.5)])
def test_a_marginal_candidate_is_passed_over_on_request(beyond_error, wall):
    candidates = [{"inner": inner} for inner in (11.0, 8.0, 5.8, 5.0)]
    offer = judge_of(Tube()).first_passing(candidates, beyond_error=beyond_error)
    assert offer.result.values["wall"] == pytest.approx(wall)


def test_a_cure_breaks_no_other_check():
    judge, breaking = judge_of(Tube(inner=8)), {"inner": -1.0}
    assert judge.solve(breaking).failed_codes == {"bore"} and judge.best_cure([breaking], "wall") is None
    assert judge.best_cure([breaking, {"inner": 7.0}, {"inner": 4.0}], "wall").result.values["wall"] == 3


def test_a_candidate_beyond_its_fields_limits_never_passes():
    judge = judge_of(Tube())
    batch = judge.solve_many({"outer": np.array([12.0, 101.0, 8.0])})
    assert judge.passing_mask(batch).tolist() == [True, False, False]
    assert {str(label): count for label, count in judge.obstacles.items()} == {"Wall": 1}
