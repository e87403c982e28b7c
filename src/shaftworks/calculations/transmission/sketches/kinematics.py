"""The kinematic diagram of every scheme.

It is laid out with the differential at the output; schemes 7–12 are the same drawing mirrored.
"""

import functools
import itertools
import math
from collections.abc import Mapping, Sequence
from typing import Literal

import numpy as np

from shaftworks.calculations.transmission.inputs.wording import MEMBER_NAMES, short_ratio
from shaftworks.calculations.transmission.model.drive import Drive
from shaftworks.calculations.transmission.model.schemes import Scheme
from shaftworks.core.figures.sketch import Arrow, Circle, Label, Measure, Path, Point, Shape, Sketch, Style
from shaftworks.core.text.wording import Text
from shaftworks.numerics.arrays import number

WIDTH = 14.4
_JUNCTION, _CIRCUIT, _RADIUS, _TURN = 1.4, 3.4, 1.25, 5.8
_LEFT, _SET, _RIGHT, _OUTER = 6.4, 9.2, 12.2, 12.9
_HOLLOW, _PIN, _RING, _OVER = 0.45, 2.9, 5.1, 5.7
_SUN_HUB, _RING_BACK, _PIN_END = (_SET, 0.8), (_SET, 4.7), (_SET, _PIN)
_GEAR_HEIGHTS = {"sun": (0.8, 1.8), "planet": (1.9, 3.9), "ring": (4.0, 4.7)}
_HALF_FACE = 0.26

_Side = Literal["e", "w", "ne", "nw"]
_MIRRORED_SIDES: dict[_Side, _Side] = {"e": "w", "w": "e", "ne": "nw", "nw": "ne"}

_TO_RING: list[Point] = [(_SET, _RING), _RING_BACK]
# For each direct and converter member: the way to the first, the way to the second, and the way out.
_ROUTES: dict[tuple[str, str], tuple[list[Point], list[Point], list[Point]]] = {
    ("sun", "ring"): (
        [(_SET, 0), _SUN_HUB],
        [(_TURN, _PIN), (_TURN, _RING), *_TO_RING],
        [_PIN_END, (_RIGHT, _PIN), (_RIGHT, 0)],
    ),
    ("ring", "sun"): (
        [(_RIGHT, 0), (_RIGHT, _RING), *_TO_RING],
        [(_TURN, _PIN), (_TURN, _HOLLOW), (_SET, _HOLLOW), _SUN_HUB],
        [_PIN_END, (_LEFT, _PIN), (_LEFT, _OVER), (_OUTER, _OVER), (_OUTER, 0)],
    ),
    ("sun", "carrier"): (
        [(_SET, 0), _SUN_HUB],
        [_PIN_END],
        [*_TO_RING[::-1], (_RIGHT, _RING), (_RIGHT, 0)],
    ),
    ("ring", "carrier"): (
        [(_LEFT, 0), (_LEFT, _RING), *_TO_RING],
        [(_TURN, _PIN), (_TURN, _OVER), (_RIGHT, _OVER), (_RIGHT, _PIN), _PIN_END],
        [_SUN_HUB, (_SET, 0)],
    ),
    ("carrier", "sun"): (
        [(_RIGHT, 0), (_RIGHT, _PIN), _PIN_END],
        [(_TURN, _PIN), (_TURN, _HOLLOW), (_SET, _HOLLOW), _SUN_HUB],
        [*_TO_RING[::-1], (_OUTER, _RING), (_OUTER, 0)],
    ),
    ("carrier", "ring"): (
        [(_LEFT, 0), (_LEFT, _PIN), _PIN_END],
        [(_TURN, _PIN), (_TURN, _RING), *_TO_RING],
        [_SUN_HUB, (_SET, 0)],
    ),
}
LINK_STYLES: dict[str, Style] = {
    "input": "outline",
    "pump": "primary",
    "turbine": "primary",
    "direct": "secondary",
    "output": "outline",
}


def _width(scheme: Scheme) -> float:
    return WIDTH if scheme.has_gears else 2 * _CIRCUIT


