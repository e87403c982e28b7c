import io
import math

import ezdxf
import pytest
from ezdxf import bbox, recover

from shaftworks.core.figures.sketch import (
    AngleMeasure,
    Arc,
    Arrow,
    Circle,
    Label,
    Measure,
    Path,
    Sketch,
    rectangle,
)
from shaftworks.core.text import language
from shaftworks.core.text.wording import Text
from shaftworks.files.dxf import drawing_bytes

PLATE = rectangle(0, 0, 0.2, 0.1, "metal")


def read_back(*shapes, title="", views=None):
    document, audit = recover.read(io.BytesIO(drawing_bytes(views or {"part": Sketch("", shapes)}, title)))
    assert not audit.errors
    assert not audit.fixes
    return document


def shown(dimension):
    return dimension.get_geometry_block().query("MTEXT")[0].plain_text()


def test_shapes_keep_their_size_in_millimetres_and_arcs_stay_arcs():
    document = read_back(
        Path([(0.01, 0), (-0.01, 0)], True, [1, 0]),
        Circle((0.05, 0), 0.004, style="hidden"),
        Arc((0, 0), 0.03, 0, math.pi / 2, style="centre"),
        Arrow([(0, 0), (0, 0.02)]),
    )
    outline, circle, arc, arrow = document.modelspace()
    assert document.units == ezdxf.units.MM
    assert [piece.dxftype() for piece in outline.virtual_entities()] == ["ARC", "LINE"]
    assert next(outline.virtual_entities()).dxf.radius == pytest.approx(10)
    assert (circle.dxf.center.x, circle.dxf.radius, circle.dxf.layer) == (50, 4, "PART_HIDDEN")
    assert (arc.dxf.radius, arc.dxf.start_angle, arc.dxf.end_angle) == (30, 0, 90)
    assert document.layers.get(arc.dxf.layer).dxf.linetype == "CENTER"
    assert tuple(arrow.vertices[0]) == (0, 20, 0)


def test_every_dimension_has_its_own_text_which_the_cad_measures_if_it_is_to_scale():
    space = read_back(
        PLATE,
        Measure((0, 0.1), (0.05, 0.1), 0.01, "L", tolerance="±0.1"),
        Measure((0.2, 0), (0.2, 0.002), -0.01, "s", 0.002, text_at="end"),
        AngleMeasure((0, 0), 0.05, math.radians(350), math.radians(27.5), "α"),
        Measure((0, 0), (0.01, 0), -0.01, "δ", 0.00035, text_at="end"),
    ).modelspace()
    assert [(each.dxf.text, shown(each)) for each in space.query("DIMENSION")] == [
        ("L = <>±0.1", "L = 50±0.1"),
        ("s = <>", "s = 2"),
        ("α = <>", "α = 37.5°"),
        ("δ = 0.35", "δ = 0.35"),
    ]
    assert not space.query("MTEXT TEXT")


def test_a_text_that_was_moved_aside_follows_an_edit():
    (dimension,) = read_back(PLATE, Measure((0, 0), (0.002, 0), -0.01, "s")).modelspace().query("DIMENSION")
    assert dimension.dxf.dimtype & dimension.USER_LOCATION_OVERRIDE
    dimension.dxf.defpoint3 = (2.125, 0)
    dimension.render()
    assert shown(dimension) == "s = 2.125"


def test_a_small_view_beside_a_large_one_has_the_same_text_size_for_librecad():
    views = {
        name: Sketch("", [rectangle(0, 0, size, size, "metal"), Measure((0, 0), (size, 0), -size / 10)])
        for name, size in (("ring", 3), ("groove", 0.1))
    }
    document = read_back(views=views)
    heights = {document.dimstyles.get(name).dxf.dimtxt for name in ("RING", "GROOVE")}
    assert [*heights] == [pytest.approx(document.header["$DIMTXT"] * document.header["$DIMSCALE"])]


def test_the_header_holds_what_librecad_draws_dimensions_from():
    document = read_back(PLATE, Measure((0, 0), (0.2, 0), -0.01))
    style = document.dimstyles.get("PART").dxf
    header = document.header
    assert (header["$DIMTXT"] * header["$DIMSCALE"], header["$DIMTXSTY"]) == (style.dimtxt, style.dimtxsty)


def test_a_closed_gap_is_dimensioned_upright_as_on_the_screen():
    dimension = read_back(PLATE, Measure((0, 0), (0, 0), 0.01, "c", 0)).modelspace().query("DIMENSION")[0]
    assert (dimension.dxf.angle, dimension.dxf.defpoint.x) == (90, pytest.approx(-10))


def test_a_russian_drawing_has_russian_words_and_decimal_commas():
    language.install("ru", {"Groove": "Паз"}.get)
    space = read_back(PLATE, Label((0, 0), Text("Groove")), Measure((0, 0), (0.0625, 0), 0.01)).modelspace()
    assert space.query("MTEXT")[0].plain_text() == "Паз"
    assert shown(space.query("DIMENSION")[0]) == "62,5"


def test_views_stand_apart_and_are_saved_by_name():
    views = {name: Sketch(name, [PLATE, Measure((0, 0), (0, 0.1), 0.05, "H_c")]) for name in ("one", "two")}
    document = read_back(views=views)
    one, two = (bbox.extents(document.modelspace().query(f"*[layer ? '{n}_.*']")) for n in ("ONE", "TWO"))
    assert one.extmax.x < two.extmin.x
    assert two.inside(document.views.get("TWO").dxf.center)


@pytest.mark.parametrize(
    "title",
    [
        "Венец №2 ⌀3074 ±0,5",
        r"C:\Projects\new\P{\H99;x}",
        r"100%%c %<\AcVar Login>% \U+0041 \M+18140",
        "a^J ^ b",
        "Ring {B} of КБ\\2",
    ],
)
def test_the_title_stays_text(title):
    _, text = read_back(PLATE, title=title).modelspace()
    assert (text.plain_text(fast=False) if text.dxftype() == "MTEXT" else text.plain_text()) == title


@pytest.mark.parametrize("title", ["first\n0\nEOF", "Кольцо ^\\" * 200])
def test_a_long_title_is_broken_into_lines_and_loses_nothing(title):
    _, text = read_back(PLATE, title=title).modelspace()
    assert "".join(text.plain_text(fast=False).split()) == "".join(title.split())


def test_characters_that_a_file_cannot_hold_become_spaces():
    assert read_back(PLATE, title="a\x00b\ud800c").modelspace()[1].plain_text() == "a b c"
