"""The rows of the duty cycle, and their means."""

from shaftworks.calculations.transmission.dimensions import FUEL_FLOW
from shaftworks.calculations.transmission.inputs import TransmissionInputs
from shaftworks.calculations.transmission.pages import plotting
from shaftworks.calculations.transmission.solver.drives import quietly
from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Guide, Series, Table
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.notation import Notation
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import FORCE, FRACTION, NUMBER, POWER, SHAFT_SPEED, TORQUE

_COLUMNS = (
    ("speed_ratio", "x", NUMBER),
    ("time_share", "t", FRACTION),
    ("engine_speed", "n_e", SHAFT_SPEED),
    ("output_power", "P_out", POWER),
    ("heat", "Q", POWER),
    ("fuel_flow", "G", FUEL_FLOW),
    ("sun_torque", "M_sun", TORQUE),
    ("carrier_speed", "n_c", SHAFT_SPEED),
    ("satellite_speed", "n_sat", SHAFT_SPEED),
    ("bearing_load", "P", FORCE),
)


def _chart(result: Result, column: str, label: Text, colour: int, caption: Text | str = "") -> Chart:
    drive, rows = result.state.survey.drive, result.tables["duty"]
    sweep = plotting.fine_sweep(drive)
    assumed = plotting.assumed_points(drive.layout, sweep.state)
    return Chart(
        label,
        plotting.SPEED_RATIO,
        Axis(label, POWER),
        [
            *plotting.curve("", sweep.state.x, getattr(sweep, column), assumed, colour),
            Series(Text("Duty cycle"), rows["speed_ratio"], rows[column], "points", colour),
        ],
        [Guide(Text("mean"), "y", result.values[f"mean_{column}"])],
        caption=caption,
    )


def figures(inputs: TransmissionInputs, result: Result, progress: Progress) -> list[Figure]:
    rows, values = result.tables["duty"], result.values
    cooler = Text(
        "The cooler takes {mean} on average, and up to {most} for a short time.",
        mean=Amount(values["mean_heat"], POWER, 3),
        most=Amount(values["max_heat"], POWER, 3),
    )
    with quietly():
        charts = [
            _chart(result, "output_power", Text("Output power"), 0),
            _chart(result, "heat", Text("Heat rejection"), 1, cooler),
        ]
    legend = Text(
        "t is the fraction of time, n_e the engine speed, Q the heat rejection and G the fuel flow."
    )
    if "bearing_load" in rows:
        legend = Text(
            "{legend} n_c is the carrier's speed, and P the load on a planet's bearings.", legend=legend
        )
    columns = [
        Column(Notation(symbol), rows[name], dimension)
        for name, symbol, dimension in _COLUMNS
        if name in rows
    ]
    return [*plotting.naming_assumed(charts), Table(Text("Duty cycle"), columns, caption=legend)]
