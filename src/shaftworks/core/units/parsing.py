"""The one parser of numbers and units, for fields, pasted cells, files and the command line.

The text is one number or a short sum, and then one unit. Its length is limited, so no input can take long.
"""

import functools
import math
import re
from collections.abc import Iterable
from decimal import Decimal
from numbers import Real
from typing import Any

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.text.wording import Text
from shaftworks.core.units import arithmetic, unit_words
from shaftworks.core.units.dimensions import PRESSURE, SHAFT_SPEED, TEMPERATURE, Dimension, Unit

MAX_TEXT_LENGTH = 100

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_TYPOGRAPHY = str.maketrans("−–\u00a0\u202f\u2009\t·⋅∙•×µμ’º", "--    *****uu'°")
_DIGITS = r"(?P<digits>[1-9]\d{0,2}(?:[ ']\d{3})+(?:[.,]\d+)?(?!\d)|[.,]?\d[\d.,]*)"
_NUMBER = re.compile(
    rf"(?P<sign>[+-]?) ?{_DIGITS}(?:(?:[eEеЕ]| ?[*xх] ?10\^)(?P<exponent>[+-]?\d{{1,4}}))?", re.ASCII
)
_NUMERAL = re.compile(rf"{_DIGITS}(?:[eEеЕ](?P<exponent>[+-]?\d{{1,4}}))?", re.ASCII)
_GOES_ON = re.compile(r"[-+*/^][ *(+-]*[.,]?\d")
_MIXED = re.compile(r"([+-]?)(\d+)([ -])(\d{1,2})/(\d{1,3})(?![\d.,])", re.ASCII)
_RANGE = re.compile(r"([\d.,]+) ?- ?([\d.,]+)")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2},\d{3}")
_GROUPED = {
    ",": re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ".": re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_FACTOR = r"\(?(?:[A-Za-z_%]{1,24}|1)\)?(?:\^\(?-?\d(?:\.\d)?\)?)?\)?"
_UNIT_GRAMMAR = re.compile(rf"{_FACTOR}(?:[*/]{_FACTOR}){{0,5}}")

# Engineers write shaft speeds so; read literally they would be 2π too slow.
_REVOLUTIONS_PER_MINUTE = {"1/min", "min^-1", "r/min"}
_DEGREES = {"c": "degC", "с": "degC", "f": "degF"}


class WithDecimalComma(str):
    """Text such as "1,050 rpm" from a file whose other numbers show that its comma is a decimal mark."""

    __slots__ = ()


def _plain(text: str) -> str:
    raised = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)
    return raised.translate(_TYPOGRAPHY).strip()


def _not_a_number(text: str) -> InputError:
    return InputError(Text("“{text}” is not a number.", text=excerpt(text)))


def _without_grouping(digits: str, decimal_comma: bool) -> str:
    if _AMBIGUOUS.fullmatch(digits) and not decimal_comma:
        raise InputError(
            Text(
                "The comma in “{text}” can be read in two ways. Write {decimal} or {whole}.",
                text=digits,
                decimal=digits.replace(",", "."),
                whole=digits.replace(",", ""),
            )
        )
    digits = digits.replace(" ", "").replace("'", "")
    if digits.count(",") + digits.count(".") > 1:
        separator = next((mark for mark, form in _GROUPED.items() if form.fullmatch(digits)), None)
        if separator is None:
            raise _not_a_number(digits)
        digits = digits.replace(separator, "")
    return digits.replace(",", ".")


def split_number(text: str, *, decimal_comma: bool = False) -> tuple[float, str]:
    """The number at the start of `text`, and the rest.

    Either decimal mark is read. Only the form "1,050" is in doubt: it is refused unless `decimal_comma`
    says that the writer is known to use the comma as a decimal mark.
    """
    plain = _plain(_require_short(text))
    found = _NUMBER.match(plain)
    if not found:
        raise _not_a_number(text)
    digits = _without_grouping(found["digits"], decimal_comma)
    number = require_finite(float(f"{found['sign']}{digits}e{found['exponent'] or 0}"))
    return number, plain[found.end() :].strip()


