"""The user's text stays as typed in all that is written."""

import re

import ezdxf
import pytest
from support import TYPED, example, project_with_typed_text

import shaftworks
from shaftworks.calculations import KINDS
from shaftworks.core.figures.figure import Axis, Chart, Column, Note, Series, Table
from shaftworks.core.text.wording import Text, prefix_subject
from shaftworks.report.contents.document import lower_label


def count_typed(text):
    """Also asserts that none is changed. A line may break at any space, and a title may be cut short."""
    whole = len(re.findall(r"\s*".join(TYPED.split()), text))
    assert not re.search(r"сталь\s+CT|CT\s?3|QC\s?2024|_17\s+1·|1e10\s+−", text)
    return whole


@pytest.mark.parametrize(
    ("suffix", "style"),
    [("pdf", "plain"), ("pdf", "gost"), ("docx", "plain"), ("docx", "gost"), ("xlsx", "plain")],
)
def test_in_reports(written, text_of, suffix, style):
    assert count_typed(text_of(written(project_with_typed_text(), suffix, "ru", style=style))) >= 5


def test_in_titles_headings_legends_and_sentences(written, text_of, with_page):
    sentence = prefix_subject(TYPED, Text("Value"))
    chart = Chart(sentence, Axis(TYPED), Axis(""), [Series(sentence, [0, 1], [0, 1])])
    project = with_page(lambda: [Note(sentence), Table(sentence, [Column(TYPED, [sentence])]), chart])
    assert count_typed(text_of(written(project, "pdf"))) >= 7


def test_only_our_own_words_lose_their_capital_inside_a_sentence():
    assert lower_label(str(prefix_subject(Text("Материал"), "Сталь 45"))) == "материал: Сталь 45"


def test_in_drawings_and_the_terminal(qapp, command, text_of, tmp_path):
    shaftworks.save(project_with_typed_text(), path := tmp_path / "my_ring.json")
    assert count_typed(command("solve", path)[1]) >= 2
    assert command("export", path, "--drawing", tmp_path / "ring.pdf")[0] == 0
    assert count_typed(text_of(tmp_path / "ring.pdf")) >= 3
    for flag, count in (("--drawing", 3), ("--dxf", 1)):
        assert command("export", path, flag, tmp_path / "ring.dxf")[0] == 0
        texts = ezdxf.readfile(tmp_path / "ring.dxf").modelspace().query("MTEXT")
        assert count_typed(" ".join(text.text for text in texts)) >= count


@pytest.mark.parametrize("kind", KINDS)
def test_none_of_our_symbols_shows_its_underscore(written, text_of, kind):
    """One that does is a plain string, and needs to be a `Notation`."""
    assert re.findall(r"\b[^\W\d_]{1,2}_\w+", text_of(written(example(kind), "pdf"))) == []
