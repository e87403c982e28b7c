"""Lays out and paints the equation of a worked step."""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QPen

from shaftworks.core.results import typesetting
from shaftworks.core.results.typesetting import Element, Row
from shaftworks.drawing.lettering import FORMULA_FAMILY, font

FORMULA_SIZE = 16

_LINE_GAP = 5
_INDENT = 22


@dataclass(frozen=True)
class Box:
    """`paint(painter, x, baseline)` draws with the painter's pen."""

    width: float
    ascent: float
    descent: float
    paint: Callable[[QPainter, float, float], None]

    @property
    def height(self) -> float:
        return self.ascent + self.descent


def _compose_boxes(placed: Sequence[tuple[Box, float, float]]) -> Box:
    """Boxes at (x, baseline drop)."""

    def paint(painter: QPainter, x: float, y: float) -> None:
        for box, across, down in placed:
            box.paint(painter, x + across, y + down)

    return Box(
        max((across + box.width for box, across, _ in placed), default=0),
        max((box.ascent - down for box, _, down in placed), default=0),
        max((box.descent + down for box, _, down in placed), default=0),
        paint,
    )


def _side_by_side(boxes: Sequence[Box]) -> Box:
    placed, x = [], 0.0
    for box in boxes:
        placed.append((box, x, 0.0))
        x += box.width
    return _compose_boxes(placed)


def _stroke(path: QPainterPath, width: float) -> Box:
    bounds = path.boundingRect()
    return Box(width, 1 - bounds.top(), bounds.bottom(), lambda p, x, y: p.drawPath(path.translated(x, y)))


def _polyline(points: Sequence[tuple[float, float]], width: float) -> Box:
    path = QPainterPath(QPointF(*points[0]))
    for point in points[1:]:
        path.lineTo(*point)
    return _stroke(path, width)


@functools.lru_cache(maxsize=4096)
def _atom(atom: typesetting.Atom, size: int) -> Box:
    face = font(size, italic=atom.italic, family=FORMULA_FAMILY)

    def paint(painter: QPainter, x: float, y: float) -> None:
        painter.setFont(face)
        painter.drawText(QPointF(x, y), atom.text)

    overhang = 0.07 * size * atom.italic
    return Box(QFontMetricsF(face).horizontalAdvance(atom.text) + overhang, 0.76 * size, 0.24 * size, paint)


def _fence_mark(mark: str, content: Box, size: int) -> Box:
    top, bottom, width = -content.ascent, content.descent, 0.36 * size + 0.03 * content.height
    inner, outer = (0.85 * width, 0.3 * width) if mark in "(⌊" else (0.15 * width, 0.7 * width)
    if mark in "()":
        path = QPainterPath(QPointF(inner, top))
        path.quadTo(2 * outer - inner, (top + bottom) / 2, inner, bottom)
        return _stroke(path, width)
    if mark == "|":
        return _polyline([(width / 2, top), (width / 2, bottom)], width)
    return _polyline([(outer, top), (outer, bottom), (inner, bottom)], width)


def _element(element: Element, size: int) -> Box:
    match element:
        case typesetting.Atom():
            return _atom(element, size)
        case typesetting.Script():
            base, script = _row(element.base, size), _row(element.script, max(round(0.7 * size), 7))
            drop = 0.36 * size - base.ascent if element.raised else 0.22 * size
            return _compose_boxes([(base, 0, 0), (script, base.width, drop)])
        case typesetting.Fraction():
            above, below = _row(element.numerator, size), _row(element.denominator, size)
            width, axis, gap = max(above.width, below.width) + 0.5 * size, -0.27 * size, 0.14 * size
            return _compose_boxes(
                [
                    (_polyline([(1.5, axis), (width - 1.5, axis)], width), 0, 0),
                    (above, (width - above.width) / 2, axis - gap - above.descent),
                    (below, (width - below.width) / 2, axis + gap + below.ascent),
                ]
            )
        case typesetting.Root():
            content, hook = _row(element.content, size), 0.65 * size
            top, bottom, end = -content.ascent - 0.12 * size, content.descent, hook + content.width + 3
            tick = [(1, bottom - 0.4 * size), (0.25 * hook, bottom - 0.5 * size), (0.55 * hook, bottom)]
            return _compose_boxes(
                [(_polyline([*tick, (hook, top), (end, top)], end + 1), 0, 0), (content, hook + 2, 0)]
            )
        case typesetting.Fence():
            content = _row(element.content, size)
            opening, closing = (_fence_mark(mark, content, size) for mark in element.marks)
            return _side_by_side([opening, content, closing])


def _row(row: Row, size: int) -> Box:
    return _side_by_side([_element(element, size) for element in row])


def _pieces(side: Row, size: int, width: float) -> list[Box]:
    """The side whole if it fits a line, or else cut before each of its outermost signs."""
    whole = _row(side, size)
    if whole.width <= width:
        return [whole]
    rows: list[list[Element]] = [[]]
    for element in side:
        if element in (typesetting.PLUS, typesetting.MINUS, typesetting.TIMES):
            rows.append([])
        rows[-1].append(element)
    return [_row(tuple(row), size) for row in rows]


def layout_equation(sides: Sequence[Row], width: float, size: int = FORMULA_SIZE) -> Box:
    """The sides joined by "=", broken into lines no wider than `width`; smaller type is the last resort."""
    lines: list[list[Box]] = [[]]
    for index, side in enumerate(sides):
        for piece in _pieces((typesetting.EQUALS, *side) if index else side, size, width - _INDENT):
            if lines[-1] and _INDENT + sum(box.width for box in lines[-1]) + piece.width > width:
                lines.append([])
            lines[-1].append(piece)
    placed, y = [], 0.0
    for index, line in enumerate(map(_side_by_side, lines)):
        placed.append((line, _INDENT if index else 0.0, y + line.ascent))
        y += line.height + _LINE_GAP
    laid_out = _compose_boxes(placed)
    return layout_equation(sides, width, size - 1) if laid_out.width > width and size > 7 else laid_out


def paint_equation(painter: QPainter, top_left: QPointF, equation: Box, colour: str) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(QColor(colour), 0.85))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    equation.paint(painter, top_left.x(), top_left.y() + equation.ascent)
    painter.restore()
