"""What heat, eccentricity and runout leave of a radial clearance."""

from shaftworks.core.formulas import ASSUMED, Formula
from shaftworks.core.values import Values

DRAWING_TEMPERATURE = 293.15


STRAIN_DIFFERENCE = Formula("ε = α_h * (T_h - T_0) - α_s * (T_s - T_0)")


def thermal_strain(expansion: Values, temperature: Values) -> Values:
    """Of a free part at one temperature, with α the mean from 20 °C (ISO 1).

    >>> print(f"{thermal_strain(12e-6, 383.15):.5f}")
    0.00108
    """
    return expansion * (temperature - DRAWING_TEMPERATURE)


GROWN_CLEARANCE = Formula("δ = δ_0 + D * ε / 2")


def grown_clearance(clearance: Values, diameter: Values, growth: Values) -> Values:
    """For δ ≪ D. `growth` is the housing's strain less the shaft's.

    >>> print(f"{grown_clearance(0.2e-3, 0.1, 12e-6 * (40 - 90)) * 1e3:.2f} mm")
    0.17 mm
    """
    return clearance + diameter / 2 * growth


RUNNING_GAP = Formula("h = δ - e * max(δ, 0) - Δ / 2")


def running_gap(clearance: Values, eccentricity: Values, runout: Values) -> Values:
    """The narrowest place in a turn, with the runout as a total indicator reading.

    Eccentricity cannot lessen an interference, so it applies to a positive δ only.

    >>> print(f"{running_gap(0.2e-3, 0.25, 0.1e-3) * 1e3:.2f} mm")
    0.10 mm
    """
    return clearance * (1 - eccentricity * (clearance > 0)) - runout / 2


ROUGHNESS_GAP = Formula("h_min = 2 * 4 * Ra", ASSUMED)


def roughness_gap(roughness: Values) -> Values:
    """The gap that the peaks of two surfaces fill, with Rz ≈ 4 Ra on each.

    >>> print(f"{roughness_gap(1.6e-6) * 1e6:.1f} µm")
    12.8 µm
    """
    return 2 * 4 * roughness


def close_running_gap(diameter: Values) -> Values:
    """Half of 5.5 D^0.41 µm, D in mm: the minimum radial clearance of a running fit H/f (ISO 286-1).

    >>> print(f"{close_running_gap(0.1) * 1e6:.0f} µm")
    18 µm
    """
    return 2.75e-6 * (diameter * 1e3) ** 0.41
