"""The import dialog. Every correction reads the file's cells again, off the interface thread."""

import html
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLabel, QTextBrowser, QVBoxLayout, QWidget

from shaftworks.core.errors import excerpt
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.kind import TableKind
from shaftworks.core.tables.remarks import Question
from shaftworks.core.text.wording import Presenter, tr
from shaftworks.files.table_import.corrections import ColumnChoice, Corrections, DecimalMark
from shaftworks.files.table_import.layout.blocks import TableBlock, find_blocks
from shaftworks.files.table_import.reading import Reading, fitting_tables, read_table
from shaftworks.files.table_import.sources.opening import SUFFIXES, from_file, from_text
from shaftworks.gui.document.worker import Worker
from shaftworks.gui.table_import.column_list import ColumnList
from shaftworks.gui.table_import.curve_options import CurveOptions
from shaftworks.gui.table_import.preview import ImportPreview
from shaftworks.gui.widgets import dialogs, theme
from shaftworks.gui.widgets.controls import ComboBox, button, fill_layout, with_role
from shaftworks.gui.widgets.progress_strip import ProgressStrip

_DECIMAL_MARKS: tuple[DecimalMark, ...] = ("", ".", ",")
_REMARK_LINES = 5

_Outcome = tuple[Sequence[TableBlock], Corrections, Reading]


def choose_file(parent: QWidget, kind: TableKind) -> Path | None:
    patterns = " ".join(f"*.{suffix.lstrip('.')}" for suffix in (*SUFFIXES, *kind.orders))
    return next(
        iter(dialogs.choose_files(parent, tr("Import a table"), f"{tr('Tables')} ({patterns})")), None
    )


def _read(
    blocks: Sequence[TableBlock], kind: TableKind, corrections: Corrections, progress: Progress
) -> _Outcome:
    return blocks, corrections, read_table(blocks, kind, corrections, progress)


def _open(source: Path | str, kind: TableKind, progress: Progress) -> _Outcome:
    sheets = (
        from_file(source, kind, progress) if isinstance(source, Path) else from_text(source, kind, progress)
    )
    blocks = find_blocks(sheets, kind, progress)
    # Among equals the first is shown: here the user sees which it is, and can take another.
    return _read(blocks, kind, Corrections(fitting_tables(blocks, kind)[0]), progress)


def _advice(question: Question) -> str:
    return {
        "decimal": tr("Choose the decimal mark above."),
        "factor": tr("Choose the unit after the factor in the list above."),
        "curve": tr("Choose the curve above."),
        "reference-speed": tr("Enter the speed above."),
        "thinning": tr("If this is a noisy log, thin it above."),
    }.get(question.topic, tr("Choose in the list above."))


def _line(sign: str, text: str, colour: str) -> str:
    return f'<tr style="color: {colour}"><td width="16" align="center">{sign}</td><td>{html.escape(text)}</td></tr>'


