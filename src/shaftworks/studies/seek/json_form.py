"""A goal seek in the JSON form of a result, all in SI."""

from dataclasses import replace
from typing import Any

from shaftworks.studies.presentation.holding import held_columns
from shaftworks.studies.presentation.json_columns import by_column, prefix_clashing_names
from shaftworks.studies.seek.figures import seek_notices
from shaftworks.studies.seek.run import Seek


def seek_json(seek: Seek) -> dict[str, Any]:
    """The result at the first solution."""
    varied, name, best = seek.plan.varied, seek.plan.output.name, seek.solutions[0]
    found = [
        {varied.path: round(each.value) if varied.is_whole else each.value}
        | prefix_clashing_names([varied.path], {name: each.result.values[name]})
        | {"from": each.low, "to": each.high}
        for each in seek.solutions
    ]
    return replace(
        best.result,
        values={varied.path: found[0][varied.path]}
        | prefix_clashing_names([varied.path], best.result.values),
        tables={
            **best.result.tables,
            "solutions": by_column(found),
            "held": held_columns(seek.plan.design.baseline),
        },
        notices=[*seek_notices(seek), *best.result.notices],
    ).to_json()
