"""A forecast for every manufacturable first stage in front of every second stage.

There are too many pairs to evaluate. But both stages carry the whole feed, so each is solved on its own, and the
circuit pressure of a pair is a sum. The forecast only says which pairs are worth proposing.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from shaftworks.calculations.slot_seal.conversion.feed import circuit_temperature
from shaftworks.calculations.slot_seal.design.manufacturable import FITS, CandidateGrid
from shaftworks.calculations.slot_seal.design.stages import solve_stages
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.model.envelope import pressure_extremes
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Check, meets
from shaftworks.core.values import Values

Rows = NDArray[np.intp]
# The row of a second stage, and that of a first.
Pair = tuple[int, int]

# The checks whose values are forecast. Their limits come with them; any other check is left to the judge.
MINIMUM, MAXIMUM, VARIATION = "min-circuit-pressure", "max-circuit-pressure", "max-pressure-variation"
COLD, LEAKAGE, TEMPERATURE, RUB = "max-cold-pressure", "max-leakage", "max-oil-temperature", "rub"
_FORECAST = MINIMUM, MAXIMUM, VARIATION, COLD, LEAKAGE, TEMPERATURE, RUB


class Pairing:
    """`second` and `first` index the rows of `seconds` and `firsts`. Forecasts are by the code of their check."""

    def __init__(
        self, seal: SealInputs, checks: Sequence[Check], grid: CandidateGrid, progress: Progress
    ) -> None:
        self.seal, self._progress = seal, progress
        self.checks = {check.code: check for check in checks if check.code in _FORECAST}
        self._first = solve_stages(seal, 0, grid.first_stages(), COLD in self.checks, progress)
        self._second = solve_stages(seal, 1, grid.second_stages(), COLD in self.checks, progress)
        self.firsts, self.seconds = self._first.designs, self._second.designs
        self.leakage = self._second.leakage

    def _up_to_relief(self, pressure: Values) -> Values:
        relief = self.seal.relief_pressure
        return pressure if relief is None else np.minimum(pressure, relief)

    def _forecast(
        self, second: int, firsts: Rows | slice, minimum: Values, maximum: Values, variation: Values
    ) -> dict[str, Values]:
        """It errs on the safe side: worst cases are added, and the relief valve is not counted on to steady."""
        first, other = self._first, self._second
        values = {MINIMUM: self._up_to_relief(minimum), MAXIMUM: self._up_to_relief(maximum)}
        values |= {VARIATION: variation, LEAKAGE: self.leakage[second]}
        if COLD in self.checks:
            values[COLD] = self._up_to_relief(first.cold[firsts] + other.cold[second])
        if TEMPERATURE in self.checks:
            rise = np.maximum(first.rise[firsts], first.chamber_rise[firsts] + other.rise[second])
            values[TEMPERATURE] = circuit_temperature(self.seal) + rise
        if RUB in self.checks:
            values[RUB] = np.minimum(first.gap[firsts], other.gap[second])
        return values

    def forecast(self, second: int, firsts: Rows) -> dict[str, Values]:
        """For one second stage behind each of `firsts`."""
        pressure = self._first.pressure[:, None, :, firsts] + self._second.pressure[:, :, second, None]
        return self._forecast(second, firsts, *pressure_extremes(pressure).values())

    @cached_property
    def _drop_extremes(self) -> tuple[Values, ...]:
        return tuple(pressure_extremes(self._first.pressure).values())

    def bound(self, second: int, *, hopeful: bool) -> dict[str, Values]:
        """The `forecast` at its best or worst, without a pass over the speed ratios.

        The chamber pressure changes with the speed ratio only if stage 2 is not laminar, and then little,
        so the two bounds lie close together.
        """
        (minimum, maximum, variation), chamber = self._drop_extremes, self._second.pressure[:, :, second]
        add_to_minimum, add_to_maximum = (np.max, np.min) if hopeful else (np.min, np.max)
        swing = np.ptp(chamber, axis=1).max()
        return self._forecast(
            second,
            slice(None),
            minimum + add_to_minimum(chamber.min(axis=0)),
            maximum + add_to_maximum(chamber.max(axis=0)),
            variation + (-swing if hopeful else swing),
        )

    def _miss_bits(self, values: dict[str, Values]) -> NDArray[np.uint8]:
        misses = np.zeros(np.size(values[VARIATION]), np.uint8)
        for bit, (code, check) in enumerate(self.checks.items()):
            misses |= np.logical_not(meets(values[code], check.relation, check.limit)) * np.uint8(1 << bit)
        return misses

    @cached_property
    def misses(self) -> NDArray[np.uint8]:
        """[second, first]: bit n is set where the pair is forecast to fail the nth of `checks`."""
        misses = np.zeros((self.leakage.size, self._first.rise.size), np.uint8)
        for second, row in enumerate(misses):
            if second % 50 == 0:
                self._progress.report(second / len(misses))
            row[:] = self._miss_bits(self.bound(second, hopeful=True))
            in_doubt = np.flatnonzero(row != self._miss_bits(self.bound(second, hopeful=False)))
            if in_doubt.size:
                row[in_doubt] = self._miss_bits(self.forecast(second, in_doubt))
        return misses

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
