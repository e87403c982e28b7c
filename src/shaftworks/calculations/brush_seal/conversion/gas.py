"""The gas at an operating point, and where it is not the ideal one that every method takes."""

from dataclasses import dataclass

import numpy as np

from shaftworks.calculations.brush_seal.inputs import GASES, BrushSeal
from shaftworks.calculations.brush_seal.model.operating_point import OperatingPoint
from shaftworks.core.errors import InputError
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import PRESSURE, TEMPERATURE
from shaftworks.core.values import Values
from shaftworks.engineering.gas import Gas, air, is_plain_air, max_temperature, may_condense, real_gas

MAX_DEPARTURE = 0.05


def _needs_library(name: str, pressure: Values, temperature: Values) -> bool:
    """Never for arrays: of air, a batch solves only what is plain."""
    if name != "air":
        return name != "custom"
    is_array = isinstance(pressure, np.ndarray) or isinstance(temperature, np.ndarray)
    return not (is_array or is_plain_air(pressure, temperature))


def _gas(inputs: BrushSeal, pressure: Values) -> Gas:
    name, temperature = inputs.gas, inputs.inlet_temperature
    if name == "custom":
        return Gas(inputs.gas_constant, inputs.heat_capacity_ratio, inputs.viscosity)
    if not _needs_library(name, pressure, temperature):
        return air(temperature)
    if gas := real_gas(name, float(pressure), temperature):
        return air(temperature) if name == "air" else gas
    message = Text(
        "{gas} is not a gas at {pressure} and {temperature}. Raise the temperature.",
        gas=GASES[name],
        pressure=Amount(float(pressure), PRESSURE),
        temperature=Amount(temperature, TEMPERATURE),
    )
    raise InputError(message, "inlet_temperature")


def operating_point_of(
    inputs: BrushSeal, ratio: Values, outlet_pressure: Values | None = None
) -> OperatingPoint:
    """With `outlet_pressure`, of a stage that has others behind it."""
    outlet = inputs.outlet_pressure if outlet_pressure is None else outlet_pressure
    return OperatingPoint(_gas(inputs, ratio * outlet), inputs.inlet_temperature, outlet, ratio)


@dataclass(frozen=True)
class GasDoubts:
    """Each is None or false where there is no such doubt.

    departure:  the pressure at which the gas is farthest from ideal, and its Z there.
    data_end:   the temperature above which its data are extrapolated.
    """

    departure: tuple[float, float] | None = None
    may_condense: bool = False
    data_end: float | None = None

    def __bool__(self) -> bool:
        return bool(self.departure or self.may_condense or self.data_end)


def gas_doubts(name: str, point: OperatingPoint) -> GasDoubts:
    if not _needs_library(name, point.inlet_pressure, point.temperature):
        return GasDoubts()
    inlet, outlet, temperature = map(float, (point.inlet_pressure, point.outlet_pressure, point.temperature))
    way = {p: real_gas(name, p, temperature) for p in (inlet, (inlet + outlet) / 2, outlet)}
    factors = {pressure: gas.compressibility for pressure, gas in way.items() if gas}
    worst = max(factors, key=lambda pressure: abs(factors[pressure] - 1))
    return GasDoubts(
        (worst, factors[worst]) if abs(factors[worst] - 1) > MAX_DEPARTURE else None,
        may_condense(name, inlet, temperature, outlet),
        max_temperature(name) if temperature > max_temperature(name) else None,
    )
