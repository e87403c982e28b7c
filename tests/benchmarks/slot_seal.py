"""Speed of the slot seal: many designs at once, a tolerance study, sizing, and one edit."""

import functools
import math
import tracemalloc

import numpy as np
from measuring import median_seconds, show
from scipy.optimize import brentq

from shaftworks.calculations.slot_seal import CALCULATION
from shaftworks.calculations.slot_seal.design.sizing import SIZING
from shaftworks.calculations.slot_seal.examples import CHOSEN_DESIGN
from shaftworks.calculations.slot_seal.inputs import SLOTS
from shaftworks.core.inputs.drafts import apply_changes
from shaftworks.core.inputs.entries import value_at
from shaftworks.core.progress import Progress
from shaftworks.core.units.dimensions import GRAVITY
from shaftworks.studies.kinds import STUDY_KINDS

DESIGNS, LOOPED = 100_000, 1000
SIZES = [f"{slot}.{size}" for slot in SLOTS for size in ("clearance", "length")] + ["drain.diameter"]


def scattered(seal, count, spread):
    generator = np.random.default_rng(1)
    return {path: value_at(seal, path) * generator.uniform(1 - spread, 1 + spread, count) for path in SIZES}


def scalar_circuit_head(seal, sizes):
    """One operating point in plain floats: a root search for each stage, with one inside for each slot."""
    viscosity, feed, ends = seal.fluid.kinematic_viscosity, seal.feed_flow, seal.entry_exit_loss

    def slot_flow(name, speed):
        gap, length = sizes[f"{name}.clearance"], sizes[f"{name}.length"]
        diameter = getattr(seal, name).diameter
        swirl, slenderness = speed * diameter / 4, length / (2 * gap)

        def excess(v, head):
            w = math.hypot(v, swirl)
            combined, drag = w * gap / viscosity, 48 * viscosity / gap
            if combined > 1000:
                t = min((combined - 1000) / 2000, 1)
                drag += t * t * (3 - 2 * t) * (0.264 * w * combined**-0.25 - drag)
            return v * (ends * v + drag * slenderness) / (2 * GRAVITY) - head

        return lambda head: math.pi * diameter * gap * brentq(excess, 0, 200, args=(head,), rtol=1e-10)

    speeds = {"pump": seal.pump_speed, "turbine": seal.pump_speed * seal.speed_ratio}
    pump1, turbine1, pump2, turbine2 = (slot_flow(name, speeds[name.split("_")[0]]) for name in SLOTS)
    drain = seal.drain.discharge_coefficient * math.pi / 4 * sizes["drain.diameter"] ** 2
    drop = brentq(lambda h: pump1(h) + turbine1(h + seal.reactor_head) - feed, 0, 500, rtol=1e-10)
    chamber = brentq(
        lambda h: pump2(h) + turbine2(h) + drain * math.sqrt(2 * GRAVITY * h) - feed, 0, 500, rtol=1e-10
    )
    return drop + chamber


def many_designs():
    seal = CALCULATION.validate(CHOSEN_DESIGN)
    varied = scattered(seal, DESIGNS, 0.5)
    batch = median_seconds(lambda: CALCULATION.solver.solve_many(seal, varied))
    rows = [{path: float(column[n]) for path, column in varied.items()} for n in range(LOOPED)]
    loop = median_seconds(lambda: [scalar_circuit_head(seal, row) for row in rows]) * DESIGNS / LOOPED
    heads = CALCULATION.solver.solve_many(seal, varied).values["circuit_head"][:LOOPED]
    np.testing.assert_allclose(heads, [scalar_circuit_head(seal, row) for row in rows], rtol=1e-8)
    show("Slot seal: 100,000 designs, nine sizes within ±50 %, every value", batch, "s", at_most=1)
    show("Slot seal: SciPy loop at one speed ratio, 1,000 designs scaled to 100,000", loop, "s")
    show("Slot seal: speed-up over the loop", loop / batch, "times", at_least=30)


