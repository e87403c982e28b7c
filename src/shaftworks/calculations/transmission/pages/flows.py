"""Where the power goes, at a speed ratio that the user slides."""

import math
from collections.abc import Mapping

import numpy as np

from shaftworks.calculations.transmission.inputs import TransmissionInputs
from shaftworks.calculations.transmission.inputs.wording import MEMBER_NAMES, short_ratio
from shaftworks.calculations.transmission.model.drive import Drive, Operation
from shaftworks.calculations.transmission.model.schemes import Scheme
from shaftworks.calculations.transmission.pages import plotting
from shaftworks.calculations.transmission.rules.refusals import no_traction, reasons
from shaftworks.calculations.transmission.sketches.kinematics import LINK_STYLES, flow_shapes, powered_sketch
from shaftworks.calculations.transmission.state import TransmissionResult
from shaftworks.core.figures.figure import Axis, Chart, Figure, Note, Scene, Series
from shaftworks.core.figures.sketch import Label, Point, Shape, Sketch, rectangle
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import FRACTION, POWER, SHAFT_SPEED
from shaftworks.core.values import Values
from shaftworks.numerics.arrays import ignore_float_errors, number, snap_to_zero

_WIDTH, _UPPER = 14.0, 2.8


def power_fractions(drive: Drive, operation: Operation) -> dict[str, float]:
    """The power in each link, towards the output, as a fraction of the input power."""
    state = operation.state
    return {
        "input": 1.0,
        "pump": number(state.pump_power),
        "turbine": number(state.turbine_power),
        "direct": number(drive.layout.direct_power(state)),
        "output": number(state.x * state.torque_ratio),
    }


def _blocks(scheme: Scheme) -> tuple[dict[str, tuple[list[Point], Point]], float]:
    """Each link with the place of its figures, and the middle of the planetary set's box."""
    ways: list[tuple[list[Point], Point]] = [
        ([(0, 0), (2.4, 0)], (1.1, -0.3)),
        ([(2.4, 0), (2.4, _UPPER), (4.4, _UPPER)], (2.9, _UPPER + 0.3)),
        ([(2.4, 0), (8.4, 0)], (5.4, -0.3)),
        ([(8.2, _UPPER), (10.1, _UPPER), (10.1, 0.7)], (9.7, _UPPER + 0.3)),
        ([(11.8, 0), (_WIDTH, 0)], (12.9, -0.3)),
    ]
    if not scheme.has_gears:
        ways[3:] = [
            ([(8.2, _UPPER), (10.2, _UPPER), (10.2, 0)], ways[3][1]),
            ([(10.2, 0), (12.6, 0)], (11.5, -0.3)),
        ]
    if scheme.at_input:
        ways = [([(_WIDTH - x, y) for x, y in way[::-1]], (_WIDTH - at[0], at[1])) for way, at in ways[::-1]]
    named = dict(zip(("input", "pump", "direct", "turbine", "output"), ways, strict=True))
    if not scheme.has_gears:
        del named["direct"]
    return named, _WIDTH - 10.1 if scheme.at_input else 10.1


def _verdict(drive: Drive, operation: Operation, figure: Mapping[str, Amount]) -> Text:
    state = operation.state
    if reason := reasons(drive, operation)[0]:
        return reason
    if number(drive.layout.circulating_power(state)) > 1e-9:
        if drive.layout.scheme.overruns:
            return Text("{power} circulates and overloads the gears", power=figure["circulating"])
        return Text("{power} circulates and overloads the converter", power=figure["circulating"])
    if number(state.i) < 0:
        return Text("The turbine turns backwards and takes power in")
    return Text("No power circulates")


