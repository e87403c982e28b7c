"""The seal's sizes and operating point, as the symbols that its steps start from."""

import math

from shaftworks.calculations.slot_seal.inputs import SLOTS, SUBSCRIPTS, SealInputs
from shaftworks.calculations.slot_seal.outputs import OUTPUTS
from shaftworks.calculations.slot_seal.state import SlotSealResult
from shaftworks.core.formulas import Formula
from shaftworks.core.results.steps import calculate
from shaftworks.core.results.worksheet import Worksheet
from shaftworks.core.text.wording import Text, prefix_subject
from shaftworks.core.units.dimensions import (
    GRAVITY,
    NUMBER,
    Dimension,
)
from shaftworks.core.values import Values

RPM = math.pi / 30


_OF_A_SLOT = "D δ Δ l e f h v U w Re Re_c Ta t s k λ λ_L λ_T μ H P P_L P_T ΔT"


def slot_symbol(symbol: str, slot: str) -> str:
    """A symbol with the subscript of that slot.

    >>> slot_symbol("Re", "pump_stage1"), slot_symbol("Re_c", "pump_stage1")
    ('Re_p1', 'Re_cp1')
    """
    return symbol + ("" if "_" in symbol else "_") + SUBSCRIPTS[slot]


class SealWorksheet(Worksheet):
    def __init__(self, seal: SealInputs, result: SlotSealResult) -> None:
        super().__init__(OUTPUTS, result.values)
        self.unit, drain = result.state.point.unit, seal.drain
        self.know(g=GRAVITY, Q=self.unit.feed_flow, ζ=seal.entry_exit_loss)
        self.know(n_p=seal.pump_speed / RPM, i=seal.speed_ratio)
        self.know(D_d=drain.diameter, z=drain.count, μ_d=drain.discharge_coefficient, p_b=drain.back_pressure)
        for name, size in seal.slots().items():
            gap = self.unit.slots[name].clearance
            self.know_of_slot(name, D=size.diameter, δ=gap, l=size.length, e=size.eccentricity)

    def know_of_slot(self, slot: str, **values: Values) -> None:
        self.know(**{slot_symbol(symbol, slot): value for symbol, value in values.items()})

    def in_slot(self, slot: str, formula: Formula, **others: str) -> Formula:
        """With the symbols of that slot, and its own viscosity where it has one."""
        symbols = {symbol: slot_symbol(symbol, slot) for symbol in _OF_A_SLOT.split()}
        if (viscosity := slot_symbol("ν", slot)) in self.known:
            symbols["ν"] = viscosity
        return formula.with_symbols(**symbols | others)

    def show(
        self, title: Text, formula: Formula, value: Values | None = None, dimension: Dimension = NUMBER
    ) -> None:
        """Without a `value`, it is an intermediate that the solver folds into a longer expression."""
        value = calculate(formula.expression, self.known) if value is None else value
        self.line(title, formula.symbol, value, dimension, formula)

    def show_in_slot(
        self,
        slot: str,
        title: Text,
        formula: Formula,
        value: Values | None = None,
        dimension: Dimension = NUMBER,
    ) -> None:
        self.show(prefix_subject(SLOTS[slot], title), self.in_slot(slot, formula), value, dimension)
