"""How the OpenFOAM run settled."""

from collections.abc import Sequence

from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.openfoam.charts import flow_chart, residual_chart
from shaftworks.core.figures.figure import Figure, Note
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import FRACTION


def convergence_page(inputs: BrushSeal, result: Result, progress: Progress) -> Sequence[Figure]:
    cfd = result.state.last.cfd
    summary = Text(
        "OpenFOAM {version}, {cells} cells, {count} iterations. At the end the leakage stayed within {band}.",
        version=cfd.version,
        cells=cfd.cells,
        count=cfd.field.iterations,
        band=Amount(cfd.band, FRACTION, 2),
    )
    return [flow_chart(cfd.history), residual_chart(cfd.history), Note(summary)]
