"""Warnings that the user has accepted, with a reason. One returns when the values behind it get worse."""

from collections.abc import Iterator
from dataclasses import replace

from shaftworks.core.cases.worst import UNSOLVED_CASES
from shaftworks.core.errors import excerpt
from shaftworks.core.project import Project
from shaftworks.core.results.result import Notice, Result, StateT
from shaftworks.core.text.wording import Text

MAX_REASON = 500


def can_be_accepted(notice: Notice) -> bool:
    return notice.severity == "warning" and notice.code != UNSOLVED_CASES


def _judge_notices(result: Result[StateT]) -> Iterator[Notice]:
    for notice in result.notices:
        acceptance = result.job.accepted.get(notice.code)
        if acceptance is None or notice.acceptance or not can_be_accepted(notice):
            yield notice
        elif acceptance.extent is not None and notice.is_worse_than(acceptance.extent):
            message = Text("{warning} This has got worse since it was accepted.", warning=notice.message)
            yield replace(notice, message=message, acceptance=acceptance)
        else:
            reason = excerpt(acceptance.reason, MAX_REASON)
            message = Text(
                "Accepted warning. {warning} Reason: {reason}", warning=notice.message, reason=reason
            )
            yield replace(notice, severity="info", message=message, acceptance=acceptance)
    said = {notice.code for notice in result.notices}
    for check in result.checks:
        if not check.passed and check.code in result.job.accepted and "check-not-accepted" not in said:
            message = Text("A failed check cannot be accepted: {check}.", check=check.label)
            yield Notice("check-not-accepted", "info", message, check.field)


def apply_acceptances(result: Result[StateT]) -> Result[StateT]:
    """An accepted warning becomes a note. Applying them again changes only notices that were added since."""
    return replace(result, notices=list(_judge_notices(result))) if result.job.accepted else result


def _extent_of(code: str, result: Result[StateT]) -> float | None:
    behind = (n for n in result.notices if n.code == code and (n.severity == "warning" or n.acceptance))
    return max((float(f"{notice.extent:.6g}") for notice in behind), default=None)


def accept_warning(project: Project, result: Result[StateT], code: str, reason: str) -> Project:
    """As it stands in `result`, which is the project's."""
    entry = {"code": code, "reason": reason.strip(), "extent": _extent_of(code, result)}
    return replace(project, accepted=(*withdraw_acceptance(project, code).accepted, entry))


def withdraw_acceptance(project: Project, code: str) -> Project:
    return replace(project, accepted=tuple(each for each in project.accepted if each.get("code") != code))


def lacks_extents(project: Project) -> bool:
    return any(each.get("extent") is None for each in project.accepted)


def record_extents(project: Project, result: Result[StateT]) -> Project:
    """For acceptances that were written by hand, before the design that they were given for is changed."""
    accepted = (
        {**each, "extent": extent}
        if each.get("extent") is None and (extent := _extent_of(each.get("code") or "", result)) is not None
        else each
        for each in project.accepted
    )
    return replace(project, accepted=tuple(accepted))
