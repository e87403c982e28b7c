"""The studies saved in a project, run for its report."""

from collections.abc import Sequence
from dataclasses import dataclass

from shaftworks.calculations import calculation_for
from shaftworks.core.errors import InputError
from shaftworks.core.figures.figure import Figure, Note
from shaftworks.core.inputs.commas import comma_warning
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.text.wording import Text, Wording
from shaftworks.studies.evaluation.stage import ProgressStage
from shaftworks.studies.kinds import STUDY_KINDS, study_title, waits_for_request
from shaftworks.studies.presentation.wording import Reasons
from shaftworks.studies.structure import Definition, check_studies


@dataclass(frozen=True)
class StudySection:
    """`is_waiting` marks a long study that was not asked for."""

    title: Wording
    figures: Sequence[Figure]
    is_waiting: bool = False


def _section(project: Project, definition: Definition, runs_long: bool, progress: Progress) -> StudySection:
    calculation, kind = calculation_for(project.kind), STUDY_KINDS[definition["type"]]
    title = study_title(calculation, project.inputs, definition)
    try:
        plan = kind.plan(calculation, project, definition)
        if waits_for_request(plan) and not runs_long:
            text = Text(
                "This study is long, and was left out because it was not asked for. Points to solve: up to {count}.",
                count=plan.size,
            )
            return StudySection(title, [Note(text)], is_waiting=True)
        outcome = kind.run(plan, progress)
    except InputError as error:
        reason = Reasons(calculation, project.inputs)(error.problems[0])
        text = Text("This study is not fully set up, and was not run. {reason}", reason=reason)
        return StudySection(title, [Note(text)])
    warning = comma_warning({key: value for key, value in definition.items() if key != "title"})
    figures = kind.figures(outcome, definition.get("result"))
    return StudySection(title, [Note(warning), *figures] if warning else figures)


def study_sections(project: Project, progress: Progress, *, runs_long: bool = False) -> list[StudySection]:
    """One for each study. A study that is not run says why."""
    count = len(project.studies)
    check_studies(project.studies, calculation_for(project.kind).inputs)
    return [
        _section(project, definition, runs_long, ProgressStage(progress, done / count, (done + 1) / count))
        for done, definition in enumerate(project.studies)
    ]
