"""Writes the manual's pages of inputs, results and formulas from the declarations, in each language.

python packaging/manual.py update
"""

import argparse
import importlib
import pkgutil
import re
import sys
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

from shaftworks.calculations import KINDS, all_calculations
from shaftworks.core.calculation import Calculation
from shaftworks.core.formulas import ASSUMED, Formula
from shaftworks.core.inputs.entries import Entry, entries, members
from shaftworks.core.inputs.fields import Choice, Quantity, Repeated, Switch, When
from shaftworks.core.inputs.table_field import TableField
from shaftworks.core.results.typesetting import (
    EQUALS,
    Atom,
    Element,
    Fence,
    Fraction,
    Root,
    Row,
    Script,
    symbol_row,
    typeset_expression,
)
from shaftworks.core.results.working import describe_range
from shaftworks.core.text import language
from shaftworks.core.text.symbols import runs
from shaftworks.core.text.wording import DASH, Amount, Presenter, Text
from shaftworks.translation import use_language

DOCS = Path(__file__).resolve().parent.parent / "docs"

_WORDS = {
    "en": {
        "title": "{}: inputs and results",
        "lead": "Inputs stand in the order of the form. The key is the name in a project file and on the command "
        "line. [The method]({}) has its own page.",
        "inputs": ("On screen", "Key", "Role", "Default", "Range", "Meaning"),
        "outputs": ("On screen", "Symbol", "Name"),
        "required": "required",
        "when": "Applies when “{}” is {}.",
        "unless": "Applies unless “{}” is {}.",
        "empty": "empty",
        "or": " or ",
        "columns": "Columns: {}.",
        "roles": {
            "design": "design",
            "operating": "operating point",
            "requirement": "requirement",
            "coefficient": "coefficient",
            "drawing": "drawing",
        },
        "table": "Table `{}`: {}",
        "table columns": ("On screen", "Name", "Unit in JSON"),
        "formulas title": "{}: formulas",
        "formulas lead": "The formulas that the worked steps show, in SI. One without a source is a definition, "
        "geometry or a balance. [The method]({}) says how they are used.",
        "formulas": ("Quantity", "Formula", "Holds for", "Source"),
        "assumed": "Assumed",
    },
    "ru": {
        "title": "{}: исходные данные и результаты",
        "lead": "Исходные данные приведены в порядке формы. Ключ — имя в файле проекта и в командной строке. "
        "[Методика]({}) описана отдельно.",
        "inputs": ("На экране", "Ключ", "Роль", "По умолчанию", "Диапазон", "Пояснение"),
        "outputs": ("На экране", "Обозначение", "Имя"),
        "required": "обязательно",
        "when": "Действует, если «{}» — {}.",
        "unless": "Не действует, если «{}» — {}.",
        "empty": "не задано",
        "or": " или ",
        "columns": "Столбцы: {}.",
        "roles": {
            "design": "конструкция",
            "operating": "режим",
            "requirement": "требование",
            "coefficient": "коэффициент",
            "drawing": "чертёж",
        },
        "table": "Таблица `{}`: {}",
        "table columns": ("На экране", "Имя", "Единица в JSON"),
        "formulas title": "{}: формулы",
        "formulas lead": "Формулы, которые показывает ход расчёта, в единицах СИ. Формула без источника — определение, "
        "геометрия или баланс. Как они применяются, описано в [методике]({}).",
        "formulas": ("Величина", "Формула", "Область применения", "Источник"),
        "assumed": "Допущение",
    },
}


def _word(key: str) -> Any:
    return _WORDS[language.current()][key]


def _cell(wording: Any) -> str:
    pieces = ((re.sub(r"[|*<\[]", r"\\\g<0>", piece), low) for piece, low in runs(Presenter().text(wording)))
    return "".join(f"<sub>{piece}</sub>" if low else piece for piece, low in pieces).replace("\n", " ")


