"""A table of results, whose rows may offer a design to apply."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QRect, QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QKeySequence, QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QVBoxLayout,
    QWidget,
)

from shaftworks.core.figures.figure import Table
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.text.notation import split_text
from shaftworks.core.text.wording import Presenter, tr
from shaftworks.drawing.lettering import draw_text, text_size, text_width, wrap_text
from shaftworks.files.spreadsheet import table_rows
from shaftworks.gui.form.table_model import ROOT_INDEX, Index
from shaftworks.gui.widgets import theme
from shaftworks.gui.widgets.controls import fill_layout
from shaftworks.gui.widgets.table_grid import HEADING_SIZE, ROW_HEIGHT, TableGrid, copy_rows

_VISIBLE_ROWS = 60
_MEASURED_CELLS = 1000
_PADDING = 12


class _Model(QAbstractTableModel):
    table = Table("", ())
    presenter = Presenter()

    def rowCount(self, parent: Index = ROOT_INDEX) -> int:
        return 0 if parent.isValid() else self.table.row_count

    def columnCount(self, parent: Index = ROOT_INDEX) -> int:
        return 0 if parent.isValid() else len(self.table.columns)

    def text(self, row: int, section: int) -> str:
        column = self.table.columns[section]
        if row >= len(column.cells):
            return ""
        return self.presenter.cell(column.cells[row], column.dimension, column.digits)

    def offer(self, row: int) -> Draft | None:
        offers = self.table.offers
        return offers[row] if 0 <= row < len(offers) else None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        return self.text(index.row(), index.column()) if role == Qt.ItemDataRole.DisplayRole else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole:
            column = self.table.columns[section]
            return self.presenter.heading(column.label, column.dimension)
        return None


class _CellPainter(QStyledItemDelegate):
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        model, colours, box = index.model(), theme.colours(), QRectF(option.rect)
        assert isinstance(model, _Model)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, colours.tint(colours.accent, 0.3))
        elif index.row() == model.table.current:
            painter.fillRect(box, colours.tint(colours.accent, 0.12))
        elif index.row() in model.table.marked:
            painter.fillRect(box, colours.tint(colours.warning, 0.18))
        box.adjust(_PADDING / 2 - 1, 0, 1 - _PADDING / 2, 0)
        text = wrap_text(model.text(index.row(), index.column()), box.width())
        painter.save()
        painter.setClipRect(option.rect)
        draw_text(
            painter, box, text, colours.ink, align=model.table.columns[index.column()].dimension is not None
        )
        painter.restore()

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, ROW_HEIGHT)


class _ApplyButtons(QHeaderView):
    """A button before each row that offers a design."""

    def __init__(self, grid: TableGrid, model: _Model) -> None:
        super().__init__(Qt.Orientation.Vertical, grid)
        self._model = model
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setMinimumSectionSize(ROW_HEIGHT)
        self.setDefaultSectionSize(ROW_HEIGHT)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)

    def sizeHint(self) -> QSize:
        return QSize(round(text_width(tr("Apply"), HEADING_SIZE, True)) + 16, 0)

    def paintSection(self, painter: QPainter, rect: QRect, row: int) -> None:
        colours = theme.colours()
        painter.fillRect(rect, QColor(colours.line))
        painter.fillRect(rect.adjusted(0, 0, -1, -1), QColor(colours.paper))
        if self._model.offer(row):
            face = QRectF(rect.left() + 3, rect.center().y() - 8, rect.width() - 7, 17)
            painter.fillRect(face, colours.tint(colours.accent, 0.16))
            draw_text(painter, face, tr("Apply"), colours.accent, HEADING_SIZE, bold=True)


class TableView(QWidget):
    """The signals carry the draft changes of the row that the user applies, or asks about."""

    offer_taken = Signal(object)
    offer_examined = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.model = _Model(self)
        self.grid = TableGrid(self.model, _VISIBLE_ROWS)
        self.row_buttons = _ApplyButtons(self.grid, self.model)
        self.grid.setVerticalHeader(self.row_buttons)
        self.row_buttons.sectionClicked.connect(self._apply)
        self.grid.setItemDelegate(_CellPainter(self.grid))
        copy = self.grid.addAction(tr("Copy"), QKeySequence.StandardKey.Copy, self.copy)
        copy.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.grid.activated.connect(lambda index: self._apply(index.row()))
        self.examine = self.addAction(tr("What changes…"), "Shift+Return", self._examine)
        self.examine.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        self.grid.selectionModel().currentRowChanged.connect(self._follow_row)
        self._column = fill_layout(QVBoxLayout(self), self.grid)

    def show_figure(self, table: Table, presenter: Presenter) -> None:
        row = self.grid.currentIndex().row()
        self.model.beginResetModel()
        self.model.table, self.model.presenter = table, presenter
        self.model.endResetModel()
        behaviours = TableGrid.SelectionBehavior
        self.grid.setSelectionBehavior(behaviours.SelectRows if table.offers else behaviours.SelectItems)
        self.row_buttons.setVisible(any(table.offers))
        if self.grid.hasFocus() and 0 <= row < table.row_count:
            self.grid.setCurrentIndex(self.model.index(row, 0))
        self._follow_row()
        self._fit_columns()
        # At once, or a page that is laid out anew in the same step keeps room for the old height.
        self._column.activate()

    @property
    def _current_offer(self) -> Draft | None:
        return self.model.offer(self.grid.currentIndex().row())

    def _follow_row(self) -> None:
        self.examine.setVisible(any(self.model.table.offers))
        self.examine.setEnabled(bool(self._current_offer))

    def _examine(self) -> None:
        self.offer_examined.emit(self._current_offer)

    def _fit_columns(self) -> None:
        """Give each column its longest word at least, and share the rest by how much more each could use."""
        rows = range(
            min(self.model.rowCount(), max(_MEASURED_CELLS // (self.model.columnCount() or 1), _VISIBLE_ROWS))
        )
        cells = [[self.model.text(row, n) for row in rows] for n in range(self.model.columnCount())]
        minimum, wanted = [], []
        for section, texts in enumerate(cells):
            words = split_text(self.model.headerData(section, Qt.Orientation.Horizontal), " ")
            heading = max(text_width(word, HEADING_SIZE) for word in words)
            widest = max((text_size(text).width() for text in texts), default=0)
            longest_word = max(
                (text_width(word) for text in texts for word in split_text(text, " ")), default=0
            )
            minimum.append(max(heading, longest_word, min(widest, 110)) + _PADDING + 1)
            wanted.append(max(minimum[-1], widest + _PADDING + 1))
        scrolls = self.model.rowCount() > _VISIBLE_ROWS
        room = self.width() - 3 - scrolls * self.grid.verticalScrollBar().sizeHint().width()
        room -= any(self.model.table.offers) * self.row_buttons.sizeHint().width()
        fraction = min(max(room - sum(minimum), 0) / (sum(wanted) - sum(minimum) or 1), 1)
        surplus = max(room - sum(wanted), 0) / (len(cells) or 1)
        widths = [
            int(low + fraction * (high - low) + surplus) for low, high in zip(minimum, wanted, strict=True)
        ]
        for section, width in enumerate(widths):
            self.grid.setColumnWidth(section, width)
        for row in rows:
            texts = [
                wrap_text(column[row], width - _PADDING + 1)
                for column, width in zip(cells, widths, strict=True)
            ]
            self.grid.setRowHeight(row, round(max(text_size(text).height() for text in texts)) + 6)
        self.grid.updateGeometries()
        self.grid.fit_height()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._fit_columns()
            # A layout ignores a change of height that is made while it is at work.
            QTimer.singleShot(0, self, self.updateGeometry)

    def _apply(self, row: int) -> None:
        if offer := self.model.offer(row):
            self.offer_taken.emit(offer)

    def copy(self) -> None:
        rows, columns = self.grid.selected_span()
        _, *everything = table_rows(self.model.table, self.model.presenter)
        copy_rows([[everything[row][column] for column in columns] for row in rows])
