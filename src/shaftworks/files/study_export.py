"""A study as xlsx or CSV, and a sweep as one CFD case for each point."""

from pathlib import Path
from typing import Any

from shaftworks.core.errors import InputError, Problem
from shaftworks.core.inputs.table_field import spell_header
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.text.wording import Presenter
from shaftworks.core.units.parsing import spell_number
from shaftworks.files.exports import write_folder
from shaftworks.files.safe_write import write_safely
from shaftworks.files.spreadsheet import Cell, delimited_text, write_tables
from shaftworks.studies import exported
from shaftworks.studies.kinds import StudyKind
from shaftworks.studies.sweep.run import Sweep, SweepPlan
from shaftworks.studies.unit_column import with_unit_column
from shaftworks.studies.variants.run import Comparison


def export_study(
    project: Project,
    kind: StudyKind,
    outcome: Any,
    path: Path,
    presenter: Presenter,
    progress: Progress,
    *,
    decimal_mark: str = "",
) -> None:
    """The suffix of `path` chooses the format. A sweep's CSV is the one table of its points."""
    exported.check_target(path, outcome.plan)
    tables, is_csv = kind.tables(outcome), path.suffix.lower() == exported.CSV
    if is_csv and isinstance(outcome, Sweep):
        del tables[1:]
    elif not isinstance(outcome, Comparison):
        tables.append(exported.origin_table(project, outcome.plan.design))
    tables = [with_unit_column(table, presenter) for table in tables]
    write_tables(path, tables, presenter, lambda done: progress.report(done, exported.WRITING), decimal_mark)


def export_cases(plan: SweepPlan, folder: Path, progress: Progress) -> tuple[int, list[Problem]]:
    """Returns how many cases were written, and the reason for each point that has none.

    cases.csv gives each point's inputs in SI; cases.txt names one folder on each line, for a job array.
    """
    exported.check_cases(plan)
    write_folder(folder, {})
    headings = [spell_header(varied.path, varied.dimension.si) for varied in plan.design.varied]
    index: list[list[Cell]] = [["case", *headings, "reason"]]
    written, refused = [], []
    for number, (point, files) in enumerate(exported.cfd_cases(plan, progress), 1):
        values = [spell_number(value) for value in point.tolist()]
        if isinstance(files, Problem):
            refused.append(files)
            index.append([None, *values, str(InputError.of([files]))])
        else:
            written.append(f"case-{number:04}")
            write_folder(folder / written[-1], files)
            index.append([written[-1], *values, None])
    if not written:
        raise InputError.of(refused[:1])
    write_safely(folder / "cases.csv", delimited_text(index, ",", ".").encode("utf-8-sig", "replace"))
    write_safely(folder / "cases.txt", "".join(f"{name}\n" for name in written).encode())
    return len(written), refused
