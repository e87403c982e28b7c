"""The pack as a porous medium: −∂p/∂xᵢ = aᵢ μ vᵢ + bᵢ ρ |v| vᵢ, with v the superficial velocity."""

import math
from dataclasses import dataclass

from shaftworks.calculations.brush_seal.model.operating_point import OperatingPoint
from shaftworks.calculations.brush_seal.model.seal import Seal
from shaftworks.core.formulas import ASSUMED, Formula, Range
from shaftworks.core.units.dimensions import CLEARANCE

FILL = Formula("s = sqrt(1 - ε)", ASSUMED)
PORE_RATIO = Formula("β = 1 / (1 - s)", ASSUMED)
TORTUOSITY = Formula("τ = (1 + s / 2 + s * sqrt((1 / s - 1) ** 2 + 0.25) / (1 - s)) / 2", ASSUMED)


def tortuosity(porosity: float) -> tuple[float, float, float]:
    """s, the pore-to-throat ratio β, and τ.

    The source names β and τ without giving them: this is a reconstruction, unchecked against it.

    >>> [round(each, 3) for each in tortuosity(0.36)]
    [0.8, 5.0, 1.818]
    """
    s = math.sqrt(1 - porosity)
    return s, 1 / (1 - s), (1 + s / 2 + s * math.sqrt((1 / s - 1) ** 2 + 0.25) / (1 - s)) / 2


VISCOUS_MULTIPLIER = Formula("K_a = 72 * τ", "pugachev")
INERTIAL_MULTIPLIER = Formula("K_b = 0.75 * τ * (1.5 + 1 / β ** 4 - 2.5 / β ** 2)", ASSUMED)


def multipliers(law: str, porosity: float) -> tuple[float, float]:
    """K_a and K_b. Only the tortuosity law has them follow the porosity."""
    if law != "tortuosity":
        return {"kozeny": (76.5, 0.71), "ergun": (66.67, 1.167)}[law]
    _, beta, tau = tortuosity(porosity)
    return 72 * tau, 0.75 * tau * (1.5 + beta**-4 - 2.5 * beta**-2)


VISCOUS_DRAG = Formula("a_x = K_a * (1 - ε) ** 2 / (ε ** 3 * d ** 2)", "pugachev")
INERTIAL_DRAG = Formula("b_x = K_b * (1 - ε) / (ε ** 3 * d)", "pugachev")


def drag_across(law: str, porosity: float, diameter: float) -> tuple[float, float]:
    """a and b across the bristles. All laws are for a dense bed, ε below about 0.6.

    >>> [f"{each:.4g}" for law in ("kozeny", "ergun", "tortuosity") for each in drag_across(law, 0.36, 1e-4)]
    ['6.716e+10', '9.739e+04', '5.853e+10', '1.601e+05', '1.149e+11', '2.622e+05']
    """
    viscous, inertial = multipliers(law, porosity)
    viscous *= (1 - porosity) ** 2 / (porosity**3 * diameter**2)
    inertial *= (1 - porosity) / (porosity**3 * diameter)
    return viscous, inertial


RADIAL_VISCOUS_DRAG = Formula("a_r = a_x * (sin(φ) ** 2 + 0.4 * ε * cos(φ) ** 2)", ASSUMED)
RADIAL_INERTIAL_DRAG = Formula("b_r = b_x * sin(φ) ** 3", ASSUMED)


@dataclass(frozen=True)
class Resistance:
    """`viscous` (a, 1/m²) and `inertial` (b, 1/m) hold across the bristles, and so along the shaft.

    Along the bristles they are 0.4 ε a and zero.
    """

    porosity: float
    viscous: float
    inertial: float
    lay_angle: float

    def _drag_at(self, angle: float) -> tuple[float, float]:
        """For flow at `angle` to the bristles: only its part across them meets the inertial drag.

        >>> [round(each, 3) for each in Resistance(0.25, 1.0, 1.0, math.pi / 6).radial]
        [0.325, 0.125]
        """
        sine, cosine = math.sin(angle), math.cos(angle)
        return self.viscous * (sine**2 + 0.4 * self.porosity * cosine**2), self.inertial * sine**3

    @property
    def radial(self) -> tuple[float, float]:
        return self._drag_at(self.lay_angle)

    @property
    def circumferential(self) -> tuple[float, float]:
        return self._drag_at(math.pi / 2 - self.lay_angle)

    @property
    def along(self) -> tuple[float, float]:
        return self._drag_at(0.0)

    @property
    def radial_with_swirl(self) -> tuple[float, float]:
        """Free to swirl, gas runs along the bristles: 1 / a_r = cos² φ / (0.4 ε a) + sin² φ / a, and no inertia.

        >>> [round(each, 3) for each in Resistance(0.25, 1.0, 1.0, math.pi / 4).radial_with_swirl]
        [0.182, 0.0]
        """
        sine, cosine = math.sin(self.lay_angle), math.cos(self.lay_angle)
        return 1 / (cosine**2 / self.along[0] + sine**2 / self.viscous), 0.0


def resistance(law: str, seal: Seal, thickness: float) -> Resistance:
    porosity = float(seal.porosity(thickness))
    return Resistance(porosity, *drag_across(law, porosity, seal.wire_diameter), seal.lay_angle)


def mass_flux(gradient: float, linear: float, quadratic: float) -> float:
    """The G ≥ 0 for which linear · G + quadratic · G² = gradient.

    >>> mass_flux(10, 1, 2)
    2.0
    """
    return 2 * gradient / (linear + math.sqrt(linear**2 + 4 * quadratic * gradient))


@dataclass(frozen=True)
class AxialFlow:
    """Flow straight through the fence area. `laminar` and `turbulent` keep one term of the law each."""

    area: float
    laminar: float
    turbulent: float
    mass_flow: float


CONTACT_SEAL = Range("c", maximum=0, dimension=CLEARANCE)
FENCE_AREA = Formula("A = π * (D + f) * f")
LAMINAR_FLOW = Formula("m_lam = A * (p_0 ** 2 - p_1 ** 2) / (2 * R * T_0 * b_w * a_x * μ)", "pugachev")
TURBULENT_FLOW = Formula("m_turb = A * sqrt((p_0 ** 2 - p_1 ** 2) / (2 * R * T_0 * b_w * b_x))", "pugachev")
AXIAL_FLOW = Formula("m = 2 * m_lam / (1 + sqrt(1 + 4 * (m_lam / m_turb) ** 2))", ranges=(CONTACT_SEAL,))


def axial_flow(seal: Seal, thickness: float, point: OperatingPoint) -> AxialFlow:
    """Δp / b = a μ V + b ρ V² by the Kozeny law, with the density at the mean pressure."""
    medium = resistance("kozeny", seal, thickness)
    area = math.pi * (seal.shaft_diameter + seal.fence_height) * seal.fence_height
    gradient, linear = (
        float(point.pressure_potential) / thickness,
        medium.viscous * float(point.gas.viscosity),
    )
    return AxialFlow(
        area,
        area * gradient / linear,
        area * math.sqrt(gradient / medium.inertial),
        area * mass_flux(gradient, linear, medium.inertial),
    )
