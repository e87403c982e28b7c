"""Whether a heading's unit is that of the numbers before or after the factor of a script or a number format.

In `[516 723]*1.3558 % lb-ft` it is before, and in `[1000 1400]*pi/30 % rad/s` after.
"""

import math
from collections.abc import Sequence

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.tables.remarks import Question
from shaftworks.core.text.wording import Text, format_number
from shaftworks.core.units.dimensions import Unit
from shaftworks.core.units.spellings import scale_unit
from shaftworks.files.table_import.columns.numbers import fault
from shaftworks.files.table_import.columns.plan import Use
from shaftworks.files.table_import.columns.vocabulary import is_usual
from shaftworks.files.table_import.layout.blocks import TableBlock
from shaftworks.files.table_import.sources.sheet import Row, factor_of, is_numeric

# Scripts round their factors, as 1.35 for 1.3558.
_ROUNDING = 0.01
# A factor so near 1 corrects the numbers, as for accessories, and converts no unit.
_MOST_CORRECTION = 1.25


def _unit_of_size(size: float, use: Use) -> Unit | None:
    dimension = use.meaning.column.dimension
    return next(
        (u for u in (*dimension.units, dimension.si) if math.isclose(u.factor, size, rel_tol=_ROUNDING)), None
    )


def column_factor(block: TableBlock, rows: Sequence[Row], index: int) -> float:
    """No format scales a number that is stored as text, so that one differs too."""
    numbers = [row for row in rows if row.cell(index) and is_numeric(row.cell(index))]
    factor = factor_of(numbers[0].cell(index)) if numbers else 1.0
    if odd := next((row for row in numbers if factor_of(row.cell(index)) != factor), None):
        cause = Text("The cell is scaled otherwise than those above it. Give the column one number format.")
        raise InputError(fault(block, odd, index, cause))
    return factor


def converted_unit(use: Use) -> Unit | None:
    """The unit of the cells, if the heading's is that before the factor."""
    if not (stated := use.heading.unit) or use.factor == 1:
        return None
    exponent = round(math.log10(abs(use.factor)))
    if math.isclose(use.factor, 10.0**exponent):
        return scale_unit(stated, use.heading.scale - exponent, use.meaning.column.dimension)
    return _unit_of_size(stated.factor * 10.0**use.heading.scale / use.factor, use)


def require_unit_after_factor(use: Use, unit: Unit, block: TableBlock, typical: float) -> None:
    """`unit` is the heading's, and `typical` the median size of the cells, after the factor."""
    factor, heading = abs(use.factor), block.column_name(use.index)
    if factor == 1 or not use.heading.unit or (use.choice and use.choice.unit):
        return
    converts_away = _unit_of_size(unit.factor / factor, use) not in (None, unit)
    converts_into = _unit_of_size(unit.factor * factor, use) is not None
    suits_before, suits_after = (
        is_usual(use.meaning, unit.to_si(size)) for size in (typical / factor, typical)
    )
    is_after = (
        1 / _MOST_CORRECTION <= factor <= _MOST_CORRECTION
        or (suits_after and (converts_into or not suits_before))
        # The name of a variable tells what it holds in the end.
        or (block.sheet.origin == "script" and heading.replace(".", "_").isidentifier())
    )
    if converts_away or not is_after:
        message = Text(
            "The file multiplies “{heading}” by {factor}, so that {before} becomes {after}. "
            "Is {unit} the unit before or after the factor?",
            heading=excerpt(heading),
            factor=format_number(use.factor, 5),
            before=format_number(typical / factor, 5),
            after=format_number(typical, 5),
            unit=unit.label,
        )
        raise Question(message, "factor")
