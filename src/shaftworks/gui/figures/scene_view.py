"""Sketches that follow a slider, and play."""

from PySide6.QtCore import QElapsedTimer, Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QSlider, QVBoxLayout, QWidget

from shaftworks.core.figures.figure import Scene
from shaftworks.core.text.wording import Presenter, tr
from shaftworks.gui.figures.figure_card import FIGURE_HEIGHT, FigureCard
from shaftworks.gui.figures.sketch_view import SketchView
from shaftworks.gui.widgets import theme
from shaftworks.gui.widgets.controls import TextLabel, fill_layout, icon_button

_STEPS = 2000
_FRAME_MS = 20
_SIDE_BY_SIDE_FROM = 720


class _Slider(QSlider):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class SceneView(QWidget):
    """`moved` carries the SI value of the slider."""

    moved = Signal(float)
    field_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._scene: Scene | None = None
        self._presenter, self._focus = Presenter(), ""
        self._is_moved = False
        self.value = 0.0
        self.cards: list[FigureCard] = []
        self.play_button = icon_button("play", tr("Play or pause"))
        self.play_button.setCheckable(True)
        self.play_button.toggled.connect(self._set_playing)
        self.slider = _Slider(Qt.Orientation.Horizontal)
        self.slider.setMaximum(_STEPS)
        self.slider.setSingleStep(_STEPS // 100)
        self.slider.setPageStep(_STEPS // 10)
        self.slider.valueChanged.connect(self._follow_slider)
        self.slider.sliderPressed.connect(lambda: self.play_button.setChecked(False))
        self._name, self._reading = TextLabel(), TextLabel(role="title")
        self._name.setWordWrap(False)
        self._reading.setFixedWidth(90)
        self._frames = fill_layout(QHBoxLayout())
        column = fill_layout(QVBoxLayout(self))
        column.addLayout(fill_layout(QHBoxLayout(), self.play_button, self._name, self.slider, self._reading))
        column.addLayout(self._frames, 1)
        self._clock, self._played_from = QElapsedTimer(), 0
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._advance)

    def show_figure(self, scene: Scene, presenter: Presenter) -> None:
        """The slider stays where the user has put it."""
        self._scene, self._presenter = scene, presenter
        self.play_button.setVisible(scene.seconds is not None)
        self._name.show_text(presenter.text(scene.axis.label))
        self.slider.setAccessibleName(self._name.plain)
        value = min(max(self.value, scene.start), scene.stop) if self._is_moved else scene.value
        self.slider.blockSignals(True)
        self.slider.setValue(round(_STEPS * (value - scene.start) / (scene.stop - scene.start or 1)))
        self.slider.blockSignals(False)
        self._show_frame(scene, value)

    def highlight(self, path: str) -> None:
        self._focus = path
        for card in self.cards:
            card.highlight(path)

    def _follow_slider(self, step: int) -> None:
        if scene := self._scene:
            self._is_moved = True
            self._show_frame(scene, scene.start + step / _STEPS * (scene.stop - scene.start))

    def _show_frame(self, scene: Scene, value: float) -> None:
        self.value, sketches = value, scene.frame(value)
        while len(self.cards) < len(sketches):
            self.cards.append(FigureCard(SketchView()))
            self.cards[-1].setMinimumHeight(FIGURE_HEIGHT - 30)
            self.cards[-1].view.field_chosen.connect(self.field_chosen)
            self.cards[-1].highlight(self._focus)
            self._frames.addWidget(self.cards[-1], 1)
        for index, card in enumerate(self.cards):
            card.setVisible(index < len(sketches))
        for card, sketch in zip(self.cards, sketches, strict=False):
            card.show_figure(sketch, self._presenter)
        self._reading.show_text(self._presenter.amount(value, scene.axis.dimension, 3))
        self.moved.emit(value)

    def _set_playing(self, playing: bool) -> None:
        self.play_button.setIcon(theme.icon("pause" if playing else "play"))
        self._played_from = self.slider.value()
        self._clock.start()
        if playing:
            self._timer.start()
        else:
            self._timer.stop()

    def _advance(self) -> None:
        if self._scene and self._scene.seconds:
            played = round(_STEPS * self._clock.elapsed() / 1000 / self._scene.seconds)
            self.slider.setValue((self._played_from + played) % (_STEPS + 1))

    def resizeEvent(self, event: QResizeEvent) -> None:
        is_wide, directions = self.width() >= _SIDE_BY_SIDE_FROM, QBoxLayout.Direction
        self._frames.setDirection(directions.LeftToRight if is_wide else directions.TopToBottom)

    def hideEvent(self, event: QHideEvent) -> None:
        self.play_button.setChecked(False)
