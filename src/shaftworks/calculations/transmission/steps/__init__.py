"""The worked calculation, from the values that the solver used."""

from shaftworks.calculations.transmission.inputs import TransmissionInputs
from shaftworks.calculations.transmission.inputs.dimensions import C_FACTOR, ROOT_OF_STRESS
from shaftworks.calculations.transmission.state import TransmissionResult
from shaftworks.calculations.transmission.steps.matching import add_matching
from shaftworks.calculations.transmission.steps.rating import add_rating
from shaftworks.calculations.transmission.steps.worksheet import TransmissionWorksheet
from shaftworks.core.results.steps import Step, Term
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import (
    ANGLE,
    DENSITY,
    FORCE,
    LENGTH,
    MASS,
    MODULUS,
    SHAFT_SPEED,
    STRESS,
    TORQUE,
)
from shaftworks.engineering.library.entry import PROPERTIES
from shaftworks.numerics.arrays import ignore_float_errors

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
    "M": Term(Text("Torque that the converter takes"), TORQUE),
    "M_net": Term(Text("Rated torque less accessory losses"), TORQUE),
    "C": Term(Text("C-factor"), C_FACTOR),
    "C_in": Term(Text("Input torque coefficient"), C_FACTOR),
    "i": Term(Text("Speed ratio i")),
    "K_Σ": Term(Text("Overall torque ratio")),
    "α_a": Term(Text("Pressure angle at the tips"), ANGLE),
    "α_a3": Term(Text("Pressure angle at the ring gear's tips"), ANGLE),
    "z_lim": Term(Text("Minimum planet teeth that clear the ring gear")),
    "Z_E": Term(Text("Elasticity factor"), ROOT_OF_STRESS),
    "Z_H": Term(Text("Zone factor")),
    "Z_ε": Term(Text("Contact ratio factor")),
    "Y": Term(Text("Form factor")),
    "σ_F": Term(Text("Bending stress"), STRESS),
    "F_c": Term(Text("Centrifugal force on a planet"), FORCE),
    "m_sat": Term(Text("Mass of one planet"), MASS),
}


def steps(inputs: TransmissionInputs, result: TransmissionResult) -> list[Step]:
    sheet = TransmissionWorksheet(inputs, result)
    with ignore_float_errors():
        add_matching(sheet)
        add_rating(sheet)
    return sheet.steps
