"""Solves a case, with live progress, until its leakage is steady."""

import shutil
import tempfile
import time
from pathlib import Path

from shaftworks.calculations.brush_seal.evaluate.openfoam import programs
from shaftworks.calculations.brush_seal.evaluate.openfoam.case import SOLVER, STOP_FILE, CfdCase
from shaftworks.calculations.brush_seal.evaluate.openfoam.folder import case_files, commands
from shaftworks.calculations.brush_seal.evaluate.openfoam.history import read_history
from shaftworks.calculations.brush_seal.evaluate.openfoam.reader import read_results
from shaftworks.calculations.brush_seal.model.cfd_run import SolvedCase
from shaftworks.calculations.brush_seal.state.residuals import residual_chart
from shaftworks.core.errors import InputError, RunError, excerpt
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import MASS_FLOW

_REPORT_SECONDS = 0.3


class _Monitor:
    """Reports the solver's progress, and asks it to write and stop once the flow has settled."""

    def __init__(self, folder: Path, progress: Progress) -> None:
        self.folder, self.progress, self.due = folder, progress, 0.0

    def __call__(self) -> None:
        self.progress.check()
        if time.monotonic() < self.due:
            return
        history = read_history(self.folder)
        self.due = time.monotonic() + _REPORT_SECONDS
        if len(history.iterations) < 2:
            return
        if history.may_stop:
            (self.folder / STOP_FILE).touch()
        message = Text(
            "OpenFOAM, iteration {count}: leakage {flow}",
            count=int(history.iterations[-1]),
            flow=Amount(float(history.outflow[-1]), MASS_FLOW),
        )
        self.progress.report(None, message, residual_chart(history))


def _failure(name: str, folder: Path) -> RunError:
    log = (folder / f"log.{name}").read_text("utf-8", errors="replace")
    done = read_history(folder).iterations
    if name == SOLVER and len(done) and ("sigFpe::sigHandler" in log or "FOAM FATAL ERROR" in log):
        message = Text(
            "The OpenFOAM run diverged after {count} iterations, so there is no result. Try another mesh, "
            "or the 2-D method.",
            count=int(done[-1]),
        )
        return RunError(message)
    cause = log[log.find("FOAM FATAL") :] if "FOAM FATAL" in log else log[-1500:]
    words = " ".join(word for word in cause.split() if word.strip("-*"))
    return RunError(Text("{program} failed: {cause}", program=name, cause=excerpt(words, 300)))


def _commands(case: CfdCase) -> list[tuple[str, list[str]]]:
    return commands(case.settings.processes, programs.mpi_launcher())


def _solve_in(folder: Path, case: CfdCase, progress: Progress) -> None:
    for name, text in case_files(case).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text.encode())
    shutil.copytree(folder / "0.orig", folder / "0")
    for name, words in _commands(case):
        progress.report(None, Text("Running {program}…", program=name))
        watch = _Monitor(folder, progress) if name == SOLVER else progress.check
        if programs.run_program(words, folder, folder / f"log.{name}", watch):
            raise _failure(name, folder)


def _new_subfolder(parent: str) -> Path:
    try:
        Path(parent).expanduser().mkdir(parents=True, exist_ok=True)
        prefix = time.strftime("brush-seal-%Y%m%d-%H%M%S-")
        return Path(tempfile.mkdtemp(prefix=prefix, dir=Path(parent).expanduser()))
    except (OSError, ValueError, RuntimeError) as error:
        message = Text("Runs cannot be kept in this folder: {cause}", cause=excerpt(error, 200))
        raise InputError(message, "openfoam.keep_in") from None


def run_case(case: CfdCase, progress: Progress) -> SolvedCase:
    """A failed or cancelled run is kept too, if runs are kept, for the sake of its logs."""
    try:
        with programs.scratch_folder() as scratch:
            folder = scratch / "case"
            folder.mkdir()
            programs.require([words[0] for _, words in _commands(case)], folder, progress.check)
            keep = _new_subfolder(case.settings.keep_in) if case.settings.keep_in.strip() else None
            try:
                _solve_in(folder, case, progress)
                return read_results(folder, case.section, keep)
            except InputError as error:
                raise RunError(error.message) from None
            finally:
                if keep:
                    shutil.copytree(folder, keep, dirs_exist_ok=True)
    except OSError as error:
        raise RunError(
            Text("{program} failed: {cause}", program="OpenFOAM", cause=excerpt(error, 200))
        ) from None
