"""Lays the charts of several designs over each other: a colour for each design, a dash for each curve."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any

from shaftworks.core.figures.figure import Axis, Chart, Series
from shaftworks.core.text.wording import Amount, Text, Wording, prefix_subject

_CURVES = ("line", "bold", "dashed", "dotted")
_DASHES: tuple[Any, ...] = ("line", "dashed", "dotted")
_MAX_CHARTS = 8


def _identity(wording: Any) -> Hashable:
    """The wording without its numbers, which may differ from design to design."""
    if isinstance(wording, Text):
        return wording.template, *map(_identity, wording.arguments.values())
    return wording if isinstance(wording, str) else None


def _has_numbers(wording: Any) -> bool:
    arguments = wording.arguments.values() if isinstance(wording, Text) else ()
    return isinstance(wording, Amount | int | float) or any(map(_has_numbers, arguments))


def _number_keys(keys: Sequence[Hashable]) -> list[Hashable]:
    """Equal keys are told apart by their order."""
    seen: Counter[Hashable] = Counter()
    numbered: list[Hashable] = []
    for key in keys:
        numbered.append((key, seen[key]))
        seen[key] += 1
    return numbered


def _common_axis(axes: Sequence[Axis]) -> Axis:
    limits = [axis.limits for axis in axes if axis.limits]
    if len(limits) < len(axes):
        return replace(axes[0], limits=None)
    return replace(axes[0], limits=(min(low for low, _ in limits), max(high for _, high in limits)))


def _curves(chart: Chart) -> dict[Hashable, Series]:
    """Curves without a label are a chart's scaffolding, unless it has no others."""
    curves = [series for series in chart.series if series.style in _CURVES]
    curves = [series for series in curves if series.label] or curves
    return dict(zip(_number_keys([_identity(series.label) for series in curves]), curves, strict=True))


def _merge_charts(titles: Sequence[Wording], charts: dict[int, Chart]) -> list[Chart]:
    """One chart for as many curves as there are dashes."""
    curves = {number: _curves(chart) for number, chart in charts.items()}
    keys = list(dict.fromkeys(key for each in curves.values() for key in each))
    first = next(iter(charts.values()))
    x, y = _common_axis([c.x for c in charts.values()]), _common_axis([c.y for c in charts.values()])
    guides = [guide for guide in first.guides if all(guide in chart.guides for chart in charts.values())]
    merged = []
    for start in range(0, len(keys), len(_DASHES)):
        series = []
        for number, own in curves.items():
            for key, dash in zip(keys[start:], _DASHES, strict=False):
                if curve := own.get(key):
                    label = titles[number]
                    if curve.label and (len(keys) > 1 or _has_numbers(curve.label)):
                        label = prefix_subject(label, curve.label)
                    series.append(Series(label, curve.x, curve.y, dash, number))
            marks = [each for each in charts[number].series if each.style == "design" and not start]
            series += [replace(mark, label="", colour=number) for mark in marks]
        # A title that quotes one design's numbers would be wrong for the others.
        is_shared = all(chart.title == first.title for chart in charts.values())
        merged.append(Chart(first.title if is_shared else y.label, x, y, series, guides))
    return merged


def overlay_charts(titles: Sequence[Wording], pages: Sequence[Sequence[Chart]]) -> list[Chart]:
    """`pages[n]` holds the charts of the design `titles[n]`. Maps and bar charts cannot be overlaid."""
    matched: dict[Hashable, dict[int, Chart]] = {}
    for number, page in enumerate(pages):
        charts = [chart for chart in page if not (chart.map or chart.x.names or chart.y.names)]
        keys = [(_identity(c.x.label), _identity(c.y.label), c.x.dimension, c.y.dimension) for c in charts]
        for key, chart in zip(_number_keys(keys), charts, strict=True):
            matched.setdefault(key, {})[number] = chart
    return [chart for group in matched.values() for chart in _merge_charts(titles, group)][:_MAX_CHARTS]
