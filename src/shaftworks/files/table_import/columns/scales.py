"""Which way a power of ten in a heading is meant.

"C·10⁴" and "C ×10⁻⁴" both head cells of 3.1 for 0.00031, so the letter does not tell; the size of the numbers does.
"""

from dataclasses import replace

from shaftworks.core.errors import excerpt
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.remarks import Question, info
from shaftworks.core.text.wording import Text, format_number
from shaftworks.files.table_import.columns.plan import Use
from shaftworks.files.table_import.columns.vocabulary import is_usual
from shaftworks.files.table_import.layout.blocks import TableBlock


def with_settled_scale(use: Use, block: TableBlock, typical: float, notices: list[Notice]) -> Use:
    """`typical` is the median size of the cells."""
    said, choice, dimension = use.heading, use.choice, use.meaning.column.dimension
    is_replaced = choice and choice.unit and not choice.keeps_scale
    unit = (choice and choice.unit) or said.unit or (dimension.si if not dimension.si.code else None)
    unit = unit or (dimension.default_unit() if block.sheet.order else None)
    if (
        not said.exponent
        or said.scale_place == "before unit"
        or use.meaning.is_tiny
        or is_replaced
        or not unit
    ):
        return use
    senses = [said.exponent, -said.exponent]
    fitting = [n for n in senses if is_usual(use.meaning, unit.to_si(typical * 10.0**n))]
    heading = excerpt(block.column_name(use.index))
    values = [f"{format_number(typical * 10.0**n, 6)} {unit.label}".strip() for n in (*fitting[:1], *senses)]
    if len(fitting) != 1:
        message = Text(
            "Under the heading “{heading}”, {cell} may mean {first} or {second}.",
            heading=heading,
            cell=format_number(typical, 6),
            first=values[-2],
            second=values[-1],
        )
        raise Question(message, "scale")
    message = Text(
        "Under the heading “{heading}”, {cell} is read as {value}.",
        heading=heading,
        cell=format_number(typical, 6),
        value=values[0],
    )
    notices.append(info("scale-applied", message))
    return replace(use, heading=replace(said, exponent=fitting[0]))
