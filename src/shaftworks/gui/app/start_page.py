"""What the window shows when no project is open."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QLabel, QSizePolicy, QVBoxLayout, QWidget

from shaftworks.calculations import all_calculations
from shaftworks.core.calculation import Calculation
from shaftworks.core.text.wording import tr
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.widgets.controls import TextLabel, button, fill_layout, tooltip, with_role

_RECENT_SHOWN = 6


class StartPage(QWidget):
    project_chosen = Signal(object)
    file_chosen = Signal(object)
    open_requested = Signal()

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        cards = QGridLayout()
        cards.setSpacing(12)
        for index, calculation in enumerate(all_calculations()):
            cards.addWidget(self._card(calculation), index // 2, index % 2)
            cards.setColumnStretch(index % 2, 1)
        page = QWidget()
        page.setMaximumWidth(1100)
        tagline = TextLabel(tr("Design calculations in which every number can be traced."), "muted")
        column = fill_layout(
            QVBoxLayout(page), TextLabel("Shaftworks", "banner"), tagline, margin=16, spacing=8
        )
        column.addLayout(cards)
        column.addWidget(self._recent(preferences))
        column.addStretch()
        fill_layout(QHBoxLayout(self), page)

    def _link(self, text: str, hint: str, action: partial[None]) -> QWidget:
        link = button(text, action, "link")
        link.setToolTip(tooltip(hint))
        link.setCursor(Qt.CursorShape.PointingHandCursor)
        link.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        return link

    def _frame(self, title: str, command: QWidget) -> tuple[QFrame, QVBoxLayout]:
        frame = with_role(QFrame(), "card")
        heading = fill_layout(QHBoxLayout(), TextLabel(title, "subtitle"), command)
        heading.setStretch(0, 1)
        column = fill_layout(QVBoxLayout(frame), margin=12, spacing=1)
        column.addLayout(heading)
        column.addSpacing(4)
        return frame, column

    def _card(self, calculation: Calculation) -> QFrame:
        new = button(tr("New project"), lambda: self.project_chosen.emit(calculation.new_project()))
        frame, column = self._frame(str(calculation.title), new)
        column.addWidget(TextLabel(str(calculation.summary), "muted"))
        column.addSpacing(4)
        for example in calculation.examples:
            choose = partial(self.project_chosen.emit, example.project(calculation.kind))
            column.addWidget(self._link(str(example.title), str(example.notes), choose))
        column.addStretch()
        return frame

    def _recent(self, preferences: Preferences) -> QFrame:
        frame, column = self._frame(tr("Recent files"), button(tr("Open…"), self.open_requested.emit))
        for path in preferences.recent[:_RECENT_SHOWN]:
            column.addWidget(
                self._link(f"{path.name}  —  {path.parent}", str(path), partial(self.file_chosen.emit, path))
            )
        if not preferences.recent:
            column.addWidget(
                with_role(QLabel(tr("None yet. You can also drop a project file on this window.")), "muted")
            )
        return frame
