"""A forecast for each first stage in front of each second stage, at one operating point.

There are too many pairs to evaluate. But both stages carry the whole feed, so each is solved on its own, and the
circuit pressure of a pair is a sum. The forecast only says which pairs are worth proposing.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from shaftworks.calculations.slot_seal.conversion.feed import circuit_temperature
from shaftworks.calculations.slot_seal.design.stages import Stages
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.model.envelope import pressure_extremes
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Check, meets
from shaftworks.core.values import Floats, Values

Rows = NDArray[np.intp]

# The checks whose values are forecast. Their limits come with them; any other check is left to the judge.
MINIMUM, MAXIMUM, VARIATION = "min-circuit-pressure", "max-circuit-pressure", "max-pressure-variation"
COLD, LEAKAGE, TEMPERATURE, RUB = "max-cold-pressure", "max-leakage", "max-oil-temperature", "rub"
FORECAST_CHECKS = MINIMUM, MAXIMUM, COLD, VARIATION, LEAKAGE, TEMPERATURE, RUB
MISS_BITS = {code: 1 << place for place, code in enumerate(FORECAST_CHECKS)}
# More bits than all the checks have, for a pair that overheats or has no answer.
UNSOUND = 0xFF


class Forecast:
    """`second` and `firsts` index the designs of the stages. Forecasts are by the code of their check."""

    def __init__(
        self, seal: SealInputs, checks: Sequence[Check], first: Stages, second: Stages, progress: Progress
    ) -> None:
        self.seal, self._first, self._second, self._progress = seal, first, second, progress
        self.checks = {check.code: check for check in checks if check.code in FORECAST_CHECKS}

    def _up_to_relief(self, pressure: Values) -> Values:
        relief = self.seal.relief_pressure
        return pressure if relief is None else np.minimum(pressure, relief)

    def _forecast(
        self, second: int, firsts: Rows | slice, minimum: Values, maximum: Values, variation: Values
    ) -> dict[str, Values]:
        """It errs on the safe side: worst cases are added, and the relief valve is not counted on to steady."""
        first, other = self._first, self._second
        values = {MINIMUM: self._up_to_relief(minimum), MAXIMUM: self._up_to_relief(maximum)}
        values |= {VARIATION: variation, LEAKAGE: other.leakage[second]}
        if COLD in self.checks:
            values[COLD] = self._up_to_relief(first.cold[firsts] + other.cold[second])
        if TEMPERATURE in self.checks:
            rise = np.maximum(first.rise[firsts], first.chamber_rise[firsts] + other.rise[second])
            values[TEMPERATURE] = circuit_temperature(self.seal) + rise
        if RUB in self.checks:
            values[RUB] = np.minimum(first.gap[firsts], other.gap[second])
        return values

    def values(self, second: int, firsts: Rows) -> dict[str, Values]:
        """For one second stage behind each of `firsts`."""
        pressure = self._first.pressure[:, None, :, firsts] + self._second.pressure[:, :, second, None]
        return self._forecast(second, firsts, *pressure_extremes(pressure).values())

    @cached_property
    def _drop_extremes(self) -> tuple[Values, ...]:
        return tuple(pressure_extremes(self._first.pressure).values())

    def bound(self, second: int, *, hopeful: bool) -> dict[str, Values]:
        """The `values` at their best or worst, without a pass over the speed ratios.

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

    def shortfall(self, second: int, code: str) -> Floats:
        """By how much a check fails at worst behind each first stage, in its own unit."""
        check, value = self.checks[code], np.asarray(self.bound(second, hopeful=False)[code], float)
        return check.limit - value if check.relation == "≥" else value - check.limit

    def _miss_bits(self, values: dict[str, Values]) -> NDArray[np.uint8]:
        misses = np.zeros(np.size(values[VARIATION]), np.uint8)
        for code, check in self.checks.items():
            misses |= np.logical_not(meets(values[code], check.relation, check.limit)) * np.uint8(
                MISS_BITS[code]
            )
        return misses

    @cached_property
    @np.errstate(invalid="ignore")
    def misses(self) -> NDArray[np.uint8]:
        """[second, first]: the `MISS_BITS` of the checks that the pair is forecast to fail, or `UNSOUND`."""
        misses = np.zeros((self._second.rise.size, self._first.rise.size), np.uint8)
        for second, row in enumerate(misses):
            if second % 50 == 0:
                self._progress.report(second / len(misses))
            row[:] = self._miss_bits(self.bound(second, hopeful=True))
            in_doubt = np.flatnonzero(row != self._miss_bits(self.bound(second, hopeful=False)))
            if in_doubt.size:
                row[in_doubt] = self._miss_bits(self.values(second, in_doubt))
        misses[~self._second.is_sound] = misses[:, ~self._first.is_sound] = UNSOUND
        return misses
