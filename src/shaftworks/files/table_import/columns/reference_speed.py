"""The shaft speed at which a column was measured: from the user or the heading, and never by a guess."""

import math
import re

from shaftworks.core.errors import excerpt
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.remarks import Question, warning
from shaftworks.core.text.wording import Text
from shaftworks.core.units.spellings import plain
from shaftworks.files.table_import.columns.headings import without_speed
from shaftworks.files.table_import.columns.plan import Use
from shaftworks.files.table_import.layout.blocks import TableBlock, cell_text

_TITLE_ROWS = 30


def _may_be_another(block: TableBlock, heading: str, speed: float | None) -> bool:
    """Whether the heading speaks of a speed that cannot be made out, or a title names another."""
    if re.search("rpm|об/мин", heading, re.IGNORECASE):
        return True
    above = [row for row in block.sheet.rows if row.number < block.rows[0].number][-_TITLE_ROWS:]
    texts = (block.sheet.name, *(" ".join(map(cell_text, row.cells)) for row in above))
    return any(without_speed(plain(text[:300]))[1] not in (None, speed) for text in texts)


def reference_speed(use: Use, block: TableBlock, given: float | None, notices: list[Notice]) -> float:
    """In rpm."""
    stated, heading = use.heading.test_speed, excerpt(block.column_name(use.index))
    if given and stated and not math.isclose(given, stated, rel_tol=1e-3):
        message = Text("The speed that you gave replaces what the heading “{heading}” says.", heading=heading)
        notices.append(warning("speed-overridden", message))
    if speed := given or stated:
        return speed
    message = Text(
        "The heading “{heading}” does not say at which speed the column was measured.", heading=heading
    )
    standard = use.meaning.standard_speed
    if order := block.sheet.order:
        message = Text(
            "{cause} {program} keeps that speed in the gearbox file.", cause=message, program=order.program
        )
    elif use.choice and use.choice.is_by_name and standard and not _may_be_another(block, heading, standard):
        return standard
    raise Question(message, "reference-speed")
