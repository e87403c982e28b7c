"""Links a seal to its transmission, and says when the link no longer holds."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from shaftworks.core.cases.link_record import OUTDATED, absolute_path, linked_path
from shaftworks.core.errors import InputError
from shaftworks.core.project import Project
from shaftworks.core.results.result import Notice
from shaftworks.core.text.wording import Presenter, tr
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.file_watch import FileWatch
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.document.worker import Worker
from shaftworks.gui.widgets import dialogs
from shaftworks.gui.widgets.controls import Prompt

_PAUSE_MS = 300


def _link_to(path: Path, parent: QWidget, document: Document, presenter: Presenter) -> None:
    from shaftworks.link.renewal import link_seal

    try:
        renewal = link_seal(document.project, path)
    except InputError as error:
        dialogs.show_error(parent.window(), error)
        return
    document.commit(renewal.project, tr("Link to the transmission"))
    lines = (f"• {presenter.text(line)}" for line in (*renewal.done, *renewal.assumptions))
    dialogs.tell(
        parent.window(), "\n".join([tr("The seal is linked to {file}.", file=path.name), "", *lines])
    )


def _choose_transmission(parent: QWidget, document: Document, presenter: Presenter) -> None:
    filters = tr("Shaftworks projects") + " (*.json)"
    for path in dialogs.choose_files(parent, tr("The transmission's project"), filters):
        _link_to(absolute_path(path), parent, document, presenter)


def edit_link(parent: QWidget, document: Document, presenter: Presenter) -> None:
    if (path := linked_path(document.project)) is None:
        _choose_transmission(parent, document, presenter)
        return
    answers = {"renew": tr("Renew"), "choose": tr("Choose a file…"), "unlink": tr("Unlink")}
    match dialogs.ask(parent, tr("The seal is linked to {file}.", file=str(path)), answers):
        case "renew":
            _link_to(path, parent, document, presenter)
        case "choose":
            _choose_transmission(parent, document, presenter)
        case "unlink":
            document.commit(replace(document.project, link=None), tr("Unlink"))


def _check(project: Project) -> Notice | None:
    """Imported here, so that a project without a link never loads the two calculations."""
    from shaftworks.link.status import check_link

    return check_link(project)


class LinkPrompt(Prompt):
    """Looks again when the seal is edited, and when the transmission's file is written."""

    def __init__(self, document: Document, preferences: Preferences) -> None:
        super().__init__(
            {tr("Renew"): self._renew, tr("Choose a file…"): self._choose, tr("Not now"): self._dismiss}
        )
        self._document, self._preferences = document, preferences
        self._notice: Notice | None = None
        self._dismissed: Notice | None = None
        self._watch, self._worker = FileWatch(self), Worker(self)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._look)
        self._watch.touched.connect(self._look)
        self._worker.done.connect(self._show_notice)
        document.changed.connect(self._follow_document)
        self._follow_document()

    def _follow_document(self) -> None:
        self._watch.path = linked_path(self._document.project)
        if self._watch.path or self._notice:
            self._pause.start()

    def _look(self) -> None:
        project = self._document.project
        self._worker.submit(lambda progress: _check(project))

    def _show_notice(self, notice: Notice | None) -> None:
        self._notice = notice
        if notice is None or notice == self._dismissed:
            self.hide()
            return
        renew_button, choose_button, _ = self.buttons
        renew_button.setVisible(notice.code == OUTDATED)
        choose_button.setVisible(notice.code != OUTDATED)
        self.show_or_hide(self._preferences.presenter.text(notice.message))

    def _renew(self) -> None:
        if path := linked_path(self._document.project):
            _link_to(path, self, self._document, self._preferences.presenter)

    def _choose(self) -> None:
        _choose_transmission(self, self._document, self._preferences.presenter)

    def _dismiss(self) -> None:
        self._dismissed = self._notice
        self.hide()
