"""Reference seals, calibration, gases and the labyrinth."""

import json
import subprocess
import sys
from dataclasses import asdict

import pytest
from support import ROOT, case, example

import shaftworks
from shaftworks.calculations.brush_seal.design.validation import POINTS
from shaftworks.calculations.brush_seal.model.references import BUILT_IN


def solve_seal(name="B2B", **changes):
    """A reference seal as the design."""
    inputs = asdict(BUILT_IN[name].seal) | {"pressure_ratio": 4}
    return shaftworks.solve(shaftworks.Project("brush-seal", inputs | changes))


def codes(result):
    return {notice.code for notice in result.notices}


@pytest.mark.parametrize("name", ["B1", "B2A", "B2B", "B2C-new", "B3", "B4"])
def test_a_reference_seal_is_nearest_to_itself(name):
    assert solve_seal(name).values["reference_seal"] == name


@pytest.mark.parametrize("name", BUILT_IN)
@pytest.mark.parametrize("method", ["porous-1d", "porous-2d"])
def test_the_calibrated_model_gives_the_reference_seals_own_leakage(name, method):
    found = solve_seal(name, method=method, reference_seal=name).values["effective_clearance"]
    assert found == pytest.approx(BUILT_IN[name].effective_clearance(4), rel=1e-3)


def test_after_calibration_the_law_matters_little():
    flows = [
        POINTS[2].reduced_flow("porous-2d", resistance_law=law) for law in ("tortuosity", "kozeny", "ergun")
    ]
    assert max(flows) / min(flows) < 1.05


def test_below_the_fit_the_thickness_of_its_end_is_held():
    low, end = (solve_seal(method="porous-2d", pressure_ratio=ratio) for ratio in (1.2, 2))
    assert low.values["working_thickness"] == end.values["working_thickness"]
    assert "outside-fit" in codes(low) - codes(end)


def test_a_gap_that_passes_too_much_alone_is_narrowed():
    result = solve_seal("B2A", method="porous-2d", pressure_ratio=2)
    assert result.values["thickness_ratio"] == pytest.approx(1) and "gap-narrowed" in codes(result)
    assert result.values["effective_clearance"] == pytest.approx(111e-6, rel=1e-3)


def test_a_collapsed_fit_gives_no_estimate_and_names_a_method_that_does():
    with pytest.raises(shaftworks.InputError, match=r"pressure_ratio: .*porous-2d"):
        solve_seal("B4", pressure_ratio=1.5)
    assert solve_seal("B4", pressure_ratio=1.5, method="porous-2d").values["mass_flow"] > 0


def test_a_nominal_pack_thinner_than_possible_is_solved_with_a_notice():
    assert "thin-pack" in codes(shaftworks.solve(case("brush-ivchenko1", method="porous-2d")))


def test_inlet_pressure_and_pressure_ratio_mean_the_same():
    by_pressure = solve_seal(pressure_ratio=None, inlet_pressure="0.4 MPa")
    assert by_pressure.values["mass_flow"] == pytest.approx(solve_seal().values["mass_flow"])


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"inlet_pressure": "0.5 MPa"}, "inlet_pressure"),
        ({"pressure_ratio": None}, "pressure_ratio"),
        ({"clearance": "1.5 mm"}, "clearance"),
        ({"packing_density": "5 1/mm"}, "packing_density"),
        ({"gas": "steam"}, "inlet_temperature"),
        ({"inlet_temperature": "60 K"}, "inlet_temperature"),
        ({"gas": "co2", "outlet_pressure": "2 MPa"}, "inlet_temperature"),
        ({"wire": {"material": "Unobtainium"}}, "wire.material"),
        ({"wire": {"material": "Inconel 718"}, "inlet_temperature": "900 degC"}, "inlet_temperature"),
        ({"labyrinth": {"pitch": "1 mm", "tip_width": "1 mm"}}, "labyrinth.tip_width"),
        ({"reference_seal": "own"}, "own_seal_number"),
        ({"method": "porous-2d", "working_thickness": "0.8 mm"}, "working_thickness"),
        ({"method": "porous-2d", "working_thickness": "15 mm"}, "working_thickness"),
    ],
)
def test_a_contradiction_names_its_field(changes, field):
    with pytest.raises(shaftworks.InputError) as refusal:
        solve_seal(**changes)
    assert refusal.value.problems[0].field == field


