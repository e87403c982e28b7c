"""A chart or sketch as a PNG or SVG picture. Needs a QGuiApplication, which may be offscreen."""

import os
import sys

from PySide6.QtCore import QBuffer, QRect, QRectF, QSize
from PySide6.QtGui import QColor, QGuiApplication, QImage, QPainter

from shaftworks.core.figures.figure import Chart
from shaftworks.core.figures.sketch import Sketch
from shaftworks.core.text.wording import Presenter
from shaftworks.drawing.chart_painter import paint_chart
from shaftworks.drawing.lettering import draw_text, text_size, wrap_text
from shaftworks.drawing.palette import PRINT
from shaftworks.drawing.sketch_painter import paint_sketch

PICTURE_SIZE = QSize(720, 500)


def ensure_application() -> None:
    """Start Qt without a display, unless it runs already."""
    if QGuiApplication.instance() is None:
        from PySide6.QtWidgets import QApplication

        if sys.platform != "win32":
            os.environ["QT_QPA_PLATFORM"] = "offscreen"
        QApplication([])


def paint_figure(painter: QPainter, box: QRectF, figure: Chart | Sketch, presenter: Presenter) -> None:
    """The figure alone, in the colours for paper."""
    if isinstance(figure, Chart):
        paint_chart(painter, box, figure, presenter, PRINT)
    else:
        paint_sketch(painter, box, figure, presenter, PRINT)


def _paint_picture(
    painter: QPainter, size: QSize, figure: Chart | Sketch, presenter: Presenter, titled: bool
) -> None:
    box = QRectF(0, 0, size.width(), size.height())
    painter.fillRect(box, QColor(PRINT.paper))
    if titled:
        box.adjust(8, 8, -8, -8)
        title = wrap_text(presenter.text(figure.title), box.width(), 14, True)
        caption = wrap_text(presenter.text(figure.caption), box.width(), 11)
        above, below = (
            text_size(title, 14).height() + 4,
            text_size(caption, 11).height() + 4 if caption else 0,
        )
        draw_text(painter, QRectF(box.left(), box.top(), box.width(), above), title, PRINT.ink, 14, bold=True)
        foot = QRectF(box.left(), box.bottom() - below, box.width(), below)
        draw_text(painter, foot, caption, PRINT.muted, 11, align=0)
        box.adjust(0, above, 0, -below)
    paint_figure(painter, box, figure, presenter)
    painter.end()


def picture(
    figure: Chart | Sketch,
    presenter: Presenter,
    size: QSize = PICTURE_SIZE,
    *,
    zoom: int = 3,
    titled: bool = True,
) -> QImage:
    image = QImage(size * zoom, QImage.Format.Format_RGB32)
    image.setDotsPerMeterX(round(zoom * 96 / 0.0254))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    painter = QPainter(image)
    painter.scale(zoom, zoom)
    _paint_picture(painter, size, figure, presenter, titled)
    return image


def png_bytes(image: QImage) -> bytes:
    buffer = QBuffer()
    image.save(buffer, "PNG", 80)  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def svg_bytes(figure: Chart | Sketch, presenter: Presenter) -> bytes:
    from PySide6.QtSvg import QSvgGenerator

    buffer, generator = QBuffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    generator.setOutputDevice(buffer)
    generator.setResolution(96)
    generator.setSize(PICTURE_SIZE)
    generator.setViewBox(QRect(0, 0, PICTURE_SIZE.width(), PICTURE_SIZE.height()))
    generator.setTitle(presenter.text(figure.title))
    generator.setDescription("Shaftworks")
    _paint_picture(QPainter(generator), PICTURE_SIZE, figure, presenter, titled=True)
    return bytes(buffer.data().data())
