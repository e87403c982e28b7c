"""Finding the pack under pressure from a measured seal."""

import pytest

from shaftworks.calculations.brush_seal.model.blend import sole_weight
from shaftworks.calculations.brush_seal.model.calibration import (
    PackModel,
    calibrate,
    search_calibration,
    working_pack,
)
from shaftworks.calculations.brush_seal.model.pack_flow import solve_pack
from shaftworks.calculations.brush_seal.model.references import BUILT_IN
from shaftworks.calculations.brush_seal.model.stopping import never_stop

B1 = BUILT_IN["B1"]


def test_a_solver_that_passes_a_tenth_more_is_calibrated_to_the_same_leakage():
    found = calibrate(B1, 4, PackModel("kozeny", bias=1.1))
    assert 1.1 * solve_pack(found.section(PackModel("kozeny"))).mass_flow == pytest.approx(
        found.target, rel=1e-3
    )


def test_above_the_fit_the_pack_of_its_end_is_held():
    end, beyond = (working_pack(B1.seal, ratio, sole_weight(B1), PackModel("kozeny")) for ratio in (9, 20))
    assert (beyond.thickness, beyond.clearance) == (end.thickness, end.clearance)


@pytest.mark.parametrize("law", ["tortuosity", "kozeny", "ergun"])
@pytest.mark.parametrize("name", BUILT_IN)
def test_the_tabulated_calibrations_are_those_of_a_search(name, law):
    arguments = BUILT_IN[name], 3.3, PackModel(law)
    tabulated, searched = calibrate(*arguments), search_calibration(never_stop, *arguments)
    assert tabulated.thickness_ratio == pytest.approx(searched.thickness_ratio, rel=2e-3)
    assert tabulated.gap_fraction == pytest.approx(searched.gap_fraction, rel=2e-3)
