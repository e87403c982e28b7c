"""A curve that no engine or converter could have gets a warning, however it came in."""

import pytest
from support import example

import shaftworks
from shaftworks.calculations import calculation_for

ENGINE, CONVERTER = ["speed [rpm]", "torque [N*m]"], ["speed_ratio", "torque_ratio", "pump_torque_1000 [N*m]"]
CASES = {
    "engine-saw-tooth": (ENGINE, [[1000, 700], [1100, 350], [1400, 980], [2050, 760]]),
    "engine-torque-implausible": (ENGINE, [[1000, 7e5], [1400, 9.8e5], [2050, 7.6e5]]),
    "converter-saw-tooth": (CONVERTER, [[0, 2.2, 310], [0.2, 1.9, 150], [0.4, 1.6, 290], [0.9, 1, 100]]),
    "torque-ratio-rises": (CONVERTER, [[0, 0.1, 310], [0.4, 0.64, 290], [0.8, 0.84, 200]]),
    "capacity-implausible": (CONVERTER, [[0, 2.2, 3.1e5], [0.4, 1.6, 2.9e5], [0.8, 1.05, 2e5]]),
    "speed-ratio-implausible": (CONVERTER, [[0, 2.2, 310], [40, 1.6, 290], [80, 1.05, 200]]),
}


@pytest.mark.parametrize("code", CASES)
def test_a_typed_table_is_warned_of(code):
    columns, rows = CASES[code]
    path = "engine.full_load" if columns is ENGINE else "converter.characteristic"
    project = example("transmission").with_inputs({path: {"columns": columns, "rows": rows}, "match": "none"})
    found = {(notice.code, notice.severity, notice.field) for notice in shaftworks.solve(project).notices}
    assert (code, "warning", path) in found


def test_the_examples_are_not():
    for each in calculation_for("transmission").examples:
        assert not {notice.code for notice in shaftworks.solve(each.project("transmission")).notices} & set(
            CASES
        )
