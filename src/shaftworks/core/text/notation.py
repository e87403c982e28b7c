"""Tells the program's own words from the user's, so that only ours get subscripts and other typography."""

from collections.abc import Callable, Iterable
from typing import SupportsIndex

_TYPED = "\0"


class Notation(str):
    """A symbol, a number or a worded `Text`. A plain string is the user's, and is always shown as typed.

    `own` is the same text with a null for each character that came from a plain string. Slices and `+` keep
    it; any other operation gives a plain string.

    >>> (Notation("H_c of ") + "CT_3").own.replace(_TYPED, "?")
    'H_c of ????'
    """

    own: str

    def __new__(cls, text: str, own: str | None = None) -> "Notation":
        made = super().__new__(cls, text)
        made.own = str(text) if own is None else own
        return made

    def __getitem__(self, key: SupportsIndex | slice) -> "Notation":
        return Notation(super().__getitem__(key), self.own[key])

    def __add__(self, other: str) -> "Notation":
        return join_text("", (self, other))

    def __radd__(self, other: str) -> "Notation":
        return join_text("", (other, self))


def own_words(text: str) -> str:
    """`text` with the user's characters blanked out: what a rule of typography may look at."""
    return text.own if isinstance(text, Notation) else _TYPED * len(text)


def join_text(separator: str, parts: Iterable[str]) -> Notation:
    parts = list(parts)
    return Notation(separator.join(parts), separator.join(map(own_words, parts)))


def edit_own_words(text: str, edit: Callable[[str], str]) -> str:
    """`edit` replaces characters one for one, and sees none of the user's."""
    own = own_words(text)
    if (edited := edit(own)) == own:
        return text
    pairs = zip(text, edited, strict=True)
    return Notation("".join(old if new == _TYPED else new for old, new in pairs), edited)


def cut_out(text: str, pieces: Iterable[str]) -> list[str]:
    """The same pieces as slices of `text`, after `split`, `strip` or wrapping has made plain strings of them."""
    found, position = [], 0
    for piece in pieces:
        if (start := text.find(piece, position)) >= 0:
            position = start + len(piece)
        found.append(piece if start < 0 else text[start:position])
    return found


def split_text(text: str, separator: str) -> list[str]:
    return cut_out(text, text.split(separator)) if separator in text else [text]


def drop_full_stop(sentence: str) -> str:
    return sentence[: len(sentence.removesuffix("."))]
