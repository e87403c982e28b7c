"""What a fix may change, and ready tasks for the optimiser."""

from collections.abc import Iterator

from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.model.ring import Ring
from shaftworks.core.calculation import Optimisation
from shaftworks.core.results.result import Result
from shaftworks.core.text.wording import Text
from shaftworks.engineering.preferred import CYLINDER_BORES, ROD_DIAMETERS

STANDARD_VALUES = {
    "cylinder.bore": CYLINDER_BORES,
    "cylinder.rod_diameter": ROD_DIAMETERS,
    "reverse.bore": CYLINDER_BORES,
}


def design_sizes(inputs: GeokhodInputs, result: Result) -> list[str]:
    ring: Ring = result.state.ring
    groove = ("pin_diameter", "seat_diameter", "depth", "ramp_width", "ramp_angle", "pin_lift")
    paths = [inputs.travel_field, "groove_count", "cylinder.bore", "cylinder.rod_diameter"]
    paths += [f"groove.{name}" for name in groove]
    paths += ["layout.outer_diameter", "layout.group_offset", "layout.first_groove"]
    if ring.linkage:
        paths += ["cylinder.anchor_radius", "cylinder.retracted_length"]
    if inputs.strength.crown_width is not None:
        paths.append("strength.crown_width")
    if ring.groove.is_one_way:
        paths += [
            "groove.back_angle",
            "reverse.stroke",
            "reverse.bore",
            "reverse.stop_diameter",
            "reverse.width",
        ]
    return paths


def optimisations(inputs: GeokhodInputs, result: Result) -> list[Optimisation]:
    return list(_tasks(inputs, result.state.ring))


def _tasks(inputs: GeokhodInputs, ring: Ring) -> Iterator[Optimisation]:
    groove, hydraulics = ring.groove, ring.hydraulics
    if (width := inputs.strength.crown_width) is not None:
        bottoms = 2 * groove.bottom_radius
        ranges = {
            "strength.crown_width": (width / 3, 2 * width),
            "layout.outer_diameter": (bottoms + groove.pin_diameter / 2, bottoms + 5 * groove.pin_diameter),
            "groove.depth": (
                groove.depth - max(0, groove.flank_length - groove.pin_diameter / 4),
                1.2 * groove.depth,
            ),
        }
        yield Optimisation(Text("Lightest sector"), "minimise", "sector_mass", ranges)
        ranges = {
            "cylinder.bore": (hydraulics.bore / 2, 2 * hydraulics.bore),
            "cylinder.rod_diameter": (hydraulics.rod_diameter / 2, 2 * hydraulics.rod_diameter),
        }
        yield Optimisation(Text("Maximum torque in reverse"), "maximise", "least_torque_reverse", ranges)
    size = ring.linkage.stroke if ring.linkage else ring.travel
    yield Optimisation(
        Text("Minimum residual arc"), "minimise", "spare_arc", {inputs.travel_field: (0.9 * size, 1.1 * size)}
    )
