"""Axes, curves and columns that several pages share."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from shaftworks.calculations.transmission.model.drive import Drive, Operation
from shaftworks.calculations.transmission.model.layout import ExternalCharacteristic, Layout
from shaftworks.calculations.transmission.model.performance import Performance, point, sweep_grid
from shaftworks.core.batching import Mask
from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Note, Series
from shaftworks.core.results.result import Cells, Output
from shaftworks.core.text.wording import Text, Wording
from shaftworks.core.units.dimensions import FRACTION, SHAFT_SPEED
from shaftworks.core.values import Floats

SPEED_RATIO = Axis(Text("Speed ratio x"))
OUTPUT_SPEED = Axis(Text("Output speed"), SHAFT_SPEED)
EFFICIENCY = Axis(Text("Efficiency"), FRACTION, limits=(0, 1))
NOT_RUNNING = Note(Text("The engine and the transmission have no operating point. The notices say why."))


def fine_sweep(drive: Drive) -> Operation:
    """The traction range, closely enough to draw."""
    start, stop, _ = drive.layout.traction_range
    return drive.at(sweep_grid(drive.layout, start + (stop - start) * np.linspace(0, 1, 193)))


def assumed_points(layout: Layout, state: ExternalCharacteristic) -> Mask:
    return layout.converter.is_assumed(state.i)


def curve(
    label: Wording, x: Floats, y: Floats, assumed: Mask, colour: int, *, bold: bool = False
) -> list[Series]:
    """A curve whose assumed part is dashed."""
    y = np.where(np.isfinite(y), y, np.nan)
    measured = Series(label, x, np.where(assumed, np.nan, y), "bold" if bold else "line", colour)
    if not (assumed & ~np.isnan(y)).any():
        return [measured]
    reaches_measured = assumed | np.append(False, assumed[:-1])
    return [measured, Series("", x, np.where(reaches_measured, y, np.nan), "dashed", colour)]


def _with_assumed_named(chart: Chart) -> Chart:
    series = list(chart.series)
    first = next((n for n, drawn in enumerate(series) if drawn.style == "dashed" and not drawn.label), None)
    if first is not None:
        series[first] = replace(series[first], label=Text("assumed"))
    return replace(chart, series=series)


def label_assumed_parts(figures: Sequence[Figure]) -> list[Figure]:
    """The legend of each chart explains its dashed parts once."""
    return [_with_assumed_named(figure) if isinstance(figure, Chart) else figure for figure in figures]


def design_mark(x: Floats, y: Floats) -> list[Series]:
    """The design point, from two arrays of `Performance.points`."""
    x, y = point(x, "design"), point(y, "design")
    return [Series(Text("Design point"), x, y, "design")] if np.isfinite(x + y).all() else []


def symbol_column(output: Output, cells: Cells, digits: int | None = None) -> Column:
    """For a wide table, whose caption explains the symbols."""
    return Column(output.symbol, cells, output.dimension, digits or output.digits)


def can_pull(performance: Performance) -> bool:
    return bool(np.isfinite(performance.drive.layout.traction_range[0]).all())


def has_operating_point(performance: Performance) -> bool:
    return bool(np.isfinite(performance.sweep.engine_speed).any())
