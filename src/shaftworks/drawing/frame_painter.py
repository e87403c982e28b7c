"""Paints a frame with its title block."""

import functools

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from shaftworks.core.errors import excerpt
from shaftworks.core.figures.frames import LINE_PITCH, Cell, Frame, fit_cell_text
from shaftworks.drawing.lettering import FORMULA_FAMILY, font
from shaftworks.drawing.palette import PRINT

CAPITAL_HEIGHT = 0.655  # of the font's size

_FONT_SIZE = 60
_MAX_LETTERS = 1000


def _font() -> QFont:
    return font(_FONT_SIZE, italic=True, family=FORMULA_FAMILY)


@functools.lru_cache(maxsize=1024)
def _width(line: str) -> float:
    """In heights of a capital letter."""
    return QFontMetricsF(_font()).horizontalAdvance(line) / (_FONT_SIZE * CAPITAL_HEIGHT)


def cell_lines(cell: Cell) -> tuple[list[str], float]:
    return fit_cell_text(excerpt(cell.text, _MAX_LETTERS), cell, _width)


def paint_frame(painter: QPainter, frame: Frame, paper_height: float) -> None:
    """The painter counts millimetres from the upper left corner of the paper."""
    painter.save()
    for line in frame.lines:
        painter.setPen(QPen(QColor(PRINT.ink), line.width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.SquareCap))
        painter.drawLine(QLineF(line.x1, paper_height - line.y1, line.x2, paper_height - line.y2))
    painter.setFont(_font())
    for cell in frame.cells:
        lines, size = cell_lines(cell)
        capital = _FONT_SIZE * CAPITAL_HEIGHT
        painter.save()
        painter.translate(cell.x + cell.width / 2, paper_height - cell.y - cell.height / 2)
        painter.rotate(-cell.turn)
        painter.scale(size / capital, size / capital)
        for index, text in enumerate(lines):
            left = -(_width(text) if cell.centred else cell.room[0] / size) / 2
            baseline = 0.42 + (index - (len(lines) - 1) / 2) * LINE_PITCH
            painter.drawText(QPointF(left, baseline) * capital, text)
        painter.restore()
    painter.restore()
