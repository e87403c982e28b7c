"""Makes tables of the arrays in a MATLAB script or a Modelica file. Names and comments serve as headings."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence

from shaftworks.core.errors import InputError
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.kind import TableKind
from shaftworks.core.tables.remarks import info, quote_texts, warning
from shaftworks.core.text.wording import Text
from shaftworks.core.units.spellings import plain
from shaftworks.files.table_import.columns.headings import matches
from shaftworks.files.table_import.columns.unit_spellings import POWER_OF_TEN, with_powers_of_ten
from shaftworks.files.table_import.sources.arrays import Array, is_table_file, script_arrays, table_arrays
from shaftworks.files.table_import.sources.delimited import split_line
from shaftworks.files.table_import.sources.joining import join_curves
from shaftworks.files.table_import.sources.sheet import Budget, Cell, Row, SourceSheet

_Table = tuple[str, Sequence[str], Iterable[Sequence[Cell]], list[Notice]]

_BRACKETED = re.compile(r"\[([^\[\]]+)\]|(?<![/^*])\(((?:[^()]|\([^()]*\))+)\)")
_CLAUSE_END = re.compile(r"[,;:]|\. | [-–—] |\b(?:in|в) ")
_MOST_WORDS = 30


def _rank(heading: str, kind: TableKind) -> int:
    return max(
        (match.rank + bool(match.unit) + bool(match.exponent) for match in matches(heading, kind)), default=0
    )


def _with_unit_from(comment: str, name: str, kind: TableKind) -> list[str]:
    """A unit counts wherever brackets or punctuation set it apart, unless the rest tells of another or of a scale."""

    def sizes(spelling: str) -> set[float]:
        return {match.unit.factor for match in matches(f"{name} [{spelling}]", kind) if match.unit}

    pieces = [*map("".join, _BRACKETED.findall(comment)), *_CLAUSE_END.split(_BRACKETED.sub(",", comment))]
    for unit in (piece.strip() for piece in pieces[:_MOST_WORDS] if sizes(piece.strip())):
        rest = with_powers_of_ten(plain(comment.replace(unit, " ")))
        words = re.split(r"[\s,;:()\[\]>]+", rest)[:_MOST_WORDS]
        if not re.search(f"%|{POWER_OF_TEN.pattern}", rest) and all(
            sizes(word) <= sizes(unit) for word in words
        ):
            return [f"{name} [{unit}]"]
    return []


def _heading(array: Array, kind: TableKind) -> str:
    """The name, with what a comment says of its unit; or the comment, where that says more."""
    name = array.name.rpartition(".")[2]
    options = [name, array.name]
    for comment in filter(None, array.comments):
        options += [f"{name} [{comment}]", f"{name} {comment}"]
        options += _with_unit_from(comment, name, kind) if _rank(name, kind) else [comment]
    return max(options, key=lambda heading: _rank(heading, kind))


def _column_headings(array: Array, width: int, kind: TableKind) -> list[str]:
    """From a comment such as "speed [rpm], torque [Nm]"."""
    for comment in array.comments:
        for delimiter in "\t;|, ":
            cells = [cell.strip() for cell in split_line(comment.rpartition(":")[2], delimiter)]
            if len(cells) == width and sum(_rank(cell, kind) > 0 for cell in cells) > 1:
                return cells
    return []


def _join_maps(maps: Sequence[Array], kind: TableKind) -> _Table:
    named = [array for array in maps if _rank(_heading(array, kind), kind)]
    needed = len({meaning.slot for meaning in kind.meanings if meaning.is_required}) - 1
    maps, argument = named if len(named) >= needed else maps, kind.field.columns[0].label
    message = Text(
        "The first column of {names} is taken for “{column}”.",
        names=quote_texts([array.name for array in maps]),
        column=argument,
    )
    headings = [str(argument), *(_heading(array, kind) for array in maps)]
    rows = join_curves([array.rows or [] for array in maps])
    return ", ".join(array.name for array in maps), headings, rows, [info("maps-joined", message)]


def _tables(arrays: Sequence[Array], kind: TableKind) -> Iterator[_Table]:
    vectors, maps = dict[int, list[tuple[Array, list[float]]]](), []
    for array in arrays:
        if not (rows := array.rows):
            continue
        if len(rows) == 1 or len(rows[0]) == 1:
            values = [value for row in rows for value in row]
            vectors.setdefault(len(values), []).append((array, values))
        elif (headings := _column_headings(array, len(rows[0]), kind)) or len(rows[0]) > 2:
            yield array.name, headings, rows, []
        else:
            maps.append(array)
    if maps:
        yield _join_maps(maps, kind)
    for group in vectors.values():
        if len(group) > 1:
            headings = [_heading(array, kind) for array, _ in group]
            cells = zip(*(values for _, values in group), strict=True)
            yield ", ".join(array.name for array, _ in group), headings, cells, []


def _unread_array_notices(arrays: Sequence[Array], tabled: str) -> Iterator[Notice]:
    if computed := [array.name for array in arrays if array.rows is None]:
        message = Text(
            "The script is not run, so arrays that are not plain numbers, or that it changes, are not read: {names}.",
            names=quote_texts(computed),
        )
        yield warning("arrays-computed", message)
    vectors = [array for array in arrays if array.rows and 1 in (len(array.rows), len(array.rows[0]))]
    if lone := [array.name for array in vectors if array.name not in tabled.split(", ")]:
        message = Text(
            "These vectors have no other of the same length, and are not read: {names}.",
            names=quote_texts(lone),
        )
        yield warning("vectors-unpaired", message)


def read_script(text: str, kind: TableKind, progress: Progress) -> list[SourceSheet]:
    arrays = list(table_arrays(text, progress)) if is_table_file(text) else script_arrays(text, progress)
    tables, budget, sheets = list(_tables(arrays, kind)), Budget(progress), []
    unread = list(_unread_array_notices(arrays, ", ".join(name for name, *_ in tables)))
    for name, headings, cells, notices in tables:
        rows = [Row(0, headings)] if headings else []
        for number, row in enumerate(cells, 1):
            budget.add(rows, Row(number, ["" if isinstance(c, float) and math.isnan(c) else c for c in row]))
        sheets.append(SourceSheet(name, rows, "script", notices=(*unread, *notices)))
    if unread and not sheets:
        raise InputError(unread[0].message)
    return sheets
