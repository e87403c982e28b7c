"""The bristles' stress, stage by stage and against the pressure ratio."""

from collections.abc import Sequence

from shaftworks.calculations.brush_seal.design.curves import curve, ratios_around
from shaftworks.calculations.brush_seal.inputs import METHODS, BrushSeal
from shaftworks.calculations.brush_seal.outputs import OUTPUT
from shaftworks.calculations.brush_seal.pages import axes
from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Guide, Series, Table
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import MASS_FLOW, NUMBER, PRESSURE, STRESS


def _stages(result: Result) -> Table:
    found, solved = result.tables["stages"], result.state
    columns = [
        Column(Text("Stage"), range(1, len(solved.stages) + 1)),
        Column(Text("Inlet"), found["inlet_pressure"], PRESSURE),
        Column(Text("Outlet"), found["outlet_pressure"], PRESSURE),
        Column(Text("Drop"), found["pressure_drop"], PRESSURE),
        Column("Π", [stage.point.ratio for stage in solved.stages], NUMBER, 3),
        Column(Text("Stress"), found["wire_stress"], STRESS, 3),
        Column(Text("Gas leakage"), found["mass_flow"], MASS_FLOW, 3),
    ]
    caption = Text("Pressures are absolute. The check takes the marked stage.")
    marked = frozenset({solved.stages.index(solved.most_stressed)})
    return Table(Text("Stages in series"), columns, caption=caption, marked=marked)


def _stress_chart(inputs: BrushSeal, result: Result, progress: Progress) -> Chart:
    solved, values = result.state, result.values
    method, ratio = solved.estimator.method, solved.point.ratio
    found = curve(solved.estimator, ratios_around(inputs, ratio), progress)
    stress = found.of(lambda _, stage: solved.seal.fence_stress(stage.point.drop, stage.gap))
    series = [
        Series(METHODS[method], found.ratios, stress, "bold", axes.COLOURS[method]),
        axes.design_mark(inputs, ratio, result.tables["stages"]["wire_stress"][-1]),
    ]
    limits = [values["allowed_stress"]] if "allowed_stress" in values else []
    return Chart(
        OUTPUT["wire_stress"].label,
        axes.RATIO,
        Axis(Text("Stress"), STRESS),
        series,
        [Guide(Text("Maximum allowed"), "y", limit, is_limit=True) for limit in limits],
        caption=Text("A preliminary rating, of the last stage. The outlet pressure is held."),
    )


def rating_page(inputs: BrushSeal, result: Result, progress: Progress) -> Sequence[Figure]:
    return [_stress_chart(inputs, result, progress), _stages(result)]
