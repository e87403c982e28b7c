"""Leakage, effective clearance, blow-down and pack compression against the pressure ratio."""

from collections.abc import Mapping, Sequence

import numpy as np

from shaftworks.calculations.brush_seal.design.curves import Curve, curve, ratios_around
from shaftworks.calculations.brush_seal.inputs import METHODS, BrushSeal
from shaftworks.calculations.brush_seal.pages import axes
from shaftworks.calculations.brush_seal.solver.conversion import operating_point_of
from shaftworks.calculations.brush_seal.solver.solved_seal import SolvedSeal
from shaftworks.core.errors import InputError
from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Guide, Series, Table
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import CLEARANCE, FRACTION, LENGTH, MASS_FLOW


def _lines(inputs: BrushSeal, curves: Mapping[str, Curve], quantity: str) -> list[Series]:
    return [
        Series(
            METHODS[method],
            found.ratios,
            getattr(found, quantity),
            "bold" if method == inputs.method else "line",
            axes.COLOURS[method],
        )
        for method, found in curves.items()
    ]


def _with_band(
    inputs: BrushSeal, solved: SolvedSeal, curves: Mapping[str, Curve], quantity: str
) -> list[Series]:
    method = solved.estimator.method
    band = axes.band(inputs, curves[method].ratios, getattr(curves[method], quantity), method)
    return [*_lines(inputs, curves, quantity), band]


def _measured(inputs: BrushSeal, as_clearance: bool = False) -> list[Series]:
    if inputs.measurements is None:
        return []
    ratios, values = inputs.measurements.curve("pressure_ratio", "mass_flow")
    if as_clearance:
        try:
            points = [operating_point_of(inputs, ratio) for ratio in ratios]
        except InputError:
            return []
        values = values / [point.flow_per_clearance(inputs.shaft_diameter) for point in points]
    return [Series(Text("Measured"), ratios, values, "points", axes.COLOURS["measured"])]


def _leakage_chart(inputs: BrushSeal, solved: SolvedSeal, lines: list[Series], caption: Text | str) -> Chart:
    mark = axes.design_mark(inputs, solved.point.ratio, solved.last.mass_flow)
    series = [*lines, *_measured(inputs), mark]
    return Chart(
        Text("Gas leakage"), axes.RATIO, axes.LEAKAGE, series, axes.leakage_limit(inputs), caption=caption
    )


def method_chart(inputs: BrushSeal, solved: SolvedSeal, progress: Progress) -> Chart:
    """The method in use, with its band."""
    found = curve(solved.estimator, ratios_around(inputs, solved.point.ratio), progress)
    lines = _with_band(inputs, solved, {solved.estimator.method: found}, "mass_flow")
    return _leakage_chart(inputs, solved, lines, "")


def _methods_table(inputs: BrushSeal, solved: SolvedSeal, methods: list[str], progress: Progress) -> Table:
    ratio, present = np.array([solved.point.ratio]), solved.last.mass_flow
    flows = [curve(solved.estimator, ratio, progress, method).mass_flow[0] for method in methods]
    if inputs.method == "openfoam":
        methods, flows = [*methods, "openfoam"], [*flows, present]
    columns = [
        Column(Text("Method"), [METHODS[method] for method in methods]),
        Column(Text("Gas leakage"), flows, MASS_FLOW),
        Column(Text("Effective clearance"), np.array(flows) / solved.flow_per_clearance, CLEARANCE),
        Column(Text("Difference"), np.round(np.array(flows) / present - 1, 3), FRACTION, 3),
    ]
    return Table(Text("The methods at this pressure ratio"), columns, current=methods.index(inputs.method))


def _pack_charts(inputs: BrushSeal, solved: SolvedSeal, curves: Mapping[str, Curve]) -> list[Chart]:
    seal, pack, ratio = solved.seal, solved.last.pack, solved.point.ratio
    gaps = _lines(inputs, {"porous-2d": curves["porous-2d"]}, "free_clearance")
    thicknesses = _lines(inputs, {m: found for m, found in curves.items() if m != "reference"}, "thickness")
    if pack:
        thicknesses.append(axes.design_mark(inputs, ratio, pack.thickness))
    if pack and solved.last.field:
        gaps.append(axes.design_mark(inputs, ratio, pack.clearance))
    name = Text("the reference seals") if inputs.reference_seal == "auto" else solved.reference.name
    return [
        Chart(
            Text("Blow-down"),
            axes.RATIO,
            axes.FREE_CLEARANCE,
            gaps,
            [Guide(Text("Without pressure"), "y", seal.clearance), Guide(Text("Shaft"), "y", 0)],
            caption=Text(
                "Of the last stage. Basis: {name}, unless you enter the working clearance.", name=name
            ),
        ),
        Chart(
            Text("Pack compression"),
            axes.RATIO,
            Axis(Text("Working thickness"), LENGTH),
            thicknesses,
            [Guide(Text("Minimum pack thickness"), "y", float(seal.min_thickness))],
            caption=Text(
                "Of the last stage. Basis: {name}, unless you enter the working thickness.", name=name
            ),
        ),
    ]


def leakage_page(inputs: BrushSeal, result: Result, progress: Progress) -> Sequence[Figure]:
    solved = result.state
    ratio, methods = solved.point.ratio, ["reference", "porous-1d", "porous-2d"]
    ratios = ratios_around(inputs, ratio)
    curves = {method: curve(solved.estimator, ratios, progress, method) for method in methods}
    clearances = [
        *_with_band(inputs, solved, curves, "effective_clearance"),
        *_measured(inputs, as_clearance=True),
        axes.design_mark(inputs, ratio, result.values["effective_clearance"]),
    ]
    low, high = solved.reference.span
    span = Text("{name} was fitted from Π = {low} to {high}.", name=solved.reference.name, low=low, high=high)
    return [
        _leakage_chart(inputs, solved, _with_band(inputs, solved, curves, "mass_flow"), span),
        Chart(
            Text("Effective clearance"),
            axes.RATIO,
            axes.EFFECTIVE_CLEARANCE,
            clearances,
            caption=Text("The gap of an ideal nozzle that would leak as much."),
        ),
        *_pack_charts(inputs, solved, curves),
        _methods_table(inputs, solved, methods, progress),
    ]
