"""What each column of a table holds, by its heading or by the user's word."""

import math
from collections.abc import Iterator, Mapping, Sequence

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs.table_field import TableField
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.remarks import info, quote_texts, warning
from shaftworks.core.text.wording import Text
from shaftworks.core.units.parsing import split_number
from shaftworks.core.units.unit_words import without_zero
from shaftworks.files.point_table.cells import PointColumn
from shaftworks.files.point_table.headings import column_question, identify_column
from shaftworks.files.point_table.subjects import NAME, REMARK, Subject, zeros_in
from shaftworks.files.table_import.columns.headings import split_heading, stated_unit
from shaftworks.files.table_import.layout.blocks import TableBlock, cell_text
from shaftworks.files.table_import.sources.sheet import is_gap, is_numeric, number_in


def _cell_units(table: TableBlock, index: int) -> list[str]:
    numbers = (cell_text(row.cell(index)) for row in table.rows if not math.isnan(number_in(row.cell(index))))
    return [split_number(text, decimal_comma=True)[1] for text in numbers]


def _answers_by_index(table: TableBlock, answers: Mapping[str, str]) -> Iterator[tuple[int, str]]:
    names = {index: table.column_name(index) for index in table.filled_columns()}
    for name, answer in answers.items():
        wanted = name.strip().casefold()
        # The user need not repeat the unit, which may stand in a row of its own.
        found = (
            [n for n, each in names.items() if each.casefold() == wanted]
            or [n for n, each in names.items() if each.casefold().startswith((f"{wanted},", f"{wanted} ["))]
            or [n for n in names if str(n + 1) == wanted]
        )
        if len(found) != 1:
            message = Text(
                "The file has no column “{name}”. Give its number, or one of {headings}.",
                name=excerpt(name),
                headings=quote_texts(list(names.values())),
            )
            raise InputError(message)
        yield found[0], answer.strip()


def _subject_without_heading(table: TableBlock, index: int) -> Subject:
    cells = [row.cell(index) for row in table.rows]
    numbers_the_rows = {number_in(cell) - place for place, cell in enumerate(cells)} in ({0}, {1})
    if numbers_the_rows and index == table.filled_columns()[0]:
        return REMARK
    if not any(map(is_numeric, cells)) and not any(table.headings[:index]):
        return NAME
    raise column_question(str(index + 1), Text("It has values, but no heading."))


def _read_heading(table: TableBlock, index: int, answer: str, subjects: Sequence[Subject]) -> PointColumn:
    heading = table.heading(index)
    if not (said := answer or heading):
        return PointColumn(index, _subject_without_heading(table, index), None, said)
    match = identify_column(said, subjects, next(filter(None, _cell_units(table, index)), ""))
    if match.unit or not answer:
        return PointColumn(index, match.subject, match.unit, said)
    own = stated_unit(heading, match.subject.meaning)
    return PointColumn(index, match.subject, None if own.exponent else own.unit, f"{answer}, {heading}")


def _check_zero(table: TableBlock, column: PointColumn, notices: list[Notice]) -> None:
    """A heading or a unit may say gauge or absolute. Where neither does, a title or a footnote may."""
    zero, heading = column.subject.dimension.zero, table.column_name(column.index)
    units = [*(unit for _, unit, _ in split_heading(column.said)), *_cell_units(table, column.index)]
    said = zeros_in(column.said) | {without_zero(unit)[1] for unit in units} - {""}
    cells = {cell for row in table.sheet.rows for cell in row.cells if isinstance(cell, str)}
    texts = cells.difference(*(row.cells for row in table.rows))
    around = zeros_in(" ".join(text for text in texts if not any(text in each for each in table.headings)))
    if (said or around) - {zero}:
        cause = (
            Text("The table says gauge, but this input is an absolute pressure. Add the atmosphere's.")
            if zero == "absolute"
            else Text(
                "The table says absolute, but this input is a gauge pressure. Subtract the atmosphere's."
            )
        )
        raise InputError(column_question(heading, cause).message)
    if not (said or around):
        message = Text(
            "“{heading}” does not say gauge or absolute. It is read as “{input}”.",
            heading=excerpt(heading),
            input=column.subject.label,
        )
        notices.append(warning("zero-not-stated", message))


def identify_columns(
    table: TableBlock, subjects: Sequence[Subject], answers: Mapping[str, str], notices: list[Notice]
) -> list[PointColumn]:
    """`answers` replace headings, by heading or number. An empty one leaves its column out."""
    by_index, columns, left_out = dict(_answers_by_index(table, answers)), dict[Subject, PointColumn](), []
    for index in table.filled_columns():
        if by_index.get(index) == "" or all(is_gap(row.cell(index)) for row in table.rows):
            continue
        column, heading = (
            _read_heading(table, index, by_index.get(index, ""), subjects),
            table.column_name(index),
        )
        if column.subject is REMARK or isinstance(column.subject.field, TableField):
            left_out.append(heading)
            continue
        if (first := columns.setdefault(column.subject, column)) is not column:
            cause = Text(
                "“{other}” gives “{input}” too.",
                other=excerpt(table.column_name(first.index)),
                input=column.subject.label,
            )
            raise column_question(heading, cause)
        if column.subject.dimension.zero:
            _check_zero(table, column, notices)
    if left_out:
        notices.append(
            info("columns-left-out", Text("Columns left out: {headings}.", headings=quote_texts(left_out)))
        )
    return list(columns.values())
