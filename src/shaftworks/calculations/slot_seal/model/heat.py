"""The heat that shear and throttling put into the oil. None of it goes into the walls."""

import math

import numpy as np

from shaftworks.calculations.slot_seal.model.slot import (
    HIRS_CONSTANT,
    LAMINAR,
    TURBULENT,
    Slot,
    turbulent_drag,
    turbulent_weight,
)
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.core.formulas import ASSUMED, Formula, Range
from shaftworks.core.units.dimensions import TEMPERATURE_RISE
from shaftworks.core.values import Values

LAMINAR_SHEAR = Formula("P_L = ρ * ν * U**2 * π * D * l / (δ * sqrt(1 - e**2))", ranges=(LAMINAR,))
TURBULENT_SHEAR = Formula(
    f"P_T = {HIRS_CONSTANT} * ρ * w * U**2 * π * D * l / (4 * Re_c**0.25)", "hirs", (TURBULENT,)
)
BLENDED_SHEAR = Formula("P = (1 - s) * P_L + s * P_T", ASSUMED)


def shear_power(slot: Slot, flow: Values, density: Values) -> Values:
    """The power that the shaft loses to the oil. Petrov's laminar law has no bound where a turning shaft touches.

    >>> slot = Slot(0.12, 0.1e-3, 0.03, 11e-6, shaft_speed=2100 * math.pi / 30)
    >>> print(f"{shear_power(slot, 0.0, 850.0):.0f} W")
    184 W
    """
    centred = (
        density
        * slot.viscosity
        * math.pi
        * slot.diameter
        * slot.length
        / slot.clearance
        * slot.surface_speed**2
    )
    with np.errstate(divide="ignore", invalid="ignore"):
        factor = 1 / np.sqrt(1 - slot.eccentricity**2)
        if not np.all(slot.is_laminar(flow)):
            combined = slot.combined_reynolds(flow)
            weight, turbulent = turbulent_weight(combined)[0], turbulent_drag(combined, 0.0) / 16
            factor = np.where(weight < 1, (1 - weight) * factor, 0.0) + weight * turbulent
        return (
            centred * factor
            if np.all(slot.eccentricity < 1)
            else np.where(centred > 0, centred * factor, 0.0)
        )


# Beyond it, one viscosity no longer describes a slot.
SMALL_RISE = Range("ΔT", maximum=15.0, dimension=TEMPERATURE_RISE)
SLOT_RISE = Formula("ΔT = (P / abs(Q) + ρ * g * abs(H)) / (ρ * c)", ranges=(SMALL_RISE,))


def temperature_rise(power: Values, drop: Values, flow: Values, heat_capacity: Values) -> Values:
    """The energy balance of an adiabatic slot. `heat_capacity` is ρ c.

    >>> print(f"{temperature_rise(170.0, 1.7e6, 1e-5, 850 * 2000):.1f} K")
    11.0 K
    """
    return (power / np.maximum(np.abs(flow), 1e-300) + np.abs(drop)) / heat_capacity


def slot_heat(flows: Flows) -> tuple[dict[str, Values], dict[str, Values]]:
    """The shear power and the temperature rise of each slot."""
    unit, heads, powers, rises = flows.unit, flows.slot_heads(), {}, {}
    for name, flow in flows.slot_flows().items():
        powers[name] = shear_power(unit.slots[name], flow, unit.density)
        rises[name] = temperature_rise(powers[name], unit.pressure(heads[name]), flow, unit.heat_capacity)
    return powers, rises


def chamber_rise(flows: Flows, rises: dict[str, Values]) -> Values:
    """Σ Q ΔT / Σ Q over the stage-1 slots that run forwards: the chamber mixes their oil."""
    pump, turbine = np.maximum(flows.first.pump_flow, 1e-300), np.maximum(flows.first.turbine_flow, 1e-300)
    return (pump * rises["pump_stage1"] + turbine * rises["turbine_stage1"]) / (pump + turbine)
