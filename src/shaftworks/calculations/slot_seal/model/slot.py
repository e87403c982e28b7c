"""The head lost along a narrow annular slot with one turning wall. Flows are signed.

Friction is handled as the "drag" λ r, with r = |v| δ / ν, which stays finite when the flow stops.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from shaftworks.core.formulas import ASSUMED, Formula, Range
from shaftworks.core.units.dimensions import GRAVITY
from shaftworks.core.values import Flags, Values

LAMINAR_LIMIT, TURBULENT_LIMIT = 1000.0, 3000.0
LAMINAR, TURBULENT = Range("Re_c", maximum=LAMINAR_LIMIT), Range("Re_c", minimum=TURBULENT_LIMIT)
NO_VORTICES = Range("Ta", maximum=41.3)
# Assumed: a flat channel, at least two hydraulic diameters long, on a shaft that neither bends nor tilts in it.
NARROW = Range("δ / D", maximum=0.05)
LONG_ENOUGH = Range("l / δ", minimum=4)
SHORT_ENOUGH = Range("l / D", maximum=2)
SLOT_CONSTANT, PIPE_CONSTANT = 96.0, 64.0
HIRS_CONSTANT = 0.066

DISCHARGE_COEFFICIENT = Formula(
    "μ = 1 / sqrt(ζ + λ * l / (2 * δ))", "eruslankin", (NARROW, LONG_ENOUGH, SHORT_ENOUGH)
)


def discharge_coefficient(end_loss: Values, friction: Values, length: Values, clearance: Values) -> Values:
    """For flow = μ f √(2 g H).

    >>> print(f"{discharge_coefficient(1.5, 0.03, 0.02, 0.15e-3):.3f}")
    0.535
    """
    return 1 / np.sqrt(end_loss + friction * length / (2 * clearance))


LAMINAR_FRICTION = Formula(f"λ_L = {SLOT_CONSTANT:g} / Re / (1 + 1.5 * e**2)", ranges=(LAMINAR, NO_VORTICES))


def laminar_drag(eccentricity: Values, constant: float = SLOT_CONSTANT) -> Values:
    """λ r of Poiseuille flow, with Re = 2 r.

    >>> laminar_drag(0.0), laminar_drag(1.0)
    (48.0, 19.2)
    """
    return constant / 2 / (1 + 1.5 * eccentricity**2)


ECCENTRICITY_FACTOR = Formula("k = (1 + 0.32 * e**2)**1.75", ASSUMED)
TURBULENT_FRICTION = Formula(
    f"λ_T = 4 * {HIRS_CONSTANT} * w / (abs(v) * Re_c**0.25) / k", "hirs", (TURBULENT,)
)


def turbulent_drag(combined_reynolds: Values, eccentricity: Values) -> Values:
    """λ r by the bulk-flow law.

    On a shaft at rest friction goes as v^1.75, so full eccentricity raises friction-limited flow 1.32 times.

    >>> print(f"{turbulent_drag(10_000.0, 0.0):.0f}")
    264
    """
    root = np.sqrt(combined_reynolds)
    return 4 * HIRS_CONSTANT / (1 + 0.32 * eccentricity**2) ** 1.75 * root * np.sqrt(root)


TRANSITION_PLACE = Formula(f"t = (Re_c - {LAMINAR_LIMIT:g}) / {TURBULENT_LIMIT - LAMINAR_LIMIT:g}", ASSUMED)
TURBULENT_WEIGHT = Formula("s = 3 * t**2 - 2 * t**3", ASSUMED)
BLENDED_FRICTION = Formula("λ = (1 - s) * λ_L + s * λ_T", ASSUMED)


def turbulent_weight(combined_reynolds: Values) -> tuple[Values, Values]:
    """s, with t held within 0…1, and ds/dRe_c.

    >>> print(*turbulent_weight(2000.0))
    0.5 0.00075
    """
    per_width = 1 / (TURBULENT_LIMIT - LAMINAR_LIMIT)
    t = np.clip((combined_reynolds - LAMINAR_LIMIT) * per_width, 0.0, 1.0)
    return t * t * (3 - 2 * t), 6 * per_width * t * (1 - t)


def flow_regime(combined_reynolds: Values) -> str:
    """Of one slot at one flow."""
    if not LAMINAR.excludes(combined_reynolds):
        return "laminar"
    return "transitional" if TURBULENT.excludes(combined_reynolds) else "turbulent"


TAYLOR_NUMBER = Formula("Ta = U * δ * sqrt(2 * δ / D) / ν")


def taylor_number(surface_speed: Values, clearance: Values, diameter: Values, viscosity: Values) -> Values:
    """In a narrow gap without axial flow, vortices form beyond `NO_VORTICES`.

    >>> print(f"{taylor_number(6.0, 0.2e-3, 0.1, 6e-6):.2f}")
    12.65
    """
    return surface_speed * clearance / viscosity * np.sqrt(2 * clearance / diameter)


SLOT_AREA = Formula("f = π * D * δ")
SURFACE_SPEED = Formula("U = π * n * D / 60")
COMBINED_SPEED = Formula("w = sqrt(v**2 + (U / 2)**2)")
AXIAL_REYNOLDS = Formula("Re = 2 * abs(v) * δ / ν")
COMBINED_REYNOLDS = Formula("Re_c = w * δ / ν")
SLOT_HEAD = Formula("H = v * abs(v) / (2 * g * μ**2)")


@dataclass(frozen=True, eq=False)
class Slot:
    """Its friction follows the combined Reynolds number.

    >>> slot = Slot(diameter=0.1, clearance=0.2e-3, length=0.02, viscosity=6e-6)
    >>> print(f"{slot.reynolds(1e-4):.1f}, {slot.friction_factor(1e-4):.3f}, {slot.head(1e-4)[0]:.2f} m")
    106.1, 0.905, 6.04 m
    """

    diameter: Values
    clearance: Values
    length: Values
    viscosity: Values
    entry_exit_loss: Values = 1.5
    shaft_speed: Values = 0.0
    eccentricity: Values = 0.0
    laminar_constant: float = SLOT_CONSTANT
    stays_laminar: bool = False

    @cached_property
    def area(self) -> Values:
        return math.pi * self.diameter * self.clearance

    @cached_property
    def surface_speed(self) -> Values:
        return self.shaft_speed * self.diameter / 2

    @property
    def taylor_number(self) -> Values:
        return taylor_number(self.surface_speed, self.clearance, self.diameter, self.viscosity)

    @cached_property
    def _r_per_flow(self) -> Values:
        return 1 / (math.pi * self.diameter * self.viscosity)

    @cached_property
    def _swirl_squared(self) -> Values:
        return (self.surface_speed * (self.clearance / (2 * self.viscosity))) ** 2

    @cached_property
    def _laminar_drag(self) -> Values:
        return laminar_drag(self.eccentricity, self.laminar_constant)

    @cached_property
    def _losses(self) -> tuple[Values, Values]:
        """(a, b) in H = flow · (a r + b · drag)."""
        scale = self.viscosity / (2 * GRAVITY * self.clearance * self.area)
        return scale * self.entry_exit_loss, scale * self.length / (2 * self.clearance)

    @cached_property
    def laminar_losses(self) -> tuple[Values, Values]:
        """(a, b) in H = a flow² + b flow."""
        ends, walls = self._losses
        return ends * self._r_per_flow, walls * self._laminar_drag

    def reynolds(self, flow: Values) -> Values:
        return 2 * np.abs(flow) * self._r_per_flow

    def combined_squared(self, flow: Values) -> Values:
        return (flow * self._r_per_flow) ** 2 + self._swirl_squared

    def combined_reynolds(self, flow: Values) -> Values:
        return np.sqrt(self.combined_squared(flow))

    def is_laminar(self, flow: Values) -> Flags:
        return self.stays_laminar or self.combined_squared(flow) <= LAMINAR_LIMIT**2

    def map_values(self, convert: Callable[[Values], Values]) -> "Slot":
        return replace(
            self,
            diameter=convert(self.diameter),
            clearance=convert(self.clearance),
            length=convert(self.length),
            viscosity=convert(self.viscosity),
            entry_exit_loss=convert(self.entry_exit_loss),
            shaft_speed=convert(self.shaft_speed),
            eccentricity=convert(self.eccentricity),
        )

    def friction_factor(self, flow: Values) -> Values:
        """λ, which is NaN where nothing flows."""
        r = np.abs(flow) * self._r_per_flow
        return self._drag(r)[0] / np.where(r > 0, r, np.nan)

    def discharge_coefficient(self, flow: Values) -> Values:
        friction = self.friction_factor(flow)
        return discharge_coefficient(self.entry_exit_loss, friction, self.length, self.clearance)

    def _drag(self, r: Values) -> tuple[Values, Values]:
        """The drag, and the derivative of r · drag by r."""
        laminar, r_squared = self._laminar_drag, r * r
        combined_squared = r_squared + self._swirl_squared
        if self.stays_laminar or np.max(combined_squared) <= LAMINAR_LIMIT**2:
            return laminar, laminar
        combined = np.sqrt(np.maximum(combined_squared, LAMINAR_LIMIT**2))
        turbulent = turbulent_drag(combined, self.eccentricity)
        (weight, weight_slope), excess = turbulent_weight(combined), turbulent - laminar
        drag = laminar + weight * excess
        rise = weight_slope * excess + 0.75 * weight * turbulent / combined
        return drag, drag + rise * r_squared / combined

    def head(self, flow: Values) -> tuple[Values, Values]:
        """The head lost at `flow`, and its derivative by the flow, which is always positive."""
        r = np.abs(flow) * self._r_per_flow
        (ends, walls), (drag, drag_slope) = self._losses, self._drag(r)
        at_ends = ends * r
        return flow * (at_ends + walls * drag), 2 * at_ends + walls * drag_slope

    def estimated_flow(self, head: Values) -> Values:
        """The flow under a positive `head` by the laminar law alone."""
        quadratic, linear = self.laminar_losses
        return 2 * head / (linear + np.sqrt(linear * linear + 4 * quadratic * head))
