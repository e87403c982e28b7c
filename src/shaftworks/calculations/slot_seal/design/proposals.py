"""Puts the most promising pairs of stages before the judge."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import islice

import numpy as np

from shaftworks.calculations.slot_seal.checks.ranges import heat_code
from shaftworks.calculations.slot_seal.design.forecast import FORECAST_CHECKS, Rows
from shaftworks.calculations.slot_seal.design.manufacturable import FITS, Designs
from shaftworks.calculations.slot_seal.design.objectives import objectives
from shaftworks.calculations.slot_seal.design.pairing import Pair, Pairing
from shaftworks.calculations.slot_seal.design.stages import limits_of_fits
from shaftworks.calculations.slot_seal.inputs import STAGES, SealInputs
from shaftworks.calculations.slot_seal.state import SlotSealResult, SlotSealState
from shaftworks.core.batching import Mask
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.inputs.entries import with_values
from shaftworks.core.offers.judge import Judge, Offer

SealJudge = Judge[SealInputs, SlotSealState]
SealOffer = Offer[SlotSealState]

# The size of a sample. Fits are no numbers, so each combination of them takes a batch of its own.
_SAMPLE_DESIGNS, _SAMPLE_BATCHES = 20_000, 40
# The ranges that one stage keeps or leaves whatever the other is.
_STAGE_RANGES = ("transition", "taylor-vortices", "viscous-drain", "wide-slot", "short-slot", "long-slot")


def overheats(seal: SealInputs, result: SlotSealResult) -> bool:
    return any(flag.code == heat_code(seal) for flag in result.ranges_left)


def _governing_cases(result: SlotSealResult) -> set[str | None]:
    return {check.case for check in result.checks if check.code in FORECAST_CHECKS}


def _cases_in_the_way(seal: SealInputs, result: SlotSealResult) -> Iterator[str | None]:
    yield from (check.case for check in result.checks if not check.passed)
    hot = (each.case.name for each in result.cases if each.result and overheats(seal, each.result))
    yield from islice(hot, 1)


def forecast_cases(judge: SealJudge, pairing: Pairing, bounds: dict[str, float]) -> None:
    """A forecast is dear, so only the cases that govern this design get one, and those that its proposals fail."""
    solved = {each.case.name: (each.inputs, each.result) for each in judge.result.cases}
    names = _governing_cases(judge.result)
    while solved:
        for name in [name for name in solved if name in names]:
            seal, result = solved.pop(name)
            if isinstance(seal, SealInputs) and result:
                pairing.add_case(name, with_values(seal, bounds), result.checks)
        if not (solved and (promising := pairing.misses == 0).any()):
            return
        pairs = {objective(pairing, promising) for objective in objectives(pairing.seal).values()}
        tried = (judge.solve({**bounds, **pairing.changes(*pair)}) for pair in pairs if pair)
        names = {name for offer in tried if offer for name in _cases_in_the_way(pairing.seal, offer.result)}
        if names.isdisjoint(solved):
            return


def _rows_by_fits(designs: Designs) -> list[Rows]:
    """The rows that share their fits. Without fits, that is all of them."""
    keys = np.zeros_like(next(iter(designs.values())))
    for path in designs:
        if path.endswith("fit"):
            keys = keys * len(FITS) + designs[path]
    return [np.flatnonzero(keys == key) for key in np.unique(keys)]


def _sample(pairing: Pairing, allowed: Mask, size: int) -> Iterator[tuple[Rows, Rows]]:
    """Batches of allowed pairs, as rows of second and of first stages. Each second stage gets an equal part."""
    generator, by_first = np.random.default_rng(0), _rows_by_fits(pairing.firsts)
    blocks = [
        (seconds, firsts)
        for seconds in _rows_by_fits(pairing.seconds)
        for firsts in by_first
        if allowed[np.ix_(seconds, firsts)].any()
    ]
    places = np.unique(np.linspace(0, len(blocks) - 1, _SAMPLE_BATCHES).round().astype(int))
    for seconds, firsts in (blocks[place] for place in places):
        seconds = seconds[allowed[np.ix_(seconds, firsts)].any(axis=1)]
        count = max(size // (places.size * seconds.size), 1)
        drawn = [generator.permutation(firsts[allowed[second, firsts]])[:count] for second in seconds]
        yield np.repeat(seconds, [each.size for each in drawn]), np.concatenate(drawn)


def _keeps_ranges(judge: SealJudge, stage: int, designs: Designs) -> Mask:
    """The ways to make a stage that leave no new range by themselves, at any limits of their fits."""
    slots, keeps = STAGES[stage], np.ones(len(next(iter(designs.values()))), bool)
    sizes = {path: column for path, column in designs.items() if not path.endswith("fit")}
    # As in the forecast, the whole feed passes through the stage.
    shared = dict.fromkeys(["relief_pressure", *(f"{name}.fit" for name in slots)])
    for drawn in limits_of_fits(judge.inputs, slots, designs):
        if batch := judge.solve_many(
            sizes | {f"{name}.clearance": gap for name, gap in drawn.items()}, shared
        ):
            for code, left in judge.new_ranges(batch).items():
                if code in _STAGE_RANGES:
                    keeps &= ~left
    return keeps


class Proposals:
    """Every candidate has the changes `shared` too."""

    def __init__(self, judge: SealJudge, pairing: Pairing, shared: Draft) -> None:
        self._judge, self._pairing, self._shared = judge, pairing, shared
        self._promising = pairing.misses == 0

    @cached_property
    def _in_range(self) -> Mask:
        pairing = self._pairing
        judge = self._judge.limit_to_cases(pairing.forecasts)
        firsts, seconds = _keeps_ranges(judge, 0, pairing.firsts), _keeps_ranges(judge, 1, pairing.seconds)
        return self._promising & firsts & seconds[:, None]

    @cached_property
    def _passing_sample(self) -> Mask:
        pairing, passing = self._pairing, np.zeros_like(self._promising)
        size = _SAMPLE_DESIGNS // math.isqrt(1 + len(self._judge.result.cases))
        for seconds, firsts in _sample(pairing, self._in_range, size):
            changes = pairing.changes(seconds[0], firsts[0])
            columns = {path: column[firsts] for path, column in pairing.firsts.items()}
            columns |= {path: column[seconds] for path, column in pairing.seconds.items()}
            sizes = {path: column for path, column in columns.items() if isinstance(changes[path], float)}
            if batch := self._judge.solve_many(sizes, {**self._shared, **changes}):
                is_hot = batch.ranges_left.get(heat_code(pairing.seal), np.False_)
                passing[seconds, firsts] = self._judge.passing_mask(batch) & ~is_hot
        return passing

    def _choices(self) -> Iterator[Mask]:
        """Where the forecast proves wrong, a judged sample tells which second stages, and which pairs, can pass."""
        if self._promising.any():
            yield self._promising
        if self._promising.any() and self._in_range.any():
            yield self._in_range
            if self._passing_sample.any():
                yield self._in_range & self._passing_sample.any(axis=1, keepdims=True)
                yield self._passing_sample

    def offers(self) -> Iterator[SealOffer]:
        """One for each objective, unless an earlier objective has led to the same design."""
        pairing = self._pairing
        verdicts: dict[Pair, bool] = {}
        for title, objective in objectives(pairing.seal).items():
            for allowed in self._choices():
                if (pair := objective(pairing, allowed)) is None:
                    break
                if pair not in verdicts:
                    offer = self._judge.first_passing([{**self._shared, **pairing.changes(*pair)}], title)
                    verdicts[pair] = offer is not None and not overheats(pairing.seal, offer.result)
                    if offer and verdicts[pair]:
                        yield offer
                if verdicts[pair]:
                    break
