"""The rows of the grid that are typed into: between a cell's text and what a case holds."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from shaftworks.core.cases.reading import DURATION
from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs import drafts
from shaftworks.core.inputs.entries import Entry
from shaftworks.core.inputs.fields import Choice, Field, Name, Quantity, Switch
from shaftworks.core.inputs.table_field import TableField
from shaftworks.core.text.wording import DASH, Presenter, Text, tr
from shaftworks.core.units.dimensions import TIME, Unit
from shaftworks.core.units.parsing import parse_quantity, parse_unit, spell_number
from shaftworks.engineering.library import catalogue
from shaftworks.engineering.library.fields import Material
from shaftworks.files.spreadsheet import Cell
from shaftworks.gui.cases.edits import INHERITED
from shaftworks.gui.form import entry_text
from shaftworks.gui.form.summaries import name_in

_NAME = Name(Text("Name"))
_DASHES = (DASH, "-", "–", "−")


@dataclass(frozen=True)
class EditableRow:
    """`key` is as `raw_at` takes it, and `main` is the main point's value. Only numbers have a `unit`."""

    key: str
    label: str
    field: Field
    main: Any = None
    unit: Unit | None = None

    @property
    def path(self) -> str:
        """Empty for the name and the duration."""
        return self.key.partition(".")[2]

    @property
    def is_typed(self) -> bool:
        return not isinstance(self.field, TableField)

    def options(self) -> Mapping[str, Any]:
        """What there is to choose from, by its label."""
        if isinstance(self.field, Choice):
            return {str(label): option for option, label in self.field.options.items()}
        if isinstance(self.field, Material):
            return {str(each.name): each.data for each in catalogue.search("", self.field.categories)}
        return {tr("yes"): True, tr("no"): False} if isinstance(self.field, Switch) else {}

    def fault_in(self, raw: Any) -> Text | None:
        try:
            if raw not in (INHERITED, None, "") and self.key != "name":
                self.field.parse(raw)
        except InputError as error:
            return error.message
        return None

    def text_of(self, raw: Any) -> str:
        if raw is None or raw == "":
            return DASH if self.path else ""
        if isinstance(self.field, Quantity) and self.unit:
            return entry_text.from_draft(raw, self.field.dimension, self.unit)
        if isinstance(self.field, TableField):
            rows = drafts.get(raw, "rows")
            return tr("table, rows: {count}", count=len(rows)) if isinstance(rows, list) else excerpt(raw)
        if isinstance(self.field, Choice | Switch) and not self.fault_in(raw):
            return next(label for label, option in self.options().items() if option == self.field.parse(raw))
        return name_in(raw)

    def copy_of(self, raw: Any) -> Cell:
        """A number is in the shown unit, and unrounded."""
        if (
            isinstance(self.field, Quantity)
            and self.unit
            and raw not in (None, "")
            and not self.fault_in(raw)
        ):
            return spell_number(self.unit.from_si(parse_quantity(raw, self.field.dimension)), 13)
        return self.text_of(raw)

    def read(self, text: str, decimal_comma: bool | None = None) -> Any:
        """Bad text is kept. A dash empties the input, and the start of an option's label chooses it."""
        if not (text := text.strip()):
            return INHERITED
        if text in _DASHES and self.key != "name":
            return None if self.path else INHERITED
        if isinstance(self.field, Quantity) and self.unit:
            return entry_text.to_draft(text, self.field.dimension, self.unit, decimal_comma)
        options = {label.casefold(): option for label, option in self.options().items()}
        begun = [option for label, option in options.items() if label.startswith(text.casefold())]
        return options.get(text.casefold(), begun[0] if len(begun) == 1 else text)


def input_rows(
    paths: Collection[str], declared: Mapping[str, Entry], main: drafts.Draft, presenter: Presenter
) -> list[EditableRow]:
    """In the order of the form. `main` has the main point's values by path."""
    rows = [
        EditableRow("name", str(_NAME.label), _NAME),
        EditableRow("duration", str(DURATION.label), DURATION, unit=parse_unit("h", TIME)),
    ]
    for path, entry in declared.items():
        if path in paths:
            unit = presenter.unit(entry.field.dimension) if isinstance(entry.field, Quantity) else None
            rows.append(EditableRow(f"set.{path}", str(entry.full_label), entry.field, main[path], unit))
    # An input may have gone from the project, with the entry of a list that held it.
    return rows + [EditableRow(f"set.{path}", path, _NAME) for path in sorted(paths) if path not in declared]
