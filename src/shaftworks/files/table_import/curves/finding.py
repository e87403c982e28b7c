"""Parts the rows of a table into curves: by a load column, by subtitles, by any other column, or by their order."""

import bisect
import itertools
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shaftworks.core.errors import excerpt
from shaftworks.core.progress import Progress
from shaftworks.core.tables.kind import Floats, TableKind
from shaftworks.core.tables.remarks import spans
from shaftworks.core.text.wording import Text, format_number
from shaftworks.files.table_import.columns.vocabulary import has_word
from shaftworks.files.table_import.curves.comparing import Positions, are_different
from shaftworks.files.table_import.curves.sweeps import MAX_CURVES, find_runs, jitter_of, split_off_ends
from shaftworks.files.table_import.layout.blocks import TableBlock, cell_text
from shaftworks.files.table_import.sources.sheet import Row, is_numeric, number_in

# As fractions of the widest opening: the flutter of a held throttle, and the least to which an open one drifts.
_SAME_LEVEL, _HELD_OPEN = 0.03, 0.92
# Rows in no order turn more often than once in so many.
_FEWEST_IN_SWEEP = 5


@dataclass(frozen=True, eq=False)
class TableCurve:
    """`positions` count among the rows of data. `name` is the file's own; `load` is the level of a load column."""

    positions: Positions
    row_numbers: Sequence[int]
    name: str = ""
    load: float | None = None

    @property
    def title(self) -> Text:
        rows = Text("rows {rows}", rows=spans(self.row_numbers))
        return Text("“{name}”, {rows}", name=excerpt(self.name, 40), rows=rows) if self.name else rows


def _rival_pieces(x: Floats, pieces: Sequence[Positions]) -> list[Positions]:
    """Those that share a good part of their range with another."""
    starts, ends = np.array([(x[piece].min(), x[piece].max()) for piece in pieces]).T
    overlaps = np.minimum.outer(ends, ends) - np.maximum.outer(starts, starts)
    np.fill_diagonal(overlaps, 0)
    return list(itertools.compress(pieces, overlaps.max(axis=1) > jitter_of(x)))


def _levels(values: Floats) -> list[Positions]:
    """From the highest down, each with the values that lie just under it."""
    order = np.argsort(-values, kind="stable")[: np.isfinite(values).sum()]
    falling, width = -values[order], _SAME_LEVEL * np.abs(values[order]).max(initial=0)
    groups, start = [], 0
    while start < len(order):
        end = int(np.searchsorted(falling, falling[start] + width, side="right"))
        groups.append(np.sort(order[start:end]))
        start = end
    return groups


