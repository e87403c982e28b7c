"""Tables whose rows have different units hold `Amount` cells. Excel needs them as numbers."""

from dataclasses import replace
from typing import Any

from shaftworks.core.figures.figure import Column, Table
from shaftworks.core.text.wording import Amount, Presenter, Text


def with_unit_column(table: Table, presenter: Presenter, *, is_rounded: bool = False) -> Table:
    """The amounts as numbers in the reader's units, which follow the first column.

    With `is_rounded`, each keeps only its own digits.
    """
    mixed = [
        c for c in table.columns if isinstance(c.cells, list) and any(isinstance(v, Amount) for v in c.cells)
    ]
    if not mixed:
        return table
    units = [""] * table.row_count

    def number(row: int, cell: Any) -> Any:
        if not isinstance(cell, Amount):
            return cell
        unit = presenter.unit(cell.dimension)
        units[row] = unit.label
        value = unit.from_si(cell.value)
        return float(f"{value:.{cell.digits}g}") if is_rounded else value

    def convert_column(column: Column) -> Column:
        digits = max(cell.digits for cell in column.cells if isinstance(cell, Amount))
        return replace(
            column, cells=[number(row, cell) for row, cell in enumerate(column.cells)], digits=digits
        )

    first, *rest = (convert_column(column) if column in mixed else column for column in table.columns)
    return replace(table, columns=[first, Column(Text("Unit"), units), *rest])
