"""Tells which item of an edited list is which of the original. Items carry no lasting number."""

from collections.abc import Iterator, Mapping, Sequence

Item = Mapping[str, object]
_Leaf = tuple[str, object]

# What an item is about: its other values mean nothing for another subject, and a list has one item for each.
_SUBJECT_KEYS = ("code", "path")
_NAMING_KEYS = ("name", *_SUBJECT_KEYS, "title")


def item_name(item: Item, keys: Sequence[str] = _NAMING_KEYS) -> str:
    return next((str(item[key]) for key in keys if item.get(key)), "")


def item_subject(item: Item) -> str:
    return item_name(item, _SUBJECT_KEYS)


def is_same_addition(mine: Item, theirs: Item) -> bool:
    """Whether two new items cannot both stay."""
    return mine == theirs or "" != item_subject(mine) == item_subject(theirs)


def _leaves(node: object, path: str = "") -> Iterator[_Leaf]:
    if isinstance(node, Mapping | list | tuple):
        for key, child in node.items() if isinstance(node, Mapping) else enumerate(node):
            yield from _leaves(child, f"{path}.{key}")
    else:
        yield path, node


def _is_alike(old_name: str, before: set[_Leaf], new_name: str, after: set[_Leaf]) -> bool:
    """It keeps its name, or is only renamed, or has no name to go by and keeps half of its values."""
    if old_name and new_name:
        return old_name == new_name or len(before ^ after) <= 2
    return 2 * len(before & after) >= len(before)


def match_items(original: Sequence[Item], edited: Sequence[Item], *, by_place: bool) -> dict[int, int]:
    """For each place in `edited` that does not hold a new item, that item's place in `original`.

    Equal items are paired first, then the most alike. With `by_place`, two at one place count as alike.
    """
    places: dict[int, int] = {}
    left = dict(enumerate(original))
    for new, item in enumerate(edited):
        if (old := next((old for old, other in left.items() if other == item), None)) is not None:
            places[new] = old
            del left[old]
    changed = {new: set(_leaves(item)) for new, item in enumerate(edited) if new not in places}
    pairs = []
    for old, item in left.items():
        name, before = item_name(item), set(_leaves(item))
        for new, after in changed.items():
            new_name = item_name(edited[new])
            is_alike = _is_alike(name, before, new_name, after) or (by_place and old == new)
            if is_alike and all(item.get(key) == edited[new].get(key) for key in ("type", "code")):
                keeps_name = bool(name) and name == new_name
                pairs.append((not keeps_name, len(before ^ after), abs(old - new), old, new))
    for *_, old, new in sorted(pairs):
        if old in left and new not in places:
            places[new] = old
            del left[old]
    return places
