"""The table of a result."""

import numpy as np

from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.outputs import FLOW_VALUES, SPEED_RANGE
from shaftworks.calculations.slot_seal.state import SlotSealResult
from shaftworks.core.results.result import Tables


def tables(seal: SealInputs, result: SlotSealResult) -> Tables:
    over = result.state.over
    columns = {"speed_ratio": over.unit.speed_ratio, "reactor_head": over.unit.stator_head}
    columns |= {name: getattr(over, name) for name in FLOW_VALUES}
    return {SPEED_RANGE.name: {name: np.asarray(column) for name, column in columns.items()}}
