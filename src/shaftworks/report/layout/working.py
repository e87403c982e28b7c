"""Sets the worked steps: briefly in the plain report, and by GOST 2.105 in the note."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from shaftworks.core.results.steps import Step
from shaftworks.core.results.typesetting import Atom, Row, TypesetStep, typeset_step
from shaftworks.core.text.symbols import subscript
from shaftworks.core.text.wording import Presenter, Text, Wording, tr
from shaftworks.core.units.dimensions import Unit
from shaftworks.report.contents.document import Working
from shaftworks.report.layout.equations import NUMBER_WIDTH, equation_lines
from shaftworks.report.layout.items import Equation, Item, Prose
from shaftworks.report.layout.phrases import Phrase, label_in_sentence, phrase, width_of
from shaftworks.report.layout.style import EQUATION_INDENT, GOST, PLAIN, TEXT_WIDTH

# What a symbol was last said to mean, and in which unit.
_Explained = dict[str, tuple[Wording, Unit | None]]


def plain_steps(working: Working, presenter: Presenter) -> Iterator[Item]:
    for number, step in enumerate(working.steps, 1):
        printed, title = (
            typeset_step(step, presenter),
            Text("({number}) {title}", number=number, title=step.title),
        )
        notes = [note for note in (printed.units_note, step.note) if note]
        yield Prose(phrase(title, presenter), "label", PLAIN.looks["label"], leads=True)
        lines = equation_lines(printed.sides, TEXT_WIDTH - 2 * EQUATION_INDENT, repeats_signs=False)
        yield Equation(lines, leads=bool(notes))
        for note in notes:
            yield Prose(phrase(note, presenter), "note", replace(PLAIN.looks["note"], indent=EQUATION_INDENT))


def _symbol(name: str) -> Phrase:
    stem, _, index = name.partition("_")
    return ((stem, "italic"), (subscript(index), "subscript"))


def _unit(unit: Unit | None, presenter: Presenter) -> Phrase:
    label = unit.label if unit else Text("SI units")
    label = Text("degrees") if label == "°" else label
    return ((", " + presenter.text(label), ""),) if label else ()


def _meaning(label: Wording, presenter: Presenter) -> Phrase:
    """What the quantity is comes first, and the block of the form that holds it after that."""
    if isinstance(label, Text) and label.arguments.keys() == {"group", "label"}:
        own, group = (_meaning(label.arguments[key], presenter) for key in ("label", "group"))
        bare = tuple((re.sub(r" \(.*\)", "", piece), face) for piece, face in group)
        return (*own, (" (", ""), *bare, (")", ""))
    return label_in_sentence(phrase(label, presenter))


def _title(step: Step, presenter: Presenter) -> Phrase:
    """With its symbol, which a comma parts from a closing number, unit or qualifier."""
    words, title = presenter.text(step.title), label_in_sentence(phrase(step.title, presenter), opens=True)
    if not step.symbol or words.endswith(f" {step.symbol}"):
        return title
    gap = ", " if re.search(r"\d$|°[CF]$|, [^:]*$", words) else " "
    return (*title, (gap, ""), *_symbol(step.symbol))


def _symbol_explanations(
    step: Step, printed: TypesetStep, explained: _Explained, presenter: Presenter
) -> list[Prose]:
    """The symbols that no earlier line has explained in this sense and unit, in the formula's order."""
    meanings: _Explained = {
        name: (step.meanings[name].label if name in step.meanings else "", unit)
        for name, unit in printed.units.items()
    }
    new = [name for name, meaning in meanings.items() if explained.get(name) != meaning]
    explained |= meanings
    opening: Phrase = ((tr("where") + " ", ""),)
    look = replace(GOST.looks["where"], indent=width_of(opening, GOST.looks["where"]))
    lines: list[Prose] = []
    for name in new:
        label, unit = meanings[name]
        meaning: Phrase = ((" — ", ""), *_meaning(label, presenter)) if label else ()
        text: Phrase = (
            *_symbol(name),
            *meaning,
            *_unit(unit, presenter),
            ("." if name == new[-1] else ";", ""),
        )
        if lines:
            lines.append(Prose(text, "where", look, leads=True))
        else:
            lines.append(Prose(opening + text, "where", replace(look, first_indent=-look.indent), leads=True))
    return lines


def _display_equation(sides: list[Row], ending: str, number: str = "", *, leads: bool) -> Equation:
    *first, last = filter(None, sides)
    width = TEXT_WIDTH - 2 * NUMBER_WIDTH if number else TEXT_WIDTH
    return Equation(equation_lines([*first, (*last, Atom(ending))], width, repeats_signs=True), leads, number)


def gost_steps(working: Working, presenter: Presenter) -> Iterator[Item]:
    explained: _Explained = {}
    numbers, opening = count(working.first), replace(GOST.looks["body"], align="left", space_before=8)
    for step in working.steps:
        printed = typeset_step(step, presenter)
        title = _title(step, presenter)
        if printed.formula:
            yield Prose((*title, *_unit(printed.unit, presenter), (":", "")), "body", opening, leads=True)
            where = _symbol_explanations(step, printed, explained, presenter)
            number = f"({working.section}.{next(numbers)})"
            yield _display_equation([printed.symbol, printed.formula], ",", number, leads=True)
            yield from where
            yield _display_equation([printed.symbol, printed.numbers, *printed.results], ".", leads=False)
        else:
            value = Text("{value}.", value=presenter.amount(step.value, step.dimension, 5))
            sign: Phrase = (("\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}" if step.symbol else ": ", ""),)
            title += sign + phrase(value, presenter)
            if step.note:
                title += ((" ", ""), *phrase(step.note, presenter))
            yield Prose(title, "body", replace(opening, align="both"))
        if printed.formula and step.note:
            yield Prose(phrase(step.note, presenter), "body", GOST.looks["body"])
        explained[step.symbol] = (step.title, printed.unit)
