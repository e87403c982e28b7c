"""Puts the most promising pairs of stages before the judge."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from shaftworks.calculations.slot_seal.checks.ranges import heat_code
from shaftworks.calculations.slot_seal.design.manufacturable import FITS, Designs
from shaftworks.calculations.slot_seal.design.objectives import objectives
from shaftworks.calculations.slot_seal.design.pairing import Pair, Pairing, Rows
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.state import SlotSealState
from shaftworks.core.batching import Mask
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.offers.judge import Judge, Offer

SealJudge = Judge[SealInputs, SlotSealState]
SealOffer = Offer[SlotSealState]

# The size of a sample. Fits are no numbers, so each combination of them takes a batch of its own.
_SAMPLE_DESIGNS, _SAMPLE_BATCHES = 20_000, 40


def overheats(seal: SealInputs, offer: SealOffer) -> bool:
    return any(flag.code == heat_code(seal) for flag in offer.result.ranges_left)


def _rows_by_fits(designs: Designs) -> list[Rows]:
    """The rows that share their fits. Without fits, that is all of them."""
    keys = np.zeros_like(next(iter(designs.values())))
    for path in designs:
        if path.endswith("fit"):
            keys = keys * len(FITS) + designs[path]
    return [np.flatnonzero(keys == key) for key in np.unique(keys)]


def _sample(pairing: Pairing, allowed: Mask) -> Iterator[tuple[Rows, Rows]]:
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
        count = max(_SAMPLE_DESIGNS // (places.size * seconds.size), 1)
        drawn = [generator.permutation(firsts[allowed[second, firsts]])[:count] for second in seconds]
        yield np.repeat(seconds, [each.size for each in drawn]), np.concatenate(drawn)


class Proposals:
    """Every candidate has the changes `shared` too."""

    def __init__(self, judge: SealJudge, pairing: Pairing, shared: Draft) -> None:
        self._judge, self._pairing, self._shared = judge, pairing, shared
        self._promising = pairing.misses == 0

    @cached_property
    def _passing_sample(self) -> Mask:
        pairing, passing = self._pairing, np.zeros_like(self._promising)
        for seconds, firsts in _sample(pairing, self._promising):
            changes = pairing.changes(seconds[0], firsts[0])
            columns = {path: column[firsts] for path, column in pairing.firsts.items()}
            columns |= {path: column[seconds] for path, column in pairing.seconds.items()}
            sizes = {path: column for path, column in columns.items() if isinstance(changes[path], float)}
            if batch := self._judge.solve_many(sizes, {**self._shared, **changes}):
                is_hot = batch.ranges_left.get(heat_code(pairing.seal), np.False_)
                passing[seconds, firsts] = self._judge.passing(batch) & ~is_hot
        return passing

    def _choices(self) -> Iterator[Mask]:
        """Where the forecast proves wrong, a judged sample tells which second stages, and which pairs, can pass."""
        if self._promising.any():
            yield self._promising
            if self._passing_sample.any():
                yield self._promising & self._passing_sample.any(axis=1, keepdims=True)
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
                    verdicts[pair] = offer is not None and not overheats(pairing.seal, offer)
                    if offer and verdicts[pair]:
                        yield offer
                if verdicts[pair]:
                    break
