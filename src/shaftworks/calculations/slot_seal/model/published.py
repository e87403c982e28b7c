"""The method of Eruslankin, Eruslankina and Sova: closed forms, with coefficients taken at the whole feed."""

from dataclasses import dataclass, replace

import numpy as np

from shaftworks.calculations.slot_seal.model.slot import PIPE_CONSTANT, Slot, discharge_coefficient
from shaftworks.calculations.slot_seal.model.unit import Flows, SealUnit, Stage
from shaftworks.core.formulas import Formula, Range
from shaftworks.core.units.dimensions import GRAVITY
from shaftworks.core.values import Values
from shaftworks.numerics.roots import find_root


@dataclass(frozen=True, eq=False)
class WholeFeed:
    """A slot as if it carried the whole feed. `head` is the head that it would then take."""

    reynolds: Values
    friction: Values
    coefficient: Values
    head: Values


LAMINAR_PIPE = Range("Re", maximum=2320.0)
FEED_REYNOLDS = Formula("Re = 2 * Q / (π * D * ν)", "eruslankin")
PIPE_FRICTION = Formula(f"λ = {PIPE_CONSTANT:g} / Re", "eruslankin", (LAMINAR_PIPE,))
REFERENCE_HEAD = Formula("H_0 = Q**2 / (2 * g * μ_1**2 * f_t1**2)", "eruslankin")


def at_whole_feed(slot: Slot, feed_flow: Values) -> WholeFeed:
    """The source's example:

    >>> found = at_whole_feed(Slot(diameter=0.1, clearance=0.15e-3, length=0.02, viscosity=6e-6), 2e-3)
    >>> print(f"{found.reynolds:.0f}, {found.friction:.4f}, {found.coefficient:.3f}, {found.head:.0f} m")
    2122, 0.0302, 0.534, 322 m
    """
    reynolds = slot.reynolds(feed_flow)
    friction = PIPE_CONSTANT / reynolds
    coefficient = discharge_coefficient(slot.entry_exit_loss, friction, slot.length, slot.clearance)
    return WholeFeed(
        reynolds, friction, coefficient, (feed_flow / (coefficient * slot.area)) ** 2 / (2 * GRAVITY)
    )


RELATIVE_STATOR_HEAD = Formula("x = Δh / H_0", "eruslankin")
TURBINE_FRACTION = Formula(
    "α = (1 + x * β**2) / (1 + β * sqrt(1 + x * (β**2 - 1)))", "eruslankin", (Range("α", 0, 1),)
)


def turbine_fraction(beta: Values, x: Values) -> Values:
    """The physical root of (1 − β²) α² − 2α + 1 + x β² = 0.

    NaN outside −1/β² ≤ x ≤ 1, that is 0 ≤ α ≤ 1: the equation takes both flows as running forwards.

    >>> print(turbine_fraction(3.0, 0.0), turbine_fraction(1.0, 0.5), turbine_fraction(1.0, 1.1))
    0.25 0.75 nan
    """
    x = np.where((x <= 1) & (x * beta**2 >= -1), x, np.nan)
    return (1 + x * beta**2) / (1 + beta * np.sqrt(np.maximum(1 + x * (beta**2 - 1), 0)))


def coefficients(unit: SealUnit, stage: int) -> tuple[Values, Values]:
    """μ of the pump slot and of the turbine slot. The source simplifies both to one; the turbine's is assumed."""
    turbine = at_whole_feed(unit.slots[f"turbine_stage{stage}"], unit.feed_flow).coefficient
    if unit.coefficients != "own":
        return turbine, turbine
    return at_whole_feed(unit.slots[f"pump_stage{stage}"], unit.feed_flow).coefficient, turbine


def drain_coefficient(unit: SealUnit, shared: Values) -> Values:
    return shared if unit.coefficients == "equal" else unit.drain.coefficient


AREA_RATIO = Formula("β = f_p1 / f_t1", "eruslankin")


def area_ratio(unit: SealUnit) -> Values:
    """With each slot's own coefficient, μ f stands for f."""
    pump, turbine = coefficients(unit, 1) if unit.coefficients == "own" else (1.0, 1.0)
    return pump * unit.slots["pump_stage1"].area / (turbine * unit.slots["turbine_stage1"].area)


FIRST_STAGE_HEAD = Formula("H_1 = H_0 * (α**2 - x)", "eruslankin")


def first_stage(unit: SealUnit) -> Stage:
    """H₀ is that of the turbine slot."""
    reference = at_whole_feed(unit.slots["turbine_stage1"], unit.feed_flow).head
    x = unit.stator_head / reference
    alpha = turbine_fraction(area_ratio(unit), x)
    return Stage(reference * (alpha**2 - x), unit.feed_flow * (1 - alpha), unit.feed_flow * alpha)


CHAMBER_HEAD = Formula("H_k = Q**2 / (2 * g * (μ_p2 * f_p2 + μ_2 * f_t2 + μ_d * f_d)**2)", "eruslankin")
DRAIN_FRACTION = Formula("q = f_d / (f_p2 + f_t2 + f_d)", "eruslankin")


def second_stage(unit: SealUnit) -> Stage:
    """The feed divides as μ f does."""
    pump, turbine = coefficients(unit, 2)
    drain = drain_coefficient(unit, turbine) * unit.drain.area
    pump, turbine = pump * unit.slots["pump_stage2"].area, turbine * unit.slots["turbine_stage2"].area
    speed = unit.feed_flow / (pump + turbine + drain)
    return Stage(speed**2 / (2 * GRAVITY), speed * pump, speed * turbine, speed * drain)


def at_circuit_head(flows: Flows, head: Values) -> tuple[Stage, Stage]:
    """Both stages at the flow that gives this H_c, which is below that of `flows`. NaN beyond 0 ≤ α ≤ 1."""

    def stages(fraction: Values) -> tuple[Stage, Stage]:
        unit = replace(flows.unit, feed_flow=fraction * flows.unit.feed_flow)
        return first_stage(unit), second_stage(unit)

    def excess(fraction: Values) -> Values:
        return np.nan_to_num(sum(stage.head for stage in stages(fraction))) / head - 1

    fraction = find_root(excess, 1e-12, 1.0, residual=1e-12)
    return stages(np.where(np.abs(excess(fraction)) < 1e-6, fraction, np.nan))
