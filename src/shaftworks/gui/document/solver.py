"""Keeps a project's result in step with its inputs."""

import threading
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal

from shaftworks.core.calculation import Calculation
from shaftworks.core.cases.acceptance import remove_acceptances
from shaftworks.core.errors import InputError, Problem
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.results.result import Result
from shaftworks.gui.document.worker import Worker
from shaftworks.gui.widgets.dialogs import describe

# Threads share the interpreter, so the cases wait until the point in view has been solved and drawn.
_LONGEST_HEAD_START_S = 0.25


@dataclass(frozen=True, eq=False)
class SolvedDraft:
    """A project's `solved_part`, the inputs that it was read as, and their result."""

    project: Project
    inputs: Any
    result: Result


def _solve(
    calculation: Calculation[Any, Any],
    project: Project,
    requested: bool,
    turn: threading.Event,
    progress: Progress,
) -> SolvedDraft | None:
    if project.cases and not requested:
        turn.wait(_LONGEST_HEAD_START_S)
        progress.check()
    inputs = calculation.validate(project.inputs)
    if calculation.on_request(inputs) and not requested:
        return None
    return SolvedDraft(project, inputs, calculation.result_of(project, inputs, progress))


def _reuse_long_run(calculation: Calculation[Any, Any], solved: SolvedDraft, project: Project) -> SolvedDraft:
    """`solved`, made the result of `project` if it took a long run and only the accepted warnings differ."""
    is_same_design = replace(solved.project, accepted=project.accepted) == project
    if solved.project == project or not (is_same_design and calculation.on_request(solved.inputs)):
        return solved
    try:
        result = replace(remove_acceptances(solved.result), job=calculation.job_of(project, solved.inputs))
    except InputError:
        return solved
    return SolvedDraft(project, solved.inputs, calculation.with_acceptances(project, solved.inputs, result))


class BackgroundSolver(QObject):
    """`latest` is the last solved project, which may be outdated; `current` never is. Both have every case.

    When there is no current one, `problems` names the refused inputs, or `failure` says what else went wrong,
    or the solve is running, or it waits to be requested.
    """

    changed = Signal()

    def __init__(self, calculation: Calculation[Any, Any], project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self._calculation, self._project = calculation, project.solved_part
        self.latest: SolvedDraft | None = None
        self.problems: tuple[Problem, ...] = ()
        self.failure = ""
        self._turn = threading.Event()
        self.worker = Worker(self)
        self.worker.done.connect(self._accept)
        self.worker.failed.connect(self._reject)
        self._start(requested=False)

    @property
    def current(self) -> SolvedDraft | None:
        return self.latest if self.latest and self.latest.project == self._project else None

    @property
    def can_be_requested(self) -> bool:
        return not (self.current or self.worker.busy or self.problems)

    def follow(self, project: Project) -> None:
        if project.solved_part != self._project:
            self._project = project.solved_part
            self.latest = self.latest and _reuse_long_run(self._calculation, self.latest, self._project)
            if self.current:
                self.worker.cancel()
                self._accept(None)
            else:
                self._start(requested=False)

    def request(self) -> None:
        """Solve even what waits for the Calculate button."""
        if not self.current and not (self.worker.busy and self._is_requested):
            self._start(requested=True)

    def start_cases(self) -> None:
        """The point in view has been drawn."""
        self._turn.set()

    def _start(self, requested: bool) -> None:
        self.failure, self._is_requested = "", requested
        replaced, self._turn = self._turn, threading.Event()
        self.worker.submit(partial(_solve, self._calculation, self._project, requested, self._turn))
        replaced.set()  # so that it learns that it is cancelled
        self.changed.emit()

    def _accept(self, solved: SolvedDraft | None) -> None:
        self.latest, self.problems, self.failure = solved or self.latest, (), ""
        self.changed.emit()

    def _reject(self, error: Exception) -> None:
        self.problems = error.problems if isinstance(error, InputError) else ()
        self.failure = "" if self.problems else describe(error)
        self.changed.emit()
