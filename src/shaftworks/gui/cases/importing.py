"""Brings a mission table into the Cases page, from a file or from the clipboard."""

import itertools
from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from shaftworks.core.errors import InputError
from shaftworks.core.tables.remarks import Question
from shaftworks.core.text.wording import Text, tr
from shaftworks.files.point_table.mission import import_mission
from shaftworks.files.point_table.reading import Answers
from shaftworks.files.table_import.sources.opening import SHEET_SUFFIXES, from_file, from_text
from shaftworks.files.table_import.sources.sheet import SourceSheet
from shaftworks.gui.document.document import Document
from shaftworks.gui.widgets import dialogs


def _ask(
    parent: QWidget, question: Question, sheets: Sequence[SourceSheet], answers: Answers
) -> Answers | None:
    """None for Cancel."""
    if question.topic == "decimal":
        text = tr("{cause} Which is the decimal mark in this table?", cause=question.message)
        mark = dialogs.ask(parent, text, {".": tr("Point"), ",": tr("Comma")})
        return replace(answers, decimal_mark="," if mark == "," else ".") if mark else None
    if question.topic == "table":
        sheet = dialogs.ask_choice(parent, str(question), [each.name for each in sheets if each.rows])
        return replace(answers, sheet=sheet) if sheet else None
    raise InputError(
        Text("{cause} Correct the table, or take this column out of it.", cause=question.message)
    )


def _import_sheets(parent: QWidget, document: Document, sheets: Sequence[SourceSheet]) -> None:
    answers: Answers | None = Answers()
    while answers:
        try:
            project, notices = import_mission(document.project, document.calculation.inputs, sheets, answers)
        except Question as question:
            answers = _ask(parent, question, sheets, answers)
        else:
            document.commit(project, tr("Import cases"))
            groups = itertools.groupby(notices, lambda notice: notice.code)
            dialogs.tell(
                parent, "\n\n".join("\n".join(str(each.message) for each in group) for _, group in groups)
            )
            return


def import_file(parent: QWidget, document: Document) -> None:
    patterns = " ".join(f"*.{suffix}" for suffix in SHEET_SUFFIXES)
    for path in dialogs.choose_files(parent, tr("Import cases"), f"{tr('Tables')} ({patterns})"):
        try:
            _import_sheets(parent, document, from_file(path, None))
        except InputError as error:
            raise error.in_file(path) from None


def import_text(parent: QWidget, document: Document, text: str) -> None:
    _import_sheets(parent, document, from_text(text, None))
