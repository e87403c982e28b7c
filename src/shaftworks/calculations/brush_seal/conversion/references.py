"""The measured seals that a project has: the user's own, fitted to their tests, and the built-in ones."""

from shaftworks.calculations.brush_seal.conversion import seal_of
from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.inputs.geometry import OwnSeal
from shaftworks.calculations.brush_seal.model.fitting import fit_blow_down, fit_leakage
from shaftworks.calculations.brush_seal.model.operating_point import OperatingPoint
from shaftworks.calculations.brush_seal.model.references import BUILT_IN, Reference
from shaftworks.calculations.brush_seal.model.stopping import StopCheck, cache_stoppable
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.values import Floats
from shaftworks.engineering.gas import air


def measured_clearances(own: OwnSeal) -> tuple[Floats, Floats]:
    """The pressure ratios of the test and the effective clearance at each."""
    ratios, flows = own.leakage.curve("pressure_ratio", "mass_flow")
    test = OperatingPoint(air(own.inlet_temperature), own.inlet_temperature, own.outlet_pressure, ratios)
    return ratios, flows / test.flow_per_clearance(own.shaft_diameter)


@cache_stoppable(64)
def _own_reference(check: StopCheck, own: OwnSeal, number: int) -> Reference:
    ratios, clearances = measured_clearances(own)
    blow_down = None
    if own.blow_down is not None:
        gap_ratios, gaps = own.blow_down.curve("pressure_ratio", "clearance")
        blow_down = fit_blow_down(gap_ratios, gaps / own.fence_height, check)
    return Reference(
        own.name.strip() or f"#{number}",
        seal_of(own),
        fit_leakage(ratios, clearances, check),
        blow_down,
        (float(ratios[0]), float(ratios[-1])),
        own.inlet_temperature,
        own.outlet_pressure,
        number,
    )


def references_of(inputs: BrushSeal, check: StopCheck) -> list[Reference]:
    """The user's own seals come first, so that they win a tie."""
    return [*(_own_reference(check, own, n) for n, own in enumerate(inputs.own_seals, 1)), *BUILT_IN.values()]


def named_reference(inputs: BrushSeal, references: list[Reference]) -> Reference | None:
    """The seal that the user has picked, if any."""
    if inputs.reference_seal == "own":
        return references[inputs.own_seal_number - 1]
    return BUILT_IN.get(inputs.reference_seal)


def choice_of(reference: Reference) -> Draft:
    """The draft changes that pick this seal."""
    if reference.number:
        return {"reference_seal": "own", "own_seal_number": reference.number}
    return {"reference_seal": reference.name}
