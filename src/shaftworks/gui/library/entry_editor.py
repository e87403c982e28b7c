"""The form of one of the user's own library entries."""

from collections.abc import Collection
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from shaftworks.core.errors import InputError, RunError
from shaftworks.core.text.wording import Presenter, Text, tr
from shaftworks.core.units.dimensions import TEMPERATURE, Dimension
from shaftworks.engineering.library.entry import CATEGORIES, PROPERTIES, LibraryEntry
from shaftworks.files.library_file import save_own
from shaftworks.gui.form import entry_text
from shaftworks.gui.widgets.controls import ComboBox, LineEdit, TextLabel, button, fill_layout

_OF_METALS = ("modulus", "expansion", "density", "yield_strength", "tensile_strength")
_USUAL_PROPERTIES = {
    "oil": ("viscosity", "density", "specific_heat"),
    "gear-steel": (*_OF_METALS, "contact_limit", "contact_safety", "bending_limit", "bending_safety"),
}
_ENTERED_IN_PROJECTS = ("engine", "converter")


def _line(text: str, name: str) -> LineEdit:
    line = LineEdit()
    line.show_text(text)
    line.setAccessibleName(name)
    return line


class _PropertyRow:
    """A property that is not edited is stored as it was, unrounded and with its credit."""

    def __init__(self, name: str, entry: LibraryEntry | None, presenter: Presenter) -> None:
        self.declared, self._presenter = PROPERTIES[name], presenter
        found, label = entry.properties.get(name) if entry else None, str(self.declared.label)
        self._raw = dict(found.data) if found else None
        self.values = _line(
            self._spell_numbers(found.values if found else (), self.declared.dimension), label
        )
        self.temperatures = _line(
            self._spell_numbers(found.temperatures if found else (), TEMPERATURE), tr("Temperature")
        )
        self.source = _line(str(found.source) if found else "", tr("Source"))
        self._texts = self._typed_texts()
        for line in (self.values, self.temperatures):
            line.textEdited.connect(self._drop_credit)
        heading = TextLabel(presenter.heading(self.declared.label, self.declared.dimension))
        self.widgets: list[QWidget] = [heading, self.values, self.temperatures, self.source]

    def _spell_numbers(self, numbers: tuple[float, ...], dimension: Dimension) -> str:
        return "; ".join(
            entry_text.shown_number(number, self._presenter.unit(dimension)) for number in numbers
        )

    def _typed_texts(self) -> tuple[str, ...]:
        return tuple(line.text().strip() for line in (self.values, self.temperatures, self.source))

    def _drop_credit(self) -> None:
        """The old source does not vouch for a new number."""
        if self.source.text().strip() == self._texts[2]:
            self.source.clear()

    def _read(self, text: str, dimension: Dimension) -> list[Any]:
        # Only semicolons part the numbers, so that "7 850" is one.
        unit = self._presenter.unit(dimension)
        return [entry_text.to_draft(item, dimension, unit) for item in text.split(";") if item.strip()]

    def data(self) -> dict[str, Any] | None:
        if self._typed_texts() == self._texts:
            return self._raw
        values = self._read(self.values.text(), self.declared.dimension)
        temperatures, source = self._read(self.temperatures.text(), TEMPERATURE), self.source.text().strip()
        if not values:
            return None
        if not source:
            raise InputError(
                Text("{property}: say where the value comes from.", property=self.declared.label)
            )
        if len(values) == 1 and not temperatures:
            return {"value": values[0], "source": source}
        if len(values) != len(temperatures) or len(values) == 1:
            message = Text(
                "{property}: give one value without a temperature, or several with a temperature for each.",
                property=self.declared.label,
            )
            raise InputError(message)
        return {"points": [list(point) for point in zip(temperatures, values, strict=True)], "source": source}


