"""Why no pair of stages is promising: the requirements that rule each other out, and the closest designs."""

from collections.abc import Iterator

import numpy as np

from shaftworks.calculations.slot_seal.checks.requirements import REQUIREMENTS
from shaftworks.calculations.slot_seal.design.objectives import minimum_leakage
from shaftworks.calculations.slot_seal.design.pairing import LEAKAGE, Pair, Pairing
from shaftworks.calculations.slot_seal.design.proposals import SealJudge, SealOffer
from shaftworks.core.batching import Mask
from shaftworks.core.results.result import Check
from shaftworks.core.text.wording import Amount, Text


def _limit_label(code: str) -> Text | None:
    """That of the input which holds the limit of a check."""
    return next((each.label for each in REQUIREMENTS if each.code == code), None)


def _conflicts(pairing: Pairing) -> list[list[Check]]:
    """The smallest sets of checks of which every design fails at least one."""
    is_seen = np.zeros(1 << len(pairing.checks), bool)
    for row in pairing.misses:
        is_seen[row] = True
    seen = np.flatnonzero(is_seen)
    blocked = [subset for subset in range(1, is_seen.size) if seen.size and (seen & subset).all()]
    smallest = [s for s in blocked if not any(other != s and other & s == other for other in blocked)]
    return [[c for bit, c in enumerate(pairing.checks.values()) if subset >> bit & 1] for subset in smallest]


def describe_conflicts(pairing: Pairing) -> Iterator[Text]:
    for conflict in _conflicts(pairing):
        named = tuple(
            Text(
                "“{name}” ({limit})", name=_limit_label(c.code) or c.label, limit=Amount(c.limit, c.dimension)
            )
            for c in conflict
        )
        if len(named) == 1:
            yield Text("No design within the bounds meets {requirement}.", requirement=named)
        else:
            yield Text("These requirements conflict within the bounds: {requirements}.", requirements=named)


def _closest_pair(pairing: Pairing, check: Check, allowed: Mask) -> Pair:
    if check.code == LEAKAGE:
        return minimum_leakage(pairing, allowed)
    closest = []
    for second in np.flatnonzero(allowed.any(axis=1)).tolist():
        firsts = np.flatnonzero(allowed[second])
        miss = np.abs(pairing.bound(second, hopeful=False)[check.code] - check.limit)[firsts]
        closest.append((miss.min(), second, int(firsts[miss.argmin()])))
    return min(closest)[1:]


def near_misses(judge: SealJudge, pairing: Pairing) -> Iterator[SealOffer]:
    """For each requirement, the design that comes closest to it while it meets the others."""
    for bit, check in enumerate(pairing.checks.values()):
        label, only_this = _limit_label(check.code), pairing.misses == 1 << bit
        if label and only_this.any():
            changes = pairing.changes(*_closest_pair(pairing, check, only_this))
            if offer := judge.solve(changes, Text("Relax “{name}”", name=label)):
                yield offer
