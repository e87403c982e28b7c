"""The corrections as options of `shaftworks import`, and the advice that names them."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs.table_field import spell_header
from shaftworks.core.tables.kind import TableKind
from shaftworks.core.tables.remarks import Question, quote_texts
from shaftworks.core.text.wording import Text
from shaftworks.files.table_import.columns.factors import converted_unit
from shaftworks.files.table_import.columns.headings import matches
from shaftworks.files.table_import.corrections import (
    ColumnChoice,
    Corrections,
    DecimalMark,
    parse_choice,
    parse_reference_speed,
)
from shaftworks.files.table_import.layout.blocks import TableBlock
from shaftworks.files.table_import.reading import Reading, fitting_tables


def _position(name: str, names: Sequence[str]) -> int | None:
    """By name, or by a number from one."""
    wanted, folded = name.strip().casefold(), [each.casefold() for each in names]
    if wanted and folded.count(wanted) == 1:
        return folded.index(wanted)
    numbers = [str(number) for number in range(1, len(names) + 1)]
    return numbers.index(wanted) if wanted in numbers else None


def _column_names(block: TableBlock) -> list[str]:
    return [block.column_name(index) for index in range(block.filled_columns()[-1] + 1)]


def _column(assignment: str, block: TableBlock, kind: TableKind) -> tuple[int, ColumnChoice]:
    name, sign, header = assignment.rpartition("=")
    if not sign:
        raise InputError(
            Text("“{text}” must have the form NAME=VALUE.", text=excerpt(assignment)), "--column"
        )
    if (index := _position(name, _column_names(block))) is None:
        message = Text(
            "The file has no column “{name}”. Give its number, or one of {headings}.",
            name=excerpt(name),
            headings=quote_texts(_column_names(block)),
        )
        raise InputError(message, "--column")
    return index, parse_choice(header, kind) if header.strip() else ColumnChoice(None)


def _with_capacity(corrections: Corrections, text: str, block: TableBlock, kind: TableKind) -> Corrections:
    """`text` names a convention, or else one of the file's own capacity columns."""
    if not kind.conventions:
        raise InputError(Text("Only a converter table has a capacity."), "--capacity")
    if text.partition("[")[0].strip().lower() in (m.name for m in kind.meanings if m.is_convention):
        return replace(corrections, convention=parse_choice(text, kind))
    if (index := _position(text, _column_names(block))) is not None:
        found = [match for match in matches(block.heading(index), kind) if match.meaning.is_convention]
        if len(found) == 1:
            return replace(
                corrections, columns={**corrections.columns, index: ColumnChoice(found[0].meaning)}
            )
    message = Text(
        "“{name}” is none of these columns: {known}.", name=excerpt(text), known=kind.conventions.headers
    )
    raise InputError(message, "--capacity")


def from_options(
    blocks: Sequence[TableBlock],
    kind: TableKind,
    *,
    sheet: str | None,
    columns: Sequence[str],
    capacity: str | None,
    decimal_mark: DecimalMark,
) -> Corrections:
    position = None if sheet is None else _position(sheet, [block.sheet.name for block in blocks])
    if sheet is not None and position is None:
        message = Text(
            "“{name}” is not the name of one table in the file, nor a number from 1 to {count}.",
            name=excerpt(sheet),
            count=len(blocks),
        )
        for notice in blocks[0].sheet.notices:
            if notice.code == "sheet-unread":
                message = Text("{cause} {advice}", cause=message, advice=notice.message)
        raise InputError(message, "--table")
    block = blocks[fitting_tables(blocks, kind)[0] if position is None else position]
    chosen = dict(_column(assignment, block, kind) for assignment in columns)
    corrections = Corrections(position, chosen, None, decimal_mark)
    return corrections if capacity is None else _with_capacity(corrections, capacity, block, kind)


def curve_option(text: str | None) -> int | Literal["all"] | None:
    if text is None:
        return None
    if text == "all":
        return "all"
    if not re.fullmatch("[1-9][0-9]{0,3}", text):
        raise InputError(Text("Must be the number of a curve, or “all”."), "--curve")
    return int(text) - 1


def speed_option(text: str | None) -> float | None:
    try:
        return None if text is None else parse_reference_speed(text)
    except InputError as error:
        raise InputError(error.message, "--reference-speed") from None


def _unit_example(reading: Reading) -> str:
    """For the column that is being asked about."""
    for index, use in reading.uses.items():
        if reading.units[index] is None and (unit := converted_unit(use) or use.heading.unit):
            return f"{index + 1}={spell_header(use.meaning.name, unit)}"
    return ""


def with_advice(reading: Reading, kind: TableKind) -> InputError:
    """A question, followed by the option that answers it."""
    error = reading.error
    assert error
    if not isinstance(error, Question):
        return error
    example = next(spell_header(c.name, c.dimension.default_unit()) for c in kind.field.columns[1:])
    headers = kind.conventions.headers if kind.conventions else ()
    advice = {
        "factor": Text(
            'Name the unit after the factor, as in --column "{example}".', example=_unit_example(reading)
        ),
        "table": Text("Choose one with --table NUMBER."),
        "decimal": Text("Name the decimal mark with --decimal point or --decimal comma."),
        "curve": Text("Choose one with --curve NUMBER, or take the rows as one curve with --curve all.")
        if reading.curves
        else Text("To take them as they are, add --curve all; to smooth a noisy log, --thin 20."),
        "reference-speed": Text("Give it as in --reference-speed 2000rpm."),
        "thinning": Text("If this is a noisy log, fit a few points to it, as with --thin 20."),
        "scale": Text('Name the unit with its power of ten, as in --column "2=torque [1e-3 N*m]".'),
        "column": Text('Fix the heading, or name the column as in --column "2={example}".', example=example),
        "convention": Text(
            "Name it with --capacity and one of: {columns}.",
            columns=tuple(f'"{header}"' for header in headers),
        ),
    }
    return InputError(Text("{cause} {advice}", cause=error.message, advice=advice[error.topic]))
