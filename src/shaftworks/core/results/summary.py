"""A result's values and checks as tables, for the window, the terminal and the report alike."""

import math
from collections.abc import Sequence

from shaftworks.core.errors import excerpt
from shaftworks.core.figures.figure import Column, Table
from shaftworks.core.results.result import Check, LibraryValue, Output, Result
from shaftworks.core.text.wording import Amount, Presenter, Text, Wording, format_number
from shaftworks.core.units.dimensions import FRACTION, NUMBER


def values_table(outputs: Sequence[Output], result: Result, presenter: Presenter) -> Table:
    """Each row has its own unit, so the numbers are converted here."""
    outputs = [output for output in outputs if output.name in result.values]
    units = [presenter.unit(output.dimension) for output in outputs]
    values = [result.values[output.name] for output in outputs]
    shown = [u.from_si(v) if isinstance(v, float) else v for u, v in zip(units, values, strict=True)]
    return Table(
        Text("Results"),
        [
            Column(Text("Quantity"), [output.label for output in outputs]),
            Column(Text("Symbol"), [output.symbol for output in outputs]),
            Column(Text("Value"), shown, NUMBER, digits=5),
            Column(Text("Unit"), [unit.label for unit in units]),
        ],
    )


def verdict(check: Check) -> Text:
    if check.is_marginal:
        error = Amount(check.uncertainty, FRACTION, 2)
        return Text("passed, but within the method's error of {error}", error=error)
    return Text("passed") if check.passed else Text("FAILED")


def digits_to_tell_apart(check: Check) -> int:
    """Enough in every unit that the reader may choose."""
    if math.isclose(check.value, check.limit, rel_tol=1e-12):
        return 4
    pairs = [(unit.from_si(check.value), unit.from_si(check.limit)) for unit in check.dimension.units]
    telling = (n for n in range(4, 13) if all(format_number(a, n) != format_number(b, n) for a, b in pairs))
    return next(telling, 4 if math.isnan(check.value) else 13)


def name_case(said: Text, case: str | None) -> Text:
    return Text("{said} in “{case}”", said=said, case=excerpt(case)) if case else said


def comparison(check: Check) -> Wording:
    """With the case that governs."""
    digits = digits_to_tell_apart(check)
    numbers = Text(
        "{value} {relation} {limit}",
        value=Amount(check.value, check.dimension, digits),
        relation=check.relation if check.passed else {"≥": "<", "≤": ">"}[check.relation],
        limit=Amount(check.limit, check.dimension, digits),
    )
    return name_case(numbers, check.case)


def checks_table(checks: Sequence[Check]) -> Table:
    return Table(
        Text("Checks"),
        [
            Column(Text("Requirement"), [check.label for check in checks]),
            Column(Text("Value and limit"), [comparison(check) for check in checks]),
            Column(Text("Margin"), [check.margin for check in checks], FRACTION, digits=3),
            Column(Text("Verdict"), [verdict(check) for check in checks]),
        ],
    )


def library_table(values: Sequence[LibraryValue]) -> Table:
    return Table(
        Text("Values from the library"),
        [
            Column(Text("Entry"), [each.entry for each in values]),
            Column(Text("Property"), [each.label for each in values]),
            Column(Text("Value"), [Amount(each.value, each.dimension) for each in values]),
            Column(Text("Source"), [each.source for each in values]),
        ],
    )


def not_for_manufacture(result: Result) -> Wording:
    """What every drawing of a failing design must say; empty for one that passes."""
    failed = tuple(check.label for check in result.checks if not check.passed)
    return Text("NOT FOR MANUFACTURE. Failed checks: {checks}.", checks=failed) if failed else ""