class CurveFinder:
    """`columns` are SI, in the order of `rows`, and start with the argument. `used` are their places in the file."""

    def __init__(
        self,
        block: TableBlock,
        rows: Sequence[Row],
        columns: Mapping[str, Floats],
        used: Collection[int],
        kind: TableKind,
        progress: Progress,
    ) -> None:
        self._block, self._rows, self._kind, self._progress = block, rows, kind, progress
        self._x, *self._ys = columns.values()
        self._spare = [index for index in block.filled_columns() if index not in used]
        self._numbers = [row.number for row in rows]

    def _curve(self, positions: Positions, name: str = "", load: float | None = None) -> TableCurve:
        numbers = [self._numbers[position] for position in positions.tolist()]
        return TableCurve(positions, numbers, name or self._title_above(numbers[0]), load)

    def _title_above(self, number: int) -> str:
        rows = self._block.sheet.rows
        place = bisect.bisect_left(rows, number, key=lambda row: row.number)
        for row in reversed(rows[max(place - 3, 0) : place]):
            if sum(map(is_numeric, row.cells)) > 1:
                break
            if len(texts := [cell_text(cell) for cell in row.cells if cell != ""]) == 1 or row.is_comment:
                return " ".join(texts)
        return ""

    def _are_different(self, groups: Sequence[Positions]) -> bool:
        self._progress.check()
        is_shaped = 1 < len(groups) <= MAX_CURVES and min(map(len, groups)) > 1
        return is_shaped and any(are_different(self._x, y, groups) for y in self._ys)

    def _sweeps(self, positions: Positions) -> list[Positions]:
        runs = find_runs(self._x[positions], self._ys[0][positions], self._kind.full_load is not None)
        return [positions[run] for run in runs]

    @cached_property
    def _all_sweeps(self) -> list[Positions]:
        return self._sweeps(np.arange(len(self._x)))

    def _with_ends_apart(self, positions: Positions) -> list[Positions]:
        """The lead-in, the pull and the tail; the first and the last may be empty."""
        if not self._kind.full_load:
            return [positions[:0], positions, positions[:0]]
        return [positions[part] for part in split_off_ends(self._x[positions], self._ys[0][positions])]

    def _cuts_a_sweep(self, groups: Sequence[Positions], spare_rows: int) -> bool:
        """Whether the groups part rows that run on as one curve, as a slowly drifting channel does.

        The row at a turn may belong to either sweep, so `spare_rows` at each end do not count.
        """
        if len(self._all_sweeps) > max(2, len(self._x) / _FEWEST_IN_SWEEP):
            return False
        pulls = [self._with_ends_apart(sweep)[1] for sweep in self._all_sweeps]
        for sweep in (*pulls, *self._all_sweeps):
            inner = sweep[spare_rows : len(sweep) - spare_rows]
            pieces = [np.intersect1d(group, sweep) for group in groups if np.isin(group, inner).any()]
            if len(pieces) > 1 and not self._are_different(_rival_pieces(self._x, pieces)):
                return True
        return False

    def _are_curves(self, groups: Sequence[Positions], spare_rows: int = 1) -> bool:
        return self._are_different(groups) and not self._cuts_a_sweep(groups, spare_rows)

    def _column(self, index: int) -> Floats:
        return np.array([number_in(cell) for cell in self._fill_down(index)])

    def _fill_down(self, index: int) -> list[str]:
        """A value that is written once holds for the rows below it, as a merged cell does."""
        self._progress.check()
        cells = [""]
        for row in self._rows:
            cells.append(cell_text(row.cell(index)) or cells[-1])
        return cells[1:]

    def _by_load(self) -> list[TableCurve]:
        """One curve if the column holds one level."""
        if not (words := self._kind.full_load):
            return []
        for pattern, index in itertools.product((words.control, words.load), self._spare):
            heading = self._block.heading(index)
            if not has_word(pattern, heading) or not np.isfinite(values := self._column(index)).all():
                continue
            groups = _levels(values)
            # A throttle that is held open may still drift.
            while (
                len(groups) > 1
                and values[groups[1]].min() >= _HELD_OPEN * values.max()
                and not self._are_different(_rival_pieces(self._x, groups[:2]))
            ):
                groups[:2] = [np.union1d(*groups[:2])]
            is_set = pattern == words.control or len(groups) == 1 or self._are_curves(groups, 0)
            if groups and len(groups[0]) > 1 and is_set:
                levels = [float(np.median(values[group])) for group in groups]
                return [
                    self._curve(group, f"{heading} = {format_number(level, 3)}", level)
                    for group, level in zip(groups, levels, strict=True)
                ]
        return []

    def _by_subtitles(self) -> list[TableCurve]:
        """A curve starts wherever another row of the sheet stands between two rows of data."""
        places = np.searchsorted([row.number for row in self._block.sheet.rows], self._numbers)
        cuts = np.flatnonzero(np.diff(places) > 1) + 1
        if not 0 < len(cuts) < MAX_CURVES:
            return []
        return [self._curve(group) for group in np.split(np.arange(len(places)), cuts)]

    def _by_columns(self) -> Iterator[tuple[list[TableCurve], int]]:
        """With the spare rows at a turn: a reading with decimals is no label, and gets none."""
        for index in self._spare:
            groups: dict[str, list[int]] = {}
            for position, cell in enumerate(self._fill_down(index)):
                groups.setdefault(cell, []).append(position)
            if 1 < len(groups) <= MAX_CURVES:
                heading = self._block.column_name(index)
                curves = [
                    self._curve(np.array(group), f"{heading} = {cell}" if is_numeric(cell) else cell)
                    for cell, group in groups.items()
                ]
                yield curves, int(not any(number_in(cell) % 1 > 0 for cell in groups))

    def _by_order(self) -> list[TableCurve]:
        runs = self._all_sweeps
        return [self._curve(run) for run in runs] if len(runs) <= MAX_CURVES else []

    def _is_named_part_load(self, curves: Sequence[TableCurve]) -> bool:
        words = self._kind.full_load
        return bool(words and len(curves) > 1 and any(has_word(words.part, curve.name) for curve in curves))

    def _split_runs(self, curve: TableCurve) -> list[TableCurve]:
        """The rows at one load may still hold several runs."""
        runs = self._sweeps(curve.positions)
        return (
            [self._curve(run, curve.name, curve.load) for run in runs]
            if self._are_different(runs)
            else [curve]
        )

    def _whole_curves(self) -> list[TableCurve]:
        if len(by_load := self._by_load()) > 1:
            return [*self._split_runs(by_load[0]), *by_load[1:]]
        for curves, spare_rows in itertools.chain(
            [(self._by_subtitles(), 1)], self._by_columns(), [(self._by_order(), 0)]
        ):
            groups = [curve.positions for curve in curves]
            if self._is_named_part_load(curves) or self._are_curves(groups, spare_rows):
                return [part for curve in curves for part in self._split_runs(curve)]
        return by_load or [self._curve(np.arange(len(self._x)))]

    def find(self) -> list[TableCurve]:
        """A single one, if the rows make one curve. A lead-in and a tail count as curves, so that they are named."""
        return [
            TableCurve(part, [self._numbers[position] for position in part.tolist()], name, curve.load)
            for curve in self._whole_curves()
            for part, name in zip(self._with_ends_apart(curve.positions), ("", curve.name, ""), strict=True)
            if part.size
        ]
