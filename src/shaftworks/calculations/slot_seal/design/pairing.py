"""Every manufacturable first stage in front of every second stage, forecast at the main point and in some cases."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from shaftworks.calculations.slot_seal.design.forecast import COLD, FORECAST_CHECKS, Forecast
from shaftworks.calculations.slot_seal.design.manufacturable import FITS, CandidateGrid
from shaftworks.calculations.slot_seal.design.stages import solve_stages
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Check

# The row of a second stage, and that of a first.
Pair = tuple[int, int]


class Pairing:
    """`firsts` and `seconds` are the stages that are sound at the main point, and `leakage` is theirs there.

    `forecasts` are by the name of their case, with None for the main point. `misses` joins theirs.
    """

    def __init__(
        self, seal: SealInputs, checks: Sequence[Check], grid: CandidateGrid, progress: Progress
    ) -> None:
        self.seal, self._progress = seal, progress
        first, second = (
            solve_stages(seal, stage, designs, _needs_cold(checks), progress).keep_sound()
            for stage, designs in enumerate((grid.first_stages(), grid.second_stages()))
        )
        self.firsts, self.seconds, self.leakage = first.designs, second.designs, second.leakage
        self.forecasts: dict[str | None, Forecast] = {None: Forecast(seal, checks, first, second, progress)}
        self.misses: NDArray[np.uint8] = self.forecasts[None].misses

    def add_case(self, name: str, seal: SealInputs, checks: Sequence[Check]) -> None:
        first, second = (
            solve_stages(seal, stage, designs, _needs_cold(checks), self._progress)
            for stage, designs in enumerate((self.firsts, self.seconds))
        )
        self.forecasts[name] = Forecast(seal, checks, first, second, self._progress)
        self.misses = self.misses | self.forecasts[name].misses

    @property
    def codes(self) -> list[str]:
        """Of the checks that are forecast anywhere."""
        return [
            code for code in FORECAST_CHECKS if any(code in each.checks for each in self.forecasts.values())
        ]

    def changes(self, second: int, first: int) -> dict[str, float | str | None]:
        """By path: a fit or a clearance for each slot, with None for the other, the lengths and the drain."""
        sizes = {path: float(column[first]) for path, column in self.firsts.items()}
        sizes |= {path: float(column[second]) for path, column in self.seconds.items()}
        changes: dict[str, float | str | None] = dict(sizes)
        for name, size in self.seal.slots().items():
            if f"{name}.fit" in sizes:
                changes |= {f"{name}.fit": str(FITS[int(sizes[f"{name}.fit"])]), f"{name}.clearance": None}
            elif size.fit:
                changes[f"{name}.fit"] = None
        return changes


def _needs_cold(checks: Sequence[Check]) -> bool:
    return any(check.code == COLD for check in checks)
