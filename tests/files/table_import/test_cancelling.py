"""Every stage of an import looks for Cancel as it goes."""

import json

import pytest
from importing import ENGINE, PULL, joined, workbook

from shaftworks.core.progress import Cancelled, Progress
from shaftworks.files.table_import.corrections import Corrections
from shaftworks.files.table_import.layout.blocks import find_blocks
from shaftworks.files.table_import.reading import read_table
from shaftworks.files.table_import.sources.opening import from_bytes, from_text

MIDWAY = len(PULL) // 2
ROWS = [["n, rpm", "M, Nm"], *PULL]
TEXTS = {
    "csv": joined(ROWS),
    "json": json.dumps({"Torque Map": PULL}),
    "script": f"torque_Nm = [{joined(PULL, ' ')}];",
    "table file": f"#1\ndouble torque_Nm({len(PULL)},2)\n{joined(PULL, ' ')}",
}


class CancelledMidway(Progress):
    def __init__(self, checks_left=MIDWAY):
        super().__init__()
        self.checks_left = checks_left

    def check(self):
        self.checks_left -= 1
        if self.checks_left < 0:
            raise Cancelled


@pytest.mark.parametrize("form", TEXTS)
def test_while_text_is_taken_apart(form):
    with pytest.raises(Cancelled):
        from_bytes(TEXTS[form].encode(), ENGINE, "", CancelledMidway())
    with pytest.raises(Cancelled):
        from_text(TEXTS[form], ENGINE, CancelledMidway())


def test_a_cancelled_sheet_is_not_called_damaged():
    content, plenty = workbook(Data=ROWS), 10**6
    from_bytes(content, ENGINE, "", whole := CancelledMidway(plenty))
    with pytest.raises(Cancelled):
        from_bytes(content, ENGINE, "", CancelledMidway(plenty - whole.checks_left - MIDWAY))


def test_while_the_table_is_found_and_read():
    sheets = from_text(TEXTS["csv"], ENGINE)
    with pytest.raises(Cancelled):
        find_blocks(sheets, ENGINE, CancelledMidway())
    with pytest.raises(Cancelled):
        read_table(find_blocks(sheets, ENGINE, Progress()), ENGINE, Corrections(), CancelledMidway())
