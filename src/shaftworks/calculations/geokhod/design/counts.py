"""The present design with other groove counts."""

from collections.abc import Sequence

import numpy as np

from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.solver import SOLVER
from shaftworks.calculations.geokhod.state import RingResult
from shaftworks.core.offers.judge import Judge
from shaftworks.core.progress import Progress


def count_failures(
    inputs: GeokhodInputs, result: RingResult, counts: Sequence[int], progress: Progress
) -> list[int | None]:
    """How many checks fail with each groove count. None where the design is refused."""
    batch = Judge(SOLVER, inputs, result, progress).solve_many({"groove_count": np.array(counts, float)})
    if batch is None:
        return [None] * len(counts)
    failures = np.sum([~passed for passed in batch.passed.values()], axis=0)
    return [
        int(number) if is_solved else None for number, is_solved in zip(failures, batch.solved, strict=True)
    ]
