"""What the user says about a file, which outranks what its headings say."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs.fields import Quantity
from shaftworks.core.tables.kind import Meaning, TableKind
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import SHAFT_SPEED, Unit
from shaftworks.core.units.parsing import parse_unit, spell_number, split_quantity
from shaftworks.files.table_import.columns.unit_spellings import read_unit

DecimalMark = Literal["", ".", ","]


@dataclass(frozen=True)
class ColumnChoice:
    """No meaning leaves the column out. No unit takes the heading's.

    With `keeps_scale`, a power of ten in the heading, as in "C·10⁴", still applies. `is_by_name` says that the user
    wrote the column's own name, and so the speed that this states.
    """

    meaning: Meaning | None
    unit: Unit | None = None
    keeps_scale: bool = False
    is_by_name: bool = False


@dataclass(frozen=True)
class Corrections:
    """`table`, `curve` and the keys of `columns` count from zero. `convention` is given without its column.

    `reference_speed` is the rpm of a column that was measured at one speed. `thinned_to` is a count of points.
    """

    table: int | None = None
    columns: Mapping[int, ColumnChoice] = field(default_factory=dict)
    convention: ColumnChoice | None = None
    decimal_mark: DecimalMark = ""
    curve: int | Literal["all"] | None = None
    reference_speed: float | None = None
    thinned_to: int | None = None


def parse_choice(header: str, kind: TableKind) -> ColumnChoice:
    """From a column as the project file heads it, such as "torque [kgf*m]"."""
    known = {meaning.name: meaning for meaning in kind.meanings}
    name, _, rest = header.partition("[")
    if (meaning := known.get(name.strip().lower())) is None:
        raise InputError(
            Text("“{name}” is none of these columns: {known}.", name=excerpt(name), known=(*known,))
        )
    spelling, dimension = rest.strip().removesuffix("]").strip(), meaning.column.dimension
    unit = read_unit(spelling, meaning)
    if spelling and unit is None:
        raise InputError(
            Text(
                "“{unit}” is not a unit of “{column}”. Write one such as “{example}”.",
                unit=excerpt(spelling),
                column=meaning.column.label,
                example=dimension.default_unit().code or "%",
            )
        )
    return ColumnChoice(
        meaning, unit, keeps_scale=not (unit and unit.english.startswith("10")), is_by_name=True
    )


def parse_reference_speed(text: str, decimal_comma: bool = False) -> float:
    """In rpm, which a bare number is too: no test runs at 1000 rad/s."""
    number, spelling = split_quantity(text, decimal_comma=decimal_comma)
    rpm = SHAFT_SPEED.unit("rpm")
    speed = parse_unit(spelling, SHAFT_SPEED).to_si(number) if spelling else rpm.to_si(number)
    field = Quantity(
        Text("Reference speed"), "", SHAFT_SPEED, minimum=rpm.to_si(100), maximum=rpm.to_si(20_000)
    )
    return spell_number(rpm.from_si(field.within_limits(speed)), 12)
