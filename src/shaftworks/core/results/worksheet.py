"""Worked steps that build on each other."""

import math
import re
from collections.abc import Iterable, Mapping

import numpy as np

from shaftworks.core.formulas import Formula
from shaftworks.core.results.result import Output
from shaftworks.core.results.steps import Step
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import NUMBER, Dimension
from shaftworks.core.values import Values


def _number(value: Values | None) -> float:
    return math.nan if value is None else np.asarray(value).item()


class Worksheet:
    """Each symbol, once given or worked out, can stand in later formulas. `values` are those of `outputs`.

    A formula is the model's own, or plain text for a mere sum or product of earlier lines.
    A step without an answer is left out of `steps`; the notices say why.
    """

    def __init__(self, outputs: Iterable[Output], values: Mapping[str, Values | None]) -> None:
        self._outputs, self.values = {output.name: output for output in outputs}, values
        self.known: dict[str, float] = {}
        self.steps: list[Step] = []

    def know(self, **values: Values | None) -> None:
        self.known |= {symbol: _number(value) for symbol, value in values.items()}

    def line(
        self,
        title: Text,
        symbol: str,
        value: Values | None,
        dimension: Dimension = NUMBER,
        formula: Formula | str = "",
        note: Text | None = None,
        output: str = "",
    ) -> Step:
        origin, printed = (formula, formula.expression) if isinstance(formula, Formula) else (None, formula)
        terms = {name: self.known[name] for name in re.findall(r"\w+", printed) if name in self.known}
        step = Step(title, symbol, _number(value), dimension, printed, terms, note, output, origin)
        if value is not None:
            self.known[symbol] = step.value
        if all(map(math.isfinite, (step.value, *terms.values()))):
            self.steps.append(step)
        return step

    def output(
        self, name: str, formula: Formula | str = "", note: Text | None = None, symbol: str = ""
    ) -> Step:
        declared, value = self._outputs[name], self.values.get(name)
        return self.line(
            declared.label, symbol or declared.symbol, value, declared.dimension, formula, note, name
        )
