"""Many ways to make one stage, solved at once."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from shaftworks.calculations.slot_seal.checks import narrowest_gap
from shaftworks.calculations.slot_seal.conversion.clearances import running_gaps
from shaftworks.calculations.slot_seal.conversion.operating_points import checked_ratios, unit_at
from shaftworks.calculations.slot_seal.design.manufacturable import Designs, clearances_of_fits
from shaftworks.calculations.slot_seal.inputs import STAGES, SealInputs
from shaftworks.calculations.slot_seal.model.balance import solve_unit
from shaftworks.calculations.slot_seal.model.heat import SMALL_RISE, chamber_rise, slot_heat
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.core.batching import Mask
from shaftworks.core.inputs.entries import with_values
from shaftworks.core.progress import Progress
from shaftworks.core.values import Floats, Values


@dataclass(frozen=True, eq=False)
class Stages:
    """`pressure[limits, speed ratio, design]` is what the stage takes. The rest are each design's worst.

    A design `is_sound` unless it overheats or has no answer.
    """

    designs: Designs
    pressure: Floats
    leakage: Floats
    rise: Floats
    chamber_rise: Floats
    cold: Floats
    gap: Floats
    is_sound: Mask

    def keep_sound(self) -> "Stages":
        rows = self.is_sound
        return Stages(
            {path: column[rows] for path, column in self.designs.items()},
            np.ascontiguousarray(self.pressure[..., rows]),
            self.leakage[rows],
            self.rise[rows],
            self.chamber_rise[rows],
            self.cold[rows],
            self.gap[rows],
            rows[rows],
        )


def _as_clearances(seal: SealInputs, slots: tuple[str, ...], designs: Designs) -> SealInputs:
    sizes = {path: column for path, column in designs.items() if not path.endswith("fit")}
    return with_values(seal, sizes | {f"{name}.fit": None for name in slots})


def limits_of_fits(seal: SealInputs, slots: tuple[str, ...], designs: Designs) -> list[dict[str, Floats]]:
    """The drawn clearances at each combination of the limits of the fits."""
    if f"{slots[0]}.fit" not in designs:
        return [{}]
    ends = [
        clearances_of_fits(seal.slots()[name].diameter)[:, designs[f"{name}.fit"].astype(int)]
        for name in slots
    ]
    return [dict(zip(slots, pair, strict=True)) for pair in itertools.product(*ends)]


def solve_stages(
    seal: SealInputs, stage: int, designs: Designs, needs_cold: bool, progress: Progress
) -> Stages:
    """The other stage is as entered, and the relief valve stays shut."""
    slots, count = STAGES[stage], len(next(iter(designs.values())))
    trial, limits = _as_clearances(seal, slots, designs), limits_of_fits(seal, slots, designs)
    ratios = checked_ratios(with_values(seal, {"thermal.coupled": False}))[:, 0]

    def solve_points(temperature: float | None = None) -> Iterator[Flows]:
        for drawn, ratio in itertools.product(limits, ratios) if count else ():
            progress.check()
            yield solve_unit(
                replace(unit_at(trial, ratio, temperature, drawn), relief_head=None),
                seal.method,
                progress.check,
            )

    def pressure_drop(flows: Flows) -> Values:
        return flows.unit.pressure((flows.first, flows.second)[stage].head)

    pressure, maxima = np.empty((len(limits) * ratios.size, count)), np.full((4, count), -np.inf)
    with np.errstate(all="ignore"):
        for row, flows in enumerate(solve_points()):
            pressure[row], rises = pressure_drop(flows), slot_heat(flows)[1]
            own = np.maximum(rises[slots[0]], rises[slots[1]])
            found = np.broadcast_arrays(flows.housing_leakage, own, chamber_rise(flows, rises))
            maxima[:3] = np.maximum(maxima[:3], found)
        for flows in solve_points(seal.fluid.cold_temperature) if needs_cold else ():
            maxima[3] = np.maximum(maxima[3], pressure_drop(flows))
    gaps = running_gaps(trial)
    is_sound = np.isfinite(pressure).all(axis=0) & ~np.isnan(maxima[[1, 3]]).any(axis=0)
    is_sound &= np.logical_not(SMALL_RISE.excludes(maxima[1]))
    leakage, rise, mixed, cold = maxima
    return Stages(
        designs,
        pressure.reshape(len(limits), ratios.size, rise.size),
        leakage,
        rise,
        mixed,
        cold,
        np.asarray(narrowest_gap(gaps[name] for name in slots)),
        is_sound,
    )
