from dataclasses import replace

import pytest
from driving import type_text
from PySide6.QtCore import QItemSelection, QItemSelectionModel, QUrl
from PySide6.QtWidgets import QApplication
from support import example

from shaftworks.core.cases.reading import MAX_CASES
from shaftworks.core.units.dimensions import SHAFT_SPEED

FLOW, SPEED = "set.feed_flow", "set.pump_speed"


def open_page(designer, project):
    designer.open(project)
    designer.editor.pages.show_page("cases")
    return designer.page.panel


def go_to(page, key, column, last=None):
    page.grid.setFocus()
    page.grid.go_to(page.model.row_of(key), column)
    if last:
        span = QItemSelection(page.grid.currentIndex(), page.model.index(page.model.row_of(last[0]), last[1]))
        page.grid.selectionModel().select(span, QItemSelectionModel.SelectionFlag.ClearAndSelect)


def cells(page, label):
    model = page.model
    row = next(n for n in range(model.rowCount()) if model.heading_at(n)[0] == label)
    return [model.cell_at(row, column) for column in range(model.columnCount())]


def texts(page, label):
    return [cell.text for cell in cells(page, label)]


def trigger(page, text):
    next(action for action in page.commands.menu.actions() if action.text() == text).trigger()


def paste(designer, text):
    QApplication.clipboard().setText(text)
    designer.press("Ctrl+V")


def changes(designer):
    return [case["set"] for case in designer.document.project.cases]


def test_not_checked_leads_to_the_page_whose_button_adds_the_usual_cases_once(designer):
    designer.open(replace(example("geokhod"), cases=()))
    designer.editor.findings.anchorClicked.emit(QUrl("field:cases"))
    page = designer.page.panel
    assert not page.grid.isVisible() and not designer.editor.case_selector.isVisible()
    page.usual_button.click()
    designer.wait()
    added = designer.document.project.cases
    assert added and page.grid.isVisible() and designer.editor.case_selector.isVisible()
    page.usual_button.click()
    assert designer.document.project.cases == added and "no more usual" in designer.messages()[0]


def test_inherited_values_are_faint_and_the_governing_failure_is_marked(designer, seal):
    page = open_page(designer, seal)
    assert [(cell.text, cell.colour) for cell in cells(page, "Feed flow")] == [
        ("120", "ink"),
        ("120", "faint"),
        ("60", "ink"),
    ]
    main, _, starved = cells(page, "Minimum circuit pressure")
    assert starved.text.startswith("▸") and starved.colour == "bad" and not main.is_bold
    shown = page.model.rowCount()
    page.all_results.click()
    assert page.model.rowCount() > shown


def test_typing_is_in_the_shown_unit_one_step_to_undo_and_escape_restores(designer, seal):
    page = open_page(designer, seal)
    designer.preferences.set_unit(SHAFT_SPEED, "rad/s")
    go_to(page, FLOW, 1)
    type_text("110")
    designer.wait()  # a result that arrives leaves the cell open
    type_text(".5")
    designer.press("Return")
    type_text("100")
    designer.press("Tab")
    type_text("7")
    designer.press("Esc")
    assert changes(designer) == [
        {"pump_speed": "100 rad/s", "feed_flow": "110.5 L/min"},
        seal.cases[1]["set"],
    ]
    designer.press("Ctrl+Z")
    designer.press("Ctrl+Z")
    assert designer.document.project == seal


def test_opening_a_cell_changes_nothing_and_undo_closes_it(designer, seal):
    page = open_page(designer, seal)
    go_to(page, FLOW, 1)
    designer.press("F2")
    designer.press("Return")
    assert designer.document.project == seal
    type_text("5")
    designer.press("Ctrl+Z")
    assert designer.document.project == seal and page.grid.hasFocus()


def test_a_dash_empties_a_requirement_and_delete_inherits_it_again(designer, seal):
    page, path = open_page(designer, seal), "requirements.min_circuit_pressure"
    page.add_input(path)
    go_to(page, f"set.{path}", 2)
    type_text("-")
    designer.press("Left")
    designer.wait()
    assert changes(designer)[1][path] is None and texts(page, "Minimum circuit pressure")[2] == "—"
    designer.press("Right")
    designer.press("Del")
    assert designer.document.project == seal and page.model.row_of(f"set.{path}")


