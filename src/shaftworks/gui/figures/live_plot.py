"""The pyqtgraph plot of a chart, with zoom, picking and a cursor read-out."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPen, QWheelEvent
from PySide6.QtWidgets import QWidget

from shaftworks.drawing import chart_guides, chart_painter
from shaftworks.drawing.chart_data import MARKER_SIZES, TICK_SIZE, Curve, Plotted
from shaftworks.drawing.chart_painter import ChartFrame
from shaftworks.drawing.lettering import draw_text, font, text_size, wrapped
from shaftworks.gui.widgets import theme

_SYMBOLS = {"points": "o", "design": "d", "gaps": "x"}
_SNAP_PIXELS = 24
_TICK_HEIGHT = 19


class LivePlot(pg.PlotWidget):
    picked = Signal(float, float)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, background=theme.colours().paper, enableMenu=False)
        self.plotted: Plotted | None = None
        self.scene_position: float | None = None
        self.drawn: list[Any] = []
        self._mouse: QPointF | None = None
        self._pressed_at = QPointF()
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAcceptDrops(False)
        self.view = self.plotItem.getViewBox()
        self.view.setMouseMode(pg.ViewBox.RectMode)
        self.view.disableAutoRange()
        self.view.setBorder(pg.mkPen(theme.colours().muted, width=0.8))
        self.plotItem.hideButtons()
        self.plotItem.layout.setContentsMargins(0, chart_painter.TOP_MARGIN, chart_painter.RIGHT_MARGIN, 0)
        for side in ("left", "bottom"):
            axis = self.plotItem.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setStyle(tickFont=font(TICK_SIZE), hideOverlappingLabels=False, textFillLimits=[(0, 9)])
            axis.setPen(theme.colours().muted)
            axis.setTextPen(theme.colours().muted)
            axis.setGrid(45)
            axis.setZValue(-1000)
        self.plotItem.getAxis("bottom").setHeight(_TICK_HEIGHT)
        self.view.sigRangeChanged.connect(self.place_ticks)

    def show_plotted(self, plotted: Plotted) -> None:
        self.plotted = plotted
        # Items are reused from edit to edit, because making them costs more than drawing them.
        spare, self.drawn = self.drawn, []

        def item_of(kind: type, depth: int, **arguments: Any) -> Any:
            item = next((item for item in spare if type(item) is kind), None)
            if item is None:
                item = kind(**arguments)
                item.setZValue(depth)
                self.view.addItem(item, ignoreBounds=True)
            else:
                spare.remove(item)
            self.drawn.append(item)
            return item

        if colour_map := plotted.chart.map:
            image = item_of(pg.ImageItem, -10, axisOrder="row-major")
            image.setImage(plotted.map_pixels(colour_map), autoLevels=False, levels=(0, 255))
            image.setRect(plotted.map_box(colour_map))
        for curve in plotted.curves:
            x, y = (values[np.isfinite(curve.x + curve.y)] for values in (curve.x, curve.y))
            if curve.style in MARKER_SIZES:
                edge = pg.mkPen(None if curve.style == "gaps" else plotted.palette.paper)
                size, symbol = MARKER_SIZES[curve.style] + 1, _SYMBOLS[curve.style]
                markers = item_of(pg.ScatterPlotItem, 10)
                markers.setData(
                    x, y, symbol=symbol, size=size, pen=edge, brush=pg.mkBrush(curve.colour), antialias=True
                )
            elif curve.style == "bars" and x.size:
                bars = {
                    "x": x,
                    "height": y,
                    "width": curve.bar_width,
                    "brush": curve.colour,
                    "pen": pg.mkPen(None),
                }
                item_of(pg.BarGraphItem, -5, **bars).setOpts(**bars)
            elif x.size:
                pen = curve.pen
                pen.setCosmetic(True)
                item_of(pg.PlotCurveItem, 0).setData(
                    curve.x, curve.y, pen=pen, connect="finite", antialias=x.size < 2000
                )
        for item in spare:
            self.view.removeItem(item)
        self.show_everything()

    def fit_into(self, frame: ChartFrame) -> None:
        """Lie exactly over the plot that is painted in that frame."""
        width, height = frame.box.width() - frame.title_width, frame.area.bottom() + _TICK_HEIGHT
        self.setGeometry(frame.title_width, 0, int(width), int(height))
        self.place_ticks()
        self.plotItem.layout.activate()

    def place_ticks(self) -> None:
        if self.plotted:
            (left, right), (bottom, top) = self.view.viewRange()
            height = self.height() - _TICK_HEIGHT - chart_painter.TOP_MARGIN
            y_ticks = self.plotted.y.ticks(bottom, top, height, chart_painter.Y_TICK_SPACING)
            width = chart_painter.tick_width(y_ticks)
            length = self.width() - width - chart_painter.RIGHT_MARGIN
            x_ticks = self.plotted.x.ticks(left, right, length, chart_painter.X_TICK_SPACING)
            self.plotItem.getAxis("left").setWidth(width)
            self.plotItem.getAxis("left").setTicks([y_ticks])
            self.plotItem.getAxis("bottom").setTicks([x_ticks])

    def show_everything(self) -> None:
        if self.plotted:
            self.view.setRange(xRange=self.plotted.x_range, yRange=self.plotted.y_range, padding=0)

    def _place(self, x: float, y: float) -> QPointF:
        return self.view.mapViewToScene(QPointF(x, y))

    def _nearest_point(self, plotted: Plotted, at: QPointF) -> tuple[Curve | None, float, float]:
        """The curve point under the mouse, or else the position itself."""
        position, (x_pixel, y_pixel) = self.view.mapSceneToView(at), self.view.viewPixelSize()
        found: tuple[Curve | None, float, float] = (None, position.x(), position.y())
        reach = float(_SNAP_PIXELS)
        for curve in plotted.curves if not plotted.chart.map else ():
            distances = np.hypot((curve.x - position.x()) / x_pixel, (curve.y - position.y()) / y_pixel)
            if np.isfinite(distances).any() and np.nanmin(distances) <= reach:
                index = int(np.nanargmin(distances))
                found, reach = (curve, float(curve.x[index]), float(curve.y[index])), distances[index]
        return found

    def read_out(self, at: QPointF) -> tuple[str, float, float]:
        """The text for a place in the plot, and the position that it speaks of."""
        assert self.plotted
        plotted, chart, presenter = self.plotted, self.plotted.chart, self.plotted.presenter
        curve, x, y = self._nearest_point(plotted, at)
        readings = []
        if chart.map:
            xs, ys = plotted.x.position(chart.map.x), plotted.y.position(chart.map.y)
            column, row = np.argmin(abs(xs - x)), np.argmin(abs(ys - y))
            x, y = float(xs[column]), float(ys[row])
            readings.append((chart.map.scale, chart.map.values[row, column]))
        lines = [curve.label] if curve and curve.label else []
        for axis, value in ((chart.x, plotted.x.value(x)), (chart.y, plotted.y.value(y)), *readings):
            lines.append(f"{presenter.text(axis.label)}: {presenter.amount(value, axis.dimension)}")
        return "\n".join(lines), x, y

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:
        if self.plotted is None:
            return
        area, colours = self.view.sceneBoundingRect(), self.plotted.palette
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        chart_guides.paint_guides(painter, area, self.plotted, self._place)
        if self.scene_position is not None:
            chart_guides.paint_position(painter, area, self.plotted, self._place, self.scene_position)
        if self._mouse is not None and area.contains(self._mouse):
            text, x, y = self.read_out(self._mouse)
            at, text = self._place(x, y), wrapped(text, area.width() - 16, 11)
            painter.setPen(QPen(QColor(colours.muted), 1, Qt.PenStyle.DotLine))
            painter.drawLine(QPointF(at.x(), area.top()), QPointF(at.x(), area.bottom()))
            painter.drawLine(QPointF(area.left(), at.y()), QPointF(area.right(), at.y()))
            box = QRectF(QPointF(), text_size(text, 11)).adjusted(0, 0, 10, 6)
            box.moveLeft(max(area.left(), min(at.x() + 10, area.right() - box.width())))
            box.moveTop(at.y() + 14 if at.y() < area.center().y() else at.y() - 14 - box.height())
            painter.setPen(QColor(colours.line))
            painter.setBrush(QColor(colours.paper))
            painter.drawRoundedRect(box, 4, 4)
            draw_text(painter, box.adjusted(5, 0, 0, 0), text, colours.ink, 11, align=0)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._mouse = self.mapToScene(event.position().toPoint())
        self.viewport().update()
        super().mouseMoveEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._mouse = None
        self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        is_click = (event.position() - self._pressed_at).manhattanLength() < 4
        if is_click and event.button() == Qt.MouseButton.LeftButton:
            self.pick(event.position().toPoint())

    def pick(self, pixel: QPoint) -> None:
        at = self.mapToScene(pixel)
        if self.plotted and self.view.sceneBoundingRect().contains(at):
            _, x, y = self.read_out(at)
            self.picked.emit(self.plotted.x.value(x), self.plotted.y.value(y))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = QPointF(-99, -99)
        self.show_everything()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """The plain wheel scrolls the page."""
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            super().wheelEvent(event)
        else:
            event.ignore()
