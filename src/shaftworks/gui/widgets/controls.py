"""Small widgets that the whole window shares."""

import html
from collections.abc import Callable, Mapping
from typing import TypeVar

from PySide6.QtCore import QEvent, QRectF, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from shaftworks.core.text.symbols import as_html
from shaftworks.drawing.lettering import draw_text, elide_line, text_width
from shaftworks.gui.widgets import theme

WidgetT = TypeVar("WidgetT", bound=QWidget)
BoxT = TypeVar("BoxT", QHBoxLayout, QVBoxLayout)


def with_role(widget: WidgetT, role: str) -> WidgetT:
    """Give the widget one of the looks in the theme's style sheet."""
    widget.setProperty("role", role)
    return widget


def mark(widget: QWidget, state: str, holds: bool) -> None:
    """Turn on or off a look that the style sheet ties to `state`."""
    if bool(widget.property(state)) != holds:
        widget.setProperty(state, holds)
        widget.style().polish(widget)


def literal(text: str) -> str:
    """Text for a tab, button or menu, where "&" would mark a shortcut."""
    return text.replace("&", "&&")


def tooltip(text: str) -> str:
    """Text for a tooltip, which wraps and is never read as markup."""
    return f"<p>{html.escape(text)}</p>".replace("\n", "<br>") if text else ""


def fill_layout(layout: BoxT, *widgets: QWidget, margin: int = 0, spacing: int = 6) -> BoxT:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def button(text: str, on_click: Callable[[], object], role: str = "") -> QPushButton:
    made = with_role(QPushButton(literal(text)), role)
    made.setAutoDefault(True)  # so that Enter presses it
    made.clicked.connect(lambda: on_click())
    return made


def icon_button(name: str, hint: str) -> QToolButton:
    made = with_role(QToolButton(), "quiet")
    made.setIcon(theme.icon(name))
    made.setToolTip(hint)
    made.setAccessibleName(hint)
    return made


def scroll_area(content: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    return area


class TextLabel(QLabel):
    """Wrapping text with subscripts. Markup in the text is shown, not obeyed."""

    def __init__(self, text: str = "", role: str = "") -> None:
        super().__init__()
        self.plain = ""
        self.setWordWrap(True)
        with_role(self, role).show_text(text)

    def show_text(self, text: str) -> None:
        if text != self.plain:
            self.plain, marked = text, as_html(text)
            # Rich text costs a document for each label.
            is_rich = "<sub>" in marked
            self.setTextFormat(Qt.TextFormat.RichText if is_rich else Qt.TextFormat.PlainText)
            self.setText(marked if is_rich else text)

    def show_or_hide(self, text: str) -> None:
        self.show_text(text)
        self.setVisible(bool(text))

    def set_role(self, role: str) -> None:
        if role != self.property("role"):
            self.style().polish(with_role(self, role))


class StatusLine(QWidget):
    """One bold line that never asks for a new layout. `role` is "good", "doubtful", "bad" or "muted"."""

    plain = role = ""

    def sizeHint(self) -> QSize:
        return QSize(0, 24)

    def show_state(self, text: str, role: str) -> None:
        if (text, role) != (self.plain, self.role):
            self.plain, self.role = text, role
            self.setAccessibleName(text)
            self.setToolTip(tooltip(text))
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = getattr(theme.colours(), {"doubtful": "warning", "": "ink"}.get(self.role, self.role))
        size = next((size for size in (12, 11) if text_width(self.plain, size, True) <= self.width()), 10)
        with QPainter(self) as painter:
            text = elide_line(self.plain, self.width(), size, bold=True)
            draw_text(painter, QRectF(self.rect()), text, colour, size, align=0, bold=True)


class Prompt(QFrame):
    """A strip with a sentence and its answers, which does not stop the work. Hidden while it has no text."""

    def __init__(self, answers: Mapping[str, Callable[[], object]]) -> None:
        super().__init__()
        self.label, self.buttons = TextLabel(), [button(text, act) for text, act in answers.items()]
        fill_layout(QHBoxLayout(with_role(self, "prompt")), self.label, *self.buttons, margin=5).setStretch(
            0, 1
        )
        self.hide()

    def show_or_hide(self, text: str) -> None:
        self.label.show_text(text)
        self.setHidden(not text)


class Veil(QWidget):
    """Fades an outdated parent, and keeps the mouse from copying or applying it."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.resize(30_000, 30_000)  # the parent clips it, whatever size that takes
        self.hide()

    def cover(self, is_outdated: bool) -> None:
        self.setVisible(is_outdated)
        if is_outdated:
            self.raise_()

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = QColor(theme.colours().window)
        colour.setAlphaF(0.62)
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), colour)


def is_undo_key(event: QEvent) -> bool:
    """Whether a text widget is being asked to claim Undo or Redo, which belong to the project."""
    return (
        event.type() == QEvent.Type.ShortcutOverride
        and isinstance(event, QKeyEvent)
        and (event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo))
    )


class LineEdit(QLineEdit):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setAcceptDrops(False)  # a dropped file is for the window

    def event(self, event: QEvent) -> bool:
        return False if is_undo_key(event) else super().event(event)

    def show_text(self, text: str) -> None:
        if text != self.text():
            self.setText(text)
            self.setCursorPosition(0)

    def mark(self, faulty: bool) -> None:
        mark(self, "faulty", faulty)


class TextEdit(QPlainTextEdit):
    """A few lines of the user's text, with the manners of `LineEdit`."""

    textEdited = Signal(str)

    def __init__(self) -> None:
        super().__init__(tabChangesFocus=True, undoRedoEnabled=False)
        self.setAcceptDrops(False)
        self.setFixedHeight(96)
        self.textChanged.connect(lambda: self.textEdited.emit(self.toPlainText()))

    def event(self, event: QEvent) -> bool:
        return False if is_undo_key(event) else super().event(event)

    def show_text(self, text: str) -> None:
        if text != self.toPlainText():
            with QSignalBlocker(self):
                self.setPlainText(text)


class ComboBox(QComboBox):
    """Shrinks with its place, and lets the mouse wheel pass unless it has the focus."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        self.setMaxVisibleItems(20)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        super().showPopup()
