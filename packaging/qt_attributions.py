"""Renews licences/Qt-third-party.txt. Qt's wheels do not carry those texts, so they are taken from its source.

python packaging/qt_attributions.py QTBASE_SOURCE_FOLDER QTSVG_SOURCE_FOLDER
"""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

TARGET = Path(__file__).resolve().parent / "licences" / "Qt-third-party.txt"
_SHIPPED_MODULES = {"qtcore", "qtdbus", "qtgui", "qtnetwork", "qtprintsupport", "qtsvg", "qtwidgets"}
_OTHER_PLATFORMS = re.compile(r"macOS|Android platform|WebAssembly")
_CREDITS = """\
Portions of this software are copyright The FreeType Project (www.freetype.org). All rights reserved.
This software is based in part on the work of the Independent JPEG Group."""


def _as_list(value: Any) -> list[str]:
    return [] if not value else [value] if isinstance(value, str) else value


def _components(source: Path) -> Iterator[tuple[str, list[str]]]:
    """The heading and the licence texts of each piece of third-party code in the libraries that we ship."""
    for path in sorted(source.rglob("qt_attribution.json")):
        found = json.loads(path.read_text("utf-8"), strict=False)
        for each in found if isinstance(found, list) else [found]:
            is_shipped = each["QDocModule"] in _SHIPPED_MODULES and "libs" in each.get("QtParts", ["libs"])
            if not is_shipped or _OTHER_PLATFORMS.search(each["QtUsage"]):
                continue
            files = [
                path.parent / name for name in _as_list(each.get("LicenseFiles") or each.get("LicenseFile"))
            ]
            standard = [
                source / "LICENSES" / f"{name}.txt" for name in re.split(" AND | OR ", each["LicenseId"])
            ]
            holders = [
                (path.parent / name).read_text("utf-8") for name in _as_list(each.get("CopyrightFile"))
            ]
            heading = "\n".join(
                [f"{each['Name']} ({each['LicenseId']})", *_as_list(each.get("Copyright")), *holders]
            )
            yield heading.strip(), [file.read_text("utf-8", "replace").strip() for file in files or standard]


def text(sources: list[Path]) -> str:
    sections, first_use = [], dict[str, str]()
    for heading, licences in (component for source in sources for component in _components(source)):
        name = heading.partition("\n")[0]
        terms = [
            each
            if first_use.setdefault(each, name) == name
            else f"The terms stand above, under {first_use[each]}."
            for each in licences
        ]
        sections.append("\n\n".join([f"{'-' * 79}\n{heading}", *terms]))
    origin = " and ".join(source.resolve().name.replace("-everywhere-src-", " ") for source in sources)
    return "\n\n".join([f"From the attributions in the source of {origin}.", _CREDITS, *sections]) + "\n"


if __name__ == "__main__":
    TARGET.write_text(text([Path(name) for name in sys.argv[1:]]), "utf-8", newline="\n")
