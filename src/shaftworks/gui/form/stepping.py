"""How far an arrow key moves a number."""

import math
from decimal import Decimal

from shaftworks.core.inputs.fields import Count, Quantity
from shaftworks.core.units.dimensions import Unit


def step_for(field: Quantity, shown: float, unit: Unit) -> Decimal:
    """One in the second significant digit, or in the first for a whole number."""
    if isinstance(field, Count):
        return Decimal(1)
    if abs(shown) < 1e-12:
        end = field.below if field.maximum is None else field.maximum
        shown = min(abs(unit.from_si(end)) / 10, 10) if end else 1
    return Decimal(1).scaleb(math.floor(math.log10(abs(shown) or 1) + 1e-9) - 1)


def add_step(shown: float, step: Decimal) -> str:
    """In decimal arithmetic, so that 0.2 and 0.1 make 0.3."""
    return f"{(Decimal(f'{shown:.10g}') + step).normalize():f}"
