"""Inputs that are each within their limits, but incomplete or at odds with each other."""

import math
from collections.abc import Iterator

import numpy as np

from shaftworks.calculations.slot_seal.conversion.feed import circuit_temperature
from shaftworks.calculations.slot_seal.conversion.materials import metals, viscosity_at
from shaftworks.calculations.slot_seal.inputs import MAX_SPEED_RATIO, MAX_STATOR_HEAD, SealInputs
from shaftworks.calculations.slot_seal.inputs.oil import MAX_TEMPERATURE
from shaftworks.calculations.slot_seal.inputs.parts import MIN_CLEARANCE, SlotSize
from shaftworks.calculations.slot_seal.model.clearance import DRAWING_TEMPERATURE
from shaftworks.core.inputs.rules import Rule, Rules, require_value
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import CLEARANCE, HEAD, KINEMATIC_VISCOSITY, LENGTH, TEMPERATURE
from shaftworks.engineering.fits import size_rule
from shaftworks.engineering.library.fields import data_rules
from shaftworks.engineering.oil import MAX_VISCOSITY

MAX_STATOR_ROWS = 200


def _required_inputs(seal: SealInputs) -> Iterator[Rule]:
    for name, size in seal.slots().items():
        yield Rule(
            size.fit is None and size.clearance is None,
            f"{name}.clearance",
            Text("Enter a clearance or a fit."),
        )
    yield (
        require_value(seal.fluid.oil, "fluid.oil")
        if seal.fluid.source == "library"
        else require_value(seal.fluid.density, "fluid.density")
    )
    if seal.fluid.source == "value":
        yield require_value(seal.fluid.kinematic_viscosity, "fluid.kinematic_viscosity")
    if seal.reactor_source != "table":
        return
    yield require_value(seal.reactor_table_speed, "reactor_table_speed")
    ratios, heads = seal.stator_curve() or np.empty((2, 0))
    yield Rule(ratios.size < 2, "reactor_table", Text("Enter the stator head for at least two speed ratios."))
    message = Text("The table may have at most {limit} rows.", limit=MAX_STATOR_ROWS)
    yield Rule(ratios.size > MAX_STATOR_ROWS, "reactor_table", message)
    message = Text("Speed ratios must lie within ±{limit}.", limit=MAX_SPEED_RATIO)
    yield Rule(np.any(np.abs(ratios) > MAX_SPEED_RATIO), "reactor_table", message)
    message = Text("Stator heads must lie within ±{limit}.", limit=Amount(MAX_STATOR_HEAD, HEAD))
    yield Rule(np.any(np.abs(heads) > MAX_STATOR_HEAD), "reactor_table", message)


def _fits(seal: SealInputs) -> Iterator[Rule]:
    for name, size in seal.slots().items():
        if size.fit:
            yield size_rule(size.fit, size.diameter, f"{name}.fit")
            yield from _fit(size, f"{name}.fit")


def _fit(size: SlotSize, field: str) -> Iterator[Rule]:
    tightest, widest = size.clearance_limits()
    yield Rule(
        tightest < MIN_CLEARANCE,
        field,
        lambda: Text(
            "The fit {fit} can close or interfere: its diametral clearance runs from {low} to {high}. "
            "Choose a running fit, such as H8/d9.",
            fit=str(size.fit),
            low=Amount(2 * float(tightest), CLEARANCE),
            high=Amount(2 * float(widest), CLEARANCE),
        ),
    )


