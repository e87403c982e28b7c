"""Cells as a file holds them, before anything is understood."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from shaftworks.core.errors import InputError
from shaftworks.core.inputs.table_field import MAX_ROWS
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.kind import FixedOrder
from shaftworks.core.text.wording import Text
from shaftworks.core.units.parsing import split_number

MAX_COLUMNS = 256
MAX_CELLS = 500_000
# Room for titles, comments and headings around the longest table.
MAX_FILLED_ROWS = MAX_ROWS + 1000

Cell = str | float
Origin = Literal["text", "workbook", "json", "project", "script"]

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\xad"))
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_PLAIN = _INVISIBLE | _FULL_WIDTH
_NUMERIC = re.compile(
    r"[-+−–]? ?(?:\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|[.,]?\d+(?:[.,]\d+)*\.?)"
    r"(?:[eEеЕ][-+−]?\d+| ?[*xх×·] ?10\^?[-+−⁻]?[\d⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
    r"(?: ?(?:%|[^\W\d_][^\s\d,;|]{0,11}))?"
)
_PAIR = re.compile(r"([^()\[\]/]+?) ?(?:\(([^()]+)\)|\[([^\[\]]+)\]|/ ?([-+−]?\d.*))")
_GAP = re.compile(r"[-–—]*|#?(?:n/a|н/д)|n\.?a\.?|nan|null|none|нет", re.IGNORECASE)
_RULE = re.compile(r"[-=_:+*\s]*")


class ScaledNumber(float):
    """A number after the `factor` that a script or a number format applies to it."""

    __slots__ = ("factor",)
    factor: float


def scale_number(number: float, factor: float) -> float:
    if factor == 1:
        return number
    product = ScaledNumber(number * factor)
    product.factor = factor
    return product


def factor_of(cell: Cell) -> float:
    return cell.factor if isinstance(cell, ScaledNumber) else 1.0


@dataclass(frozen=True)
class Row:
    """`number` is the line or row that the user sees in the file. An empty cell is ""."""

    number: int
    cells: Sequence[Cell]
    is_comment: bool = False

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class SourceSheet:
    """`delimiter` is empty where cells cannot slip sideways. `notices` say what the format implies.

    `hidden` holds the rows that the workbook does not show; they are not among `rows`.
    """

    name: str
    rows: Sequence[Row]
    origin: Origin
    delimiter: str = ""
    notices: tuple[Notice, ...] = ()
    order: FixedOrder | None = None
    hidden: Sequence[Row] = ()


def tidy(text: str) -> str:
    """Without stray spaces, invisible marks, and the wrappers that make Excel keep a number as text."""
    text = " ".join(text.translate(_PLAIN).split())
    if len(text) > 1 and text[0] == text[-1] == "'":
        return text[1:-1].strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")


def is_numeric(cell: Cell) -> bool:
    """Whether the cell looks like a number, with or without a unit, or like one value in two units."""
    return not isinstance(cell, str) or (
        len(cell) < 60 and bool(_NUMERIC.fullmatch(cell) or split_pair(cell))
    )


def split_pair(cell: str) -> tuple[str, str] | None:
    """The two numbers of a cell such as "686 (70)" or "700/516"."""
    found = len(cell) < 60 and cell[:1] in "0123456789-+−" and _PAIR.fullmatch(cell)
    if not found:
        return None
    first, second = (part.strip() for part in found.groups() if part)
    return (first, second) if _NUMERIC.fullmatch(first) and _NUMERIC.fullmatch(second) else None


def number_in(cell: Cell) -> float:
    """A first look at a cell, with no regard to units or thousands; NaN if it holds no number."""
    try:
        return split_number(cell, decimal_comma=True)[0] if isinstance(cell, str) else cell
    except InputError:
        return math.nan


def is_gap(cell: Cell) -> bool:
    """Empty, or one of the usual signs for "no value"."""
    return isinstance(cell, str) and _GAP.fullmatch(cell) is not None


def is_blank(cells: Sequence[Cell]) -> bool:
    """Empty, or a line drawn with dashes."""
    return all(isinstance(cell, str) and _RULE.fullmatch(cell) for cell in cells)


def too_wide() -> InputError:
    return InputError(Text("A table may hold at most {limit} columns.", limit=MAX_COLUMNS))


def _too_long() -> InputError:
    return InputError(Text("A table may hold at most {limit} rows.", limit=MAX_ROWS))


def _check_cell_count(cells: int) -> None:
    if cells > MAX_CELLS:
        message = Text(
            "The file has more than {limit} cells. Copy the table to a file of its own.", limit=MAX_CELLS
        )
        raise InputError(message)


def refuse_early(rows: int, cells: int) -> None:
    """By counts that cost little, before the slow reading starts."""
    if rows > MAX_FILLED_ROWS:
        raise _too_long()
    _check_cell_count(cells)


class Budget:
    """Stops the reading as soon as the file outgrows the limits, or the user cancels."""

    def __init__(self, progress: Progress) -> None:
        self._cells, self.progress = 0, progress

    def spend(self, cells: int) -> None:
        self.progress.check()
        self._cells += cells
        _check_cell_count(self._cells)

    def add(self, rows: list[Row], row: Row) -> None:
        self.spend(len(row.cells))
        if is_blank(row.cells):
            return
        if any(cell != "" for cell in row.cells[MAX_COLUMNS:]):
            raise too_wide()
        if len(rows) >= MAX_FILLED_ROWS:
            raise _too_long()
        rows.append(Row(row.number, row.cells[:MAX_COLUMNS], row.is_comment))
