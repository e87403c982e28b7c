"""What a goal seek answers, shows and exports."""

import numpy as np

from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Guide, Note, Series, Table
from shaftworks.core.results.result import Notice
from shaftworks.core.text.wording import Amount, Text
from shaftworks.studies.evaluation.effects import differ
from shaftworks.studies.evaluation.points import sample_rows
from shaftworks.studies.evaluation.unsolved import unsolved_groups
from shaftworks.studies.presentation import wording
from shaftworks.studies.presentation.holding import baseline_notices
from shaftworks.studies.seek.run import Seek

_DIGITS = 6


def _result(seek: Seek, value: float) -> Amount:
    return Amount(float(value), seek.plan.output.dimension, _DIGITS)


def _why_none(seek: Seek) -> Text:
    varied, scan = seek.plan.varied, seek.scan
    if np.isnan(scan.y).all():
        if unsolved := wording.unsolved_notices(seek.plan.design, unsolved_groups(seek.first_pass)):
            return unsolved[0].message
        return Text("This result has no numeric value anywhere in the range.")
    if not differ(np.nanmin(scan.y), np.nanmax(scan.y)):
        return Text(
            "This input has no effect on it: it is {value} throughout.",
            value=_result(seek, np.nanmin(scan.y)),
        )
    if seek.jumps:
        jump = seek.jumps[0]
        return Text(
            "At {value} the result jumps from {before} to {after}.",
            value=varied.amount(jump.high, _DIGITS),
            before=_result(seek, scan.value_at(jump.low)),
            after=_result(seek, scan.value_at(jump.high)),
        )
    return Text(
        "The result stays between {minimum} and {maximum}; it comes closest at {value}.",
        minimum=_result(seek, np.nanmin(scan.y)),
        maximum=_result(seek, np.nanmax(scan.y)),
        value=varied.amount(scan.x[np.nanargmin(abs(scan.y - seek.plan.target))], _DIGITS),
    )


def seek_answer(seek: Seek) -> Text:
    plan, varied = seek.plan, seek.plan.varied
    if not seek.solutions:
        return Text(
            "No value of “{input}” from {low} to {high} makes “{result}” equal {target}. {reason}",
            input=varied.label,
            low=varied.amount(varied.low),
            high=varied.amount(varied.high),
            result=plan.output.label,
            target=_result(seek, plan.target),
            reason=_why_none(seek),
        )
    best = seek.solutions[0]
    return Text(
        "{input} = {value} gives {result} = {reached}.",
        input=varied.label,
        value=varied.amount(best.value, _DIGITS),
        result=plan.output.label,
        reached=_result(seek, best.result.values[plan.output.name]),
    )


def seek_notices(seek: Seek) -> list[Notice]:
    """About the search. The notices of a solution are in its own result."""
    plan, varied = seek.plan, seek.plan.varied
    notices = [
        *wording.no_effect_notices(plan.design, seek.ineffective),
        *baseline_notices(plan.design.baseline),
    ]
    if seek.count > 1:
        message = Text(
            "There are several solutions in the range: {count}. The one nearest to the design comes first.",
            count=seek.count,
        )
        notices.append(Notice("several-solutions", "warning", message, varied.path))
    if seek.solutions and not seek.is_exact:
        message = Text(
            "No value gives exactly {target}; this is the closest.", target=_result(seek, plan.target)
        )
        notices.append(Notice("closest-only", "warning", message, varied.path))
    if seek.solutions and (best := seek.solutions[0]).low < best.high:
        message = Text(
            "Every value from {low} to {high} gives the same result.",
            low=varied.amount(best.low, _DIGITS),
            high=varied.amount(best.high, _DIGITS),
        )
        notices.append(Notice("range-of-solutions", "info", message, varied.path))
    if not seek.scan.is_complete:
        message = Text("The search stopped at its limit, so there may be more solutions. Narrow the range.")
        notices.append(Notice("search-incomplete", "warning", message, varied.path))
    if not np.isnan(seek.scan.y).all():
        notices += wording.unsolved_notices(plan.design, unsolved_groups(seek.first_pass))
    return notices


def solutions_table(seek: Seek) -> Table:
    plan, varied, solutions = seek.plan, seek.plan.varied, seek.solutions
    columns = [Column(varied.label, [each.value for each in solutions], varied.dimension, _DIGITS)]
    if any(each.low < each.high for each in solutions):
        columns += [
            Column(Text("The same from"), [each.low for each in solutions], varied.dimension, _DIGITS),
            Column(Text("The same up to"), [each.high for each in solutions], varied.dimension, _DIGITS),
        ]
    reached = [each.result.values[plan.output.name] for each in solutions]
    columns += [
        Column(plan.output.label, reached, plan.output.dimension, _DIGITS),
        Column(Text("Verdict"), [wording.status(each.result) for each in solutions]),
    ]
    offers = [plan.design.offer(np.array([each.value])) for each in solutions]
    return Table(Text("Solutions"), columns, offers=offers)


def _chart(seek: Seek) -> Chart:
    plan, varied, output = seek.plan, seek.plan.varied, seek.plan.output
    rows = sample_rows(np.arange(len(seek.scan.x)), 2000)
    series = [Series("", seek.scan.x[rows], seek.scan.y[rows], colour=0)]
    unsolved = sample_rows(np.flatnonzero(~seek.first_pass.solved), 60)
    if unsolved.size:
        series.append(
            Series(
                Text("Unsolved point"), seek.first_pass.inputs[unsolved, 0], np.nanmin(seek.scan.y), "gaps"
            )
        )
    if seek.solutions:
        x, y = zip(*((each.value, each.result.values[output.name]) for each in seek.solutions), strict=True)
        series.append(Series(Text("Solutions"), x, y, "points", 1))
    value = seek.present.values.get(output.name) if seek.present else None
    if value is not None and varied.present is not None and varied.low <= varied.present <= varied.high:
        series.append(Series(Text("This design"), [varied.present], [value], "design"))
    axes = Axis(varied.label, varied.dimension), Axis(output.label, output.dimension)
    return Chart(output.label, *axes, series, [Guide(Text("Target"), "y", plan.target)])


def _all_notices(seek: Seek) -> list[Notice]:
    own = seek.solutions[0].result.notices if seek.solutions else ()
    return [*seek_notices(seek), *(notice for notice in own if notice.severity == "warning")]


def _unchecked_table(seek: Seek) -> list[Table]:
    return wording.unchecked_table(seek.solutions[0].result.unchecked if seek.solutions else ())


def seek_figures(seek: Seek, result: str | None) -> list[Figure]:
    figures = [Note(seek_answer(seek)), *wording.notes(_all_notices(seek))]
    if seek.solutions:
        figures.append(solutions_table(seek))
    return figures if np.isnan(seek.scan.y).all() else [*figures, _chart(seek), *_unchecked_table(seek)]


def seek_tables(seek: Seek) -> list[Table]:
    varied, output = seek.plan.varied, seek.plan.output
    tried = [
        Column(varied.label, seek.scan.x, varied.dimension),
        Column(output.label, seek.scan.y, output.dimension),
    ]
    return [
        solutions_table(seek),
        *wording.notices_table([Notice("answer", "info", seek_answer(seek)), *_all_notices(seek)]),
        *_unchecked_table(seek),
        Table(Text("Points"), tried),
    ]
