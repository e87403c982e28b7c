"""Seals measured by Ivchenko-Progress, as published by Pugachev. Nothing is fitted to them."""

from dataclasses import dataclass

from shaftworks.calculations.brush_seal.conversion import seal_of
from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.model.ranking import Match, nearest
from shaftworks.calculations.brush_seal.model.references import BUILT_IN
from shaftworks.calculations.brush_seal.solver import SOLVER
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.inputs.entries import validate
from shaftworks.core.progress import Progress

# Diameter, clearance, bristles per millimetre, bristle length, pack thickness and fence height, in mm.
_SEALS = {
    1: (89.994, 0.212, 160, 9.30, 0.8, 1.5),
    2: (333.476, 0.220, 240, 9.25, 1.2, 1.5),
    3: (207.465, 0.218, 240, 9.30, 1.2, 1.0),
    4: (391.447, 0.217, 240, 9.25, 1.2, 1.5),
}


@dataclass(frozen=True)
class MeasuredPoint:
    """Flows are reduced flows; the source's own results are with B2B."""

    seal: int
    ratio: float
    measured: float
    source_cfd: float

    @property
    def draft(self) -> Draft:
        diameter, clearance, density, length, thickness, fence = _SEALS[self.seal]
        return {
            "shaft_diameter": f"{diameter} mm",
            "clearance": f"{clearance} mm",
            "fence_height": f"{fence} mm",
            "wire_diameter": "0.07 mm",
            "packing_density": f"{density} 1/mm",
            "lay_angle": "45 deg",
            "bristle_length": f"{length} mm",
            "pack_thickness": f"{thickness} mm",
            "gas": "air",
            "inlet_temperature": "20 degC",
            "outlet_pressure": "0.1 MPa",
            "pressure_ratio": self.ratio,
        }

    @property
    def nearest_name(self) -> str:
        seal = seal_of(validate(BrushSeal, self.draft))
        return nearest([Match(seal, each) for each in BUILT_IN.values()])[0].name

    def reduced_flow(
        self, method: str, reference_seal: str = "B2B", progress: Progress | None = None, **more: object
    ) -> float:
        inputs = validate(
            BrushSeal, {**self.draft, "method": method, "reference_seal": reference_seal, **more}
        )
        return SOLVER.solve(inputs, progress or Progress()).values["reduced_flow"]


POINTS = (
    MeasuredPoint(1, 5.66, 158, 164.2),
    MeasuredPoint(2, 2, 375, 658.1),
    MeasuredPoint(2, 5, 450, 577.2),
    MeasuredPoint(3, 4, 390, 310.9),
    MeasuredPoint(4, 3, 700, 739.5),
)
