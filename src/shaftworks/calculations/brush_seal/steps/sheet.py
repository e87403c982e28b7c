"""The seal's sizes and operating point, as the symbols that its steps start from."""

import re

from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.outputs import OUTPUTS
from shaftworks.calculations.brush_seal.solver.solved_seal import SolvedSeal
from shaftworks.core.results.result import Result
from shaftworks.core.results.worksheet import Worksheet


class Sheet(Worksheet):
    def __init__(self, inputs: BrushSeal, result: Result) -> None:
        super().__init__(OUTPUTS, result.values)
        self.inputs = inputs
        self.solved: SolvedSeal = result.state
        seal, point = self.solved.seal, self.solved.point
        self.known |= {
            **{"D": seal.shaft_diameter, "c": inputs.clearance, "f": seal.fence_height},
            **{"d": seal.wire_diameter, "N": seal.packing_density, "φ": seal.lay_angle},
            **{"R": point.gas.constant, "γ": point.gas.gamma, "μ": point.gas.viscosity},
            **{"Π": point.ratio, "p_0": point.inlet_pressure, "p_1": point.outlet_pressure},
            **{"T_0": point.temperature, "L": seal.bristle_length, "z_s": inputs.stages},
        }

    def of_last_stage(self, formula: str) -> str:
        """`formula` with the symbols that the last of several stages has for itself."""
        own = {name: other for name, other in _LAST_STAGE.items() if other in self.known}
        return re.sub(r"\w+", lambda word: own.get(word[0], word[0]), formula)


_LAST_STAGE = {"p_0": "p_s", "Π": "Π_s", "r": "r_s", "Q": "Q_s", "R": "R_s", "μ": "μ_s"}
