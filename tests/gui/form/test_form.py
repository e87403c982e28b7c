from dataclasses import replace

import pytest
from driving import type_text
from PySide6.QtCore import QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication
from support import case, example

import shaftworks
from shaftworks.calculations import KINDS
from shaftworks.core.inputs import drafts
from shaftworks.core.units.dimensions import CLEARANCE, SYSTEMS

GAP = "pump_stage1.clearance"


@pytest.mark.parametrize("text", ["0,25", "0.25", "250 um", "0,25 мм"])
def test_typing_a_clearance_changes_results_and_plots(designer, text):
    designer.open(case("slot-u358-published"))
    chart = designer.page.view.cells[1].view
    before = [curve.y.tolist() for curve in chart.plot.curves]
    designer.type(GAP, text)
    expected = shaftworks.solve(case("slot-u358-published", pump_stage1__clearance="0.25 mm")).values
    assert designer.values["circuit_head"] == pytest.approx(expected["circuit_head"])
    assert [curve.y.tolist() for curve in chart.plot.curves] != before
    designer.press("Tab")
    assert designer.row(GAP).editor.text() == "0.25"


@pytest.mark.parametrize("kind", KINDS)
def test_looking_around_and_switching_units_changes_nothing(designer, kind):
    designer.open(kind)
    for system in reversed(SYSTEMS):
        designer.preferences.set_unit_system(system)
        for path in list(designer.editor.form.entries):
            designer.editor.form.reveal(path)
    assert designer.document.project == example(kind)
    assert designer.document.undo_stack.count() == 0


def test_a_unit_is_switched_from_the_keyboard_and_then_typed_in(designer):
    designer.open(case("slot-u358-published"))
    designer.editor.form.reveal(GAP)
    designer.press("Alt+Down")
    menu = QApplication.activePopupWidget()
    next(action for action in menu.actions() if action.text() == "µm").trigger()
    menu.close()
    assert designer.row(GAP).editor.text() == "350"
    assert not designer.document.is_modified
    designer.activate()
    designer.type(GAP, "300")
    assert drafts.get(designer.document.project.inputs, GAP) == "300 um"


@pytest.mark.parametrize(
    ("text", "reason"),
    [("abc", "not a number"), ("-1", "Must be"), ("5 kg", "not a unit"), ("1,050", "two ways")],
)
def test_a_bad_entry_stays_with_its_reason_and_results_are_outdated(designer, text, reason):
    designer.open(case("slot-u358-published"))
    designer.type(GAP, text)
    designer.press("Tab")
    row = designer.row(GAP)
    assert (row.editor.text(), row.editor.property("faulty")) == (text, True)
    assert reason in row.reason.plain
    assert "outdated" in designer.editor.status.plain
    assert designer.page.veil.isVisible()
    designer.type(GAP, "0.3")
    assert not (row.editor.property("faulty") or row.reason.isVisible() or designer.page.veil.isVisible())


def test_undo_and_redo_go_field_by_field(designer):
    designer.open(case("geokhod-3074"))
    designer.type("travel_arc", "150")
    designer.type("rod_circle_diameter", "2500")
    designer.press("Ctrl+Z")
    assert [designer.row(path).editor.text() for path in ("travel_arc", "rod_circle_diameter")] == [
        "150",
        "3074",
    ]
    designer.press("Ctrl+Z")
    assert not designer.window.isWindowModified()
    designer.press("Ctrl+Y")
    designer.wait()
    assert designer.values["groove_count"] == 32
    assert designer.window.isWindowModified()


def test_the_wheel_does_not_change_an_unfocused_choice(designer):
    designer.open(case("slot-u358-published"))
    designer.editor.form.reveal(GAP)
    for turn in (120, -120):
        wheel = QWheelEvent(
            QPointF(5, 5),
            QPointF(),
            QPoint(),
            QPoint(0, turn),
            Qt.NoButton,
            Qt.NoModifier,
            Qt.NoScrollPhase,
            False,
        )
        QApplication.sendEvent(designer.row("method").editor, wheel)
        assert not designer.document.is_modified


