"""Other releases and Windows, played by small scripts that stand first on the path."""

import os
import shutil
import sys

import psutil
import pytest
from support import case

import shaftworks
from shaftworks.calculations.brush_seal import CALCULATION
from shaftworks.calculations.brush_seal.evaluate.openfoam import programs, releases
from shaftworks.calculations.brush_seal.evaluate.openfoam.case import SOLVER
from shaftworks.calculations.brush_seal.evaluate.openfoam.folder import commands
from shaftworks.core.progress import Cancelled, Progress

SEAL = case("brush-field-gap", method="openfoam")
needs_shell = pytest.mark.skipif(sys.platform == "win32", reason="the stand-ins are shell scripts")
needs_openfoam = pytest.mark.skipif(not programs.is_installed(), reason="OpenFOAM is not installed")


@pytest.fixture
def only_program(tmp_path, monkeypatch):
    def install(name, script):
        (tmp_path / name).write_text(f"#!/bin/sh\nPATH='{os.environ['PATH']}'\n{script}\n")
        (tmp_path / name).chmod(0o755)
        monkeypatch.setenv("PATH", str(tmp_path))

    return install


@pytest.mark.parametrize(
    ("usage", "version"),
    [
        ("Using: OpenFOAM- (1912) - visit www.openfoam.com", 1912),
        ("Usage: x\n\nUsing: OpenFOAM-v1912 (1912) (see www.OpenFOAM.com)\nBuild: v1912", 1912),
        ("Using: OpenFOAM-2412 (2412) - visit www.openfoam.com", 2412),
    ],
)
def test_the_version_is_read(usage, version):
    assert releases.supported_version(usage) == version


@needs_shell
@pytest.mark.parametrize(
    ("program", "usage", "message"),
    [
        (SOLVER, "Using: OpenFOAM-9 (see https://openfoam.org)", r"has OpenFOAM-9 \(openfoam.org\)"),
        (SOLVER, "Using: OpenFOAM-2.4.0 (see www.OpenFOAM.org)", "has OpenFOAM-2.4.0"),
        (SOLVER, "Using: OpenFOAM-v1712 (see www.OpenFOAM.com)", "has OpenFOAM v1712"),
        (SOLVER, "Using: foam-extend-4.1 (see foam-extend.org)", "has foam-extend-4.1"),
        (SOLVER, "libOpenFOAM.so: cannot open", "It printed: libOpenFOAM.so"),
        ("foamRun", "", r"has OpenFOAM \(openfoam.org\)"),
    ],
)
def test_another_line_or_an_old_version_is_refused_before_any_run(only_program, program, usage, message):
    only_program(program, f"echo '{usage}'")
    with pytest.raises(shaftworks.RunError, match=message):
        shaftworks.solve(SEAL)


def test_windows_starts_processes_as_ms_mpi_does(monkeypatch):
    monkeypatch.setattr(programs, "ON_WINDOWS", True)
    monkeypatch.setattr(programs, "is_installed", lambda: True)
    assert dict(commands(4, programs.mpi_launcher()))[SOLVER] == ["mpiexec", "-n", "4", SOLVER, "-parallel"]


@needs_shell
def test_wsl_without_a_linux_counts_as_no_openfoam(only_program, monkeypatch):
    monkeypatch.setattr(programs, "ON_WINDOWS", True)
    only_program("wsl.exe", "echo 'no installed distributions' | iconv -t UTF-16LE; exit 1")
    with pytest.raises(shaftworks.RunError, match="was not found"):
        shaftworks.solve(SEAL)


@needs_openfoam
@needs_shell
def test_a_run_inside_wsl_reports_and_ends_when_cancelled(only_program, monkeypatch):
    solver = shutil.which(SOLVER)
    monkeypatch.setattr(programs, "ON_WINDOWS", True)
    # Like the real one, the stand-in is a process apart from the program that it starts.
    only_program("wsl.exe", '[ "$1" = --exec ] || exit 1; shift; "$@"; exit $?')
    assert programs.mpi_launcher() == ("mpirun", "-np")
    running = []

    def cancel_once_it_iterates(fraction, message, chart):
        if chart:
            running.extend(each for each in psutil.Process().children(True) if SOLVER.startswith(each.name()))
            assert [each.exe() for each in running] == [os.path.realpath(solver)]
            progress.cancel()

    progress = Progress(cancel_once_it_iterates)
    with pytest.raises(Cancelled):
        CALCULATION.solve(CALCULATION.validate(SEAL.with_inputs({"openfoam.mesh": "fine"}).inputs), progress)
    psutil.wait_procs(running, timeout=10)
    assert not [each for each in running if each.is_running() and each.status() != psutil.STATUS_ZOMBIE]
