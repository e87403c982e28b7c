"""The unit of each column: from the user, the heading, the cells or the file's format, and never by a guess."""

import math

from shaftworks.core.errors import excerpt
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.kind import BareColumn, TableKind
from shaftworks.core.tables.remarks import Question, Topic, defined_unit_notice, info, warning
from shaftworks.core.text.wording import Text, format_number
from shaftworks.core.units.dimensions import FRACTION, Unit
from shaftworks.core.units.spellings import scale_unit
from shaftworks.files.table_import.columns.factors import converted_unit, require_unit_after_factor
from shaftworks.files.table_import.columns.numbers import ColumnNumbers
from shaftworks.files.table_import.columns.plan import Use, unknown_convention
from shaftworks.files.table_import.columns.unit_spellings import read_unit
from shaftworks.files.table_import.layout.blocks import TableBlock

# No efficiency in per cent stays below this, and no fraction comes near it.
_PER_CENT_FROM = 5


def declared_unit(use: Use) -> Unit | None:
    """The unit that the user or the heading states, with the heading's power of ten."""
    dimension, said = use.meaning.column.dimension, use.heading
    if use.choice and use.choice.unit:
        return scale_unit(use.choice.unit, said.scale if use.choice.keeps_scale else 0, dimension)
    if said.unit:
        return scale_unit(said.unit, said.scale, dimension)
    if said.spelling and not use.choice:
        return None
    if not dimension.si.code and (said.scale or dimension != FRACTION):
        return scale_unit(dimension.si, said.scale, dimension)
    return None


def _implied_unit(use: Use, block: TableBlock, numbers: ColumnNumbers, notices: list[Notice]) -> Unit | None:
    column, heading = use.meaning.column, block.column_name(use.index)
    dimension = column.dimension
    if numbers.common_unit and (unit := read_unit(numbers.common_unit, use.meaning)):
        return unit
    if dimension == FRACTION:
        if numbers.largest < _PER_CENT_FROM:
            return FRACTION.si
        message = Text("The column “{heading}” is read in per cent.", heading=excerpt(heading))
        notices.append(info("per-cent", message))
        return FRACTION.unit("%")
    if block.sheet.origin == "project" and not column.needs_unit:
        return dimension.si
    if (order := block.sheet.order) and column.name in order.columns:
        unit = scale_unit(dimension.default_unit(), use.heading.scale, dimension)
        notices.append(defined_unit_notice(column.label, unit, order.program))
        return unit
    if use.meaning.implied_unit:
        return use.meaning.implied_unit(BareColumn(heading, use.heading.scale, numbers.typical), notices)
    return None


def _contradicts(unit: Unit, use: Use) -> bool:
    said, dimension = use.heading, use.meaning.column.dimension
    if unit == converted_unit(use):
        return False
    if said.unit:
        return not math.isclose(unit.factor, said.unit.factor * 10.0**said.scale)
    return bool(said.scale) and not use.meaning.is_tiny and unit in dimension.units


def settle_unit(
    use: Use, kind: TableKind, block: TableBlock, numbers: ColumnNumbers, notices: list[Notice]
) -> Unit:
    said, heading = use.heading, excerpt(block.column_name(use.index))
    if use.factor != 1:
        message = Text(
            "“{heading}” is read with the file's factor of {factor}.",
            heading=heading,
            factor=format_number(use.factor, 5),
        )
        notices.append(info("factor-applied", message))
    if unit := declared_unit(use):
        require_unit_after_factor(use, unit, block, numbers.typical)
        if use.choice and use.choice.unit and _contradicts(unit, use):
            message = Text(
                "The unit that you chose replaces what the heading “{heading}” says.", heading=heading
            )
            notices.append(warning("unit-overridden", message))
        return unit
    topic: Topic = "convention" if use.meaning.is_convention else "column"
    if said.spelling and not use.choice:
        message = Text(
            "In the heading “{heading}”, “{unit}” is not a known unit of “{column}”.",
            heading=heading,
            unit=excerpt(said.spelling),
            column=use.meaning.column.label,
        )
        raise Question(message, topic)
    if unit := _implied_unit(use, block, numbers, notices):
        return unit
    if topic == "convention" and not use.choice:
        raise unknown_convention(kind, heading)
    message = Text(
        "The column “{heading}” needs its unit, such as {units}.",
        heading=heading,
        units=tuple(each.label for each in use.meaning.column.dimension.units[:4]),
    )
    raise Question(message, topic)
