"""An acceptance that was written by hand holds for the design that it came with, and for better ones."""

from dataclasses import replace

import pytest
from studying import run
from support import example

from shaftworks.studies.presentation.wording import warnings_met
from shaftworks.studies.tolerance.figures import tolerance_notices

FAN = "deductions.fan_power"


def forestry():
    accepted = ({"code": "counter-rotation-assumed", "reason": "Rig record 14"},)
    return replace(example("transmission", 1), accepted=accepted)


@pytest.mark.parametrize(("low", "high", "count"), [("5 kW", "9 kW", 0), ("1 kW", "5 kW", 1)])
def test_a_sweep_warns_only_where_it_is_worse(low, high, count):
    assert len(warnings_met(run(forestry(), "sweep", [(FAN, low, high, 3)]).evaluator)) == count


def test_a_variant_warns_only_if_it_is_worse():
    variants = [{"inputs": forestry().with_inputs({FAN: power}).inputs} for power in ("9 kW", "1 kW")]
    verdicts = [result.verdict for result in run(forestry(), "variants", variants=variants).results]
    assert verdicts == ["passed", "passed", "doubtful"]


def test_samples_outside_an_accepted_range_are_a_note():
    project = example("transmission").with_inputs({"planetary_ratio": 5.5})
    accepted = replace(project, accepted=({"code": "planetary-ratio-unusual", "reason": "Stepped planets"},))
    for each, severity in ((project, "warning"), (accepted, "info")):
        study = run(each, "tolerance", [("converter.diameter", "365 mm", "375 mm")], samples=200)
        said = {notice.code: notice.severity for notice in tolerance_notices(study)}
        assert said["samples-extrapolated"] == severity
