"""What the title blocks say. It is kept in the project, and offered for the next one."""

from dataclasses import asdict, replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QHBoxLayout, QVBoxLayout, QWidget

from shaftworks.core.errors import excerpt
from shaftworks.core.project import Particulars, Project
from shaftworks.core.text.wording import tr
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.widgets.controls import LineEdit, TextLabel, button, fill_layout

_KEY = "particulars"


def _labels() -> dict[str, str]:
    return {
        "title": tr("Title"),
        "designation": tr("Document designation"),
        "organisation": tr("Organisation"),
        "author": tr("Prepared by"),
        "checker": tr("Checked by"),
        "technologist": tr("Technologist (on drawings)"),
        "standards_inspector": tr("Standards inspector"),
        "approver": tr("Approved by"),
    }


def _entries(project: Project) -> dict[str, str]:
    return {"title": project.title, "author": project.author, **asdict(project.particulars)}


class ParticularsDialog(QDialog):
    """The last entries are never put in unasked, so that no document bears a name by accident."""

    def __init__(self, parent: QWidget, document: Document, preferences: Preferences) -> None:
        super().__init__(parent)
        self._document, self._preferences = document, preferences
        self.setWindowTitle(tr("Title block"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        given, form = _entries(document.project), QFormLayout()
        self.lines = {key: LineEdit() for key in _labels()}
        for key, label in _labels().items():
            self.lines[key].setAccessibleName(label)
            self.lines[key].show_text(given[key])
            form.addRow(label, self.lines[key])
        self._shown = {key: line.text() for key, line in self.lines.items()}
        last = preferences.get(_KEY, dict[str, str]())
        self._last = {key: text for key in self.lines if (text := last.get(key)) and isinstance(text, str)}
        offered = [excerpt(text, 60) for key, text in self._last.items() if not given[key]]
        offer = TextLabel(role="muted")
        offer.setTextFormat(Qt.TextFormat.PlainText)
        offer.setText(tr("Entered last time: {entries}", entries=tuple(offered)))
        self.offer_button = button(tr("Fill the empty fields with these"), self._take_offer)
        done = button(tr("OK"), self.accept)
        buttons = fill_layout(QHBoxLayout(), self.offer_button)
        buttons.addStretch()
        fill_layout(buttons, done, button(tr("Cancel"), self.reject))
        whole = fill_layout(QVBoxLayout(self), margin=12, spacing=10)
        whole.addLayout(form)
        whole.addWidget(offer)
        whole.addLayout(buttons)
        for each in (offer, self.offer_button):
            each.setVisible(bool(offered))
        done.setDefault(True)
        self.setMinimumWidth(560)
        self.lines["designation" if given["title"] else "title"].setFocus()
        self.accepted.connect(self._store)

    def _take_offer(self) -> None:
        for key, text in self._last.items():
            if not self.lines[key].text():
                self.lines[key].show_text(text)
        # No two documents share a designation, so the offered one is there to be edited.
        self.lines["designation"].setFocus()
        self.lines["designation"].selectAll()

    def _store(self) -> None:
        project = self._document.project
        typed = _entries(project)
        typed |= {
            key: line.text().strip() for key, line in self.lines.items() if line.text() != self._shown[key]
        }
        title, author = typed.pop("title"), typed.pop("author")
        if any(typed.values()):
            self._preferences.put(_KEY, {"author": author, **typed})
        changed = replace(project, title=title, author=author, particulars=Particulars(**typed))
        self._document.commit(changed, tr("Title block"))
