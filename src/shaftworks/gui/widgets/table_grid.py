"""The grid that input tables and result tables share."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractItemModel, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QGuiApplication, QPainter, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from shaftworks.drawing.lettering import draw_text, text_size, wrap_text
from shaftworks.files.spreadsheet import Cell, delimited_text
from shaftworks.gui.form.entry_text import regional_decimal_mark
from shaftworks.gui.widgets import theme

ROW_HEIGHT = 22
HEADING_SIZE = 11


def copy_rows(rows: Sequence[Sequence[Cell]]) -> None:
    QGuiApplication.clipboard().setText(delimited_text(rows, "\t", regional_decimal_mark()))


class _Headings(QHeaderView):
    """Column headings that wrap, with subscripts."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)

    def _text(self, section: int) -> str:
        heading = self.model().headerData(section, Qt.Orientation.Horizontal) or ""
        return wrap_text(heading, self.sectionSize(section) - 6, HEADING_SIZE)

    def sizeHint(self) -> QSize:
        heights = (text_size(self._text(section), HEADING_SIZE).height() for section in range(self.count()))
        return QSize(self.length(), round(max(heights, default=14)) + 8)

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        colours = theme.colours()
        painter.fillRect(rect, QColor(colours.line))
        painter.fillRect(rect.adjusted(0, 0, -1, -1), QColor(colours.window))
        draw_text(painter, QRectF(rect), self._text(section), colours.muted, HEADING_SIZE)


class TableGrid(QTableView):
    """As tall as its rows, up to `visible_rows`."""

    def __init__(self, model: QAbstractItemModel, visible_rows: int) -> None:
        super().__init__()
        self._visible_rows = visible_rows
        self.setHorizontalHeader(_Headings(self))
        self.setModel(model)
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setMinimumSectionSize(ROW_HEIGHT)
        self.verticalHeader().setDefaultSectionSize(ROW_HEIGHT)
        model.modelReset.connect(self.fit_height)
        model.rowsInserted.connect(self.fit_height)
        model.rowsRemoved.connect(self.fit_height)

    def selected_span(self) -> tuple[list[int], list[int]]:
        """The selected rows and columns."""
        spans = list(self.selectionModel().selection())  # type: ignore[call-overload]
        rows = {row for span in spans for row in range(span.top(), span.bottom() + 1)}
        return sorted(rows), sorted(
            {column for span in spans for column in range(span.left(), span.right() + 1)}
        )

    def fit_height(self) -> None:
        rows = sum(map(self.rowHeight, range(min(self.model().rowCount(), self._visible_rows))))
        scrolls = self.horizontalHeader().length() > self.viewport().width() + 1
        bar = self.horizontalScrollBar().sizeHint().height() if scrolls else 0
        self.setFixedHeight(self.horizontalHeader().sizeHint().height() + rows + bar + 2 * self.frameWidth())

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Until it has the focus, the wheel scrolls the page that the table is on."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.updateGeometries()
        self.fit_height()