def tolerance_study():
    seal = CALCULATION.validate(CALCULATION.examples[0].inputs)
    varied, tenfold = scattered(seal, DESIGNS, 0.1), scattered(seal, 10 * DESIGNS, 0.1)
    seconds = median_seconds(lambda: CALCULATION.solver.solve_many(seal, varied))
    show("Slot seal: 100,000 samples of the first example, values and checks", seconds, "s", at_most=1)
    ratio = median_seconds(lambda: CALCULATION.solver.solve_many(seal, tenfold), 1) / seconds
    show("Slot seal: ten times as many samples take", ratio, "times", at_most=12)
    tracemalloc.start()
    CALCULATION.solver.solve_many(seal, varied)
    show(
        "Slot seal: peak memory for 100,000 samples",
        tracemalloc.get_traced_memory()[1] / 1e6,
        "MB",
        at_most=500,
    )
    tracemalloc.stop()


def rated_designs():
    rated = CALCULATION.examples[3].inputs
    without_fits = apply_changes(
        rated, {f"{slot}.fit": None for slot in SLOTS} | {f"{slot}.clearance": 2e-4 for slot in SLOTS}
    )
    for name, draft in (("growth, heat, valve and cold start", without_fits), ("and four fits too", rated)):
        seal = CALCULATION.validate(draft)
        generator = np.random.default_rng(1)
        paths = [path for path in SIZES if value_at(seal, path)]
        varied = {path: value_at(seal, path) * generator.uniform(0.9, 1.1, DESIGNS) for path in paths}
        seconds = median_seconds(
            lambda seal=seal, varied=varied: CALCULATION.solver.solve_many(seal, varied), 3
        )
        show(f"Slot seal: 100,000 rated designs, {name}", seconds, "s", at_most=1)


def sizing():
    first, _, cold, rated = (example.inputs for example in CALCULATION.examples[:4])
    cases = {
        "the first example": first,
        "with a cold start": cold,
        "the rated example": rated,
        "with conflicting requirements": apply_changes(
            cold, {"requirements.max_pressure_variation": "1 kPa"}
        ),
    }
    for name, draft in cases.items():
        seal = CALCULATION.validate(draft)
        seconds = median_seconds(
            lambda seal=seal: SIZING.page(seal, CALCULATION.solve(seal, Progress()), Progress()), 3
        )
        show(f"Slot seal: sizing, {name}", seconds, "s", at_most=2)


def run_study(project, definition):
    kind = STUDY_KINDS[definition["type"]]
    kind.run(kind.plan(CALCULATION, project, definition), Progress())


def thinning_oil():
    """The sweep's last row has a shaft that touches, where the iteration cannot settle."""
    drains = {"path": "drain.diameter", "from": "14 mm", "to": "22 mm"}
    offsets = {"path": "pump_stage1.eccentricity", "from": 0, "to": 1}
    lengths = [{"path": f"{slot}.length", "from": "2 mm", "to": "25 mm"} for slot in SLOTS]
    sweep = {"type": "sweep", "vary": [row | {"count": 41} for row in (offsets, drains)]}
    leakage = {"sense": "minimise", "result": "worst_max_housing_leakage"}
    optimisation = {"type": "optimise", "vary": [drains, *lengths], "objectives": [leakage]}

    def size(project):
        seal = CALCULATION.validate(project.inputs)
        SIZING.page(seal, CALCULATION.solve(seal, Progress()), Progress())

    rated = CALCULATION.examples[3].project(CALCULATION.kind)
    for name, work in (
        ("a 41 × 41 sweep", lambda project: run_study(project, sweep)),
        ("an optimisation of five sizes", lambda project: run_study(project, optimisation)),
        ("sizing", size),
    ):
        plain, coupled = (
            median_seconds(functools.partial(work, rated.with_inputs({"thermal.coupled": flag})), 3)
            for flag in (False, True)
        )
        show(f"Slot seal: with oil that thins, {name} takes", coupled / plain, "times", at_most=20)


def one_edit():
    def work():
        seal = CALCULATION.validate(CALCULATION.examples[0].inputs)
        CALCULATION.pages[0].build(seal, CALCULATION.solve(seal, Progress()), Progress())

    show(
        "Slot seal: validate, solve and build the overview", 1e3 * median_seconds(work, 51), "ms", at_most=10
    )


if __name__ == "__main__":
    many_designs()
    tolerance_study()
    rated_designs()
    sizing()
    thinning_oil()
    one_edit()
