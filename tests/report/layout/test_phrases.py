import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftworks.core.text.notation import Notation
from shaftworks.core.text.wording import Presenter
from shaftworks.report.layout.phrases import break_lines, phrase, width_of, words
from shaftworks.report.layout.style import Look


@given(st.text("aЩδ_ \n1", max_size=120), st.integers(20, 300))
def test_broken_lines_fit_and_lose_nothing(qapp, text, width):
    whole = phrase(Notation(text), Presenter())
    lines = break_lines(whole, width, Look(12))
    assert all(width_of(line, Look(12)) <= 1.08 * width + 4 for line in lines)
    letters = [(letter, low) for run, low in whole for letter in run if letter.strip()]
    assert [
        (letter, low) for line in lines for run, low in line for letter in run if letter.strip()
    ] == letters


@pytest.mark.parametrize("bound", ["K = 1,32", "А. Н. Сова", "ГОСТ 2.105", "№ 3", "зазор —"])
def test_what_belongs_together_shares_a_line(qapp, bound):
    pieces = [word for _, word in words(phrase(Notation(f"до {bound} после"), Presenter()))]
    assert len(pieces) == 3
