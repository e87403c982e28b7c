"""Notices that a file has been written, removed or put back."""

import contextlib
import threading
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

_INTERVAL_MS = 300


def _read_stamp(path: Path, stamp: list[object]) -> None:
    stamp.append(path)
    with contextlib.suppress(OSError):
        status = path.stat()
        stamp += [status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino]


class FileWatch(QObject):
    """Asks the disk again and again, because a network drive and a renamed folder send no notice.

    It asks on a thread of its own, where a drive that does not answer holds up neither typing nor quitting.
    """

    touched = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.path: Path | None = None
        self._known: list[object] = []
        self._latest: list[object] = []
        self._thread = threading.Thread()
        timer = QTimer(self, interval=_INTERVAL_MS)
        timer.timeout.connect(self._poll)
        timer.start()

    def _poll(self) -> None:
        if self.path is None or self._thread.is_alive():
            return
        is_touched = self._latest != self._known
        self._known, self._latest = self._latest, []
        self._thread = threading.Thread(target=_read_stamp, args=(self.path, self._latest), daemon=True)
        self._thread.start()
        if is_touched:
            self.touched.emit()
