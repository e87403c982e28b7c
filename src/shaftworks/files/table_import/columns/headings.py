"""Takes a heading apart into the name of a quantity, a power of ten and a unit."""

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from shaftworks.core.tables.kind import Meaning, TableKind
from shaftworks.core.units.dimensions import SHAFT_SPEED, Unit
from shaftworks.core.units.spellings import loose_unit, plain
from shaftworks.files.table_import.columns.unit_spellings import (
    POWER_OF_TEN,
    read_two_units,
    read_unit,
    with_powers_of_ten,
)
from shaftworks.files.table_import.columns.vocabulary import is_named, words_of

_LONGEST = 120
_BOUNDARY = re.compile(r"[,;:=\[({]| in | в |[ _/]")
_NO_UNIT = re.compile(
    r"|[-—1]|-+|n/a|none|ratio|fraction|dimensionless|б/р|безразм\w*\.?|(?:отн\. ?|д\. ?)?ед\.?|доли"
)
_SCALE = re.compile(rf"(?:[*xх] ?)?{POWER_OF_TEN.pattern}(?: ?\*)?|(?<=[λ*])\s?10([3-7])(?!\d)")
# A way of saying "scaled to 1000 rpm".
_SCALED_TO_1000 = re.compile(r"\(1000/rpm\)\^2 ?\*?")
# Such as "n2/n1" or "K = Tt/Tp" after the name of a ratio.
_DEFINITION = re.compile(r"(?:\w+ ?= ?)?([^\W\d])\w{0,8} ?/ ?\1\w{0,8}")
_TEST_SPEED = re.compile(r"[1-9]\d{2,3}$")
# Such as "at 2000 rpm" or "(при n = 2000 об/мин)".
_AT_SPEED = re.compile(
    r"(?P<lead>(?:\b(?:at|bei|for|при|для)\b|@) ?)?"
    r"(?P<name>\b(?:[nω]\w{0,4}|(?:pump |input )?speed(?: of)?|частоте(?: вращения)?(?: насоса)?) ?=? ?)?"
    r"(?<![\w.])(?P<number>[1-9](?:[ ,]?\d{3}|\d{2})(?:\.\d+)?)(?!\d) ?"
    r"(?P<unit>rpm|(?:об|r|rev|u|1)\.?/(?:мин|min)\.?|(?:мин|min)\^?-1|rad/s|рад/с)?",
    re.IGNORECASE,
)

ScalePlace = Literal["on name", "before unit", "after unit"]


@dataclass(frozen=True)
class HeadingMatch:
    """One way to understand a heading.

    `spelling` is the unit as written, and `unit` is None if that is empty or unknown. The cells are to be
    multiplied by 10 ** `scale`, if the power of ten is taken to the letter; `scale_place` says where it stands.
    `test_speed` is the rpm at which the column was measured. `second_unit` is that of a second number in each cell.
    """

    meaning: Meaning
    unit: Unit | None = None
    spelling: str = ""
    exponent: int = 0
    test_speed: float | None = None
    scale_place: ScalePlace = "before unit"
    second_unit: Unit | None = None

    @property
    def scale(self) -> int:
        """People head the same column of millionths "λ·10⁶" and "λ·10⁻⁶"."""
        return -abs(self.exponent) if self.meaning.is_tiny else self.exponent

    @property
    def rank(self) -> int:
        """A known unit confirms the name, and a strange one casts doubt on it."""
        if self.meaning.restate and not self.test_speed:
            return 1
        if self.spelling:
            return 3 if self.unit else 1
        return 2 if self.meaning.column.dimension.si.code else 3


def unwrap_unit(text: str) -> str:
    text = re.sub(r"^(?:in|в) ", "", text.strip(" ,;:=_/<>*"))
    while len(text) > 1 and text[0] + text[-1] in ("[]", "()", "{}"):
        text = text[1:-1].strip(" *")
    return "" if _NO_UNIT.fullmatch(text.lower()) else text


def split_heading(text: str) -> Iterator[tuple[str, str, bool]]:
    """Name, unit and whether punctuation marks the unit as one. The longest name comes first."""
    yield text, "", True
    for found in reversed(list(_BOUNDARY.finditer(text))):
        yield text[: found.start()], unwrap_unit(text[found.start() :]), found[0] not in " _/"


def without_speed(text: str) -> tuple[str, float | None]:
    """The text without the shaft speed that it names, and that speed in rpm."""
    for found in _AT_SPEED.finditer(text):
        if found["lead"] or found["name"] or found["unit"]:
            rpm = SHAFT_SPEED.unit("rpm")
            unit = loose_unit(found["unit"] or "", SHAFT_SPEED) or rpm
            rest = re.sub(r"[\[(] *[\])]", "", text[: found.start()] + text[found.end() :])
            rest = re.sub(r" *[,;] *(?=[,;\])]|$)|(?<=[\[(]) *[,;] *", "", rest)
            return rest.strip(), float(re.sub("[ ,]", "", found["number"])) * (unit.factor / rpm.factor)
    return text, None


