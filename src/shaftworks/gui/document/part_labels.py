"""What the user calls the parts of a project."""

from collections.abc import Iterable, Mapping

from shaftworks.calculations import calculation_for
from shaftworks.core.errors import excerpt
from shaftworks.core.inputs.entries import entries, members
from shaftworks.core.inputs.fields import Inputs
from shaftworks.core.project import Project
from shaftworks.core.text.wording import Text, Wording, labelled
from shaftworks.gui.document.list_matching import item_name
from shaftworks.studies.kinds import study_title

PART_LABELS = {
    "title": Text("Title"),
    "author": Text("Author"),
    "notes": Text("Notes"),
    "particulars": Text("Title block"),
    "studies": Text("Studies"),
}
_MAX_LABELS = 12


def _input_label(project: Project, path: str) -> Wording:
    model: type[Inputs] = calculation_for(project.kind).inputs
    for entry in entries(model, project.inputs):
        if f"{path}.".startswith(f"{entry.path}."):
            return entry.full_label
        if path[-1:].isdecimal() and entry.path.startswith(f"{path}."):
            return entry.block
    member = members(model).get(path.partition(".")[0])
    return member.declaration.label if member else path


def _part_label(project: Project, path: str) -> Wording:
    part, _, rest = path.partition(".")
    if part == "inputs":
        return _input_label(project, rest)
    label, place = PART_LABELS.get(part, part), rest.partition(".")[0]
    if not place.isdecimal():
        return label
    item: Mapping[str, object] = getattr(project, part)[int(place)]
    if part == "studies":
        return labelled(label, study_title(calculation_for(project.kind), project.inputs, item))
    return labelled(label, excerpt(item_name(item)) or int(place) + 1)


def label_parts(project: Project, paths: Iterable[str]) -> list[str]:
    """For paths such as `inputs.drain.diameter` and `studies.2.result`. A long list is cut short."""
    labels = list(dict.fromkeys(str(_part_label(project, path)) for path in paths))
    if len(labels) > _MAX_LABELS:
        labels[_MAX_LABELS - 1 :] = [str(Text("and {count} more", count=len(labels) - _MAX_LABELS + 1))]
    return labels