def test_a_faulty_value_is_kept_and_its_case_gives_the_reason_beside_the_others(designer, seal):
    page = open_page(designer, seal)
    go_to(page, FLOW, 1)
    type_text("5 kg")
    designer.press("Return")
    designer.wait()
    assert (cells(page, "Feed flow")[1].text, cells(page, "Feed flow")[1].colour) == ("5 kg", "bad")
    main, faulty, starved = texts(page, "Circuit pressure, gauge")
    assert "Feed flow" in faulty and float(starved) < float(main)
    designer.editor.pages.show_page("overview")
    designer.editor.findings.anchorClicked.emit(QUrl("check:unsolved-cases"))
    at = page.grid.currentIndex()
    assert page.grid.hasFocus() and (at.row(), at.column()) == (page.model.row_of(FLOW), 1)


@pytest.mark.parametrize(
    ("case", "key"),
    [
        ({"name": "fast"}, "name"),
        ({"name": "Wide", "set": {"drain.diameter": "20 mm"}}, "set.drain.diameter"),
    ],
)
def test_a_refused_list_leads_to_its_cell_and_is_mended_without_a_result(designer, seal, case, key):
    designer.open(replace(seal, cases=(*seal.cases, case)))
    assert designer.document.solver.latest is None and f"field:cases.2.{key}" in designer.editor.findings.html
    designer.editor.findings.anchorClicked.emit(QUrl(f"field:cases.2.{key}"))
    assert designer.page.panel.hint.role == "bad"
    type_text("Slow") if key == "name" else designer.press("Del")
    designer.wait()
    assert len(designer.document.solver.current.result.cases) == 3


def test_cases_are_added_renamed_duplicated_moved_and_deleted(designer, seal):
    page = open_page(designer, seal)
    page.add_case_button.click()
    type_text("Idle")
    designer.press("Return")
    go_to(page, "name", 1)
    trigger(page, "Duplicate")
    designer.press("Alt+Right")
    assert texts(page, "Name") == ["Main point", "Fast", "Starved", "Fast 2", "Idle"]
    go_to(page, "name", 0, ("name", 2))
    designer.press("Ctrl+Del")
    assert (
        texts(page, "Name") == ["Main point", "Fast 2", "Idle"] and designer.document.undo_stack.count() == 5
    )
    go_to(page, SPEED, 1)
    trigger(page, "Remove the input")
    assert changes(designer) == [{}, {}] and len(page.model.inputs) == 2


def test_a_block_is_copied_and_pasted_and_adds_cases(designer, seal):
    page = open_page(designer, seal)
    go_to(page, FLOW, 1, (SPEED, 2))
    designer.press("Ctrl+C")
    go_to(page, FLOW, 2)
    designer.press("Ctrl+V")
    fast, starved = (case["set"] for case in seal.cases)
    assert changes(designer) == [fast, fast, starved] and designer.document.undo_stack.count() == 1
    go_to(page, FLOW, 1, (FLOW, 3))
    paste(designer, "99,5\r\n")
    assert texts(page, "Feed flow") == ["120", "99.5", "99.5", "99.5"]


@pytest.mark.parametrize(
    ("column", "text", "said"),
    [(0, "1", "main point"), (1, "1\n2\n3", "do not fit"), (1, "1\t" * MAX_CASES + "1", "at most 200")],
    ids=["main", "tall", "wide"],
)
def test_a_block_that_does_not_fit_is_refused_whole(designer, seal, column, text, said):
    go_to(open_page(designer, seal), FLOW, column)
    paste(designer, text)
    assert said in designer.messages()[0] and designer.document.project == seal


def test_a_choice_is_typed_or_listed_and_a_table_is_cleared(designer, seal):
    table = {"columns": ["speed_ratio", "head [m]"], "rows": [[0, 5], [1, 0]]}
    page = open_page(designer, replace(seal, cases=({"name": "A", "set": {"reactor_table": table}},)))
    go_to(page, "set.reactor_table", 1)
    assert page.grid.currentIndex().data() == "table, rows: 2"
    designer.press("Del")
    page.add_input("fluid.source")
    type_text("iso")
    designer.press("Return")
    assert changes(designer) == [{"fluid.source": "iso-vg"}]
    page.input_button.menu().aboutToShow.emit()
    offered = [action.text() for action in page.input_button.menu().actions()]
    assert any("grade" in text.lower() for text in offered) and not any("iameter" in t for t in offered[:5])
    go_to(page, "set.fluid.source", 1)
    designer.press("Alt+Down")
    menu = QApplication.activePopupWidget()
    menu.actions()[1].trigger()
    menu.close()
    assert changes(designer) == [{"fluid.source": "value"}]
