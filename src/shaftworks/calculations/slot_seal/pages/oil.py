"""The seal from a cold start to a hot run."""

from collections.abc import Sequence
from operator import attrgetter

import numpy as np

from shaftworks.calculations.slot_seal.conversion.feed import circuit_temperature
from shaftworks.calculations.slot_seal.conversion.materials import viscosity_at
from shaftworks.calculations.slot_seal.design.trends import cold_flows_over_range, flows_by_temperature
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.outputs import OUTPUT
from shaftworks.calculations.slot_seal.pages.plotting import (
    POINTS,
    axis_of,
    design_mark,
    leakage_limits,
    symbol_column,
)
from shaftworks.calculations.slot_seal.state import SlotSealResult
from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Guide, Series, Table
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import KINEMATIC_VISCOSITY, TEMPERATURE
from shaftworks.engineering.oil import MAX_VISCOSITY

# Kelvins that the charts reach below and above the temperatures entered.
_BELOW, _ABOVE = 70.0, 20.0


def _states_table(
    seal: SealInputs, result: SlotSealResult, states: dict[Text, float], progress: Progress
) -> Table:
    ranges = [result.state.over, *([cold_flows_over_range(seal, progress)] if seal.has_cold_start else [])]
    relief = symbol_column(OUTPUT["relief_flow"], [np.max(over.relief_flow) for over in ranges])
    caption = Text(
        "The extremes of circuit pressure and leakage over the speed ratios. "
        "The whole feed passes the seal at every temperature: no relief valve opens."
    )
    if seal.relief_pressure is not None:
        caption = Text(
            "The extremes of circuit pressure and leakage over the speed ratios. Q_v passes the relief valve."
        )
    return Table(
        Text("Hot and cold oil"),
        [
            Column(Text("State of the oil"), list(states)),
            Column("T", list(states.values()), TEMPERATURE),
            symbol_column(OUTPUT["viscosity"], [float(over.unit.viscosity) for over in ranges]),
            symbol_column(OUTPUT["density"], [float(over.unit.density) for over in ranges]),
            symbol_column(OUTPUT["min_circuit_pressure"], [np.min(over.circuit_pressure) for over in ranges]),
            symbol_column(OUTPUT["max_circuit_pressure"], [np.max(over.circuit_pressure) for over in ranges]),
            symbol_column(OUTPUT["max_housing_leakage"], [np.max(over.housing_leakage) for over in ranges]),
            *([] if seal.relief_pressure is None else [relief]),
        ],
        caption=caption,
    )


def oil_page(seal: SealInputs, result: SlotSealResult, progress: Progress) -> list[Figure]:
    fluid, point = seal.fluid, result.state.point
    cold, working = fluid.cold_temperature, float(circuit_temperature(seal))
    states = {Text("Working"): working} | ({Text("Cold start"): cold} if cold else {})
    lowest = min(states.values()) if cold else fluid.temperature - _BELOW
    temperatures = np.linspace(lowest, max(states.values()) + _ABOVE, POINTS)
    temperatures = temperatures[viscosity_at(fluid, temperatures) <= MAX_VISCOSITY]
    sweep = flows_by_temperature(seal, temperatures, progress)
    at_cold = result.state.cold

    def chart(title: Text, y: Axis, quantity: str, guides: Sequence[Guide] = ()) -> Chart:
        pick = attrgetter(quantity)
        series = [Series("", temperatures, pick(sweep), "bold"), design_mark(working, pick(point))]
        if cold and at_cold:
            series.append(Series(Text("Cold start"), [cold], [pick(at_cold)], "points"))
        return Chart(title, Axis(Text("Oil temperature"), TEMPERATURE), y, series, guides)

    limit = seal.requirements.max_cold_pressure
    cold_limit = [] if limit is None else [Guide(Text("Maximum allowed when cold"), "y", limit, True)]
    pressure, leakage = axis_of("circuit_pressure"), axis_of("housing_leakage")
    viscosity = Axis(Text("Kinematic viscosity"), KINEMATIC_VISCOSITY, log=True)
    return [
        _states_table(seal, result, states, progress),
        chart(Text("Circuit pressure against temperature"), pressure, "circuit_pressure", cold_limit),
        chart(Text("Leakage against temperature"), leakage, "housing_leakage", leakage_limits(seal)),
        chart(Text("Viscosity against temperature"), viscosity, "unit.viscosity"),
    ]
