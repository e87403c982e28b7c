"""What a CFD run gives: mass flow and residuals by iteration, whether they have settled, and the field."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from shaftworks.calculations.brush_seal.model.section import FlowField
from shaftworks.core.values import Floats

# Steady: inflow and outflow each stay inside a band of this relative width for this many iterations.
STEADY_BAND, STEADY_WINDOW = 1e-3, 100
MAX_IMBALANCE = 0.01
# A choked gap may swing for ever. Its mean is taken once that of two long windows agrees.
SWING_BAND, SWING_WINDOW, SWING_DRIFT = 0.04, 600, 2e-3


@dataclass(frozen=True)
class SettledFlow:
    """Means over the last iterations; `band` is the relative width that the flow stayed in."""

    inflow: float
    outflow: float
    band: float


@dataclass(frozen=True, eq=False)
class History:
    """Flows are for the whole ring."""

    iterations: Floats
    inflow: Floats
    outflow: Floats
    residuals: dict[str, Floats]

    def _last(self, count: int, skip: int = 0) -> SettledFlow | None:
        stop = len(self.iterations) - skip
        flows = np.array([self.inflow[:stop][-count:], self.outflow[:stop][-count:]])
        if stop < count or not (np.isfinite(flows).all() and flows.min() > 0):
            return None
        inflow, outflow = map(float, flows.mean(axis=1))
        if abs(outflow / inflow - 1) > MAX_IMBALANCE:
            return None
        return SettledFlow(inflow, outflow, float(np.ptp(flows, axis=1).max()) / inflow)

    @property
    def may_stop(self) -> bool:
        """A fine mesh can drift so slowly that it looks steady, so the later half of the run must be."""
        return self.settled_flow(window=max(STEADY_WINDOW, len(self.iterations) // 2)) is not None

    def settled_flow(self, slack: float = 1, window: int = STEADY_WINDOW) -> SettledFlow | None:
        """`slack` widens the limits, for a run that went on a little after it was told to stop."""
        recent = self._last(window)
        if recent and recent.band <= slack * STEADY_BAND:
            return recent
        late, early = self._last(SWING_WINDOW), self._last(SWING_WINDOW, SWING_WINDOW)
        if late and early and late.band <= slack * SWING_BAND:
            return late if abs(early.inflow / late.inflow - 1) <= slack * SWING_DRIFT else None
        return None


@dataclass(frozen=True, eq=False)
class SolvedCase:
    """`folder` is where it can still be opened, if anywhere."""

    field: FlowField
    history: History
    band: float
    cells: int
    version: str
    folder: Path | None

    @property
    def swings(self) -> bool:
        return self.band > 2 * STEADY_BAND