def _table(headings: tuple[str, ...], rows: list[tuple[str, ...]]) -> str:
    lines = [headings, ("---",) * len(headings), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _value(entry: Entry, value: Any) -> str:
    if value is None or value in ("", ()):
        return _cell(getattr(entry.field, "assumed", "") or DASH)
    if isinstance(entry.field, Choice):
        return _cell(entry.field.options[value])
    if isinstance(entry.field, Quantity):
        numbers = value if isinstance(value, tuple) else (value,)
        return _cell(tuple(Amount(number, entry.field.dimension, 6) for number in numbers))
    return _cell(value)


def _range(entry: Entry) -> str:
    field = entry.field
    if isinstance(field, Choice):
        return "; ".join(f"{_cell(label)} (`{option}`)" for option, label in field.options.items())
    if isinstance(field, Switch):
        return "`true`, `false`"
    if not isinstance(field, Quantity):
        return ""
    limits = ((">", field.above), ("≥", field.minimum), ("\\<", field.below), ("≤", field.maximum))
    return "; ".join(f"{sign}\xa0{_value(entry, limit)}" for sign, limit in limits if limit is not None)


def _condition(when: When, by_path: dict[str, Entry]) -> str:
    entry = by_path[when.path]
    values = (_word("empty") if value is None else _value(entry, value) for value in when.values)
    return str(
        _word("unless" if when.negated else "when").format(_cell(entry.field.label), _word("or").join(values))
    )


def _row(entry: Entry, by_path: dict[str, Entry]) -> tuple[str, ...]:
    field = entry.field
    meaning = [_cell(field.help or ""), *(_condition(when, by_path) for when in entry.conditions)]
    if isinstance(field, TableField):
        meaning.append(
            _word("columns").format(", ".join(f"{_cell(c.label)} (`{c.name}`)" for c in field.columns))
        )
    symbol = field.symbol if isinstance(field, Quantity) else ""
    return (
        f"{_cell(field.label)} {_cell(symbol)}".strip(),
        f"`{entry.path}`",
        _word("roles").get(entry.role, ""),
        _word("required") if entry.required else _value(entry, entry.default),
        _range(entry),
        " ".join(filter(None, meaning)),
    )


def _page(calculation: Calculation[Any, Any]) -> Iterator[str]:
    model: Any = calculation.inputs
    repeated = (name for name, m in members(model).items() if isinstance(m.declaration, Repeated))
    by_path = {entry.path: entry for entry in entries(model, {name: [{}] for name in repeated})}
    yield "# " + _word("title").format(calculation.title)
    yield _word("lead").format(calculation.manual)
    for block, listed in groupby(by_path.values(), lambda entry: entry.block):
        yield f"## {_cell(block)}"
        yield _table(_word("inputs"), [_row(entry, by_path) for entry in listed])
    yield f"## {Text('Results')}"
    rows = [(_cell(each.label), _cell(each.symbol), f"`{each.name}`") for each in calculation.outputs]
    yield _table(_word("outputs"), list(rows))
    for table in calculation.tables:
        yield "### " + _word("table").format(table.name, _cell(table.label))
        rows = [(_cell(c.label), f"`{c.name}`", _cell(c.dimension.si.code or DASH)) for c in table.columns]
        yield _table(_word("table columns"), list(rows))


def formulas_of(calculation: Calculation[Any, Any]) -> list[Formula]:
    """Those that its model declares, and then the shared ones that its steps import."""
    found: dict[Formula, None] = {}
    for part in ("model", "steps"):
        package = importlib.import_module(f"shaftworks.calculations.{KINDS[calculation.kind]}.{part}")
        listed = pkgutil.walk_packages(getattr(package, "__path__", ()), f"{package.__name__}.")
        for module in (package, *(importlib.import_module(each.name) for each in listed)):
            declared = (each for each in vars(module).values() if isinstance(each, Formula))
            found |= dict.fromkeys(each.declared or each for each in declared)
    return list(found)


def _markup(row: Row) -> str:
    def group_markup(inner: Row) -> str:
        is_single = len(inner) == 1 or (len(inner) == 2 and isinstance(inner[1], Fence))
        return _markup(inner) if is_single and not isinstance(inner[0], Fraction) else f"({_markup(inner)})"

    def element(each: Element) -> str:
        match each:
            case Atom(text):
                return _cell(text).replace("\N{THIN SPACE}", " ")
            case Script(base, script, raised):
                tag = "sup" if raised else "sub"
                return f"{_markup(base)}<{tag}>{_markup(script)}</{tag}>"
            case Fraction(numerator, denominator):
                return f"{group_markup(numerator)} / {group_markup(denominator)}"
            case Root(content):
                return f"√({_markup(content)})"
            case Fence(content, marks):
                return _cell(marks[0]) + _markup(content) + _cell(marks[1])

    return "".join(map(element, row))


def _formula_row(formula: Formula, calculation: Calculation[Any, Any]) -> tuple[str, ...]:
    labels = {output.symbol: output.label for output in reversed(calculation.outputs)}
    labels |= {name: term.label for name, term in calculation.symbols.items()}
    if formula.symbol not in labels:
        raise SystemExit(f"{calculation.kind}: no output and no entry of `symbols` names {formula.equation}")
    cited = formula.source and formula.source != ASSUMED
    return (
        _cell(labels[formula.symbol]),
        _markup((*symbol_row(formula.symbol), EQUALS, *typeset_expression(formula.expression))),
        "; ".join(_cell(describe_range(each)) for each in formula.ranges),
        _cell(calculation.sources[formula.source]) if cited else formula.source and _word("assumed"),
    )


def _formulas_page(calculation: Calculation[Any, Any]) -> Iterator[str]:
    yield "# " + _word("formulas title").format(calculation.title)
    yield _word("formulas lead").format(calculation.manual)
    yield _table(_word("formulas"), [_formula_row(each, calculation) for each in formulas_of(calculation)])


def pages() -> dict[Path, str]:
    found = {}
    for code, folder in (("ru", DOCS / "ru"), ("en", DOCS)):
        use_language(code)
        for calculation in all_calculations():
            found[folder / f"{calculation.kind}-inputs.md"] = "\n\n".join(_page(calculation)) + "\n"
            found[folder / f"{calculation.kind}-formulas.md"] = (
                "\n\n".join(_formulas_page(calculation)) + "\n"
            )
    return found


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("action", choices=("update", "check"))
    action = parser.parse_args().action
    stale = {
        path: text for path, text in pages().items() if not path.exists() or path.read_text("utf-8") != text
    }
    for path, text in stale.items():
        if action == "update":
            path.write_text(text, "utf-8", newline="\n")
        else:
            print(f"{path} is out of date. Run: python packaging/manual.py update")
    return int(action == "check" and bool(stale))


if __name__ == "__main__":
    sys.exit(main())
