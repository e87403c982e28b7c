"""The few results that matter most, as cards. Pressing one leads to its worked step."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractButton, QHBoxLayout, QWidget

from shaftworks.core.results.result import Output
from shaftworks.core.text.wording import Presenter, format_number, tr
from shaftworks.drawing.lettering import ScreenPainter, draw_text, text_size, text_width, wrap_text
from shaftworks.gui.widgets import theme
from shaftworks.gui.widgets.controls import fill_layout

_PADDING, _VALUE_HEIGHT, _LABEL_SIZE, _BAND_SIZE = 8, 26, 11, 10


def headline_text(value: Any, output: Output, presenter: Presenter) -> str:
    """No more digits than the method deserves, in the whole part too: 1918 to three is 1920."""
    if isinstance(value, float) and math.isfinite(value):
        shown = presenter.unit(output.dimension).from_si(value)
        return format_number(float(f"{shown:.{output.digits}g}"), output.digits)
    return presenter.cell(value, output.dimension)


def _band_text(output: Output, values: Mapping[str, Any], presenter: Presenter) -> str:
    ends = [values.get(name) for name in output.band or ()]
    return "…".join(headline_text(end, output, presenter) for end in ends) if None not in ends else ""


class HeadlineCard(QAbstractButton):
    def __init__(self) -> None:
        super().__init__()
        self.output = self.label = self.value = self.unit = self.band = ""
        self.is_outdated = False
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def sizeHint(self) -> QSize:
        return QSize(60, 50)

    def show_value(self, label: str, value: str, unit: str, band: str, is_outdated: bool) -> None:
        shown = (label, value, unit, band, is_outdated)
        if shown != (self.label, self.value, self.unit, self.band, self.is_outdated):
            self.label, self.value, self.unit, self.band, self.is_outdated = shown
            likely = tr("Likely range: {band} {unit}", band=band, unit=unit) + "\n" if band else ""
            self.setAccessibleName(f"{label}: {value} {unit} {likely}".strip())
            self.setToolTip(likely + tr("Show how this number was found"))
            self.update()

    def wrapped_label(self, width: float) -> str:
        return wrap_text(self.label, width - 2 * _PADDING, _LABEL_SIZE)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, box = theme.colours(), QRectF(self.rect())
        with ScreenPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours.accent if self.hasFocus() else colours.line))
            painter.setBrush(QColor(colours.paper))
            painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
            box.adjust(_PADDING, 4, -_PADDING, -2)
            label = self.wrapped_label(self.width())
            draw_text(
                painter, box.adjusted(0, 0, 0, -_VALUE_HEIGHT), label, colours.muted, _LABEL_SIZE, align=0
            )
            box.setTop(box.bottom() - _VALUE_HEIGHT)
            value, unit = (self.value + "°", "") if self.unit == "°" else (self.value, self.unit)
            beside = f"{unit}\n{self.band}" if self.band else unit
            small = _BAND_SIZE if self.band else 12
            room = box.width() - text_size(beside, small).width() - 4
            size = next((size for size in range(20, 9, -1) if text_width(value, size, True) <= room), 9)
            ink = colours.tint(colours.ink, 0.35 if self.is_outdated else 1)
            draw_text(painter, box, value, ink, size, align=0, bold=True)
            box.translate(text_width(value, size, True) + 4, 0 if self.band else 0.36 * (size - 12))
            draw_text(painter, box, beside, colours.muted, small, align=0)


class Headlines(QWidget):
    traced = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.cards: list[HeadlineCard] = []
        self._row = fill_layout(QHBoxLayout(self))

    def show_values(
        self, outputs: Sequence[Output], values: Mapping[str, Any], presenter: Presenter, is_outdated: bool
    ) -> None:
        while len(self.cards) > len(outputs):
            self.cards.pop().deleteLater()
        while len(self.cards) < len(outputs):
            card = HeadlineCard()
            card.clicked.connect(lambda _=False, card=card: self.traced.emit(card.output))
            self._row.addWidget(card, 1)
            self.cards.append(card)
        for card, output in zip(self.cards, outputs, strict=True):
            card.output, dimension = output.name, output.dimension
            value, band = (
                headline_text(values[output.name], output, presenter),
                _band_text(output, values, presenter),
            )
            card.show_value(
                presenter.text(output.label), value, presenter.unit(dimension).label, band, is_outdated
            )
        self._fit_height()

    def _fit_height(self) -> None:
        width = self.width() / (len(self.cards) or 1) - self._row.spacing()
        label = max(
            (text_size(card.wrapped_label(width), _LABEL_SIZE).height() for card in self.cards), default=14
        )
        for card in self.cards:
            card.setFixedHeight(round(label) + _VALUE_HEIGHT + 6)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_height()
