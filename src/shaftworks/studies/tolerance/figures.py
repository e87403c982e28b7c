"""What a tolerance study shows and exports."""

from collections.abc import Sequence

import numpy as np

from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Guide, Note, Series, Table
from shaftworks.core.results.result import Notice, Output
from shaftworks.core.text.wording import Amount, Text, prefix_subject
from shaftworks.core.units.dimensions import FRACTION, NUMBER
from shaftworks.studies.presentation import wording
from shaftworks.studies.presentation.holding import baseline_notices
from shaftworks.studies.presentation.point_tables import every_point
from shaftworks.studies.reader import as_difference
from shaftworks.studies.tolerance.fits import fit_notices
from shaftworks.studies.tolerance.run import Tolerance
from shaftworks.studies.tolerance.spread import PERCENTILES, confidence_interval

_CHARTED_INPUTS = 6
# These change what the summary means.
_SAID_FIRST = {"no-effect", "input-not-in-use", "held", "not-held", "redesigned", "fit-differs"}


def share(value: float) -> Amount:
    """With enough digits that one failing sample in a million does not read as 100 %."""
    return Amount(value, FRACTION, 4 if value <= 0.999 or value == 1 else 7)


def tolerance_summary(study: Tolerance) -> Text:
    low, high = confidence_interval(study.passing_all, study.count)
    sampled = Text(
        "Samples that pass every check: {share} of {count} (95 % confidence: {low} to {high}).",
        share=share(study.passing_all / study.count),
        count=study.count,
        low=share(low),
        high=share(high),
    )
    if failing := tuple(study.evaluator.check_label(code) for code in study.failing):
        worst = Text("In the worst case these fail: {checks}.", checks=failing)
    elif study.worst.unsolved_point is not None:
        worst = Text("Some designs within the limits have no solution.")
    else:
        worst = Text("No check fails in the worst case found.")
    if not study.passing and study.unsolved < study.count:
        return Text("Samples: {count}. The design has no checks to pass.", count=study.count)
    return Text("{first} {second}", first=sampled, second=worst)


def _assumptions(study: Tolerance) -> Notice:
    plan = study.plan
    form = (
        Text("normally, with the limits at ±3σ and parts beyond them scrapped")
        if plan.distribution == "normal"
        else Text("evenly between their limits")
    )
    message = Text(
        "The inputs are assumed to scatter independently and {form}; seed {seed}. The worst case is the worst "
        "of the corners, the samples and a search from them, and is not a proof. Warnings were looked for at "
        "some points only.",
        form=form,
        seed=plan.seed,
    )
    return Notice("sampling-assumed", "info", message)


def tolerance_notices(study: Tolerance) -> list[Notice]:
    design = study.plan.design
    notices = [
        *wording.no_effect_notices(design, study.ineffective),
        *baseline_notices(design.baseline, is_scatter=True),
        *fit_notices(design),
        *wording.unsolved_notices(design, study.unsolved_groups),
    ]
    if study.extrapolated:
        message = Text(
            "Samples at which a method is outside its range: {share}.",
            share=share(study.extrapolated / study.count),
        )
        notices.append(
            Notice("samples-extrapolated", "info" if study.is_extrapolation_accepted else "warning", message)
        )
    if study.unsolved_within_limits and study.worst.unsolved_point is not None:
        message = Text(
            "At {point}: {warning}",
            point=wording.place(design, study.worst.unsolved_point),
            warning=Text(
                "No solution. {reason}",
                reason=wording.Reasons(design.calculation, design.draft)(study.unsolved_within_limits),
            ),
        )
        notices.append(
            Notice("unsolved-within-limits", "warning", message, study.unsolved_within_limits.field)
        )
    if not (study.worst.is_complete and study.worst.has_all_corners):
        message = Text(
            "Not every corner or direction could be tried, so the true worst case may lie a little further out."
        )
        notices.append(Notice("search-incomplete", "info", message))
    return [
        *notices,
        *wording.warnings_met(study.evaluator),
        *wording.method_error_notices(study.evaluator),
        _assumptions(study),
    ]


