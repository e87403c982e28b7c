"""A chart in the reader's units, with its ranges, ticks and colours: the same for the window and for paper."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPen

from shaftworks.core.figures.figure import Axis, Chart, Guide, Map, Series
from shaftworks.core.text.wording import Presenter, format_number
from shaftworks.drawing.palette import Palette, scale_colours, value_range
from shaftworks.drawing.print_marks import marks_of

TICK_SIZE = 11
MARKER_SIZES = {"points": 7, "design": 12, "gaps": 9}

_LINES = {
    "line": (1.8, Qt.PenStyle.SolidLine),
    "bold": (2.8, Qt.PenStyle.SolidLine),
    "dashed": (1.6, Qt.PenStyle.DashLine),
    "dotted": (1.6, Qt.PenStyle.DotLine),
}


@dataclass(frozen=True)
class Scale:
    """Positions along an axis are values in the shown unit, or their logarithms."""

    axis: Axis
    presenter: Presenter

    @property
    def title(self) -> str:
        return self.presenter.heading(self.axis.label, self.axis.dimension)

    def position(self, values: ArrayLike) -> NDArray[np.float64]:
        shown = self.presenter.unit(self.axis.dimension).from_si(np.atleast_1d(np.asarray(values, float)))
        if self.axis.log:
            shown = np.log10(np.where(shown > 0, shown, np.nan))
        return np.where(np.isfinite(shown), shown, np.nan)

    def value(self, position: float) -> float:
        return self.presenter.unit(self.axis.dimension).to_si(
            10 ** min(position, 300) if self.axis.log else position
        )

    def ticks(self, low: float, high: float, pixels: float, spacing: float) -> list[tuple[float, str]]:
        """Round positions at least `spacing` pixels apart, with their labels."""
        if self.axis.names:
            return [
                (n, self.presenter.text(name)) for n, name in enumerate(self.axis.names) if low <= n <= high
            ]
        count = max(pixels / spacing, 2)
        if self.axis.log and high - low >= 1:
            multiples = (1, 2, 5) if 3 * (high - low) <= count else (1,)
            powers = range(
                max(math.floor(low), -300), min(math.ceil(high), 300) + 1, math.ceil((high - low) / count)
            )
            values = [multiple * 10.0**power for power in powers for multiple in multiples]
        else:
            values = _round_values(*((10**low, 10**high) if self.axis.log else (low, high)), count)
        placed = ((math.log10(value) if self.axis.log else value, value) for value in values)
        return [(position, format_number(value, 8)) for position, value in placed if low <= position <= high]


def _round_values(low: float, high: float, count: float) -> list[float]:
    minimum_step = (high - low) / count
    if not 1e-300 < minimum_step < math.inf:
        return []
    power = 10.0 ** math.floor(math.log10(minimum_step))
    step = next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= minimum_step * 0.85)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


@dataclass(frozen=True, eq=False)
class PlotCurve:
    """`mark` is the shape that stands in for the colour on paper."""

    label: str
    style: str
    colour: str
    x: NDArray[np.float64]
    y: NDArray[np.float64]
    mark: int | None = None

    @property
    def pen(self) -> QPen:
        width, dashes = _LINES.get(self.style, _LINES["line"])
        return QPen(QColor(self.colour), width, dashes, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.BevelJoin)

    @property
    def appearance(self) -> tuple[object, ...]:
        """Equal for curves that are drawn alike."""
        return self.label, self.style, self.colour, self.mark, self.x.tobytes(), self.y.tobytes()

    @property
    def bar_width(self) -> float:
        steps = np.diff(np.sort(self.x[np.isfinite(self.x)]))
        return 0.8 * float(steps[steps > 0].min()) if steps.any() else 0.8


class PlotData:
    def __init__(self, chart: Chart, presenter: Presenter, palette: Palette) -> None:
        self.chart, self.presenter, self.palette = chart, presenter, palette
        self.x, self.y = Scale(chart.x, presenter), Scale(chart.y, presenter)
        self.curves = [self._curve(series, number) for number, series in enumerate(chart.series)]
        if palette.is_print:
            marked = zip(self.curves, marks_of(chart.series), strict=True)
            self.curves = [replace(curve, mark=mark) for curve, mark in marked]
        self.guides = [(guide, self._guide_position(guide)) for guide in chart.guides]
        self.guides = [(guide, position) for guide, position in self.guides if math.isfinite(position)]
        self.x_range, self.y_range = self._range("x"), self._range("y")

    @cached_property
    def appearance(self) -> object:
        """Equal for plots that are drawn alike. A map is not worth comparing."""
        if self.chart.map:
            return object()
        return (
            (self.palette, self.x_range, self.y_range),
            [(scale.title, scale.axis.log, list(scale.axis.names)) for scale in (self.x, self.y)],
            [curve.appearance for curve in self.curves],
            [(self.presenter.text(guide.label), guide.axis, guide.is_limit, at) for guide, at in self.guides],
        )

    def _curve(self, series: Series, number: int) -> PlotCurve:
        own = {"design": self.palette.ink, "gaps": self.palette.bad}.get(
            series.style, self.palette.curve(number)
        )
        colour = own if series.colour is None else self.palette.curve(series.colour)
        x, y = np.broadcast_arrays(self.x.position(series.x), self.y.position(series.y))
        return PlotCurve(self.presenter.text(series.label), series.style, colour, x, y)

    def _guide_position(self, guide: Guide) -> float:
        return float((self.x if guide.axis == "x" else self.y).position(guide.value)[0])

    def guide_pen(self, guide: Guide) -> QPen:
        return QPen(
            QColor(self.palette.bad if guide.is_limit else self.palette.muted), 1, Qt.PenStyle.DashLine
        )

    def _range(self, name: str) -> tuple[float, float]:
        scale: Scale = getattr(self, name)
        if self.chart.map:
            box = self.map_box(self.chart.map)
            return (box.left(), box.right()) if name == "x" else (box.top(), box.bottom())
        spots = [getattr(curve, name) for curve in self.curves]
        spots.append([position for guide, position in self.guides if guide.axis == name])
        for bars in (curve for curve in self.curves if curve.style == "bars"):
            spots += [bars.x - bars.bar_width / 2, bars.x + bars.bar_width / 2] if name == "x" else [[0.0]]
        low, high = value_range(
            scale.position(scale.axis.limits) if scale.axis.limits else np.concatenate(spots)
        )
        if high - low <= 1e-7 * max(abs(low), abs(high)):
            reach = 0.05 * abs(low) or 1
            return low - reach, high + reach
        margin = (high - low) * (0.015 if scale.axis.limits else 0.03 if name == "x" else 0.06)
        return low - margin, high + margin

    def map_box(self, colour_map: Map) -> QRectF:
        """The positions that the map's cells cover."""
        spans = []
        for centres in (self.x.position(colour_map.x), self.y.position(colour_map.y)):
            low, high = value_range(centres)
            half_cell = (high - low) / (2 * len(centres) - 2) if high > low else 0.5
            spans.append((low - half_cell, high - low + 2 * half_cell))
        (left, width), (bottom, height) = spans
        return QRectF(left, bottom, width, height)

    def map_pixels(self, colour_map: Map) -> NDArray[np.uint8]:
        """RGBA by rising y and x."""
        pixels = scale_colours(colour_map.values, *value_range(colour_map.values))
        if colour_map.allowed is not None:
            pixels[~colour_map.allowed, 3] //= 4
        return pixels[np.argsort(colour_map.y)][:, np.argsort(colour_map.x)]
