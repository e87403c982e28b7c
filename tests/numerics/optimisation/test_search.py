"""The search on problems whose answers are known."""

import numpy as np
import pytest

from shaftworks.numerics.optimisation.diagnosis import conflicts, limits_of
from shaftworks.numerics.optimisation.front import capped_goals
from shaftworks.numerics.optimisation.rounding import round_point
from shaftworks.numerics.optimisation.search import explore, search
from shaftworks.numerics.optimisation.trials import Archive, Goal, Trials
from shaftworks.numerics.optimisation.variables import Variable

either_way = pytest.mark.parametrize("in_batches", [True, False])


def between(low, high, present=None):
    return Variable("continuous", np.array([low, high], float), present)


def searched(variables, costs, slack, in_batches, barred=lambda *x: False, seed=1):
    def evaluate(points):
        def table(function):
            return (
                np.array([each + 0 * points[:, 0] for each in function(*points.T)]).reshape(-1, len(points)).T
            )

        with np.errstate(all="ignore"):
            return Trials(points, table(costs), table(slack), barred(*points.T) | np.zeros(len(points), bool))

    archive = Archive(variables, evaluate, in_batches, seed)
    sample = explore(archive)
    return archive, search(archive, Goal(), sample), sample


@either_way
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_tension_spring(in_batches, seed):
    """Arora's problem, whose best known weight is 0.012665."""

    def slack(d, coil, n):
        shear = (4 * coil**2 - d * coil) / (12566 * (coil * d**3 - d**4)) + 1 / (5108 * d**2)
        return (
            coil**3 * n / (71785 * d**4) - 1,
            1 - shear,
            140.45 * d / (coil**2 * n) - 1,
            1 - (d + coil) / 1.5,
        )

    variables = [between(0.05, 0.2), between(0.25, 1.3), between(2, 15)]
    _, best, _ = searched(variables, lambda d, coil, n: [(n + 2) * coil * d**2], slack, in_batches, seed=seed)
    assert Goal().is_met(best) and best.costs[0, 0] == pytest.approx(0.012665, rel=0.005)


@either_way
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_pressure_vessel_with_plates_of_stock_thickness(in_batches, seed):
    """Sandgren's problem, whose minimum is 6059.7."""
    plate = Variable("listed", 0.0625 * np.arange(1, 33))

    def cost(shell, head, r, length):
        return [0.6224 * shell * r * length + 1.7781 * head * r**2 + shell**2 * (3.1661 * length + 19.84 * r)]

    def slack(shell, head, r, length):
        return (
            shell / (0.0193 * r) - 1,
            head / (0.00954 * r) - 1,
            np.pi * r**2 * (length + 4 * r / 3) / 1296e3 - 1,
        )

    _, best, _ = searched(
        [plate, plate, between(10, 200), between(10, 200)], cost, slack, in_batches, seed=seed
    )
    assert Goal().is_met(best) and best.costs[0, 0] == pytest.approx(6059.7, rel=0.005)


def test_a_staircase_with_a_hole():
    def cost(x, y):
        return [
            np.where(
                np.hypot(x - 5, y - 5) < 2, np.nan, 1 + np.floor(abs(x - 8.3) * 3) + np.floor(abs(y - 1) * 3)
            )
        ]

    _, best, _ = searched([between(0, 10), between(0, 10)], cost, lambda x, y: [], True)
    assert best.costs[0, 0] == 1


@either_way
def test_it_follows_the_edge_of_a_barred_region(in_batches):
    archive, best, _ = searched(
        [between(1, 10), between(1, 10)],
        lambda x, y: [2 * x + y],
        lambda x, y: [x * y / 20 - 1],
        in_batches,
        barred=lambda x, y: x < 4.3,
    )
    assert best.costs[0, 0] == pytest.approx(8.6 + 20 / 4.3, rel=0.002)
    limits = limits_of(archive, Goal(), best, best)
    assert limits.barred and limits.constraints == {0} and not limits.ends


@either_way
def test_rounding_keeps_the_constraints_and_leaves_an_idle_variable_alone(in_batches):
    variables = [between(1, 10), between(1, 10), between(0, 1, present=0.123)]
    archive, best, _ = searched(
        variables, lambda x, y, z: [2 * x + y], lambda x, y, z: [x * y / 21 - 1], in_batches
    )
    x, y, z = round_point(archive, Goal(), best, 0.003).points[0]
    assert x * y >= 21 - 1e-9 and 2 * x + y <= 1.003 * 2 * 42**0.5
    assert (x, y, z) == pytest.approx((round(x, 1), round(y, 1), 0.123))


@either_way
def test_only_the_constraints_that_conflict_are_named(in_batches):
    archive, best, _ = searched(
        [between(0, 10), between(0, 10)],
        lambda x, y: [x + y],
        lambda x, y: [x - 6, 0.01 - (y - 3) ** 2, 5 - x, y - 11, 20 - x],
        in_batches,
    )
    assert not Goal().is_met(best) and sorted(conflicts(archive, Goal())) == [[0, 2], [3]]


@either_way
def test_a_concave_front_is_followed(in_batches):
    archive, _, sample = searched(
        [between(0, 1), between(0, 1)],
        lambda x, y: [x, 1 - x**2 + (y - 0.4) ** 2],
        lambda x, y: [],
        in_batches,
    )
    search(archive, Goal(objective=1), sample)
    first, second = np.vstack([archive.best(goal).costs for _, goal in capped_goals(archive, Goal())]).T
    assert second == pytest.approx(1 - first**2, abs=0.003) and np.diff(np.sort([0, *first, 1])).max() < 0.35


@either_way
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_it_follows_a_curved_edge(in_batches, seed):
    variables = [between(1, 10)] * 3
    _, best, _ = searched(
        variables,
        lambda x, y, z: [x + 2 * y + 3 * z],
        lambda *x: [],
        in_batches,
        lambda x, y, z: x * y * z < 36,
        seed,
    )
    assert best.costs[0, 0] == pytest.approx(18, rel=0.005)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_two_options_that_must_change_together(seed):
    sizes = np.random.default_rng(0).permutation(20) + 1.0
    option = Variable("choice", np.arange(20.0))

    def of(places):
        return sizes[places.astype(int)]

    _, best, _ = searched(
        [option, option, between(0, 1)],
        lambda a, b, x: [of(a) + 1.5 * of(b) + (x - 0.3) ** 2],
        lambda a, b, x: [(of(a) + of(b)) / 24 - 1],
        True,
        seed=seed,
    )
    assert best.costs[0, 0] == pytest.approx(26, rel=1e-4)
