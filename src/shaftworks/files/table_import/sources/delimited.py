"""CSV, TSV, columns parted by spaces, and text pasted from a spreadsheet."""

import csv
import itertools
import re
from collections.abc import Iterator, Sequence

from shaftworks.core.errors import InputError
from shaftworks.core.inputs.table_field import MAX_ROWS
from shaftworks.core.progress import Progress
from shaftworks.core.tables.kind import FixedOrder
from shaftworks.core.text.wording import Text
from shaftworks.files.table_import.sources.sheet import (
    MAX_FILLED_ROWS,
    Budget,
    Row,
    SourceSheet,
    is_numeric,
    tidy,
)

_MAX_LINES = 2**20
_MAX_LINE_LENGTH = 20_000
_SAMPLED_LINES = 300

_DECLARED = re.compile(r'"?sep=([,;|\t])"?[,;\t ]*', re.IGNORECASE)
_COMMENT = re.compile(r" *(?:#++(?!N/A|[^\W\d]++(?:/0)?[!?]|Н/Д)|//+|%(?![,;\t])|!) *")
_TRAILING_COMMENT = re.compile(r"(?:^| )(?:#|//)(?: |$)|(?<=\d) ?(?:#|//)")
_SPACED_CELL = re.compile(r'"[^"]*"|\S+(?:(?<=[^\d\s],) \S+| in \S+| [\[(][^\])]{0,40}[\])])*')


def _split_at_spaces(line: str) -> list[str]:
    line = line.strip(" \t")
    # A no-break space groups digits; it must not part cells.
    line = re.sub(r"(?<=\d)[\u00a0\u202f\u2009](?=\d{3})", "", line)
    wide = re.split(r"\s{2,}|\t", line)
    if len(wide) > 1 and not any(re.match(r"[-+.,]?\d\S* ", cell) for cell in wide):
        return wide
    return [cell.strip('"') for cell in _SPACED_CELL.findall(line)]


def split_line(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return _split_at_spaces(line)
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])


def _sample(lines: Sequence[str]) -> list[str]:
    filled = (line[:500] for line in lines if line.strip() and not _COMMENT.match(line))
    return list(itertools.islice(filled, _SAMPLED_LINES))


def _delimiter_of_words(lines: Sequence[str]) -> str:
    """A row may have one number or none, so the rows that a mark parts are counted. A tab also suits a lone column."""
    sample = _sample(lines)
    parted = {mark: [line for line in sample if len(split_line(line, mark)) > 1] for mark in "\t;|,"}
    enough = max(min(2, len(sample)), max(map(len, parted.values())) / 2)
    for mark, found in parted.items():
        if len(found) >= enough and not all(map(is_numeric, found)):
            return mark
    has_spaces = any(sum(map(is_numeric, _split_at_spaces(line))) > 1 for line in sample)
    return " " if has_spaces else "\t"


def _delimiter(lines: Sequence[str]) -> str:
    """A comma or a space may belong to a number, so they count only where nothing else parts the cells."""
    sample = _sample(lines)
    split = {mark: [split_line(line, mark) for line in sample] for mark in "\t;|, "}
    numbers = {
        mark: [count for cells in rows if (count := sum(is_numeric(tidy(cell)) for cell in cells)) > 1]
        for mark, rows in split.items()
    }
    most = max(map(len, numbers.values()))
    for mark in "\t;|":
        if numbers[mark] and 2 * len(numbers[mark]) >= most:
            return mark
    return max(", ", key=lambda mark: (sum(numbers[mark]), sum(len(cells) > 1 for cells in split[mark])))


def _records(lines: Sequence[str], delimiter: str) -> Iterator[tuple[int, list[str], bool]]:
    """Each record with its line number, and whether it is a comment. A quoted cell may span lines."""
    starts_like_data = re.compile(rf" *[-+]?[\d.,]+ *{re.escape(delimiter)} *[-+]?\d")
    index = 0
    while index < len(lines):
        line, first = lines[index], index
        index += 1
        if not line.strip():
            continue
        if comment := _COMMENT.match(line):
            yield index, split_line(line[comment.end() :], delimiter), True
        elif delimiter == " " or '"' not in line:
            yield index, split_line(line, delimiter), False
        else:
            following = (lines[n] + "\n" for n in range(first, len(lines)))
            reader = csv.reader(following, delimiter=delimiter, skipinitialspace=True)
            try:
                cells = next(reader)
            except csv.Error:
                cells = []
            index = first + reader.line_num
            if not cells or any(map(starts_like_data.match, lines[first + 1 : index])):
                raise InputError(Text("Row {row} opens a quotation mark that is not closed.", row=first + 1))
            yield first + 1, cells, False


def _without_trailing_comment(cells: list[str]) -> list[str]:
    for index, cell in enumerate(cells):
        if ("#" in cell or "//" in cell) and (found := _TRAILING_COMMENT.search(cell)):
            kept = cell[: found.start()].strip()
            if is_numeric(kept) or (not kept and index and is_numeric(cells[index - 1])):
                return [*cells[:index], kept] if kept else cells[:index]
    return cells


def read_delimited(
    text: str, order: FixedOrder | None, progress: Progress, *, has_words: bool = False
) -> SourceSheet:
    if text.count("\n") > _MAX_LINES:
        raise InputError(Text("A table may hold at most {limit} rows.", limit=MAX_ROWS))
    lines = text.split("\n")
    if max(map(len, lines)) > _MAX_LINE_LENGTH:
        raise InputError(Text("A line is longer than {limit} characters.", limit=_MAX_LINE_LENGTH))
    if sum(1 for line in lines if line.strip(" \t,;")) > MAX_FILLED_ROWS:
        raise InputError(Text("A table may hold at most {limit} rows.", limit=MAX_ROWS))
    if declared := _DECLARED.fullmatch(lines[0]):
        lines[0] = ""
    delimiter = declared[1] if declared else (_delimiter_of_words if has_words else _delimiter)(lines)
    rows: list[Row] = []
    budget = Budget(progress)
    for number, cells, is_comment in _records(lines, delimiter):
        cells = [tidy(cell) for cell in cells]
        budget.add(rows, Row(number, cells if is_comment else _without_trailing_comment(cells), is_comment))
    return SourceSheet("", rows, "text", delimiter, order=order)
