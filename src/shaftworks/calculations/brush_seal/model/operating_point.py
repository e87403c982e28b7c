"""The gas and its pressures, and the measures of leakage that they define."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from shaftworks.core.formulas import Formula
from shaftworks.core.values import Values
from shaftworks.engineering.gas import Gas, flow_function

# The source's kgf/cm², in Pa.
TECHNICAL_ATMOSPHERE = 98100


REDUCED_FLOW = Formula(f"G = 1000 * m * sqrt(T_0) / (p_0 / {TECHNICAL_ATMOSPHERE})", "pugachev")


def reduced_flow(mass_flow: Values, temperature: Values, inlet_pressure: Values) -> Values:
    """In (g/s) √K / (kgf/cm²).

    >>> round(reduced_flow(0.13396, 293.15, 0.5e6))
    450
    """
    return 1000 * mass_flow * temperature**0.5 / (inlet_pressure / TECHNICAL_ATMOSPHERE)


# Both follow from `flow_per_clearance`.
NOZZLE_FLOW = Formula("m = h_eff * π * D * p_0 * Q / sqrt(T_0)", "pugachev")
EFFECTIVE_CLEARANCE = Formula("h_eff = m * sqrt(T_0) / (π * D * p_0 * Q)", "pugachev")


@dataclass(frozen=True)
class OperatingPoint:
    """The gas with its inlet total temperature, absolute outlet pressure and pressure ratio."""

    gas: Gas
    temperature: Values
    outlet_pressure: Values
    ratio: Values

    @property
    def inlet_pressure(self) -> Values:
        return self.ratio * self.outlet_pressure

    @property
    def drop(self) -> Values:
        return self.inlet_pressure - self.outlet_pressure

    @cached_property
    def flow_function(self) -> Values:
        return flow_function(self.gas.constant, self.gas.gamma, self.ratio)

    @property
    def pressure_potential(self) -> Values:
        """(p₀² − p₁²) / (2 R T), which is ρ Δp at the mean pressure and drives an isothermal gas."""
        return (self.inlet_pressure**2 - self.outlet_pressure**2) / (2 * self.gas.constant * self.temperature)

    def flow_per_clearance(self, diameter: Values) -> Values:
        """ṁ / h_eff, which defines the effective clearance.

        >>> point = OperatingPoint(Gas(287.05, 1.4, 18e-6), 293.15, 1e5, 4)
        >>> round(float(0.1e-3 * point.flow_per_clearance(0.18)), 4)
        0.0534
        """
        return np.pi * diameter * self.inlet_pressure * self.flow_function / self.temperature**0.5

    def at(self, ratio: Values) -> "OperatingPoint":
        return replace(self, ratio=ratio)
