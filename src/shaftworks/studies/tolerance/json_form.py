"""A tolerance study in the JSON form of a result, all in SI."""

from typing import Any

from shaftworks.core.results.result import Result
from shaftworks.studies.presentation.holding import held_columns
from shaftworks.studies.presentation.json_columns import by_column
from shaftworks.studies.tolerance.figures import rank_inputs, tolerance_notices
from shaftworks.studies.tolerance.run import Tolerance
from shaftworks.studies.tolerance.spread import PERCENTILES, confidence_interval


def _spread_row(study: Tolerance, name: str) -> dict[str, Any]:
    spread, extremes = study.spreads.get(name), study.worst.extremes
    return {
        "name": name,
        "nominal": study.present.values.get(name) if study.present else None,
        "min": extremes[name, -1].value,
        "max": extremes[name, 1].value,
        "mean": spread and spread.mean,
        "standard_deviation": spread and spread.deviation,
        **{f"p{rank}": spread and spread.percentiles[n] for n, rank in enumerate(PERCENTILES)},
    }


def tolerance_json(study: Tolerance) -> dict[str, Any]:
    design = study.plan.design
    paths, extremes = [varied.path for varied in design.varied], study.worst.extremes
    worst = [
        {"name": o.name, "extreme": word, "value": extremes[o.name, sign].value}
        | dict(zip(paths, extremes[o.name, sign].point, strict=True))
        for o in study.outputs
        for sign, word in ((-1, "min"), (1, "max"))
    ]
    sensitivity = [
        {
            "name": o.name,
            "input": paths[n],
            "variance_share": study.sensitivities[o.name].shares[n]
            if o.name in study.sensitivities
            else None,
            "at_low": study.swings_of(o.name)[n, 0],
            "at_high": study.swings_of(o.name)[n, 1],
        }
        for o in study.outputs
        for n in rank_inputs(study, o)
    ]
    values = {
        "samples": study.count,
        "seed": study.plan.seed,
        "unsolved": study.unsolved,
        "pass_share": study.passing_all / study.count,
    }
    tables = {
        "spread": by_column([_spread_row(study, output.name) for output in study.outputs]),
        "worst_case": by_column(worst),
        "drivers": by_column(sensitivity),
        "held": held_columns(design.baseline),
    }
    notices, unchecked = tolerance_notices(study), list(study.evaluator.unchecked.values())
    data = Result(design.calculation.kind, values, tables, notices=notices, unchecked=unchecked).to_json()
    data["checks"] = [
        {
            "code": code,
            "passed": code not in study.failing and study.unsolved < study.count,
            "pass_share": count / study.count,
            "confidence": list(confidence_interval(count, study.count)),
        }
        for code, count in study.passing.items()
    ]
    return data
