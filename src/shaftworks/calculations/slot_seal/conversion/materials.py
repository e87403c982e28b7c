"""The properties of the oil and of the parts: as entered, from the library, or assumed."""

from dataclasses import dataclass

import numpy as np

from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.inputs.oil import SPECIFIC_HEAT_OF_OIL, Fluid
from shaftworks.calculations.slot_seal.inputs.rating import ASSUMED_STEEL
from shaftworks.calculations.slot_seal.model.clearance import thermal_strain
from shaftworks.core.text.wording import Text
from shaftworks.core.values import Values
from shaftworks.engineering import oil
from shaftworks.engineering.library.catalogue import find
from shaftworks.engineering.library.entry import METALS, LibraryEntry

PARTS = {"shaft": Text("Shafts"), "housing": Text("Housing")}
# Data sheets give an oil's density at this temperature.
DATA_SHEET_TEMPERATURE = 288.15


def viscosity_points(fluid: Fluid) -> tuple[oil.ViscosityPoint, ...]:
    if fluid.oil:
        curve = fluid.oil.properties["viscosity"]
        return tuple(zip(curve.temperatures, curve.values, strict=True))
    if fluid.source == "iso-vg":
        return oil.grade_points(fluid.grade)
    return (fluid.temperature_1, fluid.viscosity_1), (fluid.temperature_2, fluid.viscosity_2)


def viscosity_at(fluid: Fluid, temperature: Values) -> Values:
    """An oil given by one viscosity knows no temperature."""
    if fluid.source == "value":
        assert fluid.kinematic_viscosity is not None
        return fluid.kinematic_viscosity
    return oil.viscosity_on_curve(temperature, viscosity_points(fluid))


def stated_density(fluid: Fluid) -> tuple[Values, Values | None]:
    """The density, and the temperature at which it holds, or None if it holds at all."""
    if fluid.density is not None:
        return fluid.density, fluid.density_temperature
    assert fluid.oil
    found = fluid.oil.properties["density"]
    measured_at = fluid.density_temperature
    if found.temperatures:
        measured_at = np.clip(fluid.temperature, found.temperatures[0], found.temperatures[-1])
    measured_at = DATA_SHEET_TEMPERATURE if measured_at is None else measured_at
    return found.at(measured_at), measured_at


def density_at(fluid: Fluid, temperature: Values) -> Values:
    density, measured_at = stated_density(fluid)
    return density if measured_at is None else oil.density_at(temperature, density, measured_at)


def specific_heat(fluid: Fluid) -> Values:
    if fluid.specific_heat is not None:
        return fluid.specific_heat
    found = fluid.oil.properties.get("specific_heat") if fluid.oil else None
    return found.at(fluid.temperature) if found else SPECIFIC_HEAT_OF_OIL


@dataclass(frozen=True, eq=False)
class Metal:
    """The shafts or the housing. `entry` is None where the expansion coefficient is entered."""

    temperature: Values
    entered: Values | None
    entry: LibraryEntry | None

    def expansion(self, temperature: Values) -> Values:
        if self.entered is not None:
            return self.entered
        assert self.entry
        return self.entry.properties["expansion"].at(temperature)

    def strain(self, temperature: Values | None = None) -> Values:
        """At the working temperature, unless another is given."""
        temperature = self.temperature if temperature is None else temperature
        return thermal_strain(self.expansion(temperature), temperature)


def metals(seal: SealInputs) -> dict[str, Metal]:
    """Empty where nothing is said of growth. A part without a temperature is at the oil's."""
    found = {}
    for part in PARTS if seal.thermal.has_growth else ():
        temperature, material, expansion = (
            getattr(seal.thermal, f"{part}_{name}") for name in ("temperature", "material", "expansion")
        )
        entry = (material or find(ASSUMED_STEEL, METALS)) if expansion is None else None
        found[part] = Metal(seal.fluid.temperature if temperature is None else temperature, expansion, entry)
    return found


def growth(seal: SealInputs, temperature: Values | None = None) -> Values:
    """The housing's strain less the shafts': at work, or with both at `temperature`."""
    parts = metals(seal)
    return parts["housing"].strain(temperature) - parts["shaft"].strain(temperature) if parts else 0.0
