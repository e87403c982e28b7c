"""The gear equation and the balances of torque and power, on every scheme."""

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from support import example

from shaftworks.calculations.transmission.model.schemes import SCHEMES

GEARED = st.integers(1, 12)
RATIOS = st.floats(1.3, 6)
SHARES = st.floats(0, 0.98)
ROWS = np.array(example("transmission").inputs["converter"]["characteristic"]["rows"])


def traction_row(solve_crawler, share, **changes):
    """The result with one listed point, at `share` of the way through the traction range."""
    start, stop, _ = solve_crawler(**changes).state.drive.layout.traction_range
    x = float((start + share * (stop - start)).item())
    result = solve_crawler(speed_ratios=[x], **changes)
    return result, {name: column[0] for name, column in result.tables["match"].items()}


def from_first_principles(scheme, k, mesh, x):
    """i, torque ratio and λ_in from the equations of the parts, without the parameter a."""
    members = ("sun", "ring", "carrier")
    direct, geared, remaining = (
        members.index(m) for m in (scheme.direct, scheme.converter, scheme.remaining)
    )
    on_direct, on_remaining = (x, 1) if scheme.at_input else (1, x)
    equations = [[1, k, -1 - k], np.eye(3)[direct], np.eye(3)[remaining]]
    speeds = np.linalg.solve(equations, [0, on_direct, on_remaining])
    pump, turbine = (speeds[geared], x) if scheme.at_input else (1, speeds[geared])
    i = turbine / pump
    pump_torque = np.interp(i, ROWS[:, 0], ROWS[:, 2]) * 1e-6 * pump**2
    turbine_torque = np.interp(i, ROWS[:, 0], ROWS[:, 1]) * pump_torque
    # Of the two ways round, the true one is that in which the gears lose power.
    torques = max(
        (
            shape / shape[geared] * (-pump_torque if scheme.at_input else turbine_torque)
            for shape in (np.array([1, ratio, -1 - ratio]) for ratio in (k * mesh, k / mesh))
        ),
        key=lambda applied: applied @ speeds,
    )
    if scheme.at_input:
        torque_in, torque_out = torques[remaining], turbine_torque - torques[direct]
    else:
        torque_in, torque_out = pump_torque + torques[direct], -torques[remaining]
    return i, torque_out / torque_in, torque_in


@pytest.mark.parametrize("scheme", SCHEMES[1:], ids=lambda scheme: str(scheme.number))
@given(k=RATIOS, share=SHARES)
def test_members_obey_the_gear_equation(scheme, k, share):
    speeds = scheme.member_speeds(k, share)
    assert speeds["sun"] + k * speeds["ring"] - (1 + k) * speeds["carrier"] == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize(("number", "a"), [(1, 3 / 4), (2, 1 / 4), (3, 4 / 3), (4, 4), (5, -1 / 3), (6, -3)])
def test_scheme_parameters(number, a):
    assert SCHEMES[number].parameter(3.0) == SCHEMES[number + 6].parameter(3.0) == pytest.approx(a)


@pytest.mark.parametrize("mesh", [1, 0.96])
@pytest.mark.parametrize("scheme", range(1, 13))
def test_the_characteristic_follows_from_the_equations_of_the_parts(solve_crawler, scheme, mesh):
    for k, share in np.random.default_rng(scheme).uniform((1.3, 0), (6, 0.98), (6, 2)):
        _, row = traction_row(
            solve_crawler, share, scheme=scheme, planetary_ratio=k, gears__mesh_efficiency=mesh
        )
        expected = from_first_principles(SCHEMES[scheme], k, mesh, row["speed_ratio"])
        found = row["converter_speed_ratio"], row["torque_ratio"], row["input_lambda"]
        assert found == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("scheme", range(13))
def test_power_is_conserved(solve_crawler, scheme):
    compared = 0
    for k, share, u in np.random.default_rng(scheme).uniform((1.3, 0.2, 1), (5, 0.98, 1.5), (8, 3)):
        changes = {"converter__diameter": 0.27, "reducer": {"ratio": u, "efficiency": 0.97}}
        changes["deductions__accessories"] = 0.1
        _, row = traction_row(solve_crawler, share, scheme=scheme, planetary_ratio=k, **changes)
        if row["reason"] is None:
            compared += 1
            from_engine = 0.9 * 0.97 * row["engine_torque"] * row["engine_speed"]
            converter_loss = row["pump_power"] * (
                1 - row["converter_speed_ratio"] * row["converter_torque_ratio"]
            )
            assert row["output_power"] + converter_loss == pytest.approx(from_engine)
            assert row["heat"] == pytest.approx(converter_loss)
            assert row["efficiency"] == pytest.approx(row["output_power"] / from_engine)
    assert compared >= 4


@given(scheme=GEARED, k=RATIOS, x=st.floats(0.05, 1.15))
def test_mesh_losses_never_raise_the_efficiency(solve_crawler, scheme, k, x):
    ideal, real = (
        solve_crawler(scheme=scheme, planetary_ratio=k, speed_ratios=[x], gears__mesh_efficiency=mesh).tables[
            "match"
        ]
        for mesh in (1, 0.95)
    )
    assume(ideal["efficiency"][0] > 0)
    assert real["efficiency"][0] <= ideal["efficiency"][0] + 1e-12 <= 1 + 1e-9


@pytest.mark.parametrize("scheme", range(1, 13))
def test_power_circulates_as_the_class_of_the_scheme_says(solve_crawler, scheme):
    result, row = traction_row(solve_crawler, 0.7, scheme=scheme, match="diameter")
    pump_share = row["pump_power"] / (row["input_torque"] * row["input_speed"])
    a = result.values["scheme_parameter"]
    assert (row["circulating_power"] > 0) == (not 0 < a < 1)
    assert (pump_share > 1, pump_share < 0) == (a > 1, a < 0)


@pytest.mark.parametrize("scheme", range(13))
@pytest.mark.parametrize("mesh", [1, 0.96])
def test_best_efficiency_and_the_band_agree_with_a_dense_search(solve_crawler, scheme, mesh):
    result = solve_crawler(
        scheme=scheme, planetary_ratio=2.6, gears__mesh_efficiency=mesh, requirements__efficiency_band=0.3
    )
    layout = result.state.drive.layout
    with np.errstate(all="ignore"):
        state = layout.at(np.linspace(0, 1, 200_001))
        efficiency = state.efficiency
    searched = state.i >= 1 / 0.85 if SCHEMES[scheme].overruns else state.i <= 0.82
    assert result.values["max_efficiency"] == pytest.approx(np.nanmax(efficiency[searched]), abs=2e-5)
    assert result.values["band_start"] == pytest.approx(state.x[efficiency >= 0.3][0], abs=1e-5)


def test_a_very_large_planetary_ratio_approaches_single_flow(solve_crawler):
    single, split = solve_crawler(scheme=0).values, solve_crawler(planetary_ratio=50).values
    for name in ("max_efficiency", "stall_torque_ratio", "stall_engine_speed", "transparency"):
        assert split[name] == pytest.approx(single[name], rel=0.05)
