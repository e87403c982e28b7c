"""Statistics of sampled results: their distribution, the fraction that passes, and the sensitivity."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.legendre import legvander

from shaftworks.numerics.arrays import Floats
from shaftworks.studies.evaluation.points import Points
from shaftworks.studies.tolerance.worst_case import SCATTER

PERCENTILES = (1, 5, 50, 95, 99)

_MAX_BINS = 50
_FITTED_SAMPLES = 20_000
_MAX_DEGREE = 5
_Z_95 = 1.959964


@dataclass(frozen=True, eq=False)
class Spread:
    """Of the samples that have this result. `shares` of all the samples fall in the bins at `centres`."""

    count: int
    mean: float
    deviation: float
    percentiles: Floats
    centres: Floats
    shares: Floats


@dataclass(frozen=True, eq=False)
class Sensitivity:
    """The share of a result's variance that each input explains alone, and the share that none does."""

    shares: Floats
    rest: float


def spread_of(values: Floats) -> Spread | None:
    ordered = np.sort(values)
    ordered = ordered[: np.searchsorted(ordered, np.nan)]
    count = len(ordered)
    if not count:
        return None
    low, high = ordered[0], ordered[-1]
    places = np.array(PERCENTILES) / 100 * (count - 1)
    below, above = ordered[np.floor(places).astype(int)], ordered[np.ceil(places).astype(int)]
    percentiles = below + (above - below) * (places % 1)
    if high - low <= 1e-12 * abs(high):
        return Spread(
            count, float(low), 0.0, percentiles, ordered[:1].copy(), np.array([count / len(values)])
        )
    bins = int(np.clip(math.sqrt(count), 8, _MAX_BINS))
    steps = np.flatnonzero(ordered[1:] - ordered[:-1] > 1e-9 * (high - low)) + 1
    if len(steps) < min(bins, count / 4):  # a stepped result gets a bar for each of its values
        firsts = np.append(0, steps)
        centres = ordered[firsts]
    else:
        edges = np.linspace(low, high, bins + 1)
        firsts, centres = np.searchsorted(ordered, edges[:-1]), (edges[:-1] + edges[1:]) / 2
    shares = np.diff(firsts, append=count) / len(values)
    return Spread(count, float(ordered.mean()), float(ordered.std(ddof=1)), percentiles, centres, shares)


def confidence_interval(passed: int, count: int) -> tuple[float, float]:
    """Wilson's 95 % score interval of a share, which stays honest at 0 and at 100 %."""
    middle = (passed + _Z_95**2 / 2) / (count + _Z_95**2)
    half = _Z_95 * math.sqrt(passed * (count - passed) / count + _Z_95**2 / 4) / (count + _Z_95**2)
    return (middle - half if passed else 0.0), (middle + half if passed < count else 1.0)


def sensitivities_of(samples: Points, spreads: Mapping[str, Spread]) -> dict[str, Sensitivity]:
    """First-order variance shares (Sobol indices), from a sum of one polynomial in each input.

    A correlation coefficient would miss an input whose effect falls and then rises; the polynomials do not.
    Results that do not vary, or have too few samples, are left out.
    """
    rows = np.flatnonzero(samples.solved)[:_FITTED_SAMPLES]
    width = samples.inputs.shape[1]
    if len(rows) < 3 * width + 2:
        return {}
    inputs, degree = samples.inputs[rows], int(np.clip(len(rows) // (20 * width), 1, _MAX_DEGREE))
    low, span = inputs.min(axis=0), np.ptp(inputs, axis=0)
    scaled = 2 * (inputs - low) / np.where(span > 0, span, 1) - 1
    baseline = legvander(scaled, degree)[:, :, 1:].reshape(len(rows), -1)
    # Results that exist at the same samples are fitted together.
    groups: dict[bytes, dict[str, Floats]] = {}
    for name, spread in spreads.items():
        values = samples.values[name][rows]
        if spread.deviation > SCATTER * abs(spread.mean):
            groups.setdefault(np.isfinite(values).tobytes(), {})[name] = values
    found: dict[str, Sensitivity] = {}
    for mask, group in groups.items():
        known = np.frombuffer(mask, bool)
        if known.sum() >= 3 * width * degree:
            fitted = _fit(baseline[known], np.array(list(group.values())).T[known], width)
            found |= {
                name: sensitivity for name, sensitivity in zip(group, fitted, strict=True) if sensitivity
            }
    return found


def _fit(baseline: Floats, values: Floats, width: int) -> list[Sensitivity | None]:
    baseline, values = baseline - baseline.mean(axis=0), values - values.mean(axis=0)
    gram, moments, totals = baseline.T @ baseline, baseline.T @ values, (values**2).sum(axis=0)
    coefficients = np.linalg.lstsq(gram, moments, rcond=1e-10)[0]
    blocks = np.split(np.arange(len(gram)), width)
    parts = np.array([(coefficients[b] * (gram[np.ix_(b, b)] @ coefficients[b])).sum(axis=0) for b in blocks])
    rests = np.maximum(totals - (coefficients * moments).sum(axis=0), 0)
    # The inputs are independent, so what their parts have in common is sampling noise and is left out.
    sums = parts.sum(axis=0) + rests
    return [
        Sensitivity(np.maximum(part, 0) / whole, float(rest / whole)) if whole > 0 else None
        for part, rest, whole in zip(parts.T, rests, sums, strict=True)
    ]
