"""The calculation line by line."""

from shaftworks.calculations.geokhod.design.trial import QUANTITIES
from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.model.strength import ROD_MODULUS
from shaftworks.calculations.geokhod.outputs import OUTPUTS
from shaftworks.calculations.geokhod.solver.materials import pin_steel, ring_steel
from shaftworks.calculations.geokhod.steps import geometry, rating
from shaftworks.core.inputs.entries import value_at
from shaftworks.core.results.result import Result
from shaftworks.core.results.steps import Step, Term
from shaftworks.core.results.worksheet import Worksheet
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import DENSITY, GRAVITY, MODULUS

# An input that is left empty still has its meaning.
SYMBOLS = {
    field.symbol: Term(field.label, field.dimension) for field in QUANTITIES.values() if field.symbol
} | {
    "E": Term(Text("Modulus of elasticity"), MODULUS),
    "ρ": Term(Text("Density"), DENSITY),
}


def steps(inputs: GeokhodInputs, result: Result) -> list[Step]:
    detail, crown = result.state, ring_steel(inputs)
    sizes = {path: value_at(inputs, path) for path in QUANTITIES} | detail.derived
    terms = {QUANTITIES[path].symbol: size for path, size in sizes.items() if size is not None}
    terms |= {"σ_yp": pin_steel(inputs).yield_strength, "σ_yc": crown.yield_strength}
    sheet = Worksheet(OUTPUTS, result.values)
    sheet.know(**terms, E=ROD_MODULUS, ρ=crown.density, g=GRAVITY)
    return [
        *geometry.travel(sheet, detail),
        *geometry.pitch(sheet, detail, is_chosen=inputs.groove_count is not None),
        *geometry.engagement(sheet, detail),
        *geometry.loads(sheet, detail),
        *rating.stresses(sheet, inputs, detail),
        *rating.cylinders(sheet, detail),
        *rating.reversal(sheet, inputs, detail),
    ]
