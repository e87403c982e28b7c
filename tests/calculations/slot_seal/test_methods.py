"""Both methods on whole seals: balances, limits, and the figures of the source."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import case, example

import shaftworks
from shaftworks.calculations.slot_seal import CALCULATION
from shaftworks.calculations.slot_seal.conversion.operating_points import unit_at
from shaftworks.calculations.slot_seal.design.comparison import replace_assumptions
from shaftworks.calculations.slot_seal.evaluate.flows import flows_at
from shaftworks.calculations.slot_seal.inputs import SLOTS
from shaftworks.calculations.slot_seal.model.published import turbine_fraction
from shaftworks.core.inputs.entries import with_values
from shaftworks.core.progress import Progress
from shaftworks.core.results.steps import calculate
from shaftworks.core.units.dimensions import GRAVITY

LITRES_A_MINUTE = 1e-3 / 60
RANGES = {
    "feed_flow": (1e-5, 3e-2),
    "pump_speed": (1, 1500),
    "speed_ratio": (0.01, 1.2),
    "entry_exit_loss": (0.01, 3),
    "fluid.kinematic_viscosity": (5e-7, 1e-3),
    "drain.diameter": (1e-3, 0.019),
    "drain.back_pressure": (1, 1e6),
    **{f"{slot}.clearance": (2e-5, 2e-3) for slot in SLOTS},
    **{f"{slot}.length": (1e-3, 0.2) for slot in SLOTS},
    **{f"{slot}.diameter": (0.02, 0.5) for slot in SLOTS},
    **{f"{slot}.eccentricity": (0.01, 1) for slot in SLOTS},
}


def random_designs(count, seed=1):
    generator = np.random.default_rng(seed)
    designs = {path: np.exp(generator.uniform(*np.log(span), count)) for path, span in RANGES.items()}
    return designs | {"reactor_head": generator.uniform(-20, 100, count)}


def solved(name="slot-u358-network", **changes):
    return shaftworks.solve(case(name, **changes))


def test_both_balances_and_every_path_law_hold_on_random_seals():
    seal = with_values(CALCULATION.validate(case("slot-u358-network").inputs), random_designs(20_000))
    flows = flows_at(seal, seal.speed_ratio, progress=Progress())
    first, second = flows.first, flows.second
    np.testing.assert_allclose(first.slot_flow, seal.feed_flow, rtol=1e-9)
    np.testing.assert_allclose(second.slot_flow + second.drain_flow, seal.feed_flow, rtol=1e-9)
    for name, flow in flows.slot_flows().items():
        lost = flows.unit.slots[name].head(flow)[0]
        np.testing.assert_allclose(lost, flows.slot_heads()[name], rtol=1e-8, atol=1e-10)
    across_drain = second.head - seal.drain.back_pressure / (850 * GRAVITY)
    speed = second.drain_flow / (0.82 * math.pi / 4 * seal.drain.diameter**2)
    np.testing.assert_allclose(speed * abs(speed) / (2 * GRAVITY), across_drain, rtol=1e-8, atol=1e-10)
    assert all((flow < 0).any() for flow in (first.pump_flow, first.turbine_flow, second.drain_flow))


@given(st.floats(0, 800), st.floats(0, 1), st.floats(0, 40))
def test_heads_rise_with_the_feed_from_laminar_to_turbulent(speed, eccentricity, reactor_head):
    changes = {"pump_speed": speed, "pump_stage1.eccentricity": eccentricity, "reactor_head": reactor_head}
    seal = with_values(CALCULATION.validate(case("slot-u358-network").inputs), changes)
    values = CALCULATION.solver.solve_many(seal, {"feed_flow": np.geomspace(1e-4, 0.05, 400)}).values
    for name in ("circuit_head", "chamber_head", "housing_leakage", "pump_stage1_flow"):
        assert (np.diff(values[name]) > 0).all(), name


@pytest.mark.parametrize("method", ["network", "published"])
def test_random_seals_agree_singly_and_at_once_and_their_steps_recompute(method):
    project, designs = case("slot-u358-network", method=method), random_designs(40, seed=2)
    if method == "published":
        designs = {path: column for path, column in designs.items() if not path.endswith(("ity", "pressure"))}
    batch = CALCULATION.solver.solve_many(CALCULATION.validate(project.inputs), designs)
    assert batch.solved.all()
    for row in range(40):
        seal = CALCULATION.validate(project.with_inputs({p: c[row] for p, c in designs.items()}).inputs)
        result = CALCULATION.solve(seal, Progress())
        for name, value in result.values.items():
            wanted = math.nan if value is None else value
            assert batch.values[name][row] == pytest.approx(
                wanted, rel=1e-7, abs=1e-5 * ("variation" in name), nan_ok=True
            )
        for step in CALCULATION.steps(seal, result):
            assert not step.formula or calculate(step.formula, step.terms) == pytest.approx(step.value), step
        for page in CALCULATION.pages:
            assert not page.applies(seal) or page.build(seal, result, Progress())


def test_a_batch_leaves_contradictory_designs_unsolved():
    seal = CALCULATION.validate(example("slot-seal").inputs)
    batch = CALCULATION.solver.solve_many(seal, {"pump_stage1.clearance": np.array([0.06, 35e-5, 1e-4])})
    assert batch.solved.tolist() == [False, True, True]
    assert batch.passed["min-clearance"][1:].tolist() == [True, False]
    assert batch.values["circuit_head"][1] == pytest.approx(21.25063)


def test_a_long_batch_is_the_same_across_its_blocks():
    seal = CALCULATION.validate(example("slot-seal").inputs)
    ratios = np.linspace(0, 1, 12_001)
    whole, sparse = (
        CALCULATION.solver.solve_many(seal, {"speed_ratio": r}) for r in (ratios, ratios[::1000])
    )
    for name, values in sparse.values.items():
        np.testing.assert_allclose(whole.values[name][::1000], values, rtol=1e-9)


def test_the_chosen_design_shows_both_leakages_and_the_drain_makes_most_of_the_difference():
    result = solved()
    assert result.values["housing_leakage"] / LITRES_A_MINUTE == pytest.approx(8.2, abs=0.05)
    assert result.values["published_housing_leakage"] / LITRES_A_MINUTE == pytest.approx(39.7, abs=0.05)
    published, _, own_coefficients, _, last = (
        flows.housing_leakage for flows in replace_assumptions(result.state.point.unit).values()
    )
    assert published == pytest.approx(result.values["published_housing_leakage"])
    assert last == pytest.approx(result.values["housing_leakage"])
    assert published - own_coefficients > 0.8 * (published - last)


def test_the_annulus_law_raises_the_drop_of_the_worked_example():
    """At the whole feed, as the source takes it, 96/Re in place of 64/Re raises the drop by 29 %."""
    seal = CALCULATION.validate(case("slot-worked-example").inputs)
    slot = unit_at(seal, 0.0).slots["turbine_stage1"]
    reference = solved("slot-worked-example").values["reference_head"]
    assert slot.head(seal.feed_flow)[0] / reference == pytest.approx(1.29, abs=0.005)


@given(st.floats(0.05, 20), st.floats(0, 1))
def test_the_published_root_solves_its_quadratic(beta, place):
    x = place - (1 - place) * 0.999 / beta**2
    alpha = turbine_fraction(beta, x)
    assert 0 <= alpha <= 1 + 1e-12
    assert (1 - beta**2) * alpha**2 - 2 * alpha + 1 + x * beta**2 == pytest.approx(0, abs=1e-9)


def test_the_methods_agree_where_friction_and_the_drain_coefficient_do_not_differ():
    short = {f"{slot}__length": "0.01 mm" for slot in SLOTS}
    values = solved(**short, reactor_head="5 m", drain__discharge_coefficient=1.5**-0.5).values
    assert values["published_housing_leakage"] == pytest.approx(values["housing_leakage"], rel=0.01)
    assert values["published_circuit_pressure"] == pytest.approx(values["circuit_pressure"], rel=0.01)


@pytest.mark.parametrize("method", ["network", "published"])
def test_four_holes_equal_one_of_twice_the_diameter(method):
    four = solved(method=method, drain__count=4, drain__diameter="9 mm")
    assert four.values == pytest.approx(solved(method=method).values)


def test_with_an_open_drain_the_chamber_is_at_the_back_pressure():
    values = solved(drain__diameter="99 mm", drain__count=3, drain__back_pressure="50 kPa").values
    assert values["chamber_pressure"] == pytest.approx(50e3, rel=1e-4)


def test_the_published_method_takes_the_coefficient_of_stage_2_from_its_turbine_slot():
    values, other = (solved(method="published", pump_stage2__length=size).values for size in (0.02, 0.2))
    assert other["chamber_head"] == values["chamber_head"]
    assert values["flow_ratio"] == pytest.approx(0.2 / 0.35)


def test_the_turbine_shaft_stands_at_stall():
    turning, standing = (solved(pump_speed=speed, speed_ratio=0) for speed in ("20000 rpm", 0))
    per_head = [r.state.point.unit.slots["turbine_stage2"].head(1e-4)[0] for r in (turning, standing)]
    assert per_head[0] == per_head[1]
    assert turning.values["pump_stage2_flow"] < turning.values["turbine_stage2_flow"]
