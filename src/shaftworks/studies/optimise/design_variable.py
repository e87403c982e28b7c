"""An input that a search may change: a number within a range, or one of some options."""

import contextlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from shaftworks.core.errors import InputError
from shaftworks.core.inputs import drafts
from shaftworks.core.inputs.entries import Entry
from shaftworks.core.inputs.fields import Choice, Quantity, Switch
from shaftworks.core.text.wording import Amount, Text, Wording
from shaftworks.core.units.dimensions import CLEARANCE, LENGTH, Dimension, Unit
from shaftworks.core.units.parsing import parse_unit, spell_quantity, split_quantity
from shaftworks.engineering.fits import RUNNING_FITS, FitField
from shaftworks.engineering.library.catalogue import entries_of
from shaftworks.engineering.library.entry import LibraryEntry
from shaftworks.engineering.library.fields import Material
from shaftworks.numerics.optimisation.variables import Variable
from shaftworks.studies.evaluation.baseline import BaselineDesign
from shaftworks.studies.evaluation.design import VariedInput
from shaftworks.studies.reader import is_number

SIZES = (LENGTH, CLEARANCE)
MICRON = 1e-6


def is_option(entry: Entry) -> bool:
    return isinstance(entry.field, Choice | Switch | FitField | Material)


def can_vary(entry: Entry) -> bool:
    return is_number(entry) or is_option(entry)


def usual_options(entry: Entry) -> list[Any]:
    """As the field's `parse` gives them."""
    if isinstance(entry.field, Choice):
        return list(entry.field.options)
    if isinstance(entry.field, Material):
        return list(entries_of(entry.field.categories))
    return list(RUNNING_FITS) if isinstance(entry.field, FitField) else [False, True]


def option_name(option: Any) -> Any:
    """As a study saves it."""
    return option if isinstance(option, str | int | float) else str(option)


def option_label(entry: Entry, option: Any) -> Wording:
    if isinstance(option, bool):
        return Text("yes") if option else Text("no")
    return entry.field.options[option] if isinstance(entry.field, Choice) else str(option)


def value_in_design(baseline: BaselineDesign, entry: Entry) -> Any:
    """What was typed, or else what the program chose or assumes. None if there is no such value."""
    assumed = entry.field.assumed if isinstance(entry.field, Material) else None
    for raw in (drafts.get(baseline.original, entry.path), (baseline.chosen or {}).get(entry.path), assumed):
        if raw not in (None, ""):
            with contextlib.suppress(InputError):
                return entry.field.parse(raw)
            return None
    return entry.default


def unit_of(raw: Any, dimension: Dimension) -> Unit:
    """The unit in which a value was typed, so that whoever works in inches gets round inches."""
    with contextlib.suppress(InputError):
        spelling = split_quantity(raw)[1] if isinstance(raw, str) else ""
        if spelling and (unit := parse_unit(spelling, dimension)) in dimension.units:
            return unit
    return dimension.default_unit()


@dataclass(frozen=True, eq=False)
class DesignVariable:
    """For a number, `variable` holds SI values; for an option, its place in `options`."""

    entry: Entry
    variable: Variable
    unit: Unit | None = None
    options: Sequence[Any] = ()

    @classmethod
    def from_options(cls, baseline: BaselineDesign, entry: Entry, options: Sequence[Any]) -> "DesignVariable":
        present = value_in_design(baseline, entry)
        place = float(options.index(present)) if present in options else None
        return cls(entry, Variable("choice", np.arange(len(options), dtype=float), place), None, options)

    @property
    def path(self) -> str:
        return self.entry.path

    @property
    def label(self) -> Text:
        return self.entry.full_label

    @property
    def varied(self) -> VariedInput:
        """Of a number."""
        assert isinstance(self.entry.field, Quantity)
        each = self.variable
        return VariedInput(self.path, self.label, self.entry.field, each.present, each.low, each.high)

    def value(self, number: float) -> Any:
        """For JSON."""
        if self.options:
            return option_name(self.options[int(number)])
        return round(number) if self.variable.kind == "whole" else float(f"{number:.12g}")

    def display_value(self, number: float) -> Wording | Amount:
        return (
            option_label(self.entry, self.options[int(number)])
            if self.options
            else self.varied.amount(number, 6)
        )

    def draft_value(self, number: float) -> Any:
        """As a draft holds it."""
        if self.unit:
            return spell_quantity(number, self.unit)
        option = self.options[int(number)]
        return option.data if isinstance(option, LibraryEntry) else option_name(option)
