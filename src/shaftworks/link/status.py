"""Whether a seal's link still holds. The seal's own file has all its values, so no result depends on this."""

from collections.abc import Iterator

from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.core.cases.link_record import BROKEN, OUTDATED, linked_path
from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.project import Project
from shaftworks.core.results.result import Notice
from shaftworks.core.text.wording import Text
from shaftworks.link.renewal import describe_changes, taken_cases, validate_seal, values_of
from shaftworks.link.seal_cases import NAMES, case_values
from shaftworks.link.source import read_converter_points


def _outdated_cases(
    project: Project, seal: SealInputs, fresh: dict[str, Draft]
) -> Iterator[tuple[Text, Text]]:
    """The name of each, and its first change. The renewal lists them all."""
    taken = taken_cases(project)
    for point, usual_name in NAMES.items():
        case = taken.get(point, {})
        if change := next(describe_changes(seal, values_of(case), fresh.get(point, {})), None):
            yield Text("“{name}”", name=excerpt(case.get("name") or "") or usual_name), change


def check_link(project: Project) -> Notice | None:
    """None where there is no link, it is up to date, or the seal has faults of its own to be corrected first."""
    if (path := linked_path(project)) is None:
        return None
    try:
        seal = validate_seal(project)
    except InputError:
        return None
    try:
        points = read_converter_points(path)
    except InputError as error:
        message = Text(
            "The linked transmission cannot be checked, and the cases keep their values. {cause}",
            cause=str(error),
        )
        return Notice(BROKEN, "info", message, "cases")
    if not (outdated := list(_outdated_cases(project, seal, case_values(seal, points)))):
        return None
    message = Text(
        "Cases taken from {file} are outdated: {names}. In the first, {change}.",
        file=path.name,
        names=tuple(name for name, _ in outdated),
        change=outdated[0][1],
    )
    return Notice(OUTDATED, "info", message, "cases")
