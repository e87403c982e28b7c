"""Torque and forces over the stroke."""

import numpy as np

from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.outputs import STROKE
from shaftworks.calculations.geokhod.state import RingResult
from shaftworks.core.figures.figure import Axis, Chart, Figure, Guide, Series
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import FORCE, FRACTION, LARGE_TORQUE, LENGTH


def build(inputs: GeokhodInputs, result: RingResult, progress: Progress) -> list[Figure]:
    required_torque = inputs.cylinder.required_torque
    linkage, hydraulics = result.state.ring.linkage, result.state.ring.hydraulics
    stroke = {column.name: result.numbers("stroke", column.name) for column in STROKE.columns}
    x = stroke["stroke_share"] * (linkage.stroke if linkage else 1)
    axis = Axis(STROKE["stroke_share"].label, LENGTH if linkage else FRACTION)
    torques, forces, weakest = [], [], int(np.argmin(stroke["arm"]))
    directions = {"reverse": Text("In reverse"), "forward": Text("Going forward")}
    for colour, (name, label) in enumerate(directions.items()):
        torques.append(Series(label, x, stroke[f"torque_{name}"], "bold", colour))
        forces.append(Series(label, x, stroke[f"groove_force_{name}"], "bold", colour))
        if linkage:
            radial = Text("{direction}: radial", direction=label)
            forces.append(Series(radial, x, stroke[f"radial_force_{name}"], "dashed", colour))
    lowest = [result.values["least_torque_reverse"], result.values["least_torque_forward"]]
    torques.append(Series(Text("Minimum value"), [x[weakest]] * 2, lowest, "design"))
    highest = max(result.values["greatest_torque_forward"], required_torque or 0)
    tangent = Text("Level, because the cylinders are taken as tangent to the rod circle.")
    radial = Text("Solid: on the flank. Dashed: radial; when negative, it pulls the pin out of the groove.")
    return [
        Chart(
            Text("Torque on the ring"),
            axis,
            Axis(Text("Ring torque"), LARGE_TORQUE, limits=(0, 1.1 * highest)),
            torques,
            [Guide(Text("Required ring torque"), "y", required_torque, is_limit=True)]
            if required_torque
            else [],
            caption=Text("One group drives. Friction is left out.") if linkage else tangent,
        ),
        Chart(
            Text("Force on one groove"),
            axis,
            Axis(Text("Force at the pin"), FORCE, limits=None if linkage else (0, 1.1 * hydraulics.push)),
            forces,
            caption=radial if linkage else tangent,
        ),
    ]
