from dataclasses import replace

import pytest
from importing import workbook
from PySide6.QtWidgets import QApplication
from support import example

from shaftworks.calculations import calculation_for
from shaftworks.gui.widgets import dialogs


def open_page(designer, project):
    designer.open(project)
    designer.editor.pages.show_page("cases")
    page = designer.page.panel
    (page.grid if project.cases else page).setFocus()
    return page


def paste(designer, text):
    QApplication.clipboard().setText(text)
    designer.press("Ctrl+V")
    (said,) = designer.messages()
    designer.wait()
    return said


def test_a_pasted_table_is_one_step_to_undo(designer, seal):
    open_page(designer, seal)
    said = paste(designer, "Режим\tЧастота вращения насоса, об/мин\nFast\t1200\nIdle\t700\n")
    assert "added (1): “Idle”" in said and "Pump speed [rpm]" in said
    assert [case["set"].get("pump_speed") for case in designer.document.project.cases] == [
        "1200 rpm",
        None,
        "700 rpm",
    ]
    designer.press("Ctrl+Z")
    assert designer.document.project.cases == seal.cases


def test_a_refused_table_changes_nothing(designer, seal):
    open_page(designer, seal)
    assert "need a unit" in paste(designer, "Name\tPump speed\nIdle\t700\n")
    assert designer.document.project.cases == seal.cases


def test_a_doubtful_decimal_mark_is_asked_for(designer):
    open_page(designer, replace(example("slot-seal"), cases=()))
    designer.answers.append(".")
    paste(designer, "Name\tPump speed, rpm\nRated\t1,500\n")
    assert designer.document.project.cases == ({"name": "Rated", "set": {"pump_speed": "1500 rpm"}},)


def test_the_sheet_of_a_workbook_is_asked_for(designer, seal, tmp_path, monkeypatch):
    path = tmp_path / "mission.xlsx"
    path.write_bytes(workbook(Old=[["Name", "i"], ["A", 0.1]], New=[["Name", "i"], ["B", 0.2]]))
    monkeypatch.setattr(dialogs, "choose_files", lambda *_: [path])
    monkeypatch.setattr(dialogs, "ask_choice", lambda parent, label, options: options[1])
    open_page(designer, seal).import_button.click()
    assert "added (1): “B”" in designer.messages()[0]
    assert designer.document.project.cases[-1] == {"name": "B", "set": {"speed_ratio": 0.2}}


@pytest.mark.parametrize("kind", ["slot-seal", "transmission", "geokhod", "brush-seal"])
def test_a_copy_of_the_whole_grid_gives_the_same_cases(designer, seal, kind):
    project = next((each.project(kind) for each in calculation_for(kind).examples if each.cases), seal)
    page = open_page(designer, project)
    before = designer.document.solver.current.result.cases
    next(
        action for action in page.commands.menu.actions() if action.text() == "Copy the whole table"
    ).trigger()
    copied = QApplication.clipboard().text()
    open_page(designer, replace(project, cases=()))
    assert "Main point” is left out" in paste(designer, copied)
    after = designer.document.solver.current.result.cases
    for old, new in zip(before, after, strict=True):
        assert (new.case.name, new.case.duration) == (old.case.name, old.case.duration)
        assert new.case.changes.keys() <= old.case.changes.keys()
        assert new.result.values == pytest.approx(old.result.values, nan_ok=True)
