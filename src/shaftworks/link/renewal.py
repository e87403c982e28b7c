"""Gives a seal its converter's cases, or renews them. What the user has added or changed stays."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from shaftworks.calculations.slot_seal import CALCULATION
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.core.cases.reading import check_job, in_case
from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.inputs.entries import entries_of
from shaftworks.core.inputs.records import Record
from shaftworks.core.project import Project
from shaftworks.core.text.wording import DASH, Amount, Text
from shaftworks.core.units.dimensions import SHAFT_SPEED
from shaftworks.link.seal_cases import NAMES, case_values, list_assumptions
from shaftworks.link.source import read_converter_points
from shaftworks.studies.presentation.input_rows import display_value

# A case that lacks a path inherits the main point's value, which is not the same as emptying it.
_ABSENT = object()


@dataclass(frozen=True)
class Renewal:
    """`done` says what has changed in the project, and `assumptions` what the cases rest on."""

    project: Project
    done: Sequence[Text]
    assumptions: Sequence[Text]


def validate_seal(project: Project) -> SealInputs:
    if project.kind != CALCULATION.kind:
        raise InputError(
            Text("Only a slot seal can be linked, but this project is “{kind}”.", kind=project.kind)
        )
    return CALCULATION.validate(project.inputs)


def taken_cases(project: Project) -> dict[str, Record]:
    """As the link last gave them, by the name of their point."""
    return {each.get("point") or "": each for each in (project.link or {}).get("cases") or ()}


def values_of(case: Record) -> Draft:
    return case.get("set") or {}


def _differing_paths(one: Draft, other: Draft) -> list[str]:
    return [path for path in {**other, **one} if one.get(path, _ABSENT) != other.get(path, _ABSENT)]


def _word_value(seal: SealInputs, values: Draft, path: str) -> object:
    return DASH if values.get(path) is None else display_value(entries_of(seal)[path], values[path])


def describe_changes(seal: SealInputs, old: Draft, new: Draft) -> Iterator[Text]:
    for path in _differing_paths(old, new):
        if entry := entries_of(seal).get(path):
            was, now = (_word_value(seal, values, path) for values in (old, new))
            yield Text("“{input}” changes from {was} to {now}", input=entry.field.label, was=was, now=now)


def _find_case(cases: Sequence[Record], taken: Record, all_taken: Sequence[Record]) -> int | None:
    """By its name, or if it has been renamed, by its speeds."""
    names, speeds = [case.get("name") for case in cases], ("pump_speed", "speed_ratio")
    if taken.get("name") in names:
        return names.index(taken.get("name"))
    for place, case in enumerate(cases):
        is_free = all(case.get("name") != other.get("name") for other in all_taken)
        if is_free and all(values_of(case).get(path) == values_of(taken).get(path) for path in speeds):
            return place
    return None


def _free_name(name: str, cases: Sequence[Record]) -> str:
    in_use = {" ".join((case.get("name") or "").split()).casefold() for case in cases}
    candidates = itertools.chain([name], (f"{name} ({number})" for number in itertools.count(2)))
    return next(each for each in candidates if each.casefold() not in in_use)


def _renew_case(seal: SealInputs, case: Record, old: Draft, new: Draft, done: list[Text]) -> Record:
    present, name = values_of(case), case.get("name") or ""
    own = _differing_paths(present, old)
    renewed = {path: raw for path, raw in new.items() if path not in own or path in present}
    renewed |= {path: raw for path, raw in present.items() if path in own}
    if changes := tuple(describe_changes(seal, present, renewed)):
        done.append(in_case(name, Text("{changes}.", changes=changes)))
    for path in _differing_paths(renewed, new):
        if path in new:
            kept = Text(
                "your own “{input}” is kept; the link gives {value}.",
                input=entries_of(seal)[path].field.label,
                value=_word_value(seal, new, path),
            )
            done.append(in_case(name, kept))
    return {**case, "set": renewed}


def _renew_cases(
    project: Project, seal: SealInputs, fresh: dict[str, Draft], file: str, done: list[Text]
) -> Project:
    cases, taken, added = list(project.cases), taken_cases(project), []
    for point in dict.fromkeys([*fresh, *taken]):
        place = _find_case(cases, taken[point], list(taken.values())) if point in taken else None
        if point not in fresh:
            old = values_of(taken.pop(point))
            if place is not None and values_of(cases[place]) == old:
                done.append(in_case(cases.pop(place).get("name") or "", Text("removed.")))
            continue
        if place is None:
            place = len(cases)
            cases.append({"name": _free_name(str(NAMES[point]), cases), "set": dict(fresh[point])})
            added.append(Text("“{name}”", name=excerpt(cases[place]["name"])))
        else:
            cases[place] = _renew_case(seal, cases[place], values_of(taken[point]), fresh[point], done)
        taken[point] = {"point": point, "name": cases[place].get("name"), "set": dict(fresh[point])}
    if added:
        done.insert(0, Text("Cases added: {names}.", names=tuple(added)))
    check_job({"cases": cases}, SealInputs, project.inputs)
    return replace(project, cases=tuple(cases), link={"file": file, "cases": [taken[each] for each in fresh]})


def link_seal(project: Project, transmission: Path) -> Renewal:
    """`transmission` is as a link holds it in memory. Raises `InputError` where either project is at fault."""
    seal, points, done = validate_seal(project), read_converter_points(transmission), list[Text]()
    linked = _renew_cases(project, seal, case_values(seal, points), str(transmission), done)
    # Once linked, an empty field is the user's own choice of a constant feed.
    if seal.feed_speed is None and project.link is None:
        if seal.pump_speed < 1:
            raise InputError(Text("Enter the pump speed at which the feed flow is given."), "feed_speed")
        linked = linked.with_inputs({"feed_speed": project.inputs["pump_speed"]})
        message = Text(
            "The feed now follows the pump speed, and the flow entered holds at {speed}. "
            "For a constant feed, empty “Feed given at pump speed”.",
            speed=Amount(seal.pump_speed, SHAFT_SPEED),
        )
        done.append(message)
    if linked.cases == project.cases:
        done.insert(0, Text("The cases are up to date."))
    return Renewal(linked, done, list(list_assumptions(seal, points)))
