"""Measured seals, with their curves of effective clearance and blow-down.

The built-in ones were measured at Technische Universität München and fitted by A. O. Pugachev,
"Simplified approaches to brush seal leakage evaluation", Vestnik MAI.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from shaftworks.calculations.brush_seal.model.operating_point import OperatingPoint
from shaftworks.calculations.brush_seal.model.seal import Seal
from shaftworks.core.formulas import Formula, Range
from shaftworks.core.values import Flags, Values
from shaftworks.engineering.gas import air

_TESTED_RATIOS = (2.0, 9.0)
LEAKAGE_FIT = Formula("h_eff = m_1 * Π ** m_2 + m_3", "pugachev", (Range("Π", *_TESTED_RATIOS),))


@dataclass(frozen=True)
class Reference:
    """`leakage_fit` is m₁ [m], m₂, m₃ [m]; `blow_down_fit` is h₁ to h₄.

    The fits are trusted for the pressure ratios in `span`. `number` counts the user's own seals from 1.
    """

    name: str
    seal: Seal
    leakage_fit: tuple[float, float, float]
    blow_down_fit: tuple[float, float, float, float] | None = None
    span: tuple[float, float] = _TESTED_RATIOS
    temperature: float = 293.15
    outlet_pressure: float = 1e5
    number: int = 0

    def __hash__(self) -> int:
        return hash((self.name, self.leakage_fit))

    @property
    def formula(self) -> Formula:
        """With this seal's own range."""
        return replace(LEAKAGE_FIT, ranges=(Range("Π", *self.span),), declared=LEAKAGE_FIT)

    def effective_clearance(self, ratio: Values) -> Values:
        """By the fit, whether or not it `covers` the ratio.

        >>> round(BUILT_IN["B2B"].effective_clearance(5) * 1e6, 1)
        132.5
        """
        scale, power, offset = self.leakage_fit
        return scale * ratio**power + offset

    def gives_estimate(self, ratio: Values) -> Flags:
        """Outside its span, a fit is not used once it falls under half its value at the span's start."""
        holds_up = self.effective_clearance(ratio) >= self.effective_clearance(self.span[0]) / 2
        return self.covers(ratio) | holds_up

    def estimate_flow(self, point: OperatingPoint, diameter: Values) -> Values:
        """The leakage for another diameter and gas, with h_eff held where it `gives_estimate` no more."""
        clearance, floor = self.effective_clearance(point.ratio), self.effective_clearance(self.span[0]) / 2
        held = np.where(self.covers(point.ratio), clearance, np.maximum(clearance, floor))
        return held * point.flow_per_clearance(diameter)

    @property
    def tested_drops(self) -> tuple[Values, Values]:
        return self.outlet_pressure * (self.span[0] - 1), self.outlet_pressure * (self.span[1] - 1)

    def covers(self, ratio: Values) -> Flags:
        return (ratio >= self.span[0] * (1 - 1e-12)) & (ratio <= self.span[1] * (1 + 1e-12))

    def free_clearance(self, ratio: Values) -> Values:
        """h = f (h₁ e^(h₂ Π) + h₃ e^(h₄ Π)), at most the nominal clearance, which stays without a fit.

        >>> round(float(BUILT_IN["B1"].free_clearance(2)) * 1e6, 1)
        48.7
        """
        if self.blow_down_fit is None:
            return self.seal.clearance + 0 * ratio
        h1, h2, h3, h4 = self.blow_down_fit
        fraction = h1 * np.exp(h2 * ratio) + h3 * np.exp(h4 * ratio)
        return np.minimum(self.seal.fence_height * fraction, self.seal.clearance)

    def point(self, ratio: Values) -> OperatingPoint:
        """The conditions of its test."""
        return OperatingPoint(air(self.temperature), self.temperature, self.outlet_pressure, ratio)


def _seal(
    diameter: float, gap: float, bristle: float, count: float, length: float, b: float, f: float
) -> Seal:
    """From millimetres."""
    return Seal(
        diameter / 1e3, gap / 1e3, bristle / 1e3, count * 1e3, math.pi / 4, length / 1e3, b / 1e3, f / 1e3
    )


def _with_front_plate(seal: Seal) -> Seal:
    """The source does not dimension its front plates: they are assumed to cover half the bristles."""
    return replace(seal, front_plate_gap=float(seal.root_height) / 2)


_B1 = _with_front_plate(_seal(180.05, 0.31, 0.070, 200, 15, 2.0, 1.08))
_B2A = _seal(179.98, 0.21, 0.070, 200, 10, 1.98, 1.42)
_B2B = _seal(179.98, 0.21, 0.070, 200, 15, 1.88, 1.42)
_B2C = _seal(179.98, 0.21, 0.150, 50, 15, 1.88, 1.42)
_B3 = _with_front_plate(_seal(179.86, 0, 0.168, 47.64, 15, 2.0, 1.2))
# Nor does it dimension this cavity.
_B4 = replace(_with_front_plate(_seal(179.86, 0, 0.150, 50, 15, 2.0, 1.2)), cavity_depth=0.5e-3)

BUILT_IN = {
    reference.name: reference
    for reference in (
        Reference("B1", _B1, (103.5e-6, -0.1835, -2.883e-6), (0.3212, -1.804, 0.04337, -0.08823)),
        Reference("B2A", _B2A, (-7919e-6, -27.91, 111.0e-6), (0.5602, -2.663, 0.1198, -0.0786)),
        Reference("B2B", _B2B, (-0.03643e-6, 2.149, 133.7e-6), (0.06776, -10.03, 0.03287, -0.4287)),
        Reference("B2C-new", _B2C, (-508.1e-6, -15.88, 81.0e-6), (1.011, -2.966, 0.06828, -0.04407)),
        Reference("B2C-run", _B2C, (-508.1e-6, -15.88, 81.0e-6), (3.299, -4.526, 0.09412, -0.06252)),
        Reference("B3", _B3, (-36.94e-6, -1.167, 52.72e-6)),
        Reference("B4", _B4, (-3290e-6, -8.549, 78.78e-6)),
    )
}
