"""Leakage of a brush seal."""

from shaftworks.calculations.brush_seal import sources
from shaftworks.calculations.brush_seal.design.sizes import WIRE_DIAMETERS, design_sizes, optimisations
from shaftworks.calculations.brush_seal.examples import EXAMPLES, STARTING_VALUES
from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.outputs import OUTPUTS
from shaftworks.calculations.brush_seal.pages import PAGES
from shaftworks.calculations.brush_seal.sketches.part import parts
from shaftworks.calculations.brush_seal.sketches.section import scale_drawing
from shaftworks.calculations.brush_seal.solver.batch import solve_many
from shaftworks.calculations.brush_seal.solver.single import KIND, cfd_case, solve
from shaftworks.calculations.brush_seal.steps import SYMBOLS, steps
from shaftworks.core.calculation import Calculation
from shaftworks.core.legacy import legacy_solver
from shaftworks.core.text.wording import Text

CALCULATION = Calculation(
    title=Text("Brush seal"),
    summary=Text("Gas leakage from measured seals, a built-in flow solver or OpenFOAM."),
    inputs=BrushSeal,
    outputs=OUTPUTS,
    solver=legacy_solver(KIND, solve, solve_many),
    pages=PAGES,
    steps=steps,
    method=sources.method,
    examples=EXAMPLES,
    manual="brush-seal.md",
    published=sources.PUBLISHED,
    on_request=lambda inputs: inputs.method == "openfoam" and not inputs.openfoam.solved_case.strip(),
    cad_views=lambda inputs, result: {"section": scale_drawing(result.state.seal, inputs.clearance)},
    cfd_case=cfd_case,
    parts=parts,
    starting_values=STARTING_VALUES,
    symbols=SYMBOLS,
    design_sizes=design_sizes,
    standard_values={"wire_diameter": WIRE_DIAMETERS},
    optimisations=optimisations,
    expected_effects=dict.fromkeys(
        ("clearance", "fence_height", "wire_diameter", "packing_density", "lay_angle", "pack_thickness"),
        "mass_flow",
    ),
)
