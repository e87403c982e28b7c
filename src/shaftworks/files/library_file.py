"""Writes library files: the user's own entries, and files to share."""

import contextlib
import time
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from shaftworks.core.errors import InputError, RunError
from shaftworks.core.formats.strict_json import format_json
from shaftworks.core.text.wording import Text
from shaftworks.engineering.library import catalogue
from shaftworks.engineering.library.entry import LibraryEntry, read_entry
from shaftworks.files.file_lock import FileLock
from shaftworks.files.safe_write import cannot_write, is_same_file, make_folder, write_safely

_OWN_FILE = "own.json"
_PATIENCE_SECONDS, _PAUSE = 10, 0.01


def library_bytes(entries: Iterable[LibraryEntry]) -> bytes:
    listed = [entry.data for entry in entries]
    if len(listed) > catalogue.MAX_ENTRIES:
        raise InputError(Text("The list may hold at most {limit} entries.", limit=catalogue.MAX_ENTRIES))
    data = {"format": catalogue.FORMAT, "version": catalogue.VERSION, "entries": listed}
    return (format_json(data) + "\n").encode("utf-8", "backslashreplace")


def share(entries: Iterable[LibraryEntry], path: Path) -> None:
    if any(is_same_file(path, file.path) for file in catalogue.own_files()):
        raise InputError(
            Text("{file} is being read, and would be lost. Choose another name.", file=str(path))
        )
    write_safely(path, library_bytes(entries))


@contextlib.contextmanager
def _lock_library() -> Iterator[None]:
    """Programs take turns from reading the library to writing it, or one would drop the other's entry."""
    make_folder(folder := catalogue.own_folder())
    lock, deadline = FileLock(folder / "library.lock"), time.monotonic() + _PATIENCE_SECONDS
    try:
        while not lock.acquire():
            if time.monotonic() > deadline:
                raise RunError(Text("Another program is writing to the library. Try again."))
            time.sleep(_PAUSE)
    except OSError as error:
        raise cannot_write(folder, error) from None
    try:
        catalogue.forget_own_files()
        yield
    finally:
        lock.release()


def _sound_files() -> dict[Path, list[LibraryEntry]]:
    return {file.path: list(file.entries) for file in catalogue.own_files() if not file.fault}


def _store(path: Path, entries: Iterable[LibraryEntry]) -> None:
    write_safely(path, library_bytes(entries))


def _free_path(name: str, reusable: Iterable[Path] = ()) -> Path:
    """A damaged file is never written over: a numbered one goes beside it."""
    path, number = catalogue.own_folder() / name, 1
    while path.exists() and path not in reusable:
        number += 1
        path = path.with_name(f"{Path(name).stem}-{number}.json")
    return path


def _refuse_twins(entry: LibraryEntry, others: Iterable[LibraryEntry]) -> None:
    if any(
        catalogue.normalise_name(entry.name) in map(catalogue.normalise_name, other.all_names)
        for other in others
    ):
        raise InputError(
            Text("The library already has a different “{name}”. Choose another name.", name=entry.name)
        )


@_lock_library()
def save_own(data: Mapping[str, Any], replacing: LibraryEntry | None = None) -> LibraryEntry:
    """Add an entry to the user's library, or put it in the place of one of their own."""
    entry, files = read_entry(data), _sound_files()
    path = next((path for path, held in files.items() if replacing in held), None)
    kept = (other for other in catalogue.entries_of([entry.category]) if not path or other != replacing)
    _refuse_twins(entry, kept)
    if path:
        _store(path, [entry if other == replacing else other for other in files[path]])
    else:
        path = _free_path(_OWN_FILE, files)
        _store(path, [*files.get(path, ()), entry])
    return entry


@_lock_library()
def remove_own(entry: LibraryEntry) -> None:
    for path, held in _sound_files().items():
        if entry in held:
            _store(path, [other for other in held if other != entry])


@_lock_library()
def add_file(path: Path) -> list[LibraryEntry]:
    """Copy a colleague's entries into the user's library. Returns those that were new."""
    known = list(catalogue.entries_of())
    try:
        new = [entry for entry in catalogue.read_entries(path) if entry not in known]
        for entry in new:
            _refuse_twins(entry, (other for other in known if other.category == entry.category))
    except InputError as error:
        raise error.in_file(path) from None
    if new:
        _store(_free_path(f"{path.stem}.json"), new)
    return new
