"""The pressure field and the streamlines on the seal's section."""

import numpy as np

from shaftworks.calculations.brush_seal.model.section import FlowField
from shaftworks.calculations.brush_seal.sketches.outline import Outline, plates
from shaftworks.core.figures.sketch import Arrow, ColourField, Path, Shape, Sketch, rectangle
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import PRESSURE
from shaftworks.core.values import Floats

STREAMLINES = 10
_PIXELS = 160


def _between_rows(wanted: Floats, given: Floats, rows: Floats) -> Floats:
    """`np.interp` for whole rows."""
    place = np.interp(wanted, given, np.arange(len(given)))
    below = place.astype(int)
    above = np.minimum(below + 1, len(given) - 1)
    return rows[below] + (place - below)[:, None] * (rows[above] - rows[below])


def _smooth_pack(field: FlowField, x: Floats, y: Floats) -> Floats:
    """Pressures inside the pack, interpolated between its cells and its two faces."""
    section = field.section
    middles = (field.x_edges[1:] + field.x_edges[:-1]) / 2
    rows, columns = field.heights > section.gap, (middles > 0) & (middles < section.thickness)
    known = np.column_stack([field.upstream_face, field.pressure[:, columns], field.downstream_face])[rows]
    along = np.concatenate([[0], middles[columns], [section.thickness]])
    return _between_rows(y, field.heights[rows], _between_rows(x, along, known.T).T)


def _colours(field: FlowField, left: float, right: float, top: float) -> ColourField:
    """The 2-D solver has no cells outside the pack: the inlet and outlet pressures stand there."""
    section = field.section
    seal, point, face = section.seal, section.point, section.thickness
    back = face + seal.backing_plate_thickness
    x_marks = [0, face, face + seal.cavity_depth, back, -seal.backing_plate_thickness]
    x_edges = np.unique(np.clip(np.append(np.linspace(left, right, _PIXELS), x_marks), left, right))
    y_edges = np.unique(np.clip(np.append(np.linspace(0, top, _PIXELS), section.heights), 0, top))
    x, y = (x_edges[1:] + x_edges[:-1]) / 2, (y_edges[1:] + y_edges[:-1]) / 2

    values = np.tile(np.where(x < 0, point.inlet_pressure, point.outlet_pressure), (len(y), 1))
    values[np.ix_(y > seal.fence_height, (x > face) & (x < back))] = np.nan
    values[np.ix_(y > section.front_edge, (x < 0) & (x > -seal.backing_plate_thickness))] = np.nan
    solved = (x > field.x_edges[0]) & (x < field.x_edges[-1])
    rows = np.minimum(np.searchsorted(field.y_edges, y), len(field.heights)) - 1
    cells = field.pressure[np.ix_(rows, np.searchsorted(field.x_edges, x[solved]) - 1)]
    values[:, solved] = np.where(np.isnan(cells), values[:, solved], cells)
    in_pack, above_gap = (x > 0) & (x < face), y > section.gap
    values[np.ix_(above_gap, in_pack)] = _smooth_pack(field, x[in_pack], y[above_gap])
    return ColourField(x_edges, y_edges, values, Text("Pressure, absolute"), PRESSURE)


def _sketch(field: FlowField, title: Text, caption: Text, top: float, margin: float) -> Sketch:
    section = field.section
    outline, face = Outline.to_scale(section.seal, section.thickness, section.gap), section.thickness
    left, right, shaft = -margin, face + margin, top / 14
    shapes: list[Shape] = [
        _colours(field, left, right, top),
        rectangle(left, -shaft, right, 0, "shaft", "shaft_diameter"),
        *plates(outline, top),
        Path([(0, top), (0, section.gap), (face, section.gap), (face, top)], field="working_thickness"),
    ]
    for fraction in (np.arange(STREAMLINES) + 0.5) / STREAMLINES:
        line = field.streamline(fraction)
        shapes.append(Path(line, style="outline", width=0.6))
    shapes.append(Arrow([(0.9 * left, 0.85 * top), (0.3 * left, 0.85 * top)], style="outline", width=0.6))
    return Sketch(title, shapes, caption, (left, -shaft, right, top))


def fence_sketch(field: FlowField) -> Sketch:
    """Where nearly all the pressure falls."""
    section = field.section
    fence, face = section.seal.fence_height, section.thickness
    top = min(fence + max(fence, face), section.heights[-1])
    caption = Text("To scale. A tenth of the leakage passes between two streamlines.")
    return _sketch(
        field, Text("Pressure field at the fence"), caption, top, max(0.6 * top - face / 2, face / 4)
    )


def whole_sketch(field: FlowField) -> Sketch:
    section = field.section
    top = section.heights[-1]
    caption = Text("To scale, up to the bristles' roots.")
    return _sketch(
        field, Text("Whole pack"), caption, top, max(top / 2, 1.3 * section.seal.backing_plate_thickness)
    )
