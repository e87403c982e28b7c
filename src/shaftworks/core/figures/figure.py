"""Charts, tables and the rest of what a page shows, as plain data in SI."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shaftworks.core.figures.sketch import Sketch
from shaftworks.core.text.wording import Wording
from shaftworks.core.units.dimensions import NUMBER, Dimension


@dataclass(frozen=True)
class Axis:
    """`limits` fixes the range; `names` replaces the ticks at 0, 1, 2… with words."""

    label: Wording
    dimension: Dimension = NUMBER
    limits: tuple[float, float] | None = None
    log: bool = False
    names: Sequence[Wording] = ()


@dataclass(frozen=True, eq=False)
class Series:
    """One curve; NaN leaves a gap, and an empty label keeps it out of the legend.

    "dashed" is for assumed values and alternatives, "design" marks the current design, "gaps" marks
    points without a solution, and "bars" rise from zero. Series that share a `colour` number look related.
    """

    label: Wording
    x: ArrayLike
    y: ArrayLike
    style: Literal["line", "bold", "dashed", "dotted", "points", "design", "gaps", "bars"] = "line"
    colour: int | None = None


@dataclass(frozen=True)
class Guide:
    """A straight line across the chart at `value` on `axis`: a limit, or a named position."""

    label: Wording
    axis: Literal["x", "y"]
    value: float
    is_limit: bool = False


@dataclass(frozen=True, eq=False)
class Map:
    """`values[row, column]` at evenly spaced `y` and `x`, as colours. NaN is a gap.

    Cells where `allowed` is false are veiled.
    """

    x: NDArray[np.float64]
    y: NDArray[np.float64]
    values: NDArray[np.float64]
    scale: Axis
    allowed: NDArray[np.bool_] | None = None


@dataclass(frozen=True, eq=False)
class Chart:
    """With `follows_scene`, a cursor on the x axis moves with the page's `Scene`."""

    title: Wording
    x: Axis
    y: Axis
    series: Sequence[Series]
    guides: Sequence[Guide] = ()
    _: KW_ONLY
    map: Map | None = None
    caption: Wording = ""
    follows_scene: bool = False


@dataclass(frozen=True, eq=False)
class Column:
    """Cells are SI numbers, wording, booleans or None. A column of words has no dimension."""

    label: Wording
    cells: Sequence[Any] | NDArray[Any]
    dimension: Dimension | None = None
    digits: int = 4


@dataclass(frozen=True, eq=False)
class Table:
    """`offers[row]` holds draft changes by path, which the user can apply as one undoable step.

    `current` is the row of the present design; `marked` rows are highlighted.
    """

    title: Wording
    columns: Sequence[Column]
    _: KW_ONLY
    caption: Wording = ""
    offers: Sequence[Mapping[str, Any] | None] = ()
    current: int | None = None
    marked: frozenset[int] = frozenset()

    @property
    def row_count(self) -> int:
        return max((len(column.cells) for column in self.columns), default=0)


@dataclass(frozen=True, eq=False)
class Scene:
    """Sketches, side by side, that follow a slider. `frame` runs on the interface thread: keep it quick.

    With `seconds` it plays as an animation of that length. A report shows the frame at `value`.
    """

    axis: Axis
    start: float
    stop: float
    value: float
    frame: Callable[[float], Sequence[Sketch]]
    seconds: float | None = None


@dataclass(frozen=True)
class Note:
    """A paragraph."""

    text: Wording


Figure = Chart | Sketch | Table | Scene | Note
