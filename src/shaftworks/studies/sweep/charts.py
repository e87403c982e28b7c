"""A sweep of one input as a curve, and of two as a map."""

import math

import numpy as np

from shaftworks.core.figures.figure import Axis, Chart, Map, Series
from shaftworks.core.results.result import Output
from shaftworks.core.text.wording import Text, Wording
from shaftworks.numerics.arrays import Floats
from shaftworks.studies.evaluation.points import sample_rows
from shaftworks.studies.sweep.run import Sweep

# More than a screen can tell apart would only slow the window down.
_CURVE_POINTS, _MAP_SIDE, _UNSOLVED_MARKS, _POINT_MARKS = 2001, 300, 150, 61


def _axis(sweep: Sweep, index: int) -> Axis:
    varied = sweep.plan.design.varied[index]
    return Axis(varied.label, varied.dimension)


def _present_place(sweep: Sweep) -> list[float] | None:
    """The design's values of the plotted inputs, if it lies in what is plotted."""
    for varied, axis in zip(sweep.plan.design.varied, sweep.axes, strict=True):
        slack = 1e-9 * abs(axis).max()
        if varied.present is None or not axis.min() - slack <= varied.present <= axis.max() + slack:
            return None
    return [sweep.plan.design.varied[index].present or 0.0 for index in sweep.plotted]


def _unsolved_marks(x: Floats, y: Floats | float) -> list[Series]:
    return [Series(Text("Unsolved point"), x, y, "gaps")] if len(x) else []


def _thinning_caption(shown: int, count: int) -> Wording:
    return (
        Text("Drawn from {shown} of the {count} points.", shown=shown, count=count) if shown < count else ""
    )


def curve(sweep: Sweep, output: Output) -> Chart:
    points, index = sweep.points, sweep.plotted[0]
    rows = sample_rows(np.arange(len(points)), _CURVE_POINTS)
    x, y, passed = points.inputs[rows, index], points.column(output.name)[rows], sweep.passed[rows]
    series = []
    if (~passed & np.isfinite(y)).any():
        series.append(Series(Text("A check fails"), x, y, "dashed", 1))
    if passed.any():
        label = Text("All checks pass") if points.failed else ""
        series.append(Series(label, x, np.where(passed, y, np.nan), "bold", 0))
    if len(rows) <= _POINT_MARKS:
        series += [
            Series("", x[passed], y[passed], "points", 0),
            Series("", x[~passed], y[~passed], "points", 1),
        ]
    unsolved = sample_rows(np.flatnonzero(~points.solved), _UNSOLVED_MARKS)
    series += _unsolved_marks(
        points.inputs[unsolved, index], float(np.fmin.reduce(points.column(output.name)))
    )
    value = sweep.present.values.get(output.name) if sweep.present else None
    if value is not None and (at := _present_place(sweep)):
        series.append(Series(Text("This design"), at, [value], "design"))
    axes = _axis(sweep, index), Axis(output.label, output.dimension)
    return Chart(output.label, *axes, series, caption=_thinning_caption(len(rows), len(points)))


def colour_map(sweep: Sweep, output: Output) -> Chart:
    points, (across, up) = sweep.points, sweep.plotted
    x, y = sweep.axes[across], sweep.axes[up]
    drawn = tuple(slice(None, None, math.ceil(len(axis) / _MAP_SIDE)) for axis in (x, y))
    values = points.column(output.name).reshape(len(x), len(y))[drawn].T.copy()
    allowed = sweep.passed.reshape(len(x), len(y))[drawn].T.copy()
    # Unsolved points are blank, and crosses on a coarser lattice say why.
    lattice = np.ix_(*(sample_rows(np.arange(len(axis)), 15) for axis in (x, y)))
    rows = np.arange(len(points)).reshape(len(x), len(y))[lattice].ravel()
    unsolved = rows[~points.solved[rows]]
    unsolved = unsolved if unsolved.size else sample_rows(np.flatnonzero(~points.solved), _UNSOLVED_MARKS)
    series = _unsolved_marks(points.inputs[unsolved, across], points.inputs[unsolved, up])
    if at := _present_place(sweep):
        series.append(Series(Text("This design"), at[:1], at[1:], "design"))
    caption = Text("Full colour: all checks pass. Pale: a check fails.") if points.failed else ""
    if thinning := _thinning_caption(values.size, len(points)):
        caption = Text("{first} {second}", first=caption, second=thinning)
    return Chart(
        output.label,
        _axis(sweep, across),
        _axis(sweep, up),
        series,
        map=Map(x[drawn[0]], y[drawn[1]], values, Axis(output.label, output.dimension), allowed),
        caption=caption,
    )
