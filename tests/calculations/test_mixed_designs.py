"""Seeded designs that combine inputs as no example does. For a long run, set SHAFTWORKS_FUZZ_ROUNDS."""

import json
import os
import random

import pytest
from mixing import mixed_design

from shaftworks.calculations import KINDS, calculation_for
from shaftworks.core.errors import InputError
from shaftworks.core.figures.figure import Scene
from shaftworks.core.progress import Progress
from shaftworks.core.results.steps import calculate
from shaftworks.core.results.working import explain_steps

ROUNDS = int(os.environ.get("SHAFTWORKS_FUZZ_ROUNDS", "12"))


def show_everything(calculation, inputs, result):
    json.dumps(result.to_json(), allow_nan=False)
    for step in calculation.steps(inputs, result):
        if step.formula:
            assert calculate(step.formula, step.terms) == pytest.approx(step.value, rel=1e-6, abs=1e-13), step
        if step.output:
            assert step.value == pytest.approx(result.values[step.output]), step
    explain_steps(calculation, inputs, result)
    for page in calculation.pages:
        for figure in page.build(inputs, result, Progress()) if page.applies(inputs) else ():
            if isinstance(figure, Scene):
                assert figure.frame(figure.value)
    calculation.optimisations(inputs, result)
    calculation.fit_limits(inputs)
    for draw in (calculation.parts, calculation.cad_views):
        try:
            draw(inputs, result)
        except InputError as error:
            assert str(error)


@pytest.mark.parametrize("seed", range(ROUNDS))
@pytest.mark.parametrize("kind", KINDS)
def test_a_design_that_solves_has_every_page_and_drawing_and_steps_that_recompute(kind, seed):
    calculation, generator = calculation_for(kind), random.Random(seed)
    while not (found := mixed_design(calculation, generator)):
        pass
    draft, inputs, result = found
    print(draft)
    show_everything(calculation, inputs, result)
