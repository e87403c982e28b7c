import gc
import weakref
from dataclasses import replace

import numpy as np
import pyqtgraph as pg
import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from shaftworks.core.figures.figure import Axis, Chart, Guide, Map, Series
from shaftworks.core.text.wording import Presenter
from shaftworks.core.units.dimensions import CLEARANCE, PRESSURE
from shaftworks.drawing.pictures import picture
from shaftworks.gui.figures.figure_grid import FigureGrid

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
CURVE = Series("curve", [1e-4, 2e-4, 3e-4], [1e5, 2e5, np.nan])
CHART = Chart(
    "Pressure",
    Axis("Gap", CLEARANCE),
    Axis("p", PRESSURE),
    [CURVE, Series("design", [2e-4], [2e5], "design")],
    [Guide("limit", "y", 1.5e5, is_limit=True)],
)
CELLS = Map(np.array([0.0, 1, 2]), np.array([10.0, 20]), np.array([[1.0, 2, 3], [4, 5, np.nan]]), Axis("v"))
MAP = Chart("", Axis("x"), Axis("y"), [], map=CELLS)
BARS = Chart("", Axis("x", names=["a", "H_c"]), Axis("y"), [Series("bars", [0, 1], [2, -1], "bars")])


@pytest.fixture
def grid(qtbot):
    grid = FigureGrid()
    qtbot.addWidget(grid)
    grid.resize(700, 420)
    grid.show()
    qtbot.waitExposed(grid)
    return grid


def show(grid, *charts, presenter=None):
    grid.show_figures(charts, presenter or Presenter())
    draw()
    return grid.cells[0].view


def draw():
    for _ in range(3):
        QApplication.processEvents()


def on_screen(view):
    """What has been painted, without asking for a fresh paint."""
    draw()
    window = view.window()
    box = view.rect().translated(view.mapTo(window, QPoint()))
    return window.screen().grabWindow(window.winId()).copy(box).toImage()


def colour_at(view, x, y):
    return on_screen(view).pixelColor(view.frame.place(x, y).toPoint()).name()


def items(view, kind):
    return [item for item in view.scene().items() if isinstance(item, kind)]


def turn_wheel(view, modifier, notches=-1):
    at = view.mapTo(view.window(), view.frame.area.center())
    QTest.wheelEvent(view.window().windowHandle(), at, QPoint(0, 120 * notches), QPoint(), modifier)
    draw()


def test_pyqtgraph_holds_the_chart_in_the_chosen_units_before_the_pointer_comes(grid):
    view = show(grid, CHART, presenter=Presenter("si", {"clearance": "um", "pressure": "bar"}))
    assert (view.frame.x_title, view.frame.y_title) == ("Gap, µm", "p, bar")
    assert items(view, pg.PlotCurveItem)[0].getData()[0] == pytest.approx([100, 200, 300])
    assert colour_at(view, 200, 2) == view.plot.palette.ink
    near_design = view.frame.place(200, 2) + QPointF(4, 4)
    assert view.read_out(near_design).text == "design\nGap: 200\xa0µm\np: 2\xa0bar"
    assert view.accessibleName() == "Pressure"


def test_guides_and_grid_stand_where_pyqtgraph_draws_the_curves(grid):
    view = show(grid, CHART)
    for width in (700, 500):
        grid.resize(width, 400)
        draw()
        apart = view.view_box.mapViewToScene(QPointF(0.25, 0.15)) - view.frame.place(0.25, 0.15)
        assert apart.manhattanLength() < 0.01
        assert view.y_axis.geometry().topRight() == view.frame.area.topLeft()
        assert view.x_axis.geometry().topRight() == view.frame.area.bottomRight()


@pytest.mark.parametrize(
    "series",
    [
        [],
        [Series("", [], [])],
        [Series("", [np.nan], [np.inf], "points")],
        [Series("", [0, 1], [0, 0], "bars")],
    ],
)
@pytest.mark.parametrize("log", [False, True])
def test_charts_with_nothing_to_show_still_have_axes(grid, series, log):
    chart = Chart("", Axis("x", log=log), Axis("y", log=log), series)
    picture(chart, Presenter(), zoom=1)
    low, high = show(grid, chart).view_box.viewRange()[1]
    assert np.isfinite(low) and low < high


def test_a_point_far_out_of_view_does_not_take_the_curve_with_it(grid):
    curve = Series("", [0, 1, 2], [0.5, 0.5, 1e30], "bold")
    view = show(grid, Chart("", Axis("x"), Axis("y", limits=(0, 1)), [curve]))
    assert colour_at(view, 0.3, 0.5) == view.plot.curves[0].colour


def test_a_map_shows_and_reads_out_its_cells(grid):
    view = show(grid, MAP)
    assert view.read_out(view.frame.place(1.2, 18)).text == "x: 1\ny: 20\nv: 5"
    lowest, highest, empty = (colour_at(view, x, y) for x, y in ((0.1, 11), (1.1, 21), (2.1, 21)))
    assert (lowest, highest, empty) == ("#440154", "#fde725", view.plot.palette.paper)