def test_helium_from_coolprop_is_the_textbook_gas():
    textbook = solve_seal(gas="custom", gas_constant=2077.1, heat_capacity_ratio=5 / 3)
    helium = solve_seal(gas="helium")
    assert helium.values["mass_flow"] == pytest.approx(textbook.values["mass_flow"], rel=2e-3)
    assert "air-data" in codes(helium) - codes(solve_seal())


def own_seal_project(ratios, name="B1"):
    """The example, with its rig data replaced by points on a built-in seal's curves."""
    reference = BUILT_IN[name]
    flows = [reference.effective_clearance(r) * reference.point(r).flow_per_clearance(0.12) for r in ratios]
    gaps = [reference.free_clearance(r) for r in ratios]
    return example("brush-seal", 2).with_inputs(
        {
            f"own_seals.0.{table}": {
                "columns": ["pressure_ratio", column],
                "rows": [*map(list, zip(ratios, y, strict=True))],
            }
            for table, column, y in (
                ("leakage", "mass_flow [kg/s]", flows),
                ("blow_down", "clearance [m]", gaps),
            )
        }
    )


def test_the_fits_to_an_own_seal_recover_the_curves_that_made_its_data():
    result = shaftworks.solve(own_seal_project([1.3, 1.6, 2, 3, 4.5, 6, 9]))
    fitted = result.state.reference
    assert result.values["reference_seal"] == "Rig 1"
    assert fitted.leakage_fit == pytest.approx(BUILT_IN["B1"].leakage_fit, rel=1e-3)
    assert fitted.free_clearance(2.5) == pytest.approx(BUILT_IN["B1"].free_clearance(2.5), rel=1e-3)


def test_an_own_seal_needs_three_pressure_ratios():
    with pytest.raises(shaftworks.InputError, match=r"own_seals\.0\.leakage: .*3 different"):
        shaftworks.solve(own_seal_project([2, 2, 4]))


@pytest.mark.parametrize("method", ["reference", "porous-1d", "porous-2d"])
def test_the_validation_page_shows_what_the_methods_give(method):
    flows = [point.reduced_flow(method) for point in POINTS]
    errors = [abs(flow / point.measured - 1) for flow, point in zip(flows, POINTS, strict=True)]
    page = (ROOT / "docs" / "validation.md").read_text("utf-8")
    (row,) = [line for line in page.splitlines() if line.startswith(f"| `{method}` |")]
    assert [cell.split()[0] for cell in row.split("|")[2:-1]] == [
        *(f"{flow:.0f}" for flow in flows),
        f"{100 * sum(errors) / len(errors):.1f}",
    ]


def test_loading_coolprop_leaves_the_json_clean(tmp_path):
    shaftworks.save(example("brush-seal", 1), tmp_path / "steam.json")
    words = [sys.executable, "-m", "shaftworks", "solve", tmp_path / "steam.json", "--json"]
    assert json.loads(subprocess.check_output(words))["values"]["mass_flow"] > 0


def test_dense_steam_leaks_more_than_the_ideal_gas_by_the_root_of_its_compressibility():
    state = {"inlet_temperature": "400 degC", "outlet_pressure": "2.5 MPa"}
    real = solve_seal(gas="steam", **state)
    ideal = solve_seal(gas="custom", gas_constant=461.52, heat_capacity_ratio=1.288, **state)
    assert real.values["mass_flow"] / ideal.values["mass_flow"] == pytest.approx(0.851**-0.5, rel=3e-3)
    assert "real-gas" in codes(real)


@pytest.mark.parametrize(
    "state",
    [
        {"outlet_pressure": "12.5 MPa"},
        {"inlet_temperature": "105 K"},
        {"gas": "steam", "inlet_temperature": "146 degC"},
        {"gas": "co2", "outlet_pressure": "1 MPa"},
    ],
)
def test_a_gas_far_from_ideal_or_near_condensing_is_warned_of(state):
    assert "real-gas" in codes(solve_seal(**state)) - codes(solve_seal())
