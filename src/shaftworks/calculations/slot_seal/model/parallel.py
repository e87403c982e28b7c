"""How a flow divides between parallel paths."""

from collections.abc import Sequence

import numpy as np

from shaftworks.calculations.slot_seal.model.drain import Holes
from shaftworks.calculations.slot_seal.model.slot import Slot
from shaftworks.core.units.dimensions import GRAVITY
from shaftworks.core.values import Values

# Newton's last step squares this error, so the answer is good to about twelve digits.
_TOLERANCE = 1e-6
_ROUNDING = 1e-13
_FULL_STEPS, _MAX_STEPS = 30, 300


def _total(terms: Sequence[Values]) -> Values:
    return sum(terms[1:], terms[0])


def _first_guess(paths: Sequence[Slot | Holes], total: Values) -> list[Values]:
    head = (total / _total([path.area for path in paths])) ** 2 / GRAVITY
    for _ in range(3):
        flows = [path.estimated_flow(head) for path in paths]
        shortfall = total / _total(flows)
        # Head goes as the first to second power of flow; this exponent closes in on either.
        head = head * shortfall * np.sqrt(shortfall)
    return [flow * shortfall for flow in flows]


def divide_flow(
    paths: Sequence[Slot | Holes],
    total: Values,
    extra_heads: Sequence[Values],
    start: list[Values] | None = None,
) -> tuple[Values, list[Values]]:
    """The head H, and the flows that add up to `total` when path j has the head H + extra_heads[j].

    Newton's method on all the flows at once: each step solves the network with every path replaced by its
    tangent. Head rises with flow on every path, so there is one answer. It is NaN where the steps do not
    settle. Holes of one and two diameters take a fifth and four fifths:

    >>> head, flows = divide_flow([Holes(0.01, 1, 0.82), Holes(0.02, 1, 0.82)], 1e-3, [0.0, 0.0])
    >>> print(f"{head:.3f} m, {flows[0]:.4f} and {flows[1]:.4f} m³/s")
    0.492 m, 0.0002 and 0.0008 m³/s
    """
    flows = start or _first_guess(paths, total)
    head: Values = 0.0
    noise = _ROUNDING * _total([np.abs(extra) for extra in extra_heads])
    for step in range(_MAX_STEPS):
        losses, slopes = zip(*(path.head(flow) for path, flow in zip(paths, flows, strict=True)), strict=True)
        spare = [head + extra - loss for extra, loss in zip(extra_heads, losses, strict=True)]
        gain = _total([surplus / slope for surplus, slope in zip(spare, slopes, strict=True)])
        rise = (total - _total(flows) - gain) / _total([1 / slope for slope in slopes])
        head, settled = head + rise, np.True_
        for n, (loss, slope) in enumerate(zip(losses, slopes, strict=True)):
            error = spare[n] + rise
            settled = settled & np.logical_not(np.abs(error) > _TOLERANCE * np.abs(loss) + noise)
            # Shorter steps end any cycle about the bend between laminar and turbulent flow.
            flows[n] = flows[n] + (error if step < _FULL_STEPS else error / 2) / slope
        if settled.all():
            return head, flows
    return np.where(settled, head, np.nan), [np.where(settled, flow, np.nan) for flow in flows]
