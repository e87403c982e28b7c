"""OpenDocument spreadsheets (OpenDocument 1.3, part 3, section 9)."""

import functools
import itertools
import math
from collections.abc import Collection, Sequence
from xml.etree.ElementTree import Element

from shaftworks.files.table_import.sources.sheet import (
    MAX_COLUMNS,
    Budget,
    Cell,
    SourceSheet,
    refuse_early,
    tidy,
)
from shaftworks.files.table_import.sources.workbooks.archive import WorkbookArchive, attributes, name_of
from shaftworks.files.table_import.sources.workbooks.grid import (
    CellGrid,
    check_sheet_count,
    number_cell,
    read_worksheet,
    to_superscript,
)

_OFFICE, _TABLE = (f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table"))


_DEFAULT_STYLE = _TABLE + "default-cell-style-name"
_MOST_STYLE_LINKS = 8
_STYLES = ("style", "number-style", "currency-style")


class _Styles:
    def __init__(self) -> None:
        self.hidden, self.raised = set[str](), set[str]()
        self._divisors, self._links = dict[str, float](), dict[str, str]()

    def note(self, style: Element) -> None:
        own = attributes(style)
        name = own.get("name", "")
        self._links[name] = own.get("data-style-name") or own.get("parent-style-name", "")
        for properties in map(attributes, style):
            if properties.get("display") == "false":
                self.hidden.add(name)
            if properties.get("text-position", "0").startswith(("super", *"123456789")):
                self.raised.add(name)
            if 0 < (divisor := float(properties.get("display-factor") or 0)) < math.inf:
                self._divisors[name] = divisor
            self._links[name] = self._links[name] or properties.get("apply-style-name", "")

    def factor(self, name: str) -> float:
        """By which a cell's style scales its number: through its parents, its format and that format's first part."""
        for _ in range(_MOST_STYLE_LINKS if self._divisors else 0):
            if name in self._divisors:
                return 1 / self._divisors[name]
            name = self._links.get(name, "")
        return 1.0


def _count(element: Element, lines: str) -> int:
    return int(element.get(f"{_TABLE}number-{lines}-repeated") or 1)


def _text(element: Element, raised_styles: Collection[str]) -> str:
    pieces = (_text(child, raised_styles) + (child.tail or "") for child in element)
    text = (
        " " * (name_of(element) in ("p", "s", "tab", "line-break")) + (element.text or "") + "".join(pieces)
    )
    return to_superscript(text) if attributes(element).get("style-name") in raised_styles else text


def _cell(cell: Element, default_style: str, styles: _Styles, grid: CellGrid) -> Cell:
    form, value = cell.get(_OFFICE + "value-type"), cell.get(_OFFICE + "value")
    # A formula that failed is stored with the value 0.
    if value and form in ("float", "currency", "percentage") and "error" not in cell.attrib.values():
        factor = styles.factor(cell.get(_TABLE + "style-name") or default_style)
        return number_cell(float(value), "per cent" if form == "percentage" else factor)
    if form in ("date", "time", "boolean"):
        return cell.get(f"{_OFFICE}{form}-value", form).capitalize()
    grid.lacks_results |= _TABLE + "formula" in cell.attrib and not len(cell)
    return tidy("".join(_text(child, styles.raised) for child in cell if name_of(child) == "p"))


def _cells(row: Element, column_styles: Sequence[str], styles: _Styles, grid: CellGrid) -> dict[int, Cell]:
    cells, index = dict[int, Cell](), 0
    for cell in row:
        count = _count(cell, "columns")
        style = row.get(_DEFAULT_STYLE) or "".join(column_styles[index : index + 1])
        if name_of(cell) == "table-cell" and (value := _cell(cell, style, styles, grid)) != "":
            cells |= dict.fromkeys(range(index, index + min(count, MAX_COLUMNS + 1)), value)
            if max(cells) >= MAX_COLUMNS:
                break
        index += count
    return cells


def _fill(grid: CellGrid, table: Element, styles: _Styles) -> None:
    column_styles, number = list[str](), 1
    for element in table.iter(_TABLE + "table-column"):
        count = min(_count(element, "columns"), MAX_COLUMNS - len(column_styles))
        grid.hide_columns(len(column_styles), count * _is_hidden(element))
        column_styles += [element.get(_DEFAULT_STYLE, "")] * count
    for element in table.iter(_TABLE + "table-row"):
        count, cells = _count(element, "rows"), _cells(element, column_styles, styles, grid)
        refuse_early(count * bool(cells), 0)
        for repeat in range(count if cells else 0):
            grid.add(number + repeat, cells, _is_hidden(element))
        number += count


def _is_hidden(element: Element) -> bool:
    return element.get(_TABLE + "visibility") in ("collapse", "filter")


def read_ods(archive: WorkbookArchive) -> list[SourceSheet]:
    content, styles, budget, sheets = archive.read("content.xml"), _Styles(), Budget(archive.progress), []
    if b":spreadsheet" not in content:
        raise ValueError("content.xml")
    check_sheet_count(content.count(b"</table:table>"))
    shared = archive.read("styles.xml")
    for element in itertools.chain(
        archive.elements(shared, *_STYLES), archive.elements(content, *_STYLES, "table")
    ):
        if name_of(element) != "table":
            styles.note(element)
        elif element.get(_TABLE + "style-name") not in styles.hidden:
            fill = functools.partial(_fill, table=element, styles=styles)
            sheets.append(read_worksheet(element.get(_TABLE + "name", ""), fill, budget))
    return sheets
