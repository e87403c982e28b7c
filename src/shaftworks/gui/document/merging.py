"""Joins unsaved edits with what has been written to the project's file meanwhile.

It goes by the shape of the data, so it serves any group, and any list of groups, that a project holds.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import is_dataclass, replace
from typing import Any

from shaftworks.core.project import Project
from shaftworks.gui.document.list_matching import Item, is_same_addition, match_items

# A table's rows mean nothing under another version's columns, nor a material's values under another's name.
_MARKS_OF_ONE_VALUE = ("columns", "category")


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


def _merge_list(
    base: Sequence[Item], mine: Sequence[Item], theirs: Sequence[Item], path: str, clashes: list[str]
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

    joined: list[Item] = []
    for key in _merge_order(list(my_items), list(their_items), len(base)):
        place = f"{path}.{len(joined)}"
        versions = [items[key] for items in (my_items, their_items) if key in items]
        if key >= len(base):
            joined.append(versions[0])
            if versions[0] != versions[-1]:
                clashes.append(place)
        elif len(versions) == 2:
            joined.append(_merged(base[key], my_items[key], their_items[key], place, clashes))
        elif versions[0] != base[key]:  # changed by one and removed by the other: it is easier removed again
            joined.append(versions[0])
            clashes.append(place)
    return joined


def _merge_group(base: Item, mine: Item, theirs: Item, path: str, clashes: list[str]) -> dict[str, Any]:
    return {
        key: _merged(base.get(key), mine.get(key), theirs.get(key), f"{path}.{key}".lstrip("."), clashes)
        for key in {**theirs, **mine}
    }


def _merged(base: Any, mine: Any, theirs: Any, path: str, clashes: list[str]) -> Any:
    if mine in (base, theirs):
        return theirs
    if theirs == base:
        return mine
    if all(map(is_dataclass, (base, mine, theirs))):
        return replace(theirs, **_merge_group(vars(base), vars(mine), vars(theirs), path, clashes))
    if _is_group(mine) and _is_group(theirs):
        joined = _merge_group(base if _is_group(base) else {}, mine, theirs, path, clashes)
        return {key: value for key, value in joined.items() if value is not None}
    if all(map(_is_list_of_groups, (base, mine, theirs))):
        items = _merge_list(base or (), mine or (), theirs or (), path, clashes)
        return tuple(items) if isinstance(mine, tuple) else items
    clashes.append(path)
    return mine


def merged(base: Project, mine: Project, theirs: Project) -> tuple[Project, list[str]]:
    """Their project with my edits since `base`, and the paths in it that both changed, where mine are kept."""
    clashes: list[str] = []
    untouched = tuple(path for path in theirs.starting if path in mine.starting or path not in base.starting)
    base, mine, theirs = (replace(each, starting=untouched) for each in (base, mine, theirs))
    return _merged(base, mine, theirs, "", clashes), clashes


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