class ImportDialog(QDialog):
    """`raw` is the table to import, or None while there is none."""

    def __init__(self, parent: QWidget | None, kind: TableKind, presenter: Presenter) -> None:
        super().__init__(parent)
        self._kind, self._presenter = kind, presenter
        self._blocks: Sequence[TableBlock] = ()
        self._corrections = Corrections()
        self.raw: dict[str, Any] | None = None
        self.worker = Worker(self)
        self.worker.done.connect(self._show)
        self.worker.failed.connect(lambda error: self._say(dialogs.describe(error)))
        self.finished.connect(self.worker.cancel)
        self.setWindowTitle(tr("Import: {table}", table=kind.field.label))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.columns, self.preview = ColumnList(kind), ImportPreview(kind.field, presenter)
        self.columns.chosen.connect(self._correct_column)
        self.options = CurveOptions(presenter)
        self.options.corrected.connect(lambda changes: self._correct(**changes))
        self.remarks = with_role(QTextBrowser(), "card")
        self.remarks.setAccessibleName(tr("Notices"))
        self.remarks.setFixedHeight(_REMARK_LINES * (self.fontMetrics().lineSpacing() + 1) + 12)
        parts = self._head(), self.columns, self.options, self.preview, self.remarks, self._foot()
        whole = fill_layout(QVBoxLayout(self), *parts, margin=8)
        whole.setStretch(1, 1)
        whole.setStretch(3, 2)
        QShortcut(QKeySequence.StandardKey.Paste, self, self._paste)
        dialogs.fit_to_screen(self, 1040, 680)

    def _head(self) -> QWidget:
        head, self._source = QWidget(), with_role(QLabel(), "title")
        self._source.setTextFormat(Qt.TextFormat.PlainText)
        self._source.setMinimumWidth(120)
        self.table_box, self.decimal_box = ComboBox(), ComboBox()
        self._table_label, decimal_label = QLabel(tr("Table")), QLabel(tr("Decimal mark"))
        self.table_box.setMinimumContentsLength(18)
        self.table_box.activated.connect(self._choose_table)
        self.decimal_box.addItems([tr("Detect"), tr("Point"), tr("Comma")])
        self.decimal_box.setMinimumContentsLength(10)
        self.decimal_box.activated.connect(
            lambda position: self._correct(decimal_mark=_DECIMAL_MARKS[position])
        )
        self._table_label.setBuddy(self.table_box)
        decimal_label.setBuddy(self.decimal_box)
        parts = self._source, self._table_label, self.table_box, decimal_label, self.decimal_box
        fill_layout(QHBoxLayout(head), *parts).setStretch(0, 1)
        return head

    def _foot(self) -> QWidget:
        foot, middle = QWidget(), QWidget()
        strip = ProgressStrip(self.worker, middle)
        strip.cancelled.connect(lambda: self._say(tr("Cancelled.")))
        fill_layout(QHBoxLayout(middle), strip)
        self.import_button = button(tr("Import"), self.accept)
        sources = (
            button(tr("Another file…"), self._choose_file),
            button(tr("From the clipboard"), self._paste),
        )
        row = fill_layout(
            QHBoxLayout(foot), *sources, middle, self.import_button, button(tr("Cancel"), self.reject)
        )
        row.setStretch(2, 1)
        # Enter must import, and never fall to another button while Import is disabled.
        for each in sources:
            each.setAutoDefault(False)
        self.import_button.setDefault(True)
        return foot

    def _choose_file(self) -> None:
        if path := choose_file(self, self._kind):
            self.load(path)

    def _choose_table(self, position: int) -> None:
        self.options.reset()
        self._corrections = Corrections(decimal_mark=self._corrections.decimal_mark)
        self._correct(table=position)

    def _paste(self) -> None:
        self.load(QGuiApplication.clipboard().text())

    def load(self, source: Path | str) -> None:
        """Read a file, or pasted text."""
        self._source.setText(excerpt(source.name, 50) if isinstance(source, Path) else tr("Clipboard"))
        self._show_blocks(())
        self.columns.show_reading(None)
        self.preview.show_reading(None)
        self.decimal_box.setCurrentIndex(0)
        self.options.reset()
        self._say("")
        self._submit(partial(_open, source, self._kind))

    def _submit(self, work: partial[_Outcome]) -> None:
        self.raw = None
        self.import_button.setEnabled(False)
        self.worker.submit(work)

    def _correct(self, **changes: Any) -> None:
        self._corrections = replace(self._corrections, **changes)
        self._submit(partial(_read, self._blocks, self._kind, self._corrections))

    def _correct_column(self, index: int, choice: ColumnChoice) -> None:
        """The column takes its meaning over from any other that was given it."""
        slot = choice.meaning and choice.meaning.slot
        kept = {n: c for n, c in self._corrections.columns.items() if not c.meaning or c.meaning.slot != slot}
        self._correct(columns={**kept, index: choice}, curve=None)

    def _show_blocks(self, blocks: Sequence[TableBlock]) -> None:
        self._blocks = blocks
        self.table_box.clear()
        self.table_box.addItems([self._presenter.text(block.title) for block in blocks])
        for widget in (self._table_label, self.table_box):
            widget.setVisible(len(blocks) > 1)
        self.decimal_box.setEnabled(bool(blocks))

    def _show(self, outcome: _Outcome) -> None:
        blocks, self._corrections, reading = outcome
        is_new = blocks is not self._blocks
        if is_new:
            self._show_blocks(blocks)
        self.table_box.setCurrentIndex(blocks.index(reading.block))
        self.columns.show_reading(reading)
        self.preview.show_reading(reading)
        self.options.show_reading(reading, self._corrections)
        fault = self._presenter.text(reading.error.message) if reading.error else ""
        if isinstance(reading.error, Question):
            fault += " " + _advice(reading.error)
        self._say(fault, reading.notices)
        self.raw = reading.raw
        self.import_button.setEnabled(reading.raw is not None)
        if is_new and reading.raw:
            self.import_button.setFocus()

    def _say(self, fault: str, notices: Sequence[Notice] = ()) -> None:
        colours = theme.colours()
        looks = {"warning": ("⚠", colours.warning), "info": ("ℹ", colours.muted)}
        lines = [_line("✗", fault, colours.bad)] if fault else []
        for notice in notices:
            sign, colour = looks[notice.severity]
            lines.append(_line(sign, self._presenter.text(notice.message), colour))
        if not fault and (rows := self.preview.understood.rowCount()):
            lines.append(_line("✓", tr("Rows to import: {count}.", count=rows), colours.good))
        self.remarks.setHtml(f'<table cellspacing="0">{"".join(lines)}</table>')
