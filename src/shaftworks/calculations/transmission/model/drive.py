"""Engine, reducer and transmission working together."""

from dataclasses import dataclass

import numpy as np

from shaftworks.calculations.transmission.model.converter import ROUNDING
from shaftworks.calculations.transmission.model.engine import EngineCurve
from shaftworks.calculations.transmission.model.layout import ExternalCharacteristic, Layout
from shaftworks.core.values import Floats


@dataclass(frozen=True, eq=False)
class Operation:
    """Full-throttle operation at the speed ratios of `state`. `load` is engine torque demanded / ω²."""

    state: ExternalCharacteristic
    load: Floats
    engine_speed: Floats
    input_speed: Floats
    input_torque: Floats

    @property
    def output_speed(self) -> Floats:
        return self.input_speed * self.state.x

    @property
    def output_torque(self) -> Floats:
        return self.input_torque * self.state.torque_ratio

    @property
    def input_power(self) -> Floats:
        return self.input_torque * self.input_speed

    @property
    def output_power(self) -> Floats:
        return self.output_torque * self.output_speed

    @property
    def heat(self) -> Floats:
        """Lost in the converter and the planetary set."""
        return self.input_power - self.output_power


@dataclass(frozen=True, eq=False)
class Drive:
    """`scale` turns the table's capacity into torque / ω² at this `diameter`, which is NaN if not known."""

    layout: Layout
    engine: EngineCurve
    diameter: Floats
    scale: Floats
    reducer_ratio: Floats
    reducer_efficiency: Floats

    def load(self, input_capacity: Floats) -> Floats:
        """The parabola at the engine, from M_in = M u η_r and n_in = n / u: M / ω² = C_in / (u³ η_r)."""
        return input_capacity * self.scale / (self.reducer_ratio**3 * self.reducer_efficiency)

    def rated_load(self, input_capacity: Floats) -> Floats:
        """The torque demanded at rated speed / the net rated torque: 1 when matched."""
        return self.load(input_capacity) * self.engine.rated_speed**2 / self.engine.net_rated_torque

    def at(self, x: Floats) -> Operation:
        state = self.layout.at(x)
        load = self.load(state.input_capacity)
        engine_speed = self.engine.meeting_speed(load)
        input_speed = engine_speed / self.reducer_ratio
        return Operation(
            state, load, engine_speed, input_speed, state.input_capacity * self.scale * input_speed**2
        )

    def output_fuel(self, operation: Operation) -> Floats:
        """Fuel / work at the output; NaN at stall and no load, where only rounding is left of the power."""
        power, engine = operation.output_power, self.engine
        does_work = power > ROUNDING * engine.rated_torque * engine.rated_speed
        return engine.fuel_flow(operation.engine_speed) / np.where(does_work, power, np.nan)
