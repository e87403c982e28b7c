"""Joins the results of the cases with that of the operating point: each check and warning at its worst."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from shaftworks.core.cases.reading import in_case
from shaftworks.core.errors import Problem
from shaftworks.core.results.result import CaseResult, Check, Notice, Result, StateT, Unchecked
from shaftworks.core.text.wording import Text

# The code of the check, and of the warnings, that there are only while a case has no solution.
UNSOLVED_CASES = "unsolved-cases"
OTHER_POINTS = Unchecked("other-operating-points", Text("Other operating points"), "cases")


def _reserve(check: Check) -> tuple[bool, bool, float]:
    margin = check.scaled_margin
    return check.passed, not check.is_marginal, -math.inf if math.isnan(margin) else margin


def _is_worse(check: Check, than: Check) -> bool:
    """Rounding alone does not make a case govern."""
    (*grade, margin), (*other_grade, other_margin) = _reserve(check), _reserve(than)
    return grade < other_grade or (grade == other_grade and margin < other_margin - 1e-9)


def _worst_checks(result: Result[StateT], solved: Sequence[tuple[str, Result[StateT]]]) -> list[Check]:
    worst = {check.code: check for check in result.checks}
    for name, each in solved:
        for check in each.checks:
            # A check of a size that is only typed because it is held says nothing new.
            is_new = check.code not in worst and not (check.field in result.chosen and check.passed)
            if is_new or (check.code in worst and _is_worse(check, worst[check.code])):
                worst[check.code] = replace(check, case=name)
    return list(worst.values())


def _worst_notices(result: Result[StateT], solved: Sequence[tuple[str, Result[StateT]]]) -> Iterator[Notice]:
    """The notes of a case stay with that case."""
    own = {(notice.code, notice.field): notice for notice in result.notices if notice.severity == "warning"}
    worst = dict(own)
    for name, each in solved:
        for notice in each.notices:
            key = notice.code, notice.field
            if notice.severity == "warning" and (key not in worst or notice.is_worse_than(worst[key].extent)):
                worst[key] = replace(notice, message=in_case(name, notice.message), case=name, offer=None)
    for notice in result.notices:
        key = notice.code, notice.field
        yield worst[key] if own.get(key) is notice else notice
    yield from (notice for key, notice in worst.items() if key not in own)


def _unsolved_notices(cases: Sequence[CaseResult[StateT]]) -> Iterator[Notice]:
    """Cases that share a reason share a warning."""
    names: dict[Problem, list[str]] = {}
    for each in cases:
        if isinstance(each.outcome, Problem):
            names.setdefault(each.outcome, []).append(each.case.name)
    for problem, (first, *others) in names.items():
        message = in_case(first, Text("No solution. {reason}", reason=problem.message))
        if others:
            message = Text("{said} Other cases like it: {count}.", said=message, count=len(others))
        yield Notice(UNSOLVED_CASES, "warning", message, "cases", case=first)


def join_cases(result: Result[StateT], cases: Sequence[CaseResult[StateT]]) -> Result[StateT]:
    """The values, tables and state stay those of `result`."""
    if not cases:
        return replace(result, unchecked=[*result.unchecked, OTHER_POINTS])
    solved = [(each.case.name, each.result) for each in cases if each.result]
    checks, unsolved = _worst_checks(result, solved), [each.case.name for each in cases if not each.result]
    if unsolved:
        label = Text("Cases without a solution")
        checks.append(Check(UNSOLVED_CASES, label, len(unsolved), "≤", 0, field="cases", case=unsolved[0]))
    everywhere = [{item.code for item in each.unchecked} for _, each in solved]
    ranges = {flag.code: flag for each in (*dict(solved).values(), result) for flag in each.ranges_left}
    return replace(
        result,
        checks=checks,
        notices=[*_unsolved_notices(cases), *_worst_notices(result, solved)],
        unchecked=[item for item in result.unchecked if all(item.code in codes for codes in everywhere)],
        ranges_left=list(ranges.values()),
        cases=cases,
    )