def checks_table(study: Tolerance) -> list[Table]:
    codes, counts = list(study.passing), list(study.passing.values())
    lows, highs = (
        zip(*(confidence_interval(count, study.count) for count in counts), strict=True)
        if codes
        else ((), ())
    )
    columns = [
        Column(Text("Requirement"), [study.evaluator.check_label(code) for code in codes]),
        Column(Text("Samples that pass"), [count / study.count for count in counts], FRACTION, 6),
        Column(Text("95 % confidence, from"), lows, FRACTION, 5),
        Column(Text("95 % confidence, to"), highs, FRACTION, 5),
        Column(Text("Worst case"), [Text("FAILED") if c in study.failing else Text("passed") for c in codes]),
    ]
    marked = frozenset(row for row, code in enumerate(codes) if code in study.failing)
    return [Table(Text("Checks"), columns, marked=marked)] if codes else []


def _present(study: Tolerance, output: Output) -> float | None:
    return study.present.values.get(output.name) if study.present else None


def spread_table(study: Tolerance, outputs: Sequence[Output], with_percentiles: bool = False) -> Table:
    def row(output: Output) -> list[Amount | None]:
        spread, extremes = study.spreads.get(output.name), study.worst.extremes
        values = [_present(study, output), *(extremes[output.name, sign].value for sign in (-1, 1))]
        values += [spread.mean, *spread.percentiles] if spread else [None] * (1 + len(PERCENTILES))
        cells = [None if value is None else Amount(float(value), output.dimension) for value in values]
        cells.insert(4, Amount(spread.deviation, as_difference(output.dimension), 3) if spread else None)
        return cells

    labels = [Text("This design"), Text("Minimum"), Text("Maximum"), Text("Mean"), Text("Standard deviation")]
    labels += [Text("Percentile {rank}", rank=rank) for rank in PERCENTILES if with_percentiles]
    rows = [row(output) for output in outputs]
    columns = [Column(label, [cells[n] for cells in rows], NUMBER) for n, label in enumerate(labels)]
    return Table(
        Text("Worst case and spread"), [Column(Text("Quantity"), [o.label for o in outputs]), *columns]
    )


def rank_inputs(study: Tolerance, output: Output) -> list[int]:
    """The varied inputs, strongest first: by share of the variance, or by swing if the samples are too few."""
    if sensitivity := study.sensitivities.get(output.name):
        return np.argsort(-sensitivity.shares, kind="stable").tolist()
    low, high = study.swings_of(output.name).T
    return np.argsort(-np.nan_to_num(abs(high - low)), kind="stable").tolist()


def sensitivity_table(study: Tolerance, output: Output) -> Table:
    order, sensitivity = rank_inputs(study, output), study.sensitivities.get(output.name)
    varied, swings = study.plan.design.varied, study.swings_of(output.name)[order]
    columns = [
        Column(Text("Input"), [varied[n].label for n in order]),
        Column(
            Text("Fraction of the variance"),
            sensitivity.shares[order].round(4) if sensitivity else [None] * len(order),
            FRACTION,
            3,
        ),
        Column(Text("Result at the lower limit"), swings[:, 0], output.dimension),
        Column(Text("Result at the upper limit"), swings[:, 1], output.dimension),
    ]
    caption = Text("Each input is moved alone, with the others in the middle of their limits.")
    if sensitivity and sensitivity.rest >= 0.005:
        rest = Text(
            "Inputs acting together, and steps: {share} of the variance.",
            share=Amount(sensitivity.rest, FRACTION, 2),
        )
        caption = Text("{first} {second}", first=caption, second=rest)
    return Table(Text("Sensitivity: {result}", result=output.label), columns, caption=caption)


