"""The tractor's pull and speed on level ground, without track slip: a balance of forces."""

from dataclasses import dataclass

import numpy as np

from shaftworks.core.formulas import Formula
from shaftworks.core.units.dimensions import GRAVITY
from shaftworks.core.values import Floats, Values


@dataclass(frozen=True, eq=False)
class Tractor:
    """All the weight is on driven tracks. `efficiency` is that of the driveline."""

    drive_radius: Values
    mass: Values
    adhesion: Values
    rolling_resistance: Values
    efficiency: Values


def ground_speed(tractor: Tractor, gear_ratio: Values, output_speed: Floats) -> Floats:
    """v = ω_out r / u_g.

    >>> ground_speed(Tractor(0.5, 1e4, 0.9, 0.1, 0.8), 50, 200)
    2.0
    """
    return output_speed * tractor.drive_radius / gear_ratio


def adhesion_pull(tractor: Tractor) -> Values:
    """The pull at which the tracks spin: (φ − f) m g.

    >>> round(adhesion_pull(Tractor(0.5, 1e4, 0.9, 0.1, 0.8)) / GRAVITY)
    8000
    """
    return (tractor.adhesion - tractor.rolling_resistance) * (tractor.mass * GRAVITY)


PULL = Formula("F_max = min(M_out * u_g * η_d / r, φ * m * g) - f * m * g")


def pull(tractor: Tractor, gear_ratio: Values, output_torque: Floats) -> Floats:
    """What the output torque gives beyond rolling resistance, up to `adhesion_pull`.

    >>> round(pull(Tractor(0.5, 1e4, 0.9, 0.1, 0.8), 50, 500), -3).item()
    30000.0
    """
    force = output_torque * gear_ratio * tractor.efficiency / tractor.drive_radius
    return np.minimum(force - tractor.rolling_resistance * (tractor.mass * GRAVITY), adhesion_pull(tractor))
