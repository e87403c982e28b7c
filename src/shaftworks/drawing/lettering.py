"""The shipped fonts, and text with subscripts. Sizes are in pixels, so no screen setting changes a figure."""

import functools

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPainter, QStaticText

from shaftworks.core.bundled import RESOURCES
from shaftworks.core.text.notation import join_text, split_text
from shaftworks.core.text.symbols import runs

TEXT_FAMILY = "Inter"
FORMULA_FAMILY = "Liberation Serif"
FALLBACK_FAMILY = "DejaVu Sans"
TEXT_SIZE = 12

_LINE_HEIGHT = 1.3


class ScreenPainter(QPainter):
    """Paints a widget, where speed counts and the shapes need not stay vectors."""


@functools.cache
def load_fonts() -> None:
    for path in sorted((RESOURCES / "fonts").glob("*.?tf")):
        QFontDatabase.addApplicationFont(str(path))


@functools.cache
def font(
    size: int = TEXT_SIZE, *, bold: bool = False, italic: bool = False, family: str = TEXT_FAMILY
) -> QFont:
    """A shared font; copy it before changing it."""
    load_fonts()
    made = QFont([family, FALLBACK_FAMILY])
    made.setPixelSize(size)
    made.setBold(bold)
    made.setItalic(italic)
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # Alternate glyphs have no character code, so they would not copy out of a PDF.
    for feature in ("calt", "liga"):
        made.setFeature(QFont.Tag(feature), 0)
    return made


@functools.cache
def _run_font(size: int, is_subscript: bool, bold: bool) -> QFont:
    return font(round(size * 0.78) if is_subscript else size, bold=bold)


@functools.lru_cache(maxsize=8192)
def _run_width(piece: str, size: int, is_subscript: bool, bold: bool) -> float:
    return QFontMetricsF(_run_font(size, is_subscript, bold)).horizontalAdvance(piece)


def text_width(line: str, size: int = TEXT_SIZE, bold: bool = False) -> float:
    if "_" not in line:
        return _run_width(line, size, False, bold)
    return sum(_run_width(piece, size, low, bold) for piece, low in runs(line))


def text_size(text: str, size: int = TEXT_SIZE, bold: bool = False) -> QSizeF:
    if "\n" not in text:
        return QSizeF(text_width(text, size, bold), size * _LINE_HEIGHT)
    lines = split_text(text, "\n")
    return QSizeF(max(text_width(line, size, bold) for line in lines), len(lines) * size * _LINE_HEIGHT)


def wrap_text(text: str, width: float, size: int = TEXT_SIZE, bold: bool = False) -> str:
    """`text` with line breaks put between words so that it fits `width`."""
    if "\n" not in text and text_width(text, size, bold) <= width:
        return text
    lines: list[str] = []
    for paragraph in split_text(text, "\n"):
        first, *words = split_text(paragraph, " ")
        lines.append(first)
        for word in words:
            if text_width(longer := lines[-1] + " " + word, size, bold) <= width:
                lines[-1] = longer
            else:
                lines.append(word)
    return join_text("\n", lines)


def elide_line(line: str, width: float, size: int = TEXT_SIZE, bold: bool = False) -> str:
    """`line`, cut between words to fit `width`."""
    if text_width(line, size, bold) <= width:
        return line
    first = wrap_text(line[:400], width - text_width("…", size), size, bold).partition("\n")[0]
    return line[: len(first.rstrip(",;"))] + "…"


@functools.lru_cache(maxsize=512)
def _static_text(piece: str, size: int, is_subscript: bool, bold: bool) -> QStaticText:
    text = QStaticText(piece)
    text.setTextFormat(Qt.TextFormat.PlainText)
    return text


@functools.cache
def _ascent(size: int, is_subscript: bool, bold: bool) -> float:
    return QFontMetricsF(_run_font(size, is_subscript, bold)).ascent()


def draw_text(
    painter: QPainter,
    box: QRectF,
    text: str,
    colour: str | QColor,
    size: int = TEXT_SIZE,
    *,
    align: float = 0.5,
    bold: bool = False,
) -> None:
    """Draw `text` at the middle of the box's height. `align` is 0 for left, 0.5 for centre and 1 for right."""
    painter.setPen(QColor(colour))
    lines = split_text(text, "\n")
    baseline = box.center().y() - (len(lines) - 1) * size * _LINE_HEIGHT / 2 + 0.36 * size
    for line in lines:
        x = box.left() + align * (box.width() - text_width(line, size, bold))
        for piece, low in runs(line):
            painter.setFont(_run_font(size, low, bold))
            y = baseline + low * 0.22 * size
            if type(painter) is ScreenPainter:
                painter.drawStaticText(
                    QPointF(x, y - _ascent(size, low, bold)), _static_text(piece, size, low, bold)
                )
            else:
                painter.drawText(QPointF(x, y), piece)
            x += _run_width(piece, size, low, bold)
        baseline += size * _LINE_HEIGHT
