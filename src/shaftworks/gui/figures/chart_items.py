"""The pyqtgraph items of a chart: its axes, and its curves, markers, bars and map.

pyqtgraph's pens count the screen's own pixels, so their widths are multiplied by its `pixel_ratio`.
"""

import functools
from dataclasses import replace

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath

from shaftworks.drawing.chart_data import MARKER_SIZES, TICK_SIZE, PlotCurve, PlotData
from shaftworks.drawing.lettering import draw_text, font
from shaftworks.drawing.palette import Palette

_MAX_SMOOTH_POINTS = 3000  # antialiasing a longer curve is slow
_LABEL_OVERHANG = 40
_REACH = 1000  # in widths or heights of the plot
_ITEM_KINDS = {"bars": pg.BarGraphItem, **dict.fromkeys(MARKER_SIZES, pg.ScatterPlotItem)}


class ChartAxis(pg.AxisItem):
    """Grid lines and numbers. The ticks are given, so pyqtgraph adds no SI prefix and takes no logarithm."""

    def __init__(self, side: str, view: pg.ViewBox, palette: Palette, pixel_ratio: float) -> None:
        grid = pg.mkPen(palette.line, width=pixel_ratio)
        super().__init__(side, pen=pg.mkPen(None), tickPen=grid, linkView=view)
        self._colour, self._ticks = palette.muted, list[tuple[float, str]]()
        self.enableAutoSIPrefix(False)
        self.setStyle(tickFont=font(TICK_SIZE), tickAlpha=0.6, tickTextOffset=5)
        self.setGrid(255)
        self.setZValue(view.zValue() - 1)

    def show_ticks(self, box: QRectF, ticks: list[tuple[float, str]]) -> None:
        """While they stay the same, pyqtgraph replays its picture of the axis."""
        if (box, ticks) != (self.geometry(), self._ticks):
            self._ticks = ticks
            self.setWidth(box.width())
            self.setHeight(box.height())
            self.setGeometry(box)
            self.setTicks([ticks])

    def boundingRect(self) -> QRectF:
        """pyqtgraph leaves out a label that reaches beyond this, as one at the end of an axis does."""
        box: QRectF = super().boundingRect()
        return box.adjusted(-_LABEL_OVERHANG, -_LABEL_OVERHANG, _LABEL_OVERHANG, _LABEL_OVERHANG)

    def drawPicture(
        self, painter: QPainter, line: object, grid: object, labels: list[tuple[QRectF, object, str]]
    ) -> None:
        """The names along an axis may have subscripts."""
        super().drawPicture(painter, line, grid, [])
        for box, _, text in labels:
            draw_text(
                painter, box, text, self._colour, TICK_SIZE, align=1 if self.orientation == "left" else 0.5
            )


@functools.cache
def _marker_options(style: str, colour: str, paper: str, pixel_ratio: float) -> dict[str, object]:
    """The shapes of the legend. pyqtgraph renders a marker anew for each new path, pen or brush."""
    shape, pen = QPainterPath(), pg.mkPen(paper, width=pixel_ratio)
    if style == "gaps":
        pen = pg.mkPen(colour, width=1.8 * pixel_ratio)
        for corner in (QPointF(0.35, 0.35), QPointF(0.35, -0.35)):
            shape.moveTo(-corner)
            shape.lineTo(corner)
    elif style == "design":
        shape.addPolygon([QPointF(x, y) / 2 for x, y in ((1, 0), (0, 1), (-1, 0), (0, -1), (1, 0))])
    else:
        shape.addEllipse(QPointF(), 0.5, 0.5)
    return {"symbol": shape, "size": MARKER_SIZES[style], "pen": pen, "brush": QBrush(QColor(colour))}


def _clip_curve(curve: PlotCurve, plot: PlotData) -> PlotCurve:
    """Qt drops a whole curve for one point that is far out of view."""
    x, y = (
        values.clip(low - _REACH * (high - low), high + _REACH * (high - low))
        for values, (low, high) in ((curve.x, plot.x_range), (curve.y, plot.y_range))
    )
    return replace(curve, x=x, y=y)


def _set_data(item: pg.GraphicsObject, curve: PlotCurve, palette: Palette, pixel_ratio: float) -> None:
    is_known = np.isfinite(curve.x + curve.y)
    x, y = curve.x[is_known], curve.y[is_known]
    if curve.style in MARKER_SIZES:
        item.setData(
            x=x, y=y, antialias=True, **_marker_options(curve.style, curve.colour, palette.paper, pixel_ratio)
        )
    elif curve.style == "bars":
        item.setOpts(x=x, height=y, width=curve.bar_width, brush=curve.colour, pen=pg.mkPen(None))
    else:
        pen = curve.pen
        pen.setCosmetic(True)
        pen.setWidthF(pen.widthF() * pixel_ratio)
        item.setData(curve.x, curve.y, pen=pen, connect="finite", antialias=x.size <= _MAX_SMOOTH_POINTS)


class SeriesItems:
    """What stands in a view box. Items are kept from edit to edit, since making one costs more than drawing it."""

    def __init__(self, view: pg.ViewBox) -> None:
        self._view = view
        self._image = pg.ImageItem(axisOrder="row-major")
        self._image.setZValue(-1)
        view.addItem(self._image, ignoreBounds=True)
        self._items: list[tuple[object, pg.GraphicsObject]] = []
        self._shown: tuple[PlotData, float] | None = None

    def show_plot(self, plot: PlotData, pixel_ratio: float) -> None:
        if self._shown == (plot, pixel_ratio):
            return
        self._shown = plot, pixel_ratio
        self._image.setVisible(plot.chart.map is not None)
        if colour_map := plot.chart.map:
            self._image.setImage(plot.map_pixels(colour_map), autoLevels=False)
            self._image.setRect(plot.map_box(colour_map))
        spare, self._items = self._items, []
        curves = [_clip_curve(curve, plot) for curve in plot.curves if np.isfinite(curve.x + curve.y).any()]
        for curve in sorted(curves, key=lambda curve: curve.style in MARKER_SIZES):
            kind = _ITEM_KINDS.get(curve.style, pg.PlotCurveItem)
            index = next((n for n, (_, item) in enumerate(spare) if type(item) is kind), None)
            old_look, item = (None, self._add_item(kind)) if index is None else spare.pop(index)
            look = curve.appearance, pixel_ratio
            if look != old_look:
                _set_data(item, curve, plot.palette, pixel_ratio)
            item.setZValue(len(self._items))
            self._items.append((look, item))
        for _, item in spare:
            self._view.removeItem(item)

    def _add_item(self, kind: type) -> pg.GraphicsObject:
        item = kind(x=0, height=0, width=1) if kind is pg.BarGraphItem else kind()
        self._view.addItem(item, ignoreBounds=True)
        return item
