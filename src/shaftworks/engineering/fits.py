"""Limits and fits of ISO 286-1, which GOST 25346 repeats, for nominal sizes up to 500 mm.

The standard's tables are rounded by hand from its formulas, so the tables stand here, in micrometres.
"""

import functools
import re
from dataclasses import dataclass

import numpy as np

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs.fields import Field
from shaftworks.core.inputs.rules import Rule
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import LENGTH
from shaftworks.core.values import Values

MAX_SIZE = 0.5

# fmt: off
_MAIN = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500)
_FINE = (3, 6, 10, 18, 24, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500)

_TOLERANCES = {
    4: (3, 4, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20),
    5: (4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27),
    6: (6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40),
    7: (10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63),
    8: (14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97),
    9: (25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155),
    10: (40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250),
    11: (60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400),
    12: (100, 120, 150, 180, 210, 250, 300, 350, 400, 460, 520, 570, 630),
    13: (140, 180, 220, 270, 330, 390, 460, 540, 630, 720, 810, 890, 970),
    14: (250, 300, 360, 430, 520, 620, 740, 870, 1000, 1150, 1300, 1400, 1550),
}
# How far a shaft's upper limit lies below the nominal size.
_BELOW = {
    "a": (270, 270, 280, 290, 300, 300, 310, 320, 340, 360, 380, 410,
          460, 520, 580, 660, 740, 820, 920, 1050, 1200, 1350, 1500, 1650),
    "b": (140, 140, 150, 150, 160, 160, 170, 180, 190, 200, 220, 240,
          260, 280, 310, 340, 380, 420, 480, 540, 600, 680, 760, 840),
    "c": (60, 70, 80, 95, 110, 110, 120, 130, 140, 150, 170, 180,
          200, 210, 230, 240, 260, 280, 300, 330, 360, 400, 440, 480),
    "d": (20, 30, 40, 50, 65, 80, 100, 120, 145, 170, 190, 210, 230),
    "e": (14, 20, 25, 32, 40, 50, 60, 72, 85, 100, 110, 125, 135),
    "f": (6, 10, 13, 16, 20, 25, 30, 36, 43, 50, 56, 62, 68),
    "g": (2, 4, 5, 6, 7, 9, 10, 12, 14, 15, 17, 18, 20),
    "h": (0,) * len(_MAIN),
}
# How far a shaft's lower limit lies above it.
_ABOVE = {
    "k": (0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 5),
    "m": (2, 4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23),
    "n": (4, 8, 10, 12, 15, 17, 20, 23, 27, 31, 34, 37, 40),
    "p": (6, 12, 15, 18, 22, 26, 32, 37, 43, 50, 56, 62, 68),
    "r": (10, 15, 19, 23, 28, 28, 34, 34, 41, 43, 51, 54, 63, 65, 68, 77, 80, 84, 94, 98, 108, 114, 126, 132),
    "s": (14, 19, 23, 28, 35, 35, 43, 43, 53, 59, 71, 79, 92, 100, 108, 122, 130, 140, 158, 170, 190, 208, 232, 252),
    "u": (18, 23, 28, 33, 41, 48, 60, 70, 87, 102, 124, 144,
          170, 190, 210, 236, 258, 284, 315, 350, 390, 435, 490, 540),
}
# fmt: on
LETTERS = (*_BELOW, "js", *_ABOVE)
GRADES = range(5, 15)

_ZONE = r"([A-Za-z]{1,2}) ?(\d{1,2})"
_LATIN = str.maketrans("АВСЕНКМРавсекмр", "ABCEHKMPabcekmp")


def _millimetres(size: Values) -> Values:
    """Rounded, so that 100 mm stays in the range that ends at 100 whatever unit it was typed in."""
    return np.round(np.asarray(size) * 1e3, 7)


def _look_up(row: tuple[int, ...], size: Values) -> Values:
    ends = _MAIN if len(row) == len(_MAIN) else _FINE
    return np.array([*row, np.nan])[np.searchsorted(ends, _millimetres(size))]


