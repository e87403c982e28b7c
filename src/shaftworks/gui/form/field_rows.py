"""One line of the form for each kind of declaration: name, symbol, value and unit."""

import functools
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from PySide6.QtCore import QObject, QPoint, Qt, QTimer
from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QMenu, QToolButton, QWidget

from shaftworks.core.errors import InputError
from shaftworks.core.inputs import drafts
from shaftworks.core.inputs.entries import Entry
from shaftworks.core.inputs.fields import Choice, Count, Name, Numbers, Quantity
from shaftworks.core.project import Project
from shaftworks.core.text import language
from shaftworks.core.text.wording import tr
from shaftworks.core.units.dimensions import Dimension
from shaftworks.core.units.parsing import parse_quantity
from shaftworks.drawing.lettering import FORMULA_FAMILY, font
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.form import entry_text, stepping
from shaftworks.gui.widgets import dialogs
from shaftworks.gui.widgets.controls import (
    ComboBox,
    LineEdit,
    TextEdit,
    TextLabel,
    fill_layout,
    icon_button,
    mark,
    tooltip,
    with_role,
)

SYMBOL_WIDTH, VALUE_WIDTH, UNIT_WIDTH = 36, 84, 68

_NEVER_SHOWN = object()


class UnitButton(QToolButton):
    """Shows the unit of a dimension and switches it, for every field, result and plot."""

    def __init__(self, dimension: Dimension, preferences: Preferences) -> None:
        super().__init__()
        self._dimension, self._preferences = dimension, preferences
        with_role(self, "quiet").setMinimumWidth(UNIT_WIDTH)
        self.setToolTip(tr("Switch the unit"))
        self.setEnabled(len(dimension.units) > 1)
        # Tab goes from value to value; Alt+Down in the value opens this menu.
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.clicked.connect(self.open_menu)
        preferences.units_changed.connect(self._show_unit)
        self._show_unit()

    def _show_unit(self) -> None:
        label = self._preferences.presenter.unit(self._dimension).label
        self.setText(label + (" ▾" if len(self._dimension.units) > 1 else ""))

    def open_menu(self) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for unit in self._dimension.units:
            action = menu.addAction(unit.label or tr("fraction"))
            action.setCheckable(True)
            action.setChecked(unit == self._preferences.presenter.unit(self._dimension))
            action.triggered.connect(
                lambda _, code=unit.code: self._preferences.set_unit(self._dimension, code)
            )
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))


class FieldRow(QObject):
    """Owns the widgets of one input, which it puts on `LINES` lines of a block's four-column grid, from `line`."""

    LINES = 2
    editor: QWidget

    def __init__(
        self, entry: Entry, document: Document, preferences: Preferences, grid: QGridLayout, line: int
    ) -> None:
        super().__init__(grid)
        self.entry, self.document, self.preferences = entry, document, preferences
        self._grid, self._line = grid, line
        self._shown: Any = _NEVER_SHOWN
        self.is_visible: bool | None = None
        self._is_focused, self._is_starting = False, False
        self._reason = ""
        self.widgets: list[QWidget] = []
        self.label = TextLabel(str(entry.field.label))
        self.build()
        self.editor.setObjectName(entry.path)
        self.editor.setAccessibleName(str(entry.full_label))
        self._show_hint()

    def _show_hint(self) -> None:
        state = self._reason or (
            tr("A starting value. Type yours, or accept it with Enter.") * self._is_starting
        )
        parts = (state, str(self.entry.field.help or self.entry.field.label), self.entry.path)
        for widget in (self.label, self.editor):
            widget.setToolTip(tooltip("\n\n".join(filter(None, parts))))

    @property
    def raw(self) -> Any:
        return drafts.get(self.document.project.inputs, self.entry.path)

    def follow_result(self) -> None:
        """A solve has ended."""

    def restore(self) -> None:
        """Escape was pressed."""

    def step(self, direction: int, fine: bool) -> None:
        """An arrow key was pressed."""

    def build(self) -> None:
        raise NotImplementedError

    def display(self, raw: Any) -> None:
        raise NotImplementedError

    def place(self, widget: QWidget, column: int, span: int = 1, line: int = 0) -> None:
        self._grid.addWidget(widget, self._line + line, column, 1, span)
        self.widgets.append(widget)

    def place_wide(self, editor: QWidget, width: int) -> None:
        """Beside the label if an editor of that width fits there, or else under it."""
        fits = width <= SYMBOL_WIDTH + VALUE_WIDTH + UNIT_WIDTH
        self.place(self.label, 0, 1 if fits else 4)
        self.place(editor, 1 if fits else 0, 3 if fits else 4, 0 if fits else 1)

    def store(self, raw: Any, run: object = None) -> None:
        self._shown = raw
        self.document.edit({self.entry.path: raw}, str(self.entry.full_label), run)

    def refresh(self, force: bool = False) -> None:
        """Show the draft's value, unless it is what this row has just stored."""
        raw, is_starting = self.raw, self.entry.path in self.document.project.starting
        if force or raw != self._shown:
            self._shown = raw
            self.display(raw)
        if is_starting != self._is_starting:
            self._is_starting = is_starting
            for widget in (self.label, self.editor):
                mark(widget, "starting", is_starting)
            self._show_hint()

    @functools.cached_property
    def reason(self) -> TextLabel:
        """Floats under the field while that has the focus, so that nothing is pushed aside."""
        label = TextLabel(role="callout")
        label.setParent(self._grid.parentWidget().parentWidget().parentWidget())  # type: ignore[union-attr]
        label.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        return label

    def show_reason(self, reason: str) -> None:
        if reason != self._reason:
            self._reason = reason
            self.reason.show_text(reason)
            self.label.set_role("fault" if reason else "")
            mark(self.editor, "faulty", bool(reason))
            self._show_hint()
            self._float_reason()

    def set_focused(self, is_focused: bool) -> None:
        self._is_focused = is_focused
        if self._reason:
            self._float_reason()

    def _float_reason(self) -> None:
        self.reason.hide()
        if self._reason and self._is_focused:
            QTimer.singleShot(0, self, self._place_reason)  # a block that has just opened has no layout yet

    def _place_reason(self) -> None:
        content = self.reason.parentWidget()
        if content and self._reason and self._is_focused:
            width, top = content.width() - 24, self.editor.mapTo(content, QPoint()).y()
            height, below = self.reason.heightForWidth(width), top + self.editor.height() + 2
            fits = below + height <= content.visibleRegion().boundingRect().bottom() or top < height + 2
            self.reason.setGeometry(12, below if fits else top - height - 2, width, height)
            self.reason.show()
            self.reason.raise_()

    def set_visible(self, visible: bool) -> None:
        if visible != self.is_visible:
            self.is_visible = visible
            for widget in self.widgets:
                widget.setVisible(visible)


