"""Properties of gases, and their flow through an ideal nozzle."""

import functools
from dataclasses import dataclass

import numpy as np

from shaftworks.core.formulas import Formula
from shaftworks.core.values import Flags, Floats, Values
from shaftworks.engineering.fluid_library import coolprop

SUTHERLAND_FACTOR, SUTHERLAND_TEMPERATURE = 1.458e-6, 110.4

COOLPROP_NAMES = {
    "air": "Air",
    "steam": "Water",
    "nitrogen": "Nitrogen",
    "co2": "CarbonDioxide",
    "helium": "Helium",
    "methane": "Methane",
}


SPECIFIC_HEAT_OF_GAS = Formula("c_p = γ * R / (γ - 1)")


@dataclass(frozen=True)
class Gas:
    """An ideal gas. For a real one, `constant` includes the `compressibility` factor of one state."""

    constant: Values
    gamma: Values
    viscosity: Values
    compressibility: float = 1.0

    @property
    def specific_heat(self) -> Values:
        return self.gamma * self.constant / (self.gamma - 1)


AIR_VISCOSITY = Formula(
    f"μ = {SUTHERLAND_FACTOR} * T_0 ** 1.5 / (T_0 + {SUTHERLAND_TEMPERATURE})", "standard-atmosphere"
)


def air(temperature: Values) -> Gas:
    """With Sutherland's viscosity, for about 100 to 1900 K.

    The constants are those of the U.S. Standard Atmosphere, which has 17.894 µPa·s at sea level:

    >>> round(air(288.15).viscosity * 1e6, 3)
    17.894
    """
    return Gas(287.05, 1.4, SUTHERLAND_FACTOR * temperature**1.5 / (temperature + SUTHERLAND_TEMPERATURE))


@functools.lru_cache(maxsize=1024)
def real_gas(name: str, pressure: float, temperature: float) -> Gas | None:
    """Z R = p / (ρ T) and μ at the given state, and the ideal-gas γ at its temperature, from CoolProp.

    None where the fluid is no gas. Steam at 10 MPa and 400 °C takes up 26.4 litres a kilogram:

    >>> round(real_gas("steam", 10e6, 673.15).constant * 673.15 / 10e6, 4)
    0.0264
    """
    library = coolprop()
    state = library.AbstractState("HEOS", COOLPROP_NAMES[name])
    try:
        state.update(library.PT_INPUTS, pressure, temperature)
        viscosity, heat_capacity = state.viscosity(), state.cp0molar()
    except ValueError:
        return None
    if state.phase() not in (
        library.iphase_gas,
        library.iphase_supercritical_gas,
        library.iphase_supercritical,
    ):
        return None
    return Gas(
        pressure / (state.rhomass() * temperature),
        heat_capacity / (heat_capacity - state.gas_constant()),
        viscosity,
        state.compressibility_factor(),
    )


def critical_ratio(gamma: Values) -> Values:
    """p* / p₀ = (2 / (γ + 1))^(γ / (γ − 1)), at which a nozzle chokes.

    >>> round(critical_ratio(1.4), 4)
    0.5283
    """
    return (2 / (gamma + 1)) ** (gamma / (gamma - 1))


THROAT_RATIO = Formula("r = max(1 / Π, (2 / (γ + 1)) ** (γ / (γ - 1)))")


def throat_ratio(gamma: Values, pressure_ratio: Values) -> Values:
    """The throat's pressure over the inlet's.

    >>> float(throat_ratio(1.4, 1.25))
    0.8
    """
    return np.maximum(1 / pressure_ratio, critical_ratio(gamma))


FLOW_FUNCTION = Formula("Q = sqrt(2 * γ / (R * (γ - 1)) * (r ** (2 / γ) - r ** ((γ + 1) / γ)))")


def flow_function(constant: Values, gamma: Values, pressure_ratio: Values) -> Values:
    """Q = ṁ √T₀ / (A p₀) of the Saint-Venant–Wantzel nozzle.

    For an ideal gas without losses. Choked air has Fliegner's number:

    >>> round(float(flow_function(287.05, 1.4, 5)), 4)
    0.0404
    """
    r = throat_ratio(gamma, pressure_ratio)
    return (2 * gamma / (constant * (gamma - 1)) * (r ** (2 / gamma) - r ** ((gamma + 1) / gamma))) ** 0.5


def is_plain_air(pressure: Values, temperature: Values) -> Flags:
    """Whether air is surely within 5 % of an ideal gas and far from condensing, without asking CoolProp."""
    return ((temperature >= 230) & (pressure <= 3e6)) | ((temperature >= 285) & (pressure <= 10e6))


@functools.cache
def max_temperature(name: str) -> float:
    """Above it, CoolProp extrapolates its equation of state."""
    return coolprop().AbstractState("HEOS", COOLPROP_NAMES[name]).Tmax()


@functools.cache
def _dew_line(name: str) -> Floats:
    """Rows of ln p, h and s of the saturated vapour, from the triple point to just short of the critical one."""
    library = coolprop()
    state, rows = library.AbstractState("HEOS", COOLPROP_NAMES[name]), []
    for temperature in np.linspace(1.002 * state.Ttriple(), 0.99 * state.T_critical(), 60):
        state.update(library.QT_INPUTS, 1, temperature)
        rows.append((np.log(state.p()), state.hmass(), state.smass()))
    return np.array(rows).T


@functools.lru_cache(maxsize=1024)
def may_condense(name: str, pressure: float, temperature: float, outlet_pressure: float) -> bool:
    """Whether a gas crosses its dew line when throttled (h constant) or sped up to sound (s constant).

    Below the triple point's pressure, a state colder than that point counts too: the gas may freeze.

    >>> [may_condense("steam", 1e6, 273.15 + celsius, 1e5) for celsius in (185, 300)]
    [True, False]
    """
    library = coolprop()
    state = library.AbstractState("HEOS", COOLPROP_NAMES[name])
    state.update(library.PT_INPUTS, pressure, temperature)
    levels, enthalpies, entropies = _dew_line(name)

    def log_pressures_down_to(end: float) -> Floats:
        way = np.linspace(np.log(end), np.log(pressure), 30)
        return way[way <= levels[-1]]

    throttled, sped_up = (
        log_pressures_down_to(outlet_pressure),
        log_pressures_down_to(max(outlet_pressure, 0.53 * pressure)),
    )
    rarefied = state.gas_constant() / state.molar_mass() * np.maximum(levels[0] - sped_up, 0)
    return bool(
        (state.hmass() < np.interp(throttled, levels, enthalpies)).any()
        or (state.smass() < np.interp(sped_up, levels, entropies) + rarefied).any()
    )
