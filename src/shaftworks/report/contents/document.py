"""The document that every writer takes: plain data in SI, worded when it is written."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal

from shaftworks.core.figures.figure import Chart, Table
from shaftworks.core.figures.frames import TitleBlock
from shaftworks.core.figures.sketch import Sketch
from shaftworks.core.results.steps import Step
from shaftworks.core.text.notation import edit_own_words
from shaftworks.core.text.wording import Presenter, Text, Wording

StyleName = Literal["plain", "gost"]
Role = Literal[
    "kind", "title", "heading", "subheading", "label", "legend", "body", "item", "note", "good", "warning", "bad",
    # The GOST note's own.
    "organisation", "approval", "designation", "contents", "entry", "subentry", "where", "explanation",
]  # fmt: skip

_CAPITAL = re.compile("(^|: )[А-ЯЁ](?=[а-яё])")


def lower_label(label: str) -> str:
    """As it reads inside a sentence. Only Russian is lowered: an English label may start with a name."""
    return edit_own_words(label, lambda own: _CAPITAL.sub(lambda found: found[0].lower(), own))


@dataclass(frozen=True)
class Paragraph:
    text: Wording
    role: Role = "body"


@dataclass(frozen=True, eq=False)
class Listing:
    """A table. A cell may also be a tuple of numbers.

    `bands` are titles that stand before the given rows, and `widths` fix the columns as fractions of the page.
    """

    table: Table
    _: KW_ONLY
    bands: Mapping[int, Wording] = field(default_factory=dict)
    failed: frozenset[int] = frozenset()
    widths: Sequence[float] = ()
    has_headings: bool = True
    is_ruled: bool = True
    for_handwriting: bool = False
    number: str = ""


@dataclass(frozen=True)
class Working:
    """`section` is the number that those of the formulas start with, and `first` the count of the first in it."""

    steps: Sequence[Step]
    section: str = ""
    first: int = 1


Block = Paragraph | Listing | Working | Chart | Sketch


@dataclass(frozen=True)
class ReportSection:
    """`name` identifies the section in a choice of sections. One of level 2 belongs to the last of level 1."""

    name: str
    title: Wording
    blocks: Sequence[Block]
    level: Literal[1, 2] = 1
    is_numbered: bool = True


@dataclass(frozen=True)
class Report:
    """`front` opens the first sheet. `imprint` names the program and the date."""

    style: StyleName
    block: TitleBlock
    imprint: Text
    front: Sequence[Block]
    sections: Sequence[ReportSection]
    presenter: Presenter

    @property
    def title(self) -> str:
        return str(self.block.title)

    @property
    def author(self) -> str:
        return self.block.author
