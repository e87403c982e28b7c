"""One study of an open project, as its controls see it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from shaftworks.core.calculation import Optimisation
from shaftworks.core.inputs import drafts
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.results.result import Result, plain
from shaftworks.core.text.wording import tr
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.preferences import Preferences
from shaftworks.studies.evaluation.baseline import BaselineDesign
from shaftworks.studies.optimise.ready import ready_tasks
from shaftworks.studies.structure import Definition


def baseline_of(document: Document) -> BaselineDesign:
    """With the latest result, so that nothing is solved on the interface thread."""
    solved, baseline = document.solver.latest, BaselineDesign(document.calculation, document.project, ())
    if not solved:
        return baseline
    nominal = replace(solved.result, starting=document.starting_paths())
    return replace(baseline, inputs=solved.inputs, nominal=nominal, chosen=plain(solved.result.chosen))


@dataclass(frozen=True)
class OpenStudy:
    document: Document
    preferences: Preferences
    index: int

    @property
    def definition(self) -> Definition:
        return self.document.project.studies[self.index]

    @property
    def draft(self) -> Draft:
        return self.document.project.inputs

    @property
    def result(self) -> Result | None:
        solution = self.document.solver.latest
        return solution.result if solution else None

    @property
    def has_fits(self) -> bool:
        solved = self.document.solver.latest
        return bool(solved and self.document.calculation.fit_limits(solved.inputs))

    @property
    def baseline(self) -> BaselineDesign:
        return baseline_of(self.document)

    @property
    def ready_tasks(self) -> Sequence[Optimisation]:
        return ready_tasks(self.baseline)

    def get(self, key: str) -> Any:
        return drafts.get(self.definition, key)

    def change(self, changes: Mapping[str, Any], run: object = None) -> None:
        """Set entries by dotted key, as one undoable step. None removes an entry."""
        project = self.document.project
        studies = list(project.studies)
        studies[self.index] = drafts.apply_changes(self.definition, changes)
        self.document.commit(replace(project, studies=tuple(studies)), tr("Studies"), run)


def other_projects(document: Document) -> list[Document]:
    """The other open projects of the same calculation."""
    opened: list[Document] = getattr(document.parent(), "documents", [])
    return [other for other in opened if other is not document and other.calculation is document.calculation]


def as_variant(document: Document) -> dict[str, Any]:
    """A copy, so that the project that compares stays self-contained."""
    return {"title": document.name, "inputs": document.project.inputs}
