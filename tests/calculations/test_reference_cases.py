"""Every reference project against its independently computed answers."""

import pytest
from support import EXPECTED, case

import shaftworks


@pytest.mark.parametrize("name", EXPECTED)
def test_agrees_with_the_independent_answer(name):
    expected, result = EXPECTED[name], shaftworks.solve(case(name)).to_json()
    tolerance = {"rel": expected["tolerance"], "abs": 1e-10}
    for value, wanted in expected["values"].items():
        assert result["values"][value] == pytest.approx(wanted, **tolerance), value
    for table, columns in expected["tables"].items():
        for column, wanted in columns.items():
            assert result["tables"][table][column] == pytest.approx(wanted, **tolerance), column
    for found, wanted in zip(result["cases"], expected.get("cases", ()), strict=True):
        assert {value: found["values"][value] for value in wanted} == pytest.approx(wanted, **tolerance)
