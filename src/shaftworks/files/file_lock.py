"""Locks that the system holds for a process, and frees however that process ends.

What a lock file contains means nothing, so one that a crash or a power cut has left stops nobody.
"""

import contextlib
import errno
import os
import sys
from pathlib import Path
from typing import BinaryIO

if sys.platform == "win32":
    import ctypes
    import msvcrt

    _LOCK_VIOLATION = 33

    def lock_stream(stream: BinaryIO) -> bool:
        """False if someone else has the lock. On a disk that has no locks, nobody has."""
        # Not `msvcrt.locking`, whose error does not tell these two apart everywhere.
        system = ctypes.WinDLL("kernel32", use_last_error=True)
        handle = ctypes.c_void_p(msvcrt.get_osfhandle(stream.fileno()))
        return bool(system.LockFile(handle, 0, 0, 1, 0)) or ctypes.get_last_error() != _LOCK_VIOLATION

else:
    import fcntl

    def lock_stream(stream: BinaryIO) -> bool:
        """False if someone else has the lock. On a disk that has no locks, nobody has."""
        try:
            fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return error.errno not in (errno.EAGAIN, errno.EACCES)
        return True


class FileLock:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._stream: BinaryIO | None = None

    @property
    def is_held(self) -> bool:
        return self._stream is not None

    def acquire(self) -> bool:
        """Without waiting. Raises `OSError` if the lock file cannot be made."""
        if self._stream is None:
            try:
                stream = self._path.open("ab")
            except PermissionError:
                if sys.platform == "win32":  # its holder does not share it, or is removing it
                    return False
                raise
            if lock_stream(stream) and self._is_in_place(stream):
                self._stream = stream
            else:
                stream.close()
        return self.is_held

    def _is_in_place(self, stream: BinaryIO) -> bool:
        """The last holder may have removed the file after we opened it."""
        if sys.platform == "win32":  # an open file cannot be removed there
            return True
        try:
            return os.path.samestat(os.fstat(stream.fileno()), self._path.stat())
        except OSError:
            return False

    def release(self) -> None:
        stream, self._stream = self._stream, None
        if stream is not None:
            if sys.platform == "win32":
                stream.close()
            with contextlib.suppress(OSError):
                self._path.unlink()
            stream.close()
