"""Accepts a warning, with the user's reason, and withdraws an acceptance. Each is one undoable step."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QVBoxLayout, QWidget

from shaftworks.core.cases.acceptance import MAX_REASON, accept_warning, can_be_accepted, withdraw_acceptance
from shaftworks.core.results.result import Notice
from shaftworks.core.text.wording import Presenter, tr
from shaftworks.gui.document.document import Document
from shaftworks.gui.widgets.controls import TextLabel, fill_layout

_WIDTH = 520
_MAX_QUOTED = 4


class AcceptDialog(QDialog):
    """`warnings` share a code, and are accepted together."""

    def __init__(self, parent: QWidget, warnings: Sequence[Notice], presenter: Presenter) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Accept a warning"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        earlier = next((each.acceptance.reason for each in warnings if each.acceptance), "")
        self.reason = QLineEdit(earlier, maxLength=MAX_REASON)
        self.reason.setAccessibleName(tr("Reason"))
        self.reason.setPlaceholderText(tr("Why it is acceptable, such as a test record"))
        buttons = QDialogButtonBox()
        self.accept_button = buttons.addButton(tr("Accept warning"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.accept_button.setDefault(True)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole).setAutoDefault(False)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        quoted = [TextLabel("⚠ " + presenter.text(each.message)) for each in warnings[:_MAX_QUOTED]]
        effect = tr(
            "The reason is saved and printed in the report. The warning no longer colours the verdict, and "
            "returns if the values behind it get worse."
        )
        parts = (*quoted, TextLabel(tr("Reason"), "title"), self.reason, TextLabel(effect, "muted"), buttons)
        column = fill_layout(QVBoxLayout(self), *parts, margin=12, spacing=8)
        self.resize(_WIDTH, column.totalHeightForWidth(_WIDTH))
        self.reason.textChanged.connect(self._follow_reason)
        self._follow_reason()
        self.reason.setFocus()

    def _follow_reason(self) -> None:
        self.accept_button.setEnabled(bool(self.reason.text().strip()))


def ask_to_accept(parent: QWidget, document: Document, presenter: Presenter, code: str) -> None:
    if not (solved := document.solver.current):
        return
    result = solved.result
    dialog = AcceptDialog(
        parent, [n for n in result.notices if n.code == code and can_be_accepted(n)], presenter
    )

    def commit() -> None:
        project = accept_warning(document.project, result, code, dialog.reason.text())
        document.commit(project, tr("Accept a warning"))

    dialog.accepted.connect(commit)
    dialog.open()


def withdraw(document: Document, code: str) -> None:
    document.commit(withdraw_acceptance(document.project, code), tr("Withdraw an acceptance"))


def remove_entry(document: Document, index: int) -> None:
    """For an entry that no warning shows: an unused one, or a faulty one, which may have no code."""
    kept = tuple(each for number, each in enumerate(document.project.accepted) if number != index)
    document.commit(replace(document.project, accepted=kept), tr("Withdraw an acceptance"))
