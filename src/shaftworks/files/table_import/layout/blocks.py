"""Finds the tables on a sheet, among titles, comments and notes."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.progress import Progress
from shaftworks.core.tables.kind import TableKind
from shaftworks.core.text.wording import Text, Wording
from shaftworks.core.units.parsing import spell_number
from shaftworks.files.table_import.columns.headings import is_only_a_scale, is_only_a_unit, matches
from shaftworks.files.table_import.columns.vocabulary import has_word
from shaftworks.files.table_import.sources.sheet import (
    MAX_COLUMNS,
    Cell,
    Row,
    SourceSheet,
    is_numeric,
    number_in,
)

_MOST_HEADING_ROWS = 3
_MOST_HEADINGS_TRIED = 20_000
_MAX_BLOCKS = 200
_ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"]


@dataclass(eq=False)
class TableBlock:
    """One table. `headings` is empty if it has none; `rows` runs on to the next table, notes included."""

    sheet: SourceSheet
    headings: Sequence[str]
    recognised: int
    rows: list[Row] = field(default_factory=list)
    is_turned: bool = False
    shares_sheet: bool = False
    numeric_columns: Sequence[int] = ()

    @cached_property
    def hidden_rows(self) -> list[Row]:
        """Those of the sheet that stand among this table's rows, or next to them."""
        numbers = [row.number for row in self.sheet.rows]
        before = max((n for n in numbers if n < self.rows[0].number), default=0)
        after = min((n for n in numbers if n > self.rows[-1].number), default=math.inf)
        return [] if self.is_turned else [row for row in self.sheet.hidden if before < row.number < after]

    def heading(self, index: int) -> str:
        return self.headings[index] if index < len(self.headings) else ""

    def column_name(self, index: int) -> str:
        return self.heading(index) or str(index + 1)

    def filled_columns(self) -> list[int]:
        filled = {index for row in self.rows for index, cell in enumerate(row.cells) if cell != ""}
        return sorted(filled | {index for index, heading in enumerate(self.headings) if heading})

    @property
    def title(self) -> Wording:
        name = excerpt(self.sheet.name)
        if name and not self.shares_sheet:
            return name
        place = Text("from row {row}", row=self.rows[0].number)
        return Text("{sheet}, {place}", sheet=name, place=place) if name else place


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else str(spell_number(cell))


def _is_data(row: Row) -> bool:
    return not row.is_comment and sum(map(is_numeric, row.cells)) > 1


def _only_numbers_columns(row: Row) -> bool:
    """Such as "(1)", "(2)" or "I", "II", which are not read as numbers."""
    texts = [cell_text(cell).strip("()[]. ") for cell in row.cells if cell != ""]
    return len(texts) > 1 and texts in ([str(n + 1) for n in range(len(texts))], _ROMAN[: len(texts)])


def _join_headings(rows: Sequence[Row]) -> list[str]:
    """Headings from several rows, such as names above units."""
    width = max(len(row.cells) for row in rows)
    columns = ([cell_text(row.cell(index)) for row in rows] for index in range(width))
    return [", ".join(text for text in texts if text.strip("-–—")) for texts in columns]


