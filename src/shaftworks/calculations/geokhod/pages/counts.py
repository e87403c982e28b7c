"""Every admissible groove count."""

from shaftworks.calculations.geokhod.design.trial import tried
from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.model.ring import Ring
from shaftworks.core.figures.figure import Column, Figure, Table
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import ANGLE, FRACTION, LENGTH, NUMBER


def build(inputs: GeokhodInputs, result: Result, progress: Progress) -> list[Figure]:
    return [_counts_table(inputs, result, progress)]


def _outcome(inputs: GeokhodInputs, count: int, progress: Progress) -> Text:
    progress.check()
    trial = tried(inputs, {"groove_count": count})
    if trial is None:
        return Text("the groove does not fit")
    return Text("failed: {count}", count=len(trial.failed)) if trial.failed else Text("all passed")


def _counts_table(inputs: GeokhodInputs, result: Result, progress: Progress) -> Table:
    ring: Ring = result.state.ring
    columns, counts = result.tables["counts"], ring.admissible_counts
    return Table(
        Text("Admissible groove counts"),
        [
            Column(Text("Groove count"), columns["groove_count"], NUMBER),
            Column(Text("In a sector"), columns["grooves_per_sector"], NUMBER),
            Column(Text("Groove pitch"), columns["pitch"], ANGLE),
            Column(Text("Margin"), columns["margin"], FRACTION, digits=3),
            Column(Text("Residual arc"), columns["spare_arc"], LENGTH),
            Column(
                Text("Travel for no residual arc"), [ring.radius * p / 2 for p in columns["pitch"]], LENGTH
            ),
            Column(Text("Checks"), [_outcome(inputs, count, progress) for count in counts]),
        ],
        caption=Text(
            "Multiples of {step} whose pitch is at least {pitch}; the margin is over that minimum pitch. "
            "The checks use the other inputs as they stand.",
            step=ring.count_step,
            pitch=Amount(ring.min_pitch, ANGLE),
        ),
        # The first row returns to the automatic choice.
        offers=[{"groove_count": count if row else None} for row, count in enumerate(counts)],
        current=counts.index(ring.count) if ring.count in counts else None,
    )
