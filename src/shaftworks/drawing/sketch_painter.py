"""Paints a sketch."""

import functools
import math

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPainterPath, QPen, QPolygonF, QTransform

from shaftworks.core.figures import sketch as shapes
from shaftworks.core.figures.sketch import Shape, Sketch
from shaftworks.core.text.wording import Presenter
from shaftworks.drawing.keys import SCALE_HEIGHT, paint_colour_scale
from shaftworks.drawing.lettering import ScreenPainter, draw_text
from shaftworks.drawing.palette import Palette, rgba_image, scale_colours, value_range
from shaftworks.drawing.sketch_layout import ROOM_FOR_ARROWS, Head, PlacedSketch, SketchPart, fit, part_of

_HATCH_SPACING = 8
_DASHES: dict[str, list[float]] = {"centre": [14, 4, 2, 4], "hidden": [5, 4]}
_ANNOTATIONS = (shapes.Label, shapes.Measure, shapes.AngleMeasure)


def _look(style: str, palette: Palette) -> tuple[str, float, float | None]:
    """Line colour, line width, and the strength of that colour as a fill."""
    return {
        "outline": (palette.ink, 1.3, None),
        "thin": (palette.muted, 0.8, None),
        "centre": (palette.muted, 0.8, None),
        "hidden": (palette.muted, 0.9, None),
        "flow": (palette.accent, 1.5, None),
        "metal": (palette.ink, 1.2, 0.07),
        "shaft": (palette.ink, 1.2, 0.14),
        "solid": (palette.ink, 1.2, 0.22),
        "blank": (palette.ink, 1.2, 0.0),
        "fluid": (palette.accent, 0.0, 0.18),
        "primary": (palette.curve(0), 1.4, 0.35),
        "secondary": (palette.curve(1), 1.4, 0.35),
        "good": (palette.good, 1.4, 0.35),
        "bad": (palette.bad, 1.6, 0.35),
    }[style]


def _is_focused(shape: Shape, focus: str) -> bool:
    return bool(shape.field) and f"{focus}.".startswith(f"{shape.field}.")


@functools.cache
def _hatch_brush(rising: bool, colour: str, ratio: float) -> QBrush:
    side = round(_HATCH_SPACING * ratio)
    tile = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
    tile.fill(Qt.GlobalColor.transparent)
    top, bottom = (2 * side, -side) if rising else (-side, 2 * side)
    with QPainter(tile) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(colour), 0.6 * ratio))
        painter.drawLines([QLineF(x, top, x + 3 * side, bottom) for x in (-2 * side, -side, 0)])
    tile.setDevicePixelRatio(ratio)
    return QBrush(tile)


def _hatch(painter: QPainter, path: QPainterPath, visible: QRectF, rising: bool, colour: QColor) -> None:
    if isinstance(painter, ScreenPainter):  # a pattern is much quicker than clipped lines
        painter.fillPath(path, _hatch_brush(rising, colour.name(), painter.device().devicePixelRatioF()))
        return
    box = path.boundingRect() & visible
    top, bottom = (box.bottom(), box.top()) if rising else (box.top(), box.bottom())
    starts = np.arange(box.left() - box.height(), box.right(), _HATCH_SPACING)
    painter.save()
    painter.setClipPath(path, Qt.ClipOperation.IntersectClip)
    painter.setPen(QPen(colour, 0.6))
    painter.drawLines([QLineF(x, top, x + box.height(), bottom) for x in starts])
    painter.restore()


def _point(at: complex) -> QPointF:
    return QPointF(at.real, at.imag)


def _paint_head(painter: QPainter, head: Head, transform: QTransform, colour: str, width: float) -> None:
    norm = math.hypot(*head.direction)
    if not norm:
        return
    along = complex(*head.direction).conjugate() / norm
    place = transform.map(QPointF(*head.tip))
    tip = complex(place.x(), place.y())
    if head.span * transform.m11() < ROOM_FOR_ARROWS:
        along = -along
        painter.drawLine(_point(tip), _point(tip - along * 13))
    elif head.span == math.inf:
        tip += along * width
    base = tip - along * (6 + 2.2 * width)
    across = along * 1j * (1.3 + 1.3 * width)
    path = QPainterPath()
    path.addPolygon(QPolygonF([_point(corner) for corner in (tip, base + across, base - across)]))
    painter.fillPath(path, QColor(colour))


