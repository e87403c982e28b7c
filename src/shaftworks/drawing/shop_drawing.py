"""A shop drawing as a PDF to scale, or as DXF."""

import math
from pathlib import Path

import numpy as np
from PySide6.QtCore import QBuffer, QMarginsF, QPointF, QSizeF, Qt
from PySide6.QtGui import QFontMetricsF, QPageLayout, QPageSize, QPainter, QPdfWriter, QPen, QPolygonF

from shaftworks.core.errors import InputError
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.text.wording import Text
from shaftworks.drawing.lettering import font
from shaftworks.drawing.pictures import ensure_application
from shaftworks.files.drafting.dxf_writer import LAYERS, LINE_TYPES
from shaftworks.files.drafting.lettering import LINE_PITCH, Lettering
from shaftworks.files.drafting.sheet import LETTER, DrawingSheet
from shaftworks.files.drafting.strokes import Stroke
from shaftworks.files.dxf import sheet_bytes
from shaftworks.files.exports import shop_sheet
from shaftworks.files.safe_write import write_safely

_DOTS_PER_MILLIMETRE = 100
_FONT_SIZE, _SUBSCRIPT_SIZE = 100, 70


def _paint_stroke(painter: QPainter, stroke: Stroke) -> None:
    polygon = QPolygonF([QPointF(x, y) for x, y in stroke.points.tolist()])
    _, line_type, weight = LAYERS.get(stroke.kind, LAYERS["DIMENSIONS"])
    pen = QPen(Qt.GlobalColor.black, weight / 100, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
    if line_type in LINE_TYPES:
        pen.setDashPattern([abs(length) * LETTER / pen.widthF() for length in LINE_TYPES[line_type]])
    painter.setPen(pen)
    (painter.drawPolygon if stroke.kind == "HEAD" else painter.drawPolyline)(polygon)


def _paint_lettering(painter: QPainter, lettering: Lettering) -> None:
    capital, lines = QFontMetricsF(font(_FONT_SIZE)).capHeight(), lettering.lines
    painter.save()
    painter.translate(*lettering.at)
    painter.rotate(math.degrees(lettering.angle))
    painter.scale(lettering.height / capital, -lettering.height / capital)
    for index, line in enumerate(lines):
        fonts = [font(_SUBSCRIPT_SIZE if low else _FONT_SIZE) for _, low in line]
        widths = [
            QFontMetricsF(f).horizontalAdvance(piece) for f, (piece, _) in zip(fonts, line, strict=True)
        ]
        x = 0 if lettering.from_left else -sum(widths) / 2
        baseline = capital * (0.5 + (index - (len(lines) - 1) / 2) * LINE_PITCH)
        for (piece, low), face, width in zip(line, fonts, widths, strict=True):
            painter.setFont(face)
            painter.drawText(QPointF(x, baseline + 0.3 * capital * low), piece)
            x += width
    painter.restore()


def pdf_bytes(sheet: DrawingSheet, title: str) -> bytes:
    ensure_application()
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer, paper = QPdfWriter(buffer), QPageSize(QSizeF(*sheet.paper[::-1]), QPageSize.Unit.Millimeter)
    writer.setPageLayout(QPageLayout(paper, QPageLayout.Orientation.Landscape, QMarginsF()))
    writer.setResolution(round(25.4 * _DOTS_PER_MILLIMETRE))
    writer.setTitle(title)
    writer.setCreator("Shaftworks")
    groups = [(np.zeros(2), sheet.strokes, sheet.letterings)]
    groups += [(each.shift, each.view.strokes, each.view.letterings) for each in sheet.views]
    with QPainter(writer) as painter:
        painter.setBrush(Qt.GlobalColor.black)
        painter.scale(_DOTS_PER_MILLIMETRE, -_DOTS_PER_MILLIMETRE)
        painter.translate(0, -sheet.paper[1])
        for shift, strokes, letterings in groups:
            painter.save()
            painter.translate(*shift)
            for stroke in strokes:
                _paint_stroke(painter, stroke)
            for lettering in letterings:
                _paint_lettering(painter, lettering)
            painter.restore()
    return bytes(buffer.data().data())


def export_drawing(project: Project, path: Path, progress: Progress, part: str | None = None) -> None:
    suffix = path.suffix.lower()
    if suffix not in (".dxf", ".pdf"):
        raise InputError(Text("The name of a drawing must end in .dxf or .pdf."))
    sheet = shop_sheet(project, progress, part)
    write_safely(path, sheet_bytes(sheet) if suffix == ".dxf" else pdf_bytes(sheet, project.title))
