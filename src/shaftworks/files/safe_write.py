"""Every file is written beside its target and then moved over it, so a failure leaves the old one whole.

Only where the move would shut out the file's group or owner is the file itself written.
"""

import contextlib
import errno
import os
import re
import sys
import time
import uuid
from pathlib import Path
from typing import BinaryIO

from shaftworks.core.errors import InputError, RunError
from shaftworks.core.formats.reasons import system_reason
from shaftworks.core.text.wording import Text
from shaftworks.files.file_access import copy_access
from shaftworks.files.file_lock import lock_stream

_SNIFFED_BYTES = 16 * 2**20
_TRIES, _PAUSE = 8, 0.02


def cannot_write(path: Path, error: OSError) -> RunError:
    return RunError(Text("{file} cannot be written: {reason}.", file=str(path), reason=system_reason(error)))


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(path, error) from None


def real_path(path: Path) -> Path:
    """Where links lead. Virtual and network drives on Windows may refuse to say."""
    try:
        return Path(os.path.realpath(path))
    except (OSError, ValueError):
        return path.absolute()


def is_same_file(one: Path, other: Path) -> bool:
    """By any spelling: relative, through a link, or in another letter case where the disk ignores it."""
    try:
        # Some network drives number every file 0.
        if one.stat().st_ino:
            return one.samefile(other)
    except (OSError, ValueError):
        pass
    return os.path.normcase(real_path(one)) == os.path.normcase(real_path(other))


def _kind_of(content: bytes) -> bytes | None:
    """The format of a project or a library, even of a damaged one, in any encoding."""
    if not content[:4096].lstrip(b"\0\xff\xfe\xef\xbb\xbf \t\r\n").startswith(b"{"):
        return None
    content = content.replace(b"\0", b"")
    if found := re.search(rb'"format"\s*:\s*"(shaftworks[\w-]*)"', content):
        return found[1]
    return b"shaftworks" if b'"kind"' in content and b'"inputs"' in content else None


def refuse_to_replace_work(path: Path, data: bytes = b"") -> None:
    """Only a project may replace a project, and only a library a library."""
    try:
        if not path.is_file():
            return
        with path.open("rb") as stream:
            held = _kind_of(stream.read(_SNIFFED_BYTES))
    except OSError:
        return
    if held and held != _kind_of(data):
        message = Text(
            "{file} holds a project or a library, which would be lost. Choose another name.", file=str(path)
        )
        raise InputError(message)


def _lock(stream: BinaryIO) -> bool:
    """Marks a temporary file as in use, unless it is already. On Windows an open file cannot be removed anyway."""
    return sys.platform == "win32" or lock_stream(stream)


def _clear_leftovers(folder: Path) -> None:
    """Remove the temporary files of saves that were killed."""
    with contextlib.suppress(OSError):
        for leftover in list(folder.glob(".shaftworks-" + "[0-9a-f]" * 12 + ".tmp")):
            with contextlib.suppress(OSError):
                if leftover.is_file():
                    with leftover.open("rb") as stream:
                        is_abandoned = _lock(stream)
                    if is_abandoned:
                        leftover.unlink()


def _write_through(stream: BinaryIO, data: bytes) -> None:
    stream.seek(0)
    stream.write(data)
    stream.truncate()
    stream.flush()
    os.fsync(stream.fileno())


def _overwrite_in_place(target: Path, data: bytes) -> None:
    before = target.read_bytes()
    try:
        with target.open("r+b") as stream:
            _write_through(stream, data)
    except BaseException:
        with target.open("r+b") as stream:
            _write_through(stream, before)
        raise


def _replace(target: Path, data: bytes) -> None:
    temporary = target.parent / f".shaftworks-{uuid.uuid4().hex[:12]}.tmp"
    try:
        with temporary.open("xb") as stream:
            _lock(stream)
            keeps_access = copy_access(target, stream)
            _write_through(stream, data)
        if keeps_access:
            temporary.replace(target)
        else:
            temporary.unlink()  # it has shown that there is room
            _overwrite_in_place(target, data)
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def write_safely(path: Path, data: bytes) -> None:
    """Replace `path` with `data`, or raise `RunError` or `InputError` and leave it as it was."""
    target = real_path(path)  # a link keeps pointing at the file
    refuse_to_replace_work(path, data)
    try:
        # A move would go straight over a read-only file.
        if target.exists() and not os.access(target, os.W_OK):
            raise OSError(errno.EACCES, "read-only")
        for tries_left in reversed(range(_TRIES)):
            try:
                _replace(target, data)
                break
            except (FileNotFoundError, PermissionError):
                # Another save took ours for a leftover, or on Windows something has it open for a moment.
                if not tries_left:
                    raise
                time.sleep(_PAUSE)
    except OSError as error:
        raise cannot_write(path, error) from None
    _clear_leftovers(target.parent)
