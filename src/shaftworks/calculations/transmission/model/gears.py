"""Geometry and stresses of unshifted 20° spur gears, by GOST 21354-87, which follows ISO 6336.

Lengths without a module among the arguments are in modules.
"""

import math

import numpy as np

from shaftworks.core.formulas import ASSUMED, Formula, Range
from shaftworks.core.units.dimensions import VELOCITY
from shaftworks.core.values import Values

PRESSURE_ANGLE = math.radians(20)
ADDENDUM, DEDENDUM = 1.0, 1.25
# At full height the ring gear's tips cut into small planets.
RING_ADDENDUM = 0.8
# Behind the ring gear's roots. A thinner rim would raise its bending stress.
RING_RIM = 3.5
POISSON_RATIO = 0.3
STEEL_DENSITY = 7850.0
# A planet's teeth bend both ways.
REVERSED_BENDING = 0.7
# ISO 6336 rates a small gear below its pitch point, where the contact stress is up to this much higher.
CONTACT_UNCERTAINTY = 0.13
WITHOUT_UNDERCUT = Range("min(z_sun, z_sat)", minimum=17)
# Faster, dynamic loads need a calculation of their own.
PITCH_LINE_SPEEDS = Range("v", maximum=30.0, dimension=VELOCITY)

_SINE, _COSINE = math.sin(PRESSURE_ANGLE), math.cos(PRESSURE_ANGLE)


def _roll(teeth: Values, tip_diameter: Values) -> Values:
    """The length of the tangent from the base circle to the tip circle."""
    return np.sqrt(np.maximum(tip_diameter**2 - (teeth * _COSINE) ** 2, 0)) / 2


TIP_PRESSURE_ANGLE = Formula("α_a = arccos(z * cos(α) / (z + 2))")
RING_TIP_PRESSURE_ANGLE = Formula(f"α_a3 = arccos(z_ring * cos(α) / (z_ring - {2 * RING_ADDENDUM:g}))")


def tip_pressure_angle(teeth: Values, addendum: float) -> Values:
    """The ring gear's addendum is negative here. NaN where the tips lie inside the base circle."""
    return np.arccos(teeth * _COSINE / (teeth + 2 * addendum))


MINIMUM_PLANET_TEETH = Formula("z_lim = z_ring * (1 - tan(α_a3) / tan(α))")


def minimum_planet_fraction(ring: Values, addendum: float = RING_ADDENDUM) -> Values:
    """The z_p / z_ring below which the ring gear's tips cut into the planet.

    >>> [round(float(minimum_planet_fraction(68, addendum)), 3) for addendum in (1.0, 0.8)]
    [0.29, 0.224]
    """
    return 1 - _roll(ring, ring - 2 * addendum) / (ring * _SINE / 2)


EXTERNAL_CONTACT_RATIO = Formula(
    "ε_1 = (z_sun * (tan(α_a1) - tan(α)) + z_sat * (tan(α_a2) - tan(α))) / (2 * π)",
    ranges=(WITHOUT_UNDERCUT,),
)


def external_contact_ratio(sun: Values, planet: Values) -> Values:
    """The path of contact / the base pitch.

    >>> round(float(external_contact_ratio(20, 40)), 3)
    1.635
    """
    path = _roll(sun, sun + 2 * ADDENDUM) + _roll(planet, planet + 2 * ADDENDUM) - (sun + planet) * _SINE / 2
    return path / (math.pi * _COSINE)


INTERNAL_CONTACT_RATIO = Formula(
    "ε_2 = (z_sat * (tan(α_a2) - tan(α)) + z_ring * (tan(α) - tan(α_a3))) / (2 * π)"
)


def internal_contact_ratio(planet: Values, ring: Values) -> Values:
    """With the ring gear's shortened addendum.

    >>> round(float(internal_contact_ratio(21, 84)), 3)
    1.646
    """
    rolls = _roll(planet, planet + 2 * ADDENDUM) - _roll(ring, ring - 2 * RING_ADDENDUM)
    return (rolls + (ring - planet) * _SINE / 2) / (math.pi * _COSINE)


CENTRE_DISTANCE = Formula("a_w = m * (z_sun + z_sat) / 2")


def centre_distance(module: Values, sun: Values, planet: Values) -> Values:
    return module * (sun + planet) / 2


RING_TIP_DIAMETER = Formula(f"d_a = m * (z_ring - {2 * RING_ADDENDUM:g})", ASSUMED)


def ring_tip_diameter(module: Values, ring: Values) -> Values:
    return module * (ring - 2 * RING_ADDENDUM)


def widest_face(module: Values, sun: Values, planet: Values) -> Values:
    """The pitch diameter of the smallest gear: a wider one twists too much for a constant load factor."""
    return module * np.minimum(sun, planet)


PITCH_LINE_SPEED = Formula("v = n_run * m * z_sat / 2")


