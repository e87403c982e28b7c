"""The studies saved in a project, run for its report."""

from typing import Any

from shaftworks.calculations import calculation_for
from shaftworks.core.calculation import Calculation
from shaftworks.core.errors import InputError
from shaftworks.core.figures.figure import Figure, Note
from shaftworks.core.inputs.commas import comma_warning
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.text.wording import Text, Wording
from shaftworks.studies.evaluation.stage import Stage
from shaftworks.studies.kinds import STUDY_KINDS, study_title
from shaftworks.studies.presentation.wording import Reasons
from shaftworks.studies.structure import Definition, check_studies


def _figures(
    calculation: Calculation[Any, Any], project: Project, definition: Definition, progress: Progress
) -> list[Figure]:
    kind = STUDY_KINDS[definition["type"]]
    try:
        plan = kind.plan(calculation, project, definition)
        outcome = None if plan.is_long else kind.run(plan, progress)
    except InputError as error:
        reason = Reasons(calculation, project.inputs)(error.problems[0])
        return [Note(Text("This study is not fully set up, and was not run. {reason}", reason=reason))]
    if plan.is_long:
        return [
            Note(Text("This study needs long runs, which a report does not start. Run it and export it."))
        ]
    warning = comma_warning({key: value for key, value in definition.items() if key != "title"})
    return [*([Note(warning)] if warning else []), *kind.figures(outcome, definition.get("result"))]


def study_sections(project: Project, progress: Progress) -> list[tuple[Wording, list[Figure]]]:
    """The title and figures of each study. One that cannot be run says why."""
    calculation, count = calculation_for(project.kind), len(project.studies)
    check_studies(project.studies, calculation.inputs)
    return [
        (
            study_title(calculation, project.inputs, definition),
            _figures(calculation, project, definition, Stage(progress, done / count, (done + 1) / count)),
        )
        for done, definition in enumerate(project.studies)
    ]
