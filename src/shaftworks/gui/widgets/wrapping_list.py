"""A drop-down list for long names, which differ only at their ends and so must not be cut."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPaintEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QStyle, QStyleOptionComboBox, QStylePainter

from shaftworks.gui.widgets.controls import ComboBox

_FLAGS = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignVCenter


class WrappingList(ComboBox):
    """Grows by a line when the chosen name is wider than its place."""

    def __init__(self) -> None:
        super().__init__()
        self.currentTextChanged.connect(self._fit_height)

    def _option(self) -> QStyleOptionComboBox:
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        return option

    def text_box(self) -> QRect:
        control, field = QStyle.ComplexControl.CC_ComboBox, QStyle.SubControl.SC_ComboBoxEditField
        return self.style().subControlRect(control, self._option(), field, self).adjusted(1, 0, -1, 0)

    def _extra_height(self) -> int:
        metrics = self.fontMetrics()
        needed = metrics.boundingRect(self.text_box(), _FLAGS, self.currentText()).height()
        return max(needed - metrics.height(), 0)

    def _fit_height(self) -> None:
        if self.isVisible():
            self.setFixedHeight(self.sizeHint().height() + self._extra_height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_height()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._fit_height()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._extra_height():
            super().paintEvent(event)
            return
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(QStyle.ComplexControl.CC_ComboBox, self._option())
            painter.drawItemText(
                self.text_box(),
                _FLAGS,
                self.palette(),
                self.isEnabled(),
                self.currentText(),
                self.foregroundRole(),
            )