class EntryEditor(QDialog):
    """Changes `entry` if it `is_own`, and else adds a copy of it, or a new one. `saved` carries the result."""

    saved = Signal(object)

    def __init__(
        self,
        parent: QWidget,
        presenter: Presenter,
        categories: Collection[str],
        entry: LibraryEntry | None,
        *,
        is_own: bool,
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Own library entry"))
        self._entry, self._is_own = entry, is_own
        self._categories = (
            [entry.category] if entry else [c for c in categories if c not in _ENTERED_IN_PROJECTS]
        )
        self.category = ComboBox()
        self.category.addItems([str(CATEGORIES[category]) for category in self._categories])
        labels = {
            "name": tr("Name"),
            "other_names": tr("Other names"),
            "note": tr("Notes"),
            "source": tr("Source"),
        }
        self._texts = dict.fromkeys(labels, "")
        if entry:
            others = "; ".join(entry.other_names) * is_own
            self._texts = dict(
                zip(labels, (entry.name, others, str(entry.note), str(entry.source)), strict=True)
            )
        if not (entry and entry.category in _ENTERED_IN_PROJECTS):
            del labels["source"]
        self.lines = {key: _line(self._texts[key], label) for key, label in labels.items()}
        self.rows = {name: _PropertyRow(name, entry, presenter) for name in PROPERTIES}
        self.reason, save = TextLabel(role="fault"), button(tr("Save"), self._save)
        grid = QGridLayout()
        named = [*((labels[key], line) for key, line in self.lines.items()), (tr("Category"), self.category)]
        for row, (label, editor) in enumerate(named):
            grid.addWidget(TextLabel(label), row, 0)
            grid.addWidget(editor, row, 1, 1, 3)
        titles = (
            "",
            tr("Value, or values parted by “;”"),
            presenter.heading(Text("Temperature"), TEMPERATURE),
            tr("Source"),
        )
        self._titles: list[QWidget] = [TextLabel(title, "muted") for title in titles]
        for row, widgets in enumerate(
            (self._titles, *(each.widgets for each in self.rows.values())), len(named)
        ):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)
                grid.setColumnStretch(column, 1)
        buttons = fill_layout(QHBoxLayout(), self.reason, save, button(tr("Cancel"), self.reject))
        buttons.setStretch(0, 1)
        whole = fill_layout(QVBoxLayout(self), margin=12)
        whole.addLayout(grid)
        whole.addStretch()
        whole.addLayout(buttons)
        save.setDefault(True)
        self.category.currentIndexChanged.connect(self._show_properties)
        self._show_properties()
        self.resize(parent.width() - 30, self.sizeHint().height())
        self.lines["name"].selectAll()

    def _property_names(self) -> list[str]:
        category = self._categories[self.category.currentIndex()]
        usual = () if category in _ENTERED_IN_PROJECTS else _USUAL_PROPERTIES.get(category, _OF_METALS)
        return [
            name for name in PROPERTIES if name in usual or (self._entry and name in self._entry.properties)
        ]

    def _show_properties(self) -> None:
        names = self._property_names()
        for widgets, is_shown in (
            (self._titles, bool(names)),
            *((r.widgets, n in names) for n, r in self.rows.items()),
        ):
            for widget in widgets:
                widget.setVisible(is_shown)

    def _data(self) -> dict[str, Any]:
        data = dict(self._entry.data) if self._entry else {}
        data["category"] = self._categories[self.category.currentIndex()]
        for key, line in self.lines.items():
            if key == "other_names":
                data[key] = [name.strip() for name in line.text().split(";") if name.strip()]
            elif line.text() != self._texts[key]:
                data[key] = line.text().strip()
        properties = {name: self.rows[name].data() for name in self._property_names()}
        return data | {"properties": {name: given for name, given in properties.items() if given}}

    def _save(self) -> None:
        try:
            entry = save_own(self._data(), self._entry if self._is_own else None)
        except (InputError, RunError) as error:
            self.reason.show_text(str(error))
            return
        self.accept()
        self.saved.emit(entry)
