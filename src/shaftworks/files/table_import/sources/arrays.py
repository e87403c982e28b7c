"""The arrays of a MATLAB script or a Modelica table file. The text is only searched, and never run."""

import contextlib
import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text, prefix_subject
from shaftworks.files.table_import.sources.expressions import (
    UNSIGNED_NUMBER,
    expression_at,
    scalar_value,
    split_product,
)
from shaftworks.files.table_import.sources.sheet import (
    MAX_CELLS,
    MAX_FILLED_ROWS,
    Budget,
    refuse_early,
    scale_number,
)

MAX_ARRAYS = 200

_MAX_LINES = 5 * MAX_FILLED_ROWS
_NUMBER = rf"[-+]?{UNSIGNED_NUMBER}|NaN|nan"
_ELEMENT, _RANGE = re.compile(_NUMBER), re.compile(rf"({_NUMBER}):(?:({_NUMBER}):)?({_NUMBER})")
_NAME = r"(?<![\w.])[^\W\d](?:\.?\w){0,80}+"
_DECLARATION = re.compile(
    rf"^[ \t]*+(?:double|float)[ \t]++({_NAME})[ \t]*+\( *+(\d{{1,9}}) *+, *+(\d{{1,9}}) *+\)(.*)",
    re.MULTILINE | re.IGNORECASE,
)
_ASSIGNMENT = re.compile(
    rf"({_NAME})(?:\[[^\[\]\n]{{0,20}}\])?(\([^=\n]{{0,60}}\))?[ \t]*+(\.?[-+*/^]?)=(?!=)[ \t]*+"
)
_CHANGED_OTHERWISE = re.compile(rf"\[[^\[\]\n]{{0,200}}+\](?=[ \t]*+=(?!=))|{_NAME}(?=\+\+|--)")
_LIKE_AN_ARRAY = re.compile(r"\[|:[^:]*+:|\d ?: ?\d|linspace")
_START = re.compile(
    rf"(?:^|;)[ \t]*+(?:\w++ ){{0,2}}{_NAME}(?:\[[:,\d ]*+\])?[ \t]*+=(?:[^=\[;\n]{{0,80}}\*)?[-( \t]*+\[",
    re.MULTILINE,
)
_BARE_NUMBERS = re.compile(r"^[ \t]*+[-+.]?\d[^=\[\n]*+$", re.MULTILINE)
_SCRIPT_COMMENT, _TABLE_COMMENT = re.compile(r"%|#|//|\.\.\."), re.compile("#")


@dataclass(frozen=True)
class Array:
    """`rows` is None where the script works the array out. `comments` stand beside it and above it."""

    name: str
    rows: list[list[float]] | None
    comments: tuple[str, ...] = ()


def is_table_file(text: str) -> bool:
    return _DECLARATION.search(text, 0, 100_000) is not None


def is_script(text: str) -> bool:
    """A title such as "Range = [0 100]" above rows of numbers makes none."""
    outside = re.sub(r"\[[^\[\]]*+(?:\]|\Z)", "[]", text[:100_000])
    return _START.search(outside) is not None and len(_BARE_NUMBERS.findall(outside)) < 2


def _number(word: str) -> float:
    return float(word.lower().replace("d", "e"))


