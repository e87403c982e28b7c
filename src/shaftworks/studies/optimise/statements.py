"""What an optimisation says in words: its answer, what limits it, and what to beware of."""

from typing import Any

from shaftworks.core.results.result import Notice
from shaftworks.core.text.wording import Amount, Text, prefix_subject
from shaftworks.core.units.dimensions import FRACTION
from shaftworks.studies.optimise.run import OptimiseOutcome
from shaftworks.studies.optimise.space import Objective, Proposal
from shaftworks.studies.presentation import wording
from shaftworks.studies.presentation.changes import drawback_notices
from shaftworks.studies.presentation.holding import baseline_notices

_NOTICEABLE_LOSS = 0.0005


def _equation(name: Any, value: Any) -> Text:
    return Text("{name} = {value}", name=name, value=value)


def _describe_objective(objective: Objective, design: Proposal) -> Text:
    output = objective.output
    return _equation(output.label, Amount(design.result.values[output.name], output.dimension))


def describe_design(study: OptimiseOutcome, design: Proposal) -> Text:
    """One line, for a point of the front."""
    inputs = tuple(
        _equation(each.label, each.display_value(x)) for each, x in study.space.in_use(design.point)
    )
    reached = tuple(_describe_objective(each, design) for each in study.plan.objectives)
    return prefix_subject(reached, inputs)


def answer_of(study: OptimiseOutcome) -> Text:
    plan, best = study.plan, study.best
    if not study.passes and plan.margin:
        return Text(
            "No design was found that passes every check with a margin of {margin}. The nearest one falls short.",
            margin=Amount(plan.margin, FRACTION),
        )
    if not study.passes:
        return Text("No design was found that passes every check. The nearest one FAILS.")
    if len(study.front) > 1:
        return Text(
            "Designs on the best front found: {count}. Along it, one objective improves as the other worsens.",
            count=len(study.front),
        )
    if not best.changes:
        return Text("No better design than this one was found in these ranges.")
    if not plan.objectives:
        return Text("This is the smallest change found that passes every check.")
    return Text(
        "The best design found: {results}.",
        results=tuple(_describe_objective(each, best) for each in plan.objectives),
    )


def range_ends(study: OptimiseOutcome) -> list[tuple[str, Text]]:
    """The path of each input that stands at an end of its range, with words for it."""
    found = []
    for n, is_upper in study.limits.ends.items():
        each = study.plan.design_variables[n]
        blanks = {
            "input": each.label,
            "value": each.display_value(each.variable.high if is_upper else each.variable.low),
        }
        upper, lower = Text("{input} at most {value}", **blanks), Text("{input} at least {value}", **blanks)
        found.append((each.path, upper if is_upper else lower))
    return found


def _limits(study: OptimiseOutcome) -> list[Notice]:
    notices, space, baseline = [], study.space, study.plan.baseline
    if checks := tuple(space.check_label(column) for column in sorted(study.limits.constraints)):
        notices.append(
            Notice("limited-by-checks", "info", Text("Limited by the checks: {checks}.", checks=checks))
        )
    if ends := tuple(words for _, words in range_ends(study)):
        message = Text("Limited by the ends of the ranges: {ends}.", ends=ends)
        notices.append(Notice("limited-by-ranges", "info", message))
    if study.limits.barred:
        message = Text("Limited by the range of a method: better designs lie where it would be extrapolated.")
        notices.append(Notice("limited-by-method", "info", message))
    if study.obstacle:
        reason = wording.Reasons(baseline.calculation, baseline.draft)(study.obstacle)
        message = Text("Designs close to this one have no solution. {reason}", reason=reason)
        notices.append(Notice("limited-by-unsolved", "info", message, study.obstacle.field))
    return notices


def conflict_notices(study: OptimiseOutcome) -> list[Notice]:
    notices = []
    for columns in study.conflicts:
        labels = tuple(map(study.space.check_label, columns))
        message = (
            Text(
                "These checks conflict; no design was found that meets them together: {checks}.",
                checks=labels,
            )
            if len(labels) > 1
            else Text("No design was found in these ranges that meets this check: {checks}.", checks=labels)
        )
        notices.append(Notice("conflict", "warning", message))
    return notices


def _rounding_notices(study: OptimiseOutcome) -> list[Notice]:
    if not study.answer.is_round:
        message = Text(
            "No round values pass nearby, so the values are not rounded. Such a part may be hard to make."
        )
        return [Notice("not-rounded", "warning", message)]
    if not study.passes or len(study.plan.objectives) != 1:
        return []
    objective = study.plan.objectives[0]
    exact, made = (
        objective.cost(study.answer.exact.costs[0, 0]),
        study.best.result.values[objective.output.name],
    )
    if objective.cost(made - exact) <= _NOTICEABLE_LOSS * abs(exact):
        return []
    message = Text(
        "The values are rounded, and the design is solved again. Before rounding, the objective was {value}.",
        value=Amount(float(exact), objective.output.dimension),
    )
    return [Notice("rounded", "info", message)]


def design_notices(study: OptimiseOutcome, design: Proposal) -> list[Notice]:
    notices = drawback_notices(design)
    if close := tuple(check.label for check in design.result.checks if check.is_marginal):
        message = Text(
            "These checks pass by less than the method's own error: {checks}. Demand a margin to move away from them.",
            checks=close,
        )
        notices.append(Notice("method-error", "warning", message))
    if design.extrapolates:
        message = Text("A method is outside its range at this design, so its numbers are extrapolated.")
        if study.plan.stays_in_range:
            cause = Text("No design was found in these ranges at which it is not.")
            message = Text("{first} {second}", first=message, second=cause)
        warns = any(each.extrapolates and not each.is_accepted for each in design.result.notices)
        notices.insert(0, Notice("extrapolated", "warning" if warns else "info", message))
    return notices


def search_notices(study: OptimiseOutcome) -> list[Notice]:
    """About the search as a whole."""
    notices = [*_limits(study), *_rounding_notices(study)]
    if exempt := tuple(
        check.label for check in study.best.result.checks if study.plan.margin and not check.limit
    ):
        message = Text(
            "A limit of zero has no margin in per cent, so these only have to pass: {checks}.", checks=exempt
        )
        notices.append(Notice("margin-not-applied", "info", message))
    if len(study.front) == 1:
        message = Text("The two objectives do not conflict here: one design is the best found for both.")
        notices.append(Notice("no-trade", "info", message))
    for each in study.ineffective:
        message = Text("“{input}” changes no objective and no check.", input=each.label)
        notices.append(Notice("no-effect", "warning", message, each.path))
    return [*notices, *baseline_notices(study.plan.baseline)]


def effort(study: OptimiseOutcome) -> Notice:
    message = Text(
        "Designs tried: {count}, with the seed {seed}. A search cannot prove that there is no better one.",
        count=study.count,
        seed=study.plan.seed,
    )
    return Notice("search", "info", message)


def all_notices(study: OptimiseOutcome) -> list[Notice]:
    answer = answer_of(study)
    first = (
        Notice("best-found", "info", answer) if study.passes else Notice("nothing-passes", "warning", answer)
    )
    return [
        first,
        *conflict_notices(study),
        *search_notices(study),
        *design_notices(study, study.best),
        effort(study),
    ]