def place_points(scheme: Scheme, points: Sequence[Point], half: int = 1) -> list[Point]:
    return [(WIDTH - x if scheme.at_input else x, half * y) for x, y in points]


def links(scheme: Scheme) -> dict[str, list[Point]]:
    """The shafts of the upper half, each in the direction from input to output, before mirroring."""
    shared = [(0.0, 0.0), (_JUNCTION, 0.0)]
    to_converter = [(_JUNCTION, 0.0), (_JUNCTION, _PIN), (_CIRCUIT - _RADIUS, _PIN)]
    if not scheme.has_gears:
        turbine, output = ([(2 * _CIRCUIT - x, y) for x, y in way[::-1]] for way in (to_converter, shared))
        return {"input": shared, "pump": to_converter, "turbine": turbine, "output": output}
    direct, geared, remaining = _ROUTES[scheme.direct, scheme.converter]
    ways = [shared, to_converter, [(_JUNCTION, 0.0), *direct], [(_CIRCUIT + _RADIUS, _PIN), *geared]]
    ways.append([*remaining, (WIDTH, 0.0)])
    if scheme.at_input:
        ways = [way[::-1] for way in ways[::-1]]
    return dict(zip(("input", "pump", "direct", "turbine", "output"), ways, strict=True))


def _converter(scheme: Scheme, half: int) -> list[Shape]:
    def wheel(start: float, stop: float, style: Style) -> Path:
        angles = np.radians(np.linspace(start, stop, 13))
        rim = zip(_CIRCUIT + _RADIUS * np.cos(angles), _PIN + _RADIUS * np.sin(angles), strict=True)
        return Path(
            place_points(scheme, [(_CIRCUIT, _PIN), *rim], half), True, style=style, field="converter"
        )

    bottom, ground = _PIN - _RADIUS, 1.15
    marks = [[(_CIRCUIT, bottom), (_CIRCUIT, ground)], [(_CIRCUIT - 0.4, ground), (_CIRCUIT + 0.4, ground)]]
    marks += [[(_CIRCUIT + dx, ground), (_CIRCUIT + dx - 0.2, ground - 0.2)] for dx in (-0.2, 0.1, 0.4)]
    return [
        wheel(90, 230, "primary"),
        wheel(-50, 90, "primary"),
        wheel(230, 310, "solid"),
        Circle(place_points(scheme, [(_CIRCUIT, _PIN)], half)[0], 0.33 * _RADIUS, style="blank"),
        *(Path(place_points(scheme, mark, half), style="thin") for mark in marks),
    ]


def _planetary_set(scheme: Scheme, half: int) -> list[Shape]:
    left, right = _SET - _HALF_FACE, _SET + _HALF_FACE
    shapes: list[Shape] = [
        Path(
            place_points(scheme, [(left, low), (right, low), (right, high), (left, high)], half),
            True,
            style="blank" if name == "planet" else "solid",
            field="gears" if name == "planet" else "planetary_ratio",
        )
        for name, (low, high) in _GEAR_HEIGHTS.items()
    ]
    return [*shapes, Circle(place_points(scheme, [_PIN_END], half)[0], 0.12, style="solid")]


def _names(scheme: Scheme) -> list[Shape]:
    def label(at: Point, text: Text, side: _Side, field: str = "") -> Label:
        side = _MIRRORED_SIDES[side] if scheme.at_input else side
        return Label(place_points(scheme, [at])[0], text, side, field=field)

    near, far = (Text("turbine"), Text("pump")) if scheme.at_input else (Text("pump"), Text("turbine"))
    top = _PIN + _RADIUS
    names: list[Shape] = [
        label((_CIRCUIT - 0.5, top), near, "nw", "converter"),
        label((_CIRCUIT - 0.5, top), far, "ne", "converter"),
    ]
    if scheme.has_gears:
        carrier = links(scheme)[
            {scheme.direct: "direct", scheme.converter: "pump" if scheme.at_input else "turbine"}.get(
                "carrier", "input" if scheme.at_input else "output"
            )
        ]
        on_right = (_RIGHT, _PIN) in carrier
        names += [
            label((_SET + _HALF_FACE, 1.3), MEMBER_NAMES["sun"], "e", "planetary_ratio"),
            label((_SET + _HALF_FACE, 4.4), MEMBER_NAMES["ring"], "e", "planetary_ratio"),
            label(
                (_SET + (0.3 if on_right else -0.3), _PIN + 0.12),
                MEMBER_NAMES["carrier"],
                "ne" if on_right else "nw",
            ),
        ]
    return names


