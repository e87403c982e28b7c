"""Copies of unsaved work, which outlive a crash.

Each modified document has one copy and holds a lock on it. A copy whose lock is free belongs to a process
that has died, so any number of windows and instances can share the folder.
"""

import contextlib
import json
import logging
import uuid
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from shaftworks.core.errors import InputError, RunError
from shaftworks.core.folders import home
from shaftworks.core.project import Project
from shaftworks.files.file_lock import FileLock
from shaftworks.files.project_file import from_data, load, to_data
from shaftworks.files.safe_write import make_folder, write_safely
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.worker import Worker

DELAY_MS = 200

# One thread for all copies, so that a removal always follows the writes before it.
_disk = ThreadPoolExecutor(1, "shaftworks-recovery")


def _folder() -> Path:
    return home() / "recovery"


def _lock_for(copy: Path) -> FileLock:
    return FileLock(copy.with_suffix(".lock"))


def _write(copy: Path, project: Project, path: Path | None, digest: str, base: Project | None) -> None:
    content = {
        "path": str(path) if path else None,
        "digest": digest,
        "project": to_data(project),
        "base": to_data(base) if base else None,
    }
    make_folder(copy.parent)
    write_safely(copy, json.dumps(content).encode())


def _read(copy: Path) -> Document:
    content = json.loads(copy.read_bytes())
    path = Path(content["path"]) if content["path"] else None
    document = Document(from_data(content["project"]), path, str(content["digest"]), unsaved=True)
    if content.get("base"):
        document.set_base(from_data(content["base"]))
    elif path and document.digest_on_disk() == document.digest:  # release 1.1 kept no base
        with contextlib.suppress(InputError):
            document.set_base(load(path))
    return document


def _remove(copy: Path) -> None:
    with contextlib.suppress(OSError):
        copy.unlink()


class RecoveryCopy(QObject):
    """Follows one document. `failed` is sent once when copies stop being written."""

    failed = Signal(object)

    def __init__(self, document: Document, copy: Path | None = None, lock: FileLock | None = None) -> None:
        super().__init__(document)
        self._document = document
        self._copy = copy or _folder() / f"{uuid.uuid4().hex}.json"
        self._lock = lock or _lock_for(self._copy)
        self._is_failing = False
        self._watcher = Worker(self)
        self._watcher.done.connect(self._note_outcome)
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self.write_now)
        document.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        if not self._document.is_modified:
            self.discard()
        elif not self._timer.isActive():
            self._timer.start()

    def write_now(self) -> None:
        document = self._document
        if not document.is_modified:
            return
        if not self._lock.is_held:
            with contextlib.suppress(RunError, OSError):  # the write then reports it
                make_folder(self._copy.parent)
                self._lock.acquire()
        # With no digest, the recovered project is as far behind its file as this one.
        digest = "" if document.is_reload_undone else document.digest
        written = _disk.submit(_write, self._copy, document.project, document.path, digest, document.base)
        self._watcher.submit(lambda progress: written.exception())

    def _note_outcome(self, error: BaseException | None) -> None:
        if error and not self._is_failing:
            self.failed.emit(error)
        self._is_failing = error is not None

    def discard(self) -> None:
        """The work is saved, or the user has given it up."""
        self._timer.stop()
        if self._lock.is_held:
            _disk.submit(_remove, self._copy).result()
            self._lock.release()


def recover() -> list[tuple[Document, RecoveryCopy]]:
    """Take over the copies that dead processes left. They stay on disk until saved or discarded."""
    recovered = []
    for copy in sorted(_folder().glob("*.json")):
        lock = _lock_for(copy)
        try:
            if not lock.acquire():
                continue
            document = _read(copy)
        except (InputError, OSError, ValueError, KeyError, TypeError, RecursionError) as error:
            # It may be a newer program's, so it is left in place.
            logging.getLogger("shaftworks").warning("Cannot read the recovery copy %s: %s", copy, error)
            lock.release()
        else:
            recovered.append((document, RecoveryCopy(document, copy, lock)))
    return recovered
