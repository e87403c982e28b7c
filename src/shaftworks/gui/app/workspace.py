"""The open projects as tabs, and opening, saving and closing them without ever losing work."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QUndoGroup
from PySide6.QtWidgets import QTabBar, QTabWidget

from shaftworks.core.errors import InputError, RunError
from shaftworks.core.project import Project
from shaftworks.core.text.wording import Text, tr
from shaftworks.files.safe_write import real_path
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.document.recovery import RecoveryCopy, recover
from shaftworks.gui.editor.editor import Editor
from shaftworks.gui.widgets import dialogs
from shaftworks.gui.widgets.controls import icon_button, literal, tooltip

_LONGEST_TAB_TITLE = 36


class Workspace(QTabWidget):
    changed = Signal()
    solved = Signal()
    announced = Signal(str)

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        self._copies: dict[Document, RecoveryCopy] = {}
        self.undo_group = QUndoGroup(self)
        self.setMovable(True)
        self.setElideMode(Qt.TextElideMode.ElideNone)
        self.currentChanged.connect(self._follow)

    @property
    def editors(self) -> list[Editor]:
        return [editor for editor in map(self.widget, range(self.count())) if isinstance(editor, Editor)]

    @property
    def documents(self) -> list[Document]:
        return [editor.document for editor in self.editors]

    @property
    def editor(self) -> Editor | None:
        editor = self.currentWidget()
        return editor if isinstance(editor, Editor) else None

    def add(self, document: Document, copy: RecoveryCopy | None = None) -> Editor:
        document.setParent(self)
        self._copies[document] = copy or RecoveryCopy(document)
        self._copies[document].failed.connect(self._warn_of_no_recovery)
        self.undo_group.addStack(document.undo_stack)
        document.changed.connect(self._follow)
        document.file_lost.connect(self._announce_loss)
        document.solver.changed.connect(self.solved)
        editor = self._add_editor(document, self.count())
        self.setCurrentWidget(editor)
        self._follow()
        editor.form.focus_first()
        return editor

    def _add_editor(self, document: Document, index: int) -> Editor:
        editor, close = Editor(document, self._preferences), icon_button("close", tr("Close"))
        close.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        close.setFixedSize(18, 18)
        close.clicked.connect(partial(self.close_editor, editor))
        self.tabBar().setTabButton(self.insertTab(index, editor, ""), QTabBar.ButtonPosition.RightSide, close)
        editor.disk_prompt.save_requested.connect(self._save_current)
        editor.fill()
        return editor

    def _remove_editor(self, editor: Editor) -> None:
        self.removeTab(self.indexOf(editor))
        editor.deleteLater()

    def rebuild(self) -> None:
        """Make the editors again, in a new language or theme. Projects, results and undo history stay."""
        current, focused = self.currentIndex(), self.editor.form.focused if self.editor else ""
        for index, old in enumerate(self.editors):
            self._add_editor(old.document, index).pages.show_page(old.pages.current_name)
            self._remove_editor(old)
        self.setCurrentIndex(current)
        if self.editor:
            self.editor.form.reveal(focused)
        self._follow()

    def _follow(self) -> None:
        for index, document in enumerate(self.documents):
            name = document.name
            name = name if len(name) <= _LONGEST_TAB_TITLE else name[: _LONGEST_TAB_TITLE - 1] + "…"
            title = literal(name) + " •" * document.is_modified
            if title != self.tabText(index):
                self.setTabText(index, title)
            self.setTabToolTip(
                index, tooltip(f"{document.calculation.title}\n{document.path or document.name}")
            )
        self.undo_group.setActiveStack(self.editor.document.undo_stack if self.editor else None)  # type: ignore[arg-type]
        self.changed.emit()

    def _announce_loss(self, loss: str) -> None:
        """The tab in view says so itself."""
        if self.editor and self.sender() is not self.editor.document:
            self.announced.emit(loss)

    def _warn_of_no_recovery(self, error: Exception) -> None:
        dialogs.tell(
            self,
            tr(
                "Unsaved work cannot be protected against a crash, so save often.\n{reason}",
                reason=str(error),
            ),
        )

    def open_project(self, project: Project) -> Editor:
        return self.add(Document(project))

    def _editor_of(self, path: Path) -> Editor | None:
        return next((editor for editor in self.editors if editor.document.path == path), None)

    def open_file(self, path: Path) -> Editor:
        """Raises `InputError` for a file that is no project."""
        path = real_path(path)
        editor = self._editor_of(path) or self.add(Document.read(path))
        self.setCurrentWidget(editor)
        self._remember(path)
        return editor

    def _remember(self, path: Path) -> None:
        self._preferences.remember(path)
        dialogs.start_in(path.parent)

    def try_open(self, path: Path) -> None:
        try:
            self.open_file(path)
        except InputError as error:
            dialogs.show_error(self.window(), error)

    def choose_and_open(self) -> None:
        for path in dialogs.choose_files(
            self.window(), tr("Open"), f"{tr('Shaftworks projects')} (*.json)", several=True
        ):
            self.try_open(path)

    def recover_lost_work(self) -> None:
        names = [self.add(document, copy).document.name for document, copy in recover()]
        if names:
            message = tr(
                "Unsaved work was recovered: {names}.\nSave it, or close it to discard it.",
                names=tuple(names),
            )
            dialogs.tell(self.window(), message)

    def duplicate(self, editor: Editor) -> None:
        project = editor.document.project
        title = tr("{title} (copy)", title=project.title or editor.document.name)
        self._open_copy(replace(project, title=title))

    def show_earlier_versions(self) -> None:
        from shaftworks.gui.app.versions_dialog import VersionsDialog

        document = self.editor.document if self.editor else None
        dialog = VersionsDialog(self.window(), document, self._preferences.presenter)
        dialog.copy_chosen.connect(self._open_copy)
        dialog.open()

    def _open_copy(self, project: Project) -> None:
        self.add(Document(project, unsaved=True))

    def _save_current(self) -> None:
        if self.editor:
            self.save(self.editor)

    def save(self, editor: Editor) -> bool:
        """Whether the project is now on disk."""
        document = editor.document
        if document.path is None:
            return self.save_as(editor)
        if document.changed_on_disk():
            answer = self._ask_before_overwriting(document)
            if answer == "reload":
                editor.disk_prompt.reload()
            if answer != "overwrite":
                return answer == "elsewhere" and self.save_as(editor)
        return self._write(editor, document.path)

    def _ask_before_overwriting(self, document: Document) -> str | None:
        document.check_file()
        answers = {"elsewhere": tr("Save as…")}
        if document.file_loss:
            return dialogs.ask(self, str(document.file_loss), answers | {"overwrite": tr("Replace")})
        question = tr("{file} has been changed by someone else since you opened it.", file=str(document.path))
        answers |= {"reload": tr("Reload"), "overwrite": tr("Overwrite their changes")}
        return dialogs.ask(self, question, answers)

    def save_as(self, editor: Editor) -> bool:
        path = dialogs.choose_target(
            self, tr("Save as…"), editor.document.name, {"json": tr("Shaftworks projects")}
        )
        if path is None:
            return False
        path = real_path(path)
        return self.save(editor) if path == editor.document.path else self._write(editor, path)

    def _write(self, editor: Editor, path: Path) -> bool:
        try:
            if path != editor.document.path and self._editor_of(path):
                raise RunError(
                    Text(
                        "{file} is open in another tab. Close it first, or choose another name.",
                        file=path.name,
                    )
                )
            editor.document.write(path)
        except (InputError, RunError) as error:
            message = tr("The project was not saved, and stays open.\n{reason}", reason=str(error))
            return bool(dialogs.ask(self, message, {"elsewhere": tr("Save as…")})) and self.save_as(editor)
        self._remember(path)
        self.announced.emit(tr("Saved {file}", file=str(path)))
        return True

    def _may_close(self, editor: Editor) -> bool:
        editor.document.check_file()
        if not editor.document.is_modified:
            return True
        self.setCurrentWidget(editor)
        question = tr("Save the changes to “{name}”?", name=editor.document.name)
        if loss := editor.document.file_loss:
            question = f"{loss}\n" + tr("Save “{name}” before closing it?", name=editor.document.name)
        answer = dialogs.ask(self, question, {"save": tr("Save"), "discard": tr("Discard")})
        return answer == "discard" or (answer == "save" and self.save(editor))

    def _discard(self, editor: Editor) -> None:
        document = editor.document
        document.solver.worker.cancel()
        self._copies.pop(document).discard()
        self._remove_editor(editor)
        document.deleteLater()

    def close_editor(self, editor: Editor) -> None:
        if self._may_close(editor):
            self._discard(editor)

    def close_all(self) -> bool:
        """Nothing is discarded until every project has been answered for."""
        if not all(map(self._may_close, self.editors)):
            return False
        self.blockSignals(True)
        for editor in self.editors:
            self._discard(editor)
        self.blockSignals(False)
        return True