def test_a_notice_leads_to_its_field_and_the_sketch_follows_the_focus(designer):
    designer.open(case("slot-u358-published"))
    sketch = designer.page.view.cells[0].view
    plain = sketch.grab().toImage()
    designer.editor.findings.anchorClicked.emit(QUrl("field:drain.diameter"))
    assert designer.row("drain.diameter").editor.hasFocus()
    assert sketch.grab().toImage() != plain


def test_a_headline_leads_to_its_worked_step(designer):
    designer.open("geokhod")
    card = designer.editor.headlines.cards[0]
    card.click()
    designer.wait()
    assert card.output in [step.output for step in designer.page.view.steps]


def test_markup_in_a_title_stays_text(designer):
    designer.open(replace(case("geokhod-3074"), title="<b>R&D</b>"))
    assert designer.workspace.tabText(0) == "<b>R&&D</b>"
    assert "&lt;b&gt;" in designer.workspace.tabToolTip(0)


def test_language_and_theme_switch_in_place_and_keep_the_undo_history(designer):
    designer.open(case("slot-u358-published"))
    designer.type(GAP, "0.3")
    designer.preferences.set_unit(CLEARANCE, "mm")
    designer.preferences.set_look("language", "ru")
    designer.preferences.set_look("theme", "dark")
    designer.qtbot.waitUntil(lambda: designer.row(GAP).editor.text() == "0,3")
    assert designer.window.commands.actions["save"].text() == "Сохранить"
    assert designer.row(GAP).unit_button.text().startswith("мм")
    designer.type(GAP, "1,050")
    assert drafts.get(designer.document.project.inputs, GAP) == "1.05 mm"
    designer.press("Ctrl+Z")
    designer.press("Ctrl+Z")
    assert designer.row(GAP).editor.text() == "0,35"


class TestTables:
    PATH = "engine.full_load"

    @pytest.fixture
    def grid(self, designer):
        designer.open(case("transmission-scheme1"))
        designer.editor.form.reveal(self.PATH)
        grid = designer.row(self.PATH).editor
        grid.setCurrentIndex(grid.model().index(0, 1))
        return grid

    def rows(self, designer):
        return drafts.get(designer.document.project.inputs, self.PATH)["rows"]

    def test_a_cell_being_typed_is_in_the_project_already(self, designer, grid):
        type_text("712,5")
        assert self.rows(designer)[0] == [800, 712.5]
        designer.press("Ctrl+Z")
        assert self.rows(designer)[0] == [800, 700]

    def test_opening_a_cell_in_other_units_does_not_round_it(self, designer, grid):
        designer.preferences.set_unit_system("imperial")
        designer.press("F2")
        designer.press("Return")
        assert not designer.document.is_modified

    def test_a_bad_cell_stays_and_is_named(self, designer, grid):
        type_text("x")
        designer.wait()
        assert "Row 1" in designer.row(self.PATH).reason.plain
        assert grid.model().index(0, 1).data() == "x"

    def test_paste_from_excel_grows_the_table_in_one_step(self, designer, grid):
        grid.setCurrentIndex(grid.model().index(7, 0))
        QApplication.clipboard().setText("2 200\t100,5\r\n2 300\t0\r\n")
        designer.press("Ctrl+V")
        assert self.rows(designer)[7:] == [[2200, 100.5], [2300, 0]]
        assert designer.document.undo_stack.count() == 1

    def test_copy_and_paste_back_keep_the_values(self, designer, grid):
        before = self.rows(designer)
        designer.row(self.PATH).copy_all()
        assert QApplication.clipboard().text().splitlines()[1] == "800\t700"
        designer.press("Ctrl+Del")
        assert self.rows(designer) == before[1:]
        designer.press("Ctrl+V")
        assert self.rows(designer) == before
