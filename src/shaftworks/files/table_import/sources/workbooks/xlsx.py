"""Office Open XML workbooks, Transitional and Strict (ECMA-376, part 1, section 18)."""

import contextlib
import functools
import posixpath
import re
from collections.abc import Sequence
from xml.etree.ElementTree import Element

from shaftworks.files.table_import.sources.sheet import Budget, Cell, SourceSheet, refuse_early, tidy
from shaftworks.files.table_import.sources.workbooks.archive import WorkbookArchive, attributes, name_of
from shaftworks.files.table_import.sources.workbooks.grid import (
    CellGrid,
    Look,
    check_sheet_count,
    look_of,
    number_cell,
    read_worksheet,
    to_superscript,
)

_TRUE = ("1", "true")
_ESCAPE = re.compile("_x(00[0-7][0-9A-Fa-f])_")


def _whole_number(element: Element, attribute: str, default: int = 0) -> int:
    """Some programs write an empty or odd attribute where they mean none."""
    text = element.get(attribute, "").partition(".")[0].strip()
    return int(text) if text.isdecimal() else default


def _relations(archive: WorkbookArchive, part: str) -> dict[str, tuple[str, str]]:
    """The type and the path of each part that `part` refers to, by its id."""
    folder, name = posixpath.split(part)
    listing = archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))
    return {
        each.get("Id", ""): (
            each.get("Type", "").rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, each.get("Target", ""))),
        )
        for each in archive.elements(listing, "Relationship")
    }


def _text(item: Element) -> str:
    """Of plain or rich text. A raised run keeps its sense, since "10" and a raised "6" are not 106."""
    pieces = []
    for child in item:
        if name_of(child) == "t":
            pieces.append(child.text or "")
        elif name_of(child) == "r":
            is_raised = any(each.get("val") == "superscript" for each in child.iter())
            text = "".join(each.text or "" for each in child if name_of(each) == "t")
            pieces.append(to_superscript(text) if is_raised else text)
    return tidy(_ESCAPE.sub(lambda found: chr(int(found[1], 16)), "".join(pieces)))


def _looks(archive: WorkbookArchive, styles: bytes) -> list[Look]:
    codes: dict[int, str | None] = {}
    numbers: list[int] = []
    for group in archive.elements(styles, "numFmts", "cellXfs"):
        if name_of(group) == "numFmts":
            codes = {_whole_number(each, "numFmtId", -1): each.get("formatCode") for each in group}
        else:
            numbers = [_whole_number(each, "numFmtId") for each in group]
    looks = {number: look_of(number, codes.get(number)) for number in set(numbers)}
    return [looks[number] for number in numbers]


@functools.lru_cache(maxsize=1024)
def _column_index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return functools.reduce(lambda total, letter: 26 * total + ord(letter) - ord("A") + 1, letters, 0) - 1


def _cell(cell: Element, texts: Sequence[str], looks: Sequence[Look], grid: CellGrid) -> Cell:
    parts, form = {name_of(child): child for child in cell}, cell.get("t") or "n"
    if "is" in parts:
        return _text(parts["is"])
    if not (value := (parts["v"].text or "").strip() if "v" in parts else None):
        grid.lacks_results |= "f" in parts and form != "str"
        return ""
    if form == "n":
        style = _whole_number(cell, "s")
        with contextlib.suppress(ValueError):  # some programs write text without saying so
            return number_cell(float(value), looks[style] if style < len(looks) else 1.0)
    if form == "b":
        return str(value in _TRUE)
    return texts[int(value)] if form == "s" else tidy(value)


def _fill(
    grid: CellGrid, archive: WorkbookArchive, path: str, texts: Sequence[str], looks: Sequence[Look]
) -> None:
    if path not in archive:
        raise KeyError(path)
    content, number = archive.read(path), 0
    refuse_early(content.count(b"</v></c></row>"), content.count(b"</v>"))
    for element in archive.elements(content, "col", "row"):
        is_hidden = element.get("hidden") in _TRUE
        if name_of(element) == "row":
            number, index, cells = _whole_number(element, "r", number + 1), -1, {}
            for cell in element:
                place = cell.get("r")
                index = _column_index(place.strip("$0123456789").upper()) if place else index + 1
                if len(cell):
                    cells[index] = _cell(cell, texts, looks, grid)
            grid.add(number, cells, is_hidden)
        elif is_hidden:
            first = _whole_number(element, "min")
            grid.hide_columns(first - 1, _whole_number(element, "max") - first + 1)


def read_xlsx(archive: WorkbookArchive) -> list[SourceSheet]:
    book = dict(_relations(archive, "").values())["officeDocument"]
    relations = _relations(archive, book)
    listed = [attributes(sheet) for sheet in archive.elements(archive.read(book), "sheet")]
    check_sheet_count(len(listed))
    visible = {
        relations.get(each.get("id", ""), ("worksheet", each["name"])): each["name"]
        for each in listed
        if each.get("state") not in ("hidden", "veryHidden")
    }
    shared = dict(relations.values())
    strings, styles = (archive.read(shared.get(form, "")) for form in ("sharedStrings", "styles"))
    refuse_early(0, strings.count(b"</si>"))
    texts, budget = [_text(item) for item in archive.elements(strings, "si")], Budget(archive.progress)
    fill = functools.partial(_fill, archive=archive, texts=texts, looks=_looks(archive, styles))
    return [
        read_worksheet(name, functools.partial(fill, path=path), budget)
        for (form, path), name in visible.items()
        if form == "worksheet"
    ]
