"""What a shop drawing says of one part or unit. The sheet, the scales and the title block follow from it."""

from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass

from shaftworks.core.figures.figure import Table
from shaftworks.core.figures.sketch import Path, Sketch
from shaftworks.core.text.wording import Wording


@dataclass(frozen=True, eq=False)
class Part:
    """`name` is a short ASCII word for layers and the command line. `views` are true to scale, the main one first.

    `roughness` is Ra in metres, for every surface without a mark of its own. `requirements` are the numbered
    technical requirements. `table` stands in the upper right corner. `contour` is the bare outline to cut.
    """

    name: str
    title: Wording
    views: Sequence[Sketch]
    _: KW_ONLY
    material: Wording = ""
    mass: float | None = None
    roughness: float | None = None
    requirements: Sequence[Wording] = ()
    table: Table | None = None
    contour: Sequence[Path] = ()


def technical_requirements(
    relied_on: Iterable[Wording], typed: str, usual: Sequence[Wording] = ()
) -> list[Wording]:
    """What the calculation relies on stands whatever the user writes. Their lines replace only usual practice."""
    own: list[Wording] = [line.strip() for line in typed.splitlines() if line.strip()]
    return [*relied_on, *(own or usual)]
