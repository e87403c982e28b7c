"""Reduces a sketch to outlines, arrowheads and texts, and finds the scale at which they all fit."""

import functools
import math
import re
from dataclasses import dataclass, field

import numpy as np
from PySide6.QtCore import QPointF, QRect, QRectF
from PySide6.QtGui import QPainterPath, QPainterPathStroker, QTransform

from shaftworks.core.figures import sketch as shapes
from shaftworks.core.figures.sketch import Point, Shape, Sketch
from shaftworks.core.text.notation import Notation, edit_own_words
from shaftworks.core.text.wording import Presenter
from shaftworks.core.units.dimensions import ANGLE
from shaftworks.drawing.lettering import text_size

# Dimension lines shorter than this many pixels get their arrowheads outside.
ROOM_FOR_ARROWS = 22

_REACH = 4
_LONE_L = re.compile(r"\bl(?= =|_)")
_UNFILLED = ("outline", "thin", "centre", "hidden", "flow")
_SIDES = {"centre": (0, 0), "n": (0, 1), "s": (0, -1), "e": (1, 0), "w": (-1, 0),
          "ne": (1, 1), "nw": (-1, 1), "se": (1, -1), "sw": (-1, -1)}  # fmt: skip


@dataclass(frozen=True)
class Head:
    """An arrowhead. `span` is the length of the dimension line that it ends."""

    tip: Point
    direction: Point
    span: float = math.inf


@dataclass(frozen=True)
class Caption:
    """`box` is in pixels from the anchor, with y down."""

    anchor: Point
    box: QRectF
    text: str
    align: float


@dataclass
class SketchPart:
    shape: Shape
    outline: QPainterPath = field(default_factory=QPainterPath)
    closed: bool = False
    heads: list[Head] = field(default_factory=list)
    caption: Caption | None = None


@dataclass(frozen=True)
class PlacedSketch:
    """The parts of a sketch, and the transform that puts them into `box`."""

    sketch: Sketch
    parts: list[SketchPart]
    transform: QTransform
    box: QRectF

    def extent(self, part: SketchPart) -> QRect:
        """The pixels that the part may touch, with its arrowheads and its text."""
        extent = QRectF()
        if not part.outline.isEmpty():
            reach = 16 if part.heads else 2 + 2 * getattr(part.shape, "width", 1)
            extent = self.transform.mapRect(part.outline.controlPointRect()).adjusted(
                -reach, -reach, reach, reach
            )
        if caption := part.caption:
            extent |= caption.box.translated(self.transform.map(QPointF(*caption.anchor))).adjusted(
                -4, -3, 4, 3
            )
        return (extent & self.box).toAlignedRect()


def field_at(placed: PlacedSketch, at: QPointF) -> str:
    """The input of the text at that pixel, or else of the dimension line, or else of the topmost shape."""
    parts, transform = [part for part in reversed(placed.parts) if part.shape.field], placed.transform
    for part in parts:
        if part.caption and part.caption.box.contains(at - transform.map(QPointF(*part.caption.anchor))):
            return part.shape.field
    near, stroker = QRectF(at.x() - _REACH, at.y() - _REACH, 2 * _REACH, 2 * _REACH), QPainterPathStroker()
    for part in sorted(parts, key=lambda part: part.caption is None):
        outline = transform.map(part.outline)
        if outline.controlPointRect().adjusted(-_REACH, -_REACH, _REACH, _REACH).contains(at):
            is_solid = part.closed and part.shape.style not in _UNFILLED
            if (outline if is_solid else stroker.createStroke(outline)).intersects(near):
                return part.shape.field
    return ""


def _caption(anchor: Point, text: str, side: Point, gap: float = 3) -> Caption:
    text = edit_own_words(text, lambda own: _LONE_L.sub("ℓ", own))  # a plain "l" reads as "I"
    size, (east, north) = text_size(text), side
    left = (east - 1) * size.width() / 2 + east * (gap + 1)
    top = -(north + 1) * size.height() / 2 - north * (gap - 1)
    return Caption(anchor, QRectF(QPointF(left, top), size), text, (1 - east) / 2)


