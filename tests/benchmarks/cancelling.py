"""The longest stretch of work that Cancel cannot interrupt: every page, study, export and report.

It is the processor time between two `Progress.check` calls, or before the first, or after the last.
"""

import contextlib
import os
import sys
import tempfile
import time
import traceback
from dataclasses import replace
from functools import partial
from pathlib import Path

from measuring import show

from shaftworks.calculations import all_calculations
from shaftworks.core.errors import InputError
from shaftworks.core.progress import Cancelled, Progress
from shaftworks.core.text.wording import Presenter
from shaftworks.drawing.pictures import ensure_application
from shaftworks.drawing.shop_drawing import export_drawing
from shaftworks.files.study_export import export_study
from shaftworks.report.write import write_report
from shaftworks.studies.evaluation.baseline import BaselineDesign
from shaftworks.studies.fix.search import FixSearch
from shaftworks.studies.kinds import STUDY_KINDS
from shaftworks.studies.suggestions import new_study, next_row

# Seconds after which a job is cancelled, as a user would.
PATIENCE = 10
ROWS = 20_000


def table(columns, row):
    return {"columns": columns, "rows": [row(n / (ROWS - 1)) for n in range(ROWS)]}


# Changes to each calculation's rated example that make it as slow as it can be.
SLOW = {
    "slot-seal": [{"thermal.coupled": True}],
    "transmission": [
        {
            "engine.full_load": table(
                ["speed [rpm]", "torque [N*m]"], lambda x: [900 + 1100 * x, 800 - 200 * x * x]
            )
        }
    ],
    "geokhod": [{"travel_arc": "40 mm"}],
    "brush-seal": [{"method": "porous-2d", "stages": 3}],
}


class Stopwatch(Progress):
    def __init__(self):
        super().__init__()
        self.start = self.last = time.process_time()
        self.longest, self.place = 0.0, ""

    def check(self):
        if (gap := time.process_time() - self.last) > self.longest:
            frames = (each for each in reversed(traceback.extract_stack()[:-1]))
            caller = next(each for each in frames if each.name not in ("check", "report"))
            self.longest, self.place = gap, f"{Path(caller.filename).name}:{caller.lineno}"
        self.last = time.process_time()
        if self.last - self.start > PATIENCE:
            raise Cancelled


def longest_gap(work):
    watch = Stopwatch()
    with contextlib.suppress(Cancelled, InputError):
        work(watch)
        watch.check()
    return watch.longest, watch.place


def run_study(calculation, project, definition, folder, progress):
    kind = STUDY_KINDS[definition["type"]]
    outcome = kind.run(kind.plan(calculation, project, definition), progress)
    kind.figures(outcome, None)
    for suffix in ("csv", "xlsx"):
        export_study(project, kind, outcome, folder / f"study.{suffix}", Presenter(), progress)


def find_fixes(baseline, code, progress):
    search = FixSearch(baseline, code)
    while search.step(progress):
        progress.check()


def page_jobs(calculation, project):
    inputs, baseline = calculation.validate(project.inputs), BaselineDesign.solve(calculation, project)
    yield "solve", partial(calculation.solve, inputs)
    for page in calculation.pages:
        if page.applies(inputs):
            yield f"page {page.name}", partial(page.build, inputs, baseline.nominal)
    for code in sorted(baseline.nominal.failed_codes)[:1]:
        yield "fix", partial(find_fixes, baseline, code)


def study_jobs(calculation, project, folder):
    nominal = BaselineDesign.solve(calculation, project).nominal
    studies = {
        name: new_study(name, calculation, project.inputs, nominal, Presenter()) for name in STUDY_KINDS
    }
    studies["variants"]["variants"] = [{"inputs": project.inputs}] * 5
    rows = [*studies["sweep"]["vary"], next_row(calculation, project.inputs, studies["sweep"], Presenter())]
    studies["largest sweep"] = studies["sweep"] | {"vary": [row | {"count": 1000} for row in rows]}
    studies["largest tolerance"] = studies["tolerance"] | {"samples": 1_000_000}
    for name, definition in studies.items():
        yield name, partial(run_study, calculation, project, definition, folder)


def file_jobs(calculation, project, folder):
    for suffix, style in (("pdf", "plain"), ("pdf", "gost"), ("docx", "gost"), ("xlsx", "plain")):
        path = folder / f"report.{suffix}"
        yield f"{style} {suffix}", partial(write_report, project, path, Presenter(), style=style)
    for suffix in ("dxf", "pdf"):
        yield f"drawing {suffix}", partial(export_drawing, project, folder / f"drawing.{suffix}")


def main():
    os.environ["SHAFTWORKS_CORES"] = "1"
    ensure_application()
    for calculation in all_calculations():
        if sys.argv[1:] and calculation.kind not in sys.argv[1:]:
            continue
        examples = {each.name: each.project(calculation.kind) for each in calculation.examples}
        rated = examples[f"{calculation.kind}-rated"]
        slow = [replace(rated.with_inputs(each), title="slow") for each in SLOW[calculation.kind]]
        with tempfile.TemporaryDirectory() as folder:
            groups = {
                "solves, pages and fixes": (page_jobs, [*examples.values(), *slow]),
                "studies and their export": (partial(study_jobs, folder=Path(folder)), [rated, *slow]),
                "reports and drawings": (partial(file_jobs, folder=Path(folder)), [rated, *slow]),
            }
            for group, (jobs, projects) in groups.items():
                gaps = [(*longest_gap(job), name) for p in projects for name, job in jobs(calculation, p)]
                gaps.sort(reverse=True)
                show(f"{calculation.kind}: {group}", gaps[0][0], "s", at_most=1)
                for seconds, place, name in gaps[:3]:
                    print(f"    {seconds:.2f} s in {name}, until {place}")


if __name__ == "__main__":
    main()