def _require_short(text: str) -> str:
    if len(text) > MAX_TEXT_LENGTH:
        raise InputError(Text("The entry is longer than {limit} characters.", limit=MAX_TEXT_LENGTH))
    return text


def _numeral(decimal_comma: bool, text: str, position: int) -> tuple[Decimal, int] | None:
    if not (found := _NUMERAL.match(text, position)):
        return None
    digits = _without_grouping(found["digits"], decimal_comma)
    return Decimal(f"{digits}e{found['exponent'] or 0}"), found.end()


def _without_mixed_fraction(text: str) -> str:
    """Inches are written "1 1/2", and also "1-1/2", which as a sum is something else."""
    found = _MIXED.match(text)
    if not found or int(found[4]) >= int(found[5]):
        return text
    sign, whole, joint, above, below = found.groups()
    if joint == "-":
        message = Text(
            "“{text}” may be a difference or a mixed fraction. Write {first} or {second}.",
            text=found[0],
            first=f"{sign}{whole} - {above}/{below}",
            second=f"{sign}{whole} {above}/{below}",
        )
        raise InputError(message)
    return f"{sign}({whole}+{above}/{below}){text[found.end() :]}"


# Every edit reads the whole draft again. `typed` keeps `WithDecimalComma` apart from plain text.
@functools.lru_cache(maxsize=2048, typed=True)
def split_quantity(text: str, *, decimal_comma: bool = False) -> tuple[float, str]:
    """As `split_number`, but the number may be a sum, such as "2*8" or "1/64"."""
    decimal_comma = decimal_comma or isinstance(text, WithDecimalComma)
    plain = _without_mixed_fraction(_plain(_require_short(text)))
    found = _NUMBER.match(plain)
    if found and not _GOES_ON.match(plain[found.end() :].lstrip()):
        return split_number(text, decimal_comma=decimal_comma)
    number, end = arithmetic.evaluate(plain, functools.partial(_numeral, decimal_comma))
    if number < 0 and _RANGE.fullmatch(plain[:end]):
        raise InputError(Text("“{text}” looks like a range. Write one number.", text=excerpt(text)))
    return require_finite(number), plain[end:].strip()


def has_doubtful_comma(text: str) -> bool:
    found = "," in text and _NUMBER.match(_plain(text[:MAX_TEXT_LENGTH]))
    return bool(found and _AMBIGUOUS.fullmatch(found["digits"]))


def uses_decimal_comma(texts: Iterable[str]) -> bool:
    """Whether some number among `texts` has a comma that can only be a decimal mark."""
    numbers = (_NUMBER.match(_plain(text[:MAX_TEXT_LENGTH])) for text in texts if "," in text)
    return any(
        re.fullmatch(r"[\d ]*,\d+", found["digits"]) and not _AMBIGUOUS.fullmatch(found["digits"])
        for found in numbers
        if found
    )


def require_finite(number: float | Real) -> float:
    try:
        if math.isfinite(number):
            return float(number)
    except OverflowError:
        pass
    raise InputError(Text("The number is not finite, or is too large."))


@functools.cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _unit_from_pint(spelling: str, dimension: Dimension) -> Unit | None:
    if not _UNIT_GRAMMAR.fullmatch(spelling) or not re.search("[A-Za-z%]", spelling):
        return None
    registry = _registry()
    try:
        zero, one = (registry.Quantity(number, spelling) for number in (0.0, 1.0))
        # Root units keep the radian, so hertz is no shaft speed and per cent is no angle.
        if one.to_root_units().units != registry.Quantity(1.0, dimension.si.code).to_root_units().units:
            return None
        offset = zero.to(dimension.si.code).magnitude
        return Unit(spelling, one.to(dimension.si.code).magnitude - offset, spelling, offset=offset)
    except Exception:  # pint's tokenizer raises many unrelated types on malformed text
        return None


