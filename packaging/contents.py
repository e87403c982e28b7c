"""What goes into the frozen program, and what is left out of all that PyInstaller finds."""

import re
import sys
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path, PurePosixPath

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

# PyInstaller's (place in the bundle, source, kind).
Entry = tuple[str, str, str]

SOURCE = Path(__file__).resolve().parent.parent / "src"


def _qt_modules_in_source() -> set[str]:
    texts = (path.read_text("utf-8") for path in SOURCE.rglob("*.py"))
    return {name for text in texts for name in re.findall(r"(?:from|import) PySide6\.Qt(\w+)", text)}


# pyqtgraph imports the two OpenGL modules even where it draws without them.
QT_MODULES = sorted(_qt_modules_in_source() | {"OpenGL", "OpenGLWidgets"})
_QT_LIBRARIES = (*QT_MODULES, "DBus", "XcbQpa")
_QT_PLUGINS = re.compile(
    r"platforms/(lib)?q(xcb|offscreen|windows)\.|imageformats/(lib)?q(svg|ico|jpeg)\.|iconengines/|printsupport/"
    r"|platforminputcontexts/lib(compose|ibus)|platformthemes/libqxdgdesktopportal"
)
# Python's own needs, and the small X helpers that many desktops lack. Other libraries must be the system's,
# to match its graphics drivers and font settings.
_CARRIED_SYSTEM_LIBRARIES = re.compile(
    r"lib(python3|ffi|bz2|lzma|mpdec|xcb-(cursor|icccm|image|keysyms|render-util|util)\.)|vcruntime|msvcp",
    re.IGNORECASE,
)
_UNUSED_STANDARD_MODULES = ("_hashlib", "_uuid", "curses", "readline", "sqlite3", "ssl", "_ssl", "tkinter")


def _collect_dependencies(name: str, found: set[str]) -> set[str]:
    found.add(canonicalize_name(name))
    for needed in map(Requirement, metadata.requires(name) or ()):
        applies = not needed.marker or needed.marker.evaluate({"extra": ""})
        if applies and canonicalize_name(needed.name) not in found:
            _collect_dependencies(needed.name, found)
    return found


def excluded_modules() -> list[str]:
    """Libraries import the development tools where they find them, and that would drag those along."""
    needed = _collect_dependencies("shaftworks", set())
    tools = [
        module
        for module, owners in metadata.packages_distributions().items()
        if module.isidentifier() and needed.isdisjoint(map(canonicalize_name, owners))
    ]
    unused_qt = [f"PySide6.Qt{name}" for name in ("Network", "Test") if name not in QT_MODULES]
    return [*tools, *_UNUSED_STANDARD_MODULES, *unused_qt, "pyqtgraph.examples"]


def is_system_library(entry: Entry) -> bool:
    homes = [sys.prefix, sys.base_prefix] if sys.platform == "win32" else [sys.prefix]
    return entry[2] == "BINARY" and not any(map(Path(entry[1]).is_relative_to, homes))


def _is_wanted(entry: Entry) -> bool:
    place = PurePosixPath(entry[0].replace("\\", "/"))
    if is_system_library(entry):
        return bool(_CARRIED_SYSTEM_LIBRARIES.match(place.name))
    if library := re.match(r"(?:lib)?Qt6(\w+)\.", place.name):
        return library[1] in _QT_LIBRARIES
    if place.parts[0] != "PySide6":
        return True
    if "plugins" in place.parts:
        return bool(_QT_PLUGINS.match(f"{place.parent.name}/{place.name}"))
    if "translations" in place.parts:
        return place.name == "qtbase_ru.qm"
    return place.name != "opengl32sw.dll"


def filter_entries(entries: Iterable[Entry]) -> list[Entry]:
    """A link is kept only with the file that it points to."""
    entries = list(entries)
    files = [entry for entry in entries if entry[2] != "SYMLINK" and _is_wanted(entry)]
    names = {Path(place).name for place, _, _ in files}
    return files + [entry for entry in entries if entry[2] == "SYMLINK" and Path(entry[1]).name in names]
