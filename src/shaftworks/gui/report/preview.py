"""The pages of a report in one scrolling column, exactly as they will print."""

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QImage, QKeyEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea

from shaftworks.core.text.wording import tr
from shaftworks.drawing.palette import PRINT
from shaftworks.gui.widgets import theme
from shaftworks.report.layout.style import PAGE_HEIGHT, PAGE_WIDTH
from shaftworks.report.pdf.sheets import Sheets

ZOOM_STEP = 1.25

_GAP = 10
_MIN_SCALE, _MAX_FITTED_SCALE, _MAX_SCALE = 0.25, 1.25, 3.0


class ReportPreview(QAbstractScrollArea):
    """Only the pages in view are drawn and kept. They fit the width until the user zooms."""

    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.pages: Sheets | None = None
        self.scale = 1.0
        self._fits_width = True
        self._drawn: dict[int, QImage] = {}
        self.setAccessibleName(tr("Page preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().valueChanged.connect(self.moved)

    @property
    def page_in_view(self) -> int:
        bar = self.verticalScrollBar()
        if not self.pages or not bar.value():
            return 0
        reach = min(self.viewport().height(), self._pitch) // 2
        last = len(self.pages) - 1
        return last if bar.value() == bar.maximum() else min((bar.value() + reach) // self._pitch, last)

    @property
    def _page_size(self) -> QSize:
        return QSize(round(PAGE_WIDTH * self.scale), round(PAGE_HEIGHT * self.scale))

    @property
    def _pitch(self) -> int:
        return self._page_size.height() + _GAP

    def show_pages(self, pages: Sheets | None) -> None:
        self.pages, self._drawn = pages, {}
        self._set_scale(self.scale)

    def go_to(self, section: str) -> None:
        if self.pages and section in self.pages.places:
            index, height = self.pages.places[section]
            self.verticalScrollBar().setValue(round(index * self._pitch + height * self.scale))

    def zoom(self, factor: float) -> None:
        self._fits_width = False
        self._set_scale(min(self.scale * factor, _MAX_SCALE))

    def fit_width(self) -> None:
        self._fits_width = True
        self._set_scale(min((self.viewport().width() - 2 * _GAP) / PAGE_WIDTH, _MAX_FITTED_SCALE))

    def _set_scale(self, scale: float) -> None:
        down, across, room = self.verticalScrollBar(), self.horizontalScrollBar(), self.viewport().size()
        place, self.scale = down.value() / self._pitch, max(scale, _MIN_SCALE)
        for bar, whole, seen in (
            (down, len(self.pages or ()) * self._pitch + _GAP, room.height()),
            (across, self._page_size.width() + 2 * _GAP, room.width()),
        ):
            bar.setRange(0, max(whole - seen, 0))
            bar.setPageStep(seen)
            bar.setSingleStep(30)
        down.setValue(round(place * self._pitch))
        across.setValue(across.maximum() // 2)
        self.viewport().update()
        self.moved.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._fits_width:
            self.fit_width()
        else:
            self._set_scale(self.scale)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(ZOOM_STEP ** (event.angleDelta().y() / 120))
        else:
            super().wheelEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar = self.verticalScrollBar()
            bar.setValue(0 if event.key() == Qt.Key.Key_Home else bar.maximum())
        else:
            super().keyPressEvent(event)

    def _image(self, pages: Sheets, index: int) -> QImage:
        ratio = self.devicePixelRatioF()
        image = self._drawn.get(index)
        if image is None or image.size() != self._page_size * ratio:
            image = QImage(self._page_size * ratio, QImage.Format.Format_RGB32)
            image.fill(QColor(PRINT.paper))
            with QPainter(image) as painter:
                painter.scale(self.scale * ratio, self.scale * ratio)
                pages.paint(painter, index)
            image.setDevicePixelRatio(ratio)
        return image

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, view, top = theme.colours(), self.viewport().rect(), self.verticalScrollBar().value()
        if pages := self.pages:
            in_view = range(top // self._pitch, min((top + view.height()) // self._pitch + 1, len(pages)))
            self._drawn = {index: self._image(pages, index) for index in in_view}
        left = max((view.width() - self._page_size.width()) // 2, _GAP) - self.horizontalScrollBar().value()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(view, colours.tint(colours.ink, 0.16))
            for index, image in self._drawn.items():
                painter.drawImage(left, _GAP + index * self._pitch - top, image)
            if self.hasFocus():
                painter.setPen(QColor(colours.accent))
                painter.drawRect(QRect(view).adjusted(0, 0, -1, -1))
