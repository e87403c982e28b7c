"""The registry of calculations. Each is a folder whose package offers `CALCULATION`."""

import importlib
from typing import Any

from shaftworks.core.calculation import Calculation
from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs.table_field import TableField
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.results.result import Result
from shaftworks.core.tables.kind import TableKind
from shaftworks.core.text.wording import Text

KINDS = {
    "slot-seal": "slot_seal",
    "transmission": "transmission",
    "geokhod": "geokhod",
    "brush-seal": "brush_seal",
}
OTHER_SPELLINGS = {"seal": "slot-seal", "geocode": "geokhod"}


def calculation_for(kind: object) -> Calculation[Any, Any]:
    """The calculation of that kind, imported on first use."""
    spelling = str(kind).strip().lower()
    folder = KINDS.get(OTHER_SPELLINGS.get(spelling, spelling))
    if folder is None:
        raise InputError(
            Text("“{value}” is not one of: {options}.", value=excerpt(kind), options=tuple(KINDS)), "kind"
        )
    return importlib.import_module(f"{__name__}.{folder}").CALCULATION


def all_calculations() -> list[Calculation[Any, Any]]:
    return [calculation_for(kind) for kind in KINDS]


def table_kind_of(field: TableField) -> TableKind:
    """How the table is imported."""
    kinds = (kind for calculation in all_calculations() for kind in calculation.table_kinds)
    return next((kind for kind in kinds if kind.field is field), None) or TableKind.plain(field)


def solve(project: Project) -> Result:
    """Validate and solve a project. Raises `InputError`, naming the fields, when that cannot be done."""
    calculation = calculation_for(project.kind)
    return calculation.result_of(project, calculation.validate(project.inputs), Progress())
