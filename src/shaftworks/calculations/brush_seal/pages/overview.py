"""The sketch, beside the pressure field or the leakage curve."""

from collections.abc import Sequence

from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.pages.leakage import method_chart
from shaftworks.calculations.brush_seal.sketches.field import fence_sketch
from shaftworks.calculations.brush_seal.sketches.section import section_sketch
from shaftworks.core.figures.figure import Figure
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result


def overview_page(inputs: BrushSeal, result: Result, progress: Progress) -> Sequence[Figure]:
    solved = result.state
    field = solved.last.field
    beside = fence_sketch(field) if field else method_chart(inputs, solved, progress)
    return [section_sketch(solved.seal, inputs.clearance), beside]
