"""Opens a file or pasted text. The content decides the format; the suffix only tells a fixed order."""

import re
from pathlib import Path

from shaftworks.core.errors import InputError
from shaftworks.core.formats.text_file import MAX_FILE_BYTES, decode, read_bytes
from shaftworks.core.progress import Progress
from shaftworks.core.tables.kind import TableKind
from shaftworks.core.text.wording import Text
from shaftworks.files.table_import.sources.arrays import is_script, is_table_file
from shaftworks.files.table_import.sources.delimited import read_delimited
from shaftworks.files.table_import.sources.json_tables import is_json, read_json
from shaftworks.files.table_import.sources.scripts import read_script
from shaftworks.files.table_import.sources.sheet import SourceSheet
from shaftworks.files.table_import.sources.workbooks import is_workbook, read_workbook

SHEET_SUFFIXES = ("csv", "tsv", "txt", "dat", "xlsx", "xlsm", "xls", "ods")
SUFFIXES = (*SHEET_SUFFIXES, "json", "m", "mo")

_MARKUP = re.compile(r"\s*+<(?:\?xml|!doctype|html|table)\b", re.IGNORECASE)


def from_bytes(
    data: bytes, kind: TableKind | None, suffix: str = "", progress: Progress | None = None
) -> list[SourceSheet]:
    """Without a `kind` the table is no curve: its cells may be words, and scripts and JSON are not read."""
    progress = progress or Progress()
    if is_workbook(data):
        return read_workbook(data, progress)
    if data.startswith(b"MATLAB "):
        raise InputError(Text("This is a binary MAT file. Write its arrays to a CSV file first."))
    text = decode(data)
    if kind and is_json(text):
        return read_json(text, kind.maps, progress)
    if _MARKUP.match(text):
        raise InputError(
            Text("This is HTML or XML. Open it in a spreadsheet program, and save it as xlsx or CSV.")
        )
    if not kind:
        return [read_delimited(text, None, progress, has_words=True)]
    sheets = list[SourceSheet]()
    if is_table_file(text) or is_script(text):
        sheets = read_script(text, kind, progress)
    return sheets or [read_delimited(text, kind.orders.get(suffix.lower()), progress)]


def from_file(path: Path, kind: TableKind | None, progress: Progress | None = None) -> list[SourceSheet]:
    return from_bytes(read_bytes(path), kind, path.suffix, progress)


def from_text(text: str, kind: TableKind | None, progress: Progress | None = None) -> list[SourceSheet]:
    if not text.strip():
        raise InputError(Text("The clipboard holds no text. Copy the table with its headings first."))
    if len(text) > MAX_FILE_BYTES:
        raise InputError(
            Text("The text is larger than the limit of {limit} MB.", limit=MAX_FILE_BYTES // 2**20)
        )
    return from_bytes(text.encode("utf-8-sig", "replace"), kind, progress=progress)
