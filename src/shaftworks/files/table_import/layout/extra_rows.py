"""Rows of numbers that are no points: the numbers of the columns, the second axis of a map, and averages and totals."""

import re
from collections.abc import Sequence

import numpy as np

from shaftworks.core.results.result import Notice
from shaftworks.core.tables.kind import Floats
from shaftworks.core.tables.remarks import info, spans, warning
from shaftworks.core.text.wording import Text
from shaftworks.files.table_import.sources.sheet import Row, is_numeric, number_in

_SUMMARY = re.compile(
    r"\W*(?:(?:grand |sub|overall |weighted |arithmetic )?(?:average|avg|mean|total|sum|median|summary)s?|"
    r"st(?:an)?d\w*\.? ?(?:dev\w*)?|variance|rms|count|mittelwert|summe|[σ∑]|"
    r"(?:в )?средн(?:ее|ем|ие)|средн?|ср|(?:общий |промежуточный )?итого?|всего|сумма|медиана|ско|дисперсия|"
    r"стандартное отклонение)(?!\w)|\W*средн(?:ий|яя)\W*$",
    re.IGNORECASE,
)
# These may also name an operating point, so their numbers must bear them out.
_EXTREME = re.compile(r"\W*(?:m(?:ax|in)|peak|м(?:акс|ин)|наи(?:бол|мен))", re.IGNORECASE)
_ROUNDING = 2e-3
_MOST_TRIED = 50
# Of the first argument: the corner of a map is empty, or holds a filler such as 0 or 1.
_CORNER = 0.01


def _table(rows: Sequence[Row], used: Sequence[int]) -> Floats:
    return np.array([[number_in(row.cell(index)) for index in used] for row in rows]).reshape(-1, len(used))


def _labels(row: Row) -> list[str]:
    return [cell for cell in row.cells if isinstance(cell, str) and cell and not cell[0].isdigit()]


def _counts_columns(row: Row) -> bool:
    """A continued table may start at a later number."""
    numbers = sorted(number_in(cell) for cell in row.cells if is_numeric(cell))
    may_start = len(numbers) > 1 and (numbers[0] == 1 or (len(numbers) > 2 and numbers[0] in range(2, 30)))
    return may_start and all(number == numbers[0] + index for index, number in enumerate(numbers))


def _continues(point: Floats, rest: Floats) -> bool:
    """Whether a row could be the first point of the curve that follows."""
    if len(rest) < 2:
        return True
    lowest, highest = np.fmin.reduce(rest), np.fmax.reduce(rest)
    is_far = (point < 2 * lowest - highest) | (point > 2 * highest - lowest)
    return not is_far.any() and (rest[0, 0] - point[0]) * (rest[1, 0] - rest[0, 0]) > 0


def _column_numbers(rows: Sequence[Row], used: Sequence[int], notices: list[Notice]) -> list[Row]:
    """At the top, and again wherever a printed table goes on to a new page."""
    if not rows or not _counts_columns(first := rows[0]):
        return []
    found = [row for row in rows if row.cells == first.cells]
    fits = _continues(
        _table([first], used)[0], _table([row for row in rows if row.cells != first.cells], used)
    )
    if fits and sum(map(is_numeric, first.cells)) == 2:
        message = Text("Row {row} is read as a point, but it may only number the columns.", row=first.number)
        notices.append(warning("column-numbers-kept", message))
        return []
    message = Text(
        "Rows that only number the columns are skipped: {rows}.", rows=spans([r.number for r in found])
    )
    notices.append((warning if fits else info)("column-numbers-skipped", message))
    return found


def _map_axis(rows: Sequence[Row], argument: int, notices: list[Notice]) -> list[Row]:
    """A map of two arguments has the second in its first row, beside a corner that means nothing."""
    if len(rows) < 3 or number_in(rows[0].cell(argument)) > _CORNER * number_in(rows[1].cell(argument)):
        return []
    axis, below = _table(rows[:2], range(argument + 1, max(len(rows[1].cells), argument + 2)))
    steps = np.diff(axis)
    if not steps.size or not ((steps > 0).all() or (steps < 0).all()):
        return []
    is_even = len(steps) > 1 and np.allclose(steps, steps[0])
    is_unlike = 2 * np.abs(axis - below) > np.maximum(np.abs(axis), np.abs(below))
    if not is_even and 2 * is_unlike.sum() <= len(axis):
        return []
    message = Text("Row {row} is taken for the second axis of a map, and is skipped.", row=rows[0].number)
    notices.append(warning("map-axis-skipped", message))
    return [rows[0]]


def _equals(point: Floats, expected: Floats) -> bool:
    known = ~np.isnan(point)
    rounding = 0.5 * ((point == np.round(point)) & (np.abs(point) >= 50)) + _ROUNDING * np.abs(point)
    return bool(known.any() and (np.abs(point - expected) <= rounding)[known].all())


def _labelled_summaries(rows: Sequence[Row], used: Sequence[int]) -> list[Row]:
    labelled = [(row, labels) for row in rows if (labels := _labels(row))]
    sure = [row for row, labels in labelled if any(map(_SUMMARY.match, labels))]
    # A word beside every row, such as "mean of 3 runs", describes the points.
    sure = sure if len(sure) < len(rows) - 1 else []
    extremes = [row for row, labels in labelled if any(map(_EXTREME.match, labels))]
    if extremes and len(extremes) <= _MOST_TRIED:
        apart = {row.number for row in (*sure, *extremes)}
        if len(table := _table([row for row in rows if row.number not in apart], used)) > 1:
            ends = np.fmin.reduce(table), np.fmax.reduce(table)
            sure += [row for row in extremes if any(_equals(_table([row], used)[0], end) for end in ends)]
    return sure


def _unlabelled_summaries(rows: Sequence[Row], used: Sequence[int]) -> list[Row]:
    """A last row that is the mean or the sum of every column, and one before it that is the other."""
    if len(rows) < 4:
        return []
    table = _table(rows, used)
    for count in (2, 1):
        body, tail = table[:-count], table[-count:]
        sums = np.nansum(body, axis=0)
        summaries = sums, sums / np.isfinite(body).sum(axis=0)
        if (
            len(body) > 2
            and np.isfinite(tail).all()
            and all(any(_equals(p, s) for s in summaries) for p in tail)
        ):
            return list(rows[-count:])
    return []


def without_extra_rows(
    rows: Sequence[Row], used: Sequence[int], has_names: bool, notices: list[Notice]
) -> list[Row]:
    """`used` starts with the column of the argument. `has_names` says that headings name the quantities."""

    def drop_rows(extra: Sequence[Row]) -> list[Row]:
        numbers = {row.number for row in extra}
        return [row for row in rows if row.number not in numbers]

    rows = drop_rows(_column_numbers(rows, used, notices))
    # All the columns of a map hold one quantity, so only one of them can be in use.
    if rows and len(used) == 2 and not (has_names and is_numeric(rows[0].cell(used[0]))):
        rows = drop_rows(_map_axis(rows, used[0], notices))
    rows = drop_rows(labelled := _labelled_summaries(rows, used))
    rows = drop_rows(unlabelled := _unlabelled_summaries(rows, used))
    if numbers := sorted({row.number for row in (*labelled, *unlabelled)}):
        message = Text("Rows of averages, totals or extremes are skipped: {rows}.", rows=spans(numbers))
        notices.append((warning if unlabelled else info)("summaries-skipped", message))
    return rows
