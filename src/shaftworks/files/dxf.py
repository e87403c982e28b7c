"""The three DXF files, all in millimetres: full-size views, a shop drawing, and a bare contour."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from shaftworks.core.figures import sketch as shapes
from shaftworks.core.figures.sketch import Shape, Sketch
from shaftworks.core.text.notation import join_text
from shaftworks.core.text.wording import Presenter
from shaftworks.files.drafting.dxf_writer import MILLIMETRES, DxfDocument, Pen, split_at_codes
from shaftworks.files.drafting.lettering import Lettering, wrap_text
from shaftworks.files.drafting.sheet import LETTER, DrawingSheet
from shaftworks.files.drafting.strokes import extent
from shaftworks.files.drafting.view import View, inner_radius

_TEXT_HEIGHTS = (1.0, 1.4, 1.8, 2.5, 3.5, 5.0, 7.0, 10.0)
_ORIGIN = np.zeros(2)


def _wanted_height(sketch: Sketch) -> float:
    """Of a text that stays readable when the view fills a sheet."""
    return float(MILLIMETRES * np.ptp(extent(sketch.shapes), axis=0).max() or 100) / 70


def _text_height(sketches: Iterable[Sketch]) -> float:
    """One standard height for the file, as LibreCAD has one for all dimensions. The largest view gives way to half."""
    heights = list(map(_wanted_height, sketches))
    wanted = max(min(heights), max(heights) / 2)
    decade = 10.0 ** math.floor(math.log10(wanted))
    return decade * min(_TEXT_HEIGHTS, key=lambda height: abs(height * decade - wanted))


def _spread_dimensions(sketch: Sketch, letter: float) -> Sketch:
    """Those of a small view move away from it, to make room for a text of that height."""
    excess = letter / _wanted_height(sketch)

    def move_out(shape: Shape) -> Shape:
        if isinstance(shape, shapes.Measure):
            return replace(shape, offset=max(1, excess / 3) * shape.offset)
        if isinstance(shape, shapes.AngleMeasure):  # farther, as its text must fit on the arc
            return replace(
                shape, radius=max(1, excess / 1.5) * shape.radius, inner_radius=inner_radius(shape)
            )
        return shape

    return replace(sketch, shapes=list(map(move_out, sketch.shapes)))


def _headings(view: View, title: str) -> list[Lettering]:
    """The view's title with the drawing's above it, and the view's caption below."""
    (left, bottom), (right, top) = view.bounds
    presenter, width, found = Presenter(), max(right - left, 40 * view.letter), []
    for text, size, way in ((view.sketch.title, 1.4, 1), (title, 1.8, 1), (view.sketch.caption, 1, -1)):
        height = size * view.letter
        if lines := wrap_text(presenter.text(text), width, height):
            lettering = Lettering(join_text("\n", lines), _ORIGIN, height)
            reach = lettering.size[1] / 2 + 1.5 * view.letter
            level = top + reach if way > 0 else bottom - reach
            found.append(lettering.move_by(np.array([(left + right) / 2, level])))
            top += (reach + lettering.size[1] / 2) * (way > 0)
    return found


def drawing_bytes(sketches: Mapping[str, Sketch], title: str) -> bytes:
    """Each view's name starts its layers' names, and names a saved view in the CAD.

    The first keeps its origin. The others stand to its right, full size, moved by whole millimetres.
    """
    letter = _text_height(sketches.values())
    views = {
        name.upper(): View(_spread_dimensions(each, letter), MILLIMETRES, letter)
        for name, each in sketches.items()
    }
    document, corners = DxfDocument(letter), list[np.ndarray]()
    for name, view in views.items():
        headings = _headings(view, "" if corners else title)
        points = np.vstack([*view.bounds, *(each.box for each in headings)])
        low, high = points.min(axis=0) - 3 * view.letter, points.max(axis=0) + 3 * view.letter
        shift = np.ceil([corners[-1][0] - low[0], -(low[1] + high[1]) / 2]) if corners else _ORIGIN
        pen = Pen(document, name, view.letter, shift)
        pen.view(view)
        for heading in headings:
            pen.text(heading)
        (width, height), centre = high - low, tuple((low + high) / 2 + shift)
        document.dxf.views.new(
            name, {"center": centre, "direction": (0, 0, 1), "width": width, "height": height}
        )
        corners += [low + shift, high + shift]
    return document.to_bytes(np.min(corners, axis=0), np.max(corners, axis=0))


def sheet_bytes(sheet: DrawingSheet) -> bytes:
    """The main view is full size and the frame is scaled around it: plot it at the title block's scale."""
    zoom = 1 / sheet.scale
    document = DxfDocument(LETTER * zoom)
    for placed in sheet.views:
        Pen(document, placed.name, LETTER, placed.shift, zoom).view(placed.view)
    pen = Pen(document, "SHEET", LETTER, _ORIGIN, zoom)
    pen.shape(shapes.rectangle(0, 0, *sheet.paper, "thin"), 1)
    for stroke in sheet.strokes:
        pen.stroke(stroke)
    for lettering in sheet.letterings:
        for piece in split_at_codes(lettering):
            pen.text(piece)
    return document.to_bytes(_ORIGIN, np.array(sheet.paper) * zoom)


def contour_bytes(contour: Sequence[shapes.Path]) -> bytes:
    """Nothing but closed polylines at 1:1, for a cutting machine."""
    document = DxfDocument(LETTER)
    pen = Pen(document, "CONTOUR", 1, _ORIGIN)
    for path in contour:
        pen.shape(path, MILLIMETRES)
    return document.to_bytes(*MILLIMETRES * extent(contour))
