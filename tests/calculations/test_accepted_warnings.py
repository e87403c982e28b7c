"""Every warning that rests on numbers tells how bad they are, so that an accepted one can return."""

import math
import random
from numbers import Real

import pytest
from mixing import mixed_design
from support import case, example

from shaftworks import solve
from shaftworks.calculations import KINDS, calculation_for
from shaftworks.core.cases.acceptance import accept_warning
from shaftworks.core.text.wording import Amount, Text

# Their numbers name what was assumed or used. No other value of them would be worse.
WITHOUT_DEGREE = {
    "assumed-oil-temperature",
    "best-at-table-end",
    "best-point-assumed",
    "constant-reactor-head",
    "high-idle-assumed",
    "no-traction",
    "rated-speed-off-curve",
}


def quotes_numbers(said):
    if isinstance(said, Text):
        return any(map(quotes_numbers, said.arguments.values()))
    return any(map(quotes_numbers, said)) if isinstance(said, tuple) else isinstance(said, Amount | Real)


def notices_of(result, code):
    return [notice for notice in result.notices if notice.code == code]


@pytest.mark.parametrize("kind", KINDS)
def test_a_warning_that_quotes_numbers_or_leaves_a_range_has_an_extent(kind):
    calculation, generator, met = calculation_for(kind), random.Random(26), set()
    for draft, _, result in filter(None, (mixed_design(calculation, generator) for _ in range(40))):
        for notice in result.notices:
            rests_on_numbers = notice.extrapolates or quotes_numbers(notice.message)
            if notice.severity == "warning" and rests_on_numbers and notice.code not in WITHOUT_DEGREE:
                assert 0 < notice.extent < math.inf, (notice.code, draft)
                met.add(notice.code)
    assert len(met) >= 4


@pytest.mark.parametrize(
    ("kind", "index", "code", "path", "better", "given", "worse"),
    [
        ("transmission", 1, "counter-rotation-assumed", "deductions.fan_power", "15 kW", "5 kW", "1 kW"),
        ("brush-seal", 0, "outside-fit", "pressure_ratio", 1.3, 1.2, 1.1),
        ("brush-seal", 0, "outside-fit", "pressure_ratio", 9.5, 10, 11),
        ("brush-seal", 0, "untested-size", "lay_angle", "61 deg", "62 deg", "63 deg"),
        ("slot-seal", 0, "tight-gap", "pump_stage2.clearance", "0.016 mm", "0.015 mm", "0.012 mm"),
        ("slot-seal", 0, "long-slot", "pump_stage2.length", "400 mm", "450 mm", "500 mm"),
        ("geokhod", 1, "pin-pulled-out", "cylinder.pressure", "12 MPa", "14 MPa", "16 MPa"),
    ],
)
def test_an_accepted_warning_stays_accepted_when_better_and_returns_when_worse(
    kind, index, code, path, better, given, worse
):
    project = example(kind, index).with_inputs({path: given})
    accepted = accept_warning(project, solve(project), code, "Rig record 14")
    for value, severity in ((given, "info"), (better, "info"), (worse, "warning")):
        notice = max(notices_of(solve(accepted.with_inputs({path: value})), code), key=lambda n: n.extent)
        assert notice.acceptance and notice.severity == severity, value


def test_an_accepted_range_returns_when_another_slot_leaves_it_further():
    project = case("slot-u358-network", pump_stage2__length="450 mm")
    accepted = accept_warning(project, solve(project), "long-slot", "The shaft is stiff")
    (notice,) = notices_of(solve(accepted.with_inputs({"turbine_stage2.length": "900 mm"})), "long-slot")
    assert notice.severity == "warning"


def test_a_gap_that_is_narrowed_slightly_is_a_note():
    project = example("brush-seal").with_inputs({"pressure_ratio": 2})
    (notice,) = notices_of(solve(project), "gap-narrowed")
    assert notice.severity == "info" and 0 < notice.extent < 0.1
