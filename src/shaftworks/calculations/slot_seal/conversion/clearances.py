"""The clearances as drawn, at the limits of the fits, and as growth and runout leave them."""

import functools
import itertools

import numpy as np

from shaftworks.calculations.slot_seal.conversion import materials
from shaftworks.calculations.slot_seal.inputs import STAGES, SealInputs
from shaftworks.calculations.slot_seal.inputs.parts import MIN_CLEARANCE
from shaftworks.calculations.slot_seal.model.clearance import grown_clearance, running_gap
from shaftworks.core.values import Flags, Values


def working_clearances(seal: SealInputs, cold: bool = False) -> dict[str, Values]:
    """At the middle of each fit. They are negative where growth closes a slot."""
    growth = materials.growth(seal, seal.fluid.cold_temperature if cold else None)
    return {
        name: grown_clearance(size.mean_clearance(), size.diameter, growth)
        for name, size in seal.slots().items()
    }


def closed_slots(seal: SealInputs, cold: bool = False) -> dict[str, Flags]:
    """Where growth closes a slot even at the middle of its fit."""
    return {name: gap < MIN_CLEARANCE * (1 - 1e-9) for name, gap in working_clearances(seal, cold).items()}


def seizes(seal: SealInputs, cold: bool = False) -> Flags:
    return functools.reduce(np.logical_or, closed_slots(seal, cold).values())


def worst_growth(seal: SealInputs) -> Values:
    """Among the parts as drawn, at work and at a cold start."""
    growth = np.minimum(materials.growth(seal), 0.0)
    return (
        np.minimum(growth, materials.growth(seal, seal.fluid.cold_temperature))
        if seal.has_cold_start
        else growth
    )


def running_gaps(seal: SealInputs) -> dict[str, Values]:
    """The narrowest place of each slot, at the tight limit of its fit, hot or cold."""
    growth = worst_growth(seal)
    return {
        name: running_gap(
            grown_clearance(size.clearance_limits()[0], size.diameter, growth),
            size.eccentricity,
            0.0 if size.runout is None else size.runout,
        )
        for name, size in seal.slots().items()
    }


def limit_clearances(seal: SealInputs) -> dict[str, Values]:
    """Every combination of the limits of the fits: stage 1 down the first of four axes, stage 2 the second."""
    clearances: dict[str, Values] = {}
    for stage, other_axes in zip(STAGES, ((1, 2), (0, 2)), strict=True):
        fitted = [name for name in stage if seal.slots()[name].fit]
        combinations = itertools.product(*(seal.slots()[name].clearance_limits() for name in fitted))
        for name, column in zip(fitted, zip(*combinations, strict=True), strict=True):
            clearances[name] = np.expand_dims(np.reshape(column, (len(column), -1)), other_axes)
    return clearances
