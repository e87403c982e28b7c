"""Finds words in the manual's pages."""

import re
from dataclasses import dataclass
from pathlib import Path

from shaftworks.core.bundled import MANUAL
from shaftworks.core.text import language

_EXCERPT = 150


@dataclass(frozen=True)
class ManualHit:
    """`section` counts the page's headings from 0."""

    page: str
    section: int
    title: str
    excerpt: str
    score: int


def page_path(name: str) -> Path:
    """The page in the program's language where there is one, and else in English."""
    translated = MANUAL / language.current() / name
    return translated if translated.is_file() else MANUAL / name


def _fold_case(text: str) -> str:
    return text.lower().replace("ё", "е")


def stems(query: str) -> list[str]:
    """Russian words lose their endings, so that any case of a word finds the others."""
    return [
        re.sub(r"(?<=[а-я]{4})(?:ами|ями|ого|ов|ах|[аеиоуыя][еиймюя]?|[йью])$", "", word)
        for word in _fold_case(query).split()
    ]


def _sections(markdown: str) -> list[tuple[str, str]]:
    # A comment in a block of code is no heading.
    text = re.sub(r"(?ms)^```.*?^```", lambda block: block[0].replace("\n#", "\n #"), markdown)
    text = re.sub(r"\]\([^)]*\)|</?sub>|[`*\[]|-{3,}", "", text).replace("|", " ")
    parts = (part.partition("\n") for part in re.split(r"(?m)^#+ ", text)[1:])
    return [(heading, " ".join(body.split())) for heading, _, body in parts]


def search(query: str) -> list[ManualHit]:
    """The sections that have every word, those with the words in their heading first."""
    words, hits = stems(query), []
    for name in sorted(path.name for path in MANUAL.glob("*.md")) if words else ():
        sections = _sections(page_path(name).read_text("utf-8"))
        for number, (heading, body) in enumerate(sections):
            folded_heading, folded = _fold_case(heading), _fold_case(body)
            if all(word in folded_heading or word in folded for word in words):
                phrase = re.search(r"\w* ".join(map(re.escape, words)), folded)
                start = max((phrase.start() if phrase else folded.find(words[0])) - _EXCERPT // 3, 0)
                score = 10 * sum(word in folded_heading for word in words) + 5 * bool(phrase)
                title = f"{sections[0][0]} › {heading}" if number else heading
                excerpt = "…" * bool(start) + body[start : start + _EXCERPT] + "…"
                hits.append(ManualHit(name, number, title, excerpt, score + min(folded.count(words[0]), 4)))
    return sorted(hits, key=lambda hit: -hit.score)
