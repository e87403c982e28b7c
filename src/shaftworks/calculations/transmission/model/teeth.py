"""Tooth counts of a simple planetary set with unshifted gears and evenly spaced planets."""

import numpy as np

from shaftworks.calculations.transmission.model.gears import RING_ADDENDUM, minimum_planet_fraction
from shaftworks.core.values import Floats, Values

# Between the tip circles of neighbouring planets, in modules.
MINIMUM_TIP_GAP = 0.5
_MAX_DEVIATION, _CLOSE_DEVIATION = 0.1, 0.05
_LISTED, _LISTED_PER_RATIO = 6, 3


def tip_gap(sun: Values, planet: Values, count: Values) -> Floats:
    """In modules: (z_sun + z_p) sin(π / q) − (z_p + 2).

    >>> tip_gap(20, 18, 6).round(9).item()
    -1.0
    """
    return np.asarray((sun + planet) * np.sin(np.pi / count) - (planet + 2))


def tooth_counts(k: float, count: int, min_teeth: int, max_teeth: int) -> dict[str, Floats]:
    """The sets nearest to k, within a tenth of it, and the smallest within a twentieth; nearest first.

    Coaxial: z_ring = z_sun + 2 z_p. Assembly: (z_sun + z_ring) / q is whole. Neighbour: `tip_gap`.
    Internal mesh: `minimum_planet_fraction`, with the ring gear's addendum shortened.

    >>> [tooth_counts(2.0, 3, 17, 150)[gear][0].item() for gear in ("sun", "satellite", "ring")]
    [34, 17, 68]
    """
    suns = np.arange(min_teeth, max_teeth - 2 * min_teeth + 1)[:, None]
    planets = np.arange(min_teeth, (max_teeth - min_teeth) // 2 + 1)
    rings = suns + 2 * planets
    rows, columns = np.nonzero((rings <= max_teeth) & (np.abs(rings - k * suns) <= _MAX_DEVIATION * k * suns))
    sun, planet, ring = suns[rows, 0], planets[columns], rings[rows, columns]
    gap, ratio = tip_gap(sun.astype(float), planet.astype(float), count), ring / sun
    fits = (
        ((sun + ring) % count == 0)
        & (gap >= MINIMUM_TIP_GAP)
        & (planet >= ring * minimum_planet_fraction(ring.astype(float)))
    )
    order = np.lexsort((ring, ratio, np.abs(ratio - k)))
    order = order[fits[order]]
    is_fresh = np.ones(len(order), bool)
    is_fresh[_LISTED_PER_RATIO:] = ratio[order[_LISTED_PER_RATIO:]] != ratio[order[:-_LISTED_PER_RATIO]]
    order = order[is_fresh]
    close = np.flatnonzero(np.abs(ratio[order] - k) <= _CLOSE_DEVIATION * k)[_LISTED:]
    is_listed = np.arange(len(order)) < _LISTED
    is_listed[close[np.argsort(ring[order[close]], kind="stable")[:_LISTED]]] = True
    order = order[is_listed]
    return {
        "sun": sun[order],
        "satellite": planet[order],
        "ring": ring[order],
        "planetary_ratio": ratio[order],
        "tip_gap": gap[order],
        "ring_addendum": np.full(len(order), RING_ADDENDUM),
    }
