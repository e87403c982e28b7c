"""Viscosity and density of oil against temperature."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from shaftworks.core.formulas import ASSUMED, Formula
from shaftworks.core.values import Values

# The key under which a calculation lists the source of these formulas.
ASTM_D341 = "astm-d341"

_LN_10 = np.log(10.0)
CENTISTOKES = 1e-6
MIN_VISCOSITY, MAX_VISCOSITY = 1e-7, 1.0
THERMAL_EXPANSION = 7e-4  # per kelvin, usual for mineral oil

GRADE_TEMPERATURES = (313.15, 373.15)
# ISO 3448 fixes only the viscosity at 40 °C, which is the grade's number in cSt. These are the
# viscosities at 100 °C of mineral oils with a viscosity index of about 100.
ISO_GRADES = {10: 2.66, 15: 3.42, 22: 4.3, 32: 5.4, 46: 6.8, 68: 8.7, 100: 11.4, 150: 15.0}

ViscosityPoint = tuple[Values, Values]


def grade_points(grade: int) -> tuple[ViscosityPoint, ViscosityPoint]:
    warm, hot = GRADE_TEMPERATURES
    return (warm, grade * CENTISTOKES), (hot, ISO_GRADES[grade] * CENTISTOKES)


CHART_ORDINATE = Formula(
    "W = lg(lg(10**6 * ν + 0.7 + exp(-1.47 - 1.84 * (10**6 * ν) - 0.51 * (10**6 * ν)**2)))", ASTM_D341
)


def chart_ordinate(viscosity: Values) -> Values:
    """The scale on which viscosity is a straight line. It holds from 0.21 cSt.

    >>> print(f"{chart_ordinate(99.3e-6):.5f}")
    0.30103
    """
    nu = viscosity / CENTISTOKES
    return np.log10(np.log10(nu + 0.7 + np.exp(-1.47 - 1.84 * nu - 0.51 * nu**2)))


ORDINATE_AT = Formula("W = W_1 + (W_2 - W_1) * lg(T / T_1) / lg(T_2 / T_1)", ASTM_D341)


def ordinate_at(temperature: Values, first: ViscosityPoint, second: ViscosityPoint) -> Values:
    """Through two (temperature, viscosity) points.

    >>> print(f"{ordinate_at(200.0, (100.0, 99.3e-6), (400.0, 9.3e-6)):.5f}")
    0.15051
    """
    low, high = chart_ordinate(first[1]), chart_ordinate(second[1])
    return low + (high - low) * np.log(temperature / first[0]) / np.log(second[0] / first[0])


UNCORRECTED_VISCOSITY = Formula("Y = 10**(10**W) - 0.7", ASTM_D341)
VISCOSITY_AT = Formula(
    "ν = (Y - exp(-0.7487 - 3.295 * Y + 0.6119 * Y**2 - 0.3193 * Y**3)) / 10**6", ASTM_D341
)


def viscosity_at(temperature: Values, first: ViscosityPoint, second: ViscosityPoint) -> Values:
    """For a Newtonian oil above its cloud point. W is capped far beyond `MAX_VISCOSITY`, against overflow.

    >>> print(f"{viscosity_at(363.15, *grade_points(32)) / CENTISTOKES:.1f} cSt")
    6.7 cSt
    """
    # Without powers, which are several times slower on arrays.
    y = np.exp(_LN_10 * np.exp(_LN_10 * np.minimum(ordinate_at(temperature, first, second), 1.0))) - 0.7
    return (y - np.exp(-0.7487 + y * (-3.295 + y * (0.6119 - 0.3193 * y)))) * CENTISTOKES


def viscosity_on_curve(temperature: Values, points: Sequence[ViscosityPoint]) -> Values:
    """Between each two points. More than two must be in order of temperature."""
    first, *others = pairwise(points)
    viscosity = viscosity_at(temperature, *first)
    for low, high in others:
        viscosity = np.where(temperature > low[0], viscosity_at(temperature, low, high), viscosity)
    return viscosity


DENSITY_AT = Formula(f"ρ = ρ_0 / (1 + {THERMAL_EXPANSION} * (T - T_ρ))", ASSUMED)


def density_at(temperature: Values, density: Values, measured_at: Values) -> Values:
    """For mineral oil over its working range.

    >>> print(f"{density_at(363.15, 870.0, 288.15):.1f} kg/m³")
    826.6 kg/m³
    """
    return density / (1 + THERMAL_EXPANSION * (temperature - measured_at))