class TypedRow(FieldRow):
    """Every keystroke goes into the project, so a half-typed value is solved, saved and recovered too."""

    editor: LineEdit

    def make_editor(self, to_draft: Callable[[str], Any]) -> None:
        self.editor, self.run, self._to_raw = LineEdit(), object(), to_draft
        self._before: Project | None = None
        self._after: Project | None = None
        self.editor.textEdited.connect(self._store_text)
        self.editor.editingFinished.connect(self.finish)

    @property
    def is_being_typed(self) -> bool:
        """Whether the project's last change is this field's, and not yet committed."""
        return self._after is self.document.project

    def _store_text(self, text: str) -> None:
        if not self.is_being_typed:
            self._before, self.run = self.document.project, object()
        self.store(self._to_raw(text), self.run)
        self._after = self.document.project

    def type(self, text: str) -> None:
        self.editor.setText(text)
        self.editor.selectAll()
        self._store_text(text)

    def restore(self) -> None:
        if self.is_being_typed and self._before:
            self.document.commit(self._before, str(self.entry.full_label), self.run)
        self.finish()
        self.editor.selectAll()

    def finish(self) -> None:
        # A field loses the focus to another window too, and must then keep its half-typed text.
        if self.editor.isActiveWindow():
            self._before = self._after = None
            self.run = object()
            self.refresh(force=True)
            self.document.end_typing()


