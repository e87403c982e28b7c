"""Paints a chart as plain vector shapes, for files, paper and the window at rest."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF

from shaftworks.core.figures.figure import Chart
from shaftworks.core.text.wording import Presenter
from shaftworks.drawing.chart_data import MARKER_SIZES, TICK_SIZE, Curve, Plotted
from shaftworks.drawing.chart_guides import paint_guides
from shaftworks.drawing.keys import key_height, paint_key, paint_marker
from shaftworks.drawing.lettering import draw_text, text_size, text_width, wrapped
from shaftworks.drawing.palette import Palette, rgba_image
from shaftworks.drawing.print_marks import mark_places, paint_mark

X_TICK_SPACING, Y_TICK_SPACING = 62, 38
TOP_MARGIN, RIGHT_MARGIN = 8, 14

# In pixels. An SVG reader drops a whole curve for one point that is far off the page.
_REACH = 500_000


def _paint_curve(painter: QPainter, frame: "ChartFrame", curve: Curve) -> None:
    area, palette, place = frame.area, frame.plotted.palette, frame.place
    if curve.style == "bars":
        reach, is_known = curve.bar_width / 2, np.isfinite(curve.x + curve.y)
        for x, y in zip(curve.x[is_known].tolist(), curve.y[is_known].tolist(), strict=True):
            bar = QRectF(place(x - reach, y), place(x + reach, 0))
            painter.fillRect(bar.normalized(), QColor(curve.colour))
            if curve.mark is not None:
                paint_mark(painter, bar.center(), curve.mark, palette.ink, palette.paper)
        return
    stretches: list[list[QPointF]] = [[]]
    for x, y in np.clip(frame.pixels(curve.x, curve.y), -_REACH, _REACH).T.tolist():
        if math.isnan(x + y):
            stretches.append([])
        elif curve.style in MARKER_SIZES:
            paint_marker(painter, QPointF(x, y), curve, palette)
        else:
            stretches[-1].append(QPointF(x, y))
    path = QPainterPath()
    for stretch in filter(None, stretches):
        path.addPolygon(QPolygonF(stretch))
    if not path.isEmpty():
        painter.strokePath(path, curve.pen)
    if curve.mark is not None:
        for at in mark_places(stretches, area, curve.mark):
            paint_mark(painter, at, curve.mark, palette.ink, palette.paper)


def _hatched(pixels: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """In grey, a veiled cell would pass for one with a high value."""
    rows, columns = np.indices(pixels.shape[:2])
    is_veiled = (pixels[..., 3] > 0) & (pixels[..., 3] < 255)
    across = rows / pixels.shape[0] + 2 * columns / pixels.shape[1]
    pixels[is_veiled & (across * 30 % 1 < 0.12)] = (0, 0, 0, 160)
    return pixels


class ChartFrame:
    """Where the parts of a chart go in `box`. `area` is the part between the axes."""

    def __init__(self, box: QRectF, plotted: Plotted) -> None:
        self.box, self.plotted = box, plotted
        self.key = key_height(plotted, box.width() - 16)
        self.x_title = wrapped(plotted.x.title, box.width() - 70)
        self.under_axis = 22 + text_size(self.x_title).height()
        height = math.floor(max(box.height() - self.key - self.under_axis - TOP_MARGIN - 4, 20))
        self.y_title = wrapped(plotted.y.title, height + 10)
        self.y_ticks = plotted.y.ticks(*plotted.y_range, height, Y_TICK_SPACING)
        self.title_width = math.ceil(text_size(self.y_title).height()) + 4
        left = self.title_width + tick_width(self.y_ticks)
        width = max(box.width() - left - RIGHT_MARGIN, 20)
        self.area = QRectF(box.left() + left, box.top() + TOP_MARGIN, width, height)

    @property
    def plot_box(self) -> QRect:
        """The area with the numbers along its axes, but without the titles."""
        corner = QPointF(self.box.left() + self.title_width, self.box.top())
        return QRectF(corner, QPointF(self.box.right(), self.area.bottom() + 18)).toRect()

    def has_titles_of(self, other: "ChartFrame") -> bool:
        """Whether the titles and the key are the same, and in the same places."""

        def titles(frame: ChartFrame) -> tuple[Any, ...]:
            legend = [(curve.label, curve.style, curve.colour) for curve in frame.plotted.curves]
            return frame.area, frame.x_title, frame.y_title, legend

        return not (self.plotted.chart.map or other.plotted.chart.map) and titles(self) == titles(other)

    def pixels(self, x: Any, y: Any) -> tuple[Any, Any]:
        """Of positions along the axes, singly or as arrays."""
        (x_low, x_high), (y_low, y_high), area = self.plotted.x_range, self.plotted.y_range, self.area
        across, up = (x - x_low) / (x_high - x_low), (y - y_low) / (y_high - y_low)
        return area.left() + across * area.width(), area.bottom() - up * area.height()

    def place(self, x: float, y: float) -> QPointF:
        return QPointF(*(min(max(pixel, -_REACH), _REACH) for pixel in self.pixels(x, y)))


def tick_width(ticks: list[tuple[float, str]]) -> int:
    return math.ceil(max((text_width(text, TICK_SIZE) for _, text in ticks), default=0)) + 10


def paint_titles(painter: QPainter, frame: ChartFrame) -> None:
    """The titles of the axes, and the key."""
    box, area, ink = frame.box, frame.area, frame.plotted.palette.ink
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
        painter, QRectF(box.left() + 8, box.bottom() - frame.key, box.width() - 16, frame.key), frame.plotted
    )


def _paint_axes(painter: QPainter, frame: ChartFrame) -> None:
    plotted, area, palette = frame.plotted, frame.area, frame.plotted.palette
    grid = []
    for position, text in plotted.x.ticks(*plotted.x_range, area.width(), X_TICK_SPACING):
        x = frame.pixels(position, 0)[0]
        grid.append(QLineF(x, area.bottom(), x, area.top()))
        draw_text(painter, QRectF(x, area.bottom() + 3, 0, 15), text, palette.muted, TICK_SIZE)
    for position, text in frame.y_ticks:
        y = frame.pixels(0, position)[1]
        grid.append(QLineF(area.left(), y, area.right(), y))
        draw_text(painter, QRectF(area.left() - 5, y, 0, 0), text, palette.muted, TICK_SIZE, align=1)
    painter.setPen(QPen(QColor(palette.line), 0.6))
    painter.drawLines(grid)
    painter.setPen(QPen(QColor(palette.muted), 0.8))
    painter.drawRect(area)


def paint_plot(painter: QPainter, frame: ChartFrame) -> None:
    """The axes and what stands between them."""
    plotted, area, palette = frame.plotted, frame.area, frame.plotted.palette
    painter.save()
    _paint_axes(painter, frame)
    painter.setClipRect(area, Qt.ClipOperation.IntersectClip)
    if plotted.chart.map:
        pixels = plotted.map_pixels(plotted.chart.map)
        # Viewers blur small images, so each cell becomes a block of pixels.
        rows, columns = (max(1, 600 // count) for count in pixels.shape[:2])
        pixels = np.repeat(np.repeat(pixels, rows, 0), columns, 1)
        painter.drawImage(area, rgba_image(_hatched(pixels) if palette.is_print else pixels))
    for curve in sorted(plotted.curves, key=lambda curve: curve.style in MARKER_SIZES):
        _paint_curve(painter, frame, curve)
    paint_guides(painter, area, plotted, frame.place)
    painter.restore()


def paint_chart(painter: QPainter, box: QRectF, chart: Chart, presenter: Presenter, palette: Palette) -> None:
    """Paint the chart and its key, without title or caption."""
    frame = ChartFrame(box, Plotted(chart, presenter, palette))
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    paint_titles(painter, frame)
    paint_plot(painter, frame)
    painter.restore()
