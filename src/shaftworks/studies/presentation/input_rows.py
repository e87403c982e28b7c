"""The inputs of one or several drafts as rows of a table, faulty ones as they were typed."""

import math
import string
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from shaftworks.core.calculation import Calculation
from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs import drafts
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.inputs.entries import Entry, applicable_entries, entries
from shaftworks.core.inputs.fields import Choice, Quantity
from shaftworks.core.inputs.table_field import TableData
from shaftworks.core.text.wording import Amount, Text
from shaftworks.engineering.fits import Fit
from shaftworks.engineering.library.entry import LibraryEntry

_DIGITS = 7


@dataclass(frozen=True)
class InputRow:
    """A cell for each draft; None where the input is empty or not in use."""

    label: Text
    cells: Sequence[Any]
    differs: bool
    path: str


def _values(calculation: Calculation[Any, Any], draft: Draft) -> dict[str, Any]:
    values = {}
    for entry in applicable_entries(calculation.inputs, draft):
        raw = drafts.get(draft, entry.path)
        try:
            values[entry.path] = entry.default if raw in (None, "") else entry.field.parse(raw)
        except InputError:
            values[entry.path] = excerpt(raw)
    return {path: value for path, value in values.items() if value not in (None, "", ())}


def _are_equal(first: Any, second: Any) -> bool:
    """The same size typed in two units differs by a rounding error."""
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-11)
    if isinstance(first, tuple) and isinstance(second, tuple):
        return len(first) == len(second) and all(map(_are_equal, first, second))
    return bool(first == second)


def _cell(entry: Entry, value: Any, row: Sequence[Any]) -> Any:
    if isinstance(value, TableData):
        tables = list(dict.fromkeys(each for each in row if isinstance(each, TableData)))
        return Text("table {letter}", letter=string.ascii_uppercase[tables.index(value)])
    if isinstance(value, LibraryEntry | Fit):
        return value.name if isinstance(value, LibraryEntry) else str(value)
    if isinstance(entry.field, Choice):
        return entry.field.options.get(value, value)
    if isinstance(entry.field, Quantity) and isinstance(value, tuple):
        return tuple(Amount(item, entry.field.dimension, _DIGITS) for item in value)
    if isinstance(entry.field, Quantity) and isinstance(value, int | float):
        return Amount(value, entry.field.dimension, _DIGITS)
    return value


def display_value(entry: Entry, raw: Any) -> Any:
    """What a draft holds at an entry, as a cell or as a blank of a sentence."""
    try:
        value = entry.field.parse(raw)
    except InputError:
        return excerpt(raw)
    cell = _cell(entry, value, [value])
    return replace(cell, digits=5) if isinstance(cell, Amount) else cell


def input_rows(calculation: Calculation[Any, Any], designs: Sequence[Draft]) -> list[InputRow]:
    values = [_values(calculation, draft) for draft in designs]
    known = {entry.path: entry for draft in designs for entry in entries(calculation.inputs, draft)}
    rows = []
    for path, entry in known.items():
        if any(path in each for each in values):
            row = [each.get(path) for each in values]
            differs = not all(_are_equal(row[0], value) for value in row[1:])
            rows.append(
                InputRow(entry.full_label, [_cell(entry, value, row) for value in row], differs, path)
            )
    return rows
