from typing import Annotated

import numpy as np
import pytest

from shaftworks.core.errors import InputError
from shaftworks.core.inputs import drafts
from shaftworks.core.inputs.entries import applicable_entries, validate, value_at, with_values
from shaftworks.core.inputs.fields import Choice, Count, Group, Inputs, Numbers, Quantity, Repeated, When
from shaftworks.core.inputs.table_field import MAX_ROWS, TableColumn, TableData, TableField
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import LENGTH, SHAFT_SPEED, TORQUE

CURVE = TableField(
    Text("Curve"),
    (TableColumn("speed", Text("Speed"), SHAFT_SPEED), TableColumn("torque", Text("Torque"), TORQUE)),
)


class Hole(Inputs):
    diameter: Annotated[float, Quantity(Text("Diameter"), "d", LENGTH, above=0, maximum=0.3)]
    count: Annotated[int, Count(Text("Count"), minimum=1)] = 1


class Plate(Inputs):
    form: Annotated[str, Choice(Text("Form"), {"plain": Text("Plain"), "bent": Text("Bent")})] = "plain"
    radii: Annotated[
        tuple[float, ...], Numbers(Text("Radii"), "r", LENGTH, when=When("form", ("bent",)))
    ] = ()
    hole: Annotated[Hole, Group(Text("Hole"))]
    others: Annotated[tuple[Hole, ...], Repeated(Text("Other hole"))] = ()
    curve: Annotated[TableData | None, CURVE] = None


DRAFT = {"hole": {"diameter": "18 mm"}, "others": [{"diameter": 0.02}]}


def faults(draft):
    with pytest.raises(InputError) as caught:
        validate(Plate, draft)
    return {problem.field: str(problem.message) for problem in caught.value.problems}


def test_inputs_are_si_with_defaults_and_cannot_change():
    plate = validate(Plate, DRAFT)
    assert (plate.hole.diameter, plate.hole.count, plate.form) == (pytest.approx(0.018), 1, "plain")
    with pytest.raises(ValueError, match="frozen"):
        plate.form = "bent"


def test_every_faulty_field_is_named_at_once():
    found = faults({"form": "round", "others": [{"diameter": "-1 mm", "count": 1.5}]})
    assert found.keys() == {"form", "hole.diameter", "others.0.diameter", "others.0.count"}
    assert found["others.0.diameter"] == "Must be greater than 0\xa0mm, but is -1\xa0mm."


def test_a_misspelt_key_names_the_nearest():
    assert "“diameter”" in faults({"hole": {"diamter": 1}})["hole.diamter"]


def test_a_limit_typed_in_another_unit_is_met():
    assert validate(Plate, {"hole": {"diameter": "300000 um"}}).hole.diameter == pytest.approx(0.3)


def test_choices_decide_which_fields_apply():
    assert "radii" not in [entry.path for entry in applicable_entries(Plate, DRAFT)]
    assert "radii" in [entry.path for entry in applicable_entries(Plate, DRAFT | {"form": "bent"})]


def test_changes_leave_the_original_alone():
    changed = drafts.apply_changes(DRAFT, {"others.0.count": 3, "hole.diameter": None, "absent.key": None})
    assert changed == {"hole": {}, "others": [{"diameter": 0.02, "count": 3}]}
    assert DRAFT["others"] == [{"diameter": 0.02}]
    plate = validate(Plate, DRAFT)
    assert value_at(with_values(plate, {"others.0.diameter": 0.5}), "others.0.diameter") == 0.5
    assert plate.others[0].diameter == 0.02


def test_a_table_takes_any_order_gaps_and_blank_rows():
    rows = [["20,5", 60], [None, None], [10, 30], [None, 45]]
    speed, torque = CURVE.parse({"columns": ["torque [kN*m]", "speed [rpm]"], "rows": rows}).curve(
        "speed", "torque"
    )
    assert speed == pytest.approx([np.pi, 2 * np.pi])
    assert torque == pytest.approx([10e3, 20.5e3])


@pytest.mark.parametrize(
    ("columns", "rows", "cause"),
    [
        (["speed", "torqe"], [], "nearest known column is “torque”"),
        (["speed [kg]", "torque"], [], "not a unit"),
        (["speed", "speed"], [], "twice"),
        (["speed", "torque"], [[1, 2], [3]], "Row 2 must have 2 cells"),
        (["speed", "torque"], [[1, 2], [3, "x"]], "Row 2, “Torque”"),
        (["speed", "torque"], [[1, 2], [1, 3]], "Rows 1 and 2"),
        (["speed", "torque"], [[1, 2], [2, 3], [None, 4]], "Row 3 has no value"),
        (["speed", "torque"], [[1, 2]], "at least 2 values"),
        (["speed", "torque"], [[1, 2]] * (MAX_ROWS + 1), "at most"),
    ],
)
def test_table_faults_name_the_place(columns, rows, cause):
    assert cause in faults(DRAFT | {"curve": {"columns": columns, "rows": rows}})["curve"]
