"""The worked steps of the current result, typeset."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from shaftworks.core.results.steps import Step
from shaftworks.core.results.typesetting import UNITS_OF_STEPS, typeset_step
from shaftworks.core.text.notation import join_text
from shaftworks.core.text.wording import Presenter
from shaftworks.drawing.formula_painter import Box, layout_equation, paint_equation
from shaftworks.drawing.lettering import draw_text, text_size, wrap_text
from shaftworks.gui.widgets import theme

_MARGIN, _INDENT, _GAP = 12, 22, 5


class _StepsCanvas(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.traced = ""
        self.placed: list[tuple[Step, QRectF, str, Box, str]] = []
        self._introduction = ""

    def lay_out(self, steps: Sequence[Step], presenter: Presenter, width: int) -> None:
        room = width - 2 * _MARGIN - _INDENT
        self._introduction = wrap_text(presenter.text(UNITS_OF_STEPS), room)
        self.placed, y = [], _MARGIN + text_size(self._introduction).height() + _GAP
        for number, step in enumerate(steps, 1):
            title = wrap_text(f"{number}. " + presenter.text(step.title), room, bold=True)
            printed = typeset_step(step, presenter)
            formula = layout_equation(printed.sides, room)
            note = wrap_text(
                join_text("\n", map(presenter.text, filter(None, (printed.units_note, step.note)))), room
            )
            height = (
                text_size(title).height()
                + formula.height
                + 3 * _GAP
                + (text_size(note).height() + _GAP if note else 0)
            )
            self.placed.append((step, QRectF(0, y, width, height), title, formula, note))
            y += height
        self.setMinimumHeight(round(y) + _MARGIN)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme.colours()
        with QPainter(self) as painter:

            def write(text: str, x: float, y: float, colour: str, bold: bool = False) -> float:
                draw_text(
                    painter,
                    QRectF(QPointF(x, y), text_size(text, bold=bold)),
                    text,
                    colour,
                    align=0,
                    bold=bold,
                )
                return y + text_size(text).height() + _GAP

            painter.fillRect(self.rect(), QColor(colours.paper))
            write(self._introduction, _MARGIN, _MARGIN, colours.muted)
            for step, box, title, formula, note in self.placed:
                if not box.intersects(QRectF(event.rect())):
                    continue
                if self.traced and step.output == self.traced:
                    painter.fillRect(box, colours.tint(colours.accent, 0.12))
                y = write(title, _MARGIN, box.top() + _GAP, colours.ink, bold=True)
                paint_equation(painter, QPointF(_MARGIN + _INDENT, y), formula, colours.ink)
                write(note, _MARGIN + _INDENT, y + formula.height + _GAP, colours.muted)


class StepsView(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.steps: Sequence[Step] = ()
        self._presenter, self._sheet = Presenter(), _StepsCanvas()
        self._must_scroll = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidgetResizable(True)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setWidget(self._sheet)

    def show_figures(self, steps: Sequence[Step], presenter: Presenter) -> None:
        self.steps, self._presenter = steps, presenter
        self._lay_out()

    def trace(self, output: str) -> None:
        """Highlight the step that gives that value, and scroll to it as soon as it is there."""
        self._sheet.traced, self._must_scroll = output, True
        self._lay_out()

    def _lay_out(self) -> None:
        self._sheet.lay_out(self.steps, self._presenter, self.viewport().width())
        box = next((box for step, box, *_ in self._sheet.placed if step.output == self._sheet.traced), None)
        if self._must_scroll and box:
            self._must_scroll = False
            self._sheet.resize(
                self.viewport().width(), max(self._sheet.minimumHeight(), self.viewport().height())
            )
            self.verticalScrollBar().setValue(round(box.center().y() - self.viewport().height() / 2))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._lay_out()
