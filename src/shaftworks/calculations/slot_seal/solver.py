"""The slot seal's pipeline."""

from shaftworks.calculations.slot_seal.checks.unchecked import unchecked
from shaftworks.calculations.slot_seal.conversion.library import library_values
from shaftworks.calculations.slot_seal.evaluate import BATCHING, evaluate
from shaftworks.calculations.slot_seal.notices import notices
from shaftworks.calculations.slot_seal.outputs import KIND, OUTPUTS
from shaftworks.calculations.slot_seal.rules import RULES
from shaftworks.calculations.slot_seal.tables import tables
from shaftworks.core.solver import Solver

SOLVER = Solver(
    KIND,
    evaluate,
    outputs=OUTPUTS,
    rules=RULES,
    batching=BATCHING,
    notices=notices,
    tables=tables,
    unchecked=unchecked,
    library_values=lambda seal, result: library_values(seal),
)
