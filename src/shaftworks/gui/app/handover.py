"""Passes projects from a newly started program to the window that is already open.

The way is a Unix socket in the user's own folder, or a named pipe on Windows, and it carries file names only.
Whatever goes wrong, the new program just opens a window of its own.
"""

import contextlib
import hashlib
import json
import sys
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from shaftworks.core.folders import home
from shaftworks.files.file_lock import FileLock

PATIENCE_SECONDS = 5

_MAX_MESSAGE_BYTES = 2**20
_FAMILY = "AF_PIPE" if sys.platform == "win32" else "AF_UNIX"


def _address() -> str:
    if sys.platform == "win32":
        return r"\\.\pipe\shaftworks-" + hashlib.sha256(bytes(home())).hexdigest()[:24]
    return str(home() / "window.socket")


def hand_over(files: Sequence[Path]) -> bool:
    """Whether an open window has taken the files."""
    if not (home() / "window.lock").exists():
        return False
    from multiprocessing.connection import Client

    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.AllowSetForegroundWindow(-1)  # or the window could only flash its button
    with contextlib.suppress(OSError, EOFError), Client(_address(), _FAMILY) as connection:
        connection.send_bytes(json.dumps([str(path.absolute()) for path in files]).encode())
        return connection.poll(PATIENCE_SECONDS) and connection.recv_bytes(16) == b"taken"
    return False


def _files_in(message: bytes) -> list[Path]:
    names = json.loads(message)
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise ValueError(message)
    return list(map(Path, names))


class Reception(QObject):
    """The first window to `open` it gets the files of later programs, through `received`."""

    received = Signal(list)
    _arrived = Signal(list, object)

    def __init__(self) -> None:
        super().__init__()
        self._lock = FileLock(home() / "window.lock")
        self._is_closing = False
        self._arrived.connect(self._take, Qt.ConnectionType.QueuedConnection)

    def open(self) -> None:
        if self._lock.is_held:
            return
        from multiprocessing.connection import Listener

        try:
            home().mkdir(parents=True, exist_ok=True)
            if not self._lock.acquire():
                return
            if _FAMILY == "AF_UNIX":
                Path(_address()).unlink(missing_ok=True)  # left by a crash
            listener = Listener(_address(), _FAMILY, backlog=32)
            if _FAMILY == "AF_UNIX":
                Path(_address()).chmod(0o600)
        except OSError:
            self._lock.release()
            return
        self._thread = threading.Thread(target=self._listen, args=[listener], daemon=True)
        self._thread.start()

    def _listen(self, listener: Any) -> None:
        with contextlib.suppress(OSError), listener:
            while not self._is_closing:
                with listener.accept() as connection:
                    self._answer(connection)

    def _answer(self, connection: Any) -> None:
        with contextlib.suppress(OSError, EOFError, ValueError, RecursionError):
            if connection.poll(PATIENCE_SECONDS):
                taken = threading.Event()
                self._arrived.emit(_files_in(connection.recv_bytes(_MAX_MESSAGE_BYTES)), taken)
                # A window that hangs must not swallow the files.
                if taken.wait(PATIENCE_SECONDS):
                    connection.send_bytes(b"taken")

    def _take(self, files: list[Path], taken: threading.Event) -> None:
        taken.set()
        self.received.emit(files)

    def close(self) -> None:
        if self._lock.is_held:
            from multiprocessing.connection import Client

            self._is_closing = True
            with contextlib.suppress(OSError):
                Client(_address(), _FAMILY).close()  # wakes the thread
            self._thread.join(1)
            self._lock.release()
