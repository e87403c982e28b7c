"""The sketch, beside the pressure field or the leakage curve."""

from collections.abc import Sequence

from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.pages.leakage import method_chart
from shaftworks.calculations.brush_seal.sketches.field import fence_sketch
from shaftworks.calculations.brush_seal.sketches.section import section_sketch
from shaftworks.calculations.brush_seal.state import BrushSealResult
from shaftworks.core.figures.figure import Figure
from shaftworks.core.progress import Progress


def overview_page(inputs: BrushSeal, result: BrushSealResult, progress: Progress) -> Sequence[Figure]:
    state = result.state
    field = state.last.field
    beside = fence_sketch(field) if field else method_chart(inputs, state, progress)
    return [section_sketch(state.seal, inputs.clearance), beside]
