"""A half-section of the unit with its sizes, flows and pressures.

It is a diagram, in units of about one pixel: the stationary part lies between the pump shaft above and
the turbine shaft below, and the oil runs from left to right.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.core.figures.sketch import Arrow, Label, Measure, Path, Point, Shape, Sketch, rectangle
from shaftworks.core.text.notation import Notation
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import CLEARANCE, LENGTH, PRESSURE, VOLUME_FLOW
from shaftworks.core.values import Values

_WIDTH, _BORE, _SHAFT = 420.0, 96.0, 22.0
_STAGE_MIDDLES = {"1": 125.0, "2": 290.0}
_CORE_HALF_WIDTH, _CORE_HALF_HEIGHT = 9.0, 62.0
_PIPE_WALL = 5.0


@dataclass(frozen=True)
class _Land:
    """The stationary face of a slot. `side` is 1 at the pump shaft and −1 at the turbine shaft."""

    middle: float
    half_length: float
    gap: float
    side: int

    @property
    def face(self) -> float:
        return self.side * (_BORE - self.gap)

    @property
    def ends(self) -> tuple[float, float]:
        return self.middle - self.half_length, self.middle + self.half_length

    def outline(self, base: float) -> list[Point]:
        """From the left of the core at height `base`, over the face, to the right of the core."""
        shoulder = self.side * _CORE_HALF_HEIGHT
        left = [
            (_CORE_HALF_WIDTH, base),
            (_CORE_HALF_WIDTH, shoulder),
            (self.half_length, shoulder + 6 * self.side),
        ]
        left.append((self.half_length, self.face))
        return [(self.middle - x, y) for x, y in left] + [(self.middle + x, y) for x, y in left[::-1]]


def _lands(seal: SealInputs) -> dict[str, _Land]:
    slots = seal.slots()
    longest, widest = (
        max(s.length for s in slots.values()),
        max(float(s.mean_clearance()) for s in slots.values()),
    )
    return {
        name: _Land(
            _STAGE_MIDDLES[name[-1]],
            _CORE_HALF_WIDTH + 24 * size.length / longest,
            4 + 9 * float(size.mean_clearance()) / widest,
            1 if name.startswith("pump") else -1,
        )
        for name, size in slots.items()
    }


def _flow(flow: Values) -> Text:
    return Text("{value}", value=Amount(abs(float(flow)), VOLUME_FLOW, 3))


def _lines(first: Text, second: Amount) -> Text:
    return Text("{first}\n{second}", first=first, second=second)


def _equation(symbol: str, amount: Amount | Text) -> Text:
    return Text("{symbol} = {value}", symbol=Notation(symbol), value=amount)


def _arrow(left: float, right: float, y: float, flow: Values, field: str) -> Arrow:
    points = [(left, y), (right, y)]
    return Arrow(points[::-1] if flow < 0 else points, style="flow", field=field)


def _slot(seal: SealInputs, name: str, land: _Land, flow: Values) -> Iterator[Shape]:
    size, side, (left, right) = getattr(seal, name), land.side, land.ends
    wall, beyond_shaft = side * _BORE, land.gap + _SHAFT + 12
    middle = (land.face + wall) / 2
    yield rectangle(left, land.face, right, wall, "fluid", name)
    if not math.isnan(flow):
        yield _arrow(left + 4, right + 26, middle, flow, name)
    yield Label((right + 2, side * (_BORE - 25)), _flow(flow), "e", style="flow", field=name)
    yield Measure(
        (left, land.face), (right, land.face), side * beyond_shaft, "l", size.length, field=f"{name}.length"
    )
    yield Label(
        (left - 22, land.face + side * beyond_shaft),
        str(size.fit) if size.fit else _equation("δ", Amount(size.clearance, CLEARANCE)),
        "w",
        leader=(left, middle),
        field=seal.gap_field(name),
    )
    yield Label(
        (right + 2, wall + side * _SHAFT / 2),
        _equation("D", Amount(size.diameter, LENGTH)),
        "e",
        field=f"{name}.diameter",
    )


def _drain(seal: SealInputs, bore: float, flow: Values) -> Iterator[Shape]:
    drain, start = seal.drain, _STAGE_MIDDLES["2"] - _CORE_HALF_WIDTH
    yield rectangle(start, -bore, _WIDTH, bore, "fluid", "drain")
    for side in (1, -1):
        yield rectangle(
            start + 2 * _CORE_HALF_WIDTH, side * bore, _WIDTH, side * (bore + _PIPE_WALL), "metal"
        )
    yield _arrow(start - 8, start + 34, 0, flow, "drain")
    yield Label((start + 38, 0), _flow(flow), "e", style="flow", field="drain")
    diameter: Amount | Text = Amount(drain.diameter, LENGTH)
    if drain.count > 1:
        diameter = Text("{count} × {size}", count=drain.count, size=diameter)
    label_x = (start + 2 * _CORE_HALF_WIDTH + _WIDTH) / 2
    yield Label((label_x, -bore - _PIPE_WALL - 2), _equation("D_d", diameter), "s", field="drain.diameter")
    outlet = Text("To the tank")
    if drain.back_pressure and seal.method == "network":
        outlet = _equation("p_b", Amount(drain.back_pressure, PRESSURE, 3))
    yield Label((label_x, bore + _PIPE_WALL + 2), outlet, "n", field="drain.back_pressure")


def unit_sketch(seal: SealInputs, point: Flows) -> Sketch:
    lands, unit, bore = _lands(seal), point.unit, 12.0
    first, second = _STAGE_MIDDLES.values()

    def space(title: Text, head: Values) -> Text:
        return _lines(title, Amount(float(unit.pressure(head)), PRESSURE, 3))

    shapes: list[Shape] = [rectangle(0, -_BORE, second, _BORE, "fluid", "fluid")]
    for side, title, field in (
        (1, Text("Pump shaft"), "pump_speed"),
        (-1, Text("Turbine shaft"), "speed_ratio"),
    ):
        shapes += [
            rectangle(0, side * _BORE, _WIDTH, side * (_BORE + _SHAFT), "solid", field),
            Label((0, side * (_BORE + _SHAFT / 2)), title, "e", field=field),
        ]
    stage1 = lands["pump_stage1"].outline(0) + lands["turbine_stage1"].outline(0)[::-1]
    shapes.append(Path(stage1, True, style="metal"))
    shapes += [
        Path(lands[name].outline(lands[name].side * bore), True, style="metal")
        for name in ("pump_stage2", "turbine_stage2")
    ]
    for name, flow in point.slot_flows().items():
        shapes += _slot(seal, name, lands[name], flow)
    shapes += _drain(seal, bore, point.second.drain_flow)
    circuit_x = (first - _CORE_HALF_WIDTH) / 2 - 4
    shapes += [
        Label((circuit_x, 62), space(Text("Circuit"), point.circuit_head)),
        Label(
            (circuit_x, 0),
            _equation("Q", _flow(point.seal_flow if point.relief_flow > 0 else unit.feed_flow)),
            style="flow",
            field="feed_flow",
        ),
        Label(
            (circuit_x, -62),
            space(Text("Circuit + Δh"), point.circuit_head + unit.stator_head),
            field="reactor_head",
        ),
        Label(((first + second) / 2, 0), space(Text("Chamber"), point.second.head)),
    ]
    caption = Text(
        "At speed ratio {ratio}, not to scale. Clearances are radial. Pressures are above that in the housing, "
        "on the right.",
        ratio=seal.speed_ratio,
    )
    return Sketch(Text("Seal unit"), shapes, caption)