class _Finder:
    def __init__(self, kind: TableKind, progress: Progress) -> None:
        self._kind, self._progress, self._tried = kind, progress, 0

    def _score(self, headings: Sequence[str]) -> tuple[int, int]:
        """How many quantities the headings name, and how surely."""
        self._progress.check()
        self._tried += len(headings)
        if self._tried > _MOST_HEADINGS_TRIED:
            raise InputError(Text("The file holds too much text. Copy the table to a file of its own."))
        ranks = [max(m.rank for m in found) for text in headings if (found := matches(text, self._kind))]
        return len(ranks), sum(ranks)

    def _are_units(self, headings: Sequence[str]) -> bool:
        return all(
            any(is_only_a_unit(text, each) for each in self._kind.meanings) for text in headings if text
        )

    def _names_a_load(self, row: Row) -> bool:
        """As the subtitle of the first of several curves does."""
        words = self._kind.full_load
        return bool(words and has_word(f"{words.full}|{words.part}", " ".join(map(cell_text, row.cells))))

    def _headings(self, above: Sequence[Row]) -> tuple[Sequence[str], int, int]:
        """The best headings among the rows above some numbers, their score, and their first row's number."""
        plain = [row for row in above if not (row.is_comment or _only_numbers_columns(row))]
        comments = [row for row in above if row.is_comment]
        # A subtitle may stand between the headings and the numbers, but a row of units must not be passed.
        wide = [
            row
            for row in plain
            if any(cell != "" for cell in row.cells[1:]) or is_only_a_scale(cell_text(row.cells[0]))
        ]
        # The first rows of data may each have lost a number.
        wordy = wide[: max((n + 1 for n, row in enumerate(wide) if not _has_lone_number(row)), default=0)]
        counts = range(1, _MOST_HEADING_ROWS + 1)
        options = [
            rows[-count:] for rows in (wordy, wide, plain, comments) for count in counts if len(rows) >= count
        ]
        options += [[row] for row in comments[-_MOST_HEADING_ROWS:]]
        if len(wide) > 1 and self._names_a_load(wide[-1]):
            options += [wide[-count - 1 : -1] for count in counts]
        if not options:
            return (), 0, 0
        best = max(options, key=lambda rows: self._score(_join_headings(rows)))
        if len(wide) > 1 and self._are_units(
            _join_headings(best)
        ):  # "Nm" must not hide the "Friction torque" above it
            best = max((wide[-2:], best), key=lambda rows: self._score(_join_headings(rows)))
        count, sureness = self._score(_join_headings(best))
        if not count or (sureness < 2 and wide and self._are_units(_join_headings(wide[-1:]))):
            best = wide[-1:]
        return (_join_headings(best), count, best[0].number) if best else ((), 0, 0)

    def _numeric_columns(self, block: TableBlock) -> list[int]:
        found: set[int] = set()
        for row in block.rows:
            self._progress.check()
            found.update(n for n, cell in enumerate(row.cells) if n not in found and is_numeric(cell))
        return sorted(found)

    def blocks(self, sheet: SourceSheet) -> list[TableBlock]:
        found: list[TableBlock] = []
        above: list[Row] = []
        for row in sheet.rows:
            self._progress.check()
            if not _is_data(row):
                above.append(row)
                continue
            # Only a row with words in several cells can head a further table.
            if not found or any(sum(c != "" and not is_numeric(c) for c in r.cells) > 1 for r in above):
                headings, count, start = self._headings(above)
                if found and headings and headings == found[-1].headings:
                    above = [each for each in above if each.number < start]
                elif not found or count > 1 or _covers(headings, row):
                    if found:
                        found[-1].rows += [r for r in above if r.number < start and not r.is_comment]
                    found.append(TableBlock(sheet, headings, count))
                    above = [r for r in above if _is_short_row(r, start if headings else None)]
            found[-1].rows += [*(each for each in above if not each.is_comment), row]
            above = []
        if found:
            found[-1].rows += [each for each in above if not each.is_comment]
        return [
            replace(block, shares_sheet=len(found) > 1, numeric_columns=self._numeric_columns(block))
            for block in found
        ]


def _covers(headings: Sequence[str], row: Row) -> bool:
    """Whether words stand above every number of the row."""
    above = Row(0, headings)
    return all(
        above.cell(n) and not is_numeric(above.cell(n)) for n, c in enumerate(row.cells) if is_numeric(c)
    )


def _is_short_row(row: Row, start: int | None) -> bool:
    """A row with a single number is data once it stands below the headings."""
    return start is not None and row.number > start and _has_lone_number(row)


def _has_lone_number(row: Row) -> bool:
    return not row.is_comment and any(map(is_numeric, row.cells))


def _transpose_sheet(sheet: SourceSheet) -> Iterator[SourceSheet]:
    """Textbooks print a characteristic with a quantity in each row."""
    rows = list(itertools.islice(filter(_is_data, sheet.rows), MAX_COLUMNS + 1))
    if 1 < len(rows) <= MAX_COLUMNS:
        width = max(len(row.cells) for row in rows)
        if sheet.delimiter not in (",", " ") or all(len(row.cells) == width for row in rows):
            columns = [Row(index + 1, [row.cell(index) for row in rows]) for index in range(width)]
            if [number_in(cell) for cell in columns[0].cells] == list(range(1, len(rows) + 1)):
                del columns[0]
            yield replace(sheet, rows=[row for row in columns if any(c != "" for c in row.cells)])


def find_blocks(sheets: Sequence[SourceSheet], kind: TableKind, progress: Progress) -> list[TableBlock]:
    finder, found = _Finder(kind, progress), []
    for sheet in sheets:
        blocks = finder.blocks(sheet)
        if not any(block.recognised > 1 for block in blocks):
            turned = [block for each in _transpose_sheet(sheet) for block in finder.blocks(each)]
            if len(turned) == 1 and turned[0].recognised > 1:
                blocks = [replace(turned[0], is_turned=True)]
        found += blocks
        if len(found) > _MAX_BLOCKS:
            raise InputError(Text("A file may hold at most {limit} tables.", limit=_MAX_BLOCKS))
    if not found:
        reasons = [
            notice.message for sheet in sheets for notice in sheet.notices if notice.severity == "warning"
        ]
        raise InputError(next(iter(reasons), Text("No table was found: no row has two or more numbers.")))
    return found
