"""Reverse grooves of a geokhod's section coupling."""

from shaftworks.calculations.geokhod.design.tasks import STANDARD_VALUES, design_sizes, optimisations
from shaftworks.calculations.geokhod.examples import EXAMPLES, PUBLISHED_RING
from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.outputs import KIND, OUTPUTS
from shaftworks.calculations.geokhod.pages import PAGES
from shaftworks.calculations.geokhod.sketches.cad import cad_views
from shaftworks.calculations.geokhod.sketches.parts import parts
from shaftworks.calculations.geokhod.solver.solve import solve, solve_many
from shaftworks.calculations.geokhod.sources import PUBLISHED, method
from shaftworks.calculations.geokhod.steps import SYMBOLS, steps
from shaftworks.core.calculation import Calculation
from shaftworks.core.legacy import legacy_solver
from shaftworks.core.text.wording import Text

CALCULATION = Calculation(
    title=Text("Geokhod reverse ring"),
    summary=Text("Groove count and outline, the working cycle, torque, strength, and shop drawings."),
    inputs=GeokhodInputs,
    outputs=OUTPUTS,
    solver=legacy_solver(KIND, solve, solve_many),
    pages=PAGES,
    steps=steps,
    method=method,
    examples=EXAMPLES,
    manual="geokhod.md",
    published=PUBLISHED,
    cad_views=cad_views,
    parts=parts,
    starting_values=PUBLISHED_RING,
    symbols=SYMBOLS,
    design_sizes=design_sizes,
    standard_values=STANDARD_VALUES,
    optimisations=optimisations,
)
