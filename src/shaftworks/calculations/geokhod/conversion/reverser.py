"""The reverse ring of a one-way design, with the sizes that were left empty derived."""

from shaftworks.calculations.geokhod.conversion.materials import allowed_bearing, pin_steel, ring_steel
from shaftworks.calculations.geokhod.conversion.sizes import SizeResolver
from shaftworks.calculations.geokhod.model import reverser
from shaftworks.calculations.geokhod.model.elementwise import maximum, sqrt
from shaftworks.calculations.geokhod.model.proportions import next_standard, round_up
from shaftworks.calculations.geokhod.model.reverser import Reverser, reverse_cylinder
from shaftworks.calculations.geokhod.model.ring import Ring
from shaftworks.calculations.geokhod.model.strength import section_stress
from shaftworks.core.values import Values
from shaftworks.engineering.preferred import CYLINDER_BORES, NORMAL_SIZES


def build_reverser(sizes: SizeResolver, ring: Ring[Values], needed_pin_force: Values) -> Reverser[Values]:
    given, pin, pressure = sizes.inputs.strength, ring.groove.pin_diameter, ring.hydraulics.pressure
    angle, rim = ring.pitch / 2, ring.outer_diameter / 2
    width, arm = sizes.resolve("reverse.width", pin), sizes.resolve("reverse.arm_radius", rim)
    mass = reverser.ring_mass(ring_steel(sizes.inputs).density, rim, ring.groove.land_radius, width)
    pressing = ring.cylinders * (needed_pin_force if given.holding_force is None else given.holding_force)
    force = reverser.needed_force(given.friction, mass, pressing, rim, arm, angle)
    bore = next_standard(sqrt(force / reverse_cylinder(1, pressure).pull), CYLINDER_BORES)
    cylinder = reverse_cylinder(sizes.resolve("reverse.bore", bore), pressure)
    thinnest = sqrt(section_stress(cylinder.push, 1) / pin_steel(sizes.inputs).allowed_shear)
    thinnest = maximum(thinnest, cylinder.push / (width * allowed_bearing(sizes.inputs)))
    stop = sizes.resolve("reverse.stop_diameter", next_standard(thinnest, NORMAL_SIZES))
    stroke = sizes.resolve("reverse.stroke", round_up(reverser.needed_stroke(arm, angle), 10 * pin))
    return Reverser(angle, width, arm, stroke, cylinder, stop, pressing, mass, force)
