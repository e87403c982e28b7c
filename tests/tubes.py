"""A tiny calculation for the tests of the solver and of offers."""

from typing import Annotated

import numpy as np

from shaftworks.core.inputs.fields import Inputs, Quantity
from shaftworks.core.inputs.rules import Rule
from shaftworks.core.results.evaluation import Evaluation
from shaftworks.core.results.result import Check, RangeFlag
from shaftworks.core.text.wording import Text


class Tube(Inputs):
    outer: Annotated[float, Quantity(Text("Outer"), maximum=100)] = 10.0
    inner: Annotated[float, Quantity(Text("Inner"))] = 6.0


def sizes(tube):
    yield Rule(tube.inner >= tube.outer, "inner", lambda: Text("Below {outer}.", outer=tube.outer))


def evaluate(tube, progress):
    wall = (tube.outer - tube.inner) / 2
    checks = [
        Check("wall", Text("Wall"), wall, "≥", 2.0, uncertainty=0.1),
        Check("bore", Text("Bore"), tube.inner, "≥", 0, scale=4),
    ]
    return Evaluation(
        {"wall": wall, "outer": tube.outer, "slenderness": np.sqrt(tube.inner - 3)},
        checks,
        None,
        ranges=[RangeFlag("thick-wall", wall > 3, "inner")],
        refusals=[Rule(wall < 0.5, "outer", Text("Too thin to draw."))],
    )
