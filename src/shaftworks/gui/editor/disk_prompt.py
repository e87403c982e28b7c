"""Says that a project's file has changed on disk or is lost, and offers to reload or to save it."""

from PySide6.QtCore import QTimer, Signal

from shaftworks.core.errors import InputError
from shaftworks.core.text.wording import tr
from shaftworks.gui.document.document import UNREADABLE, Document
from shaftworks.gui.document.file_watch import FileWatch
from shaftworks.gui.document.part_labels import describe_clashes
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.widgets import dialogs
from shaftworks.gui.widgets.controls import Prompt

_RETRY_MS = 1000


class DiskPrompt(Prompt):
    save_requested = Signal()

    def __init__(self, document: Document, preferences: Preferences) -> None:
        super().__init__(
            {tr("Reload") + " (Ctrl+L)": self.reload, tr("Save"): self._save, tr("Not now"): self._dismiss}
        )
        self._document, self._preferences = document, preferences
        self._dismissed: str | None = None
        self._known: object = None
        self._watch = FileWatch(self)
        self._watch.touched.connect(self.look)
        self._retry = QTimer(self, singleShot=True, interval=_RETRY_MS)
        self._retry.timeout.connect(self.look)
        document.changed.connect(self._follow_document)
        self._follow_document()

    def _follow_document(self) -> None:
        document = self._document
        state = (document.path, document.digest, document.file_loss, document.is_reload_undone)
        if state != self._known:
            self._known, self._watch.path, self._dismissed = state, document.path, None
            self._show_state(document.is_reload_undone)

    def look(self) -> None:
        document = self._document
        document.check_file()
        if (on_disk := document.digest_on_disk()) == UNREADABLE:
            self._retry.start()  # a program that holds the file leaves no trace when it lets go
        if self._dismissed != on_disk:
            self._show_state(document.changed_on_disk())

    def _show_state(self, is_changed: bool) -> None:
        document, text = self._document, ""
        if document.file_loss:
            text = f"{document.file_loss} " + tr("The project in this window is whole, but is not saved.")
        elif is_changed and document.path:
            text = tr("{file} has changed on disk.", file=document.path.name)
            text += (" " + tr("Reloading keeps your unsaved edits.")) * document.is_modified
        reload_button, save_button, _ = self.buttons
        reload_button.setHidden(bool(document.file_loss))
        save_button.setHidden(not document.file_loss)
        self.show_or_hide(text)

    def _save(self) -> None:
        self.save_requested.emit()

    def _dismiss(self) -> None:
        self._dismissed = self._document.digest_on_disk()
        self.hide()

    def reload(self) -> None:
        try:
            clashes = self._document.reload()
        except InputError as error:
            dialogs.show_error(self.window(), error)
            return
        self.hide()
        if clashes:
            lines = describe_clashes(self._document.project, clashes, self._preferences.presenter)
            message = tr(
                "These were changed both here and in the file:\n\n{names}\n\n"
                "Your values are kept. When you save, the file's version goes to File › Earlier versions.",
                names="\n".join(f"• {line}" for line in lines),
            )
            dialogs.tell(self.window(), message)
