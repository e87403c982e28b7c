"""The left of a project's tab: the search, the form, and what is left of the starting values."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from shaftworks.core.text.wording import tr
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.form.form import Form
from shaftworks.gui.form.search import SearchField
from shaftworks.gui.widgets.controls import Prompt, fill_layout


class InputPane(QWidget):
    def __init__(self, document: Document, preferences: Preferences) -> None:
        super().__init__()
        self._document, self._last_focused = document, ""
        self.search, self.form = SearchField(document, preferences), Form(document, preferences)
        # At the foot, where its going moves no field.
        self.starting = Prompt({tr("Accept all"): self.accept_all})
        self.starting.buttons[0].setFocusPolicy(Qt.FocusPolicy.TabFocus)
        column = fill_layout(QVBoxLayout(self), spacing=0)
        for widget, margins in (
            (self.search, (6, 6, 18, 2)),
            (self.form, (0,) * 4),
            (self.starting, (6, 0, 18, 0)),
        ):
            line = fill_layout(QHBoxLayout(), widget)
            line.setContentsMargins(*margins)
            column.addLayout(line, widget is self.form)
        column.setContentsMargins(0, 0, 0, 4)
        self.search.input_chosen.connect(self.form.reveal)
        self.search.left.connect(self.focus_form)
        self.form.focus_moved.connect(self._note_focus)
        document.changed.connect(self._show_starting)
        self._show_starting()

    def _note_focus(self, path: str) -> None:
        self._last_focused = path or self._last_focused

    def focus_form(self) -> None:
        """Where the user last was."""
        if self._last_focused in self.form.entries:
            self.form.reveal(self._last_focused)
        else:
            self.form.focus_first()

    def focus_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def accept_all(self) -> None:
        self._document.accept(self._document.starting_paths())

    def _show_starting(self) -> None:
        count = len(self._document.starting_paths())
        text = tr("Starting values left: {count}. Type yours, or accept each with Enter.", count=count)
        self.starting.show_or_hide(text if count else "")
