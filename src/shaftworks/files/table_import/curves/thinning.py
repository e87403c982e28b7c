"""Replaces a long noisy log by the broken line of least squares through a few points."""

from collections.abc import Mapping, Sequence

import numpy as np

from shaftworks.core.errors import InputError
from shaftworks.core.inputs.table_field import TableColumn
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.kind import Floats
from shaftworks.core.tables.remarks import info, warning
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import FRACTION
from shaftworks.files.table_import.curves.comparing import points_of

MIN_POINTS, MAX_POINTS = 3, 200

# As a fraction of the peak.
_LARGE_DEVIATION = 0.05


def _knots(x: Floats, count: int) -> Floats:
    """Evenly spread, but each at a logged value, so that none hangs in a gap of the sorted `x`."""
    even = np.linspace(x[0], x[-1], count)
    above = np.clip(np.searchsorted(x, even), 1, len(x) - 1)
    return np.unique(np.where(even - x[above - 1] < x[above] - even, x[above - 1], x[above]))


def _fit_polyline(x: Floats, y: Floats, knots: Floats) -> Floats:
    """From the normal equations of the hat functions."""
    left = np.clip(np.searchsorted(knots, x, side="right") - 1, 0, len(knots) - 2)
    along = (x - knots[left]) / np.diff(knots)[left]
    hats = ((left, 1 - along), (left + 1, along))
    matrix, sums = np.zeros((len(knots), len(knots))), np.zeros(len(knots))
    for index, weight in hats:
        np.add.at(sums, index, weight * y)
        for other_index, other_weight in hats:
            np.add.at(matrix, (index, other_index), weight * other_weight)
    return np.asarray(np.linalg.solve(matrix, sums), float)


def _deviation(column: TableColumn, y: Floats, line: Floats) -> Notice:
    misses, peak = np.abs(y - line), np.abs(y).max() or 1
    message = Text(
        "“{column}”: the log differs from the thinned curve by {typical} (root mean square), "
        "and at most by {largest}, which is {fraction} of its peak.",
        column=column.label,
        typical=Amount(float(np.sqrt(np.mean(misses**2))), column.dimension, 2),
        largest=Amount(float(misses.max()), column.dimension, 2),
        fraction=Amount(float(misses.max() / peak), FRACTION, 2),
    )
    return (warning if misses.max() > _LARGE_DEVIATION * peak else info)("thinning-deviation", message)


def thin_rows(
    columns: Mapping[str, Floats], count: int, declared: Sequence[TableColumn], notices: list[Notice]
) -> dict[str, Floats]:
    """`columns` are SI, and start with the argument."""
    if not MIN_POINTS <= count <= MAX_POINTS:
        message = Text(
            "A log can be thinned to between {low} and {high} points.", low=MIN_POINTS, high=MAX_POINTS
        )
        raise InputError(message)
    (argument, logged), *others = columns.items()
    lines, deviations = {}, []
    for name, values in others:
        x, y = points_of(logged, values, np.arange(len(logged)))
        if len(x) > 1 and x[0] < x[-1]:
            knots = _knots(x, count)
            lines[name] = knots, _fit_polyline(x, y, knots)
            column = next(each for each in declared if each.name == name)
            deviations.append(_deviation(column, y, np.interp(x, *lines[name])))
    grid = np.unique(np.concatenate([np.empty(0), *(knots for knots, _ in lines.values())]))
    result = {argument: grid} | {name: np.full(len(grid), np.nan) for name in lines}
    for name, (knots, values) in lines.items():
        result[name][np.searchsorted(grid, knots)] = values
    message = Text("The log is thinned from {before} rows to {after}.", before=len(logged), after=len(grid))
    notices += [info("thinned", message), *deviations]
    return result
