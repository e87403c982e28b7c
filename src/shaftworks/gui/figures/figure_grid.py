"""A scrolling page of figures: two charts or sketches to a row where there is room."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QCoreApplication, QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QScrollArea, QVBoxLayout, QWidget

from shaftworks.core.figures.figure import Chart, Figure, Note, Scene, Table
from shaftworks.core.figures.sketch import Sketch
from shaftworks.core.text.wording import Presenter
from shaftworks.gui.figures.chart_view import ChartView
from shaftworks.gui.figures.figure_card import FIGURE_HEIGHT, FigureCard
from shaftworks.gui.figures.sketch_view import SketchView
from shaftworks.gui.widgets.controls import TextLabel, fill_layout

_TWO_COLUMNS_FROM = 780
_MINIMUM_DRAWING_HEIGHT = 270


class FigureGrid(QScrollArea):
    """The offers are draft changes; `point_picked` carries the chart and the SI coordinates of a click.

    A `heading` scrolls with the figures, which are in `body`.
    """

    offer_taken = Signal(object)
    offer_examined = Signal(object)
    field_chosen = Signal(str)
    point_picked = Signal(object, float, float)

    def __init__(self, heading: QWidget | None = None) -> None:
        super().__init__()
        self.figures: Sequence[Figure] = ()
        self.cells: list[Any] = []
        self._focus, self._columns, self._presenter = "", 2, Presenter()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        content = self.body = QWidget()
        if heading:
            content = QWidget()
            fill_layout(QVBoxLayout(content), heading, self.body, spacing=0).setStretch(1, 1)
        self._grid = QGridLayout(self.body)
        self._grid.setContentsMargins(0, 6, 0, 0)
        self._grid.setSpacing(6)
        self.setWidget(content)

    def show_figures(self, figures: Sequence[Figure], presenter: Presenter) -> None:
        """Widgets are kept from call to call while the kinds of figure stay the same."""
        on_view = dict(zip(self.cells, self.figures, strict=True)) if presenter is self._presenter else {}
        old_kinds, self.figures, self._presenter = (
            [type(figure) for figure in self.figures],
            figures,
            presenter,
        )
        if old_kinds != [type(figure) for figure in figures]:
            spare, self.cells = list(zip(old_kinds, self.cells, strict=True)), []
            for figure in figures:
                kept = next((n for n, (kind, _) in enumerate(spare) if kind is type(figure)), None)
                self.cells.append(self._make_cell(figure) if kept is None else spare.pop(kept)[1])
            for _, cell in spare:
                cell.hide()
                cell.deleteLater()
            self._arrange()
        for figure, cell in zip(figures, self.cells, strict=True):
            if isinstance(figure, Note):
                cell.show_text(presenter.text(figure.text))
            elif on_view.get(cell) is not figure:
                cell.show_figure(figure, presenter)

    def highlight(self, path: str) -> None:
        self._focus = path
        for cell in self.cells:
            if not isinstance(cell, TextLabel):
                cell.highlight(path)

    def show_row(self, figure: int, row: int) -> None:
        """Select a row of a table, and scroll to it."""
        grid = self.cells[figure].view.grid
        QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        grid.selectRow(row)
        grid.scrollTo(grid.model().index(row, 0))
        grid.setFocus()
        place = grid.viewport().mapTo(self.widget(), QPoint(0, grid.rowViewportPosition(row)))
        self.ensureVisible(place.x(), place.y(), 0, 100)

    def _make_cell(self, figure: Figure) -> QWidget:
        view: Any
        if isinstance(figure, Note):
            note = TextLabel()
            note.setMargin(4)
            note.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            return note
        if isinstance(figure, Scene):
            from shaftworks.gui.figures.scene_view import SceneView

            view = SceneView()
            view.moved.connect(self._follow_scene)
            view.field_chosen.connect(self.field_chosen)
            view.highlight(self._focus)
            return view
        if isinstance(figure, Table):
            from shaftworks.gui.figures.table_view import TableView

            view = TableView()
            view.offer_taken.connect(self.offer_taken)
            view.offer_examined.connect(self.offer_examined)
            return FigureCard(view)
        if isinstance(figure, Chart):
            view = ChartView()
            view.point_picked.connect(self.point_picked)
        else:
            view = SketchView()
            view.field_chosen.connect(self.field_chosen)
            view.highlight(self._focus)
        view.setMinimumHeight(_MINIMUM_DRAWING_HEIGHT)
        return FigureCard(view)

    def _follow_scene(self, value: float) -> None:
        for figure, cell in zip(self.figures, self.cells, strict=True):
            if isinstance(figure, Chart):
                cell.view.show_scene_position(value if figure.follows_scene else None)

    def _arrange(self) -> None:
        while self._grid.takeAt(0):
            pass
        for row in range(self._grid.rowCount()):
            self._grid.setRowStretch(row, 0)
            self._grid.setRowMinimumHeight(row, 0)
        rows: list[list[int]] = []
        for index, figure in enumerate(self.figures):
            pairs = index and all(isinstance(f, Chart | Sketch) for f in (figure, self.figures[index - 1]))
            if pairs and len(rows[-1]) < self._columns:
                rows[-1].append(index)
            else:
                rows.append([index])
        for row, indices in enumerate(rows):
            for column, index in enumerate(indices):
                self._grid.addWidget(self.cells[index], row, column, 1, 2 // len(indices))
            if not isinstance(self.figures[indices[0]], Table | Note):
                self._grid.setRowStretch(row, 1000)
                self._grid.setRowMinimumHeight(row, FIGURE_HEIGHT if len(rows) > 1 else 0)
        self._grid.setRowStretch(len(rows), 1)
        for column in (0, 1):
            self._grid.setColumnStretch(column, 1)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        columns = 2 if self.width() >= _TWO_COLUMNS_FROM else 1
        if columns != self._columns:
            self._columns = columns
            self._arrange()
