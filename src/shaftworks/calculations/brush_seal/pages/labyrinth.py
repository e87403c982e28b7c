"""The brush seal beside the labyrinth that it would replace."""

from collections.abc import Sequence
from dataclasses import replace

from shaftworks.calculations.brush_seal.design.curves import curve, ratios_around
from shaftworks.calculations.brush_seal.inputs import METHODS, BrushSeal
from shaftworks.calculations.brush_seal.model.labyrinth import Labyrinth
from shaftworks.calculations.brush_seal.outputs import OUTPUT
from shaftworks.calculations.brush_seal.pages import axes
from shaftworks.calculations.brush_seal.solver.conversion import labyrinth_of
from shaftworks.core.figures.figure import Chart, Column, Figure, Series, Table
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import CLEARANCE, MASS_FLOW
from shaftworks.numerics.arrays import Floats

_TEETH = (2, 3, 4, 5, 6, 8, 10)


def labyrinth_page(inputs: BrushSeal, result: Result, progress: Progress) -> Sequence[Figure]:
    solved = result.state
    labyrinth, leakage = labyrinth_of(inputs), solved.last.mass_flow
    method = solved.estimator.method
    brush = curve(solved.estimator, ratios_around(inputs, solved.point.ratio), progress)
    clearance = result.values["equivalent_labyrinth_clearance"]
    equivalent = replace(labyrinth, clearance=clearance)

    def along(other: Labyrinth) -> Floats:
        return brush.of(lambda point, _: other.mass_flow(point))

    series = [
        Series(METHODS[method], brush.ratios, brush.mass_flow, "bold", axes.COLOURS[method]),
        Series(Text("Labyrinth"), brush.ratios, along(labyrinth), "line", axes.COLOURS["other"]),
        Series(
            Text("Equivalent labyrinth"), brush.ratios, along(equivalent), "dashed", axes.COLOURS["other"]
        ),
        axes.band(inputs, brush.ratios, brush.mass_flow, method),
        axes.design_mark(inputs, solved.point.ratio, leakage),
    ]
    teeth = sorted({*_TEETH, inputs.labyrinth.teeth})
    others = [replace(labyrinth, teeth=z) for z in teeth]
    columns = [
        Column(Text("Labyrinth teeth"), teeth),
        Column(
            OUTPUT["labyrinth_mass_flow"].label,
            [other.mass_flow(solved.point) for other in others],
            MASS_FLOW,
        ),
        Column(
            OUTPUT["equivalent_labyrinth_clearance"].label,
            [other.equivalent_clearance(solved.point, leakage) for other in others],
            CLEARANCE,
        ),
    ]
    return [
        Chart(
            Text("Relative to the labyrinth"), axes.RATIO, axes.LEAKAGE, series, axes.leakage_limit(inputs)
        ),
        Table(
            Text("Equivalent labyrinth"),
            columns,
            caption=Text(
                "An engine model that knows only labyrinths gets this seal's leakage, at this pressure "
                "ratio, from the equivalent clearance."
            ),
            current=teeth.index(inputs.labyrinth.teeth),
        ),
    ]
