"""The calculation line by line, from the numbers that the solver used."""

from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.steps.labyrinth import labyrinth_steps
from shaftworks.calculations.brush_seal.steps.leakage import leakage_steps
from shaftworks.calculations.brush_seal.steps.rating import rating_steps
from shaftworks.calculations.brush_seal.steps.sheet import Sheet
from shaftworks.core.results.result import Result
from shaftworks.core.results.steps import Step, Term
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import CLEARANCE, SHAFT_SPEED

SYMBOLS = {
    "m_1": Term(Text("Factor of the fit"), CLEARANCE),
    "m_2": Term(Text("Exponent of the fit")),
    "m_3": Term(Text("Constant of the fit"), CLEARANCE),
    "n": Term(Text("Shaft speed"), SHAFT_SPEED),
}


def steps(inputs: BrushSeal, result: Result) -> list[Step]:
    sheet = Sheet(inputs, result)
    leakage_steps(sheet)
    rating_steps(sheet)
    labyrinth_steps(sheet)
    return sheet.steps