@dataclass(frozen=True)
class Zone:
    """A tolerance class: a hole's has a capital letter, as H7, and a shaft's a small one, as f7."""

    letter: str
    grade: int

    def __str__(self) -> str:
        return f"{self.letter}{self.grade}"

    @property
    def max_size(self) -> float:
        """The standard gives K above grade 8 only for the first range of sizes."""
        return _MAIN[0] / 1e3 if self.letter == "K" and self.grade > 8 else MAX_SIZE

    def deviations(self, size: Values) -> tuple[Values, Values]:
        """The lower and the upper deviation of a nominal size, in metres. NaN above `max_size`.

        >>> [round(float(limit) * 1e6) for limit in Zone("f", 7).deviations(0.1)]
        [-71, -36]
        """
        width, letter, is_hole = (
            _look_up(_TOLERANCES[self.grade], size),
            self.letter.lower(),
            self.letter.isupper(),
        )
        if letter == "js":
            lower = -width / 2
        elif letter in _BELOW:
            lower = _look_up(_BELOW[letter], size) if is_hole else -_look_up(_BELOW[letter], size) - width
        elif is_hole:
            lower = self._tight_hole_upper(size) - width
        else:
            lower = _look_up(_ABOVE[letter], size) * (letter != "k" or self.grade <= 7)
        return lower * 1e-6, (lower + width) * 1e-6

    def _tight_hole_upper(self, size: Values) -> Values:
        """The shaft's deviation mirrored; fine grades above 3 mm add the step from the next finer tolerance."""
        upper, millimetres = -_look_up(_ABOVE[self.letter.lower()], size), _millimetres(size)
        if self.grade <= (8 if self.letter in "KMN" else 7):
            step = _look_up(_TOLERANCES[self.grade], size) - _look_up(_TOLERANCES[self.grade - 1], size)
            is_exception = (str(self) == "M6") & (millimetres > 250) & (millimetres <= 315)
            return upper + step * (millimetres > 3) + 2 * is_exception
        if self.letter == "K":
            return np.where(millimetres <= 1e3 * self.max_size, upper, np.nan)
        return np.where(millimetres <= 3, upper, 0.0) if self.letter == "N" else upper


@dataclass(frozen=True)
class Fit:
    hole: Zone
    shaft: Zone

    def __str__(self) -> str:
        return f"{self.hole}/{self.shaft}"

    def clearances(self, size: Values) -> tuple[Values, Values]:
        """The minimum and the maximum diametral clearance in metres; an interference is negative.

        >>> [round(float(limit) * 1e6) for limit in parse_fit("H9/b9").clearances(0.1)]
        [220, 394]
        """
        return _remembered_clearances(self, size) if isinstance(size, float) else _clearances(self, size)


def _clearances(fit: Fit, size: Values) -> tuple[Values, Values]:
    hole, shaft = fit.hole.deviations(size), fit.shaft.deviations(size)
    return hole[0] - shaft[1], hole[1] - shaft[0]


# One solve asks for the same limits dozens of times.
_remembered_clearances = functools.lru_cache(256)(_clearances)


def size_rule(fit: Fit, size: Values, field: str) -> Rule:
    """The fit at `field` has limits at that nominal size."""

    def word_problem() -> Text:
        limit = Amount(fit.hole.max_size, LENGTH)
        if fit.hole.max_size < MAX_SIZE:
            return Text("ISO 286 defines {zone} only up to {limit}.", zone=str(fit.hole), limit=limit)
        return Text("Fits are known up to {limit}. Enter the clearance instead.", limit=limit)

    return Rule(np.isnan(fit.clearances(size)[0]), field, word_problem)


def _zone(letter: str, grade: str) -> Zone:
    if letter.lower() not in LETTERS or int(grade) not in GRADES:
        message = Text(
            "“{zone}” is not known. The letters are {letters}, and the grades {first} to {last}.",
            zone=letter + grade,
            letters=LETTERS,
            first=GRADES[0],
            last=GRADES[-1],
        )
        raise InputError(message)
    return Zone(letter, int(grade))


def parse_fit(text: str) -> Fit:
    """The hole comes first. Letter case may be left out, but "b9/H9" could be either way round."""
    found = re.fullmatch(rf"{_ZONE} ?[/\\-]? ?{_ZONE}", text[:40].strip().translate(_LATIN), re.ASCII)
    if not found or (found[1].islower() and found[3].isupper()):
        raise InputError(
            Text("“{text}” is not a fit. Write the hole, then the shaft, as in H9/b9.", text=excerpt(text))
        )
    return Fit(_zone(found[1].upper(), found[2]), _zone(found[3].lower(), found[4]))


# Usual running fits of the hole basis, tightest first.
_RUNNING = """H7/g6 H7/f7 H8/f7 H8/f8 H7/e7 H7/e8 H8/e8 H9/f9 H9/e9 H7/d8 H8/d8 H8/d9 H9/d9 H7/c8 H8/c8
    H10/d10 H9/c9 H9/b9 H11/d11 H11/c11 H11/b11 H9/a9 H12/b12 H11/a11"""
RUNNING_FITS = tuple(map(parse_fit, _RUNNING.split()))


@dataclass(frozen=True, eq=False)
class FitField(Field):
    """A fit as an input. The form and the optimiser offer `RUNNING_FITS`."""

    def parse(self, raw: object) -> Fit:
        return parse_fit(str(raw))

    def json_schema(self) -> dict[str, object]:
        return {"type": ["string", "null"]}
