"""`shaftworks import cases`."""

import argparse

from shaftworks.calculations import calculation_for
from shaftworks.cli import common
from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.remarks import Question
from shaftworks.core.text.wording import Text
from shaftworks.files.point_table.mission import import_mission
from shaftworks.files.point_table.reading import Answers
from shaftworks.files.project_file import load, save
from shaftworks.files.table_import.sources.opening import from_file

_ADVICE = {
    "table": Text("Choose one with --table NAME."),
    "decimal": Text("Name the decimal mark with --decimal point or --decimal comma."),
    "column": Text(
        'Correct the table, say what the column holds with --column "HEADING=KEY [UNIT]", '
        'or leave it out with --column "HEADING=".'
    ),
}


def _read_answers(arguments: argparse.Namespace) -> Answers:
    for option in ("capacity", "curve", "reference_speed", "thin"):
        if getattr(arguments, option) is not None:
            raise InputError(Text("This option is for curves only."), "--" + option.replace("_", "-"))
    columns = {}
    for assignment in arguments.column:
        heading, sign, meant = assignment.rpartition("=")
        if not sign:
            raise InputError(
                Text("“{text}” must have the form NAME=VALUE.", text=excerpt(assignment)), "--column"
            )
        columns[heading] = meant
    return Answers(arguments.table, columns, common.DECIMAL_MARKS.get(arguments.decimal) or "")


def import_cases(arguments: argparse.Namespace) -> list[Notice]:
    if not arguments.into:
        raise InputError(
            Text("Add --into PROJECT. The project tells which calculation's inputs the columns are.")
        )
    answers, project = _read_answers(arguments), load(arguments.into)
    sheets = from_file(arguments.file, None, common.terminal_progress())
    try:
        changed, notices = import_mission(project, calculation_for(project.kind).inputs, sheets, answers)
    except Question as question:
        message = Text("{cause} {advice}", cause=question.message, advice=_ADVICE[question.topic])
        raise InputError(message) from None
    try:
        save(changed, arguments.into)
    except InputError as error:
        raise error.in_file(arguments.into) from None
    return notices
