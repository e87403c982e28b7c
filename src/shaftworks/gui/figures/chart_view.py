"""A chart on the screen: a pyqtgraph plot with zoom, picking and a read-out."""

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QWheelEvent
from PySide6.QtWidgets import QGraphicsScene, QSizePolicy

from shaftworks.core.figures.figure import Chart
from shaftworks.core.text.wording import Presenter, tr
from shaftworks.drawing.chart_data import PlotData
from shaftworks.drawing.chart_frame import ChartFrame, paint_titles
from shaftworks.drawing.chart_guides import paint_guides
from shaftworks.drawing.lettering import ScreenPainter
from shaftworks.gui.figures.chart_items import ChartAxis, SeriesItems
from shaftworks.gui.figures.chart_read_out import ReadOut, paint_read_out, read_position
from shaftworks.gui.widgets import theme

_CLICK_PIXELS = 4
_MAX_ZOOM = 1000


class ChartView(pg.GraphicsView):
    """`point_picked` carries the chart and the SI coordinates of a clicked point.

    A `PlotWidget` would build a hidden form of options for each chart, and could not keep the layout of the report.
    """

    point_picked = Signal(object, float, float)

    def __init__(self) -> None:
        colours = theme.colours()
        super().__init__(background=colours.paper)
        self.plot: PlotData | None = None
        self.frame: ChartFrame | None = None
        self._pointer: QPointF | None = None
        self._pressed_at: QPointF | None = None
        self._scene_position: float | None = None
        self.setCacheMode(self.CacheModeFlag.CacheNone)
        # The scene would ask for a second paint after each of ours.
        self.setViewportUpdateMode(self.ViewportUpdateMode.NoViewportUpdate)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAcceptDrops(False)
        self.setAccessibleDescription(tr("Drag to zoom; double-click to see everything."))
        ratio = self.devicePixelRatioF()
        self.view_box = pg.ViewBox(
            border=pg.mkPen(colours.tint(colours.muted, 0.6), width=ratio), enableMenu=False
        )
        self.view_box.setMouseMode(pg.ViewBox.RectMode)
        self.view_box.disableAutoRange()
        self.view_box.rbScaleBox.setPen(pg.mkPen(colours.accent, width=ratio))
        self.view_box.rbScaleBox.setBrush(pg.mkBrush(colours.accent + "30"))
        self.x_axis, self.y_axis = (
            ChartAxis(side, self.view_box, colours, ratio) for side in ("bottom", "left")
        )
        for item in (self.view_box, self.x_axis, self.y_axis):
            self.addItem(item)
        self._series = SeriesItems(self.view_box)

    def show_figure(self, chart: Chart, presenter: Presenter) -> None:
        """A chart that an edit leaves as it was keeps its zoom, and is not painted again."""
        self.plot = PlotData(chart, presenter, theme.colours())
        self.setAccessibleName(presenter.text(chart.title) or self.plot.y.title)
        if not self._has_painted(self.plot):
            self.viewport().update()

    def _has_painted(self, plot: PlotData) -> bool:
        return self.frame is not None and self.frame.plot.appearance == plot.appearance

    def show_scene_position(self, value: float | None) -> None:
        """An upright line at the SI value at which an animation stands."""
        if value != self._scene_position:
            self._scene_position = value
            self.viewport().update()

    def read_out(self, pixel: QPointF) -> ReadOut | None:
        if not (self.frame and self.frame.area.contains(pixel)):
            return None
        position = self.view_box.mapSceneToView(pixel)
        return read_position(self.frame, position.x(), position.y())

    def _reset_zoom(self, plot: PlotData) -> None:
        """Without limits, the wheel would zoom until the numbers overflow."""
        (left, right), (bottom, top) = plot.x_range, plot.y_range
        width, height = right - left, top - bottom
        self.view_box.setLimits(
            xMin=left - width,
            xMax=right + width,
            yMin=bottom - height,
            yMax=top + height,
            minXRange=width / _MAX_ZOOM,
            minYRange=height / _MAX_ZOOM,
        )
        self.view_box.setRange(xRange=plot.x_range, yRange=plot.y_range, padding=0)

    def _lay_out(self, plot: PlotData) -> ChartFrame:
        """Just before painting, so that an edit spends little on a chart that is scrolled out of view."""
        if not self._has_painted(plot):
            self._reset_zoom(plot)
        self._series.show_plot(plot, self.devicePixelRatioF())
        frame = ChartFrame(QRectF(self.rect()), plot, self.view_box.viewRange())
        area, left = frame.area, frame.title_width
        self.view_box.setGeometry(area)
        self.x_axis.show_ticks(QRectF(area.left(), area.bottom(), area.width(), 18), frame.x_ticks)
        self.y_axis.show_ticks(QRectF(left, area.top(), area.left() - left, area.height()), frame.y_ticks)
        return frame

    def paintEvent(self, event: QPaintEvent) -> None:
        self.frame = self._lay_out(self.plot) if self.plot else None
        super().paintEvent(event)
        if self.frame:
            self._paint_annotations(self.frame)

    def _paint_annotations(self, frame: ChartFrame) -> None:
        with ScreenPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint_titles(painter, frame)
            paint_guides(painter, frame)
            if self._scene_position is not None:
                _paint_scene_position(painter, frame, self._scene_position)
            if self._pointer is not None and (read_out := self.read_out(self._pointer)):
                paint_read_out(painter, frame, read_out)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position()
        self.viewport().update()
        super().mouseMoveEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._pointer = None
        self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """The right button is for the card's menu, which would keep its release from pyqtgraph."""
        if event.button() != Qt.MouseButton.RightButton:
            self._pressed_at = event.position() if event.button() == Qt.MouseButton.LeftButton else None
            super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        self.viewport().update()
        start, self._pressed_at = self._pressed_at, None
        is_click = start is not None and (event.position() - start).manhattanLength() < _CLICK_PIXELS
        if is_click and self.plot and (point := self.read_out(event.position())):
            self.point_picked.emit(self.plot.chart, self.plot.x.value(point.x), self.plot.y.value(point.y))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.plot:
            self._reset_zoom(self.plot)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """The plain wheel scrolls the page."""
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            super().wheelEvent(event)
            self.viewport().update()
        else:
            event.ignore()


def _paint_scene_position(painter: QPainter, frame: ChartFrame, value: float) -> None:
    x, area = frame.place(frame.plot.x.position(value)[0], 0).x(), frame.area
    if area.left() <= x <= area.right():
        painter.setPen(QPen(QColor(frame.plot.palette.focus), 1.5))
        painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()))
