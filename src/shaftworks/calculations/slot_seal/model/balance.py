"""The whole unit by either method: its two stages, the relief valve and the heating of the oil."""

from collections.abc import Callable
from functools import partial

import numpy as np

from shaftworks.calculations.slot_seal.model import network, published
from shaftworks.calculations.slot_seal.model.coupling import flows_at_mean_temperatures
from shaftworks.calculations.slot_seal.model.points import merge_points, select_points
from shaftworks.calculations.slot_seal.model.unit import Flows, SealUnit

_MODELS = {"network": network, "published": published}


def _with_relief(unit: SealUnit, method: str, near: Flows | None = None) -> Flows:
    """An ideal valve: shut below its setting, and at it passing whatever the seal does not.

    `near` is the answer for a similar unit, from which the network's search starts.
    """
    model = _MODELS[method]
    second = (
        network.second_stage(unit, near.second) if near and model is network else model.second_stage(unit)
    )
    flows = Flows(unit, model.first_stage(unit), second)
    if unit.relief_head is None or not np.any(is_open := flows.circuit_head > unit.relief_head):
        return flows
    is_open = np.broadcast_to(is_open, unit.shape)
    select = partial(select_points, chosen=is_open)
    shut = flows.map_values(select, unit.map_values(select))
    first, second = model.at_circuit_head(shut, select(unit.relief_head))
    opened = Flows(shut.unit, first, second, shut.unit.feed_flow - first.slot_flow)
    return flows.combine(opened, partial(merge_points, chosen=is_open))


def solve_unit(unit: SealUnit, method: str, check: Callable[[], None] = lambda: None) -> Flows:
    """`check` is called at each step of a long iteration, and may raise to end it."""

    def solve(heated: SealUnit, near: Flows | None) -> Flows:
        check()
        return _with_relief(heated, method, near)

    return flows_at_mean_temperatures(unit, solve) if unit.thinning else _with_relief(unit, method)