@functools.cache
def _mechanism(scheme: Scheme, half: int) -> tuple[Shape, ...]:
    return (*_converter(scheme, half), *(_planetary_set(scheme, half) if scheme.has_gears else []))


def _title(scheme: Scheme) -> Text:
    if not scheme.has_gears:
        return Text("Single flow")
    if scheme.at_input:
        return Text("Scheme {number}, differential at the input", number=scheme.number)
    return Text("Scheme {number}, differential at the output", number=scheme.number)


def scheme_sketch(drive: Drive) -> Sketch:
    scheme, width = drive.layout.scheme, _width(drive.layout.scheme)
    shapes: list[Shape] = [Path([(-0.3, 0), (width + 0.3, 0)], style="centre")]
    fields = {"input": "reducer", "output": "vehicle"}
    for half in (1, -1):
        shapes += [
            Path(
                place_points(scheme, way, half),
                style=LINK_STYLES[name],
                width=1.5,
                field=fields.get(name, ""),
            )
            for name, way in links(scheme).items()
        ]
        shapes += _mechanism(scheme, half)
    shapes += [
        *_names(scheme),
        Label(
            (-0.3, 0),
            Text("input\nu = {u}", u=short_ratio(number(drive.reducer_ratio))),
            "w",
            field="reducer",
        ),
        Label((width + 0.3, 0), Text("output"), "e"),
    ]
    if scheme.has_gears:
        ratio = Text("k = {k}", k=number(drive.layout.k))
        shapes.append(
            Label(place_points(scheme, [(_SET, -_OVER - 0.05)])[0], ratio, "s", field="planetary_ratio")
        )
    if math.isfinite(diameter := number(drive.diameter)):
        start, end = place_points(scheme, [(_CIRCUIT, -_PIN - _RADIUS), (_CIRCUIT, _PIN + _RADIUS)])
        offset = (_CIRCUIT - 0.6) * (-1 if scheme.at_input else 1)
        shapes.append(Measure(start, end, offset, "D", diameter, text_at="start", field="converter.diameter"))
    caption = Text("Not to scale. Blue is the hydraulic branch and orange the mechanical one.")
    return Sketch(_title(scheme), shapes, caption if scheme.has_gears else Text("Not to scale."))


def flow_shapes(way: Sequence[Point], share: float, style: Style) -> list[Shape]:
    """A shaft as thick as its share of the input power, with an arrow; red where the power runs backwards."""
    if not abs(share) > 1e-6:
        return [Path(way, style="thin")]
    if share < 0:
        way, style = way[::-1], "bad"
    width = 0.8 + 2.4 * min(abs(share), 2) ** 0.7
    start, end = max(itertools.pairwise(way), key=lambda leg: math.dist(*leg))
    tip = (0.35 * start[0] + 0.65 * end[0], 0.35 * start[1] + 0.65 * end[1])
    return [Path(way, style=style, width=width), Arrow([start, tip], style=style, width=max(width, 1.5))]


def powered_sketch(scheme: Scheme, fractions: Mapping[str, float]) -> Sketch:
    """The upper half, with each shaft drawn by the power that it carries."""
    width = _width(scheme)
    shapes: list[Shape] = [Path([(-0.3, 0), (width + 0.3, 0)], style="centre")]
    for name, way in links(scheme).items():
        shapes += flow_shapes(place_points(scheme, way), fractions[name], LINK_STYLES[name])
    shapes += [
        *_mechanism(scheme, 1),
        *_names(scheme),
        Label((0, -0.3), Text("input"), "se"),
        Label((width, -0.3), Text("output"), "sw"),
    ]
    caption = Text("Thickness follows power. Red is power that runs backwards.")
    return Sketch(_title(scheme), shapes, caption, window=(-0.4, -1.1, width + 0.4, _OVER + 0.5))
