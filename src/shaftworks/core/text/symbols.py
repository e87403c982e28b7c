"""Finds subscripts, such as the "c" of "H_c", in the program's own words."""

import functools
import html
import re

from shaftworks.core.text import language
from shaftworks.core.text.notation import own_words

# Only a short stem counts, so that "pack_thickness" or a file name is left as it is.
_SUBSCRIPT = re.compile(r"(?<![\w.\\])([^\W\d_]{1,2}\u0307?)_([^\W_]+(?:[,_][^\W_]+)*)")
# Subscripts that abbreviate a word. Those of one letter are the same in both languages.
_RUSSIAN = {
    "idle": "хх",
    "fan": "вент",
    "pto": "ВОМ",
    "out": "вых",
    "sat": "сат",
    "sun": "солн",
    "ring": "эп",
    "cold": "хол",
    "fwd": "пр",
    "rev": "рев",
    "req": "тр",
    "pub": "ист",
}


def subscript(index: str) -> str:
    """What follows the first "_" of a symbol, as it is printed."""
    return russian_subscript(index) if language.current() == "ru" else index.replace("_", ",")


def russian_subscript(index: str) -> str:
    return ",".join(_RUSSIAN.get(part, part) for part in re.split("[,_]", index))


def runs(text: str) -> tuple[tuple[str, bool], ...]:
    """`text` as (piece, is_subscript)."""
    return _runs(text, own_words(text), language.current())


@functools.lru_cache(maxsize=4096)
def _runs(text: str, own: str, in_language: str) -> tuple[tuple[str, bool], ...]:
    pieces, position = [], 0
    for found in _SUBSCRIPT.finditer(own):
        pieces += [(text[position : found.end(1)], False), (subscript(found[2]), True)]
        position = found.end()
    return tuple(piece for piece in (*pieces, (text[position:], False)) if piece[0])


def as_html(text: str) -> str:
    """Escaped text with its subscripts marked up."""
    marked = (f"<sub>{html.escape(piece)}</sub>" if low else html.escape(piece) for piece, low in runs(text))
    return "".join(marked).replace("\n", "<br>")
