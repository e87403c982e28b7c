"""Between what the user types or reads in a field and what the draft holds."""

import re
from typing import Any

from PySide6.QtCore import QLocale

from shaftworks.core.errors import InputError
from shaftworks.core.text import language
from shaftworks.core.text.wording import format_number
from shaftworks.core.units.dimensions import Dimension, Unit
from shaftworks.core.units.parsing import parse_quantity, parse_unit, spell_number, split_quantity


def types_decimal_comma() -> bool:
    return "," in (language.decimal_mark(), QLocale.system().decimalPoint())


def regional_decimal_mark() -> str:
    """Excel reads pasted numbers and CSV files by the system's settings, whatever language this program speaks."""
    system = QLocale.system()
    return language.decimal_mark() if system.language() == QLocale.Language.C else system.decimalPoint()


def to_draft(text: str, dimension: Dimension, shown_unit: Unit, decimal_comma: bool | None = None) -> Any:
    """Typed text as the file will hold it. A bare number is in the shown unit; bad text is kept."""
    text = text.strip()
    if not text:
        return None
    try:
        comma = types_decimal_comma() if decimal_comma is None else decimal_comma
        number, spelling = split_quantity(text, decimal_comma=comma)
        unit = parse_unit(spelling, dimension) if spelling else shown_unit
    except InputError:
        # "1,050" must not be taken for SI once someone has mended it in the file.
        return f"{text} {shown_unit.code}".strip() if re.fullmatch(r"[+-]?[\d,]+", text) else text
    return f"{spell_number(number)} {unit.code}" if unit.code else spell_number(number)


def shown_number(value: float, unit: Unit) -> str:
    """Whole if it was typed in this unit, rounded if it is a conversion. It is never read back."""
    number = unit.from_si(value)
    whole = format_number(number, 12)
    return whole if len(whole) <= 11 else format_number(number, 6)


def from_draft(raw: Any, dimension: Dimension, shown_unit: Unit) -> str:
    if raw is None:
        return ""
    try:
        return shown_number(parse_quantity(raw, dimension), shown_unit)
    except InputError:
        return str(raw).removesuffix(f" {shown_unit.code}")


def split_list(text: str) -> list[str]:
    """Entries are parted by semicolons, line ends, ", " or, between bare numbers, spaces."""
    items = re.split(r"[;\t\r\n]|, ", text)
    if len(items) == 1 and re.fullmatch(r"[-+\d.,eE ]*", text):
        items = text.split()
    return [item for item in items if item.strip()]
