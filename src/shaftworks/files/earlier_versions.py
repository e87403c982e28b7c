"""Copies of what project files have held, in the user's own folder.

Each project file has a folder there. A copy is named by when it was kept, and dated by when it was saved.
"""

import contextlib
import hashlib
import logging
import os
import shutil
import time
from dataclasses import dataclass
from pathlib import Path

from shaftworks.core.errors import InputError, RunError
from shaftworks.core.folders import home
from shaftworks.core.formats.text_file import read_bytes
from shaftworks.files.safe_write import real_path, write_safely

MAX_PER_PROJECT = 20
MAX_COPIES, MAX_BYTES = 2000, 200 * 2**20

_COPIES = "[0-9]" * 20 + ".json"
_ORIGIN = "origin.txt"


@dataclass(frozen=True)
class EarlierVersion:
    copy: Path
    saved_at: float
    size: int


def _root() -> Path:
    return home() / "versions"


def _folder_of(path: Path) -> Path:
    return _root() / hashlib.sha256(os.fsencode(os.path.normcase(real_path(path)))).hexdigest()[:24]


def _list_copies(folder: Path, pattern: str) -> list[EarlierVersion]:
    found = []
    with contextlib.suppress(OSError):
        for copy in folder.glob(pattern):
            with contextlib.suppress(OSError):  # another program may be removing it
                status = copy.stat()
                found.append(EarlierVersion(copy, status.st_mtime, status.st_size))
    return sorted(found, key=lambda version: version.copy.name, reverse=True)


def list_versions(path: Path) -> list[EarlierVersion]:
    """Newest first."""
    return _list_copies(_folder_of(path), _COPIES)


def list_projects() -> list[Path]:
    """The files that have versions, whether or not they still exist. The last saved comes first."""
    paths = []
    for folder in dict.fromkeys(version.copy.parent for version in _list_copies(_root(), f"*/{_COPIES}")):
        with contextlib.suppress(OSError, ValueError):
            paths.append(Path(os.fsdecode((folder / _ORIGIN).read_bytes())))
    return paths


def _remove_oldest() -> None:
    total, in_use = 0, set()
    for count, version in enumerate(_list_copies(_root(), f"*/{_COPIES}"), 1):
        total += version.size
        if count <= MAX_COPIES and total <= MAX_BYTES:
            in_use.add(version.copy.parent)
        elif version.copy.parent in in_use:
            version.copy.unlink(missing_ok=True)
        else:
            shutil.rmtree(version.copy.parent, ignore_errors=True)


def _add_copy(path: Path, content: bytes, saved_at: float) -> None:
    folder, older = _folder_of(path), list_versions(path)
    twins = [each for each in older if each.size == len(content) and each.copy.read_bytes() == content]
    if older and older[0] in twins:
        return
    _root().mkdir(0o700, parents=True, exist_ok=True)  # the project may be closed to other users
    folder.mkdir(exist_ok=True)
    if not (folder / _ORIGIN).exists():
        write_safely(folder / _ORIGIN, os.fsencode(real_path(path)))
    # The clock may be coarse, or have been put back.
    number = max(time.time_ns(), int(older[0].copy.stem) + 1 if older else 0)
    write_safely(copy := folder / f"{number:020}.json", content)
    os.utime(copy, (saved_at, saved_at))
    for version in twins + [each for each in older if each not in twins][MAX_PER_PROJECT - 1 :]:
        version.copy.unlink(missing_ok=True)
    _remove_oldest()


def keep_version(path: Path, content: bytes | None = None) -> None:
    """Keep `content`, or else what the file holds now. A failure is logged: it must not stop a save."""
    try:
        if content is not None:
            _add_copy(path, content, time.time())
        elif path.is_file() and (status := path.stat()).st_size:
            _add_copy(path, read_bytes(path), status.st_mtime)
    except (InputError, RunError, OSError) as error:
        logging.getLogger("shaftworks").warning("Cannot keep a version of %s: %s", path, error)
