"""Axes, marks and limits that several pages share."""

import numpy as np
from numpy.typing import ArrayLike

from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.outputs import OUTPUT
from shaftworks.core.figures.figure import Axis, Column, Guide, Series
from shaftworks.core.results.result import Cells, Output
from shaftworks.core.text.notation import Notation
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import Dimension
from shaftworks.core.values import Values

POINTS = 81
# Multiples of the present size, for a family of curves.
NEIGHBOURS = np.array([0.5, 0.75, 1.0, 1.5, 2.0])
SPEED_RATIO = Axis(Text("{label} {symbol}", label=Text("Speed ratio"), symbol="i"))


def axis_of(name: str, *, up_to: float | None = None) -> Axis:
    """`up_to` fixes the range from zero, so that rounding noise on a level curve is not magnified."""
    output = OUTPUT[name]
    label = output.label
    if not output.dimension.si.code:
        label = Text("{label} {symbol}", label=label, symbol=output.symbol)
    return Axis(label, output.dimension, (0.0, float(up_to)) if up_to else None)


def symbol_column(output: Output, cells: Cells) -> Column:
    """For a table too wide for labels."""
    return Column(output.symbol, cells, output.dimension)


def design_mark(x: ArrayLike, y: ArrayLike) -> Series:
    return Series(Text("This design"), np.atleast_1d(x), np.atleast_1d(y), "design")


def _limits(*limits: tuple[Text, float | None]) -> list[Guide]:
    return [Guide(label, "y", value, is_limit=True) for label, value in limits if value is not None]


def pressure_limits(seal: SealInputs) -> list[Guide]:
    return _limits(
        (Text("Minimum allowed"), seal.requirements.min_circuit_pressure),
        (Text("Maximum allowed"), seal.requirements.max_circuit_pressure),
    )


def leakage_limits(seal: SealInputs) -> list[Guide]:
    return _limits((Text("Maximum allowed"), seal.requirements.max_leakage))


def curve_family(
    symbol: str, present: float, dimension: Dimension, x: Values, curves: Values
) -> list[Series]:
    """A curve for each of `NEIGHBOURS`, that of the present design in bold."""
    return [
        Series(
            Text("{symbol} = {value}", symbol=Notation(symbol), value=Amount(present * factor, dimension, 3)),
            x,
            y,
            "bold" if factor == 1 else "line",
        )
        for factor, y in zip(NEIGHBOURS, np.broadcast_to(curves, (NEIGHBOURS.size, np.size(x))), strict=True)
    ]
