"""The visible cells of a workbook, as its program shows them. Formulas give their stored results.

General readers drop what decides the meaning here: which rows a filter hides, and which cells show per cent.
So xlsx and ods, which are plain XML, are walked directly, and no style but the number format is looked at.
"""

from dataclasses import replace

from shaftworks.core.errors import InputError
from shaftworks.core.progress import Cancelled, Progress
from shaftworks.core.text.wording import Text
from shaftworks.files.table_import.sources.sheet import SourceSheet
from shaftworks.files.table_import.sources.workbooks.archive import WorkbookArchive
from shaftworks.files.table_import.sources.workbooks.ods import read_ods
from shaftworks.files.table_import.sources.workbooks.xlsx import read_xlsx

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_OFFICE))


def _read_sheets(data: bytes, progress: Progress) -> list[SourceSheet]:
    if data.startswith(_OLD_OFFICE):
        from shaftworks.files.table_import.sources.workbooks.xls import read_xls

        return read_xls(data, progress)
    archive = WorkbookArchive(data, progress)
    return (read_ods if "content.xml" in archive else read_xlsx)(archive)


def read_workbook(data: bytes, progress: Progress) -> list[SourceSheet]:
    """Every sheet tells of those that are not read, since one of them may be the one that is wanted."""
    try:
        sheets = _read_sheets(data, progress)
    except (InputError, Cancelled, ImportError):
        raise
    except Exception:  # zipfile, the XML parser and xlrd raise many unrelated types on a damaged file
        message = Text(
            "This is not an xlsx, xls or ods workbook, or it is damaged or has a password. Save it as xlsx or CSV."
        )
        raise InputError(message) from None
    unread = [notice for sheet in sheets for notice in sheet.notices if notice.code == "sheet-unread"]
    return [replace(sheet, notices=(*sheet.notices, *unread)) if sheet.rows else sheet for sheet in sheets]
