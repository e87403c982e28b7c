"""What stands beside a function of a model: its printed form, the range in which it holds, and its source.

The worked steps, the range flags of an evaluation and the manual's tables of formulas all read them there.
"""

import math
import re
from dataclasses import dataclass, replace

import numpy as np

from shaftworks.core.units.dimensions import NUMBER, Dimension
from shaftworks.core.values import Flags, Values

# The source of a formula that is this program's own assumption.
ASSUMED = "assumed"
# A project file cannot hold infinity.
_MAX_EXCESS = 1e12


def _substitute(expression: str, symbols: dict[str, str]) -> str:
    def replacement(found: re.Match[str]) -> str:
        new = symbols.get(found[0], found[0])
        return new if new.isidentifier() else f"({new})"

    return re.sub(r"(?<![\w.])[^\W\d]\w*", replacement, expression)


@dataclass(frozen=True)
class Range:
    """`minimum` ≤ `quantity` ≤ `maximum`, in SI. `quantity` is printed, such as "Re" or "δ / D".

    >>> Range("Re", maximum=2320).excludes(2400.0), Range("Re", maximum=2320).excludes(math.nan)
    (True, False)
    """

    quantity: str
    minimum: float = -math.inf
    maximum: float = math.inf
    dimension: Dimension = NUMBER

    def excludes(self, value: Values) -> Flags:
        return (value < self.minimum) | (value > self.maximum)

    def excess(self, value: Values) -> float:
        """How far outside the farthest value lies, relative to the limit, so that different quantities compare.

        Twice the maximum and half the minimum are alike 1. Beyond a limit of zero, it is the distance in SI.

        >>> [Range("k", 2, 4).excess(k) for k in (1, 3, 8, math.nan)], Range("p", 0).excess(-5)
        ([1.0, 0.0, 1.0, 0.0], 5.0)
        """
        values = np.ravel(value)
        low, high = float(np.fmin.reduce(values)), float(np.fmax.reduce(values))
        above = (high - self.maximum) / (abs(self.maximum) or 1) if high > self.maximum else 0.0
        scale = max(low, self.minimum / _MAX_EXCESS) if self.minimum > 0 else -self.minimum or 1
        below = (self.minimum - low) / scale if low < self.minimum else 0.0
        return float(min(max(above, below), _MAX_EXCESS))


@dataclass(frozen=True)
class Formula:
    """`equation` is "symbol = expression", in the syntax of a worked step.

    `source` is a key of the calculation's `sources`, `ASSUMED`, or empty for a definition, geometry or a balance.
    """

    equation: str
    source: str = ""
    ranges: tuple[Range, ...] = ()
    declared: "Formula | None" = None

    @property
    def symbol(self) -> str:
        return self.equation.partition(" = ")[0]

    @property
    def expression(self) -> str:
        return self.equation.partition(" = ")[2]

    def with_symbols(self, **symbols: str) -> "Formula":
        """For one use of it: other symbols, or whole expressions, in place of these. `declared` leads back.

        >>> Formula("f = π * D * δ").with_symbols(f="f_1", δ="δ_0 + e").equation
        'f_1 = π * D * (δ_0 + e)'
        """
        ranges = tuple(replace(each, quantity=_substitute(each.quantity, symbols)) for each in self.ranges)
        return Formula(_substitute(self.equation, symbols), self.source, ranges, self.declared or self)
