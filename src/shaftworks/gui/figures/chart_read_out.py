"""What a chart reads under the pointer, and the cross-hair that shows it."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from shaftworks.core.text.notation import join_text
from shaftworks.drawing.chart_data import TICK_SIZE
from shaftworks.drawing.chart_frame import ChartFrame
from shaftworks.drawing.lettering import draw_text, text_size, wrap_text

_SNAP_PIXELS = 24


@dataclass(frozen=True)
class ReadOut:
    """`x` and `y` are the positions along the axes that the text speaks of."""

    text: str
    x: float
    y: float


def _nearest_point(frame: ChartFrame, x: float, y: float) -> tuple[str, float, float]:
    """The label and the point of a curve within reach, or else the position itself."""
    nearest, reach = ("", x, y), float(_SNAP_PIXELS)
    at_x, at_y = frame.pixels(x, y)
    for curve in frame.plot.curves:
        across, down = frame.pixels(curve.x, curve.y)
        distances = np.hypot(across - at_x, down - at_y)
        if (distances <= reach).any():
            index = int(np.nanargmin(distances))
            nearest, reach = (curve.label, float(curve.x[index]), float(curve.y[index])), distances[index]
    return nearest


def read_position(frame: ChartFrame, x: float, y: float) -> ReadOut:
    """Snaps to a cell of the map, or to a point of a curve."""
    plot, chart, presenter = frame.plot, frame.plot.chart, frame.plot.presenter
    if chart.map:
        xs, ys = plot.x.position(chart.map.x), plot.y.position(chart.map.y)
        column, row = np.argmin(abs(xs - x)), np.argmin(abs(ys - y))
        label, x, y = "", float(xs[column]), float(ys[row])
        cell = [(chart.map.scale, chart.map.values[row, column])]
    else:
        (label, x, y), cell = _nearest_point(frame, x, y), []
    lines = [label] if label else []
    for axis, value in ((chart.x, plot.x.value(x)), (chart.y, plot.y.value(y)), *cell):
        lines.append(presenter.text(axis.label) + f": {presenter.amount(value, axis.dimension)}")
    return ReadOut(join_text("\n", lines), x, y)


def paint_read_out(painter: QPainter, frame: ChartFrame, read_out: ReadOut) -> None:
    area, colours = frame.area, frame.plot.palette
    at, text = frame.place(read_out.x, read_out.y), wrap_text(read_out.text, area.width() - 16, TICK_SIZE)
    painter.setPen(QPen(QColor(colours.muted), 1, Qt.PenStyle.DotLine))
    painter.drawLine(QPointF(at.x(), area.top()), QPointF(at.x(), area.bottom()))
    painter.drawLine(QPointF(area.left(), at.y()), QPointF(area.right(), at.y()))
    box = QRectF(QPointF(), text_size(text, TICK_SIZE)).adjusted(0, 0, 10, 6)
    box.moveLeft(max(area.left(), min(at.x() + 10, area.right() - box.width())))
    box.moveTop(at.y() + 14 if at.y() < area.center().y() else at.y() - 14 - box.height())
    painter.setPen(QColor(colours.line))
    painter.setBrush(QColor(colours.paper))
    painter.drawRoundedRect(box, 4, 4)
    draw_text(painter, box.adjusted(5, 0, 0, 0), text, colours.ink, TICK_SIZE, align=0)
