"""The unit that a heading or a cell spells, which may start with a power of ten."""

import re

from shaftworks.core.errors import InputError
from shaftworks.core.tables.kind import Meaning
from shaftworks.core.units.dimensions import Unit
from shaftworks.core.units.parsing import parse_unit
from shaftworks.core.units.spellings import loose_unit, plain, prefer_own_unit, scale_unit, squeeze_spelling

POWER_OF_TEN = re.compile(r"(?<![\d.])(?:10 ?\^ ?|1(?:\.0)?[eE]|10(?=-))([-+]?\d{1,2})(?!\d)")

_ROUND = r"(?:1(?:[ ,]?000)+|10{1,2}|0[.,]0*1)(?![.,]?\d| ?\^|-\d)"
_MULTIPLIED = re.compile(rf"(?:\*|(?:(?<![^\W\d])|(?<=rpm)|(?<=мин))[xх]) ?({_ROUND})", re.IGNORECASE)
_DIVIDED = re.compile(r"(?<=[^\W\d]|[)\]]) ?/ ?(10+)(?![\d.,]| ?[\^\w-])")
_LEADING = re.compile(rf"(^|[\[(]|, | in )({_ROUND})(?= ?[^\W\d]|/)")
_THOUSANDS = re.compile(r"\b(?:тыс(?:\.|яч\w*|\b)|thousands?(?: of)?\b|k(?=rpm\b))|'000\b", re.IGNORECASE)


def _exponent(digits: str) -> int:
    return -digits.count("0") if digits.startswith("0") else digits.count("0")


def with_powers_of_ten(text: str) -> str:
    """With "×1000", "/1000", "[1000 rpm]" and "тыс." spelt as powers of ten."""
    text = re.sub(r"\^ ?\(([-+]?\d+)\)", r"^\1", text)
    text = _MULTIPLIED.sub(lambda found: f"*10^{_exponent(found[1])}", text)
    text = _DIVIDED.sub(lambda found: f"*10^-{_exponent(found[1])}", text)
    text = _LEADING.sub(lambda found: f"{found[1]}10^{_exponent(found[2])} ", text)
    return _THOUSANDS.sub(
        lambda found: "10^3 " if re.search(r"^$|[,\[(]", text[: found.start()]) else ", 10^3 ", text
    )


def _single_unit(text: str, meaning: Meaning) -> Unit | None:
    dimension = meaning.column.dimension
    if found := next((unit for unit in dimension.units if unit.code == text), loose_unit(text, dimension)):
        return found
    if meaning.own_unit and ((found := meaning.own_unit(text)) or meaning.only_own_units):
        return found
    if " in " in text:  # the end of a name and its unit, not worth loading pint for
        return None
    text = "%" if squeeze_spelling(text) in ("percent", "pct", "проц", "процентах") else text
    for spelling in dict.fromkeys((text, text.lower(), re.sub("[_ ](?:per[_ ])?", "/", text))):
        try:
            return parse_unit(spelling, dimension)
        except InputError:
            continue
    return None


def read_unit(text: str, meaning: Meaning) -> Unit | None:
    """The unit, which may start with a power of ten; None if it is not one of this dimension."""
    text, dimension = with_powers_of_ten(plain(text).strip()).lstrip("* "), meaning.column.dimension
    if power := POWER_OF_TEN.match(text):
        rest = text[power.end() :].strip(" *")
        is_bare = not rest and (meaning.is_tiny or not dimension.si.code)
        unit = dimension.si if is_bare else _single_unit(rest, meaning)
        return unit and scale_unit(unit, int(power[1]), dimension)
    unit = _single_unit(text, meaning) if text else None
    return unit and prefer_own_unit(unit, dimension)


def read_two_units(text: str, meaning: Meaning) -> tuple[Unit, Unit] | None:
    """Such as "Н·м (кгс·м)" or "Nm/lb-ft", above cells that hold a number in each."""
    for found in re.finditer(r"[(\[/]", text) if meaning.column.dimension.si.code else ():
        first, second = _balance_brackets(text[: found.start()]), _balance_brackets(text[found.end() :])
        if (one := read_unit(first, meaning)) and (other := read_unit(second, meaning)):
            return one, other
    return None


def _balance_brackets(text: str) -> str:
    text = text.strip(" []")
    return text.removesuffix(")") if text.count(")") > text.count("(") else text