@functools.lru_cache(maxsize=1024)
def find_unit(text: str, dimension: Dimension) -> Unit | None:
    """The unit of `dimension` that `text` spells. Of two meanings it takes one, so only `parse_unit` is for values."""
    offered, text = (*dimension.units, dimension.si), _plain(text[:MAX_TEXT_LENGTH])
    labels = [
        (label, u) for u in offered for label in (u.code, _plain(u.russian), _plain(u.english or u.code))
    ]
    if found := next((unit for label, unit in labels if label == text), None):
        return found

    def unit_for_spelling(spelling: str) -> Unit | None:
        if dimension == SHAFT_SPEED and spelling in _REVOLUTIONS_PER_MINUTE:
            spelling = "rpm"
        unit = next((u for u in offered if u.code == spelling), None) or _unit_from_pint(spelling, dimension)
        return unit if unit and unit.factor > 0 else None

    spelling = unit_words.canonical(_DEGREES.get(text.lower(), text) if dimension == TEMPERATURE else text)
    # The exact spelling comes first, so "mPa" stays a thousandth while "Mpa" and "mpa" are the offered MPa.
    any_case = {text.lower(), spelling.lower()}
    return (
        unit_for_spelling(spelling)
        or next(
            (u for label, u in labels if {label.lower(), unit_words.canonical(label).lower()} & any_case),
            None,
        )
        or next(filter(None, map(unit_for_spelling, unit_words.looser_spellings(spelling))), None)
    )


def _wrong_zero_message(text: str, zero: str, dimension: Dimension) -> Text:
    if not dimension.zero:
        return Text(
            "“{unit}” says gauge or absolute, which does not apply here. Write the plain unit.", unit=text
        )
    if zero == "gauge":
        return Text(
            "“{unit}” is a gauge pressure, but this one is absolute. Add the atmosphere's, and write the plain unit.",
            unit=text,
        )
    return Text(
        "“{unit}” is an absolute pressure, but this one is gauge. Subtract the atmosphere's, and write the plain unit.",
        unit=text,
    )


def parse_unit(text: str, dimension: Dimension) -> Unit:
    """The unit that `text` spells, in English or Russian, provided it measures `dimension`."""
    spelling, zero = unit_words.without_zero(text[:MAX_TEXT_LENGTH]) if dimension == PRESSURE else (text, "")
    if unit := find_unit(spelling, dimension):
        if zero and zero != dimension.zero:
            raise InputError(_wrong_zero_message(excerpt(text), zero, dimension))
        if unit not in dimension.units and (question := unit_words.second_meaning(_plain(spelling))):
            raise InputError(question)
        return unit
    if not dimension.si.code:
        raise InputError(Text("Write a plain number here, without “{unit}”.", unit=excerpt(text)))
    raise InputError(
        Text(
            "“{unit}” is not a unit of this quantity. Write one number and a unit such as {units}.",
            unit=excerpt(text),
            units=tuple(unit.label for unit in dimension.units[:4]),
        )
    )


def parse_quantity(raw: object, dimension: Dimension, *, decimal_comma: bool = False) -> float:
    """The SI value of text with a unit, or of a bare number, which is SI already."""
    if isinstance(raw, str):
        number, unit = split_quantity(raw, decimal_comma=decimal_comma)
        return require_finite(parse_unit(unit, dimension).to_si(number)) if unit else number
    if isinstance(raw, Real) and not isinstance(raw, bool):
        return require_finite(raw)
    raise _not_a_number(str(raw))


def spell_number(number: float, digits: int = 15) -> int | float:
    """`number` as a file should hold it: without the noise of a unit conversion."""
    rounded = float(f"{number:.{digits}g}")
    return int(rounded) if rounded.is_integer() and abs(rounded) < 1e15 else rounded


def spell_quantity(value: float, unit: Unit, digits: int = 12) -> str | int | float:
    """The SI `value` as a project file holds it, such as "0.35 mm"."""
    number = spell_number(unit.from_si(value), digits)
    return f"{number} {unit.code}" if unit.code else number
