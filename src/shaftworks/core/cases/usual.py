"""The cases that the program suggests or ships."""

from dataclasses import dataclass

from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.inputs.entries import entries_of
from shaftworks.core.inputs.fields import Inputs, Quantity
from shaftworks.core.inputs.records import Record
from shaftworks.core.text.wording import Text
from shaftworks.core.units.parsing import spell_quantity


@dataclass(frozen=True)
class UsualCase:
    """`changes` and `duration` are as a project spells them."""

    name: Text
    changes: Draft
    duration: str = ""
    # What a link knows it by, in an example that is linked.
    point: str = ""

    def record(self) -> Record:
        duration = {"duration": self.duration} if self.duration else {}
        return {"name": str(self.name), **duration, "set": dict(self.changes)}


def suggest_case(name: Text, inputs: Inputs, changes: Draft) -> UsualCase:
    """SI numbers are kept within their fields' limits, and rounded as befits a guess."""

    def spelling(path: str, value: object) -> object:
        field = entries_of(inputs)[path].field
        if not (isinstance(field, Quantity) and isinstance(value, float)):
            return value
        unit = field.dimension.default_unit()
        rounded = unit.to_si(float(f"{unit.from_si(value):.3g}"))
        rounded = rounded if field.minimum is None else max(rounded, field.minimum)
        return spell_quantity(rounded if field.maximum is None else min(rounded, field.maximum), unit)

    return UsualCase(name, {path: spelling(path, value) for path, value in changes.items()})
