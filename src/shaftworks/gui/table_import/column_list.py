"""One line for each column of the file: its heading, its first cells, and what it is read as."""

from functools import partial
from itertools import islice

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from shaftworks.core.errors import excerpt
from shaftworks.core.tables.kind import TableKind
from shaftworks.core.text.wording import tr
from shaftworks.core.units.dimensions import FRACTION, Unit
from shaftworks.core.units.spellings import scale_unit
from shaftworks.files.table_import.columns.factors import converted_unit
from shaftworks.files.table_import.columns.plan import Use
from shaftworks.files.table_import.corrections import ColumnChoice
from shaftworks.files.table_import.layout.blocks import TableBlock, cell_text
from shaftworks.files.table_import.reading import Reading
from shaftworks.gui.widgets import theme
from shaftworks.gui.widgets.controls import ComboBox, tooltip

_LINE_HEIGHT = 26
_FEWEST_LINES, _MOST_LINES = 2, 4
_FIRST_CELLS = 4


def _units(use: Use, current: Unit | None) -> list[Unit]:
    dimension = use.meaning.column.dimension
    units = [*dimension.units] if dimension.si.code else [dimension.si, FRACTION.unit("%")]
    if use.heading.scale:
        senses = (use.heading.scale,) if use.meaning.is_tiny else (use.heading.scale, -use.heading.scale)
        units = [
            scale_unit(u, sense, dimension) for sense in senses for u in units if "10" not in u.english
        ] + units
    by_label = {
        unit.label: unit for unit in (*units, *filter(None, [use.heading.unit, converted_unit(use), current]))
    }
    return list(by_label.values())


class ColumnList(QTableWidget):
    """`chosen` carries the position of a column in the file, and the user's `ColumnChoice` for it."""

    chosen = Signal(int, object)

    def __init__(self, kind: TableKind) -> None:
        super().__init__(0, 4)
        self._meanings = kind.meanings
        self._block: TableBlock | None = None
        self._units: dict[int, list[Unit | None]] = {}
        self.meaning_boxes: dict[int, ComboBox] = {}
        self.unit_boxes: dict[int, ComboBox] = {}
        self.setHorizontalHeaderLabels(
            [tr("Column in the file"), tr("First cells"), tr("Read as"), tr("Unit")]
        )
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setSectionResizeMode(2, QHeaderView.ResizeMode.Fixed)
        self.setColumnWidth(2, 240)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(_LINE_HEIGHT)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.show_reading(None)

    def _add_line(self, line: int, index: int, block: TableBlock) -> None:
        name = excerpt(block.column_name(index), 200)
        filled = (excerpt(cell_text(row.cell(index)), 20) for row in block.rows if row.cell(index) != "")
        for place, text in enumerate((name, ";  ".join(islice(filled, _FIRST_CELLS)))):
            item = QTableWidgetItem(text)
            item.setToolTip(tooltip(text))
            self.setItem(line, place, item)
        meaning, unit = self.meaning_boxes[index], self.unit_boxes[index] = ComboBox(), ComboBox()
        meaning.addItems([tr("Not used"), *(str(each.column.label) for each in self._meanings)])
        meaning.setAccessibleName(f"{name}: {tr('Read as')}")
        unit.setAccessibleName(f"{name}: {tr('Unit')}")
        meaning.activated.connect(partial(self._choose_meaning, index))
        unit.activated.connect(partial(self._choose_unit, index))
        self.setCellWidget(line, 2, meaning)
        self.setCellWidget(line, 3, unit)

    def _list(self, block: TableBlock | None) -> None:
        self._block, self.meaning_boxes, self.unit_boxes = block, {}, {}
        self.setRowCount(0)
        if block:
            self.setRowCount(len(block.numeric_columns))
            for line, index in enumerate(block.numeric_columns):
                self._add_line(line, index, block)

    def show_reading(self, reading: Reading | None) -> None:
        block = reading.block if reading else None
        if block is not self._block:
            self._list(block)
        lines = max(self.rowCount(), _FEWEST_LINES)
        heading = self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth()
        self.setMinimumHeight(heading + min(lines, _MOST_LINES) * _LINE_HEIGHT)
        self.setMaximumHeight(heading + lines * _LINE_HEIGHT)
        for index in self.meaning_boxes:
            assert reading
            self._show_use(index, reading.uses.get(index), reading.units.get(index))

    def _show_use(self, index: int, use: Use | None, unit: Unit | None) -> None:
        self.meaning_boxes[index].setCurrentIndex(self._meanings.index(use.meaning) + 1 if use else 0)
        box, is_unknown = self.unit_boxes[index], bool(use and not unit)
        units = self._units[index] = [*([None] * is_unknown), *(_units(use, unit) if use else ())]
        box.clear()
        box.addItems([(each.label or "—") if each else tr("Choose the unit…") for each in units])
        box.setCurrentIndex(units.index(unit) if use else -1)
        box.setEnabled(bool(use))
        box.setStyleSheet(f"QComboBox {{ color: {theme.colours().bad}; }}" if is_unknown else "")

    def _choose_meaning(self, index: int, position: int) -> None:
        self.chosen.emit(index, ColumnChoice(self._meanings[position - 1] if position else None))

    def _choose_unit(self, index: int, position: int) -> None:
        if meaning := self.meaning_boxes[index].currentIndex():
            self.chosen.emit(index, ColumnChoice(self._meanings[meaning - 1], self._units[index][position]))
