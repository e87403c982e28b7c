from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftworks.core.figures import frames
from shaftworks.core.project import Particulars

BLOCK = frames.TitleBlock(
    "Ring",
    "A",
    Particulars("Works", "AB.123", "B", "C", "D", "E"),
    document="Kind",
    material="Steel",
    mass="3",
    scale="1:2",
)
A3 = (420, 297)
FORMS = {
    "1": (frames.form_1(BLOCK, A3), A3, 55),
    "2": (frames.form_2(BLOCK, 2, 9), frames.A4, 40),
    "2a": (frames.form_2a(BLOCK, 3), frames.A4, 15),
}


def overlap(low, high, other_low, other_high):
    return low < other_high and other_low < high


@pytest.mark.parametrize("form", FORMS)
def test_the_block_stands_in_the_lower_right_corner(form):
    frame, (width, _), height = FORMS[form]
    assert frames.Line(width - 190, 5 + height, width - 5, 5 + height) in frame.lines


@pytest.mark.parametrize("form", FORMS)
def test_no_cell_is_crossed_by_a_line_or_another_cell(form):
    frame = FORMS[form][0]
    boxes = [(cell.x, cell.x + cell.width, cell.y, cell.y + cell.height) for cell in frame.cells]
    strokes = [(line.x1, line.x2, line.y1, line.y2) for line in frame.lines]
    for a, b in (*combinations(boxes, 2), *((box, stroke) for box in boxes for stroke in strokes)):
        assert not (overlap(*a[:2], *b[:2]) and overlap(*a[2:], *b[2:])), (a, b)


def test_each_name_stands_beside_its_duty():
    rows = {}
    for cell in FORMS["1"][0].cells:
        if cell.x in (230, 247):
            rows.setdefault(cell.y, []).append(str(cell.text))
    assert [rows[y] for y in (30, 25, 20, 10, 5)] == [
        ["Author:", "A"],
        ["Checker:", "B"],
        ["Tech. insp.:", "C"],
        ["Std. insp.:", "D"],
        ["Approver:", "E"],
    ]


@given(st.text("aЩ -", max_size=200), st.sampled_from(FORMS["1"][0].cells))
def test_any_text_fits_its_cell_and_is_whole_or_marked_as_cut(text, cell):
    lines, size = frames.fit_cell_text(text, cell, lambda line: 0.8 * len(line))
    along, across = cell.room
    assert all(0.8 * len(line) * size <= along for line in lines)
    assert len(lines) * frames.LINE_PITCH * size <= across
    kept = "".join(lines).replace(" ", "")
    assert kept == text.replace(" ", "") or kept.endswith("…")
