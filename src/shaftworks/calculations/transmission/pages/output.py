"""What the output shaft delivers at full throttle."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from shaftworks.calculations.transmission.dimensions import SPECIFIC_FUEL
from shaftworks.calculations.transmission.inputs import TransmissionInputs
from shaftworks.calculations.transmission.model.survey import POINTS, Survey, point
from shaftworks.calculations.transmission.pages import plotting
from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Guide, Table
from shaftworks.core.text.notation import Notation
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import FRACTION, NUMBER, POWER, SHAFT_SPEED, TORQUE
from shaftworks.numerics.arrays import Floats, number, row_maximum

_POINT_NAMES = {
    "stall": Text("Stall point"),
    "heaviest": Text("Heaviest load"),
    "band_start": Text("Band start"),
    "best": Text("Best efficiency"),
    "design": Text("Design point"),
    "coupling": Text("Coupling point"),
    "band_end": Text("Band end"),
    "no_load": Text("No load"),
}
_COLUMNS = (
    ("speed_ratio", "x", NUMBER, 3),
    ("converter_speed_ratio", "i", NUMBER, 3),
    ("torque_ratio", "K_Σ", NUMBER, 4),
    ("efficiency", "η", FRACTION, 3),
    ("engine_speed", "n_e", SHAFT_SPEED, 4),
    ("engine_torque", "M_e", TORQUE, 4),
    ("output_speed", "n_out", SHAFT_SPEED, 4),
    ("output_torque", "M_out", TORQUE, 4),
    ("output_power", "P_out", POWER, 4),
    ("heat", "Q", POWER, 3),
)


def charts(inputs: TransmissionInputs, found: Survey) -> list[Figure]:
    drive, points, sweep = found.drive, found.points, plotting.fine_sweep(found.drive)
    speed, assumed = sweep.output_speed, plotting.assumed_points(drive.layout, sweep.state)
    band = [
        Guide(_POINT_NAMES[name], "x", number(point(points.output_speed, name)))
        for name in ("band_start", "band_end")
    ]

    def chart(axis: Axis, values: Floats, at_points: Floats, guides: Sequence[Guide] = ()) -> Chart:
        series = [*plotting.curve("", speed, values, assumed, 0, bold=True)]
        series += plotting.design_mark(points.output_speed, at_points)
        return Chart(axis.label, plotting.OUTPUT_SPEED, axis, series, guides)

    powers = [
        *plotting.curve(Text("Output power"), speed, sweep.output_power, assumed, 0, bold=True),
        *plotting.curve(Text("Heat rejection"), speed, sweep.heat, assumed, 1),
        *plotting.curve(Text("Input power"), speed, sweep.input_power, assumed, 7),
        *plotting.design_mark(points.output_speed, points.output_power),
    ]
    peak = Guide(Text("peak torque"), "y", number(found.values["peak_torque_speed"]))
    rated = Guide(Text("Rated speed"), "y", number(drive.engine.rated_speed))
    torque = Axis(Text("Output torque"), TORQUE, limits=(0, 1.05 * number(row_maximum(sweep.output_torque))))
    listed: list[Figure] = [
        chart(torque, sweep.output_torque, points.output_torque),
        Chart(Text("Power and heat"), plotting.OUTPUT_SPEED, Axis(Text("Power"), POWER), powers),
        chart(plotting.EFFICIENCY, sweep.state.efficiency, points.state.efficiency, band),
        chart(
            Axis(Text("Engine speed"), SHAFT_SPEED), sweep.engine_speed, points.engine_speed, [peak, rated]
        ),
    ]
    if (least := number(found.values.get("least_specific_fuel", 0))) > 0:
        axis = Axis(Text("Fuel per output work"), SPECIFIC_FUEL, limits=(0, 3 * least))
        fuel = drive.output_fuel(sweep)
        listed.append(chart(axis, np.where(fuel < 10 * least, fuel, np.nan), drive.output_fuel(points)))
    return listed


def _columns(table: Mapping[str, Any], absent: Sequence[Text | None]) -> list[Column]:
    remarks = [
        reason or (Text("assumed") if assumed else Text("several crossings") if count > 1 else other or "")
        for reason, assumed, count, other in zip(
            table["reason"], table["assumed"], table["crossings"], absent, strict=True
        )
    ]
    columns = [
        Column(Notation(symbol), table[name], dimension, digits)
        for name, symbol, dimension, digits in _COLUMNS
    ]
    return [*columns, Column(Text("Remark"), remarks)] if any(remarks) else columns


def tables(found: Survey, solved: Mapping[str, Mapping[str, Any]]) -> list[Figure]:
    points, listed = solved["points"], solved["match"]
    remarks: list[Text | None] = [None if x == x else Text("not reached") for x in points["speed_ratio"]]
    _, stop, no_load = map(number, found.drive.layout.traction_range)
    if number(found.values["band_end"]) == stop != no_load:
        remarks[POINTS.index("band_end")] = Text("end of the table")
    legend = Text(
        "x is output / input speed and i is turbine / pump speed. K_Σ is the overall torque ratio, n_e and M_e "
        "are the engine's speed and torque before accessory losses, and Q is the heat rejection."
    )
    names = Column(Text("Operating point"), [_POINT_NAMES[name] for name in POINTS])
    return [
        Table(Text("Named points"), [names, *_columns(points, remarks)], caption=legend),
        Table(Text("Joint operation with the engine"), _columns(listed, [None] * len(listed["reason"]))),
    ]
