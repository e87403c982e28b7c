"""Fits the source's two curves to the measurements of a seal."""

import numpy as np

from shaftworks.calculations.brush_seal.model.stopping import StopCheck, never_stop
from shaftworks.core.values import Floats


def fit_leakage(
    ratios: Floats, clearances: Floats, check: StopCheck = never_stop
) -> tuple[float, float, float]:
    """m₁, m₂, m₃ of h = m₁ Π^m₂ + m₃ by least squares.

    The fit is linear once m₂ is chosen, so m₂ is scanned over −30…3, which finds the global optimum.

    >>> ratios = np.array([2.0, 3, 5, 8])
    >>> [round(m, 3) for m in fit_leakage(ratios, 50 - 30 / ratios)]
    [-30.0, -1.0, 50.0]
    """
    from scipy.optimize import minimize_scalar

    def fit_linear(power: float) -> tuple[float, float, float]:
        check()
        term = (ratios / ratios[0]) ** power
        centred, scatter = term - term.mean(), clearances - clearances.mean()
        slope = centred @ scatter / max(centred @ centred, 1e-300)
        misfit = float(np.sum((scatter - slope * centred) ** 2))
        return misfit, float(slope / ratios[0] ** power), float(clearances.mean() - slope * term.mean())

    powers = np.concatenate([-np.geomspace(30, 0.01, 60), np.geomspace(0.01, 3, 30)])
    best = int(np.argmin([fit_linear(power)[0] for power in powers]))
    around = [p for p in powers[max(best - 1, 0) : best + 2] if p * powers[best] > 0]
    found = minimize_scalar(
        lambda p: fit_linear(p)[0], bounds=(around[0], around[-1]), options={"xatol": 1e-8}
    )
    _, scale, offset = fit_linear(found.x)
    return scale, float(found.x), offset


def fit_blow_down(
    ratios: Floats, fractions: Floats, check: StopCheck = never_stop
) -> tuple[float, float, float, float]:
    """h₁…h₄ of h / f = h₁ e^(h₂ Π) + h₃ e^(h₄ Π) by least squares, both terms positive and falling.

    Fewer than four pressure ratios get the second term alone.

    >>> ratios = np.array([1.0, 2, 4])
    >>> [round(h, 3) for h in fit_blow_down(ratios, 0.1 * np.exp(-0.2 * ratios))]
    [0.0, 0.0, 0.1, -0.2]
    """
    from scipy.optimize import minimize, nnls

    def fit_linear(roots: Floats) -> tuple[Floats, float]:
        check()
        return nnls(np.exp(-np.outer(ratios - ratios[0], roots**2)), fractions)

    # The search runs on √(−h₂) and √(−h₄), which spreads the slow rates out.
    grid = np.linspace(0, 2.5, 16)
    if len(np.unique(ratios)) < 4:
        starts = [np.array([root]) for root in grid]
    else:
        starts = [np.array([fast, slow]) for fast in grid for slow in grid if fast > slow]
    start = min(starts, key=lambda roots: fit_linear(roots)[1])
    options = {"xatol": 1e-6, "fatol": 1e-12}
    bounds = [(-2.5, 2.5)] * len(start)
    roots = minimize(
        lambda x: fit_linear(x)[1], start, method="Nelder-Mead", bounds=bounds, options=options
    ).x
    rates = -(roots**2)
    terms = zip(fit_linear(roots)[0] * np.exp(-rates * ratios[0]), rates, strict=True)
    (h1, h2), (h3, h4) = [(0.0, 0.0), *sorted(terms, key=lambda term: term[1])][-2:]
    return float(h1), float(h2), float(h3), float(h4)
