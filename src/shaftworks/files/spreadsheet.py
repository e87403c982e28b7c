"""Tables for Excel: xlsx, CSV and the clipboard. Numbers stay numbers and text stays text."""

import csv
import io
import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from numbers import Real
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from shaftworks.core.errors import InputError
from shaftworks.core.figures.figure import Chart, Column, Table
from shaftworks.core.text import language
from shaftworks.core.text.wording import Presenter, Text, prefix_subject
from shaftworks.core.units.parsing import spell_number
from shaftworks.files.safe_write import write_safely

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

Cell = str | float | None

_BLOCK = 200
_LONGEST_NAME = 31

_CONTROL_CHARACTERS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """`text` without the characters that XML cannot hold."""
    return _CONTROL_CHARACTERS.sub(" ", text)


def table_rows(table: Table, presenter: Presenter) -> list[list[Cell]]:
    """The headings with their units, then the rows in those units, unrounded."""

    def cells(column: Column) -> list[Cell]:
        unit = presenter.unit(column.dimension) if column.dimension else None
        converted: list[Cell] = []
        for cell in column.cells.tolist() if isinstance(column.cells, np.ndarray) else column.cells:
            if isinstance(cell, Real) and not isinstance(cell, bool):
                converted.append(
                    spell_number(unit.from_si(cell) if unit else float(cell)) if math.isfinite(cell) else None
                )
            else:
                converted.append(None if cell is None else presenter.text(cell))
        return converted + [None] * (table.row_count - len(converted))

    headings: list[Cell] = [presenter.heading(column.label, column.dimension) for column in table.columns]
    return [headings, *map(list, zip(*map(cells, table.columns), strict=True))]


def chart_table(chart: Chart) -> Table:
    """The points of a chart: a pair of columns for each series."""
    columns = []
    if chart.map:
        x, y = np.meshgrid(chart.map.x, chart.map.y)
        for axis, values in ((chart.x, x), (chart.y, y), (chart.map.scale, chart.map.values)):
            columns.append(Column(axis.label, values.ravel(), axis.dimension))
    for series in chart.series:
        for axis, points in ((chart.x, series.x), (chart.y, series.y)):
            label = prefix_subject(series.label, axis.label) if series.label else axis.label
            columns.append(Column(label, np.atleast_1d(np.asarray(points, float)), axis.dimension))
    return Table(chart.title, columns)


def delimited_text(rows: Sequence[Sequence[Cell]], delimiter: str, decimal_mark: str) -> str:
    """Rows as text. With the wrong `decimal_mark`, Excel reads 1.5 as a date."""

    def spell(cell: Cell) -> str:
        if isinstance(cell, str):
            return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
        return "" if cell is None else str(cell).replace(".", decimal_mark)

    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter, lineterminator="\r\n").writerows(map(spell, row) for row in rows)
    return stream.getvalue()


class CancellableBuffer(io.BytesIO):
    """Calls `check` as a library writes into it, so that packing a large file can be cancelled."""

    def __init__(self, check: Callable[[], None]) -> None:
        super().__init__()
        self._check: Callable[[], None] | None = check

    def write(self, data: "ReadableBuffer", /) -> int:
        # Once it has raised, the library must be able to close what it has opened.
        check, self._check = self._check, None
        if check:
            check()
        self._check = check
        return super().write(data)


@contextmanager
def new_workbook(content: io.BytesIO, *, streamed: bool = False) -> Iterator[Any]:
    """An empty openpyxl workbook, saved into `content` at the end. A `streamed` one only appends rows."""
    from openpyxl import Workbook

    workbook = Workbook(write_only=streamed)
    if not streamed:
        workbook.remove(workbook.worksheets[0])
    try:
        yield workbook
        workbook.save(content)
    finally:
        # Only saving removes a streamed sheet's file at once, and that is slow. openpyxl does it at exit.
        for sheet in workbook.worksheets if streamed else ():
            if not sheet.closed:
                sheet.close()


def new_sheet(workbook: Any, title: str) -> Any:
    """A sheet named as nearly like `title` as Excel allows."""
    name = re.sub(r"[\[\]:*?/\\']", " ", printable(title))[:_LONGEST_NAME].strip()
    if name.lower() in map(str.lower, workbook.sheetnames):
        name = name[: _LONGEST_NAME - 3]  # room for the number that openpyxl adds
    return workbook.create_sheet(name or None)


def put_text(cell: Any, text: str) -> Any:
    """Never as a formula. The prefix keeps "=1+1" text even when the cell is edited."""
    if text:
        cell.value = printable(text)
        cell.data_type, cell.quotePrefix = "s", text.startswith(("=", "+", "-", "@"))
    return cell


def _blocks(
    table: Table, presenter: Presenter, report: Callable[[float], None]
) -> Iterator[list[list[Cell]]]:
    """The rows, with the headings at the top of the first block."""
    for start in range(0, max(table.row_count, 1), _BLOCK):
        report(start / max(table.row_count, 1))
        columns = [replace(column, cells=column.cells[start : start + _BLOCK]) for column in table.columns]
        yield table_rows(replace(table, columns=columns), presenter)[bool(start) :]


def _fill_sheet(sheet: Any, blocks: Iterator[list[list[Cell]]]) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    headings, *rows = next(blocks)
    cells = [put_text(WriteOnlyCell(sheet), str(heading)) for heading in headings]
    for index, cell in enumerate(cells):
        cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        longest = max((len(text) for row in rows if isinstance(text := row[index], str)), default=0)
        sheet.column_dimensions[get_column_letter(index + 1)].width = min(max(longest, 16) + 2, 70)
    sheet.freeze_panes = "A2"
    sheet.append(cells)
    while rows:
        for row in rows:
            sheet.append([put_text(WriteOnlyCell(sheet), v) if isinstance(v, str) else v for v in row])
        rows = next(blocks, [])


def write_tables(
    path: Path,
    tables: Sequence[Table],
    presenter: Presenter,
    report: Callable[[float], None] = lambda done: None,
    decimal_mark: str = "",
) -> None:
    """Write xlsx with a sheet for each table, or CSV with a blank line between them, by the suffix.

    A table may have a million rows. `report` gets the fraction written, and may raise to cancel the work.
    A CSV with the decimal comma has semicolons between its cells. Without `decimal_mark`, the language decides.
    """
    suffix, content = path.suffix.lower(), io.BytesIO()
    if suffix == ".csv":
        mark = decimal_mark or language.decimal_mark()
        for number, table in enumerate(tables):
            content.write(b"\r\n" if number else "".encode("utf-8-sig"))
            for rows in _blocks(table, presenter, report):
                content.write(
                    delimited_text(rows, ";" if mark == "," else ",", mark).encode("utf-8", "replace")
                )
    elif suffix == ".xlsx":
        with new_workbook(content := CancellableBuffer(lambda: report(1.0)), streamed=True) as workbook:
            for table in tables:
                _fill_sheet(
                    new_sheet(workbook, presenter.text(table.title)), _blocks(table, presenter, report)
                )
    else:
        raise InputError(
            Text("The file name must end in one of: {suffixes}.", suffixes=(".xlsx", ".csv"))
        ).in_file(path)
    write_safely(path, content.getvalue())
