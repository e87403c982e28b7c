"""One groove, the handovers, and the sizes that were derived."""

from shaftworks.calculations.geokhod.design.trial import QUANTITIES, spelled
from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.model.motion import Motion
from shaftworks.calculations.geokhod.sketches.animation import handover_sketch
from shaftworks.calculations.geokhod.sketches.groove import groove_sketch
from shaftworks.calculations.geokhod.solver.mechanism import RingDetail
from shaftworks.core.figures.figure import Column, Figure, Table
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result, meets
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import LENGTH


def build(inputs: GeokhodInputs, result: Result, progress: Progress) -> list[Figure]:
    detail: RingDetail = result.state
    cycle = detail.jammed or detail.reverse
    derived = [_derived_table(detail.derived)] if detail.derived else []
    return [groove_sketch(detail.ring), handover_sketch(cycle), _handover_table(cycle), *derived]


def _handover_table(cycle: Motion) -> Table:
    """The rods of a group share a row where they stand alike."""
    rows: dict[tuple[int, float], list[int]] = {}
    for half in cycle.halves:
        for rod, offset in half.offsets.items():
            rows.setdefault((half.entering, round(offset, 9)), []).append(rod)
    mouth, offsets = cycle.mouth, [offset for _, offset in rows]
    admitted = [bool(meets(mouth.miss(offset), "≤", mouth.reach)) for offset in offsets]
    return Table(
        Text("Handovers in reverse") if cycle.direction < 0 else Text("Handovers going forward"),
        [
            Column(Text("Entering rods"), [", ".join(map(str, rods)) for rods in rows.values()]),
            Column(Text("Ahead of the groove's axis"), offsets, LENGTH),
            Column(Text("Offset that the mouth admits"), [mouth.reach] * len(rows), LENGTH),
            Column(Text("Meets a groove"), admitted),
        ],
        caption=Text("A swinging pin is measured from the way that passes through the middle of the mouth.")
        if cycle.ring.swings
        else "",
    )


def _derived_table(derived: dict[str, float]) -> Table:
    fields = {path: field for path, field in QUANTITIES.items() if path in derived}
    values = [(derived[path], field.dimension) for path, field in fields.items()]
    return Table(
        Text("Values set for the empty inputs"),
        [
            Column(Text("Quantity"), [field.label for field in fields.values()]),
            Column(Text("Symbol"), [field.symbol for field in fields.values()]),
            Column(Text("Value"), [Amount(value, dimension, 5) for value, dimension in values]),
        ],
        caption=Text("They follow the other inputs until you enter them."),
        offers=[spelled({path: derived[path]}) for path in fields],
    )
