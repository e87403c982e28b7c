"""Progress and Cancel for work that turns out to be long."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QDialog, QHBoxLayout, QProgressBar, QWidget

from shaftworks.core.figures.figure import Chart
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text, tr
from shaftworks.gui.document.worker import Worker
from shaftworks.gui.widgets import dialogs
from shaftworks.gui.widgets.controls import TextLabel, button, fill_layout

PATIENCE_MS = 250


class ProgressStrip(QWidget):
    """Hidden until its worker has been busy for a moment."""

    cancelled = Signal()

    def __init__(self, worker: Worker, parent: QWidget) -> None:
        super().__init__(parent)
        self._worker = worker
        self._message, self._bar = TextLabel(role="muted"), QProgressBar()
        self._bar.setTextVisible(False)
        self._bar.setFixedSize(140, 8)
        self.cancel_button = button(tr("Cancel"), self._cancel)
        fill_layout(QHBoxLayout(self), self._message, self._bar, self.cancel_button, spacing=10).setStretch(
            0, 1
        )
        self._delay = QTimer(self, singleShot=True, interval=PATIENCE_MS)
        self._delay.timeout.connect(self.show)
        worker.busy_changed.connect(self._follow)
        worker.progressed.connect(self._show_progress)
        self.hide()
        self._follow(worker.busy)

    def _cancel(self) -> None:
        self._worker.cancel()
        self.cancelled.emit()

    def _follow(self, busy: bool) -> None:
        if busy:
            self._show_progress(None, None, None)
            self._delay.start()
        else:
            self._delay.stop()
            self.hide()

    def _show_progress(self, fraction: float | None, message: Text | None, chart: Chart | None) -> None:
        self._bar.setRange(0, 0 if fraction is None else 1000)
        self._bar.setValue(round(1000 * (fraction or 0)))
        self._message.show_text(str(message) if message else tr("Working…"))


class BackgroundTask(QDialog):
    """Runs one job, such as an export, with a dialog if it lasts. A failure is shown as a message."""

    def __init__(
        self, parent: QWidget, title: str, work: Callable[[Progress], Any], on_done: Callable[[Any], None]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.setMinimumWidth(460)
        self._on_done = on_done
        self._worker = Worker(self)
        strip = ProgressStrip(self._worker, self)
        fill_layout(QHBoxLayout(self), strip, margin=16)
        strip.cancelled.connect(self.reject)
        self.finished.connect(self._worker.cancel)
        self.finished.connect(self.deleteLater)
        self._worker.done.connect(self._succeed)
        self._worker.failed.connect(self._fail)
        self._worker.submit(work)
        QTimer.singleShot(PATIENCE_MS, self, self._show_if_busy)

    def _show_if_busy(self) -> None:
        self.setVisible(self._worker.busy)

    def _succeed(self, outcome: Any) -> None:
        self.accept()
        self._on_done(outcome)

    def _fail(self, error: Exception) -> None:
        self.reject()
        dialogs.show_error(self.parentWidget(), error)
