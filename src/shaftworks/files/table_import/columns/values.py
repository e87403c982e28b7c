"""The SI values of one column."""

import math
from collections.abc import Sequence

import numpy as np

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.tables.kind import Floats
from shaftworks.core.tables.remarks import Question
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import Unit
from shaftworks.core.units.parsing import parse_unit, require_finite, split_number
from shaftworks.files.table_import.columns.numbers import ColumnNumbers, fault
from shaftworks.files.table_import.columns.plan import Use
from shaftworks.files.table_import.columns.unit_spellings import read_unit
from shaftworks.files.table_import.layout.blocks import TableBlock
from shaftworks.files.table_import.sources.sheet import Row

# Catalogues convert with 10 for g, and round.
_SAME_VALUE = 0.025


class _Units(dict[str, Unit]):
    """By what follows the number in a cell."""

    def __init__(self, use: Use, unit: Unit) -> None:
        super().__init__({"": unit})
        self._meaning = use.meaning

    def __missing__(self, spelling: str) -> Unit:
        dimension = self._meaning.column.dimension
        self[spelling] = read_unit(spelling, self._meaning) or parse_unit(spelling, dimension)
        return self[spelling]


def _is_same_value(value: float, second: str, use: Use, units: _Units) -> bool:
    number, spelling = split_number(second, decimal_comma=True)
    if not (unit := units[spelling] if spelling else use.heading.second_unit):
        return False
    rounding = 0.5 * unit.factor * number.is_integer()
    # The comma of the second number may group thousands; it is only compared, never stored.
    readings = (number, number * 1000) if second[-4:-3] in (",", ".") else (number,)
    return any(math.isclose(value, unit.to_si(n), rel_tol=_SAME_VALUE, abs_tol=rounding) for n in readings)


def in_si(use: Use, unit: Unit, numbers: ColumnNumbers, block: TableBlock, rows: Sequence[Row]) -> Floats:
    values, units = np.empty(len(rows)), _Units(use, unit)
    is_chosen = bool(use.choice and use.choice.unit)
    if use.heading.second_unit and not (is_chosen or numbers.seconds or numbers.common_unit):
        message = Text(
            "The heading “{heading}” names two units, but its cells hold one number.",
            heading=excerpt(block.column_name(use.index)),
        )
        raise Question(message, "column")
    for position, (value, spelling) in enumerate(zip(numbers.values, numbers.units, strict=True)):
        row, second = rows[position], numbers.seconds.get(position)
        try:
            values[position] = value if math.isnan(value) else require_finite(units[spelling].to_si(value))
            is_sound = not second or is_chosen or _is_same_value(values[position], second, use, units)
        except InputError as error:
            raise InputError(fault(block, row, use.index, error.message)) from None
        if not is_sound:
            cause = Text(
                "“{text}” is not one value in two units. Name the unit of the first number to take that alone.",
                text=excerpt(row.cell(use.index)),
            )
            raise Question(fault(block, row, use.index, cause), "column")
    return values
