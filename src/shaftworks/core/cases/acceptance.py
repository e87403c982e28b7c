"""Warnings that the user has accepted, with a reason. One returns when the values behind it get worse."""

from collections.abc import Iterator
from dataclasses import replace

from shaftworks.core.cases.worst import UNSOLVED_CASES
from shaftworks.core.errors import excerpt
from shaftworks.core.inputs.records import Record
from shaftworks.core.project import Project
from shaftworks.core.results.result import Notice, Result, StateT
from shaftworks.core.text.wording import Text

MAX_REASON = 500
_NOT_ACCEPTED, _UNUSED = "check-not-accepted", "acceptance-unused"


def can_be_accepted(notice: Notice) -> bool:
    return notice.severity == "warning" and notice.code != UNSOLVED_CASES


def _judge_notices(result: Result[StateT]) -> Iterator[Notice]:
    for notice in result.notices:
        acceptance = result.job.accepted.get(notice.code)
        if acceptance is None or notice.acceptance or not can_be_accepted(notice):
            yield notice
        elif acceptance.extent is not None and notice.is_worse_than(acceptance.extent):
            message = Text("{warning} This has got worse since it was accepted.", warning=notice.message)
            yield replace(notice, message=message, acceptance=acceptance, bare_message=notice.message)
        else:
            reason = excerpt(acceptance.reason, MAX_REASON)
            message = Text(
                "Accepted warning. {warning} Reason: {reason}", warning=notice.message, reason=reason
            )
            yield replace(
                notice, severity="info", message=message, acceptance=acceptance, bare_message=notice.message
            )
    said = {notice.code for notice in result.notices}
    for check in result.checks:
        if not check.passed and check.code in result.job.accepted and _NOT_ACCEPTED not in said:
            message = Text("A failed check cannot be accepted: {check}.", check=check.label)
            yield Notice(_NOT_ACCEPTED, "info", message, check.field)


def apply_acceptances(result: Result[StateT]) -> Result[StateT]:
    """An accepted warning becomes a note. Applying them again changes only notices that were added since."""
    return replace(result, notices=list(_judge_notices(result))) if result.job.accepted else result


def remove_acceptances(result: Result[StateT]) -> Result[StateT]:
    """The warnings as they were before `apply_acceptances`, so that other acceptances can be applied."""
    notices = [
        replace(n, severity="warning", message=n.bare_message, acceptance=None, bare_message=None)
        if n.bare_message
        else n
        for n in result.notices
        if n.code not in (_NOT_ACCEPTED, _UNUSED)
    ]
    return replace(result, notices=notices)


def _code_of(entry: Record) -> str:
    return str(entry.get("code") or "").strip()


def unused_acceptance_notes(project: Project, result: Result[StateT]) -> Iterator[Notice]:
    """They stay in the project, for their warnings may come back. `result` has all its notices."""
    in_use = {notice.code for notice in result.notices if notice.acceptance} | result.failed_codes
    for index, entry in enumerate(project.accepted):
        if _code_of(entry) not in in_use:
            message = Text(
                "The accepted warning “{code}” does not apply to this design. Reason given: {reason}",
                code=excerpt(_code_of(entry)),
                reason=excerpt(entry["reason"].strip(), MAX_REASON),
            )
            yield Notice(_UNUSED, "info", message, f"accepted.{index}")


def _extent_of(code: str, result: Result[StateT]) -> float | None:
    behind = (n for n in result.notices if n.code == code and (n.severity == "warning" or n.acceptance))
    return max((float(f"{notice.extent:.6g}") for notice in behind), default=None)


def accept_warning(project: Project, result: Result[StateT], code: str, reason: str) -> Project:
    """As it stands in `result`, which is the project's."""
    entry = {"code": code, "reason": reason.strip(), "extent": _extent_of(code, result)}
    return replace(project, accepted=(*withdraw_acceptance(project, code).accepted, entry))


def withdraw_acceptance(project: Project, code: str) -> Project:
    return replace(project, accepted=tuple(each for each in project.accepted if _code_of(each) != code))


def lacks_extents(project: Project) -> bool:
    return any(each.get("extent") is None for each in project.accepted)


def record_extents(project: Project, result: Result[StateT]) -> Project:
    """For acceptances that were written by hand, before the design that they were given for is changed."""
    accepted = (
        {**each, "extent": extent}
        if each.get("extent") is None and (extent := _extent_of(_code_of(each), result)) is not None
        else each
        for each in project.accepted
    )
    return replace(project, accepted=tuple(accepted))
