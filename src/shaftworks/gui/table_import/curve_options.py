"""The corrections that only some tables need: which curve, at what speed, and how many points."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from shaftworks.core.errors import InputError
from shaftworks.core.tables.remarks import Question
from shaftworks.core.text.wording import Presenter, format_number, tr
from shaftworks.files.table_import.corrections import Corrections, parse_reference_speed
from shaftworks.files.table_import.layout.rows import LONG_LOG
from shaftworks.files.table_import.reading import Reading
from shaftworks.gui.widgets.controls import ComboBox, LineEdit, fill_layout, tooltip

_POINT_COUNTS = (10, 20, 30, 50, 100, 200)


class CurveOptions(QWidget):
    """`corrected` carries the changed fields of `Corrections`."""

    corrected = Signal(dict)

    def __init__(self, presenter: Presenter) -> None:
        super().__init__()
        self._presenter = presenter
        self.curve_box, self.speed_edit, self.thinning_box = ComboBox(), LineEdit(), ComboBox()
        self.curve_box.setMinimumContentsLength(36)
        self.curve_box.setPlaceholderText(tr("Choose the curve…"))
        self.curve_box.activated.connect(lambda: self.corrected.emit({"curve": self.curve_box.currentData()}))
        self.speed_edit.setFixedWidth(90)
        self.speed_edit.textEdited.connect(self._correct_speed)
        self.thinning_box.setMinimumContentsLength(12)
        self.thinning_box.activated.connect(
            lambda: self.corrected.emit({"thinned_to": self.thinning_box.currentData()})
        )
        self._labels: dict[QWidget, QLabel] = {
            self.curve_box: QLabel(tr("Curve")),
            self.speed_edit: QLabel(tr("Measured at, rpm")),
            self.thinning_box: QLabel(tr("Thin the log")),
        }
        for editor, label in self._labels.items():
            label.setBuddy(editor)
            editor.setAccessibleName(label.text())
        parts = (widget for editor, label in self._labels.items() for widget in (label, editor))
        fill_layout(QHBoxLayout(self), *parts).addStretch(1)
        self.reset()

    def reset(self) -> None:
        self.speed_edit.clear()
        self.speed_edit.mark(False)
        self.hide()

    def _correct_speed(self, text: str) -> None:
        speed, fault = None, ""
        try:
            speed = parse_reference_speed(text) if text.strip() else None
        except InputError as error:
            fault = self._presenter.text(error.message)
        self.speed_edit.mark(bool(fault))
        self.speed_edit.setToolTip(tooltip(fault) if fault else "")
        self.corrected.emit({"reference_speed": speed})

    def _show_curves(self, reading: Reading, is_asked: bool) -> None:
        box = self.curve_box
        box.clear()
        for position, curve in enumerate(reading.curves):
            box.addItem(f"({position + 1}) {self._presenter.text(curve.title)}", position)
        box.addItem(tr("All rows as one curve"), "all")
        taken = reading.curves.index(reading.curve) if reading.curve else len(reading.curves)
        box.setCurrentIndex(-1 if is_asked else taken)

    def _show_counts(self, rows: int, chosen: int | None) -> None:
        box = self.thinning_box
        box.clear()
        box.addItem(tr("Keep every row"), None)
        for count in _POINT_COUNTS:
            if count < rows or count == chosen:
                box.addItem(tr("Points: {count}", count=count), count)
        box.setCurrentIndex(max(box.findData(chosen), 0))

    def show_reading(self, reading: Reading, corrections: Corrections) -> None:
        topic, rows = (
            reading.error.topic if isinstance(reading.error, Question) else "",
            len(reading.taken or ()),
        )
        self._show_curves(reading, topic == "curve")
        self._show_counts(rows, corrections.thinned_to)
        stated = [use.heading.test_speed for use in reading.uses.values() if use.meaning.restate]
        self.speed_edit.setPlaceholderText(format_number(stated[0], 6) if any(stated) else "")
        needed = (
            bool(reading.curves) or topic == "curve" or corrections.curve is not None,
            bool(stated),
            rows >= LONG_LOG or corrections.thinned_to is not None,
        )
        for (editor, label), is_needed in zip(self._labels.items(), needed, strict=True):
            editor.setVisible(is_needed)
            label.setVisible(is_needed)
        self.setVisible(any(needed))
        asked: dict[str, QWidget] = {"curve": self.curve_box, "reference-speed": self.speed_edit}
        if topic in asked:
            asked[topic].setFocus()
