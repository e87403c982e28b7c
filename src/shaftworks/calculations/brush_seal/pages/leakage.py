"""Leakage, effective clearance, blow-down and pack compression against the pressure ratio."""

from collections.abc import Mapping, Sequence

import numpy as np

from shaftworks.calculations.brush_seal.conversion import built_in_method
from shaftworks.calculations.brush_seal.conversion.gas import operating_point_of
from shaftworks.calculations.brush_seal.design.curves import Curve, curve, ratios_around
from shaftworks.calculations.brush_seal.inputs import METHODS, BrushSeal
from shaftworks.calculations.brush_seal.outputs import OUTPUT
from shaftworks.calculations.brush_seal.pages import axes
from shaftworks.calculations.brush_seal.state import BrushSealResult, BrushSealState
from shaftworks.core.errors import InputError
from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Guide, Series, Table
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import FRACTION, LENGTH
from shaftworks.core.values import Floats, Values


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
    inputs: BrushSeal, state: BrushSealState, curves: Mapping[str, Curve], quantity: str
) -> list[Series]:
    method = built_in_method(inputs)
    band = axes.band(inputs, curves[method].ratios, getattr(curves[method], quantity), method)
    return [*_lines(inputs, curves, quantity), band]


def _measured_points(ratios: Floats, values: Sequence[Values] | Floats) -> Series:
    return Series(Text("Measured"), ratios, np.array(values), "points", axes.COLOURS["measured"])


def _measured_flows(inputs: BrushSeal) -> list[Series]:
    if inputs.measurements is None:
        return []
    return [_measured_points(*inputs.measurements.curve("pressure_ratio", "mass_flow"))]


def _measured_clearances(inputs: BrushSeal, progress: Progress) -> list[Series]:
    if inputs.measurements is None:
        return []
    ratios, flows = inputs.measurements.curve("pressure_ratio", "mass_flow")
    clearances = []
    try:
        for ratio, flow in zip(ratios, flows, strict=True):
            progress.check()
            clearances.append(
                flow / operating_point_of(inputs, ratio).flow_per_clearance(inputs.shaft_diameter)
            )
    except InputError:
        return []
    return [_measured_points(ratios, clearances)]


def _leakage_chart(
    inputs: BrushSeal, state: BrushSealState, lines: list[Series], caption: Text | str
) -> Chart:
    mark = axes.design_mark(inputs, state.point.ratio, state.last.mass_flow)
    series = [*lines, *_measured_flows(inputs), mark]
    return Chart(
        Text("Gas leakage"), axes.RATIO, axes.LEAKAGE, series, axes.leakage_limit(inputs), caption=caption
    )


def method_chart(inputs: BrushSeal, state: BrushSealState, progress: Progress) -> Chart:
    """The method in use, with its band."""
    found = curve(inputs, state, ratios_around(inputs, state.point.ratio), progress)
    lines = _with_band(inputs, state, {built_in_method(inputs): found}, "mass_flow")
    return _leakage_chart(inputs, state, lines, "")


def _methods_table(inputs: BrushSeal, state: BrushSealState, methods: list[str], progress: Progress) -> Table:
    ratio, present = np.array([state.point.ratio]), state.last.mass_flow
    flows = [curve(inputs, state, ratio, progress, method).mass_flow[0] for method in methods]
    if inputs.method == "openfoam":
        methods, flows = [*methods, "openfoam"], [*flows, present]
    columns = [
        Column(Text("Method"), [METHODS[method] for method in methods]),
        OUTPUT["mass_flow"].column(flows),
        OUTPUT["effective_clearance"].column(
            np.array(flows) / state.point.flow_per_clearance(inputs.shaft_diameter)
        ),
        Column(Text("Difference"), np.round(np.array(flows) / present - 1, 3), FRACTION, 3),
    ]
    return Table(Text("The methods at this pressure ratio"), columns, current=methods.index(inputs.method))


def _pack_charts(inputs: BrushSeal, state: BrushSealState, curves: Mapping[str, Curve]) -> list[Chart]:
    seal, pack, ratio = state.seal, state.last.pack, state.point.ratio
    gaps = _lines(inputs, {"porous-2d": curves["porous-2d"]}, "free_clearance")
    thicknesses = _lines(inputs, {m: found for m, found in curves.items() if m != "reference"}, "thickness")
    if pack:
        thicknesses.append(axes.design_mark(inputs, ratio, pack.thickness))
    if pack and state.last.field:
        gaps.append(axes.design_mark(inputs, ratio, pack.clearance))
    name = Text("the reference seals") if inputs.reference_seal == "auto" else state.reference.name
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


def leakage_page(inputs: BrushSeal, result: BrushSealResult, progress: Progress) -> Sequence[Figure]:
    state = result.state
    ratio, methods = state.point.ratio, ["reference", "porous-1d", "porous-2d"]
    ratios = ratios_around(inputs, ratio)
    curves = {method: curve(inputs, state, ratios, progress, method) for method in methods}
    clearances = [
        *_with_band(inputs, state, curves, "effective_clearance"),
        *_measured_clearances(inputs, progress),
        axes.design_mark(inputs, ratio, result.values["effective_clearance"]),
    ]
    low, high = state.reference.span
    span = Text("{name} was fitted from Π = {low} to {high}.", name=state.reference.name, low=low, high=high)
    return [
        _leakage_chart(inputs, state, _with_band(inputs, state, curves, "mass_flow"), span),
        Chart(
            Text("Effective clearance"),
            axes.RATIO,
            axes.EFFECTIVE_CLEARANCE,
            clearances,
            caption=Text("The gap of an ideal nozzle that would leak as much."),
        ),
        *_pack_charts(inputs, state, curves),
        _methods_table(inputs, state, methods, progress),
    ]
