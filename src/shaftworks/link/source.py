"""Reads the transmission at the other end of a link."""

import functools
from pathlib import Path

from shaftworks.calculations.transmission import CALCULATION
from shaftworks.core.errors import InputError
from shaftworks.core.formats.text_file import read_bytes
from shaftworks.files.project_file import from_bytes
from shaftworks.link.converter_points import ConverterPoints, find_converter_points


@functools.lru_cache(4)
def _points_in(content: bytes) -> ConverterPoints:
    """The window asks again after every edit of the seal."""
    return find_converter_points(from_bytes(content))


def read_converter_points(path: Path) -> ConverterPoints:
    """A relative path is that of a shipped example, whose transmission is shipped too."""
    shipped = {Path(f"{example.name}.json"): example for example in CALCULATION.examples}
    try:
        if path in shipped:
            return find_converter_points(shipped[path].project(CALCULATION.kind))
        return _points_in(read_bytes(path))
    except InputError as error:
        raise error.in_file(path) from None
