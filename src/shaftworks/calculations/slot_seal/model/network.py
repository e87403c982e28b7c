"""The flow network: the balances of Eruslankin et al., with each path at its own flow and coefficient."""

from functools import partial

import numpy as np

from shaftworks.calculations.slot_seal.model.parallel import divide_flow
from shaftworks.calculations.slot_seal.model.points import merge_points, select_points
from shaftworks.calculations.slot_seal.model.slot import Slot
from shaftworks.calculations.slot_seal.model.unit import Flows, SealUnit, Stage
from shaftworks.core.values import Values


def laminar_pump_flow(pump: Slot, turbine: Slot, total: Values, stator_head: Values) -> Values:
    """The root q of a_p q² + b_p q + Δh = a_t (Q − q)² + b_t (Q − q): two laminar slots, both running forwards.

    NaN where there is no such root.

    >>> slot = Slot(0.1, 0.2e-3, 0.008, 6e-6)
    >>> print(f"{laminar_pump_flow(slot, slot, 2e-3, 0.0):.4f}")
    0.0010
    """
    (a_pump, b_pump), (a_turbine, b_turbine) = pump.laminar_losses, turbine.laminar_losses
    linear = b_pump + b_turbine + 2 * a_turbine * total
    spare = total * (a_turbine * total + b_turbine) - stator_head
    discriminant = linear * linear + 4 * (a_pump - a_turbine) * spare
    return 2 * spare / (linear + np.sqrt(np.where(discriminant < 0, np.nan, discriminant)))


def first_stage(unit: SealUnit) -> Stage:
    """Q = Q_pump1(H) + Q_turbine1(H + Δh), with H = H_c − H_k. Either slot may run backwards.

    Newton's method is needed only where the closed form for laminar flow does not hold.
    """
    slots, total = (unit.slots["pump_stage1"], unit.slots["turbine_stage1"]), unit.feed_flow
    pump = laminar_pump_flow(*slots, total, unit.stator_head)
    turbine, (quadratic, linear) = total - pump, slots[0].laminar_losses
    head = pump * (quadratic * pump + linear)
    # The subtraction would round a very small flow away.
    holds = (pump > 0) & (turbine > 1e-6 * total) & slots[0].is_laminar(pump) & slots[1].is_laminar(turbine)
    if np.all(holds):
        return Stage(head, pump, turbine)
    rest = np.logical_not(holds)
    select, merge = partial(select_points, chosen=rest), partial(merge_points, chosen=rest)
    start = np.clip(np.nan_to_num(select(pump)), 1e-6 * select(total), (1 - 1e-6) * select(total))
    paths = [slot.map_values(select) for slot in slots]
    found, flows = divide_flow(
        paths, select(total), (0.0, select(unit.stator_head)), [start, select(total) - start]
    )
    return Stage(merge(head, found), merge(pump, flows[0]), merge(turbine, flows[1]))


def second_stage(unit: SealUnit, near: Stage | None = None) -> Stage:
    """Q = Q_pump2(H_k) + Q_turbine2(H_k) + Q_drain(H_k − H_b), with H_b the head behind the drain."""
    paths = unit.slots["pump_stage2"], unit.slots["turbine_stage2"], unit.drain
    start = [near.pump_flow, near.turbine_flow, near.drain_flow] if near else None
    head, flows = divide_flow(paths, unit.feed_flow, (0.0, 0.0, -unit.back_head), start)
    return Stage(head, *flows)


def at_circuit_head(flows: Flows, head: Values) -> tuple[Stage, Stage]:
    """Both stages with a lower H_c given in place of Q: the five flows out of the chamber add up to nothing."""
    unit, scale = flows.unit, head / flows.circuit_head
    start = [-flows.first.pump_flow, -flows.first.turbine_flow, *list(vars(flows.second).values())[1:]]
    extra_heads = -head, -head - unit.stator_head, 0.0, 0.0, -unit.back_head
    chamber, out = divide_flow(
        [*unit.slots.values(), unit.drain], 0.0, extra_heads, [flow * scale for flow in start]
    )
    return Stage(head - chamber, -out[0], -out[1]), Stage(chamber, *out[2:])
