"""The sizes of a seal, and the user's own measured seals."""

import math
from typing import Annotated

from shaftworks.calculations.brush_seal.model.seal import Seal
from shaftworks.core.inputs.fields import Inputs, Name, Quantity
from shaftworks.core.inputs.table_field import TableColumn, TableData, TableField
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import (
    ANGLE,
    CLEARANCE,
    LENGTH,
    MASS_FLOW,
    PER_LENGTH,
    PRESSURE,
    TEMPERATURE,
)

RATIO_COLUMN = TableColumn("pressure_ratio", Text("Pressure ratio"))
LEAKAGE_COLUMN = TableColumn("mass_flow", Text("Gas leakage"), MASS_FLOW, needs_unit=True)
INLET_TEMPERATURE = Quantity(Text("Inlet temperature"), "T_0", TEMPERATURE, minimum=20, maximum=1500)
OUTLET_PRESSURE = Quantity(Text("Outlet pressure, absolute"), "p_1", PRESSURE, minimum=1e3, maximum=5e7)


class Geometry(Inputs):
    """What the designed seal and the user's own reference seals have in common. Each gives it its role."""

    shaft_diameter: Annotated[float, Quantity(Text("Shaft diameter"), "D", LENGTH, minimum=5e-3, maximum=5)]
    clearance: Annotated[
        float,
        Quantity(
            Text("Radial clearance"),
            "c",
            CLEARANCE,
            minimum=-2e-3,
            maximum=2e-3,
            help=Text(
                "From the shaft to the bristle tips, without pressure. A negative value is an interference, "
                "which leaks as a seal that just touches."
            ),
        ),
    ]
    fence_height: Annotated[
        float,
        Quantity(
            Text("Fence height, radial"),
            "f",
            LENGTH,
            minimum=1e-4,
            maximum=0.02,
            help=Text("The radial gap from the shaft to the backing plate."),
        ),
    ]
    wire_diameter: Annotated[
        float, Quantity(Text("Bristle diameter"), "d", CLEARANCE, minimum=5e-6, maximum=1e-3)
    ]
    packing_density: Annotated[
        float,
        Quantity(
            Text("Packing density"),
            "N",
            PER_LENGTH,
            minimum=1e3,
            maximum=2e7,
            help=Text("The number of bristles per unit of circumference at the bore."),
        ),
    ]
    lay_angle: Annotated[
        float,
        Quantity(Text("Lay angle from the radius"), "φ", ANGLE, minimum=0, maximum=math.radians(75)),
    ]
    bristle_length: Annotated[
        float, Quantity(Text("Free bristle length"), "L", LENGTH, minimum=1e-3, maximum=0.1)
    ]
    pack_thickness: Annotated[
        float,
        Quantity(
            Text("Pack thickness, nominal"),
            "b",
            LENGTH,
            minimum=1e-4,
            maximum=0.02,
            help=Text("As on the drawing. The porous methods use the thickness under pressure instead."),
        ),
    ]
    front_plate_gap: Annotated[
        float | None,
        Quantity(
            Text("Front plate gap, radial"),
            "f_0",
            LENGTH,
            minimum=1e-4,
            maximum=0.1,
            help=Text(
                "From the shaft to a front plate that lies on the pack. Leave it empty if there is none, "
                "or if it stands clear of the bristles."
            ),
        ),
    ] = None
    backing_plate_thickness: Annotated[
        float, Quantity(Text("Backing plate thickness"), "t", LENGTH, minimum=2e-4, maximum=0.02)
    ] = Seal.backing_plate_thickness
    cavity_depth: Annotated[
        float,
        Quantity(
            Text("Backing cavity depth"),
            "e",
            LENGTH,
            minimum=0,
            maximum=0.01,
            help=Text("A closed recess in the backing plate, behind the pack. Enter 0 for a plain plate."),
        ),
    ] = Seal.cavity_depth
    cavity_land: Annotated[
        float,
        Quantity(
            Text("Land under the cavity"),
            "s",
            LENGTH,
            minimum=1e-4,
            maximum=0.05,
            help=Text("The radial height of the rim on which the pack rests. It matters only with a cavity."),
        ),
    ] = Seal.cavity_land


class _SealName(Inputs):
    name: Annotated[str, Name(Text("Seal name"), max_length=40)] = ""


class OwnSeal(Geometry, _SealName):
    inlet_temperature: Annotated[float, INLET_TEMPERATURE] = 293.15
    outlet_pressure: Annotated[float, OUTLET_PRESSURE] = 1e5
    leakage: Annotated[
        TableData,
        TableField(
            Text("Measured leakage of air"),
            (RATIO_COLUMN, LEAKAGE_COLUMN),
            min_rows=3,
            repeats=True,
            help=Text("At three or more pressure ratios, with the temperature and outlet pressure above."),
        ),
    ]
    blow_down: Annotated[
        TableData | None,
        TableField(
            Text("Measured blow-down"),
            (RATIO_COLUMN, TableColumn("clearance", Text("Free clearance"), CLEARANCE, needs_unit=True)),
            repeats=True,
            help=Text("The radial gap left under the bristles at each pressure ratio. Optional."),
        ),
    ] = None
