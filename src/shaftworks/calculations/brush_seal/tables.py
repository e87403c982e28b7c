"""The columns of a result's tables."""

from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.state import BrushSealResult, BrushSealState
from shaftworks.core.results.result import Cells, Tables


def _ranking(state: BrushSealState) -> dict[str, Cells]:
    """`mass_flow` is the last stage's by the reference method, with each seal."""
    references, weights = [match.reference for match in state.ranking], dict(state.weights)
    ratio, per_clearance = (
        state.last.point.ratio,
        state.last.point.flow_per_clearance(state.seal.shaft_diameter),
    )
    return {
        "reference_seal": [each.name for each in references],
        "distance": [float(match.distance) for match in state.ranking],
        "mass_flow": [
            float(each.effective_clearance(ratio) * per_clearance) if each.gives_estimate(ratio) else None
            for each in references
        ],
        "weight": [weights.get(each, 0.0) for each in references],
    }


def _stages(state: BrushSealState) -> dict[str, Cells]:
    return {
        "inlet_pressure": [float(stage.point.inlet_pressure) for stage in state.stages],
        "outlet_pressure": [float(stage.point.outlet_pressure) for stage in state.stages],
        "pressure_drop": [float(stage.point.drop) for stage in state.stages],
        "wire_stress": [float(state.fence_stress(stage)) for stage in state.stages],
        "mass_flow": [float(stage.mass_flow) for stage in state.stages],
    }


def tables(inputs: BrushSeal, result: BrushSealResult) -> Tables:
    state = result.state
    found = {"ranking": _ranking(state), "stages": _stages(state)}
    if field := state.last.field:
        on_plate = field.heights > state.seal.fence_height
        found["backing_plate"] = {
            "height": field.heights[on_plate],
            "pressure": field.downstream_face[on_plate],
        }
    return found
