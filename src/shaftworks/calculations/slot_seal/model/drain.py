"""The head lost in the drain holes."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shaftworks.core.formulas import Formula, Range
from shaftworks.core.units.dimensions import GRAVITY
from shaftworks.core.values import Values

# Below it the discharge coefficient is no longer constant.
DRAIN_REYNOLDS = Range("Re_d", minimum=2000.0)
DRAIN_AREA = Formula("f_d = z * π * D_d**2 / 4")
DRAIN_FLOW = Formula("Q_d = μ_d * f_d * sqrt(2 * g * abs(H_k - H_b))", ranges=(DRAIN_REYNOLDS,))


@dataclass(frozen=True, eq=False)
class Holes:
    """Equal holes, by Torricelli's law.

    >>> holes = Holes(diameter=0.018, count=1, coefficient=0.82)
    >>> print(f"{holes.head(2e-3)[0]:.2f} m, Re = {holes.reynolds(2e-3, 6e-6):.0f}")
    4.68 m, Re = 23579
    """

    diameter: Values
    count: Values
    coefficient: Values

    @cached_property
    def area(self) -> Values:
        return self.count * math.pi / 4 * self.diameter**2

    @cached_property
    def _resistance(self) -> Values:
        return 1 / (2 * GRAVITY * (self.coefficient * self.area) ** 2)

    def reynolds(self, flow: Values, viscosity: Values) -> Values:
        return np.abs(flow) * self.diameter / (self.area * viscosity)

    def head(self, flow: Values) -> tuple[Values, Values]:
        # The true slope is zero at no flow, and the solver divides by it.
        per_flow = self._resistance * np.abs(flow)
        return per_flow * flow, 2 * per_flow + 1e-30

    def estimated_flow(self, head: Values) -> Values:
        return np.sqrt(head / self._resistance)
