"""The tables of one design's result."""

import math
from typing import cast

import numpy as np

from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.model import pitch
from shaftworks.calculations.geokhod.model.cycle import Direction
from shaftworks.calculations.geokhod.model.ring import Ring, admissible_counts
from shaftworks.calculations.geokhod.state import RingResult, RingState
from shaftworks.core.results.result import Cells, Tables
from shaftworks.core.values import Values

_STROKE_FRACTIONS = np.linspace(0, 1, 21)


def tables(inputs: GeokhodInputs, result: RingResult) -> Tables:
    state = result.state
    return {"counts": _counts(state.ring), "handovers": _handovers(state), "stroke": _stroke(state.ring)}


def _counts(ring: Ring) -> dict[str, Cells]:
    counts = list(admissible_counts(ring))
    pitches = [math.tau / count for count in counts]
    return {
        "groove_count": counts,
        "grooves_per_sector": [count // ring.sectors for count in counts],
        "pitch": pitches,
        "margin": [max(0.0, angle / ring.min_pitch - 1) for angle in pitches],
        "spare_arc": [pitch.residual_arc(ring.diameter, ring.travel, count) for count in counts],
    }


def _handovers(state: RingState) -> dict[str, Cells]:
    rows = [
        (cycle.direction.name.lower(), rod, offset)
        for cycle in state.cycles
        for half in cycle.halves
        for rod, offset in half.offsets.items()
    ]
    return dict(zip(("direction", "rod", "offset"), map(list, zip(*rows, strict=True)), strict=True))


def _stroke(one_ring: Ring) -> dict[str, Cells]:
    ring = cast(Ring[Values], one_ring)  # its functions take the whole stroke at once
    arms: Values = np.full_like(_STROKE_FRACTIONS, ring.radius)
    outwards: Values = np.zeros_like(_STROKE_FRACTIONS)
    if linkage := ring.linkage:
        lengths = linkage.retracted_length + linkage.stroke * _STROKE_FRACTIONS
        arms, outwards = linkage.arm(lengths), linkage.radial_fraction(lengths)
    columns = {"stroke_share": _STROKE_FRACTIONS, "arm": arms}
    for direction, force in zip(Direction, (ring.hydraulics.pull, ring.hydraulics.push), strict=True):
        name = direction.name.lower()
        columns[f"groove_force_{name}"] = ring.flank_force(force, arms)
        columns[f"radial_force_{name}"] = int(direction) * force * outwards
        columns[f"torque_{name}"] = ring.torque(force, arms)
    return {name: np.asarray(column) for name, column in columns.items()}
