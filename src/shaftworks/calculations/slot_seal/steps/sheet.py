"""The seal's sizes and operating point, as the symbols that its steps start from."""

import math

from shaftworks.calculations.slot_seal.inputs import SUBSCRIPTS, SealInputs
from shaftworks.calculations.slot_seal.outputs import OUTPUTS
from shaftworks.core.results.result import Result
from shaftworks.core.results.steps import calculate
from shaftworks.core.results.worksheet import Worksheet
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import (
    GRAVITY,
    NUMBER,
    Dimension,
)

RPM = math.pi / 30


class Sheet(Worksheet):
    def __init__(self, seal: SealInputs, result: Result) -> None:
        super().__init__(OUTPUTS, result.values)
        self.unit = result.state.point.unit
        self.known |= {"g": GRAVITY, "Q": seal.feed_flow, "ζ": seal.entry_exit_loss}
        self.known |= {"n_p": seal.pump_speed / RPM, "i": seal.speed_ratio, "D_d": seal.drain.diameter}
        self.known |= {"z": seal.drain.count, "μ_d": seal.drain.discharge_coefficient}
        self.known |= {"p_b": seal.drain.back_pressure}
        for name, size in seal.slots().items():
            sizes = {
                "D": size.diameter,
                "δ": self.unit.slots[name].clearance,
                "l": size.length,
                "e": size.eccentricity,
            }
            self.known |= {f"{symbol}_{SUBSCRIPTS[name]}": value for symbol, value in sizes.items()}

    def viscosity(self, subscript: str) -> str:
        """The symbol of a slot's own viscosity, where it has one."""
        return f"ν_{subscript}" if f"ν_{subscript}" in self.known else "ν"

    def derive(self, title: Text, symbol: str, formula: str, dimension: Dimension = NUMBER) -> None:
        """An intermediate that the solver folds into a longer expression."""
        self.line(title, symbol, calculate(formula, self.known), dimension, formula)
