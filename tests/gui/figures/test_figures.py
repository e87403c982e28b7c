from xml.etree import ElementTree

import numpy as np
import pytest
from driving import click_apply
from PySide6.QtCore import QPoint, QPointF, QRectF
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication
from support import case

from shaftworks.core.figures.figure import Axis, Chart, Column, Guide, Series, Table
from shaftworks.core.figures.sketch import Label, Path, Sketch, rectangle
from shaftworks.core.text.wording import Presenter
from shaftworks.core.units.dimensions import CLEARANCE, PRESSURE
from shaftworks.drawing.sketch_layout import fit, part_of
from shaftworks.gui.figures.figure_grid import FigureGrid

CHART = Chart(
    "Pressure",
    Axis("Gap", CLEARANCE),
    Axis("p", PRESSURE),
    [Series("curve", [1e-4, 2e-4, 3e-4], [1e5, 2e5, np.nan]), Series("design", [2e-4], [2e5], "design")],
    [Guide("limit", "y", 1.5e5, is_limit=True)],
)


@pytest.fixture
def grid(qtbot):
    grid = FigureGrid()
    qtbot.addWidget(grid)
    grid.resize(900, 420)
    grid.show()
    return grid


def test_a_plot_in_the_editor_follows_a_switch_of_units(designer):
    designer.open(case("slot-u358-network"))
    designer.preferences.set_unit_system("imperial")
    assert designer.page.view.cells[1].view.plot.y.title.endswith("psi")


def test_a_chart_is_exported_as_png_svg_and_csv(designer, grid, tmp_path):
    grid.show_figures([CHART], Presenter())
    for suffix in ("png", "svg", "csv"):
        designer.paths = [tmp_path / f"a.{suffix}"]
        grid.cells[0].export(suffix)
    assert QImage(str(tmp_path / "a.png")).width() > 2000
    assert {"Gap, mm", "p, MPa", "curve", "limit"} <= {
        t.strip() for t in ElementTree.parse(tmp_path / "a.svg").getroot().itertext()
    }
    assert (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()[1:] == [
        "0.1,0.1,0.2,0.2",
        "0.2,0.2,,",
        "0.3,,,",
    ]


def test_one_click_applies_the_design_that_a_row_offers(grid, qtbot):
    grid.show_figures([Table("", [Column("n", [1, 2])], offers=[None, {"sectors": 6}])], Presenter())
    table = grid.cells[0].view
    with qtbot.assertNotEmitted(grid.offer_taken):
        click_apply(table, 0)
    with qtbot.waitSignal(grid.offer_taken) as taken:
        click_apply(table, 1)
    assert taken.args == [{"sectors": 6}]


def test_a_sketch_is_scaled_so_that_its_labels_fit(qapp):
    sketch = Sketch("", [rectangle(0, 0, 1, 0.1, "metal"), Label((1, 0), "a long label at the right", "e")])
    parts, box = [part_of(shape, Presenter()) for shape in sketch.shapes], QRectF(0, 0, 400, 300)
    transform = fit(sketch, parts, box)
    assert transform.map(QPointF(0, 0)).x() == pytest.approx(0, abs=1e-6)
    assert transform.map(QPointF(1, 0)).x() + parts[1].caption.box.right() == pytest.approx(400)


def test_a_bulge_of_one_is_an_anticlockwise_half_circle(qapp):
    outline = part_of(Path([(1, 0), (-1, 0)], bulges=[1]), Presenter()).outline
    assert outline.boundingRect().getCoords() == pytest.approx((-1, 0, 1, 1), abs=1e-5)


@pytest.mark.parametrize(
    ("kind", "path", "text"),
    [
        ("slot-seal", "feed_flow", "95"),
        ("geokhod", "travel_arc", "190"),
        ("brush-seal", "pressure_ratio", "3"),
    ],
)
def test_figures_changed_in_place_look_like_fresh_ones(designer, kind, path, text):
    designer.open(kind)
    designer.editor.form.reveal(path)
    QApplication.processEvents()
    designer.type(path, text)
    QApplication.processEvents()
    grid, window = designer.page.view, designer.window
    view, box = grid.cells[0].view, grid.rect().translated(grid.mapTo(window, QPoint()))
    on_screen = window.screen().grabWindow(window.winId()).copy(box).toImage()
    view.placed = None
    view.show_figure(view.sketch, designer.preferences.presenter)
    grid.cells[1].update()
    QApplication.processEvents()
    assert on_screen == window.screen().grabWindow(window.winId()).copy(box).toImage()
