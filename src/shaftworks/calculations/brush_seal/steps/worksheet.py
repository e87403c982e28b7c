"""The seal's sizes and operating point, as the symbols that its steps start from."""

from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.outputs import OUTPUTS
from shaftworks.calculations.brush_seal.state import BrushSealResult
from shaftworks.calculations.brush_seal.steps.symbols import SYMBOLS
from shaftworks.core.formulas import Formula
from shaftworks.core.results.worksheet import Worksheet
from shaftworks.core.text.wording import Text
from shaftworks.core.values import Values

_LAST_STAGE = {"p_0": "p_s", "Π": "Π_s", "r": "r_s", "Q": "Q_s", "R": "R_s", "μ": "μ_s"}


class BrushSealWorksheet(Worksheet):
    def __init__(self, inputs: BrushSeal, result: BrushSealResult) -> None:
        super().__init__(OUTPUTS, result.values)
        self.inputs, self.state = inputs, result.state
        seal, point, gas = self.state.seal, self.state.point, self.state.point.gas
        self.know(D=seal.shaft_diameter, c=inputs.clearance, f=seal.fence_height, z_s=inputs.stages)
        self.know(d=seal.wire_diameter, N=seal.packing_density, φ=seal.lay_angle, L=seal.bristle_length)
        self.know(R=gas.constant, γ=gas.gamma, μ=gas.viscosity)
        self.know(Π=point.ratio, p_0=point.inlet_pressure, p_1=point.outlet_pressure, T_0=point.temperature)

    def apply(self, formula: Formula, value: Values) -> None:
        """A step for one of `SYMBOLS`, by the model's formula."""
        term = SYMBOLS[(formula.declared or formula).symbol]
        self.line(term.label, formula.symbol, value, term.dimension, formula)

    def quote(self, name: str, value: Values, note: Text, symbol: str = "") -> None:
        """A step for one of `SYMBOLS` that has no formula."""
        self.line(SYMBOLS[name].label, symbol or name, value, SYMBOLS[name].dimension, note=note)

    def for_last_stage(self, formula: Formula, **symbols: str) -> Formula:
        """With the symbols that the last of several stages has for itself."""
        own = {name: other for name, other in _LAST_STAGE.items() if other in self.known}
        return formula.with_symbols(**own | symbols)
