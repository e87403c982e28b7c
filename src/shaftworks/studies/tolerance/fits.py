"""The limits that a design's fits put on its inputs, as entries of a tolerance study."""

import math
from collections.abc import Mapping
from typing import Any

from shaftworks.core.calculation import Calculation
from shaftworks.core.errors import InputError
from shaftworks.core.inputs import drafts
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.inputs.entries import find_entry
from shaftworks.core.inputs.fields import Quantity
from shaftworks.core.results.result import Notice, Result, plain
from shaftworks.core.text.wording import Presenter, Text
from shaftworks.core.units.parsing import spell_quantity
from shaftworks.studies.evaluation.design import Design
from shaftworks.studies.structure import Definition
from shaftworks.studies.suggestions import restated_limits


def _limits(
    calculation: Calculation[Any, Any], draft: Draft, result: Result | None
) -> Mapping[str, tuple[float, float]]:
    try:
        return calculation.fit_limits(calculation.validate(draft)) if result else {}
    except InputError:
        return {}


def changes_from_fits(
    calculation: Calculation[Any, Any], draft: Draft, result: Result | None, definition: Definition
) -> dict[str, Any]:
    """The changes that give a study the limits of the fits, and keep its other inputs. Empty without fits."""
    limits = _limits(calculation, draft, result)
    if not limits:
        return {}
    others = [row for row in definition.get("vary") or () if row.get("path") not in limits]
    study: Definition = {**definition, "vary": others}
    if study.get("limits") == "deviations":  # those of a fit are sizes, whatever the design value is
        held = drafts.apply_changes(draft, plain(result.chosen) if result else {})
        study = drafts.apply_changes(study, restated_limits(calculation, held, study, Presenter()))
        if any(row == old for row, old in zip(study["vary"], others, strict=True)):
            raise InputError(Text("Give the other limits as sizes first: a fit's limits are sizes."))
    rows = []
    for path, ends in limits.items():
        declared = find_entry(calculation.inputs, draft, path).field
        assert isinstance(declared, Quantity)
        low, high = (spell_quantity(end, declared.dimension.default_unit(), 9) for end in ends)
        rows.append({"path": path, "low": low, "high": high})
    return {"vary": [*rows, *study["vary"]], "limits": "absolute"}


def fit_notices(design: Design) -> list[Notice]:
    """The limits are copies, so a fit that was changed afterwards must not go unnoticed."""
    baseline, notices = design.baseline, []
    limits = _limits(baseline.calculation, baseline.original, baseline.nominal)
    for each in design.varied:
        low, high = limits.get(each.path, (each.low, each.high))
        if not (math.isclose(low, each.low, rel_tol=1e-6) and math.isclose(high, each.high, rel_tol=1e-6)):
            message = Text(
                "The limits of “{input}” are not those of its fit, which gives {low} to {high}.",
                input=each.label,
                low=each.amount(low),
                high=each.amount(high),
            )
            notices.append(Notice("fit-differs", "warning", message, each.path))
    return notices