def _split_comments(text: str, start: re.Pattern[str]) -> tuple[list[str], list[str]]:
    """The code and the comment of each line. A line that goes on in the next ends in a vertical tab."""
    refuse_early(text.count("\n") // (_MAX_LINES // MAX_FILLED_ROWS), 0)
    code, comments, depth = [], [], 0
    for line in text.split("\n"):
        depth += line.strip() in ("%{", "/*")
        found = start.search(line)
        kept = "" if depth else line[: found.start()] + "\v" * (found[0] == "...") if found else line
        code.append(kept)
        comments.append(line[found.end() :].strip(" %#\t")[:500] if found and not depth else "")
        depth -= bool(depth) and line.strip() in ("%}", "*/")
    return code, comments


def _above(code: list[str], comments: list[str], line: int) -> str:
    return comments[line - 1] if line and not code[line - 1].strip() else ""


def _words(text: str, budget: Budget) -> list[str]:
    words = text.replace(",", " ").replace(";", " ").split(maxsplit=MAX_CELLS)
    budget.spend(len(words))
    return words


def _check_count(count: int) -> None:
    if count > MAX_ARRAYS:
        raise InputError(Text("A file may hold at most {limit} tables.", limit=MAX_ARRAYS))


def table_arrays(text: str, progress: Progress) -> Iterator[Array]:
    """Of the format of Modelica's CombiTable blocks: "double name(rows,columns)", then the numbers."""
    (code, comments), budget = _split_comments(text, _TABLE_COMMENT), Budget(progress)
    starts = [(line, found) for line, each in enumerate(code) if (found := _DECLARATION.match(each))]
    _check_count(len(starts))
    for (line, found), (end, _) in zip(starts, [*starts[1:], (len(code), None)], strict=False):
        name, height, width = found[1], int(found[2]), int(found[3])
        refuse_early(height, height * width)
        words = _words(" ".join([found[4], *code[line + 1 : end]]), budget)
        if odd := next((word for word in words if not _ELEMENT.fullmatch(word)), None):
            cause = Text("“{text}” is not a number.", text=excerpt(odd))
            raise InputError(prefix_subject(name, cause))
        if len(words) != height * width or not words:
            message = Text(
                "“{name}” is declared with {rows} rows and {columns} columns, but has {count} numbers.",
                name=name,
                rows=height,
                columns=width,
                count=len(words),
            )
            raise InputError(message)
        rows = [[*map(_number, words[at : at + width])] for at in range(0, len(words), width)]
        below = comments[line + 1] if line + 1 < end and not code[line + 1].strip() else ""
        yield Array(name, rows, (comments[line], below, _above(code, comments, line)))


def _elements(word: str, budget: Budget) -> list[float]:
    """Raises ValueError for anything but a number, or a range such as 800:200:2000."""
    if _ELEMENT.fullmatch(word):
        return [_number(word)]
    if not (found := _RANGE.fullmatch(word)):
        raise ValueError(word)
    first, step, last = (_number(each or "1") for each in found.groups())
    count = max(int((last - first) / step + 1e-9 + 1), 0)
    budget.spend(count)
    return [first + index * step for index in range(count)]


def _rows(expression: str, name: str, constants: Mapping[str, float], budget: Budget) -> list[list[float]]:
    """Nothing, unless the expression is one array of plain numbers times a factor."""
    try:
        body, is_transposed, factor = split_product(expression, constants)
    except (InputError, ValueError):
        return []
    lines = re.split("[;\n]", ":".join(part.strip(" ") for part in body.split(":")))
    refuse_early(len(lines) // 2, 0)
    try:
        rows = [
            [scale_number(n, factor) for word in _words(line, budget) for n in _elements(word, budget)]
            for line in lines
        ]
    except InputError:
        raise
    except (ValueError, ArithmeticError):
        return []
    rows = [row for row in rows if row]
    if len({len(row) for row in rows}) > 1:
        raise InputError(Text("The rows of “{name}” differ in length.", name=name))
    return [list(column) for column in zip(*rows, strict=True)] if is_transposed else rows


def script_arrays(text: str, progress: Progress) -> list[Array]:
    """An array that another statement changes counts as worked out, since its written numbers are not final.

    For the same reason, a name is a constant only if it is assigned once.
    """
    (code, comments), budget = _split_comments(text, _SCRIPT_COMMENT), Budget(progress)
    source, arrays, line, counted = "\n".join([*code, ""]), list[Array](), 0, 0
    refuse_early(source.count("="), 0)
    assignments = list(_ASSIGNMENT.finditer(source))
    changed = {name for names in _CHANGED_OTHERWISE.findall(source) for name in re.findall(_NAME, names)}
    counts = Counter([*(found[1] for found in assignments), *changed])
    constants = {} if "pi" in counts else {"pi": math.pi}
    for found in assignments:
        progress.check()
        name, expression = found[1], expression_at(source, found.end())
        line, counted = line + source.count("\n", counted, found.end()), found.end()
        is_final = not (found[2] or found[3] or name in changed)
        if is_final and (rows := _rows(expression.replace("\v\n", " "), name, constants, budget)):
            beside = comments[line] or comments[line + expression.count("\n")]
            arrays.append(Array(name, rows, (beside, _above(code, comments, line))))
        elif _LIKE_AN_ARRAY.search(expression) or any(each.name == name for each in arrays):
            arrays = [*(each for each in arrays if each.name != name), Array(name, None)]
        elif is_final and counts[name] == 1:
            with contextlib.suppress(InputError, ValueError):
                constants[name] = scalar_value(expression, constants)
        _check_count(len(arrays))
    return arrays
