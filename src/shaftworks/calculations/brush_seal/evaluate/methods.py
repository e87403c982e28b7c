"""The leakage of one stage at one operating point, by each of the four methods."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shaftworks.calculations.brush_seal.conversion import pressure_field
from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.model.blend import Blend, blend, sole_weight
from shaftworks.calculations.brush_seal.model.calibration import NoCalibration, Pack, PackModel, working_pack
from shaftworks.calculations.brush_seal.model.operating_point import OperatingPoint
from shaftworks.calculations.brush_seal.model.pack_flow import NotConverged, solve_pack
from shaftworks.calculations.brush_seal.model.references import Reference
from shaftworks.calculations.brush_seal.model.resistance import axial_flow
from shaftworks.calculations.brush_seal.model.seal import Seal
from shaftworks.calculations.brush_seal.model.section import Section
from shaftworks.calculations.brush_seal.state import Stage
from shaftworks.core.errors import InputError, RunError
from shaftworks.core.inputs.rules import Rule
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text


@contextmanager
def explain_failures() -> Iterator[None]:
    """Puts the model's failures to the user."""
    try:
        yield
    except NotConverged:
        raise RunError(Text("The 2-D solver did not converge for this seal. Try another method.")) from None
    except NoCalibration as failure:
        message = Text(
            "No pack thickness gives the measured leakage of {name}. Check its data, choose another reference "
            "seal, or enter the working thickness.",
            name=failure.args[0].name,
        )
        raise InputError(message, "reference_seal") from None


@dataclass(frozen=True, eq=False)
class Estimator:
    """A seal with the measured ones that it is judged by. `method` is any but OpenFOAM.

    The reference method scales `reference`, and takes arrays. The porous ones blend `references` if the inputs
    name no seal.
    """

    inputs: BrushSeal
    method: str
    seal: Seal
    reference: Reference
    references: Sequence[Reference]
    progress: Progress

    @cached_property
    def weights(self) -> Blend:
        if self.inputs.reference_seal == "auto":
            return blend(self.seal, self.references)
        return sole_weight(self.reference)

    @property
    def model(self) -> PackModel:
        return PackModel(self.inputs.resistance_law if self.method == "porous-2d" else None)

    def pack(self, point: OperatingPoint, model: PackModel) -> Pack:
        thickness = self.inputs.working_thickness
        clearance = self.inputs.working_clearance if model.law else None
        is_entered = thickness is not None and (clearance is not None or not model.law)
        weights = () if is_entered else self.weights
        return working_pack(
            self.seal, float(point.ratio), weights, model, thickness, clearance, self.progress.check
        )

    def section(self, point: OperatingPoint, pack: Pack) -> Section:
        return Section(self.seal, pack.thickness, pack.clearance, self.inputs.resistance_law, point)

    def solve_stage(self, point: OperatingPoint) -> Stage:
        self.progress.check()
        if self.method == "reference":
            return Stage(point, self.reference.estimate_flow(point, self.seal.shaft_diameter))
        pack = self.pack(point, self.model)
        if self.method == "porous-1d":
            axial = axial_flow(self.seal, pack.thickness, point)
            return Stage(point, axial.mass_flow, pack, axial)
        field = solve_pack(self.section(point, pack), check=self.progress.check)
        return Stage(point, field.mass_flow, pack, field=field)

    def refusals(self, stages: Sequence[Stage]) -> list[Rule]:
        """A search may pass through pressure ratios at which a fit has collapsed, but must not end there."""
        if self.method != "reference":
            return []
        reference, field = self.reference, "stages" if len(stages) > 1 else pressure_field(self.inputs)
        return [
            Rule(
                np.logical_not(reference.gives_estimate(stage.point.ratio)),
                field,
                Text(
                    "The fit of {name} gives no estimate at a pressure ratio of {ratio}: it holds from {low} to "
                    "{high}. Use the method porous-2d (“Porous pack, 2-D”), which works here.",
                    name=reference.name,
                    ratio=stage.point.ratio,
                    low=reference.span[0],
                    high=reference.span[1],
                ),
            )
            for stage in stages
        ]
