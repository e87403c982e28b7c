"""An input's value in a few words, for a folded block."""

from collections.abc import Mapping
from typing import Any

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs.fields import Choice, Field, Quantity, Switch
from shaftworks.core.inputs.table_field import TableField
from shaftworks.core.text.wording import Amount, Presenter, prefix_subject, tr


def name_in(raw: Any) -> str:
    """The name of a library entry that a project holds whole, or the text that stands in its place."""
    return "" if raw is None else str(raw.get("name", "") if isinstance(raw, Mapping) else raw)


def brief(field: Field, raw: Any, presenter: Presenter) -> str:
    if isinstance(field, TableField):
        return tr("{table}, rows: {count}", table=field.label, count=len(raw.get("rows") or ()))
    value: Any = excerpt(name_in(raw))
    try:
        if isinstance(field, Quantity):
            parsed = field.parse(raw)
            numbers = parsed if isinstance(parsed, tuple) else (parsed,)
            value = tuple(Amount(number, field.dimension, 5) for number in numbers[:20])
            if field.symbol:
                return field.symbol + " = " + presenter.text(value)
        elif isinstance(field, Choice):
            value = field.options[field.parse(raw)]
        elif isinstance(field, Switch):
            value = field.parse(raw)
    except InputError:
        pass  # as it was typed
    return presenter.text(prefix_subject(field.label, value))
