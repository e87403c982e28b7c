"""Inputs → model → result, for one design or for many at once."""

import functools
import math
from dataclasses import dataclass, replace

import numpy as np

from shaftworks.calculations.slot_seal.checks import checks, unchecked, worst_name
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.materials import library_values
from shaftworks.calculations.slot_seal.model.envelope import Envelope
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.calculations.slot_seal.notices import notices
from shaftworks.calculations.slot_seal.notices.ranges import excesses
from shaftworks.calculations.slot_seal.rules import RULES
from shaftworks.calculations.slot_seal.solver.operating_points import checked_ratios, over_range
from shaftworks.calculations.slot_seal.solver.values import FLOW_VALUES, Found, find_values
from shaftworks.core.errors import InputError
from shaftworks.core.inputs.rules import enforce
from shaftworks.core.legacy import BatchSolver, Evaluation
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.wording import Text
from shaftworks.numerics.arrays import Values, number

KIND = "slot-seal"

# Blocks of about this many operating points keep the working arrays in the processor's cache.
_BLOCK = 16_000


@dataclass(frozen=True, eq=False)
class Detail:
    """The flows at the operating point and over the whole range of speed ratios, and their extremes."""

    point: Flows
    over: Flows
    envelope: Envelope
    is_seized: bool


def _balances(seal: SealInputs, found: Found) -> Values:
    """The published method says in a notice where it has no answer."""
    variation = (
        found.values[worst_name("pressure_variation", found.values)] + found.values["pressure_variation"]
    )
    return seal.method == "published" or found.is_seized | np.isfinite(variation)


def solve(seal: SealInputs, progress: Progress) -> Result:
    enforce(RULES, seal)
    with np.errstate(all="ignore"):
        found, over = find_values(seal), over_range(seal)
        if not _balances(seal, found):
            raise InputError(Text("The flows do not balance. Check the sizes and their units."), "feed_flow")
        values = {name: number(value) for name, value in found.values.items()}
        said = notices(seal, values, found.worst, found.cold, found.envelope, found.gaps)
        checked = checks(seal, values, found.envelope, found.gaps)
    slots = {name: slot.converted(number) for name, slot in found.point.unit.slots.items()}
    point = found.point.converted(number, replace(found.point.unit, slots=slots))
    if found.is_seized:
        point, over = (flows.converted(lambda value: value * np.nan) for flows in (point, over))
    table = {"speed_ratio": over.unit.speed_ratio, "reactor_head": over.unit.stator_head}
    return Result(
        KIND,
        {name: value if math.isfinite(value) else None for name, value in values.items()},
        {"speed_range": table | {name: getattr(over, name) for name in FLOW_VALUES}},
        [
            replace(check, value=number(check.value), uncertainty=number(check.uncertainty))
            for check in checked
        ],
        said,
        Detail(point, over, found.envelope, bool(found.is_seized)),
        unchecked=list(unchecked(seal)),
        library_values=list(library_values(seal)),
    )


def _evaluate(seal: SealInputs) -> Evaluation:
    found = find_values(seal)
    flags = [excess.applies for excess in excesses(seal, found.values, found.envelope)]
    outside = functools.reduce(np.logical_or, flags, found.is_seized)
    return Evaluation(
        found.values, checks(seal, found.values, found.envelope, found.gaps), _balances(seal, found), outside
    )


solve_many = BatchSolver(
    RULES, _evaluate, block_size=lambda seal: max(_BLOCK // len(checked_ratios(seal)), 100)
)
