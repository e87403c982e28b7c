"""The seal from a cold start to a hot run."""

from collections.abc import Sequence
from operator import attrgetter

import numpy as np

from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.materials import viscosity_at
from shaftworks.calculations.slot_seal.pages.plotting import POINTS, axis_of, design_mark, leakage_limits
from shaftworks.calculations.slot_seal.solver.operating_points import flows_at, over_range
from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Guide, Series, Table
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.notation import Notation
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import DENSITY, KINEMATIC_VISCOSITY, PRESSURE, TEMPERATURE, VOLUME_FLOW
from shaftworks.engineering.oil import MAX_VISCOSITY

# Kelvins that the charts reach below and above the temperatures entered.
_BELOW, _ABOVE = 70.0, 20.0


def _states_table(seal: SealInputs, states: dict[Text, float]) -> Table:
    ranges = [over_range(seal, temperature) for temperature in states.values()]
    relief = Column(Notation("Q_v"), [over.relief_flow.max() for over in ranges], VOLUME_FLOW)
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
            Column("ν", [over.unit.viscosity for over in ranges], KINEMATIC_VISCOSITY),
            Column("ρ", [over.unit.density for over in ranges], DENSITY),
            Column(Notation("p_min"), [over.circuit_pressure.min() for over in ranges], PRESSURE),
            Column(Notation("p_max"), [over.circuit_pressure.max() for over in ranges], PRESSURE),
            Column(Notation("Q_hmax"), [over.housing_leakage.max() for over in ranges], VOLUME_FLOW),
            *([] if seal.relief_pressure is None else [relief]),
        ],
        caption=caption,
    )


def oil_page(seal: SealInputs, result: Result, progress: Progress) -> list[Figure]:
    fluid, point = seal.fluid, result.state.point
    cold = fluid.cold_temperature
    states = {Text("Working"): fluid.temperature} | ({Text("Cold start"): cold} if cold else {})
    lowest = min(states.values()) if cold else fluid.temperature - _BELOW
    temperatures = np.linspace(lowest, max(states.values()) + _ABOVE, POINTS)
    temperatures = temperatures[viscosity_at(fluid, temperatures) <= MAX_VISCOSITY]
    sweep = flows_at(seal, seal.speed_ratio, temperatures)
    at_cold = flows_at(seal, seal.speed_ratio, cold).converted(float) if cold else None

    def chart(title: Text, y: Axis, quantity: str, guides: Sequence[Guide] = ()) -> Chart:
        pick = attrgetter(quantity)
        series = [Series("", temperatures, pick(sweep), "bold"), design_mark(fluid.temperature, pick(point))]
        if cold and at_cold:
            series.append(Series(Text("Cold start"), [cold], [pick(at_cold)], "points"))
        return Chart(title, Axis(Text("Oil temperature"), TEMPERATURE), y, series, guides)

    limit = seal.requirements.max_cold_pressure
    cold_limit = [] if limit is None else [Guide(Text("Maximum allowed when cold"), "y", limit, True)]
    pressure, leakage = axis_of("circuit_pressure"), axis_of("housing_leakage")
    viscosity = Axis(Text("Kinematic viscosity"), KINEMATIC_VISCOSITY, log=True)
    return [
        _states_table(seal, states),
        chart(Text("Circuit pressure against temperature"), pressure, "circuit_pressure", cold_limit),
        chart(Text("Leakage against temperature"), leakage, "housing_leakage", leakage_limits(seal)),
        chart(Text("Viscosity against temperature"), viscosity, "unit.viscosity"),
    ]