def pitch_line_speed(planet_speed: Values, module: Values, planet: Values) -> Values:
    return planet_speed * module * planet / 2


TOOTH_FORCE = Formula("F_t = 2 * M_sun / (m * z_sun * q)")


def tooth_force(sun_torque: Values, module: Values, sun: Values, count: Values) -> Values:
    """The tangential force in each mesh.

    >>> round(tooth_force(630, 0.004, 42, 3))
    2500
    """
    return 2 * sun_torque / (module * sun * count)


ELASTICITY_FACTOR = Formula("Z_E = sqrt(E / (2 * π * (1 - ν**2)))", "gost-21354")


def elasticity_factor(modulus: Values) -> Values:
    """For two gears of one material, in √Pa.

    >>> round(float(elasticity_factor(206e9)) / 1000, 1)
    189.8
    """
    return np.sqrt(modulus / (2 * math.pi * (1 - POISSON_RATIO**2)))


ZONE_FACTOR = Formula("Z_H = sqrt(2 / (sin(α) * cos(α)))", "gost-21354")


def zone_factor() -> float:
    return math.sqrt(2 / (_SINE * _COSINE))


CONTACT_RATIO_FACTOR = Formula("Z_ε = sqrt((4 - ε) / 3)", "gost-21354")


def contact_ratio_factor(contact_ratio: Values) -> Values:
    return np.sqrt((4 - contact_ratio) / 3)


SUN_CONTACT_STRESS = Formula(
    "σ_H1 = Z_E * Z_H * Z_ε1 * sqrt(K_L * F_t / (b * m) * (1 / z_sun + 1 / z_sat))",
    "gost-21354",
    (PITCH_LINE_SPEEDS,),
)
RING_CONTACT_STRESS = Formula(
    "σ_H2 = Z_E * Z_H * Z_ε2 * sqrt(K_L * F_t / (b * m) * (1 / z_sat - 1 / z_ring))",
    "gost-21354",
    (PITCH_LINE_SPEEDS,),
)


def contact_stress(unit_load: Values, curvature: Values, contact_ratio: Values, modulus: Values) -> Values:
    """At the pitch point. `unit_load` is K F / (b m), and `curvature` is 1 / z_1 ± 1 / z_2.

    >>> round(float(contact_stress(25e6, 1 / 42 + 1 / 21, 1.65, 206e9)) / 1e6)
    560
    """
    factors = elasticity_factor(modulus) * zone_factor() * contact_ratio_factor(contact_ratio)
    return factors * np.sqrt(unit_load * curvature)


FORM_FACTOR = Formula("Y = 3.47 + 13.2 / z", "gost-21354", (WITHOUT_UNDERCUT,))


def form_factor(teeth: Values) -> Values:
    """Shape and stress concentration, with the whole force at the tip of one tooth.

    >>> round(form_factor(20), 2)
    4.13
    """
    return 3.47 + 13.2 / teeth


BENDING_STRESS = Formula("σ_F = K_L * F_t * Y / (b * m)", "gost-21354", (PITCH_LINE_SPEEDS,))


def bending_stress(unit_load: Values, teeth: Values) -> Values:
    return unit_load * form_factor(teeth)


ALLOWED_CONTACT_STRESS = Formula("σ_HP = σ_Hlim / S_H")
ALLOWED_BENDING_STRESS = Formula("σ_FP = σ_Flim / S_F")


def allowed_stress(endurance_limit: float, safety_factor: float) -> float:
    """For an unlimited life."""
    return endurance_limit / safety_factor


ALLOWED_PLANET_BENDING_STRESS = Formula(f"σ_FP2 = {REVERSED_BENDING} * σ_FP", "gost-21354")


def allowed_planet_bending_stress(allowed: Values) -> Values:
    return REVERSED_BENDING * allowed


PLANET_MASS = Formula("m_sat = ρ_s * π * (m * z_sat)**2 * b / 4", ASSUMED)


def disc_mass(diameter: Values, width: Values) -> Values:
    """Of solid steel.

    >>> round(disc_mass(0.084, 0.04), 2)
    1.74
    """
    return STEEL_DENSITY * math.pi * diameter**2 * width / 4


def ring_outer_diameter(ring: float) -> float:
    return ring + 2 * (DEDENDUM + RING_RIM)


GEAR_MASS = Formula(
    f"m_Σ = ρ_s * π * m**2 * b * (z_sun**2 + q * z_sat**2 + (z_ring + {ring_outer_diameter(0):g})**2 - z_ring**2) / 4",
    ASSUMED,
)


def gear_mass(module: Values, width: Values, teeth: tuple[int, int, int], count: Values) -> Values:
    """Of all the gears, without bores."""
    sun, planet, ring = teeth
    squares = sun**2 + count * planet**2 + ring_outer_diameter(ring) ** 2 - ring**2
    return disc_mass(module * np.sqrt(squares), width)