def _side_towards(x: float, y: float) -> Point:
    return (math.copysign(abs(x) > 0.3, x), math.copysign(abs(y) > 0.3, y))


def _polar(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def _add_line(path: QPainterPath, start: Point, end: Point) -> None:
    path.moveTo(*start)
    path.lineTo(*end)


def _add_arc(path: QPainterPath, centre: Point, radius: float, start: float, sweep: float) -> None:
    """Cubic pieces of 30° at most. Qt's own arcs miss their end points by too much for a close-up."""
    count = max(1, math.ceil(abs(sweep) / (math.pi / 6)))
    step = sweep / count
    bend = math.atan(4 / 3 * math.tan(step / 4))
    reach = radius / math.cos(bend)
    (x, y), cos, sin = centre, math.cos, math.sin
    for piece in range(count):
        end = start + (piece + 1) * step
        first, second = end - step + bend, end - bend
        path.cubicTo(
            x + reach * cos(first), y + reach * sin(first),
            x + reach * cos(second), y + reach * sin(second),
            x + radius * cos(end), y + radius * sin(end),
        )  # fmt: skip


@functools.cache
def _unit_circle() -> QPainterPath:
    circle = QPainterPath(QPointF(1, 0))
    _add_arc(circle, (0, 0), 1, 0, math.tau)
    return circle


def _add_bulge(path: QPainterPath, start: Point, end: Point, bulge: float) -> None:
    dx, dy, lean = end[0] - start[0], end[1] - start[1], (1 / bulge - bulge) / 4
    centre = (start[0] + dx / 2 - dy * lean, start[1] + dy / 2 + dx * lean)
    angle = math.atan2(start[1] - centre[1], start[0] - centre[0])
    _add_arc(path, centre, math.dist(start, centre), angle, 4 * math.atan(bulge))


def _trace(part: SketchPart, shape: shapes.Path | shapes.Arrow) -> None:
    points = np.asarray(shape.points, float).tolist()
    if len(points) < 2:
        return
    part.closed = isinstance(shape, shapes.Path) and shape.closed
    bulges = shape.bulges if isinstance(shape, shapes.Path) and shape.bulges is not None else ()
    bulges, line_to = np.asarray(bulges, float).tolist(), part.outline.lineTo
    part.outline.moveTo(*points[0])
    for index, end in enumerate(points[1:] + points[: part.closed]):
        if index < len(bulges) and abs(bulges[index]) > 1e-9:
            _add_bulge(part.outline, points[index], end, bulges[index])
        else:
            line_to(*end)
    if part.closed:
        part.outline.closeSubpath()
    if isinstance(shape, shapes.Arrow):
        (x0, y0), (x1, y1) = points[-2:]
        part.heads.append(Head((x1, y1), (x1 - x0, y1 - y0)))


def _dimension_text(symbol: str, amount: str) -> str:
    return Notation(f"{symbol}{amount}" if symbol in ("", "⌀", "Ø") else f"{symbol} = {amount}")


def _measure(part: SketchPart, shape: shapes.Measure, presenter: Presenter) -> None:
    span = math.dist(shape.start, shape.end)
    ux, uy = shape.direction
    a, b = ((x - uy * shape.offset, y + ux * shape.offset) for x, y in (shape.start, shape.end))
    for line in ((shape.start, a), (shape.end, b), (a, b)):
        _add_line(part.outline, *line)
    part.heads += [Head(a, (-ux, -uy), span), Head(b, (ux, uy), span)]
    text = _dimension_text(
        shape.symbol, presenter.amount(span if shape.value is None else shape.value, shape.dimension, 5)
    )
    if shape.text_at == "middle":
        outward = math.copysign(1, shape.offset)
        middle = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
        part.caption = _caption(middle, text, _side_towards(-uy * outward, ux * outward))
    elif shape.text_at == "end":
        part.caption = _caption(b, text, _side_towards(ux, uy), gap=14)
    else:
        part.caption = _caption(a, text, _side_towards(-ux, -uy), gap=14)


def _angle_measure(part: SketchPart, shape: shapes.AngleMeasure, presenter: Presenter) -> None:
    sweep = (shape.stop - shape.start) % math.tau
    part.outline.moveTo(*_polar(shape.centre, shape.radius, shape.start))
    _add_arc(part.outline, shape.centre, shape.radius, shape.start, sweep)
    for angle, sense in ((shape.start, -1), (shape.stop, 1)):
        tip = _polar(shape.centre, shape.radius, angle)
        part.heads.append(
            Head(tip, (-sense * math.sin(angle), sense * math.cos(angle)), shape.radius * sweep)
        )
        if shape.inner_radius is not None:
            _add_line(part.outline, _polar(shape.centre, shape.inner_radius, angle), tip)
    middle = shape.start + sweep / 2
    outward = -1 if (shape.inner_radius or 0) > shape.radius else 1
    side = _side_towards(outward * math.cos(middle), outward * math.sin(middle))
    text = _dimension_text(shape.symbol, presenter.amount(sweep, ANGLE))
    part.caption = _caption(_polar(shape.centre, shape.radius, middle), text, side)


def part_of(shape: Shape, presenter: Presenter) -> SketchPart:
    part = SketchPart(shape)
    match shape:
        case shapes.Path() | shapes.Arrow():
            _trace(part, shape)
        case shapes.Circle():
            part.outline = QTransform(shape.radius, 0, 0, shape.radius, *shape.centre).map(_unit_circle())
            part.closed = True
        case shapes.Arc():
            part.outline.moveTo(*_polar(shape.centre, shape.radius, shape.start))
            sweep = (shape.stop - shape.start) % math.tau or math.tau
            _add_arc(part.outline, shape.centre, shape.radius, shape.start, sweep)
        case shapes.Label():
            part.caption = _caption(shape.at, presenter.text(shape.text), _SIDES[shape.side])
            if shape.leader is not None:
                _add_line(part.outline, shape.at, shape.leader)
        case shapes.Measure():
            _measure(part, shape, presenter)
        case shapes.AngleMeasure():
            _angle_measure(part, shape, presenter)
        case shapes.ColourField():
            x, y = shape.x_edges, shape.y_edges
            part.outline.addRect(QRectF(QPointF(x.min(), y.min()), QPointF(x.max(), y.max())))
    return part


def _largest_scale(spans: list[tuple[float, float, float]], room: float) -> float:
    """Each span is (position, pixels before it, pixels after it). Every pair of them bounds the scale."""
    position, before, after = np.array(spans).T
    distance = position[:, None] - position
    free = np.maximum(room - after[:, None] + before, 0.25 * room)
    apart = distance > 1e-12
    return float((free[apart] / distance[apart]).min(initial=math.inf))


def _centring_offset(spans: list[tuple[float, float, float]], scale: float, middle: float) -> float:
    low = min(scale * position + before for position, before, _ in spans)
    high = max(scale * position + after for position, _, after in spans)
    return middle - (low + high) / 2


def fit(sketch: Sketch, parts: list[SketchPart], box: QRectF) -> QTransform:
    """The transform from sketch coordinates to `box`."""
    if sketch.window:
        left, bottom, right, top = sketch.window
        bounds, captions = QRectF(QPointF(left, bottom), QPointF(right, top)), []
    else:
        bounds, captions = QRectF(), [part.caption for part in parts if part.caption]
        for part in parts:
            bounds |= part.outline.boundingRect()
    across = [(bounds.left(), 0.0, 0.0), (bounds.right(), 0.0, 0.0)]
    across += [(c.anchor[0], c.box.left(), c.box.right()) for c in captions]
    down = [(-bounds.top(), 0.0, 0.0), (-bounds.bottom(), 0.0, 0.0)]
    down += [(-c.anchor[1], c.box.top(), c.box.bottom()) for c in captions]
    scale = min(_largest_scale(across, box.width()), _largest_scale(down, box.height()))
    scale = scale if 0 < scale < math.inf else 1.0
    return QTransform(
        scale,
        0,
        0,
        -scale,
        _centring_offset(across, scale, box.center().x()),
        _centring_offset(down, scale, box.center().y()),
    )
