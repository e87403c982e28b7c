"""The legend and the colour scale, which stand under a figure so that they never hide a curve."""

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from shaftworks.core.figures.figure import Axis
from shaftworks.core.text.wording import Presenter, Wording
from shaftworks.core.units.dimensions import Dimension
from shaftworks.drawing.chart_data import MARKER_SIZES, PlotCurve, PlotData, Scale
from shaftworks.drawing.lettering import draw_text, text_size, text_width, wrap_text
from shaftworks.drawing.palette import Palette, rgba_image, scale_colours, value_range
from shaftworks.drawing.print_marks import paint_mark

SCALE_HEIGHT = 46

_SIZE = 11
_SAMPLE = 26
_PRINTED_SAMPLE = 44  # room for dashes on both sides of a mark


def paint_marker(painter: QPainter, at: QPointF, curve: PlotCurve, palette: Palette) -> None:
    radius = MARKER_SIZES[curve.style] / 2
    if curve.style == "gaps":
        painter.setPen(QPen(QColor(curve.colour), 1.8))
        for corner in (QPointF(radius, radius) * 0.7, QPointF(radius, -radius) * 0.7):
            painter.drawLine(at - corner, at + corner)
    elif curve.mark is not None:
        paint_mark(painter, at, curve.mark, palette.ink, curve.colour)
    else:
        painter.setPen(QPen(QColor(palette.paper), 1))
        painter.setBrush(QColor(curve.colour))
        if curve.style == "design":
            painter.drawPolygon([at + QPointF(x, y) * radius for x, y in ((1, 0), (0, 1), (-1, 0), (0, -1))])
        else:
            painter.drawEllipse(at, radius, radius)
        painter.setBrush(Qt.BrushStyle.NoBrush)


def _sample(palette: Palette) -> int:
    return _PRINTED_SAMPLE if palette.is_print else _SAMPLE


def _legend_places(plot: PlotData, width: float) -> list[tuple[PlotCurve, str, QRectF]]:
    sample = _sample(plot.palette)
    places, x, y, row_height = [], 0.0, 0.0, 0.0
    for curve in {curve.label: curve for curve in plot.curves if curve.label}.values():
        text = wrap_text(curve.label, width - sample, _SIZE)
        size = text_size(text, _SIZE)
        if x and x + sample + size.width() > width:
            x, y, row_height = 0, y + row_height, 0
        places.append((curve, text, QRectF(x, y, sample + size.width(), size.height() + 2)))
        x, row_height = x + sample + size.width() + 12, max(row_height, size.height() + 2)
    return places


def key_height(plot: PlotData, width: float) -> float:
    legend = max((box.bottom() for _, _, box in _legend_places(plot, width)), default=0)
    return legend + (SCALE_HEIGHT if plot.chart.map else 0)


def paint_key(painter: QPainter, box: QRectF, plot: PlotData) -> None:
    """The chart's legend and colour scale; `box` is `key_height` high."""
    palette, sample = plot.palette, _sample(plot.palette)
    for curve, text, place in _legend_places(plot, box.width()):
        place = place.translated(box.topLeft())
        middle = QPointF(place.left() + sample / 2 - 2, place.center().y())
        if curve.style in MARKER_SIZES:
            paint_marker(painter, middle, curve, palette)
        elif curve.style == "bars":
            painter.fillRect(QRectF(middle.x() - 7, middle.y() - 4, 14, 8), QColor(curve.colour))
        else:
            painter.setPen(curve.pen)
            painter.drawLine(middle - QPointF(sample / 2 - 3, 0), middle + QPointF(sample / 2 - 3, 0))
        if curve.mark is not None and curve.style not in MARKER_SIZES:
            paint_mark(painter, middle, curve.mark, palette.ink, palette.paper)
        draw_text(painter, place.adjusted(sample, 0, 0, 0), text, palette.ink, _SIZE, align=0)
    if colour_map := plot.chart.map:
        strip = QRectF(box.left(), box.bottom() - SCALE_HEIGHT, box.width(), SCALE_HEIGHT)
        label, dimension = colour_map.scale.label, colour_map.scale.dimension
        paint_colour_scale(painter, strip, label, dimension, colour_map.values, plot.presenter, palette)


def paint_colour_scale(
    painter: QPainter,
    box: QRectF,
    label: Wording,
    dimension: Dimension,
    values: NDArray[np.float64],
    presenter: Presenter,
    palette: Palette,
) -> None:
    scale = Scale(Axis(label, dimension), presenter)
    width = min(box.width() - 60, 380)
    bar = QRectF(box.center().x() - width / 2, box.top() + 19, width, 9)
    painter.drawImage(bar, rgba_image(scale_colours(np.linspace(0, 1, 256)[None, :], 0, 1)))
    draw_text(painter, QRectF(box.left(), box.top() + 1, box.width(), 16), scale.title, palette.ink, _SIZE)
    low, high = scale.position(value_range(values))
    ends = [presenter.number(value, dimension) for value in value_range(values)]
    clear = (max(text_width(end, _SIZE) for end in ends) + 10) / width
    marks = [((at - low) / (high - low), text) for at, text in scale.ticks(low, high, width, 70)]
    for fraction, text in [
        (0, ends[0]),
        (1, ends[1]),
        *(mark for mark in marks if clear < mark[0] < 1 - clear),
    ]:
        x = bar.left() + fraction * width
        draw_text(painter, QRectF(x, bar.bottom() + 3, 0, 14), text, palette.muted, _SIZE)
        painter.drawLine(QPointF(x, bar.bottom()), QPointF(x, bar.bottom() + 3))
