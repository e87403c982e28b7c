"""The sizes at which the section is drawn, and its plates."""

from dataclasses import dataclass

import numpy as np

from shaftworks.calculations.brush_seal.model.seal import Seal
from shaftworks.core.figures.sketch import Path, Shape, rectangle


@dataclass(frozen=True)
class Outline:
    """The sizes at which a section is drawn: x runs downstream from the pack's face, y up from the shaft."""

    thickness: float
    tips: float
    fence: float
    root: float
    backing: float
    front: float | None
    cavity_depth: float
    cavity_from: float

    @classmethod
    def to_scale(cls, seal: Seal, thickness: float, clearance: float) -> "Outline":
        return cls(
            thickness,
            clearance,
            seal.fence_height,
            float(seal.root_height),
            seal.backing_plate_thickness,
            seal.front_plate_gap if seal.has_front_plate else None,
            seal.cavity_depth,
            seal.fence_height + seal.cavity_land,
        )

    @classmethod
    def schematic(cls, seal: Seal) -> "Outline":
        """Ten units high, with the small gaps opened up."""
        root = float(seal.root_height)
        fence = min(2 + 10 * seal.fence_height / root, 7)
        tips = fence * (0.2 + 0.7 * seal.clearance / seal.fence_height) if seal.clearance else 0.0

        def height(true: float) -> float:
            return float(np.interp(true, [seal.clearance, seal.fence_height, root], [tips, fence, 10]))

        def width(true: float) -> float:
            return min(max(12 * true / root, 1.2), 4)

        backing = width(seal.backing_plate_thickness)
        return cls(
            width(seal.pack_thickness),
            tips,
            fence,
            10,
            backing,
            height(seal.front_plate_gap) if seal.front_plate_gap and seal.has_front_plate else None,
            backing * seal.cavity_depth / seal.backing_plate_thickness,
            height(seal.fence_height + seal.cavity_land),
        )


def plates(outline: Outline, top: float) -> list[Shape]:
    """The front and backing plates up to `top`."""
    face, back, recess = outline.thickness, outline.thickness + outline.backing, outline.cavity_depth
    points = [(face, top), (back, top), (back, outline.fence), (face, outline.fence)]
    if recess and outline.cavity_from < top:
        low, high = outline.cavity_from, min(outline.root, top)
        points += [(face, low), (face + recess, low), (face + recess, high), (face, high)]
        if high == top:
            points = [(face + recess, top), *points[1:-2]]
    shapes: list[Shape] = [Path(points, True, style="metal", field="backing_plate_thickness")]
    front = outline.root if outline.front is None else outline.front
    if front < top:
        shapes.append(rectangle(-0.7 * outline.backing, front, 0, top, "metal", "front_plate_gap"))
    return shapes