def _units(spelling: str, meaning: Meaning) -> tuple[Unit | None, Unit | None]:
    if unit := read_unit(spelling, meaning):
        return unit, None
    return read_two_units(spelling, meaning) or (None, None)


def _match(text: str, meaning: Meaning, speed: float | None) -> HeadingMatch | None:
    dimension, doubtful = meaning.column.dimension, None
    for name, spelling, is_marked in split_heading(text):
        # A sign such as % is no word, and must not be lost with the punctuation of the name.
        if re.search(r"[%√°^*]", name) or not is_named(meaning, f"{name} {speed:.0f}" if speed else name):
            continue
        words = words_of(name).split()
        speeds = [int(found[0]) for word in words if (found := _TEST_SPEED.search(word))]
        if dimension == SHAFT_SPEED and not spelling and "rpm" in words:
            spelling = "rpm"
        if not dimension.si.code and _DEFINITION.fullmatch(spelling):
            spelling = ""
        unit, second = _units(spelling, meaning)
        found_match = HeadingMatch(
            meaning, unit, spelling, test_speed=next(iter(speeds), speed), second_unit=second
        )
        if unit:
            return found_match
        # Without punctuation, only a fraction shows that the rest is a unit and not more of the name.
        if is_marked or not spelling or "/" in spelling:
            doubtful = doubtful or found_match
    return doubtful


def _without_scale(text: str) -> tuple[str, int, ScalePlace]:
    """ "M·10³" shows thousands of times the value, and "M, 10³ N·m" shows it in thousands."""
    text = with_powers_of_ten(text)
    found = _SCALE.search(text)
    if not found:
        return text, 0, "before unit"
    before, after, exponent = text[: found.start()], text[found.end() :], int(found[1] or found[2])
    rest = re.sub(r"[\[(] *[\])]", "", before.rstrip(" */") + " " + after).strip()
    if not re.search(r"^$|[,;\[(/]| in | в ", before):
        return rest, -exponent, "on name"
    is_leading = re.search(r"(?:^|[,;\[(/]| in| в) *$", before) and re.match(r" *[\w(/]", after)
    return rest, exponent, "before unit" if is_leading else "after unit"


def _split_heading(heading: str, meaning: Meaning) -> tuple[str, float | None, int, ScalePlace]:
    text, speed = _SCALED_TO_1000.sub("", plain(heading[:_LONGEST])).rstrip(" *"), None
    if meaning.restate:
        text, speed = without_speed(text)
    text, exponent, place = _without_scale(text)
    return text, speed, exponent, place


@functools.lru_cache(maxsize=4096)
def matches(heading: str, kind: TableKind) -> tuple[HeadingMatch, ...]:
    """The best ways to understand the heading; several if it is ambiguous."""
    found = []
    for meaning in kind.meanings if len(heading) <= _LONGEST else ():
        text, speed, exponent, place = _split_heading(heading, meaning)
        if match := _match(text, meaning, speed):
            found.append(replace(match, exponent=exponent, scale_place=place))
        elif meaning.only_own_units and is_only_a_unit(heading, meaning):  # which no other quantity has
            found.append(stated_unit(heading, meaning))
    if any(match.unit for match in found):
        return tuple(match for match in found if match.unit)
    return tuple(found)


def stated_unit(heading: str, meaning: Meaning) -> HeadingMatch:
    """The unit of a heading whose name is not this meaning's, or which is nothing but a unit."""
    text, speed, exponent, place = _split_heading(heading, meaning)
    said = HeadingMatch(meaning, None, "", exponent, speed, place)
    splits = [
        (unwrap_unit(text), False),
        *((unit, marked) for _, unit, marked in reversed(list(split_heading(text)))),
    ]
    for spelling, _ in splits:
        if (meaning.column.dimension.si.code or spelling == "%") and (units := _units(spelling, meaning))[0]:
            return replace(said, unit=units[0], spelling=spelling, second_unit=units[1])
    return replace(said, spelling=next((unit for unit, marked in splits if marked), ""))


def is_only_a_unit(heading: str, meaning: Meaning) -> bool:
    if not meaning.column.dimension.si.code:
        return False
    return _units(unwrap_unit(_split_heading(heading, meaning)[0]), meaning)[0] is not None


def is_only_a_scale(text: str) -> bool:
    rest, exponent, _ = _without_scale(plain(text)) if len(text) < _LONGEST else ("", 0, None)
    return bool(exponent) and not rest
