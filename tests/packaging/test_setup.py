"""packaging/run.py, its lock, and Qt's system libraries. No test here installs anything."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from importlib import metadata
from pathlib import Path

import PySide6
import pytest
import qt_libraries
import run
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from support import ROOT

LOCK_LINES = [line for line in run.LOCK.read_text("utf-8").splitlines() if not line.startswith("#")]
SYSTEMS = {
    "linux": {"sys_platform": "linux", "platform_system": "Linux", "os_name": "posix"},
    "windows": {"sys_platform": "win32", "platform_system": "Windows", "os_name": "nt"},
}
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="about Linux's system libraries")


def test_the_lock_holds_names_and_exact_versions_only():
    assert LOCK_LINES
    assert [line for line in LOCK_LINES if not re.fullmatch(r"[\w.-]+==[\d.]+( ; [\w !=']+)?", line)] == []


@pytest.mark.parametrize("system", SYSTEMS)
def test_the_lock_is_complete(system):
    """It is installed without dependencies, so it must name every one."""

    def applying(lines):
        found = map(Requirement, lines)
        return [
            each for each in found if not each.marker or each.marker.evaluate(SYSTEMS[system] | {"extra": ""})
        ]

    locked = {canonicalize_name(pin.name): next(iter(pin.specifier)).version for pin in applying(LOCK_LINES)}
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    needed = [*project["dependencies"], *project["optional-dependencies"]["dev"]]
    for installed in metadata.distributions():
        if locked.get(canonicalize_name(installed.name)) == installed.version:
            needed += installed.requires or ()
    unmet = [
        str(each)
        for each in applying(needed)
        if canonicalize_name(each.name) not in locked
        or locked[canonicalize_name(each.name)] not in each.specifier
    ]
    assert unmet == []


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    """A checkout whose commands are recorded in place of being run; those naming a word in `failing` fail."""

    class Checkout:
        def __init__(self):
            self.commands, self.failing = [], set()

        def run(self, *command):
            self.commands.append([str(word) for word in command])
            run.PYTHON.touch()
            return self.failing.isdisjoint(self.commands[-1])

    made = Checkout()
    shutil.copy(run.LOCK, tmp_path)
    places = {"LOCK": run.LOCK.name, "VENV": "", "PYTHON": "python", "STAMP": "stamp"}
    for name, place in places.items():
        monkeypatch.setattr(run, name, tmp_path / place)
    monkeypatch.setattr(run, "_succeeds", made.run)
    monkeypatch.setattr(qt_libraries, "missing_libraries", list)
    return made


def test_the_environment_is_made_once_and_again_when_the_lock_changes(checkout):
    assert run.main(["setup"]) == 0
    first = list(checkout.commands)
    assert "venv" in first[0] and str(run.LOCK) in first[1]
    assert run.main(["setup"]) == 0
    assert checkout.commands == first
    run.LOCK.write_text("numpy==2.0.0\n", "utf-8")
    run.main(["setup"])
    assert checkout.commands[-2:] == first[-2:] and len(checkout.commands) > len(first)


@pytest.mark.parametrize(("step", "advice"), [("venv", "python3-venv"), ("--requirement", "package index")])
def test_a_failed_setup_gives_advice_and_is_tried_again(checkout, step, advice):
    checkout.failing.add(step)
    with pytest.raises(SystemExit, match=advice):
        run.main(["setup"])
    assert not run.is_up_to_date()


def test_an_old_python_is_named(checkout, monkeypatch):
    monkeypatch.setattr(run, "OLDEST_PYTHON", (99, 0))
    with pytest.raises(SystemExit, match=re.escape(sys.version.split()[0])):
        run.main([])
    assert checkout.commands == []


def test_a_command_ignores_python_files_in_the_users_folder(tmp_path):
    (tmp_path / "numpy.py").write_text("raise SystemExit('the wrong numpy')", "utf-8")
    command = [sys.executable, *run.command_for(["examples", "мои проекты"])[1:]]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert list((tmp_path / "мои проекты").glob("*.json"))


@pytest.fixture
def bare_debian(tmp_path, monkeypatch):
    """A system without one library, whose apt-get only writes down what it was asked."""
    asked = tmp_path / "asked"
    for name in ("dpkg", "apt-get"):
        (tmp_path / name).write_text(f'#!/bin/sh\necho "$@" >> "{asked}"\n', "utf-8")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(qt_libraries, "_loads", lambda name: "cursor" not in name or asked.exists())
    return asked


@linux_only
def test_root_gets_the_missing_libraries_installed(bare_debian, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    assert qt_libraries.provide()
    assert (
        bare_debian.read_text().splitlines()[-1].endswith("install -y --no-install-recommends libxcb-cursor0")
    )


@linux_only
def test_others_get_the_exact_command(bare_debian, monkeypatch, capsys):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    assert not qt_libraries.provide()
    assert not bare_debian.exists()
    assert "sudo apt-get install -y --no-install-recommends libxcb-cursor0\n" in capsys.readouterr().err


@linux_only
def test_every_system_library_of_the_window_is_listed():
    from PyInstaller.depend.bindepend import get_imports

    qt = Path(PySide6.__file__).parent / "Qt"
    # ldd follows each library's own needs, and the listed packages bring those with them.
    listed = dict(get_imports(str(qt / "plugins/platforms/libqxcb.so")))
    brought = {
        name
        for library in qt_libraries.DEBIAN_PACKAGES
        if listed.get(library)
        for name, _ in get_imports(listed[library])
    }
    with_python = re.compile(r"lib(c|m|dl|rt|pthread|z|gcc_s|stdc\+\+)\.so|ld-linux")
    needed = {name for name in listed if not (qt / "lib" / name).exists() and not with_python.match(name)}
    assert "libxcb-cursor.so.0" in needed
    assert needed - brought - qt_libraries.DEBIAN_PACKAGES.keys() == set()
