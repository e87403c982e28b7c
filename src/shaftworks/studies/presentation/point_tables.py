"""Solved points as tables: a row for each."""

from collections.abc import Sequence
from itertools import compress
from typing import Any

import numpy as np

from shaftworks.core.figures.figure import Column
from shaftworks.core.results.result import Output
from shaftworks.core.text.wording import Text, Wording
from shaftworks.studies.evaluation.evaluator import Evaluator
from shaftworks.studies.evaluation.points import Points, Rows
from shaftworks.studies.evaluation.unsolved import NOT_EXAMINED
from shaftworks.studies.presentation.wording import Reasons

_VARIED_DIGITS = 6
OUTSIDE_RANGE = Text("a method is outside its range")


def statuses(evaluator: Evaluator, points: Points, rows: Rows) -> list[Wording]:
    """For each point: that it passes, the checks that it fails, or why it has no solution."""
    codes, design = list(points.failed), evaluator.design
    flags = np.array([points.extrapolated_mask()[rows], *(points.failed[code][rows] for code in codes)])

    def status(is_outside: bool, *failed: bool) -> Text:
        labels = tuple(map(evaluator.check_label, compress(codes, failed)))
        passes = Text("All checks pass") if codes else Text("Solved.")
        said = Text("Fails: {checks}", checks=labels) if labels else passes
        return (
            Text("{statement}; {reservation}", statement=said, reservation=OUTSIDE_RANGE)
            if is_outside
            else said
        )

    # A million points have few different verdicts, so each is worded once.
    packed = np.ascontiguousarray(np.packbits(flags, axis=0).T)
    _, first, kinds = np.unique(
        packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True
    )
    verdicts = [status(*flags[:, place]) for place in first]
    found: list[Wording] = [verdicts[kind] for kind in kinds.tolist()]
    worded = Reasons(design.calculation, design.draft)
    for place in np.flatnonzero(~points.solved[rows]).tolist():
        reason = points.reasons.get(rows[place])
        found[place] = (
            Text("No solution. {reason}", reason=worded(reason)) if reason else NOT_EXAMINED.message
        )
    return found


def point_columns(
    evaluator: Evaluator, points: Points, rows: Rows, outputs: Sequence[Output]
) -> list[Column]:
    """The varied inputs, the outputs and the verdict."""

    # Copying every column of a million points would take seconds.
    chosen = slice(None) if np.array_equal(rows, np.arange(len(points))) else rows

    def cells(output: Output) -> Any:
        words = points.words.get(output.name)
        return points.column(output.name)[chosen] if words is None else [words[row] for row in rows]

    return [
        *(
            Column(varied.label, points.inputs[rows, n], varied.dimension, _VARIED_DIGITS)
            for n, varied in enumerate(evaluator.design.varied)
        ),
        *(Column(o.label, cells(o), None if o.name in points.words else o.dimension) for o in outputs),
        Column(Text("Verdict"), statuses(evaluator, points, rows)),
    ]


def every_point(evaluator: Evaluator, points: Points) -> list[Column]:
    numeric = evaluator.numeric_outputs(points)
    outputs = [o for o in evaluator.design.calculation.outputs if o in numeric or o.name in points.words]
    return point_columns(evaluator, points, np.arange(len(points)), outputs)
