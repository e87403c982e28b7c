"""Why no pair of stages is promising: the requirements that rule each other out, and the closest designs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from shaftworks.calculations.slot_seal.checks.requirements import REQUIREMENTS
from shaftworks.calculations.slot_seal.design.forecast import LEAKAGE, MISS_BITS, UNSOUND
from shaftworks.calculations.slot_seal.design.objectives import minimum_leakage
from shaftworks.calculations.slot_seal.design.pairing import Pair, Pairing
from shaftworks.calculations.slot_seal.design.proposals import SealJudge, SealOffer
from shaftworks.core.batching import Mask
from shaftworks.core.results.result import Check
from shaftworks.core.results.summary import name_case
from shaftworks.core.text.wording import Amount, Text


def _limit_label(code: str) -> Text | None:
    """That of the input which holds the limit of a check."""
    return next((each.label for each in REQUIREMENTS if each.code == code), None)


def _is_conflict(pairing: Pairing, checks: Sequence[Check]) -> bool:
    """Whether every sound design fails one of them, each in its own case."""
    fails = pairing.misses == UNSOUND
    for check in checks:
        fails |= pairing.forecasts[check.case].misses & MISS_BITS[check.code] != 0
    return bool(fails.all())


def _name_cases(pairing: Pairing, subset: int) -> list[Check]:
    """The checks with these bits, in no more cases than it takes to rule out every design."""
    needed = [
        replace(check, case=case)
        for case, forecast in pairing.forecasts.items()
        for code, check in forecast.checks.items()
        if subset & MISS_BITS[code]
    ]
    # The cases are dropped first, so that none is blamed for what the main point rules out already.
    for check in needed[::-1] if len(pairing.forecasts) > 1 else ():
        if _is_conflict(pairing, others := [each for each in needed if each is not check]):
            needed = others
    return needed


def _conflicts(pairing: Pairing) -> list[list[Check]]:
    """The smallest sets of checks of which every design fails at least one."""
    is_seen = np.zeros(UNSOUND + 1, bool)
    for row in pairing.misses:
        is_seen[row] = True
    seen = np.flatnonzero(is_seen[:UNSOUND])
    blocked = [subset for subset in range(1, 1 << len(MISS_BITS)) if seen.size and (seen & subset).all()]
    smallest = [s for s in blocked if not any(other != s and other & s == other for other in blocked)]
    return [_name_cases(pairing, subset) for subset in smallest]


def _describe_check(check: Check) -> Text:
    name, limit = _limit_label(check.code) or check.label, Amount(check.limit, check.dimension)
    return name_case(Text("“{name}” ({limit})", name=name, limit=limit), check.case)


def describe_conflicts(pairing: Pairing) -> Iterator[Text]:
    for conflict in _conflicts(pairing):
        named = tuple(map(_describe_check, conflict))
        if len(named) == 1:
            yield Text("No design within the bounds meets {requirement}.", requirement=named)
        else:
            yield Text("These requirements conflict within the bounds: {requirements}.", requirements=named)


def _closest_pair(pairing: Pairing, code: str, allowed: Mask) -> Pair:
    if code == LEAKAGE:
        return minimum_leakage(pairing, allowed)
    closest = []
    for second in np.flatnonzero(allowed.any(axis=1)).tolist():
        firsts = np.flatnonzero(allowed[second])
        forecasts = (each for each in pairing.forecasts.values() if code in each.checks)
        miss = np.max([each.shortfall(second, code) for each in forecasts], axis=0)[firsts]
        closest.append((miss.min(), second, int(firsts[miss.argmin()])))
    return min(closest)[1:]


def near_misses(judge: SealJudge, pairing: Pairing) -> Iterator[SealOffer]:
    """For each requirement, the design that comes closest to it while it meets the others."""
    for code in pairing.codes:
        label, only_this = _limit_label(code), pairing.misses == MISS_BITS[code]
        if label and only_this.any():
            changes = pairing.changes(*_closest_pair(pairing, code, only_this))
            if offer := judge.solve(changes, Text("Relax “{name}”", name=label)):
                yield offer
