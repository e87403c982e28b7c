"""One design to a result, and many to a batch."""

import math
from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from shaftworks.calculations.geokhod.checks import checks, unchecked
from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.model import pitch
from shaftworks.calculations.geokhod.model.cycle import Cycle, Direction
from shaftworks.calculations.geokhod.model.motion import motion_of
from shaftworks.calculations.geokhod.model.ring import Ring
from shaftworks.calculations.geokhod.notices import notices
from shaftworks.calculations.geokhod.outputs import KIND
from shaftworks.calculations.geokhod.rules import RULES
from shaftworks.calculations.geokhod.solver.materials import pin_steel, ring_steel
from shaftworks.calculations.geokhod.solver.mechanism import (
    Mechanism,
    RingDetail,
    cylinder_forces,
    mechanism_of,
)
from shaftworks.calculations.geokhod.solver.rating import beyond_range
from shaftworks.core.inputs.rules import enforce
from shaftworks.core.legacy import BatchSolver, Evaluation
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import LibraryValue, Result, meets
from shaftworks.engineering.library.fields import taken

STROKE_FRACTIONS = np.linspace(0, 1, 21)


def solve(inputs: GeokhodInputs, progress: Progress) -> Result:
    enforce(RULES, inputs)
    found = mechanism_of(inputs)
    ring = found.ring
    reverse, forward = found.cycles
    detail = RingDetail(
        ring, found.derived, motion_of(reverse, _masked_by(found)), motion_of(forward), found.reverser
    )
    return Result(
        KIND,
        found.values,
        {"counts": _counts(ring), "handovers": _handovers(found.cycles), "stroke": _stroke(ring)},
        tuple(checks(inputs, found)),
        tuple(notices(inputs, detail, found.values)),
        detail,
        tuple(unchecked(inputs, found)),
        found.derived | ({"groove_count": ring.count} if inputs.groove_count is None else {}),
        _library_values(inputs, found),
    )


def _evaluate(inputs: GeokhodInputs) -> Evaluation:
    found = mechanism_of(inputs)
    extrapolated = reduce(np.logical_or, beyond_range(inputs, found.ring).values(), np.False_)
    return Evaluation(found.values, list(checks(inputs, found)), extrapolated=extrapolated)


# The numbers of sectors and cylinders set how many joints and rods are followed, so they stay plain numbers.
solve_many = BatchSolver(RULES, _evaluate, lambda inputs, paths: not {"sectors", "cylinders"} & set(paths))


def _masked_by(found: Mechanism) -> float:
    """The reverse ring rests in the forward position, so a short stroke leaves the reverse crown masked."""
    reverser = found.reverser
    if not reverser or meets(reverser.stroke, "≥", found.values["reverse_stroke"]):
        return 0.0
    return (reverser.angle - reverser.turn) * found.ring.radius


def _library_values(inputs: GeokhodInputs, found: Mechanism) -> list[LibraryValue]:
    ring = ring_steel(inputs)
    steels = [pin_steel(inputs), *([ring] if "wall_stress" in found.values or found.reverser else [])]
    used = [taken(each.entry, "yield_strength", each.field) for each in steels if each.own_yield is None]
    if "sector_mass" in found.values or found.reverser:
        used.append(taken(ring.entry, "density", ring.field))
    return list({(each.entry, each.label): each for each in used}.values())


def _stroke(ring: Ring) -> dict[str, Any]:
    arms, outwards = np.full_like(STROKE_FRACTIONS, ring.radius), np.zeros_like(STROKE_FRACTIONS)
    if linkage := ring.linkage:
        lengths = linkage.retracted + linkage.stroke * STROKE_FRACTIONS
        arms, outwards = linkage.arm(lengths), linkage.radial_fraction(lengths)
    columns = {"stroke_share": STROKE_FRACTIONS, "arm": arms}
    for name, force in cylinder_forces(ring).items():
        columns[f"groove_force_{name}"] = ring.flank_force(force, arms)
        columns[f"radial_force_{name}"] = int(Direction[name.upper()]) * force * outwards
        columns[f"torque_{name}"] = ring.torque(force, arms)
    return columns


def _counts(ring: Ring) -> dict[str, list[Any]]:
    counts = list(ring.admissible_counts)
    pitches = [math.tau / count for count in counts]
    return {
        "groove_count": counts,
        "grooves_per_sector": [count // ring.sectors for count in counts],
        "pitch": pitches,
        "margin": [max(0.0, angle / ring.min_pitch - 1) for angle in pitches],
        "spare_arc": [pitch.residual_arc(ring.diameter, ring.travel, count) for count in counts],
    }


def _handovers(cycles: Sequence[Cycle]) -> dict[str, list[Any]]:
    rows = [
        (cycle.direction.name.lower(), rod, offset)
        for cycle in cycles
        for half in cycle.halves
        for rod, offset in half.offsets.items()
    ]
    return dict(zip(("direction", "rod", "offset"), map(list, zip(*rows, strict=True)), strict=True))
