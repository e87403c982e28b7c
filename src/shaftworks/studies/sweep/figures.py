"""What a sweep shows and exports."""

import numpy as np

from shaftworks.core.figures.figure import Column, Figure, Note, Table
from shaftworks.core.results.result import Notice, Output
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import FRACTION
from shaftworks.studies.evaluation.points import Rows, sample_rows
from shaftworks.studies.evaluation.unsolved import unsolved_groups
from shaftworks.studies.presentation import wording
from shaftworks.studies.presentation.holding import baseline_notices
from shaftworks.studies.presentation.point_tables import every_point, point_columns, statuses
from shaftworks.studies.sweep.charts import colour_map, curve
from shaftworks.studies.sweep.run import Sweep

_LISTED_POINTS, _PRINTED_POINTS = 41, 1000
_FURTHER_CURVES = 4


def sweep_summary(sweep: Sweep) -> Text:
    return Text(
        "Points: {count}. Solved: {solved}. Passing every check: {passed}.",
        count=len(sweep.points),
        solved=int(sweep.points.solved.sum()),
        passed=int(sweep.passed.sum()),
    )


def sweep_notices(sweep: Sweep) -> list[Notice]:
    design = sweep.plan.design
    notices = [
        *wording.no_effect_notices(design, sweep.ineffective),
        *baseline_notices(design.baseline),
        *wording.unsolved_notices(design, unsolved_groups(sweep.points)),
        *wording.warnings_met(sweep.evaluator),
        *wording.method_error_notices(sweep.evaluator),
    ]
    if sweep.searched_for_warnings < sweep.points.solved.sum():
        message = Text(
            "Warnings were looked for at {count} of the points. Solve a point as the design to see its own.",
            count=sweep.searched_for_warnings,
        )
        notices.append(Notice("warnings-sampled", "info", message))
    return notices


def describe_point(sweep: Sweep, row: int) -> Text:
    return Text(
        "{point}. {verdict}",
        point=wording.place(sweep.plan.design, sweep.points.inputs[row]),
        verdict=statuses(sweep.evaluator, sweep.points, np.array([row]))[0],
    )


def points_table(sweep: Sweep, title: Text, rows: Rows, outputs: list[Output], caption: Text | None) -> Table:
    points, design = sweep.points, sweep.plan.design
    present = np.array([varied.present for varied in design.varied], float)
    is_present = np.isclose(points.inputs[rows], present, rtol=1e-9, atol=0).all(axis=1)
    return Table(
        title,
        point_columns(sweep.evaluator, points, rows, outputs),
        caption=caption or "",
        offers=[design.offer(points.inputs[row]) if points.solved[row] else None for row in rows],
        current=int(np.argmax(is_present)) if is_present.any() else None,
        marked=frozenset(np.flatnonzero(~sweep.passed[rows]).tolist()),
    )


def extremes_table(sweep: Sweep, output: Output) -> list[Table]:
    values = np.where(sweep.passed, sweep.points.column(output.name), np.nan)
    if np.isnan(values).all():
        return []
    rows = np.array(list(dict.fromkeys([np.nanargmin(values), np.nanargmax(values)])))
    return [points_table(sweep, Text("Minimum and maximum among the points that pass"), rows, [output], None)]


def checks_table(sweep: Sweep) -> list[Table]:
    points = sweep.points
    counts = [int(points.solved.sum() - failed.sum()) for failed in points.failed.values()]
    columns = [
        Column(Text("Requirement"), [sweep.evaluator.check_label(code) for code in points.failed]),
        wording.count_column(Text("Points that pass"), counts),
        Column(Text("Fraction of all points"), [count / len(points) for count in counts], FRACTION),
    ]
    return [Table(Text("Checks"), columns)] if counts else []


def _list_points(sweep: Sweep, outputs: list[Output], most: int) -> Table:
    count = len(sweep.points)
    rows = sample_rows(np.arange(count), most)
    caption = Text("{shown} of the {count} points. The export holds them all.", shown=len(rows), count=count)
    return points_table(sweep, Text("Points"), rows, outputs, caption if len(rows) < count else None)


def _findings(sweep: Sweep, output: Output | None) -> list[Figure]:
    notices = sweep_notices(sweep)
    return [
        Note(wording.with_reservations(sweep_summary(sweep), notices, sweep.evaluator)),
        *wording.notes(notices),
        *(extremes_table(sweep, output) if output else ()),
        *checks_table(sweep),
        *wording.unchecked_table(sweep.evaluator.unchecked.values()),
    ]


def sweep_figures(sweep: Sweep, result: str | None) -> list[Figure]:
    output = wording.chosen_output(sweep.outputs, result, sweep.points.constant())
    figures = wording.absent_result(sweep.plan.design, sweep.outputs, result)
    further = []
    if output and len(sweep.plotted) == 1:
        figures.append(curve(sweep, output))
        further = [curve(sweep, each) for each in sweep.outputs if each.headline and each != output]
    elif output and len(sweep.plotted) == 2:
        figures.append(colour_map(sweep, output))
    figures += _findings(sweep, output)
    # A few rows follow a curve, but say nothing of a map.
    if len(sweep.plotted) != 2 or len(sweep.points) <= _LISTED_POINTS:
        figures.append(_list_points(sweep, [output] if output else [], _LISTED_POINTS))
    return [*figures, *further[:_FURTHER_CURVES]]


def sweep_listing(sweep: Sweep, result: str | None) -> list[Figure]:
    """For a terminal, which has no charts and room for more rows."""
    output = wording.chosen_output(sweep.outputs, result, sweep.points.constant())
    outputs = [each for each in sweep.outputs if (each == output if result else each.headline)]
    absent = wording.absent_result(sweep.plan.design, sweep.outputs, result)
    return [*absent, _list_points(sweep, outputs, _PRINTED_POINTS), *_findings(sweep, output)]


def sweep_tables(sweep: Sweep) -> list[Table]:
    return [
        Table(Text("Points"), every_point(sweep.evaluator, sweep.points)),
        *checks_table(sweep),
        *wording.unchecked_table(sweep.evaluator.unchecked.values()),
        *wording.notices_table(sweep_notices(sweep)),
    ]
