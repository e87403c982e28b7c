"""Workbooks of Excel 97–2003, through xlrd."""

import functools
import io
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from shaftworks.core.errors import InputError
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text
from shaftworks.files.table_import.sources.sheet import Budget, Cell, SourceSheet, refuse_early, tidy
from shaftworks.files.table_import.sources.workbooks.grid import (
    CellGrid,
    check_sheet_count,
    look_of,
    number_cell,
    read_worksheet,
    to_superscript,
)

# xlrd reads a whole sheet before its cells can be counted.
MAX_XLS_MB = 4

_SUPERSCRIPT = 1


def _refuse_endless_chain(data: bytes) -> None:
    """xlrd checks the sectors of long streams for a loop, but would follow one for ever in a short stream."""
    document = CompDoc(data, logfile=io.StringIO())
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError(sector)
                seen.add(sector)
                sector = document.SSAT[sector]


def _text(sheet: Any, row: int, column: int) -> str:
    text = sheet.cell_value(row, column)
    runs = sheet.rich_text_runlist_map.get((row, column), [])
    for (start, font), (end, _) in zip(runs, [*runs[1:], (len(text), 0)], strict=False):
        if sheet.book.font_list[font].escapement == _SUPERSCRIPT:
            text = text[:start] + to_superscript(text[start:end]) + text[end:]
    return tidy(text)


def _fill(grid: CellGrid, sheet: Any) -> None:
    refuse_early(sum(xlrd.XL_CELL_NUMBER in sheet.row_types(row) for row in range(sheet.nrows)), 0)
    book = sheet.book
    keys = [style.format_key for style in book.xf_list]
    codes = {key: each.format_str for key, each in book.format_map.items()}
    looks = [look_of(key, codes.get(key)) for key in keys]
    grid.hidden_columns.update(index for index, column in sheet.colinfo_map.items() if column.hidden)
    for row in range(sheet.nrows):
        cells = dict[int, Cell]()
        for column, (form, value) in enumerate(zip(sheet.row_types(row), sheet.row_values(row), strict=True)):
            if form in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                cells[column] = number_cell(float(value), looks[sheet.cell_xf_index(row, column)])
            elif form == xlrd.XL_CELL_TEXT:
                cells[column] = _text(sheet, row, column)
            elif form == xlrd.XL_CELL_BOOLEAN:
                cells[column] = str(bool(value))
            elif form == xlrd.XL_CELL_ERROR:
                cells[column] = xlrd.error_text_from_code[value]
        grid.add(row + 1, cells, row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden))


def read_xls(data: bytes, progress: Progress) -> list[SourceSheet]:
    if len(data) > MAX_XLS_MB * 2**20:
        raise InputError(
            Text(
                "An xls file may have at most {limit} MB. Copy the table to a file of its own.",
                limit=MAX_XLS_MB,
            )
        )
    _refuse_endless_chain(data)
    sheets, budget = [], Budget(progress)
    # Without a log of its own, xlrd prints its warnings into the command's output.
    with xlrd.open_workbook(
        file_contents=data, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    ) as book:
        check_sheet_count(book.nsheets)
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            if not sheet.visibility:
                sheets.append(read_worksheet(sheet.name, functools.partial(_fill, sheet=sheet), budget))
            book.unload_sheet(index)
    return sheets