class QuantityRow(TypedRow):
    def build(self) -> None:
        assert isinstance(self.entry.field, Quantity)
        self.dimension, self._is_list = self.entry.field.dimension, isinstance(self.entry.field, Numbers)
        self.make_editor(self._to_draft)
        self._step, self._stepped_to = Decimal(0), ""
        if self._is_list:
            self.place(self.label, 0, 4)
            self.place(self.editor, 0, 3 if self.dimension.units[0].code else 4, line=1)
        else:
            symbol = TextLabel(self.entry.field.symbol)
            symbol.setWordWrap(False)
            symbol.setFont(font(15, italic=True, family=FORMULA_FAMILY))
            self.editor.setFixedWidth(VALUE_WIDTH)
            self.editor.setAlignment(Qt.AlignmentFlag.AlignRight)
            for column, widget in enumerate((self.label, symbol, self.editor)):
                self.place(widget, column)
        if self.dimension.units[0].code:
            self.unit_button = UnitButton(self.dimension, self.preferences)
            self.place(self.unit_button, 3, line=self._is_list)
            switch = self.editor.addAction(tr("Switch the unit"), "Alt+Down", self.unit_button.open_menu)
            switch.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)

    def _to_draft(self, text: str) -> Any:
        unit = self.preferences.presenter.unit(self.dimension)
        if self._is_list:
            return [
                entry_text.to_draft(item, self.dimension, unit) for item in entry_text.split_list(text)
            ] or None
        return entry_text.to_draft(text, self.dimension, unit)

    def _spell(self, raw: Any) -> str:
        unit = self.preferences.presenter.unit(self.dimension)
        items = raw if self._is_list and isinstance(raw, list | tuple) else [raw]
        return "; ".join(entry_text.from_draft(item, self.dimension, unit) for item in items)

    def display(self, raw: Any) -> None:
        self.editor.show_text(self._spell(raw))
        self._show_default()

    def _default(self) -> Any:
        """What stands in for an empty field: a size that the program has derived, or the declared default."""
        solved = self.document.solver.current
        return solved.result.chosen.get(self.entry.path, self.entry.default) if solved else self.entry.default

    def _show_default(self) -> None:
        default = self._default()
        text = self._spell(default) or ("" if self.entry.required else "—")
        if default != self.entry.default and isinstance(default, float):
            text = self.preferences.presenter.number(default, self.dimension, 5)
        self.editor.setPlaceholderText(text)

    def follow_result(self) -> None:
        if self._shown is None and self.entry.default is None:
            self._show_default()

    def step(self, direction: int, fine: bool) -> None:
        field, unit = self.entry.field, self.preferences.presenter.unit(self.dimension)
        assert isinstance(field, Quantity)
        text = self.editor.text() or self.editor.placeholderText()
        if self._is_list:
            return
        try:
            shown = unit.from_si(parse_quantity(self._to_draft(text), self.dimension))
            # The step stays through a series of presses, so that Down undoes Up.
            if text != self._stepped_to:
                self._step = stepping.step_for(field, shown, unit)
            step = self._step / 10 if fine and not isinstance(field, Count) else self._step
            text = stepping.add_step(shown, direction * step).replace(".", language.decimal_mark())
            field.parse(self._to_draft(text))
        except InputError:  # no number to start from, or the end of the range
            return
        self._stepped_to = text
        self.type(text)


class LinesRow(FieldRow):
    editor: TextEdit

    def build(self) -> None:
        self.editor = TextEdit()
        self.editor.textEdited.connect(lambda text: self.store(text or None, self))
        self.place_wide(self.editor, 1000)

    def display(self, raw: Any) -> None:
        self.editor.show_text("" if raw is None else str(raw))
        self.editor.setPlaceholderText(str(self.entry.default or ""))


class NameRow(TypedRow):
    def build(self) -> None:
        assert isinstance(self.entry.field, Name)
        self.make_editor(lambda text: text or None)
        self.editor.setMaxLength(self.entry.field.max_length)
        if self.entry.field.folder:
            browse, both = icon_button("open", tr("Choose a folder")), QWidget()
            browse.clicked.connect(self._browse)
            fill_layout(QHBoxLayout(both), self.editor, browse)
            self.place_wide(both, 1000)
        else:
            self.place_wide(self.editor, 0)

    def _browse(self) -> None:
        if folder := dialogs.choose_folder(self.editor, str(self.entry.field.label)):
            self.store(str(folder))
            self.refresh(force=True)

    def display(self, raw: Any) -> None:
        self.editor.show_text("" if raw is None else str(raw))
        self.editor.setPlaceholderText(str(self.entry.default or ""))


class ChoiceRow(FieldRow):
    editor: ComboBox

    def build(self) -> None:
        assert isinstance(self.entry.field, Choice)
        self._options = list(self.entry.field.options)
        labels = [str(label) for label in self.entry.field.options.values()]
        self.editor = ComboBox()
        self.editor.addItems(labels)
        self.editor.activated.connect(lambda index: self.store(self._options[index]))
        self.place_wide(self.editor, max(map(self.editor.fontMetrics().horizontalAdvance, labels)) + 30)

    def display(self, raw: Any) -> None:
        try:
            self.editor.setCurrentIndex(
                self._options.index(self.entry.field.parse(self.entry.default if raw is None else raw))
            )
        except InputError:
            self.editor.setPlaceholderText("" if raw is None else str(raw))
            self.editor.setCurrentIndex(-1)


class SwitchRow(FieldRow):
    editor: QCheckBox

    def build(self) -> None:
        self.editor = QCheckBox()
        self.editor.clicked.connect(lambda checked: self.store(checked))
        self.place(self.label, 0, 2)
        self.place(self.editor, 2)

    def display(self, raw: Any) -> None:
        self.editor.setChecked(str(self.entry.default if raw is None else raw).lower() == "true")
