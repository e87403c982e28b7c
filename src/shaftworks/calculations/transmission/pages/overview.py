"""The scheme, and its load parabolas over the engine curve."""

import math

import numpy as np

from shaftworks.calculations.transmission.inputs import AccessoryLosses, TransmissionInputs
from shaftworks.calculations.transmission.inputs.wording import short_ratio
from shaftworks.calculations.transmission.model.performance import Performance, point
from shaftworks.calculations.transmission.pages import plotting
from shaftworks.calculations.transmission.sketches.kinematics import scheme_sketch
from shaftworks.calculations.transmission.state import TransmissionResult
from shaftworks.core.figures.figure import Axis, Chart, Figure, Series
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import SHAFT_SPEED, TORQUE
from shaftworks.core.values import Floats
from shaftworks.numerics.arrays import join_rows, number


def _drawn_speed_ratios(performance: Performance) -> Floats:
    """The heaviest load, the design point, and round values between and beyond them."""
    start, stop, _ = map(number, performance.drive.layout.traction_range)
    if math.isnan(start):
        return np.empty(0)
    heaviest, design = (number(point(performance.points.state.x, name)) for name in ("heaviest", "design"))
    chosen = [x for x in (heaviest, design) if math.isfinite(x)]
    middle = design if start <= design <= stop else (start + stop) / 2
    for x in (start, round((heaviest + middle) / 2, 1), round(10 * (middle + stop), 0) / 20):
        if start <= x <= stop and all(abs(x - other) > 0.04 for other in chosen):
            chosen.append(x)
    return np.sort(list(set(chosen)))


def load_parabolas(inputs: TransmissionInputs, performance: Performance) -> Chart:
    drive, engine = performance.drive, performance.drive.engine
    top, end = 1.15 * number(engine.peak_torque), number(engine.end_speed)
    series = [Series(Text("Engine"), engine.vertex_speeds, engine.vertex_torques, "bold", 7)]
    if inputs.deductions != AccessoryLosses():
        speeds = np.sort(join_rows(engine.vertex_speeds, np.linspace(engine.speeds[0], end, 60)))
        series.append(Series(Text("Less accessory losses"), speeds, engine.net_torque(speeds), "line", 7))
    loads = drive.at(_drawn_speed_ratios(performance))
    assumed = plotting.assumed_points(drive.layout, loads.state)
    for colour, (x, load) in enumerate(zip(loads.state.x, loads.load, strict=True)):
        if load > 0:
            speeds = np.linspace(0, min(1.04 * end, math.sqrt(top / load)), 40)
            label = Text("x = {x}", x=short_ratio(x))
            series.append(
                Series(label, speeds, load * speeds**2, "dashed" if assumed[colour] else "line", colour)
            )
    series += [
        Series("", loads.engine_speed, engine.net_torque(loads.engine_speed), "points", 7),
        *plotting.design_mark(
            performance.points.engine_speed, engine.net_torque(performance.points.engine_speed)
        ),
    ]
    return Chart(
        Text("Load parabolas on the engine curve"),
        Axis(Text("Engine speed"), SHAFT_SPEED, limits=(0, 1.04 * end)),
        Axis(Text("Torque at the engine"), TORQUE, limits=(0, top)),
        series,
        caption=Text("Dashed parabolas rest on assumed converter data.") if assumed.any() else "",
    )


def figures(inputs: TransmissionInputs, result: TransmissionResult) -> list[Figure]:
    performance = result.state.performance
    return [scheme_sketch(performance.drive), load_parabolas(inputs, performance)]
