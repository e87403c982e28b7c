"""The table as the file has it and as it is understood, beside its curves."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QTableView, QTabWidget, QWidget

from shaftworks.core.errors import excerpt
from shaftworks.core.figures.figure import Axis, Chart, Series
from shaftworks.core.inputs.table_field import TableColumn, TableData, TableField
from shaftworks.core.tables.kind import Floats
from shaftworks.core.text.wording import Presenter, Text, tr
from shaftworks.drawing.lettering import wrap_text
from shaftworks.files.table_import.layout.blocks import cell_text
from shaftworks.files.table_import.reading import Reading
from shaftworks.gui.figures.chart_view import ChartView
from shaftworks.gui.form.table_model import ROOT_INDEX, Index, Role
from shaftworks.gui.widgets import theme
from shaftworks.gui.widgets.controls import fill_layout, tooltip
from shaftworks.gui.widgets.table_grid import ROW_HEIGHT

_CHARTS = 2
_MOST_MARKERS = 200
_MOST_DOTS, _MOST_CURVES = 2000, 8
_DIGITS = 6
_HEADING_WIDTH = 110


class _Cells(QAbstractTableModel):
    """Cells are worded only when they come into view."""

    headings: Sequence[str] = ()
    row_numbers: Sequence[int] = ()
    skipped: Collection[int] = ()

    def fill(
        self, headings: Sequence[str], row_numbers: Sequence[int], cell: Callable[[int, int], str]
    ) -> None:
        self.beginResetModel()
        self.headings, self.row_numbers, self.cell = headings, row_numbers, cell
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT_INDEX) -> int:
        return 0 if parent.isValid() else len(self.row_numbers)

    def columnCount(self, parent: Index = ROOT_INDEX) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if self.row_numbers[index.row()] in self.skipped:
            if role == Role.FontRole:
                font = QFont()
                font.setStrikeOut(True)
                return font
            if role == Role.BackgroundRole:
                return theme.colours().tint(theme.colours().bad, 0.15)
            if role == Role.ToolTipRole:
                return tr("This row is left out.")
        return self.cell(index.row(), index.column()) if role == Role.DisplayRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        names = self.headings if orientation == Qt.Orientation.Horizontal else self.row_numbers
        if role not in (Role.DisplayRole, Role.ToolTipRole) or not 0 <= section < len(names):
            return None
        return str(names[section]) if role == Role.DisplayRole else tooltip(str(names[section]))


def _grid(model: _Cells) -> QTableView:
    grid = QTableView()
    grid.setModel(model)
    grid.setTabKeyNavigation(False)
    grid.setWordWrap(False)
    grid.setCornerButtonEnabled(False)
    grid.verticalHeader().setMinimumSectionSize(ROW_HEIGHT)
    grid.verticalHeader().setDefaultSectionSize(ROW_HEIGHT)
    grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    grid.horizontalHeader().setResizeContentsPrecision(30)
    grid.horizontalHeader().setStretchLastSection(True)
    return grid


def _dots(columns: Mapping[str, Floats], x: str, y: str) -> tuple[Floats, Floats]:
    """Few enough to draw at once."""
    xs, ys = TableData(columns).curve(x, y) if y in columns else (np.empty(0), np.empty(0))
    step = len(xs) // _MOST_DOTS + 1
    return xs[::step], ys[::step]


def _chart(reading: Reading, argument: TableColumn, column: TableColumn, is_scattered: bool) -> Chart:
    """The curve as understood among what is left out; while there is a question, the curves to choose from."""
    names, series = (argument.name, column.name), []
    if reading.data:
        if (log := _dots(reading.log, *names))[0].size:
            series.append(Series(Text("The log"), *log, "dotted", colour=1))
        x, y = reading.data.curve(*names)
        series += [] if is_scattered else [Series("", x, y, colour=0)]
        if is_scattered or len(x) <= _MOST_MARKERS:
            series.append(Series("", x, y, "points", colour=0))
        if (left_out := _dots(reading.left_out, *names))[0].size:
            series.append(Series(Text("Left out"), *left_out, "gaps"))
    elif reading.curves:
        for number, curve in enumerate(reading.curves[:_MOST_CURVES]):
            points = _dots({name: reading.all_rows[name][curve.positions] for name in names}, *names)
            series.append(Series(f"({number + 1})", *points, colour=number))
    else:
        series.append(Series("", *_dots(reading.all_rows, *names), "points", colour=0))
    return Chart("", Axis(argument.label, argument.dimension), Axis(column.label, column.dimension), series)


class ImportPreview(QWidget):
    def __init__(self, field: TableField, presenter: Presenter) -> None:
        super().__init__()
        self._field, self._presenter = field, presenter
        self.understood, self.source = _Cells(self), _Cells(self)
        self.tabs = QTabWidget()
        self.tabs.addTab(_grid(self.understood), tr("As understood"))
        self.tabs.addTab(_grid(self.source), tr("As in the file"))
        self.charts = [ChartView() for _ in range(_CHARTS)]
        self._layout = fill_layout(QHBoxLayout(self), self.tabs, *self.charts, spacing=8)
        self.show_reading(None)

    def _show_source(self, reading: Reading | None) -> None:
        block, taken = (reading.block, reading.taken) if reading else (None, None)
        rows = sorted([*block.rows, *block.hidden_rows], key=lambda row: row.number) if block else []
        columns = block.filled_columns() if block else []
        skipped = {row.number for row in (block.hidden_rows if block and taken is None else rows)} - (
            taken or set()
        )
        self.source.skipped = skipped
        title = (
            tr("As in the file (left out: {count})", count=len(skipped)) if skipped else tr("As in the file")
        )
        self.tabs.setTabText(1, title)
        self.source.fill(
            [excerpt(block.column_name(index)) for index in columns] if block else [],
            [row.number for row in rows],
            lambda row, column: excerpt(cell_text(rows[row].cell(columns[column]))),
        )

    def show_reading(self, reading: Reading | None) -> None:
        data, presenter = (reading and reading.data) or TableData({}), self._presenter
        columns = [column for column in self._field.columns if column.name in data]

        def cell(row: int, place: int) -> str:
            return presenter.number(float(data[columns[place].name][row]), columns[place].dimension, _DIGITS)

        headings = [wrap_text(presenter.heading(c.label, c.dimension), _HEADING_WIDTH) for c in columns]
        self.understood.fill(headings, range(1, len(data[columns[0].name]) + 1) if columns else (), cell)
        self._show_source(reading)
        if self.tabs.isTabEnabled(0) != bool(columns):
            self.tabs.setTabEnabled(0, bool(columns))
            self.tabs.setCurrentIndex(0 if columns else 1)
        plotted = columns or [
            each for each in self._field.columns if reading and each.name in reading.all_rows
        ]
        curves = plotted[1 : _CHARTS + 1]
        self._layout.setStretch(0, 4 if len(curves) > 1 else 2)
        for position, view in enumerate(self.charts):
            view.setVisible(position < len(curves))
            self._layout.setStretch(position + 1, 3)
        for view, column in zip(self.charts, curves, strict=False):
            assert reading
            view.show_figure(_chart(reading, plotted[0], column, self._field.repeats), presenter)
