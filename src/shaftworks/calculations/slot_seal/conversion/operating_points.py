"""From inputs to the model's plain numbers, at the speed ratios, temperatures and limits that are asked for."""

from collections.abc import Mapping

import numpy as np

from shaftworks.calculations.slot_seal.conversion import materials
from shaftworks.calculations.slot_seal.conversion.feed import circuit_temperature, working_feed
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.inputs.parts import MIN_CLEARANCE
from shaftworks.calculations.slot_seal.model import speed_range
from shaftworks.calculations.slot_seal.model.clearance import grown_clearance
from shaftworks.calculations.slot_seal.model.drain import Holes
from shaftworks.calculations.slot_seal.model.slot import Slot
from shaftworks.calculations.slot_seal.model.unit import SealUnit, ThinningOil
from shaftworks.core.units.dimensions import GRAVITY
from shaftworks.core.values import Floats, Values


def _growth_at(seal: SealInputs, temperature: Values | None) -> Values:
    """As the oil warms from a cold start, the parts go evenly from its temperature to their own."""
    hot, fluid = materials.growth(seal), seal.fluid
    if temperature is None or fluid.cold_temperature is None or not seal.thermal.has_growth:
        return hot
    span = fluid.temperature - fluid.cold_temperature
    warmed = np.clip((temperature - fluid.cold_temperature) / np.where(span == 0, 1.0, span), 0, 1)
    return warmed * hot + (1 - warmed) * materials.growth(seal, fluid.cold_temperature)


def unit_at(
    seal: SealInputs,
    speed_ratio: Values,
    temperature: Values | None = None,
    drawn: Mapping[str, Values] | None = None,
) -> SealUnit:
    """At the working temperature and the middle of each fit, unless another or `drawn` clearances are given."""
    fluid, drain, growth = seal.fluid, seal.drain, _growth_at(seal, temperature)
    inlet = circuit_temperature(seal) if temperature is None else temperature
    viscosity = materials.viscosity_at(fluid, inlet)
    # The flow is that of the oil as it is fed, and so is the density.
    density = materials.density_at(fluid, fluid.temperature if temperature is None else temperature)
    speeds: dict[str, Values] = {"pump": seal.pump_speed, "turbine": seal.pump_speed * np.abs(speed_ratio)}
    slots = {}
    for name, size in seal.slots().items():
        clearance = drawn[name] if drawn and name in drawn else size.mean_clearance()
        if seal.thermal.has_growth:
            # A slot that closes fails the check for rubbing, and is left a trace of a gap to solve with.
            clearance = np.maximum(grown_clearance(clearance, size.diameter, growth), MIN_CLEARANCE)
        speed = speeds[name.partition("_")[0]]
        slots[name] = Slot(
            size.diameter, clearance, size.length, viscosity, seal.entry_exit_loss, speed, size.eccentricity
        )
    weight = density * GRAVITY
    head: Values = seal.reactor_head
    if (curve := seal.stator_curve()) and seal.reactor_table_speed is not None:
        head = speed_range.stator_head(speed_ratio, curve, seal.pump_speed / seal.reactor_table_speed)
    return SealUnit(
        working_feed(seal),
        slots,
        Holes(drain.diameter, drain.count, drain.discharge_coefficient),
        viscosity,
        density,
        materials.specific_heat(fluid),
        speed_ratio,
        head,
        drain.back_pressure / weight,
        None if seal.relief_pressure is None else seal.relief_pressure / weight,
        seal.published_coefficients,
        ThinningOil(inlet, materials.viscosity_points(fluid)) if seal.is_coupled else None,
    )


def _range(seal: SealInputs) -> tuple[Floats, Floats]:
    """The speed ratios of the table, or from 0 to 1 without one, and the unscaled stator head at each."""
    curve = seal.stator_curve() or (np.array([0.0, 1.0]), np.full(2, np.min(seal.reactor_head)))
    ratios = speed_range.speed_ratios(curve[0])
    return ratios, np.interp(ratios, *curve)


def checked_ratios(seal: SealInputs) -> Floats:
    """The operating point and then the deciding ratios, down the first axis; designs run along the second.

    Where the oil thins as it heats, a faster turbine may lower the friction too, so every ratio decides.
    """
    (ratios, heads), own = _range(seal), np.atleast_1d(seal.speed_ratio)
    deciding = ratios if seal.is_coupled else ratios[speed_range.is_deciding(ratios, heads)]
    if own.size == 1:
        deciding = deciding[deciding != own[0]]
    return np.vstack([own, np.broadcast_to(deciding[:, None], (deciding.size, own.size))])


def shown_ratios(seal: SealInputs) -> Floats:
    """The whole range of speed ratios of one design, with the operating point among them."""
    ratios, _ = _range(seal)
    if seal.speed_ratio < ratios[0] <= 0:
        ratios = np.union1d(speed_range.speed_ratios(np.array([seal.speed_ratio, ratios[0]])), ratios)
    is_among = np.abs(ratios - seal.speed_ratio).min() <= 1e-9
    return ratios if is_among else np.sort(np.append(ratios, seal.speed_ratio))
