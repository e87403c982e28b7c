"""What leaves the program: a study's tables with their origin, and a sweep as CFD cases."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from shaftworks.core.errors import InputError, Problem
from shaftworks.core.figures.figure import Column, Table
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import NUMBER
from shaftworks.numerics.arrays import Floats
from shaftworks.studies.evaluation.design import Design
from shaftworks.studies.evaluation.stage import ProgressStage
from shaftworks.studies.presentation.input_rows import input_rows
from shaftworks.studies.reader import MAX_LONG_RUNS
from shaftworks.studies.sweep.run import SweepPlan
from shaftworks.version import __version__

CSV, XLSX = ".csv", ".xlsx"
MAX_XLSX_POINTS = 100_000
WRITING = Text("Writing the file…")


def check_target(path: Path, plan: Any) -> None:
    """Refuse a file that the study could not be written to, before it is run."""
    suffix = path.suffix.lower()
    if suffix not in (XLSX, CSV):
        message = Text("The file name must end in one of: {suffixes}.", suffixes=(XLSX, CSV))
    elif suffix == XLSX and isinstance(plan, SweepPlan) and plan.size > MAX_XLSX_POINTS:
        message = Text(
            "A workbook takes at most {limit} points. Export to CSV instead.", limit=MAX_XLSX_POINTS
        )
    else:
        return
    raise InputError(message).in_file(path)


def origin_table(project: Project, design: Design) -> Table:
    """The design around which a study was made, so that its numbers can be traced."""
    rows = input_rows(design.calculation, [design.draft])
    labels = [Text("Calculation"), Text("Title"), Text("Program"), *(row.label for row in rows)]
    cells = [
        design.calculation.title,
        project.title,
        f"Shaftworks {__version__}",
        *(row.cells[0] for row in rows),
    ]
    return Table(Text("Input data"), [Column(Text("Input"), labels), Column(Text("Value"), cells, NUMBER)])


def check_cases(plan: SweepPlan) -> None:
    calculation = plan.design.calculation
    if calculation.cfd_case is None:
        raise InputError(
            Text("“{calculation}” has no OpenFOAM model.", calculation=calculation.title), "kind"
        )
    if plan.size > MAX_LONG_RUNS:
        raise InputError(
            Text(
                "The study would have {count} points; the limit is {limit}.",
                count=plan.size,
                limit=MAX_LONG_RUNS,
            )
        )


def cfd_cases(plan: SweepPlan, progress: Progress) -> Iterator[tuple[Floats, Mapping[str, str] | Problem]]:
    """Each point with the files of its case, or the reason why it has none."""
    design = plan.design.hold_chosen_sizes(ProgressStage(progress, 0, 0))
    assert design.calculation.cfd_case
    for done, point in enumerate(plan.grid()):
        message = Text("Point {number} of {count}", number=done + 1, count=plan.size)
        stage = ProgressStage(progress, done / plan.size, (done + 1) / plan.size, message)
        stage.report(0)
        try:
            yield point, design.calculation.cfd_case(design.at(point), stage)
        except InputError as error:
            yield point, error.problems[0]


def cases_summary(folder: Path, written: int, refused: Sequence[Problem]) -> Text:
    done = Text("Cases written to {folder}: {count}.", folder=str(folder), count=written)
    unsolved = Text("Points without a case: {count}. The reasons are in cases.csv.", count=len(refused))
    return Text("{first} {second}", first=done, second=unsolved) if refused else done
