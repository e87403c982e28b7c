"""An optimisation in the JSON form of a result, all in SI."""

from dataclasses import replace
from typing import Any

from shaftworks.studies.optimise.run import OptimiseOutcome
from shaftworks.studies.optimise.space import Proposal
from shaftworks.studies.optimise.statements import all_notices
from shaftworks.studies.presentation.json_columns import by_column, prefix_clashing_names


def optimise_json(study: OptimiseOutcome) -> dict[str, Any]:
    """The result of the best design, or of the nearest one."""
    plan, codes, limits, result = study.plan, study.space.codes, study.limits, study.best.result

    def values(design: Proposal) -> dict[str, Any]:
        varied = {
            each.path: each.value(x)
            for each, x in zip(plan.design_variables, design.point.tolist(), strict=True)
        }
        return varied | prefix_clashing_names(varied, design.result.values)

    limiting = [("check", codes[column]) for column in sorted(limits.constraints)]
    limiting += [
        ("to" if is_upper else "from", plan.design_variables[n].path) for n, is_upper in limits.ends.items()
    ]
    clashing = [(number, codes[column]) for number, each in enumerate(study.conflicts, 1) for column in each]
    tables: dict[str, Any] = {
        "limits": {"kind": [kind for kind, _ in limiting], "name": [name for _, name in limiting]},
        "conflicts": {"set": [number for number, _ in clashing], "check": [code for _, code in clashing]},
    }
    if len(plan.objectives) == 2:
        rows, names = [values(each) for each in study.front], values(study.best)
        tables["front"] = by_column([{name: row.get(name) for name in names} for row in rows]) or {
            name: [] for name in names
        }
    notices = [*all_notices(study), *result.notices]
    return replace(
        result, values=values(study.best), tables={**result.tables, **tables}, notices=notices
    ).to_json()