def _parts_exist(seal: SealInputs) -> Iterator[Rule]:
    message = Text("The radial clearance must be less than half the mean diameter.")
    for name, size in seal.slots().items():
        yield Rule(size.clearance_limits()[1] >= size.diameter / 2, seal.gap_field(name), message)
    drain, diameter = seal.drain, np.maximum(seal.pump_stage2.diameter, seal.turbine_stage2.diameter)
    yield Rule(
        drain.diameter >= diameter,
        "drain.diameter",
        lambda: Text(
            "A drain of {drain} does not fit a seal on shafts of {shaft}. It must be smaller than the shafts.",
            drain=Amount(drain.diameter, LENGTH),
            shaft=Amount(diameter, LENGTH),
        ),
    )
    yield Rule(
        (drain.diameter < diameter) & (drain.count * drain.diameter >= math.pi * diameter),
        "drain.count",
        lambda: Text(
            "{count} holes of {drain} do not fit round shafts of {shaft}.",
            count=drain.count,
            drain=Amount(drain.diameter, LENGTH),
            shaft=Amount(diameter, LENGTH),
        ),
    )
    if seal.relief_pressure is not None:
        message = Text("The relief valve must be set above the drain's back-pressure.")
        yield Rule(seal.relief_pressure <= drain.back_pressure, "relief_pressure", message)


def _library_data(seal: SealInputs) -> Iterator[Rule]:
    fluid = seal.fluid
    if fluid.oil:
        curve = fluid.oil.properties.get("viscosity")
        message = Text(
            "“{name}” needs its viscosity at two temperatures or more, falling as it warms.",
            name=fluid.oil.name,
        )
        yield Rule(
            not (curve and curve.temperatures and np.all(np.diff(curve.values) < 0)), "fluid.oil", message
        )
        message = Text("The library has no density for “{name}”. Enter it.", name=fluid.oil.name)
        yield Rule(fluid.density is None and "density" not in fluid.oil.properties, "fluid.density", message)
    for part, metal in metals(seal).items():
        if metal.entry:
            field = f"thermal.{part}"
            # A cold start takes the nearest data, and says so.
            temperature = np.where(seal.is_cold_start, DRAWING_TEMPERATURE, metal.temperature)
            yield from data_rules(
                metal.entry, "expansion", f"{field}_material", temperature, f"{field}_temperature"
            )


def _viscosity_points(seal: SealInputs) -> Iterator[Rule]:
    fluid = seal.fluid
    if fluid.source == "two-points":
        warming, thickening = fluid.temperature_2 - fluid.temperature_1, fluid.viscosity_2 - fluid.viscosity_1
        yield Rule(
            abs(warming) < 1, "fluid.temperature_2", Text("The two temperatures must differ by at least 1 K.")
        )
        message = Text("The viscosity must be lower at the higher temperature.")
        yield Rule((abs(warming) >= 1) & (warming * thickening >= 0), "fluid.viscosity_2", message)


def _oil_flows(seal: SealInputs) -> Iterator[Rule]:
    message = Text(
        "At this temperature the oil is thicker than {limit} and will not flow.",
        limit=Amount(MAX_VISCOSITY, KINEMATIC_VISCOSITY),
    )
    for name, temperature in seal.fluid.temperatures().items():
        viscosity = viscosity_at(seal.fluid, temperature)
        yield Rule(viscosity > MAX_VISCOSITY, f"fluid.{name}", message)


def _pump_turns(seal: SealInputs) -> Iterator[Rule]:
    if seal.feed_speed is not None:
        message = Text("The feed follows the pump speed, so a pump at rest feeds no oil.")
        yield Rule(seal.pump_speed <= 0, "pump_speed", message)


def _feed_takes_the_heat(seal: SealInputs) -> Iterator[Rule]:
    if seal.converter_heat is not None:
        message = Text(
            "This heat would warm the feed beyond {limit}. Check the heat and the feed flow.",
            limit=Amount(MAX_TEMPERATURE, TEMPERATURE),
        )
        yield Rule(circuit_temperature(seal) > MAX_TEMPERATURE, "converter_heat", message)


RULES: Rules[SealInputs] = (
    _required_inputs,
    _fits,
    _parts_exist,
    _library_data,
    _viscosity_points,
    _oil_flows,
    _pump_turns,
    _feed_takes_the_heat,
)
