"""Numbers the sources in the order in which they are cited, and lists them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from shaftworks.core.figures.figure import Chart
from shaftworks.core.text.wording import Presenter, Source, Text, Wording
from shaftworks.report.contents.document import Block, Listing, Paragraph, ReportSection, Working


@dataclass(frozen=True)
class CitingPresenter(Presenter):
    references: Sequence[Wording] = ()

    def cite(self, source: Source) -> str:
        name = self.text(source.name)
        if source.reference not in self.references:
            return name
        number = f"[{self.references.index(source.reference) + 1}]"
        return name + "\N{NO-BREAK SPACE}" + number if name else number


def sources_in(wording: Any) -> Iterator[Source]:
    if isinstance(wording, Source):
        yield wording
    elif isinstance(wording, Text):
        yield from sources_in(list(wording.arguments.values()))
    elif isinstance(wording, list | tuple):
        for item in wording:
            yield from sources_in(item)


def _wordings(block: Block) -> list[Any]:
    if isinstance(block, Paragraph):
        return [block.text]
    if isinstance(block, Working):
        return [
            (step.title, [term.label for term in step.meanings.values()], step.note) for step in block.steps
        ]
    if isinstance(block, Listing):
        table = block.table
        return [table.title, [(column.label, column.cells) for column in table.columns], table.caption]
    labels = [each.label for each in (*block.series, *block.guides)] if isinstance(block, Chart) else []  # type: ignore[attr-defined]
    return [labels, block.title, block.caption]


def list_references(basis: Sequence[Source], blocks: Iterable[Block]) -> list[Wording]:
    """`basis` is number 1 in every copy, since labels such as "by the method of [1]" rely on it."""
    sources = (*basis, *sources_in([_wordings(block) for block in blocks]))
    return list(dict.fromkeys(source.reference for source in sources))


def _add_full_stop(reference: Wording) -> Wording:
    if Presenter().text(reference).endswith("."):
        return reference
    return Text("{sentence}.", sentence=reference)


def sources_section(references: Sequence[Wording]) -> ReportSection:
    lines = [
        Paragraph(Text("{first} {second}", first=number, second=_add_full_stop(reference)))
        for number, reference in enumerate(references, 1)
    ]
    return ReportSection("sources", Text("List of sources"), lines, is_numbered=False)
