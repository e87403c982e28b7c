"""What the readers of all workbook formats share."""

import re
from collections.abc import Callable, Mapping
from datetime import date, timedelta
from typing import Literal

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.progress import Cancelled
from shaftworks.core.tables.remarks import shorten_list, spans, warning
from shaftworks.core.text.wording import Text
from shaftworks.core.units.parsing import spell_number
from shaftworks.files.table_import.sources.sheet import (
    MAX_COLUMNS,
    Budget,
    Cell,
    Row,
    SourceSheet,
    scale_number,
    too_wide,
)

MAX_SHEETS = 100

# A number is the factor by which the format scales what it shows.
Look = Literal["per cent", "date"] | float

_BUILT_IN_PER_CENT, _BUILT_IN_DATES = (9, 10), (*range(14, 23), 45, 46, 47)
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
# Each comma that ends the digits divides by a thousand; one between them only groups.
_THOUSANDS = re.compile(r"[0#?]\.?(,++)(?![0#?])")
_RAISED = str.maketrans("0123456789-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻")
_DAY_ZERO, _LAST_DAY = date(1899, 12, 30), 2_958_465


def look_of(format_number: int, code: str | None) -> Look:
    """From one of Excel's number formats; those built in have no code."""
    if code is None:
        code = "0%" if format_number in _BUILT_IN_PER_CENT else "d" * (format_number in _BUILT_IN_DATES)
    signs = _LITERALS.sub("", code[:255]).lower()
    if "%" in signs:
        return "per cent"
    if re.search("[dmyhs]", signs) and not re.search("[0#?]", re.sub(r"s\.0+", "", signs)):
        return "date"
    return 1000.0 ** -max(map(len, _THOUSANDS.findall(signs)), default=0)


def number_cell(value: float, look: Look) -> Cell:
    """A cell that shows 85 % holds 0.85, whatever its heading says. One that Excel made a date is no number."""
    if look == "date":
        return str(_DAY_ZERO + timedelta(value)) if 0 <= value < _LAST_DAY else "#DATE!"
    return f"{spell_number(value * 100)}%" if look == "per cent" else scale_number(value, look)


def to_superscript(text: str) -> str:
    return text.translate(_RAISED)


def check_sheet_count(count: int) -> None:
    if count > MAX_SHEETS:
        raise InputError(Text("A workbook may hold at most {limit} sheets.", limit=MAX_SHEETS))


class CellGrid:
    """Collects the filled cells of one sheet. Columns count from zero, and rows from one."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._rows: list[Row] = []
        self._hidden_rows: set[int] = set()
        self._unseen_columns: set[int] = set()
        self._far_rows: list[int] = []
        self.hidden_columns: set[int] = set()
        self.lacks_results = False

    def hide_columns(self, first: int, count: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(first + count, MAX_COLUMNS)))

    def add(self, number: int, cells: Mapping[int, Cell], is_hidden: bool) -> None:
        self._budget.progress.check()
        filled = {index for index, cell in cells.items() if cell != ""}
        self._unseen_columns |= filled & self.hidden_columns
        if far := {index for index in filled if index >= MAX_COLUMNS}:
            if MAX_COLUMNS - 1 in filled:
                raise too_wide()
            self._budget.spend(len(far))
            self._far_rows.append(number)
        if not (filled := filled - self.hidden_columns - far):
            return
        listed = [cells[index] if index in filled else "" for index in range(max(filled) + 1)]
        is_comment = isinstance(listed[0], str) and listed[0].startswith(("# ", "//"))
        self._budget.add(self._rows, Row(number, listed, is_comment))
        if is_hidden:
            self._hidden_rows.add(number)

    def sheet(self, name: str) -> SourceSheet:
        notices, hidden = [], [row for row in self._rows if row.number in self._hidden_rows]
        if hidden:
            message = Text(
                "Rows that are hidden, by a filter or by hand, are left out: {rows}.",
                rows=spans([row.number for row in hidden]),
            )
            notices.append(warning("rows-hidden", message))
        if self._unseen_columns:
            numbers = shorten_list([index + 1 for index in sorted(self._unseen_columns)])
            notices.append(
                warning("columns-hidden", Text("Hidden columns are left out: {numbers}.", numbers=numbers))
            )
        if self._far_rows:
            message = Text(
                "Cells beyond column {limit} are left out, in rows {rows}.",
                limit=MAX_COLUMNS,
                rows=spans(self._far_rows),
            )
            notices.append(warning("cells-too-far", message))
        if self.lacks_results:
            message = Text(
                "Some formulas have no stored result and are read as empty cells. "
                "Open the workbook in a spreadsheet program and save it."
            )
            notices.append(warning("formulas-not-calculated", message))
        rows = [row for row in self._rows if row.number not in self._hidden_rows]
        return SourceSheet(name, rows, "workbook", notices=tuple(notices), hidden=hidden)


def read_worksheet(name: str, fill: Callable[[CellGrid], None], budget: Budget) -> SourceSheet:
    """A sheet that is too large or damaged does not spoil the others: it is empty, and says why."""
    try:
        fill(grid := CellGrid(budget))
        return grid.sheet(name)
    except Cancelled:
        raise
    except InputError as error:
        cause = error.message
    except Exception:  # zipfile, the XML parser and xlrd raise many unrelated types
        cause = Text("It is damaged.")
    message = Text("The sheet “{name}” is not read. {cause}", name=excerpt(name), cause=cause)
    return SourceSheet(name, [], "workbook", notices=(warning("sheet-unread", message),))
