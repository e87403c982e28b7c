"""Where the parts of a chart go, and the titles and key around it: the same for the window and for paper."""

import math
from collections.abc import Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from shaftworks.drawing.chart_data import TICK_SIZE, PlotData
from shaftworks.drawing.keys import key_height, paint_key
from shaftworks.drawing.lettering import draw_text, text_size, text_width, wrap_text

# In pixels. An SVG reader drops a whole curve for one point that is far off the page.
REACH = 500_000

_X_TICK_SPACING, _Y_TICK_SPACING = 62, 38
_TOP_MARGIN, _RIGHT_MARGIN = 8, 14

_Positions = TypeVar("_Positions", float, NDArray[np.float64])


class ChartFrame:
    """`area` is the part of `box` between the axes. `zoom` holds the x and y ranges in view, if not the whole."""

    def __init__(self, box: QRectF, plot: PlotData, zoom: Sequence[tuple[float, float]] = ()) -> None:
        self.box, self.plot = box, plot
        self.x_range, self.y_range = zoom or (plot.x_range, plot.y_range)
        self.key = key_height(plot, box.width() - 16)
        self.x_title = wrap_text(plot.x.title, box.width() - 70)
        self.under_axis = 22 + text_size(self.x_title).height()
        height = math.floor(max(box.height() - self.key - self.under_axis - _TOP_MARGIN - 4, 20))
        self.y_title = wrap_text(plot.y.title, height + 10)
        self.y_ticks = plot.y.ticks(*self.y_range, height, _Y_TICK_SPACING)
        self.title_width = math.ceil(text_size(self.y_title).height()) + 4
        tick_width = max((text_width(text, TICK_SIZE) for _, text in self.y_ticks), default=0)
        left = self.title_width + math.ceil(tick_width) + 10
        width = max(box.width() - left - _RIGHT_MARGIN, 20)
        self.x_ticks = plot.x.ticks(*self.x_range, width, _X_TICK_SPACING)
        self.area = QRectF(box.left() + left, box.top() + _TOP_MARGIN, width, height)

    def pixels(self, x: _Positions, y: _Positions) -> tuple[_Positions, _Positions]:
        """Of positions along the axes, singly or as arrays."""
        (x_low, x_high), (y_low, y_high), area = self.x_range, self.y_range, self.area
        across, up = (x - x_low) / (x_high - x_low), (y - y_low) / (y_high - y_low)
        return area.left() + across * area.width(), area.bottom() - up * area.height()

    def place(self, x: float, y: float) -> QPointF:
        return QPointF(*(min(max(pixel, -REACH), REACH) for pixel in self.pixels(x, y)))


def paint_titles(painter: QPainter, frame: ChartFrame) -> None:
    """The titles of the axes, and the key."""
    box, area, ink = frame.box, frame.area, frame.plot.palette.ink
    draw_text(
        painter,
        QRectF(area.left(), area.bottom() + 18, area.width(), frame.under_axis - 18),
        frame.x_title,
        ink,
    )
    painter.save()
    painter.translate(box.left() + frame.title_width / 2, area.center().y())
    painter.rotate(-90)
    draw_text(painter, QRectF(), frame.y_title, ink)
    painter.restore()
    paint_key(
        painter, QRectF(box.left() + 8, box.bottom() - frame.key, box.width() - 16, frame.key), frame.plot
    )