def test_an_edit_keeps_the_items(grid):
    view = show(grid, CHART)
    before = set(view.scene().items())
    show(grid, replace(CHART, series=[replace(CURVE, y=[3e5, 2e5, 1e5]), CHART.series[1]]))
    assert set(view.scene().items()) == before
    assert items(view, pg.PlotCurveItem)[0].getData()[1] == pytest.approx([0.3, 0.2, 0.1])


@pytest.mark.parametrize(
    "earlier",
    [
        MAP,
        BARS,
        replace(CHART, series=[replace(CURVE, style="dashed")]),
        replace(CHART, guides=[Guide("", "y", 3e5)]),
        replace(CHART, guides=[replace(CHART.guides[0], label="other")]),
        replace(CHART, guides=[replace(CHART.guides[0], is_limit=False)]),
        replace(CHART, series=[replace(CURVE, label="other"), CHART.series[1]]),
        replace(CHART, series=[replace(CURVE, colour=3), CHART.series[1]]),
        replace(CHART, x=replace(CHART.x, label="other")),
        replace(CHART, y=replace(CHART.y, limits=(0, 1e6))),
    ],
)
def test_nothing_is_left_of_the_chart_that_was_shown_before(grid, earlier):
    fresh = on_screen(show(grid, CHART))
    assert on_screen(show(grid, earlier)) != fresh
    assert on_screen(show(grid, CHART)) == fresh


def test_a_dragged_box_zooms_without_picking_and_a_double_click_shows_everything(grid, qtbot):
    view = show(grid, CHART)
    whole = on_screen(view)
    start, end = (view.frame.place(*corner).toPoint() for corner in ((0.15, 0.18), (0.25, 0.12)))
    with qtbot.assertNotEmitted(view.point_picked):
        QTest.mousePress(view.viewport(), LEFT, NO_KEY, start)
        QTest.mouseMove(view.viewport(), end)
        QTest.mouseRelease(view.viewport(), LEFT, NO_KEY, end)
    draw()
    assert view.frame.x_range == pytest.approx((0.15, 0.25), abs=0.006)
    assert "0.16" in [text for _, text in view.frame.x_ticks]
    QTest.mouseDClick(view.viewport(), LEFT, NO_KEY, QPoint(2, 2))
    QApplication.sendEvent(view, QEvent(QEvent.Type.Leave))
    assert on_screen(view) == whole


def test_the_wheel_scrolls_the_page_and_zooms_only_with_ctrl(grid):
    view = show(grid, CHART, CHART, CHART)
    turn_wheel(view, Qt.KeyboardModifier.ControlModifier)
    zoomed = view.frame.x_range
    assert zoomed[0] < view.plot.x_range[0] and grid.verticalScrollBar().value() == 0
    turn_wheel(view, NO_KEY)
    assert view.frame.x_range == zoomed and grid.verticalScrollBar().value() > 0


@pytest.mark.parametrize(("notches", "widths"), [(-20, 3), (20, 0.001)])
def test_the_wheel_stops_at_a_zoom_that_can_be_drawn(grid, notches, widths):
    view = show(grid, CHART)
    for _ in range(20):
        turn_wheel(view, Qt.KeyboardModifier.ControlModifier, notches)
    assert np.ptp(view.frame.x_range) == pytest.approx(widths * np.ptp(view.plot.x_range))
    assert view.frame.x_ticks and view.frame.y_ticks


@pytest.mark.parametrize("factor", [1e-12, 1e12])
def test_a_chart_of_quite_another_size_is_shown_whole(grid, factor):
    show(grid, CHART)
    view = show(grid, Chart("", Axis("x"), Axis("y"), [Series("", [factor, 2 * factor], [0, -factor])]))
    assert np.array(view.view_box.viewRange()) / [view.plot.x_range, view.plot.y_range] == pytest.approx(1)


def test_the_zoom_lasts_until_the_chart_changes(grid):
    view = show(grid, CHART)
    turn_wheel(view, Qt.KeyboardModifier.ControlModifier, 2)
    zoomed = tuple(view.frame.x_range)
    show(grid, replace(CHART)).grab()
    assert tuple(view.frame.x_range) == zoomed != view.plot.x_range
    show(grid, replace(CHART, guides=[]))
    assert tuple(view.frame.x_range) == view.plot.x_range


def test_the_context_menu_is_that_of_the_card(grid):
    view = show(grid, CHART)
    at = view.mapTo(grid, view.frame.area.center().toPoint())
    QTest.mouseClick(grid.windowHandle(), Qt.MouseButton.RightButton, NO_KEY, at)
    assert QApplication.activePopupWidget() is grid.cells[0].menu
    grid.cells[0].menu.close()


def test_the_cursor_of_a_scene_moves_across_the_plot(grid):
    view = show(grid, CHART)
    without = on_screen(view)
    view.show_scene_position(2.6e-4)
    assert colour_at(view, 0.26, 0.13) != without.pixelColor(view.frame.place(0.26, 0.13).toPoint()).name()
    view.show_scene_position(None)
    assert on_screen(view) == without


def test_a_chart_that_leaves_the_page_is_freed(grid):
    view = show(grid, CHART)
    references = [
        weakref.ref(each) for each in (view, view.view_box, view.plot, *items(view, pg.PlotCurveItem))
    ]
    del view
    grid.show_figures([], Presenter())
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    assert [reference() for reference in references] == [None] * 4
