"""THIRD-PARTY-NOTICES.txt, from the files that are really in the frozen program."""

import os
import platform
import subprocess
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

from contents import Entry, is_system_library

FILE_NAME = "THIRD-PARTY-NOTICES.txt"

_LICENCES = Path(__file__).resolve().parent / "licences"
_LICENCE_WORDS = ("licen", "copying", "notice")
_COMMON_LICENCES = Path("/usr/share/common-licenses")
_RESOURCE_KINDS = {"fonts": "fonts", "library": "engine and converter curves in the library"}
_QT_WHEELS = ("pyside6_essentials", "shiboken6")
_QT_NOTE = """\
Copyright (C) The Qt Company Ltd. and other contributors. Used, unchanged, under the GNU Lesser General
Public License, version 3, which follows with the General Public License that it builds on. The libraries are
separate files in _internal/PySide6 and _internal/shiboken6, and you may replace them with your own builds.
Their source code is at https://download.qt.io/official_releases/ (folders qt and QtForPython)."""


@dataclass(frozen=True)
class Notice:
    title: str
    text: str


def _read(*paths: Path) -> str:
    return "\n\n".join(path.read_text("utf-8", "replace").strip() for path in paths)


def _normalise_path(path: object) -> str:
    return os.path.normcase(os.path.normpath(str(path)))


def wheel_notice(wheel: metadata.Distribution) -> Notice:
    """A library without a licence text stops the build, so that none ships unnoticed."""
    paths = [
        Path(str(file.locate()))
        for file in wheel.files or ()
        if file.suffix not in (".py", ".pyc", ".pyi")
        and any(word in str(file).lower() for word in _LICENCE_WORDS)
    ]
    if not paths:
        raise SystemExit(f"{wheel.name} is bundled but has no licence file. Give it a notice in {__file__}.")
    return Notice(f"{wheel.name} {wheel.version}", "\n\n".join(dict.fromkeys(map(_read, paths))))


def _wheels(entries: Sequence[Entry]) -> Iterator[Notice]:
    sources = {_normalise_path(source) for _, source, _ in entries}
    for wheel in sorted(metadata.distributions(), key=lambda wheel: wheel.name.lower()):
        is_bundled = any(_normalise_path(file.locate()) in sources for file in wheel.files or ())
        # PyInstaller's starter and run-time hooks are in every build, though in no list of its files.
        if wheel.name.lower() not in (*_QT_WHEELS, "shaftworks") and (
            is_bundled or wheel.name == "pyinstaller"
        ):
            yield wheel_notice(wheel)


def _qt(entries: Sequence[Entry]) -> Iterator[Notice]:
    title = f"Qt, PySide6 and Shiboken6 {metadata.version('shiboken6')}"
    yield Notice(title, f"{_QT_NOTE}\n\n{_read(_LICENCES / 'LGPL-3.0.txt', _LICENCES / 'GPL-3.0.txt')}")
    yield Notice("Third-party code inside Qt", _read(_LICENCES / "Qt-third-party.txt"))
    if any(Path(place).name.startswith(("libicu", "icu")) for place, _, _ in entries):
        yield Notice("ICU, as shipped with Qt", _read(_LICENCES / "ICU.txt"))


def _python() -> Notice:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    licence = next(place / "LICENSE.txt" for place in places if (place / "LICENSE.txt").is_file())
    return Notice(f"Python {platform.python_version()}", _read(licence))


def _resource_notices(entries: Sequence[Entry]) -> Iterator[Notice]:
    """Each licence lies beside what it covers, so that the wheel has it too."""
    for path in sorted(Path(source) for _, source, _ in entries):
        if path.parent.parent.name == "resources" and path.name.endswith("-LICENSE.txt"):
            title = f"{path.name.removesuffix('-LICENSE.txt')} {_RESOURCE_KINDS[path.parent.name]}"
            yield Notice(title, _read(path))


def _debian_notice(library: Path) -> Notice:
    found = subprocess.run(
        ["dpkg-query", "--search", f"*/{library.resolve().name}"], capture_output=True, text=True
    )
    package = found.stdout.partition(":")[0]
    if not package:
        raise SystemExit(
            f"{library} is bundled, but belongs to no Debian package that would give its licence."
        )
    terms = _read(Path("/usr/share/doc") / package / "copyright")
    cited = [
        path for path in sorted(_COMMON_LICENCES.iterdir()) if str(path) in terms and not path.is_symlink()
    ]
    return Notice(f"{library.name} (Debian package {package})", f"{terms}\n\n{_read(*cited)}".strip())


def _system_libraries(entries: Sequence[Entry]) -> Iterator[Notice]:
    for library in sorted(Path(entry[1]) for entry in entries if is_system_library(entry)):
        if sys.platform == "win32":
            yield Notice(
                library.name, "Microsoft Visual C++ run-time library. Copyright Microsoft Corporation."
            )
        elif not library.name.startswith("libpython"):
            yield _debian_notice(library)


def text(entries: Sequence[Entry]) -> str:
    found = [
        _python(),
        *_qt(entries),
        *_wheels(entries),
        *_resource_notices(entries),
        *_system_libraries(entries),
    ]
    listing = "".join(f"  {notice.title}\n" for notice in found)
    rule = "=" * 79
    terms = "".join(f"\n{rule}\n{notice.title}\n{rule}\n\n{notice.text}\n" for notice in found)
    return f"Shaftworks contains this work of others. The terms of each follow the list.\n\n{listing}{terms}"
