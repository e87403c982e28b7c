"""The zipped XML parts of an xlsx or ods file."""

import io
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from shaftworks.core.errors import InputError
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text
from shaftworks.files.table_import.sources.sheet import refuse_early

MAX_UNPACKED_MB = 16


def _key(path: str) -> str:
    """Some programs write "SharedStrings.xml", or backslashes."""
    return path.replace("\\", "/").lstrip("/").lower()


class WorkbookArchive:
    """Refuses by the declared sizes, beyond which `zipfile` never unpacks."""

    def __init__(self, data: bytes, progress: Progress) -> None:
        self._zip, self.progress = zipfile.ZipFile(io.BytesIO(data)), progress
        self._parts = {_key(part.filename): part for part in self._zip.infolist()}
        self._bytes_left = MAX_UNPACKED_MB * 2**20

    def __contains__(self, path: str) -> bool:
        return _key(path) in self._parts

    def read(self, path: str) -> bytes:
        """A part that is missing or blank holds no elements."""
        part = self._parts.get(_key(path))
        if part and part.file_size > self._bytes_left:
            message = Text(
                "The workbook is too large: the limit is {limit} MB unpacked. Copy the table to a file of its own.",
                limit=MAX_UNPACKED_MB,
            )
            raise InputError(message)
        content = self._zip.read(part) if part else b""
        self._bytes_left -= len(content)
        # Entities could swell a part beyond its size, and no spreadsheet program writes any.
        if b"<!DOCTYPE" in content.replace(b"\0", b""):
            raise ValueError(path)
        return content.lstrip() or b"<none/>"

    def elements(self, content: bytes, *names: str) -> Iterator[Element]:
        """Each element of these names, once it is complete. It is emptied afterwards, to keep memory flat."""
        refuse_early(0, content.count(b"/>"))  # empty cells cost as much time as filled ones
        for _, element in iterparse(io.BytesIO(content)):
            self.progress.check()
            if name_of(element) in names:
                yield element
                element.clear()


def name_of(element: Element) -> str:
    """Without the namespace, which is all that sets Strict xlsx apart."""
    return element.tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {key.rpartition("}")[2]: value for key, value in element.items()}
