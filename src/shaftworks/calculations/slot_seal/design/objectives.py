"""Which of the allowed pairs of stages best serves each objective. `allowed[second, first]` has at least one."""

from collections.abc import Callable

import numpy as np

from shaftworks.calculations.slot_seal.design.forecast import COLD, LEAKAGE, MAXIMUM, MINIMUM, VARIATION, Rows
from shaftworks.calculations.slot_seal.design.manufacturable import FIRST_STAGE, Designs, entered_size
from shaftworks.calculations.slot_seal.design.pairing import Pair, Pairing
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.core.batching import Mask
from shaftworks.core.text.wording import Text
from shaftworks.core.values import Floats

_ENOUGH_RESERVE = 0.1
# Without a limit on leakage, a design that is easier to make may leak this many times the minimum.
_EASY_LEAKAGE = 2.0

Objective = Callable[[Pairing, Mask], Pair | None]


def _reserve(pairing: Pairing, second: int, firsts: Rows) -> Floats:
    """The minimum margin among the checks on pressure, counted up to `_ENOUGH_RESERVE`."""
    reserve = np.full(firsts.size, _ENOUGH_RESERVE)
    for forecast in pairing.forecasts.values():
        values = forecast.values(second, firsts)
        for code, check in forecast.checks.items():
            if check.limit and code in (MINIMUM, MAXIMUM, VARIATION, COLD):
                excess = values[code] / check.limit - 1
                reserve = np.minimum(reserve, excess if check.relation == "≥" else -excess)
    return reserve


def _tightest_second(pairing: Pairing, allowed: Mask) -> tuple[int, Rows]:
    """The second stage that leaks least, and the first stages allowed in front of it."""
    second = int(np.where(allowed.any(axis=1), pairing.leakage, np.inf).argmin())
    return second, np.flatnonzero(allowed[second])


def minimum_leakage(pairing: Pairing, allowed: Mask) -> Pair:
    """Its first stage has most reserve; among those with enough, it is the least changed."""
    second, firsts = _tightest_second(pairing, allowed)
    change = sum(
        np.log(pairing.firsts[path][firsts] / entered_size(pairing.seal, path)) ** 2 for path in FIRST_STAGE
    )
    return second, int(firsts[np.lexsort((np.asarray(change), -_reserve(pairing, second, firsts)))[0]])


def _steadiest_pressure(pairing: Pairing, allowed: Mask) -> Pair:
    """The steadiest first stage would sit on the minimum pressure, so it must keep half the best reserve."""
    second, firsts = _tightest_second(pairing, allowed)
    reserve = _reserve(pairing, second, firsts)
    firsts = firsts[reserve >= reserve.max() - abs(reserve.max()) / 2]
    variations = [np.asarray(each.values(second, firsts)[VARIATION]) for each in pairing.forecasts.values()]
    return second, int(firsts[np.argmin(np.max(variations, axis=0))])


def _same_drain(pairing: Pairing, allowed: Mask) -> Pair | None:
    is_same = np.isclose(pairing.seconds["drain.diameter"], pairing.seal.drain.diameter, 1e-9, 0)
    allowed = allowed & is_same[:, None]
    return minimum_leakage(pairing, allowed) if allowed.any() else None


def _worst_size(designs: Designs, size: str, sign: int) -> Floats:
    return np.max([sign * column for path, column in designs.items() if path.endswith(size)], axis=0)


def _easiest_to_make(pairing: Pairing, allowed: Mask, size: str, sign: int) -> Pair:
    """Among the pairs whose maximum `sign` · `size` in the four slots is minimum."""
    if LEAKAGE not in pairing.codes:
        minimum = pairing.leakage[_tightest_second(pairing, allowed)[0]]
        allowed = allowed & (pairing.leakage <= _EASY_LEAKAGE * minimum)[:, None]
    first, second = _worst_size(pairing.firsts, size, sign), _worst_size(pairing.seconds, size, sign)
    level = min(max(second[row], first[allowed[row]].min()) for row in np.flatnonzero(allowed.any(axis=1)))
    return minimum_leakage(pairing, allowed & (first <= level) & (second <= level)[:, None])


def objectives(seal: SealInputs) -> dict[Text, Objective]:
    return {
        Text("Minimum leakage"): minimum_leakage,
        **({Text("Steadiest pressure"): _steadiest_pressure} if seal.stator_curve() else {}),
        Text("Same drain"): _same_drain,
        Text("Widest clearances"): lambda pairing, allowed: _easiest_to_make(
            pairing, allowed, "clearance", -1
        ),
        Text("Shortest slots"): lambda pairing, allowed: _easiest_to_make(pairing, allowed, "length", 1),
    }
