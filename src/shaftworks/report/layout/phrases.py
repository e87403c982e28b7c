"""Text as runs with subscripts, measured in the shipped fonts and broken into lines.

`QTextLayout` is not used, because it breaks a line inside "L/min" or "H9/b9".
"""

import functools
import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any, Literal

from PySide6.QtGui import QFont, QFontMetricsF

from shaftworks.core.text.notation import cut_out, edit_own_words, join_text, own_words
from shaftworks.core.text.symbols import runs
from shaftworks.core.text.wording import Presenter
from shaftworks.drawing.lettering import TEXT_FAMILY, font
from shaftworks.files.spreadsheet import printable
from shaftworks.report.contents.document import lower_label
from shaftworks.report.layout.style import Look

Face = Literal["", "subscript", "superscript", "italic"]
Run = tuple[str, Face]
Phrase = tuple[Run, ...]

# Qt's sizes are whole pixels, so type is set larger and scaled down: 13 points are 52 / 3 of them.
MAGNIFICATION = 3

_MINUS = re.compile(r"(?<![^\s(=])-(?=\d)")
_EXPONENT = re.compile(r"(?<![\w.,/])(\d(?:[.,]\d+)?)e(-\d+|9|\d\d+)\b")
# The spaces at which a line is not broken: before a dash, around "=", in initials, and before a document's number.
_BINDING = re.compile(
    r" (?=[—=] )|(?<= =) |(?<=\b[A-ZА-Я]\.) (?=[A-ZА-Я]\.)|(?<=[A-ZА-Я]\. [A-ZА-Я]\.) "
    r"|(?:(?<=ГОСТ|GOST)|(?<=ISO)|(?<=№)) (?=\d)"
)


def _with_powers(text: str) -> Iterator[Run]:
    """1.5e-7 becomes 1.5·10⁻⁷."""
    position = 0
    for found in _EXPONENT.finditer(own_words(text)):
        yield text[position : found.end(1)] + "·10", ""
        yield found[2].replace("-", "−"), "superscript"
        position = found.end()
    yield text[position:], ""


def _set_signs(own: str) -> str:
    return _MINUS.sub("−", _BINDING.sub("\N{NO-BREAK SPACE}", own))


def phrase(wording: Any, presenter: Presenter) -> Phrase:
    text = presenter.text(wording)
    text = join_text("\n", cut_out(text, printable(text).replace("\t", " ").splitlines()))
    pieces: list[Run] = []
    for piece, low in runs(edit_own_words(text, _set_signs)):
        pieces += [(piece, "subscript")] if low else _with_powers(piece)
    return tuple(pieces) or (("", ""),)


def run_font(look: Look, face: Face) -> QFont:
    script = 0.78 if look.family == TEXT_FAMILY else 0.66
    size = round(MAGNIFICATION * look.size * (script if face.endswith("script") else 1))
    return font(size, bold=look.bold, italic=face == "italic", family=look.family)


@functools.lru_cache(maxsize=32768)
def width_of(text: Phrase, look: Look) -> float:
    return (
        sum(QFontMetricsF(run_font(look, face)).horizontalAdvance(run) for run, face in text) / MAGNIFICATION
    )


def words(text: Phrase) -> Iterator[tuple[str, Phrase]]:
    """Each word with the space or line break that stands before it."""
    gap, word = "", list[Run]()
    for run, face in text:
        for piece in re.split(r"([ \n])", run):
            if piece in (" ", "\n"):
                yield gap, tuple(word)
                gap, word = piece, []
            elif piece:
                word.append((piece, face))
    yield gap, tuple(word)


def _join_pieces(pieces: list[Run]) -> Phrase:
    return tuple(
        ("".join(text for text, _ in group), face) for face, group in groupby(pieces, lambda run: run[1])
    )


def break_lines(text: Phrase, width: float, look: Look) -> list[Phrase]:
    """Lines no wider than `width`, less the first one's indent. A word too wide is broken between letters."""
    lines: list[list[Run]] = [[]]
    used, space = look.first_indent, width_of(((" ", ""),), look)
    for gap, word in words(text):
        whole = width_of(word, look)
        if gap == "\n" or (lines[-1] and used + space + whole > width):
            lines.append([])
            used = 0
        elif gap:
            lines[-1].append((gap, ""))
            used += space
        fits = used + whole <= width
        for piece in [word] if fits else [((letter, face),) for run, face in word for letter in run]:
            if lines[-1] and used + width_of(piece, look) > width:
                lines.append([])
                used = 0
            lines[-1] += piece
            used += width_of(piece, look)
    return [_join_pieces(line) for line in lines]


def one_line(text: Phrase, width: float, look: Look) -> Phrase:
    """As much as fits, with an ellipsis if that is not all."""
    first, *rest = break_lines(text, width - look.size, look)
    return (*first, ("…", "")) if rest else first


def label_in_sentence(text: Phrase, *, opens: bool = False) -> Phrase:
    """A label as part of a sentence, or as one that `opens` it."""
    if not text:
        return text
    (first, face), *rest = text
    return ((first[:1] + lower_label(first)[1:] if opens else lower_label(first), face), *rest)
