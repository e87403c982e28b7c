"""The worked calculation, from the values that the solver used."""

from shaftworks.calculations.transmission.inputs import TransmissionInputs
from shaftworks.calculations.transmission.solver.drives import quietly
from shaftworks.calculations.transmission.steps.matching import add_matching
from shaftworks.calculations.transmission.steps.rating import add_rating
from shaftworks.calculations.transmission.steps.sheet import Sheet
from shaftworks.core.results.result import Result
from shaftworks.core.results.steps import Step, Term
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import ANGLE, DENSITY, LENGTH, MODULUS, SHAFT_SPEED, STRESS
from shaftworks.engineering.library.entry import PROPERTIES

SYMBOLS = {
    "D_0": Term(Text("Diameter of the measured converter"), LENGTH),
    "n_1000": Term(Text("Speed at which the table gives the pump torque"), SHAFT_SPEED),
    "x_0": Term(Text("Speed ratio at stall")),
    "u_g": Term(Text("Ratio of the lowest gear")),
    "α": Term(Text("Pressure angle"), ANGLE),
    "ρ_s": Term(Text("Density of steel"), DENSITY),
    "ν": Term(Text("Poisson's ratio")),
    "K_L": Term(Text("Load factor")),
    "E": Term(PROPERTIES["modulus"].label, MODULUS),
    "σ_Hlim": Term(PROPERTIES["contact_limit"].label, STRESS),
    "σ_Flim": Term(PROPERTIES["bending_limit"].label, STRESS),
    "S_H": Term(PROPERTIES["contact_safety"].label),
    "S_F": Term(PROPERTIES["bending_safety"].label),
}


def steps(inputs: TransmissionInputs, result: Result) -> list[Step]:
    sheet = Sheet(inputs, result.state)
    with quietly():
        add_matching(sheet)
        add_rating(sheet)
    return sheet.steps
