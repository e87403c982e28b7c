"""A chart on the screen. It is simply painted until the pointer comes, and pyqtgraph then takes the plot over.

Loading pyqtgraph would delay the first result, and updating its items every keystroke.
"""

from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from shaftworks.core.figures.figure import Chart
from shaftworks.core.text.wording import Presenter, tr
from shaftworks.drawing.chart_data import Plotted
from shaftworks.drawing.chart_guides import paint_position
from shaftworks.drawing.chart_painter import ChartFrame, paint_plot, paint_titles
from shaftworks.drawing.lettering import ScreenPainter
from shaftworks.gui.widgets import theme

if TYPE_CHECKING:
    from shaftworks.gui.figures.live_plot import LivePlot

_MAX_PAINTED_POINTS = 3000  # pyqtgraph is quicker with more


class ChartView(QWidget):
    """`picked` carries the SI coordinates of a clicked point."""

    picked = Signal(float, float)
    plotted: Plotted

    def __init__(self) -> None:
        super().__init__()
        self._live: LivePlot | None = None
        self._frame: ChartFrame | None = None
        self._scene_position: float | None = None
        self.is_live = False
        self.setMouseTracking(True)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAccessibleDescription(tr("Drag to zoom; double-click to see everything."))

    def show_figure(self, chart: Chart, presenter: Presenter) -> None:
        self.plotted, self.is_live = Plotted(chart, presenter, theme.colours()), False
        old, self._frame = self._frame, ChartFrame(QRectF(self.rect()), self.plotted)
        if sum(curve.x.size for curve in self.plotted.curves) > _MAX_PAINTED_POINTS:
            self.come_alive()
        elif self._live:
            self._live.hide()
        self.update(self._frame.plot_box if old and old.has_titles_of(self._frame) else self.rect())

    def come_alive(self) -> "LivePlot":
        if self._live is None:
            from shaftworks.gui.figures.live_plot import LivePlot

            self._live = LivePlot(self)
            self._live.picked.connect(self.picked)
        if self._frame and not self.is_live:
            self.is_live, self._live.scene_position = True, self._scene_position
            self._live.show_plotted(self.plotted)
            self._live.show()
            self._live.fit_into(self._frame)
        return self._live

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.come_alive()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A click that no movement came before, as on a touch screen."""
        plot = self.come_alive()
        if event.button() == Qt.MouseButton.LeftButton:
            plot.pick(plot.mapFrom(self, event.position().toPoint()))

    def show_scene_position(self, value: float | None) -> None:
        if value != self._scene_position:
            self._scene_position = value
            self.update(self._frame.plot_box if self._frame else self.rect())
            if self._live:
                self._live.scene_position = value
                self._live.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._frame:
            self._frame = ChartFrame(QRectF(self.rect()), self.plotted)
            if self._live and self.is_live:
                self._live.fit_into(self._frame)

    def paintEvent(self, event: QPaintEvent) -> None:
        with ScreenPainter(self) as painter:
            painter.fillRect(event.rect(), theme.colours().paper)
            if frame := self._frame:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                if not frame.plot_box.contains(event.rect()):
                    paint_titles(painter, frame)
                if not self.is_live:
                    paint_plot(painter, frame)
                    if self._scene_position is not None:
                        paint_position(painter, frame.area, self.plotted, frame.place, self._scene_position)
