"""Paints the straight lines across a chart. Their labels keep off the curves and off each other."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF
from PySide6.QtGui import QColor, QPainter

from shaftworks.core.figures.figure import Guide
from shaftworks.drawing.chart_data import MARKER_SIZES, TICK_SIZE
from shaftworks.drawing.chart_frame import ChartFrame
from shaftworks.drawing.lettering import draw_text, text_size

_GAP = 4
_SPOTS_ALONG = 7


def _strokes(frame: ChartFrame) -> NDArray[np.float64]:
    """The rows are x and y of the start and of the end of every piece of curve, in pixels. A marker has no length."""
    pieces = [np.empty((4, 0))]
    for curve in frame.plot.curves:
        x, y = curve.x, curve.y
        if curve.style == "bars":
            pieces.append(np.array([x, np.zeros_like(y), x, y]))
        elif curve.style in MARKER_SIZES:
            pieces.append(np.array([x, y, x, y]))
        else:
            pieces.append(np.array([x[:-1], y[:-1], x[1:], y[1:]]))
    x0, y0, x1, y1 = np.concatenate(pieces, axis=1)
    return np.array([*frame.pixels(x0, y0), *frame.pixels(x1, y1)])


def _count_crossings(strokes: NDArray[np.float64], box: QRectF) -> int:
    """A piece misses the box if they lie apart along x, along y, or across the piece."""
    x0, y0, x1, y1 = strokes
    reach_x, reach_y = box.width() / 2 + 1, box.height() / 2 + 1
    half_x, half_y = (x1 - x0) / 2, (y1 - y0) / 2
    off_x, off_y = x0 + half_x - box.center().x(), y0 + half_y - box.center().y()
    is_near = (abs(off_x) <= reach_x + abs(half_x)) & (abs(off_y) <= reach_y + abs(half_y))
    is_met = abs(off_x * half_y - off_y * half_x) <= reach_x * abs(half_y) + reach_y * abs(half_x)
    return int(np.count_nonzero(is_near & is_met))


def _label_spots(line: QLineF, size: QSizeF, area: QRectF) -> Iterator[QRectF]:
    """Beside the line, the usual one first: from the top or from the right."""
    width, height = size.width(), size.height()
    for step in range(_SPOTS_ALONG):
        part = step / (_SPOTS_ALONG - 1)
        if line.dx():
            left = area.right() - _GAP - width - part * (area.width() - width - 2 * _GAP)
            corners = (left, line.y1() - height - 1), (left, line.y1() + 1)
        else:
            top = area.top() + 2 + part * (area.height() - height - _GAP)
            corners = (line.x1() + _GAP, top), (line.x1() - _GAP - width, top)
        yield from (QRectF(QPointF(*corner), size) for corner in corners)


def guide_places(frame: ChartFrame) -> list[tuple[Guide, QLineF, QRectF]]:
    """Each guide that is in view, with its line and the box of its label."""
    plot, area = frame.plot, frame.area
    places: list[tuple[Guide, QLineF, QRectF]] = []
    if not plot.guides:
        return places
    with np.errstate(all="ignore"):  # a gap in a curve, or a point far out, just crosses nothing
        strokes = _strokes(frame)
        for guide, position in plot.guides:
            at = frame.place(position, position)
            if guide.axis == "x":
                line = QLineF(at.x(), area.top(), at.x(), area.bottom())
            else:
                line = QLineF(area.left(), at.y(), area.right(), at.y())
            if area.adjusted(-1, -1, 1, 1).contains(line.center()):
                spots = _label_spots(line, text_size(plot.presenter.text(guide.label), TICK_SIZE), area)
                places.append(
                    (guide, line, _clearest_spot(spots, area, [box for *_, box in places], strokes))
                )
    return places


def _clearest_spot(
    spots: Iterator[QRectF], area: QRectF, label_boxes: list[QRectF], strokes: NDArray[np.float64]
) -> QRectF:
    candidates = []
    for spot in spots:
        faults = (
            not area.contains(spot),
            any(map(spot.intersects, label_boxes)),
            _count_crossings(strokes, spot),
        )
        if not any(faults):
            return spot
        candidates.append((faults, spot))
    return min(candidates, key=lambda each: each[0])[1]


def paint_guides(painter: QPainter, frame: ChartFrame) -> None:
    plot = frame.plot
    places, backing = guide_places(frame), QColor(plot.palette.paper)
    backing.setAlphaF(0.7)
    for guide, line, _ in places:
        painter.setPen(plot.guide_pen(guide))
        painter.drawLine(line)
    for guide, _, box in places:
        painter.fillRect(box.adjusted(0, 1, 0, -1), backing)
        draw_text(painter, box, plot.presenter.text(guide.label), plot.guide_pen(guide).color(), TICK_SIZE)
