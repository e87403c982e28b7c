"""Runs the study in view on a worker thread, and remembers what it has run."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from shaftworks.core.calculation import Calculation
from shaftworks.core.errors import InputError, Problem
from shaftworks.core.figures.figure import Figure
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.gui.document.worker import Worker
from shaftworks.gui.widgets.dialogs import describe
from shaftworks.studies.kinds import STUDY_KINDS, waits_for_request
from shaftworks.studies.structure import Definition
from shaftworks.studies.sweep.run import Sweep, reuse_sweep

_PAUSE_MS = 250
_REMEMBERED = 4


@dataclass(frozen=True, eq=False)
class Run:
    """`outcome` is None while the study waits for the Run button."""

    project: Project
    definition: Definition
    plan: Any
    outcome: Any = None
    figures: Sequence[Figure] = ()


def _question(definition: Definition) -> dict[str, Any]:
    """The part of a definition on which the outcome depends."""
    idle = ("title",) if definition["type"] == "seek" else ("title", "result")
    return {key: value for key, value in definition.items() if key not in idle}


def _recall_outcome(run: Run, earlier: Sequence[Run]) -> Any:
    for each in earlier:
        if _question(each.definition) != _question(run.definition):
            continue
        if each.project == run.project:
            return each.outcome
        if isinstance(each.outcome, Sweep) and (same := reuse_sweep(each.outcome, run.plan)):
            return same
    return None


def _run(
    calculation: Calculation[Any, Any],
    project: Project,
    definition: Definition,
    earlier: Sequence[Run],
    requested: bool,
    progress: Progress,
) -> Run:
    kind = STUDY_KINDS[definition["type"]]
    waiting = Run(project, definition, kind.plan(calculation, project, definition))
    outcome = _recall_outcome(waiting, earlier)
    if outcome is None:
        if not requested and waits_for_request(waiting.plan):
            return waiting
        outcome = kind.run(waiting.plan, progress)
    return Run(project, definition, waiting.plan, outcome, kind.figures(outcome, definition.get("result")))


class Runner(QObject):
    """`latest` answers the present question, or is None; then `problems` or `failure` may say why."""

    changed = Signal()

    def __init__(self, calculation: Calculation[Any, Any], parent: QObject) -> None:
        super().__init__(parent)
        self._calculation = calculation
        self._asked: tuple[Project, Definition] | None = None
        self._earlier: list[Run] = []
        self.latest: Run | None = None
        self.problems: tuple[Problem, ...] = ()
        self.failure = ""
        self.worker = Worker(self)
        self.worker.done.connect(self._accept)
        self.worker.failed.connect(self._reject)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(lambda: self._start(requested=False))

    @property
    def busy(self) -> bool:
        return self.worker.busy or self._pause.isActive()

    @property
    def finished(self) -> Run | None:
        return self.latest if self.latest and self.latest.outcome is not None else None

    def follow(self, project: Project, definition: Definition | None) -> None:
        """A changed study starts after a pause in the typing. A new title changes nothing."""
        design = replace(project.solved_part, starting=project.starting)
        asked = (design, {**definition, "title": None}) if definition else None
        if asked != self._asked:
            self._asked, self.latest, self.failure = asked, None, ""
            self.worker.cancel()
            if asked:
                self._pause.start()
            else:
                self._pause.stop()
            self.changed.emit()

    def request(self) -> None:
        self._start(requested=True)

    def _start(self, requested: bool) -> None:
        self._pause.stop()
        if self._asked:
            self.latest, self.failure = None, ""
            self.worker.submit(partial(_run, self._calculation, *self._asked, self._earlier, requested))
            self.changed.emit()

    def _accept(self, run: Run) -> None:
        self.latest, self.problems = run, ()
        if run.outcome is not None:
            others = [
                each for each in self._earlier if _question(each.definition) != _question(run.definition)
            ]
            self._earlier = [run, *others][:_REMEMBERED]
        self.changed.emit()

    def _reject(self, error: Exception) -> None:
        self.problems = error.problems if isinstance(error, InputError) else ()
        self.failure = "" if self.problems else describe(error)
        self.changed.emit()
