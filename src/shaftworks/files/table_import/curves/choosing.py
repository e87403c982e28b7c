"""Takes one of several curves: the user's, or the one that is plainly at full load. Otherwise it asks."""

from collections.abc import Mapping, Sequence
from typing import Literal

import numpy as np

from shaftworks.core.errors import InputError
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.kind import Floats, FullLoad, TableKind
from shaftworks.core.tables.remarks import Question, info, shorten_list, warning
from shaftworks.core.text.wording import Text
from shaftworks.files.table_import.columns.vocabulary import has_word
from shaftworks.files.table_import.curves.comparing import APART, heights_above, points_of, teeth
from shaftworks.files.table_import.curves.finding import TableCurve

# A throttle that reads less than this many per cent is not fully open.
_FULLY_OPEN = 90
# No single curve turns more often than this by such a fraction of its peak, even in overrun.
_MOST_TEETH, _DEEP = 3, 0.15


def _at_full_load(curves: Sequence[TableCurve], x: Floats, y: Floats, words: FullLoad) -> TableCurve | None:
    """Named so, or else above all the others and over most of their range."""
    named = [
        c
        for c in curves
        if c.load is None and has_word(words.full, c.name) and not has_word(words.part, c.name)
    ]
    if len(named) == 1:
        return named[0]
    rivals = {curve: points_of(x, y, curve.positions) for curve in curves if curve.load == curves[0].load}
    if len(rivals) == 1:
        return curves[0]
    best = max(rivals, key=lambda curve: rivals[curve][1].max(initial=-np.inf))
    top, slack = rivals.pop(best), APART * np.fmax.reduce(np.abs(y))
    # A chord passes under a bent curve, so only the others' chords can be held against the points of the best.
    is_highest = all(
        heights_above(top, other).min(initial=0) >= -slack and heights_above(other, top).sum() <= 0
        for other in rivals.values()
    )
    is_long = all(2 * np.ptp(top[0]) >= np.ptp(other[0]) for other in rivals.values() if other[0].size)
    return best if is_highest and is_long else None


def _describe_curves(curves: Sequence[TableCurve]) -> Text:
    titles = [Text("({number}) {title}", number=n, title=curve.title) for n, curve in enumerate(curves, 1)]
    return Text("The table holds {count} curves: {titles}.", count=len(curves), titles=shorten_list(titles))


def _part_load_notices(curve: TableCurve) -> list[Notice]:
    if curve.load is None or "%" not in curve.name or curve.load >= _FULLY_OPEN or curve.load == 1:
        return []
    return [warning("part-load", Text("This curve may not be at full load: {title}.", title=curve.title))]


def chosen_curve(
    curves: Sequence[TableCurve],
    wanted: int | Literal["all"] | None,
    columns: Mapping[str, Floats],
    kind: TableKind,
    notices: list[Notice],
) -> TableCurve | None:
    """None for all the rows."""
    if isinstance(wanted, int) and wanted >= max(len(curves), 1):
        message = Text(
            "There is no curve {number}: the table holds {count}.", number=wanted + 1, count=len(curves) or 1
        )
        raise InputError(message)
    if len(curves) < 2 or wanted == "all":
        notices += _part_load_notices(curves[0]) if len(curves) == 1 else []
        return None
    if wanted is not None:
        message = Text(
            "{cause} This one is read: {title}.", cause=_describe_curves(curves), title=curves[wanted].title
        )
        notices += [info("curve-chosen", message), *_part_load_notices(curves[wanted])]
        return curves[wanted]
    if kind.field.repeats:
        notices.append(
            warning(
                "curves-mixed", Text("{cause} All their points are read.", cause=_describe_curves(curves))
            )
        )
        return None
    words, x = kind.full_load, next(iter(columns.values()))
    if not (best := words and _at_full_load(curves, x, columns[words.column], words)):
        raise Question(_describe_curves(curves), "curve")
    message = Text(
        "{cause} Curve {number} is taken as the one at full load.",
        cause=_describe_curves(curves),
        number=curves.index(best) + 1,
    )
    notices += [warning("full-load-taken", message), *_part_load_notices(best)]
    return best


def check_order(columns: Mapping[str, Floats], notices: list[Notice]) -> None:
    """For rows in no order that could not be parted into curves."""
    x, *ys = columns.values()
    steps, everything = np.diff(x[np.isfinite(x)]), np.arange(len(x))
    if (steps >= 0).all() or (steps <= 0).all():
        return
    if any(teeth(points_of(x, y, everything)[1], _DEEP) > _MOST_TEETH for y in ys):
        message = Text(
            "Sorted, the rows make a saw-tooth: they may be several curves that nothing tells apart."
        )
        raise Question(message, "curve")
    notices.append(
        info("rows-sorted", Text("The rows are not in order. They are sorted, and read as one curve."))
    )
