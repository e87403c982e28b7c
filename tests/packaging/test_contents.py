"""What the frozen program holds, and its notices."""

import ast
import sys
from importlib import metadata
from pathlib import Path

import contents
import notices
import numpy
import pytest
from hatchling.builders.wheel import WheelBuilder
from support import ROOT

from shaftworks.core.bundled import RESOURCES


def entry(place, kind="BINARY"):
    return place, str(Path(sys.prefix, place)), kind


def imported_modules():
    for path in contents.SOURCE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield node.module


def test_nothing_that_the_source_imports_is_left_out():
    """This also finds a library that is installed for development but missing from the dependencies."""
    excluded, imported = set(contents.excluded_modules()), set(imported_modules())
    assert {"pytest", "mypy", "PyInstaller"} <= excluded
    assert {name for name in imported if excluded & {name, name.partition(".")[0]}} == set()
    assert {name for name in imported if name.startswith("PySide6.")} <= {
        f"PySide6.Qt{name}" for name in contents.QT_MODULES
    }


def test_unused_parts_of_qt_are_left_out_on_both_systems():
    used = [
        entry("PySide6/Qt/lib/libQt6Widgets.so.6"),
        entry("PySide6/Qt/plugins/platforms/libqxcb.so"),
        entry("PySide6/Qt/translations/qtbase_ru.qm", "DATA"),
        entry(r"PySide6\Qt6Svg.dll"),
        entry(r"PySide6\plugins\platforms\qwindows.dll"),
        ("libQt6Widgets.so.6", "PySide6/Qt/lib/libQt6Widgets.so.6", "SYMLINK"),
    ]
    unused = [
        entry("PySide6/Qt/lib/libQt6Quick.so.6"),
        entry("PySide6/Qt/plugins/platforms/libqvnc.so"),
        entry("PySide6/Qt/translations/qtbase_de.qm", "DATA"),
        entry(r"PySide6\Qt6Network.dll"),
        entry(r"PySide6\opengl32sw.dll"),
        ("libQt6Quick.so.6", "PySide6/Qt/lib/libQt6Quick.so.6", "SYMLINK"),
    ]
    assert contents.filter_entries(unused + used) == used


def test_graphics_and_font_libraries_stay_the_systems_own():
    names = ("libstdc++.so.6", "libfontconfig.so.1", "libGL.so.1", "libxcb-cursor.so.0")
    kept = contents.filter_entries((name, f"/lib/{name}", "BINARY") for name in names)
    assert [name for name, _, _ in kept] == ["libxcb-cursor.so.0"]


def test_the_notices_follow_what_is_bundled():
    resources = contents.filter_entries(
        (f"shaftworks/bundled/resources/{path.relative_to(RESOURCES)}", str(path), "DATA")
        for path in RESOURCES.rglob("*")
    )
    text = notices.text([("numpy", numpy.__file__, "PYMODULE"), entry("libicuuc.so.73"), *resources])
    listed = [line.split()[0] for line in text.split("\n\n")[1].splitlines()]
    assert listed == [
        "Python",
        "Qt,",
        "Third-party",
        "ICU,",
        "numpy",
        "pyinstaller",
        "DejaVu",
        "Inter",
        "Liberation",
        "ADVISOR",
        "Chrono",
    ]
    for terms in (
        "GNU LESSER GENERAL PUBLIC LICENSE",
        "NumPy Developers",
        "SIL OPEN FONT LICENSE",
        "Unicode, Inc.",
        "The FreeType Project LICENSE",
        "HarfBuzz is licensed under",
        "PNG Reference Library License",
        "2002-2011 Alliance for Sustainable Energy, LLC",
        "2016, Project Chrono Development Team",
    ):
        assert terms in text


def test_the_wheel_holds_the_licences_of_the_librarys_curves():
    held = {
        Path(file.distribution_path).as_posix() for file in WheelBuilder(str(ROOT)).recurse_included_files()
    }
    for origin in ("ADVISOR", "Chrono"):
        assert f"shaftworks/bundled/resources/library/{origin}-LICENSE.txt" in held


def test_a_library_without_a_licence_stops_the_build(tmp_path):
    (tmp_path / "METADATA").write_text("Name: unlicensed\nVersion: 1\n", "utf-8")
    with pytest.raises(SystemExit, match="unlicensed is bundled but has no licence"):
        notices.wheel_notice(metadata.PathDistribution(tmp_path))
