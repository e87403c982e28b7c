"""Finds an input or a result by its label, its symbol or its key."""

import re
import unicodedata
from collections.abc import Iterator

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent

from shaftworks.core.inputs.entries import entries
from shaftworks.core.text.wording import tr
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.form.block import project_labels
from shaftworks.gui.widgets.controls import LineEdit
from shaftworks.gui.widgets.suggestions import Options, Suggestions


def _plain(text: str) -> str:
    return text.lower().replace("ё", "е").replace("_", "")


def _spell_out_greek(symbol: str) -> str:
    """A Greek letter by its name, which any keyboard can type."""
    named = re.sub("[Α-ω]", lambda letter: unicodedata.name(letter[0], "?").split()[-1], symbol)
    return _plain(named).replace("lamda", "lambda")


def rank(query: str, label: str, symbol: str, key: str) -> int | None:
    """Lower is better; None does not match."""
    typed, label = _plain(query.strip()), _plain(label)
    if query.strip() == key or (symbol and query.strip().replace("_", "") == symbol.replace("_", "")):
        return 0
    if symbol and typed in (_plain(symbol), _spell_out_greek(symbol)):
        return 1
    if typed in (label, label.rpartition(": ")[2]):
        return 2
    if all(word in f"{label} {_plain(key)}" for word in typed.split()):
        return 3 if re.search(rf"\b{re.escape(typed)}", label) else 4
    return None


class SearchField(LineEdit):
    input_chosen = Signal(str)
    result_chosen = Signal(str)
    left = Signal()

    def __init__(self, document: Document, preferences: Preferences) -> None:
        super().__init__()
        self._document, self._preferences = document, preferences
        self.setPlaceholderText(tr("Find an input or a result") + " (Ctrl+F)")
        self.setAccessibleName(tr("Find an input or a result"))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.suggestions = Suggestions(self, self._find, eager=True)
        self.suggestions.chosen.connect(self._go)

    def _candidates(self) -> Iterator[tuple[str, str, str, str]]:
        """Label, symbol, key, and for a result its value."""
        document, presenter = self._document, self._preferences.presenter
        listed = entries(document.calculation.inputs, document.project.inputs)
        in_use = document.paths_in_use()
        for entry in sorted(listed, key=lambda entry: entry.path not in in_use):
            yield str(entry.full_label), getattr(entry.field, "symbol", ""), entry.path, ""
        for key, label in project_labels().items():
            yield label, "", key, ""
        if solved := document.shown_case.current:
            for output in document.calculation.outputs_of(solved.result):
                value = presenter.cell(solved.result.values[output.name], output.dimension)
                unit = presenter.unit(output.dimension).label
                yield presenter.text(output.label), output.symbol, output.name, f"{value} {unit}"

    def _find(self, query: str) -> Options:
        found = []
        for label, symbol, key, value in self._candidates():
            if (place := rank(query, label, symbol, key)) is not None:
                text = f"{label}  {symbol}".strip() + (f" = {value}" if value else "")
                found.append((place, text, (key, bool(value))))
        found.sort(key=lambda each: each[0])
        return [(text, target) for _, text, target in found] or [(tr("Nothing is found"), None)]

    def _go(self, target: tuple[str, bool] | None) -> None:
        if target:
            self.clear()
            (self.result_chosen if target[1] else self.input_chosen).emit(target[0])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.clear()
            self.left.emit()
        else:
            super().keyPressEvent(event)
