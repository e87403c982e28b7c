"""Units as they stand in headings, which are looser than in a form: "RPM", "lb.ft", "10⁻⁶ мин²/м"."""

import math
import re
from collections.abc import Mapping

from shaftworks.core.units.dimensions import POWER, SHAFT_SPEED, TORQUE, Dimension, Unit

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SIGNS = str.maketrans("−–·⋅∙•×", "--*****")

# Matched in lower case, without spaces, brackets and signs of multiplication.
_LOOSE = {
    SHAFT_SPEED: {"rpm": r"rpm|(?:1|r|u|rev|об)/(?:min|мин)|(?:min|мин)\^?1", "rad/s": r"rad/s(?:ec)?|рад/с"},
    TORQUE: {
        "N*m": r"nm|нм|hm|hм|newtonmet(?:er|re)s?",
        "kgf*m": r"kgf?m|kpm|кгс?м",
        "lbf*ft": r"lb[fs]?ft|ftlb[fs]?|фунт(?:сила)?фут",
    },
    POWER: {"kW": r"kw|квт", "hp": r"b?hp", "metric_horsepower": r"ps|лс"},
}


def plain(text: str) -> str:
    """With "^" for superscripts and "*" for every sign of multiplication."""
    raised = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)
    return raised.replace("**", "^").translate(_SIGNS)


def squeeze_spelling(text: str) -> str:
    return re.sub(r"[\s()*._-]", "", text.lower())


def loose_unit(text: str, dimension: Dimension, spellings: Mapping[str, str] | None = None) -> Unit | None:
    """`spellings` holds a pattern for each unit's code."""
    spellings = spellings or _LOOSE.get(dimension, {})
    code = next(
        (code for code, pattern in spellings.items() if re.fullmatch(pattern, squeeze_spelling(text))), None
    )
    return dimension.unit(code) if code else None


def prefer_own_unit(unit: Unit, dimension: Dimension) -> Unit:
    """The dimension's own unit of that size, if it has one."""
    same = (u for u in dimension.units if u.offset == unit.offset and math.isclose(u.factor, unit.factor))
    return next(same, unit)


def scale_unit(unit: Unit, exponent: int, dimension: Dimension) -> Unit:
    if not exponent:
        return prefer_own_unit(unit, dimension)
    power = "10" + str(exponent).translate(str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"))
    russian, english = (f"{power} {label}".strip() for label in (unit.russian, unit.english or unit.code))
    return prefer_own_unit(
        Unit(english, unit.factor * 10.0**exponent, russian, english, unit.offset), dimension
    )