def _balance(drive: Drive, operation: Operation, fractions: Mapping[str, float]) -> Sketch:
    scheme, state, power = drive.layout.scheme, operation.state, number(operation.input_power)
    others = {
        "heat": fractions["pump"] - fractions["turbine"],
        "mesh": 1 - fractions["output"] - fractions["pump"] + fractions["turbine"],
        "circulating": number(drive.layout.circulating_power(state)),
    }
    whole, dimension = (power, POWER) if math.isfinite(power) else (1.0, FRACTION)
    figure = {
        name: Amount(number(snap_to_zero(abs(fraction) * whole)), dimension, 3)
        for name, fraction in {**fractions, **others}.items()
    }
    ways, gears = _blocks(scheme)
    middle = _WIDTH - 6.3 if scheme.at_input else 6.3
    shapes: list[Shape] = flow_shapes(
        [(middle, _UPPER + 0.7), (middle, _UPPER + 2)], others["heat"], "outline"
    )
    for name, (way, at) in ways.items():
        shapes += flow_shapes(way, fractions[name] * (power != 0), LINK_STYLES[name])
        shapes.append(Label(at, Text("{power}", power=figure[name]), "s" if at[1] < 0 else "n"))
    converter = Text("converter\ni = {i}", i=short_ratio(round(number(state.i), 3)))
    shapes += [
        rectangle(middle - 1.9, _UPPER - 0.7, middle + 1.9, _UPPER + 0.7, "blank"),
        Label((middle, _UPPER), converter),
        Label((middle, _UPPER + 2), Text("heat {power}", power=figure["heat"]), "n"),
        Label((_WIDTH / 2, -2.0), _verdict(drive, operation, figure), "s"),
    ]
    if scheme.has_gears:
        shapes += [
            rectangle(gears - 1.7, -0.7, gears + 1.7, 0.7, "blank"),
            Label((gears, 0), Text("planetary\nset")),
        ]
    if abs(others["mesh"]) > 1e-9:
        shapes.append(Label((gears, -1.0), Text("heat {power}", power=figure["mesh"]), "s"))
    blanks = {
        "speed": Amount(number(operation.engine_speed), SHAFT_SPEED),
        "efficiency": Amount(number(snap_to_zero(state.efficiency)), FRACTION, 3),
    }
    caption = (
        Text("Engine at {speed}, efficiency {efficiency}. The converter's data here are assumed.", **blanks)
        if plotting.assumed_points(drive.layout, state).any()
        else Text("Engine at {speed}, efficiency {efficiency}.", **blanks)
    )
    return Sketch(Text("Power balance"), shapes, caption, window=(-0.4, -2.9, _WIDTH + 0.4, _UPPER + 2.8))


def _charts(drive: Drive) -> list[Figure]:
    layout, sweep = drive.layout, plotting.fine_sweep(drive)
    state, assumed = sweep.state, plotting.assumed_points(layout, sweep.state)
    fractions = [
        *plotting.curve(Text("Into the pump"), state.x, state.pump_power, assumed, 0, bold=True),
        *plotting.curve(Text("Out of the turbine"), state.x, state.turbine_power, assumed, 5),
    ]
    speeds: dict[Text, Values] = {Text("pump"): state.pump_speed, Text("turbine"): state.pump_speed * state.i}
    if layout.scheme.has_gears:
        fractions += plotting.curve(
            Text("Mechanical branch"), state.x, layout.direct_power(state), assumed, 1
        )
        if (circulating := layout.circulating_power(state)).any():
            fractions += plotting.curve(Text("Circulating"), state.x, circulating, assumed, 3)
        speeds = {MEMBER_NAMES[name]: s for name, s in layout.scheme.member_speeds(layout.k, state.x).items()}
    members: list[Series] = []
    for colour, (name, fraction) in zip((1, 0, 2), speeds.items(), strict=False):
        members += plotting.curve(name, state.x, fraction * sweep.input_speed, assumed, colour)
    power, speed = Axis(Text("Fraction of the input power"), FRACTION), Axis(Text("Shaft speed"), SHAFT_SPEED)
    return [
        Chart(Text("Power in the branches"), plotting.SPEED_RATIO, power, fractions, follows_scene=True),
        Chart(Text("Speeds of the members"), plotting.SPEED_RATIO, speed, members, follows_scene=True),
    ]


def figures(inputs: TransmissionInputs, result: TransmissionResult) -> list[Figure]:
    performance = result.state.performance
    drive = performance.drive
    if not plotting.can_pull(performance):
        return [Note(no_traction(drive.layout))]

    def frame(x: float) -> list[Sketch]:
        with ignore_float_errors():
            operation = drive.at(np.array([x]))
            fractions = power_fractions(drive, operation)
            return [powered_sketch(drive.layout.scheme, fractions), _balance(drive, operation, fractions)]

    start, stop, _ = map(number, drive.layout.traction_range)
    design = number(performance.values["design_point"])
    shown = design if start <= design <= stop else (start + stop) / 2
    return [Scene(plotting.SPEED_RATIO, start, stop, shown, frame), *_charts(drive)]
