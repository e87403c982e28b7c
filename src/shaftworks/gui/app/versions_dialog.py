"""Lists the earlier versions of a project file, to restore one or to open it as a copy."""

from pathlib import Path

from PySide6.QtCore import QDateTime, Qt, Signal
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QPlainTextEdit, QVBoxLayout, QWidget

from shaftworks.calculations import calculation_for
from shaftworks.core.errors import InputError
from shaftworks.core.formats.text_file import read_bytes
from shaftworks.core.project import Project
from shaftworks.core.text.wording import Presenter, tr
from shaftworks.files.earlier_versions import EarlierVersion, keep_version, list_projects, list_versions
from shaftworks.files.project_file import from_bytes, to_bytes
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.part_labels import describe_differences
from shaftworks.gui.widgets import dialogs
from shaftworks.gui.widgets.controls import ComboBox, button, fill_layout


def _compare_with_window(version: Project, present: Project, presenter: Presenter) -> str:
    lines = describe_differences(version, present, presenter)
    if not lines:
        return tr("The same as in the window.")
    return "\n".join([tr("Differs from the window in:"), *(f"• {line}" for line in lines)])


class VersionsDialog(QDialog):
    """`document` is the project in view, if any. Only its own file's versions can be restored into it."""

    copy_chosen = Signal(object)

    def __init__(self, parent: QWidget, document: Document | None, presenter: Presenter) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Earlier versions"))
        self._document, self._presenter = document, presenter
        in_view = [document.path] if document and document.path else []
        self._paths = list(dict.fromkeys(in_view + list_projects()))
        self._versions: list[EarlierVersion] = []
        self._selected: Project | None = None
        self.files, self.list, self.details = ComboBox(), QListWidget(), QPlainTextEdit(readOnly=True)
        self.files.addItems([f"{path.name} — {path.parent}" for path in self._paths])
        self.files.setAccessibleName(tr("File"))
        self.list.setAccessibleName(tr("Earlier versions"))
        self.buttons = {
            "restore": button(tr("Restore"), self._restore),
            "copy": button(tr("Open as a copy"), self._open_copy),
            "close": button(tr("Close"), self.reject),
        }
        panes, line = fill_layout(QHBoxLayout(), self.list, self.details), QHBoxLayout()
        panes.setStretch(0, 1)
        panes.setStretch(1, 3)
        fill_layout(line, *self.buttons.values()).insertStretch(0)
        column = fill_layout(QVBoxLayout(self), self.files, margin=10)
        column.addLayout(panes)
        column.addLayout(line)
        dialogs.fit_to_screen(self, 780, 420)
        self.files.currentIndexChanged.connect(self._list_versions)
        self.list.currentRowChanged.connect(self._show_selected)
        self._list_versions()
        self.list.setFocus()

    @property
    def _path(self) -> Path | None:
        return self._paths[self.files.currentIndex()] if self._paths else None

    def _list_versions(self) -> None:
        self.list.clear()
        self._versions = list_versions(self._path) if self._path else []
        for version in self._versions:
            saved_at = QDateTime.fromSecsSinceEpoch(int(version.saved_at))
            self.list.addItem(saved_at.toString(tr("yyyy-MM-dd HH:mm:ss")))
        self.list.setCurrentRow(0)
        self._show_selected()

    def _show_selected(self) -> None:
        self._selected, document, can_restore = None, self._document, False
        text = tr("No versions yet. One is kept each time that a project is saved or overwritten.")
        if self._path and self.list.currentRow() >= 0:
            try:
                content = read_bytes(self._versions[self.list.currentRow()].copy)
                version = self._selected = from_bytes(content, self._path.parent)
            except InputError as error:
                text = str(error)
            else:
                text = "\n".join(filter(None, (str(calculation_for(version.kind).title), version.title)))
                if document and (document.path, document.project.kind) == (self._path, version.kind):
                    text += "\n\n" + _compare_with_window(version, document.project, self._presenter)
                    can_restore = version != document.project
        self.details.setPlainText(text)
        self.buttons["restore"].setEnabled(can_restore)
        self.buttons["copy"].setEnabled(self._selected is not None)
        self.buttons["restore" if can_restore else "copy"].setDefault(True)

    def _restore(self) -> None:
        document = self._document
        assert document and document.path and self._selected
        # The undo history ends with the tab, and what is replaced may be in no file.
        keep_version(document.path, to_bytes(document.project, document.path.parent))
        document.commit(self._selected, tr("Restore"))
        self.accept()

    def _open_copy(self) -> None:
        self.accept()
        self.copy_chosen.emit(self._selected)
