"""The limits of practice and of the measurements, as flags for one design or an array of them."""

import math

import numpy as np

from shaftworks.calculations.brush_seal.model.seal import Seal
from shaftworks.core.values import Flags, Values

# Their sources are in `citations`.
MAX_DROP, MAX_TEMPERATURE, MAX_SURFACE_SPEED = 1e6, 893.15, 400.0

# A judgement: the measured seals have 11 to 24 rows, a lay of 45° and bristles short beside the shaft's radius.
USUAL_ROWS, USUAL_LAY, MAX_REACH = (7, 35), (math.radians(30), math.radians(60)), 0.5
# Where the 2-D method has been compared with OpenFOAM.
COMPARED_RATIOS, COMPARED_GAP = (1.2, 8.0), 0.2e-3


def _is_unusual(value: Values, limits: tuple[float, float], measured: Values) -> Flags:
    is_outside = (value < limits[0] * (1 - 1e-9)) | (value > limits[1] * (1 + 1e-9))
    return is_outside & ((value < 0.8 * measured) | (value > 1.2 * measured))


def unusual_sizes(seal: Seal, measured: Seal) -> dict[str, Flags]:
    """By input, the sizes that the ranking does not look at, unless the `measured` seal is as unusual."""
    return {
        "packing_density": _is_unusual(seal.rows, USUAL_ROWS, measured.rows),
        "lay_angle": _is_unusual(seal.lay_angle, USUAL_LAY, measured.lay_angle),
        "shaft_diameter": _is_unusual(
            seal.root_height / seal.radius, (0, MAX_REACH), measured.root_height / measured.radius
        ),
    }


def is_untested_drop(seal: Seal, drop: Values, tested: tuple[Values, Values]) -> Flags:
    """Blow-down and the pack's compression follow the drop, while the fits know only the ratio."""
    is_above = drop > np.maximum(tested[1], MAX_DROP) * (1 + 1e-9)
    return is_above | ((drop < tested[0] / 2) & (seal.clearance > 0))


def max_compared_gap(thickness: float) -> float:
    return min(COMPARED_GAP, thickness / 5)


def max_drop(seal: Seal, allowed_stress: Values, gap: Values = 0.0) -> Values:
    """What both the bristles and practice allow across one stage."""
    return np.fmin(allowed_stress / seal.fence_stress(1.0, gap), MAX_DROP)
