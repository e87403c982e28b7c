"""Tables in JSON: the maps of other programs, this program's own tables, and lists of records."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.formats.strict_json import parse_json
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.kind import Maps
from shaftworks.core.text.wording import Text
from shaftworks.files.table_import.sources.joining import join_curves
from shaftworks.files.table_import.sources.sheet import (
    MAX_CELLS,
    Budget,
    Cell,
    Origin,
    Row,
    SourceSheet,
    refuse_early,
    tidy,
)

_MAX_TABLES = 100

_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_COMMENT = r"//[^\n]*+|/\*.*?(?:\*/|\Z)"
_START = re.compile(rf'(?>\s++|{_COMMENT})*+(?:\{{|\[\s*+[\[{{"])', re.DOTALL)

_Table = tuple[str, Sequence[Any], Origin, tuple[Notice, ...]]


def is_json(text: str) -> bool:
    return _START.match(text) is not None


def _to_strict_json(text: str) -> str:
    """Without comments and trailing commas. Line numbers stay."""

    def keep_strings(found: re.Match[str]) -> str:
        return found[0] if found[0].startswith('"') else "\n" * found[0].count("\n")

    for extra in (_COMMENT, r",(?=\s*+[\]}])"):
        text = re.sub(f"{_STRING}|{extra}", keep_strings, text, flags=re.DOTALL)
    return text


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else tidy(excerpt(value, 200))


def _points(node: Mapping[str, Any], key: str) -> list[list[Any]]:
    points = node.get(key)
    if not isinstance(points, list) or not all(isinstance(p, list) and len(p) == 2 for p in points):
        raise InputError(Text("“{key}” must be a list of pairs of numbers.", key=key))
    return points


def _join_maps(node: Mapping[str, Any], maps: Maps) -> _Table:
    rows = join_curves([[[*map(_cell, point)] for point in _points(node, key)] for key in maps.keys])
    return maps.keys[-1], [list(maps.headings), *rows], "json", tuple(maps.notices(node))


def _tables(node: Any, name: str, known: Sequence[Maps]) -> Iterator[_Table]:
    if isinstance(node, list) and node and all(isinstance(item, list) for item in node):
        if any(isinstance(cell, str) for cell in node[0]):
            yield name, node, "json", ()
    elif isinstance(node, list) and node and all(isinstance(item, dict) for item in node):
        keys = list(dict.fromkeys(key for record in node for key in record))
        if any(isinstance(value, dict) for value in node[0].values()):
            for number, item in enumerate(node, 1):
                yield from _tables(item, f"{name} {number}", known)
        else:
            refuse_early(0, len(keys) * len(node))
            yield name, [keys, *([record.get(key) for key in keys] for record in node)], "json", ()
    elif isinstance(node, dict):
        if isinstance(node.get("columns"), list) and isinstance(node.get("rows"), list):
            yield name, [node["columns"], *node["rows"]], "project", ()
            return
        yield from (_join_maps(node, maps) for maps in known if any(key in node for key in maps.keys))
        for key, child in node.items():
            yield from _tables(child, excerpt(key), known)


def read_json(text: str, known: Sequence[Maps], progress: Progress) -> list[SourceSheet]:
    budget, sheets = Budget(progress), list[SourceSheet]()
    if text.count(",") > MAX_CELLS:
        budget.spend(text.count(","))
    for name, lists, origin, notices in _tables(parse_json(_to_strict_json(text)), "", known):
        if len(sheets) == _MAX_TABLES:
            raise InputError(Text("A file may hold at most {limit} tables.", limit=_MAX_TABLES))
        rows: list[Row] = []
        for number, cells in enumerate(lists):
            if not isinstance(cells, list) or len(cells) != len(lists[0]):
                raise InputError(Text("Row {row} must have {count} cells.", row=number, count=len(lists[0])))
            budget.add(rows, Row(number, [_cell(cell) for cell in cells]))
        sheets.append(SourceSheet(name, rows, origin, notices=notices))
    if not sheets:
        keys = (*(key for maps in known for key in maps.keys), "columns", "rows")
        raise InputError(Text("This JSON has no table, and none of these keys: {keys}.", keys=keys))
    return sheets
