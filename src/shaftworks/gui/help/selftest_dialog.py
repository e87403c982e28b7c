"""The self-test from the Help menu."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPlainTextEdit, QVBoxLayout, QWidget

from shaftworks import selftest
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import tr
from shaftworks.gui.document.worker import Worker
from shaftworks.gui.widgets import dialogs
from shaftworks.gui.widgets.controls import TextLabel, button, fill_layout, with_role
from shaftworks.gui.widgets.progress_strip import ProgressStrip
from shaftworks.version import __version__


def _run(outcomes: list[selftest.Outcome], progress: Progress) -> None:
    for outcome in selftest.run_trials(selftest.trials(), progress):
        outcomes.append(outcome)


class SelftestDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Shaftworks self-test"))
        # The worker thread only appends to this, and the dialog only reads it.
        self._outcomes: list[selftest.Outcome] = []
        self._listed = 0
        self.worker = Worker(self)
        self.status = TextLabel(
            tr("Recomputing the published figures and exporting every example. This takes a few minutes."),
            "title",
        )
        self.log = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.strip = ProgressStrip(self.worker, self)
        close = button(tr("Close"), self.reject)
        close.setDefault(True)
        buttons = fill_layout(QHBoxLayout(), button(tr("Copy"), self._copy), close)
        buttons.insertStretch(0)
        fill_layout(QVBoxLayout(self), self.status, self.log, self.strip, margin=12, spacing=8).addLayout(
            buttons
        )
        dialogs.fit_to_screen(self, 860, 540)

        self.worker.progressed.connect(self._list_outcomes)
        self.worker.done.connect(self._conclude)
        self.worker.failed.connect(lambda error: self._end(dialogs.describe(error), "fault"))
        self.strip.cancelled.connect(lambda: self._end(tr("Cancelled."), "title"))
        self.finished.connect(self.worker.cancel)
        self.worker.submit(partial(_run, self._outcomes))

    def _list_outcomes(self) -> None:
        for outcome in self._outcomes[self._listed :]:
            self.log.appendPlainText(selftest.describe(outcome))
            self._listed += 1

    def _conclude(self) -> None:
        failed = [outcome for outcome in self._outcomes if not outcome.passed]
        self._end(str(selftest.conclusion(self._outcomes)), "fault" if failed else "title")
        if failed:  # they come first, or they would be lost among the rest
            ordered = sorted(self._outcomes, key=lambda outcome: outcome.passed)
            self.log.setPlainText("\n".join(map(selftest.describe, ordered)))

    def _end(self, message: str, role: str) -> None:
        self._list_outcomes()
        with_role(self.status, role).show_text(message)
        self.status.style().polish(self.status)

    def _copy(self) -> None:
        lines = (f"Shaftworks {__version__}", self.status.plain, self.log.toPlainText())
        QGuiApplication.clipboard().setText("\n".join(lines))
