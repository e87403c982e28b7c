"""The flow and the temperature of the oil in the circuit."""

from shaftworks.calculations.slot_seal.conversion.materials import density_at, specific_heat
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.model.feed import pumped_flow, warmed_temperature
from shaftworks.core.values import Values


def working_feed(seal: SealInputs) -> Values:
    if seal.feed_speed is None:
        return seal.feed_flow
    return pumped_flow(seal.feed_flow, seal.pump_speed, seal.feed_speed)


def circuit_temperature(seal: SealInputs) -> Values:
    """Of the oil that enters stage 1."""
    fluid = seal.fluid
    if seal.converter_heat is None:
        return fluid.temperature
    heat_capacity = density_at(fluid, fluid.temperature) * specific_heat(fluid)
    return warmed_temperature(fluid.temperature, seal.converter_heat, heat_capacity, working_feed(seal))
