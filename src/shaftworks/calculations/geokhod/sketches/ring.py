"""The whole ring with its cylinders, to scale."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from shaftworks.calculations.geokhod.model.motion import Motion, Pose, pin_position, pose
from shaftworks.calculations.geokhod.model.proportions import BARREL_TO_LENGTH
from shaftworks.calculations.geokhod.model.ring import Ring
from shaftworks.calculations.geokhod.sketches.outline import CENTRE, polar, rotate_points, sector_outlines
from shaftworks.core.figures.sketch import (
    AngleMeasure,
    Arc,
    Circle,
    Label,
    Measure,
    Path,
    Point,
    Shape,
    Sketch,
    Style,
)
from shaftworks.core.text.wording import Text

# Beyond this many, the cylinders' numbers would run into each other.
_NUMBERED_CYLINDERS = 20


def rod_style(at: Pose, rod: int) -> Style:
    if at.jam and rod in at.jam.rods:
        return "bad"
    return "secondary" if rod % 2 else "primary"


def anchor(ring: Ring, rod: int) -> tuple[float, float]:
    """Radius and angle of a cylinder's pivot. With a typed travel they are made up, for the picture only."""
    retracted = ring.pin_angle(rod, 0)
    if ring.linkage:
        return ring.linkage.anchor_radius, retracted - ring.linkage.angle(ring.linkage.retracted_length)
    behind = min(2.3 * ring.travel / ring.radius, 0.45 * math.tau / ring.cylinders, 0.6)
    return (ring.radius - ring.pin_lift) * (1 - 0.3 * behind), retracted - behind


def bar(start: Point, end: Point, length: float, width: float, style: Style, field: str) -> Path:
    corners = np.array([(0, -width / 2), (length, -width / 2), (length, width / 2), (0, width / 2)])
    heading = math.atan2(end[1] - start[1], end[0] - start[0])
    return Path(rotate_points(corners, heading) + start, True, style=style, field=field, width=0.7)


def cylinder_shapes(ring: Ring, at: Pose, rod: int) -> list[Shape]:
    pivot, style = polar(*anchor(ring, rod)), rod_style(at, rod)
    angle, radius = pin_position(ring, at, rod)
    pin = polar(radius, angle)
    if ring.barrel:
        (width, barrel), rod_width = ring.barrel, ring.hydraulics.rod_diameter
    else:
        barrel = BARREL_TO_LENGTH * math.dist(pivot, polar(ring.radius, ring.pin_angle(rod, 0)))
        width = min(ring.hydraulics.bore, barrel / 2)
        rod_width = width * ring.hydraulics.rod_diameter / ring.hydraulics.bore
    return [
        bar(pivot, pin, math.dist(pivot, pin), rod_width, "blank", "cylinder.rod_diameter"),
        bar(pivot, pin, barrel, width, style, "cylinder"),
        Circle(pivot, width / 4, style="blank", field="cylinders", width=0.7),
        Circle(pin, ring.groove.pin_diameter / 2, style=style, field="groove.pin_diameter"),
    ]


def mechanism_shapes(ring: Ring, sectors: Sequence[Path], at: Pose) -> Iterator[Shape]:
    """`sectors` are the outlines of the unturned ring, which an animation makes only once."""
    outer = ring.outer_diameter / 2
    for number, sector in enumerate(sectors):
        points = rotate_points(np.asarray(sector.points), at.rotation)
        yield replace(sector, points=points, style="solid" if number % 2 else "metal", width=0.7)
    for joint in ring.joints:
        ends = [polar(radius, joint + at.rotation) for radius in (ring.groove.land_radius, 1.04 * outer)]
        if ring.joint_clearance(joint) < 0:
            yield _alarm(ring, joint + at.rotation)
        yield Path(ends, field="sectors")
    for rod in range(1, ring.cylinders + 1):
        yield from cylinder_shapes(ring, at, rod)
        if ring.cylinders <= _NUMBERED_CYLINDERS or rod <= 2:
            radius, angle = anchor(ring, rod)
            inside = min(radius, ring.groove.land_radius) - 0.11 * ring.radius
            yield Label(
                polar(max(inside, 0.3 * ring.radius), angle + 0.06), str(rod), style=rod_style(at, rod)
            )
    for rod in at.jam.rods if at.jam else ():
        yield _alarm(ring, pin_position(ring, at, rod)[0])


def _alarm(ring: Ring, angle: float) -> Path:
    """An open circle around a fault, so that it hides nothing."""
    x, y = polar(ring.radius, angle)
    size = 0.09 * ring.radius
    return Path([(x - size, y), (x + size, y), (x - size, y)], False, [1, 1], style="bad", width=1.3)


def _dimensions(ring: Ring, rotation: float) -> Iterator[Shape]:
    radius, outer, land = ring.radius, ring.outer_diameter / 2, ring.groove.land_radius
    yield Measure((radius, 0), (-radius, 0), 0, "d", field="rod_circle_diameter")
    yield Measure((-outer, 0), (outer, 0), -1.08 * outer, "D", field="layout.outer_diameter")
    for rod in range(1, ring.cylinders + 1):
        ends = ring.pin_angle(rod, 0), ring.pin_angle(rod, ring.travel)
        yield Arc(CENTRE, radius, *ends, style="secondary" if rod % 2 else "primary", field="travel_arc")
    left = 0.8 * math.pi - ring.offset(0.8 * math.pi, rotation) / radius
    yield AngleMeasure(CENTRE, 1.07 * outer, left, left + ring.pitch, "P", land, field="groove_count")
    if ring.first_groove:
        stop = rotation + ring.first_groove
        yield AngleMeasure(CENTRE, 1.07 * outer, rotation, stop, "β", land, field="layout.first_groove")
    if ring.group_offset:
        (_, first), (pivot, second) = anchor(ring, 1), anchor(ring, 2)
        yield Path([polar(pivot, first), CENTRE, polar(pivot, second)], style="thin", width=0.7)
        yield AngleMeasure(CENTRE, 0.3 * min(pivot, radius), first, second, "γ", field="layout.group_offset")


def ring_sketch(cycle: Motion) -> Sketch:
    """The ring at the start of the cycle, or where the cycle stops."""
    ring = cycle.ring
    at = pose(cycle, cycle.jam.phase if cycle.jam else 0.0)
    shapes = [*mechanism_shapes(ring, sector_outlines(ring), at), *_dimensions(ring, at.rotation)]
    if cycle.jam or ring.min_joint_clearance < 0:
        caption = Text("Red circles mark what fails.")
    elif ring.groove.is_one_way:
        caption = Text("The reverse crown. The grooves of the forward crown beside it face the other way.")
    elif ring.linkage:
        caption = Text("To scale. The even group is engaged.")
    else:
        caption = Text("The ring is to scale; the cylinders are schematic.")
    return Sketch(Text("Ring and cylinders"), shapes, caption)
