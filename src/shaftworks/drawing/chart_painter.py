"""Paints a chart as plain vector shapes, for paper and for files."""

import math

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF

from shaftworks.core.figures.figure import Chart
from shaftworks.core.text.wording import Presenter
from shaftworks.drawing.chart_data import MARKER_SIZES, TICK_SIZE, PlotCurve, PlotData
from shaftworks.drawing.chart_frame import REACH, ChartFrame, paint_titles
from shaftworks.drawing.chart_guides import paint_guides
from shaftworks.drawing.keys import paint_marker
from shaftworks.drawing.lettering import draw_text
from shaftworks.drawing.palette import Palette, rgba_image
from shaftworks.drawing.print_marks import mark_places, paint_mark


def _paint_curve(painter: QPainter, frame: ChartFrame, curve: PlotCurve) -> None:
    area, palette, place = frame.area, frame.plot.palette, frame.place
    if curve.style == "bars":
        reach, is_known = curve.bar_width / 2, np.isfinite(curve.x + curve.y)
        for x, y in zip(curve.x[is_known].tolist(), curve.y[is_known].tolist(), strict=True):
            bar = QRectF(place(x - reach, y), place(x + reach, 0))
            painter.fillRect(bar.normalized(), QColor(curve.colour))
            if curve.mark is not None:
                paint_mark(painter, bar.center(), curve.mark, palette.ink, palette.paper)
        return
    stretches: list[list[QPointF]] = [[]]
    for x, y in np.clip(frame.pixels(curve.x, curve.y), -REACH, REACH).T.tolist():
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


def _hatch_veiled_cells(pixels: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """In grey, a veiled cell would pass for one with a high value."""
    rows, columns = np.indices(pixels.shape[:2])
    is_veiled = (pixels[..., 3] > 0) & (pixels[..., 3] < 255)
    across = rows / pixels.shape[0] + 2 * columns / pixels.shape[1]
    pixels[is_veiled & (across * 30 % 1 < 0.12)] = (0, 0, 0, 160)
    return pixels


def _paint_axes(painter: QPainter, frame: ChartFrame) -> None:
    area, palette = frame.area, frame.plot.palette
    grid = []
    for position, text in frame.x_ticks:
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


def _paint_plot(painter: QPainter, frame: ChartFrame) -> None:
    """The axes and what stands between them."""
    plot, area, palette = frame.plot, frame.area, frame.plot.palette
    painter.save()
    _paint_axes(painter, frame)
    painter.setClipRect(area, Qt.ClipOperation.IntersectClip)
    if plot.chart.map:
        pixels = plot.map_pixels(plot.chart.map)
        # Viewers blur small images, so each cell becomes a block of pixels.
        rows, columns = (max(1, 600 // count) for count in pixels.shape[:2])
        pixels = np.repeat(np.repeat(pixels, rows, 0), columns, 1)
        painter.drawImage(area, rgba_image(_hatch_veiled_cells(pixels) if palette.is_print else pixels))
    for curve in sorted(plot.curves, key=lambda curve: curve.style in MARKER_SIZES):
        _paint_curve(painter, frame, curve)
    paint_guides(painter, frame)
    painter.restore()


def paint_chart(painter: QPainter, box: QRectF, chart: Chart, presenter: Presenter, palette: Palette) -> None:
    """Paint the chart and its key, without title or caption."""
    frame = ChartFrame(box, PlotData(chart, presenter, palette))
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    paint_titles(painter, frame)
    _paint_plot(painter, frame)
    painter.restore()
