"""Joins unsaved edits with what has been written to the project's file meanwhile.

It goes by the shape of the data, so it serves any group, and any list of groups, that a project holds.
"""

import itertools
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, is_dataclass, replace
from typing import Any, Literal

from shaftworks.core.project import Project
from shaftworks.gui.document.list_matching import Item, is_same_addition, item_subject, match_items

# A table's rows mean nothing under another version's columns, nor a material's values under another's name.
_MARKS_OF_ONE_VALUE = ("columns", "category")


@dataclass(frozen=True)
class Clash:
    """Both have changed what is at `path` in the joined project.

    Of two values mine stays. An item that one changed and the other removed stays too.
    Of two items with one name, mine gets a number.
    """

    path: str
    cause: Literal["value", "removal", "name"]
    mine: object = None
    theirs: object = None


def _is_group(value: object) -> bool:
    return isinstance(value, Mapping) and not any(mark in value for mark in _MARKS_OF_ONE_VALUE)


def _is_list_of_groups(value: object) -> bool:
    """An absent list is an empty one. A list of plain values, such as sizes, is one value."""
    return value is None or (isinstance(value, list | tuple) and all(isinstance(i, Mapping) for i in value))


def _merge_order(mine: Sequence[int], theirs: Sequence[int], count_in_base: int) -> list[int]:
    """The order of whoever has moved items. The other's items go before those that they stood before."""
    from_base = [key for key in mine if key < count_in_base]
    leading, other = (theirs, mine) if from_base == sorted(from_base) else (mine, theirs)
    order, place = list(leading), len(leading)
    for key in reversed(other):
        if key in order:
            place = order.index(key)
        else:
            order.insert(place, key)
    return order


def _find_new_names(
    joined: Mapping[int, Item], mine: Mapping[int, Item], theirs: Mapping[int, Item]
) -> Iterator[tuple[int, str]]:
    """For my items whose name one of theirs has too, as when both have added a "Case 2"."""
    in_joined, in_mine, in_theirs = (
        Counter(str(item.get("name")) for item in items.values()) for items in (joined, mine, theirs)
    )
    for key, item in joined.items():
        name = str(item.get("name") or "")
        is_named_by_me = name and name != theirs.get(key, {}).get("name")
        if is_named_by_me and in_joined[name] > max(in_mine[name], in_theirs[name]):
            free = next(f"{name} ({n})" for n in itertools.count(2) if f"{name} ({n})" not in in_joined)
            in_joined[free] += 1
            yield key, free


def _merge_list(
    base: Sequence[Item], mine: Sequence[Item], theirs: Sequence[Item], path: str, clashes: list[Clash]
) -> list[Item]:
    # The rows within an item, such as the inputs of a sweep, are typed over and not replaced.
    by_place = any(part.isdecimal() for part in path.split("."))
    # An item's key is its place in the base, or a number beyond that for a new one.
    their_keys = match_items(base, theirs, by_place=by_place)
    their_items = {their_keys.get(n, len(base) + n): item for n, item in enumerate(theirs)}
    unpaired = {key: item for key, item in their_items.items() if key >= len(base)}
    my_keys, my_items = match_items(base, mine, by_place=by_place), dict[int, Item]()
    for n, item in enumerate(mine):
        if n not in my_keys:
            twins = (key for key, other in unpaired.items() if is_same_addition(item, other))
            my_keys[n] = next(twins, len(base) + len(theirs) + n)
            unpaired.pop(my_keys[n], None)
        my_items[my_keys[n]] = item

    joined: dict[int, Item] = {}
    for key in _merge_order(list(my_items), list(their_items), len(base)):
        place = f"{path}.{len(joined)}"
        versions = [items[key] for items in (my_items, their_items) if key in items]
        if key >= len(base):
            joined[key] = versions[0]
            if versions[0] != versions[-1]:
                clashes.append(Clash(place, "value", *versions))
        elif len(versions) == 2:
            joined[key] = _merge_value(base[key], my_items[key], their_items[key], place, clashes)
        elif versions[0] != base[key]:  # changed by one and removed by the other: it is easier removed again
            joined[key] = versions[0]
            clashes.append(Clash(place, "removal"))
    for key, name in list(_find_new_names(joined, my_items, their_items)):
        joined[key] = {**joined[key], "name": name}
        clashes.append(Clash(f"{path}.{list(joined).index(key)}", "name"))
    return list(joined.values())


def _merge_group(base: Item, mine: Item, theirs: Item, path: str, clashes: list[Clash]) -> dict[str, Any]:
    return {
        key: _merge_value(base.get(key), mine.get(key), theirs.get(key), f"{path}.{key}".lstrip("."), clashes)
        for key in {**theirs, **mine}
    }


def _merge_value(base: Any, mine: Any, theirs: Any, path: str, clashes: list[Clash]) -> Any:
    if mine in (base, theirs):
        return theirs
    if theirs == base:
        return mine
    if all(map(is_dataclass, (base, mine, theirs))):
        return replace(theirs, **_merge_group(vars(base), vars(mine), vars(theirs), path, clashes))
    if _is_group(mine) and _is_group(theirs) and item_subject(mine) == item_subject(theirs):
        joined = _merge_group(base if _is_group(base) else {}, mine, theirs, path, clashes)
        return {key: value for key, value in joined.items() if value is not None}
    if all(map(_is_list_of_groups, (base, mine, theirs))):
        items = _merge_list(base or (), mine or (), theirs or (), path, clashes)
        return tuple(items) if isinstance(mine, tuple) else items
    clashes.append(Clash(path, "value", mine, theirs))
    return mine


def merge_projects(base: Project, mine: Project, theirs: Project) -> tuple[Project, list[Clash]]:
    """Their project with my edits since `base`, and what both have changed."""
    clashes: list[Clash] = []
    untouched = tuple(path for path in theirs.starting if path in mine.starting or path not in base.starting)
    base, mine, theirs = (replace(each, starting=untouched) for each in (base, mine, theirs))
    return _merge_value(base, mine, theirs, "", clashes), clashes


def _find_differences(one: Any, other: Any, path: str) -> Iterator[str]:
    if one == other:
        return
    if all(each is None or _is_group(each) for each in (one, other)):
        one, other = one or {}, other or {}
        for key in {**one, **other}:
            yield from _find_differences(one.get(key), other.get(key), f"{path}.{key}".lstrip("."))
    else:
        yield path


def list_differences(one: Project, other: Project) -> list[str]:
    """The paths of the inputs, and the names of the other parts, that differ."""
    return [path for path in _find_differences(vars(one), vars(other), "") if path != "starting"]
