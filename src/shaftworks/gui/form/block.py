"""The titled cards of the form. A folded one sums up what it holds, and makes its rows when it first opens."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import cast

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QVBoxLayout, QWidget

from shaftworks.core.inputs import drafts
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.inputs.entries import Entry
from shaftworks.core.text.notation import join_text
from shaftworks.core.text.wording import Presenter, tr
from shaftworks.drawing.lettering import draw_text, elide_line
from shaftworks.gui.document.document import Document
from shaftworks.gui.form import field_rows
from shaftworks.gui.form.summaries import brief
from shaftworks.gui.widgets import theme
from shaftworks.gui.widgets.controls import LineEdit, TextEdit, TextLabel, button, fill_layout, with_role

_INDENT, _SUMMARY_SIZE = 20, 11


def summary_of(entries: Sequence[Entry], draft: Draft, presenter: Presenter) -> str:
    """The values that are given, or else what could be."""
    given = [(entry, drafts.get(draft, entry.path)) for entry in entries]
    parts = [brief(entry.field, raw, presenter) for entry, raw in given if raw is not None]
    return join_text("; ", parts) or tr(
        "Not filled in: {inputs}", inputs=tuple(e.field.label for e in entries)
    )


class _Summary(QWidget):
    pressed = Signal()
    text = ""

    def sizeHint(self) -> QSize:
        return QSize(0, 15)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.pressed.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        box = QRectF(self.rect()).adjusted(_INDENT, 0, 0, 0)
        with QPainter(self) as painter:
            text = elide_line(self.text, box.width(), _SUMMARY_SIZE)
            draw_text(painter, box, text, theme.colours().muted, _SUMMARY_SIZE, align=0)


class FormBlock(QFrame):
    """`fill` puts the rows on `grid`. `toggled` is sent when the user folds or opens the block."""

    toggled = Signal(bool)

    def __init__(self, title: str, fill: Callable[["FormBlock"], None]) -> None:
        super().__init__()
        self.title, self.is_open = title, False
        self._fill: Callable[[FormBlock], None] | None = fill
        self.heading, self.summary, self._body = button(title, self.toggle, "heading"), _Summary(), QWidget()
        self.heading.setIconSize(QSize(13, 13))
        self.summary.pressed.connect(self.toggle)
        self.grid = QGridLayout(self._body)
        self.grid.setContentsMargins(4, 2, 0, 4)
        self.grid.setSpacing(4)
        self.grid.setColumnStretch(0, 1)
        widths = (field_rows.SYMBOL_WIDTH, field_rows.VALUE_WIDTH, field_rows.UNIT_WIDTH)
        for column, width in enumerate(widths, 1):
            self.grid.setColumnMinimumWidth(column, width)
        fill_layout(
            QVBoxLayout(with_role(self, "card")), self.heading, self.summary, self._body, margin=4, spacing=0
        )
        self.set_open(False)

    @property
    def is_filled(self) -> bool:
        return self._fill is None

    def fill(self) -> None:
        fill, self._fill = self._fill, None
        if fill:
            fill(self)
            self.chain_tabs()

    def _position(self, widget: QWidget) -> tuple[int, ...]:
        return cast(tuple[int, ...], self.grid.getItemPosition(self.grid.indexOf(widget)))

    def chain_tabs(self) -> None:
        """In reading order. Tab would reach new widgets last in the window."""
        last: QWidget = self.heading
        rows = self._body.findChildren(QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly)
        for placed in sorted(rows, key=self._position):
            for widget in (placed, *placed.findChildren(QWidget)):
                if (
                    widget.focusPolicy() & Qt.FocusPolicy.TabFocus
                    and not widget.focusProxy()
                    and widget.window() is self.window()
                ):
                    self.setTabOrder(last, widget)
                    last = widget

    def set_open(self, is_open: bool) -> None:
        self.is_open = is_open
        if is_open:
            self.fill()
        self.heading.setIcon(theme.icon("unfolded" if is_open else "folded"))
        # Tab goes from value to value, and stops at a heading only to let it be opened.
        self.heading.setFocusPolicy(Qt.FocusPolicy.ClickFocus if is_open else Qt.FocusPolicy.StrongFocus)
        self.summary.setHidden(is_open)
        self._body.setHidden(not is_open)

    def toggle(self) -> None:
        self.set_open(not self.is_open)
        self.toggled.emit(self.is_open)

    def sum_up(self, text: str) -> None:
        if text != self.summary.text:
            self.summary.text = text
            self.heading.setAccessibleDescription(text)
            self.summary.update()


def project_labels() -> dict[str, str]:
    return {"title": tr("Title"), "author": tr("Author"), "notes": tr("Notes")}


class ProjectBlock(FormBlock):
    """Title, author and notes."""

    def __init__(self, document: Document) -> None:
        super().__init__(tr("Title, author and notes"), lambda block: self._make_editors())
        self._document, self._labels = document, project_labels()
        self.editors: dict[str, LineEdit | TextEdit] = {}
        document.changed.connect(self._show)
        self._show()

    def _make_editors(self) -> None:
        self.editors = {"title": LineEdit(), "author": LineEdit(), "notes": TextEdit()}
        for key, editor in self.editors.items():
            editor.setObjectName(key)
            editor.setAccessibleName(self._labels[key])
            editor.textEdited.connect(lambda text, key=key: self._store(key, text))
            for widget in (TextLabel(self._labels[key]), editor):
                self.grid.addWidget(widget, self.grid.rowCount(), 0, 1, 4)
        self._show()

    def _store(self, key: str, text: str) -> None:
        changed = replace(self._document.project, **{key: text})  # type: ignore[arg-type]
        self._document.commit(changed, self._labels[key], run=self._labels[key])

    def _show(self) -> None:
        texts = {key: getattr(self._document.project, key) for key in self._labels}
        for key, editor in self.editors.items():
            editor.show_text(texts[key])
        given = "; ".join(" ".join(text[:200].split()) for text in texts.values() if text)
        self.sum_up(given or tr("For the report and the drawings"))