def _paint_field(painter: QPainter, field: shapes.ColourField, box: QRectF) -> None:
    """The cells are uneven, so they are sampled onto an even image: finer than the box, unless on a screen."""
    fineness = painter.device().devicePixelRatioF() if isinstance(painter, ScreenPainter) else 2

    def cells(edges: np.ndarray, pixels: float) -> np.ndarray:
        count = int(min(max(round(fineness * pixels), 2), 1600))
        centres = edges.min() + (np.arange(count) + 0.5) / count * np.ptp(edges)
        sense = 1 if edges[-1] > edges[0] else -1
        return np.clip(np.searchsorted(sense * edges, sense * centres) - 1, 0, len(edges) - 2)

    colours = scale_colours(field.values, *value_range(field.values)).view(np.uint32)
    columns, rows = cells(field.x_edges, box.width()), cells(field.y_edges, box.height())
    if isinstance(painter, ScreenPainter):  # it is done with the pixels at once, so they need no copy
        pixels = colours[..., 0].take(columns, 1).take(rows[::-1], 0)
        image = QImage(pixels.data, len(columns), len(rows), QImage.Format.Format_RGBA8888_Premultiplied)
        painter.drawImage(box.toRect(), image)
    else:
        painter.drawImage(box, rgba_image(colours.take(columns, 1).take(rows, 0).view(np.uint8)))


@functools.lru_cache(maxsize=256)
def _pen(colour: str, width: float, style: str) -> QPen:
    pen = QPen(QColor(colour), width)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if style in _DASHES:
        pen.setDashPattern(_DASHES[style])
    return pen


def _paint_part(
    painter: QPainter,
    part: SketchPart,
    transform: QTransform,
    visible: QRectF,
    palette: Palette,
    focused: bool,
) -> None:
    if part.outline.isEmpty():
        return
    shape, path = part.shape, transform.map(part.outline)
    if isinstance(shape, shapes.ColourField):
        _paint_field(painter, shape, path.boundingRect())
        return
    colour, width, fill = _look(shape.style, palette)
    width = 0.8 if isinstance(shape, _ANNOTATIONS) else width * shape.width
    if focused:
        colour, width = palette.focus, width + 0.9
    if part.closed and fill is not None:
        painter.fillPath(path, palette.tint(colour, max(fill, 0.2) if focused else fill))
        if shape.style in ("metal", "shaft"):
            _hatch(painter, path, visible, shape.style == "metal", palette.tint(palette.ink, 0.45))
    if width or not part.closed:
        painter.setPen(_pen(colour, width or shape.width, shape.style))
        painter.drawPath(path)
    for head in part.heads:
        _paint_head(painter, head, transform, colour, width)


@functools.cache
def _backing_colour(paper: str) -> QColor:
    colour = QColor(paper)
    colour.setAlphaF(0.82)
    return colour


def _paint_caption(
    painter: QPainter, part: SketchPart, transform: QTransform, palette: Palette, focused: bool
) -> None:
    if part.caption is None or not part.caption.text:
        return
    box = part.caption.box.translated(transform.map(QPointF(*part.caption.anchor)))
    painter.fillRect(box.adjusted(-2, 0.5, 2, -0.5).toRect(), _backing_colour(palette.paper))
    colour = palette.focus if focused else _look(part.shape.style, palette)[0]
    draw_text(painter, box, part.caption.text, colour, align=part.caption.align)


def _field_of(sketch: Sketch) -> shapes.ColourField | None:
    return next((shape for shape in sketch.shapes if isinstance(shape, shapes.ColourField)), None)


def place_sketch(box: QRectF, sketch: Sketch, parts: list[SketchPart]) -> PlacedSketch:
    """Fit the sketch's parts into `box`, over the colour scale if it has one."""
    if _field_of(sketch):
        box = box.adjusted(0, 0, 0, -SCALE_HEIGHT)
    return PlacedSketch(sketch, parts, fit(sketch, parts, box.adjusted(6, 6, -6, -6)), box)


def paint_placed(
    painter: QPainter,
    placed: PlacedSketch,
    parts: list[SketchPart],
    presenter: Presenter,
    palette: Palette,
    focus: str = "",
) -> None:
    """Paint these of its parts. `focus` is the path of the input to highlight."""
    sketch, transform, box = placed.sketch, placed.transform, placed.box
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    if field := _field_of(sketch):
        strip = QRectF(box.left(), box.bottom(), box.width(), SCALE_HEIGHT)
        paint_colour_scale(painter, strip, field.label, field.dimension, field.values, presenter, palette)
    visible = box
    if sketch.window:
        left, bottom, right, top = sketch.window
        visible = transform.mapRect(QRectF(left, bottom, right - left, top - bottom))
    painter.save()
    painter.setClipRect(visible, Qt.ClipOperation.IntersectClip)
    for part in parts:
        _paint_part(painter, part, transform, visible, palette, _is_focused(part.shape, focus))
    painter.restore()
    painter.setClipRect(box, Qt.ClipOperation.IntersectClip)
    for part in parts:
        if part.caption:
            _paint_caption(painter, part, transform, palette, _is_focused(part.shape, focus))
    painter.restore()


def paint_sketch(
    painter: QPainter, box: QRectF, sketch: Sketch, presenter: Presenter, palette: Palette, focus: str = ""
) -> PlacedSketch:
    """Paint the shapes, without title or caption."""
    placed = place_sketch(box, sketch, [part_of(shape, presenter) for shape in sketch.shapes])
    paint_placed(painter, placed, placed.parts, presenter, palette, focus)
    return placed