def limits_table(study: Tolerance, output: Output | None) -> Table:
    varied = study.plan.design.varied
    points = {
        Text("Lower limit"): [each.low for each in varied],
        Text("Upper limit"): [each.high for each in varied],
    }
    title = Text("Limits")
    if output:
        title = Text("Limits and worst case: {result}", result=output.label)
        for sign, label in ((-1, Text("For the minimum result")), (1, Text("For the maximum result"))):
            points[label] = study.worst.extremes[output.name, sign].point.tolist()
    columns = [
        Column(label, [each.amount(value, 6) for each, value in zip(varied, values, strict=True)], NUMBER)
        for label, values in points.items()
    ]
    return Table(title, [Column(Text("Input"), [each.label for each in varied]), *columns])


def _histogram(study: Tolerance, output: Output) -> Chart:
    spread, extremes = study.spreads[output.name], study.worst.extremes
    guides = [
        Guide(Text("Minimum"), "x", extremes[output.name, -1].value),
        Guide(Text("Maximum"), "x", extremes[output.name, 1].value),
    ]
    if (present := _present(study, output)) is not None:
        guides.append(Guide(Text("This design"), "x", present))
    return Chart(
        Text("Distribution: {result}", result=output.label),
        Axis(output.label, output.dimension),
        Axis(Text("Fraction of the samples"), FRACTION),
        [Series("", spread.centres, spread.shares, "bars")],
        guides,
    )


def _sensitivity_chart(study: Tolerance, output: Output) -> Chart:
    order, varied = rank_inputs(study, output)[:_CHARTED_INPUTS], study.plan.design.varied
    shares = study.sensitivities[output.name].shares
    return Chart(
        Text("Sensitivity: {result}", result=output.label),
        Axis(Text("Rank"), names=[str(rank + 1) for rank in range(len(order))]),
        Axis(Text("Fraction of the variance"), FRACTION),
        [Series(varied[n].label, [rank], [shares[n]], "bars") for rank, n in enumerate(order)],
    )


def tolerance_figures(study: Tolerance, result: str | None) -> list[Figure]:
    output = wording.chosen_output(study.outputs, result, study.kept.constant())
    notices = tolerance_notices(study)
    figures = [
        Note(wording.with_reservations(tolerance_summary(study), notices, study.evaluator)),
        *wording.notes(notice for notice in notices if notice.code in _SAID_FIRST),
        *wording.absent_result(study.plan.design, study.outputs, result),
    ]
    if output and output.name in study.spreads:
        if study.spreads[output.name].deviation:
            figures.append(_histogram(study, output))
        else:
            figures.append(Note(Text("“{result}” is the same in every sample.", result=output.label)))
    if output and output.name in study.sensitivities and len(study.plan.design.varied) > 1:
        figures.append(_sensitivity_chart(study, output))
    figures += checks_table(study)
    if output:
        listed = [each for each in study.outputs if each.headline or each == output]
        figures += [spread_table(study, listed), sensitivity_table(study, output)]
    figures.append(limits_table(study, output))
    if study.present:
        figures.append(Note(prefix_subject(Text("This design"), wording.status(study.present))))
    rest = wording.notes(notice for notice in notices if notice.code not in _SAID_FIRST)
    return [*figures, *rest, *wording.unchecked_table(study.evaluator.unchecked.values())]


def tolerance_tables(study: Tolerance) -> list[Table]:
    names = Column(Text("Quantity"), [o.label for o in study.outputs if o.name in study.sensitivities])
    fitted = [study.sensitivities[o.name] for o in study.outputs if o.name in study.sensitivities]
    shares = [
        Column(varied.label, [float(sensitivity.shares[n]) for sensitivity in fitted], FRACTION)
        for n, varied in enumerate(study.plan.design.varied)
    ]
    notices = [Notice("summary", "info", tolerance_summary(study)), *tolerance_notices(study)]
    if len(study.kept) < study.count:
        message = Text("Only the first {count} samples are listed.", count=len(study.kept))
        notices.append(Notice("samples-cut", "info", message))
    return [
        spread_table(study, study.outputs, with_percentiles=True),
        *checks_table(study),
        Table(Text("Fraction of the variance"), [names, *shares]),
        limits_table(study, None),
        *wording.notices_table(notices),
        *wording.unchecked_table(study.evaluator.unchecked.values()),
        Table(Text("Samples"), every_point(study.evaluator, study.kept)),
    ]
