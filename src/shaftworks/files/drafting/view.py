"""A sketch at one scale, with each text put where it crosses no line and no other text."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, count

import numpy as np

from shaftworks.core.figures import sketch as shapes
from shaftworks.core.figures.sketch import Shape, Sketch
from shaftworks.core.text import language
from shaftworks.core.text.notation import Notation
from shaftworks.core.text.wording import Presenter
from shaftworks.core.units.dimensions import CLEARANCE, LENGTH
from shaftworks.files.drafting.lettering import Lettering
from shaftworks.files.drafting.strokes import (
    Stroke,
    anticlockwise,
    arc,
    arrowhead,
    kind_of,
    outline,
    polar,
    section_lines,
)
from shaftworks.numerics.arrays import Floats

Dimension = shapes.Measure | shapes.AngleMeasure
# A place for a text, and the line that would lead to it.
_Place = tuple[Lettering, Floats | None]

_PREFIXES = {"⌀": "Ø", "Ø": "Ø", "R": "R"}
_LEADER_MAY_CROSS_FROM = 30
_LIBRECAD_WIDTH = 0.8  # of the room that a text is given


@dataclass(eq=False)
class Annotation:
    """A dimension or a label as drawn. `is_in_place`: its text stands where a CAD would put it by itself."""

    shape: Dimension | shapes.Label
    strokes: list[Stroke]
    lettering: Lettering
    leader: Floats | None = None
    is_in_place: bool = False
    preferred: list[_Place] = field(default_factory=list)
    target: Floats | None = None

    @property
    def is_on_shelf(self) -> bool:
        return _has_shelf(self.leader)


def _has_shelf(leader: Floats | None) -> bool:
    """A leader has a bend, which a prolonged dimension line has not."""
    return leader is not None and len(leader) > 2


def _number(value: float, decimals: int) -> str:
    return f"{value:.{decimals}f}".rstrip("0").rstrip(".").replace(".", language.decimal_mark())


def decimal_places(millimetres: float) -> int:
    return 2 if abs(millimetres) >= 10 else 3


def is_to_scale(shape: shapes.Measure) -> bool:
    """Whether its number is the distance between its points. That of a fit is the nominal size."""
    length = math.dist(shape.start, shape.end)
    return shape.value is None or (
        shape.dimension in (LENGTH, CLEARANCE) and math.isclose(shape.value, length)
    )


def _segments(lines: Iterable[Floats]) -> Floats:
    return np.concatenate([np.empty((0, 2, 2)), *(np.stack([line[:-1], line[1:]], axis=1) for line in lines)])


def upright(heading: float) -> float:
    """Text reads from below or from the right."""
    return math.radians(90 - (90 - round(math.degrees(heading), 9)) % 180)


class View:
    """Lengths are the sketch's times `scale`. `letter` is the height of capitals and the length of arrowheads.

    A shop drawing, `for_shop`, has hatched sections and bare numbers without their symbols.
    """

    def __init__(self, sketch: Sketch, scale: float, letter: float, for_shop: bool = False) -> None:
        self.sketch, self.scale, self.letter, self.for_shop = sketch, scale, letter, for_shop
        self._presenter = Presenter()
        drawn = [(shape, line * scale) for shape in sketch.shapes if (line := outline(shape)) is not None]
        self.outlines = [Stroke(line, kind_of(shape)) for shape, line in drawn]
        self.outlines += [self._head(*line[-2:]) for shape, line in drawn if isinstance(shape, shapes.Arrow)]
        self.hatching = list(section_lines(drawn, 0.8 * letter)) if for_shop else []
        self.annotations = [found for shape in sketch.shapes if (found := self._annotation(shape))]
        self._taken = _segments(stroke.points for stroke in self.strokes)
        self._placed: list[Lettering] = []
        # LibreCAD cannot move the text of an angle, so the others keep clear of it.
        waiting = sorted(self.annotations, key=lambda each: not isinstance(each.shape, shapes.AngleMeasure))
        while waiting:
            self._place(waiting.pop(0), waiting)

    @property
    def strokes(self) -> list[Stroke]:
        leaders = (Stroke(each.leader, "DIMENSIONS") for each in self.annotations if each.leader is not None)
        return [
            *self.hatching,
            *self.outlines,
            *(s for each in self.annotations for s in each.strokes),
            *leaders,
        ]

    @property
    def letterings(self) -> list[Lettering]:
        return [annotation.lettering for annotation in self.annotations]

    @property
    def bounds(self) -> tuple[Floats, Floats]:
        lines = [stroke.points for stroke in self.strokes] + [each.box for each in self.letterings]
        points = np.vstack(lines or [np.zeros(2)])
        return points.min(axis=0), points.max(axis=0)

    def dimension_text(self, shape: Dimension, value: str) -> str:
        tolerance = language.with_decimal_mark(self._presenter.text(shape.tolerance))
        prefix = _PREFIXES.get(shape.symbol, "") if self.for_shop or shape.symbol != "R" else ""
        if shape.symbol and not prefix and not self.for_shop:
            prefix = f"{shape.symbol} = "
        return Notation(prefix + value) + (
            tolerance if tolerance.startswith("±") else f" {tolerance}".rstrip()
        )

    def _value(self, shape: shapes.Measure) -> str:
        if shape.value is not None and shape.dimension not in (LENGTH, CLEARANCE):
            return self._presenter.amount(shape.value, shape.dimension, 6)
        length = 1000 * (math.dist(shape.start, shape.end) if shape.value is None else shape.value)
        return _number(length, decimal_places(length))

    def _head(self, tail: Floats, tip: Floats) -> Stroke:
        return arrowhead(tip, math.atan2(*(tip - tail)[::-1]), self.letter)

    def _text(self, text: str, at: Floats, angle: float = 0.0) -> Lettering:
        return Lettering(text, at, self.letter, angle)

    def _annotation(self, shape: Shape) -> Annotation | None:
        match shape:
            case shapes.Measure():
                return self._linear(shape)
            case shapes.AngleMeasure():
                return self._angular(shape)
            case shapes.Label():
                return self._label(shape)
        return None

    def _linear(self, shape: shapes.Measure) -> Annotation:
        letter, along = self.letter, np.array(shape.direction, float)
        across, heading = np.array([-along[1], along[0]]), math.atan2(along[1], along[0])
        feet = [np.array(point) * self.scale for point in (shape.start, shape.end)]
        start, end = (foot + across * shape.offset * self.scale for foot in feet)
        span, overhang = math.dist(start, end), across * math.copysign(letter / 2, shape.offset)
        # The arrows of a narrow gap stand outside it.
        tail = 2 * letter * (span < 2.5 * letter)
        lines = [
            [feet[0], start + overhang],
            [feet[1], end + overhang],
            [start - tail * along, end + tail * along],
        ]
        strokes = [Stroke(np.array(line), "DIMENSIONS") for line in lines]
        turn = math.pi * bool(tail)
        strokes += [
            arrowhead(start, heading + math.pi + turn, letter),
            arrowhead(end, heading + turn, letter),
        ]

        middle = (start + end) / 2
        text = self._text(self.dimension_text(shape, self._value(shape)), middle, upright(heading))
        (width, tall), spare = text.size, (span - text.size[0]) / 2 - letter
        rise = text.axes[1] * (tall / 2 + 0.25 * letter)
        shifts = [0, *(sign * spare * n / 4 for n in range(1, 5) for sign in (1, -1))] if spare > 0 else []
        within: list[_Place] = [(text.move_by(rise + shift * along), None) for shift in shifts]
        beyond: list[_Place] = [
            (
                text.move_by(rise + way * (span / 2 + reach + width / 2)),
                np.array([tip, tip + way * (reach + width)]),
            )
            for tip, way in [(end, along), (start, -along)][:: -1 if shape.text_at == "start" else 1]
            for reach in letter * np.array([1.3, 2, 3, 4.5, 6])
        ]
        below: list[_Place] = [(text.move_by(shift * along - rise), None) for shift in shifts]
        places = [*within, *beyond] if shape.text_at == "middle" else [*beyond, *within]
        # CADs disagree on which side of a falling line is above it.
        in_place = shape.text_at == "middle" and bool(within) and text.angle >= 0
        return Annotation(shape, strokes, text, None, in_place, [*places, *below], middle)

    def _angular(self, shape: shapes.AngleMeasure) -> Annotation:
        letter, centre, radius = self.letter, np.array(shape.centre) * self.scale, shape.radius * self.scale
        sweep, inner = anticlockwise(shape.start, shape.stop), inner_radius(shape) * self.scale
        outer, is_narrow = radius + math.copysign(letter / 2, radius - inner), radius * sweep < 2.5 * letter
        tail = min(2 * letter / radius, 1) * is_narrow
        strokes = [Stroke(arc(centre, radius, shape.start - tail, sweep + 2 * tail), "DIMENSIONS")]
        for angle, way in ((shape.start, -1), (shape.start + sweep, 1)):
            strokes.append(Stroke(np.array([polar(centre, r, angle) for r in (inner, outer)]), "DIMENSIONS"))
            heading = angle + way * math.pi / 2 + math.pi * is_narrow
            strokes.append(arrowhead(polar(centre, radius, angle), heading, letter))
        text = self._text(self.dimension_text(shape, _number(math.degrees(sweep), 3) + "°"), centre)
        rise = text.size[1] / 2 + 0.3 * letter
        places: list[_Place] = [
            (
                replace(
                    text, at=polar(centre, radius + side * rise, angle), angle=upright(angle + math.pi / 2)
                ),
                None,
            )
            for side in (1, -1)
            for angle in shape.start + sweep * np.array([0.5, 0.35, 0.65, 0.2, 0.8])
            if radius * sweep > text.size[0]
        ]
        middle = polar(centre, radius, shape.start + sweep / 2)
        return Annotation(shape, strokes, text, None, bool(places), places, middle)

    def _label(self, shape: shapes.Label) -> Annotation | None:
        at, side = np.array(shape.at) * self.scale, "" if shape.side == "centre" else shape.side
        text = self._text(self._presenter.text(shape.text), at)
        if not text.text:
            return None
        way = np.array([("e" in side) - ("w" in side), ("n" in side) - ("s" in side)])
        text = text.move_by(way * (np.array(text.size) / 2 + 0.3 * self.letter))
        if shape.leader is None:
            nudges = ((0, 0), (0, 1), (0, -1), (1, 0), (-1, 0))
            return Annotation(
                shape,
                [],
                text,
                None,
                False,
                [(text.move_by(self.letter * np.array(n)), None) for n in nudges],
                at,
            )
        target = np.array(shape.leader) * self.scale
        return Annotation(shape, [], text, None, False, [(text, self._leader(target, text))], target)

    def _leader(self, target: Floats, text: Lettering) -> Floats:
        """From the target to a shelf under the text, or over it where the text lies lower."""
        width, tall = text.size
        level = text.at[1] + math.copysign(tall / 2 + 0.15 * self.letter, target[1] - text.at[1])
        near = math.copysign(width / 2, target[0] - text.at[0])
        return np.array([target, (text.at[0] + near, level), (text.at[0] - near, level)])

    def _leader_places(self, text: Lettering, target: Floats) -> Iterator[_Place]:
        text = replace(text, angle=0.0)
        for ring in count(1):
            for degrees in (45, 135, -45, -135, 70, 110, -70, -110, 20, 160, -20, -160):
                corner = polar(target, (1 + 1.2 * ring * 1.05**ring) * self.letter, math.radians(degrees))
                moved = replace(text, at=corner + np.sign(corner - target) * text.size / 2)
                yield moved, self._leader(target, moved)

    def _place_in_librecad(self, shape: Shape, text: Lettering) -> Lettering:
        """It turns a text along its line, and pushes on one that is wider than the span. An angle's is at mid-arc."""
        if isinstance(shape, shapes.AngleMeasure):
            middle = shape.start + anticlockwise(shape.start, shape.stop) / 2
            at = self.scale * polar(shape.centre, shape.radius, middle)
            text = replace(text, at=at, angle=upright(middle + math.pi / 2))
            return text.move_by(self.letter * text.axes[1])
        if not isinstance(shape, shapes.Measure):
            return text
        text = replace(text, angle=upright(math.atan2(*shape.direction[::-1])))
        width, span = _LIBRECAD_WIDTH * text.size[0], self.scale * math.dist(shape.start, shape.end)
        return text.move_by(text.axes[0] * (width > span) * (width + span + self.letter) / 2)

    def _place(self, annotation: Annotation, later: list[Annotation]) -> None:
        assert annotation.target is not None
        # A later leader could not start from under this text without crossing it.
        targets = _segments(np.array([each.target, each.target]) for each in later)
        places = chain(annotation.preferred, self._leader_places(annotation.lettering, annotation.target))
        for number, (text, leader) in enumerate(places):
            led = _segments([] if leader is None else [leader])
            # A target inside another text leaves no clear way; a leader must then cross it.
            is_blocked = number < 12 * _LEADER_MAY_CROSS_FROM and any(
                each.is_crossed(led) for each in self._placed
            )
            redrawn = self._place_in_librecad(annotation.shape, text)
            # No choice of ours moves the text of an angle there.
            tested = [text, redrawn] if isinstance(annotation.shape, shapes.Measure) else [text]
            if _has_shelf(leader) and not isinstance(annotation.shape, shapes.Label):
                # Just above another line, it would read as that line's number.
                tested.append(text.move_by(-0.5 * self.letter * text.axes[1]))
            is_blocked = is_blocked or text.is_crossed(targets)
            if not is_blocked and not any(each.is_crossed(self._taken) for each in tested):
                break
        annotation.lettering, annotation.leader = text, leader
        annotation.is_in_place &= number == 0
        if leader is not None and isinstance(annotation.shape, shapes.Label) and annotation.shape.leader:
            annotation.strokes.append(self._head(leader[1], leader[0]))
        self._placed.append(text)
        # Two numbers end to end would read as one.
        ends = text.middle + np.outer((-1, 1), text.axes[0]) * (text.size[0] / 2 + self.letter)
        drawn = [ends, *(stroke.points for stroke in annotation.strokes)]
        drawn += [each.box[[0, 1, 2, 3, 0, 2, 1, 3]] for each in (text, redrawn)]
        self._taken = np.concatenate([self._taken, led, _segments(drawn)])


def inner_radius(shape: shapes.AngleMeasure) -> float:
    """The points that define the angle must be off both its vertex and its arc."""
    return max(0.98 * shape.radius if shape.inner_radius is None else shape.inner_radius, 0.01 * shape.radius)
