"""Speed of the brush seal's 2-D solver, beside OpenFOAM on the same seals."""

import statistics
import time

import numpy as np
from measuring import median_seconds, show

from shaftworks.calculations.brush_seal import CALCULATION
from shaftworks.calculations.brush_seal.design.curves import curve
from shaftworks.calculations.brush_seal.design.validation import POINTS
from shaftworks.calculations.brush_seal.evaluate.openfoam import programs
from shaftworks.core.progress import Progress

SEAL = {**POINTS[2].draft, "method": "porous-2d"}
ROUNDS = 5


def solver_of(**changes):
    inputs = CALCULATION.validate(SEAL | changes)
    return lambda: CALCULATION.solve(inputs, Progress())


def seconds_of(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def beside_openfoam(name, gap):
    """Both are whole solves of one working pack. OpenFOAM runs its coarse mesh until steady to 0.1 %."""
    pack = {"working_thickness": "1.8 mm", "working_clearance": gap}
    ours, theirs = solver_of(**pack), solver_of(**pack, method="openfoam")
    show(f"2-D solve, {name}", 1e3 * median_seconds(ours, 501), "ms")
    if programs.is_installed():
        # In turns, so that both meet the machine in the same state.
        rounds = [(seconds_of(theirs), median_seconds(ours, 501)) for _ in range(ROUNDS)]
        show(f"OpenFOAM, {name}", statistics.median(slow for slow, _ in rounds), "s")
        ratio = statistics.median(slow / quick for slow, quick in rounds)
        show(f"OpenFOAM over the 2-D solve, {name}", ratio, "×", at_least=1000)


def calibrated_curve():
    inputs = CALCULATION.validate(SEAL)

    def work():
        state = CALCULATION.solve(inputs, Progress()).state  # a new one, which has no curve to remember
        assert np.isfinite(curve(inputs, state, np.linspace(2, 9, 20), Progress()).mass_flow).all()

    show("20-point leakage curve", median_seconds(work), "s", at_most=1)


if __name__ == "__main__":
    beside_openfoam("contact seal", "0 mm")
    beside_openfoam("0.1 mm gap", "0.1 mm")
    calibrated_curve()
    show("Three 2-D stages, rated", 1e3 * median_seconds(solver_of(stages=3), 11), "ms", at_most=150)
