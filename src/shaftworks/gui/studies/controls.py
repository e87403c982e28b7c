"""Fields and lists that edit one entry of a study."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QMenu, QPushButton, QSizePolicy

from shaftworks.core.errors import InputError
from shaftworks.core.text.wording import tr
from shaftworks.core.units.dimensions import NUMBER, Dimension
from shaftworks.gui.form import entry_text
from shaftworks.gui.studies.study import OpenStudy
from shaftworks.gui.widgets.controls import LineEdit, literal, tooltip
from shaftworks.gui.widgets.wrapping_list import WrappingList
from shaftworks.studies.reader import is_percentage, parse_deviation

_NARROWEST, _WIDEST = 64, 120


class TextEntry(LineEdit):
    """Every keystroke goes into the project, as in the form."""

    def __init__(self, study: OpenStudy, key: str, name: str, placeholder: str = "") -> None:
        super().__init__()
        self._study, self._key, self._run = study, key, object()
        self._shown: Any = None
        self.setAccessibleName(name)
        self.setPlaceholderText(placeholder)
        self.textEdited.connect(self._store)
        self.editingFinished.connect(self._finish)

    def _to_draft(self, text: str) -> Any:
        return text or None

    def _from_draft(self, raw: Any) -> str:
        return str(raw)

    def _store(self, text: str) -> None:
        self._shown = self._to_draft(text)
        self._study.change({self._key: self._shown}, self._run)

    def _finish(self) -> None:
        self._run = object()
        if self.isActiveWindow():
            self._display()

    def _display(self) -> None:
        self.show_text("" if self._shown is None else self._from_draft(self._shown))

    def refresh(self, force: bool) -> None:
        raw = self._study.get(self._key)
        if force or raw != self._shown:
            self._shown = raw
            self._display()


class NumberEntry(TextEntry):
    """No wider than its number needs, which leaves a small window room for the input's name."""

    def __init__(
        self, study: OpenStudy, key: str, name: str, dimension: Dimension = NUMBER, placeholder: str = ""
    ) -> None:
        super().__init__(study, key, name, placeholder)
        self._dimension, self._preferences = dimension, study.preferences
        self.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(_NARROWEST)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)

    def sizeHint(self) -> QSize:
        return QSize(self.minimumWidth(), super().sizeHint().height())

    def show_text(self, text: str) -> None:
        super().show_text(text)
        self.setMinimumWidth(min(max(self.fontMetrics().horizontalAdvance(text) + 16, _NARROWEST), _WIDEST))

    def _to_draft(self, text: str) -> Any:
        return entry_text.to_draft(text, self._dimension, self._preferences.presenter.unit(self._dimension))

    def _from_draft(self, raw: Any) -> str:
        return entry_text.from_draft(raw, self._dimension, self._preferences.presenter.unit(self._dimension))


class DeviationEntry(NumberEntry):
    """A signed difference from the design, or a percentage of it."""

    def _from_draft(self, raw: Any) -> str:
        if is_percentage(raw, self._dimension):
            return str(raw)
        try:
            value = parse_deviation(raw, self._dimension, 0.0, entry_text.types_decimal_comma())
        except InputError:
            return str(raw)
        unit = replace(self._preferences.presenter.unit(self._dimension), offset=0.0)
        return "+" * (value > 0) + entry_text.shown_number(value, unit)


class OptionList(WrappingList):
    """An empty entry stands for `default`. `changes` gives what a choice does, if more than to set the entry."""

    def __init__(
        self,
        study: OpenStudy,
        key: str,
        name: str,
        options: Mapping[Any, str],
        default: Any = None,
        changes: Callable[[Any], Mapping[str, Any]] | None = None,
    ) -> None:
        super().__init__()
        self._study, self._key, self._default, self._changes = study, key, default, changes
        self.options = list(options)
        self.setAccessibleName(name)
        self.addItems(list(options.values()))
        self.activated.connect(self._choose)

    def _choose(self, index: int) -> None:
        option = self.options[index]
        if option != (self._study.get(self._key) or self._default):
            self._study.change(self._changes(option) if self._changes else {self._key: option})

    def refresh(self, force: bool) -> None:
        chosen = self._study.get(self._key) or self._default
        self.setPlaceholderText(str(chosen or ""))
        self.setCurrentIndex(self.options.index(chosen) if chosen in self.options else -1)


class OptionSet(QPushButton):
    """Ticks some of the options of an input. `chosen` gives those that its row now stands for."""

    def __init__(
        self,
        study: OpenStudy,
        key: str,
        name: str,
        options: Mapping[Any, str],
        chosen: Callable[[], list[Any]],
    ) -> None:
        super().__init__()
        self._study, self._key, self._chosen = study, key, chosen
        self.setAccessibleName(name)
        menu = QMenu(self)
        menu.setStyleSheet("QMenu { menu-scrollable: 1; }")
        self.ticks = {option: menu.addAction(literal(label)) for option, label in options.items()}
        for action in self.ticks.values():
            action.setCheckable(True)
            action.triggered.connect(self._store)
        self.setMenu(menu)

    def _store(self) -> None:
        row = self._key.rpartition(".")[0]
        ticked = [option for option, action in self.ticks.items() if action.isChecked()]
        self._study.change({self._key: ticked, f"{row}.from": None, f"{row}.to": None})

    def refresh(self, force: bool) -> None:
        chosen = self._chosen()
        for option, action in self.ticks.items():
            action.setChecked(option in chosen)
        self.setText(tr("Options: {count} of {total}", count=len(chosen), total=len(self.ticks)))
        self.setToolTip(tooltip(", ".join(a.iconText() for a in self.ticks.values() if a.isChecked())))
