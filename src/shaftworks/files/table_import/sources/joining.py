"""Makes one table of curves that another program keeps apart."""

from collections.abc import Sequence

from shaftworks.files.table_import.sources.sheet import Cell, refuse_early


def join_curves(curves: Sequence[Sequence[Sequence[Cell]]]) -> list[list[Cell]]:
    """From lists of (argument, value). The curves have grids of their own, so a row may lack any value."""
    rows: list[list[Cell]] = []
    for place, curve in enumerate(curves, 1):
        unpaired = {row[0]: row for row in rows}
        for argument, value in curve:
            if not (row := unpaired.pop(argument, None)):
                rows.append(row := [argument, *[""] * len(curves)])
                refuse_early(len(rows), len(rows) * len(row))
            row[place] = value
    if len(curves) > 1:
        rows.sort(key=lambda row: (isinstance(row[0], str), row[0]))
    return rows
