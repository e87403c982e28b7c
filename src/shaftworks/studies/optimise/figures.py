"""What an optimisation shows and exports."""

from dataclasses import replace
from typing import Any

from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Note, Series, Table
from shaftworks.core.offers.drawbacks import gained_warnings, list_drawbacks
from shaftworks.core.results.result import Notice
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import FRACTION
from shaftworks.studies.optimise import statements
from shaftworks.studies.optimise.run import OptimiseOutcome
from shaftworks.studies.optimise.space import Proposal
from shaftworks.studies.presentation import wording
from shaftworks.studies.presentation.changes import changes_table, margins_table


def _changes(study: OptimiseOutcome, design: Proposal) -> Table:
    title = Text("The best design found") if study.passes else Text("The nearest design, which does not pass")
    if len(study.front) > 1:
        title = Text("Design {number} of the front", number=study.front.index(design) + 1)
    outputs = [each.output for each in study.plan.objectives]
    table = changes_table(study.plan.baseline, design, title, outputs)
    return replace(table, caption=wording.status(design.result))


def _checks(study: OptimiseOutcome, design: Proposal) -> list[Table]:
    result = design.result
    if not result.checks:
        return []
    table, short = (
        margins_table(study.plan.baseline.nominal, result, result.checks),
        study.space.checks_below_margin(result),
    )
    return [
        replace(table, caption="", marked=frozenset(n for n, c in enumerate(result.checks) if c in short))
    ]


def _kept_warnings(study: OptimiseOutcome, design: Proposal) -> list[Notice]:
    nominal = study.plan.baseline.nominal
    gained = gained_warnings(nominal, design.result) if nominal else []
    return [each for each in design.result.notices if each.severity == "warning" and each not in gained]


def _chart(study: OptimiseOutcome, design: Proposal) -> Chart:
    outputs, values = [each.output for each in study.plan.objectives], study.front_values()
    x, y = values[study.front.index(design)]
    series = [
        Series(Text("The best designs found"), values[:, 0], values[:, 1], "points", 0),
        Series(Text("Shown below"), [x], [y], "points", 1),
    ]
    nominal = study.plan.baseline.nominal
    present: list[Any] = [nominal.values.get(output.name) for output in outputs] if nominal else [None]
    if None not in present:
        series.append(Series(Text("This design"), present[:1], present[1:], "design"))
    first, second = (Axis(output.label, output.dimension) for output in outputs)
    return Chart(Text("Front"), first, second, series)


def front_table(study: OptimiseOutcome) -> Table:
    front, values = study.front, study.front_values()
    columns = [wording.count_column(Text("No."), range(1, len(front) + 1))]
    columns += [
        Column(each.output.label, values[:, n], each.output.dimension)
        for n, each in enumerate(study.plan.objectives)
    ]
    for n, each in enumerate(study.plan.design_variables):
        numbers = [design.point[n] for design in front]
        columns.append(
            Column(each.label, [each.display_value(x) for x in numbers])
            if each.options
            else Column(each.label, numbers, each.varied.dimension, 6)
        )
    warnings = [sum(notice.severity == "warning" for notice in each.result.notices) for each in front]
    if any(warnings):
        columns.append(wording.count_column(Text("Warnings"), warnings))
    if any(each.drawbacks for each in front):
        columns.append(
            Column(
                Text("Drawbacks"), [Text("{items}", items=list_drawbacks(each.drawbacks)) for each in front]
            )
        )
    return Table(Text("Front"), columns, offers=[each.changes for each in front])


def task_table(study: OptimiseOutcome) -> Table:
    """What was asked, so that a report stands on its own."""
    plan, rows = study.plan, []
    for objective in plan.objectives:
        rows.append(
            (objective.output.label, Text("Maximise") if objective.is_maximised else Text("Minimise"))
        )
    for each in plan.design_variables:
        variable = each.variable
        low, high = each.display_value(variable.low), each.display_value(variable.high)
        span = Text("from {low} to {high}", low=low, high=high)
        if each.options:
            span = Text("one of: {options}", options=tuple(map(each.display_value, variable.values)))
        elif variable.kind == "listed":
            span = Text("{range}, standard or stepped values only", range=span)
        rows.append((each.label, span))
    rows.append(
        (Text("Margin on every check"), Text("at least {value}", value=Amount(plan.margin, FRACTION)))
    )
    labels, cells = zip(*rows, strict=True)
    return Table(Text("The task"), [Column(Text("Quantity"), labels), Column(Text("Condition"), cells)])


def design_figures(study: OptimiseOutcome, design: Proposal) -> list[Figure]:
    """With a front, `design` is the one that is looked at."""
    has_front = len(study.front) > 1
    return [
        Note(statements.answer_of(study)),
        *([_chart(study, design)] if has_front else []),
        *wording.notes([*statements.conflict_notices(study), *statements.design_notices(study, design)]),
        _changes(study, design),
        *wording.notes(statements.search_notices(study)),
        *wording.notes(_kept_warnings(study, design)),
        *_checks(study, design),
        *([front_table(study)] if has_front else []),
        *wording.unchecked_table(design.result.unchecked),
        task_table(study),
        *wording.notes([statements.effort(study)]),
    ]


def optimise_figures(study: OptimiseOutcome, result: str | None) -> list[Figure]:
    return design_figures(study, study.best)


def optimise_tables(study: OptimiseOutcome) -> list[Table]:
    return [
        *([front_table(study)] if study.front else []),
        _changes(study, study.best),
        *wording.notices_table([*statements.all_notices(study), *_kept_warnings(study, study.best)]),
        *_checks(study, study.best),
        *wording.unchecked_table(study.best.result.unchecked),
        task_table(study),
    ]
