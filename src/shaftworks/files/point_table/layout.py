"""Finds the headings and the points on a sheet, whether the points run down or across."""

import functools
import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs.fields import Quantity
from shaftworks.core.tables.remarks import Question, quote_texts
from shaftworks.core.text.wording import Text
from shaftworks.files.point_table.headings import SubjectMatch, match_heading
from shaftworks.files.point_table.subjects import Subject, names_of
from shaftworks.files.table_import.columns.headings import unwrap_unit
from shaftworks.files.table_import.columns.vocabulary import words_of
from shaftworks.files.table_import.layout.blocks import TableBlock, cell_text
from shaftworks.files.table_import.sources.sheet import Cell, Row, SourceSheet, is_gap, is_numeric

_MOST_TITLE_ROWS, _MOST_UNIT_ROWS, _MOST_HEADINGS_TRIED = 30, 2, 40

_Matcher = Callable[[str], Sequence[SubjectMatch]]


def filled_cells(row: Row) -> list[Cell]:
    return [cell for cell in row.cells if cell != ""]


def _is_word(cell: Cell) -> bool:
    return not (
        is_gap(cell) or is_numeric(cell) or re.match(r"[-+−]?[.,]?\d(?!/|0\^|0[⁻²³⁶])", cell_text(cell))
    )


def _score(row: Row, match: _Matcher) -> tuple[int, int, int]:
    """How many cells surely are headings, how many may be, and how many are words."""
    words = [cell_text(cell) for cell in row.cells if _is_word(cell)][:_MOST_HEADINGS_TRIED]
    found = [matches[0] for text in words if (matches := match(text))]
    return sum(each.is_sure for each in found), len(found), len(words)


def _turn(sheet: SourceSheet) -> list[Row]:
    """The columns as rows. The grid of cases goes on below its inputs, with what was calculated."""
    results = names_of(Text("Results"))
    rows = [row for row in sheet.rows if not row.is_comment]
    rows = list(
        itertools.takewhile(lambda row: words_of(cell_text(filled_cells(row)[0])) not in results, rows)
    )
    left = min((row.cells.index(filled_cells(row)[0]) for row in rows), default=0)
    rows = [row for row in rows if any(cell != "" for cell in row.cells[left + 1 :])]
    width = max((len(row.cells) for row in rows), default=0)
    columns = (Row(index + 1, [row.cell(index) for row in rows]) for index in range(width))
    return [column for column in columns if filled_cells(column)]


def _extend_headings(headings: Sequence[str], row: Row, match: _Matcher) -> list[str] | None:
    """With a row of units or symbols; None if this row is a point."""
    extended, has_words = list(headings), False
    for index, heading in enumerate(headings):
        cell, subjects = row.cell(index), {each.subject for each in match(heading)}
        if (
            is_gap(cell)
            or not heading
            or (subjects and not any(isinstance(s.field, Quantity) for s in subjects))
        ):
            continue
        if not _is_word(cell) and cell_text(cell) != "1":
            return None
        has_words |= bool(subjects) and _is_word(cell)
        same = [each for each in match(cell_text(cell)) if each.subject in subjects]
        unit = same[0].spelling if same else unwrap_unit(cell_text(cell))
        if unit and not any(each.spelling == unit for each in match(heading)):
            extended[index] = f"{heading}, {unit}"
    return extended if has_words else None


def _find_table(sheet: SourceSheet, match: _Matcher) -> TableBlock:
    top = max(sheet.rows[:_MOST_TITLE_ROWS], key=lambda row: _score(row, match))
    rows, turned = [row for row in sheet.rows if row.number > top.number], _turn(sheet)
    down = *_score(top, match)[:2], bool(rows)
    if is_turned := len(turned) > 1 and (*_score(turned[0], match)[:2], True) > down:
        top, *rows = turned
    headings, rows = list(map(cell_text, top.cells)), [row for row in rows if row.cells != top.cells]
    for _ in range(_MOST_UNIT_ROWS):
        if rows and (extended := _extend_headings(headings, rows[0], match)):
            headings, rows = extended, rows[1:]
    return TableBlock(sheet, headings, _score(replace(top, cells=headings), match)[1], rows, is_turned)


def find_table(
    sheets: Sequence[SourceSheet], subjects: Sequence[Subject], wanted: str | None = None
) -> TableBlock:
    """`wanted` is the name of a sheet, or its number."""
    if wanted is not None:
        named = [sheet for sheet in sheets if sheet.name.casefold() == wanted.strip().casefold()]
        sheets = named or [sheet for number, sheet in enumerate(sheets, 1) if str(number) == wanted]
        if not sheets:
            raise InputError(Text("The file has no sheet “{name}”.", name=excerpt(wanted)))
    match = functools.cache(lambda heading: match_heading(heading, subjects))
    tables = [table for sheet in sheets if sheet.rows and (table := _find_table(sheet, match)).rows]
    if not tables:
        reasons = (notice.message for sheet in sheets for notice in sheet.notices)
        raise InputError(next(reasons, Text("No table was found: it needs headings, and values under them.")))
    enough = min(2, max(table.recognised for table in tables))
    first, *others = (table for table in tables if table.recognised >= enough)
    if others:
        names = quote_texts([table.sheet.name for table in (first, *others)])
        raise Question(Text("Several sheets may hold the table: {sheets}.", sheets=names), "table")
    return first
