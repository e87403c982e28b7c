"""Picks the case that the headlines and the pages show. Hidden while there is none to pick."""

from PySide6.QtWidgets import QHBoxLayout, QWidget

from shaftworks.core.cases.grid import MAIN_POINT
from shaftworks.core.cases.reading import name_of
from shaftworks.core.errors import excerpt
from shaftworks.core.text.wording import tr
from shaftworks.gui.document.document import Document
from shaftworks.gui.widgets.controls import ComboBox, TextLabel, fill_layout, tooltip

_WIDTH = 150


class CaseSelector(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._names = document, list[str]()
        self.label, self.list = TextLabel(tr("Shown:"), "muted"), ComboBox()
        self.label.setWordWrap(False)
        self.list.setFixedWidth(_WIDTH)
        self.list.setAccessibleName(tr("The case that is shown"))
        hint = tr(
            "The case that the cards and the pages show. The verdict and the checks are the worst of all."
        )
        self.setToolTip(tooltip(hint))
        fill_layout(QHBoxLayout(self), self.label, self.list, spacing=4)
        self.list.activated.connect(lambda place: document.shown_case.pick(place - 1 if place else None))
        document.changed.connect(self.refresh)
        document.shown_case.changed.connect(self.refresh)
        self.hide()

    def refresh(self) -> None:
        shown = self._document.shown_case
        self.setVisible(shown.can_be_picked)
        if (names := [name_of(case) for case in self._document.project.cases]) != self._names:
            self._names = names
            self.list.clear()
            self.list.addItems([str(MAIN_POINT), *map(excerpt, names)])
        self.list.setCurrentIndex(0 if shown.number is None else shown.number + 1)
        self.label.set_role("muted" if shown.number is None else "title")
