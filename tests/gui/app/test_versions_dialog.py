import pytest
from PySide6.QtWidgets import QDialog
from support import example

import shaftworks
from shaftworks.translation import use_language

RING = example("geokhod")


@pytest.fixture
def path(designer, tmp_path):
    shaftworks.save(RING, tmp_path / "ring.json")
    designer.workspace.open_file(tmp_path / "ring.json")
    return tmp_path / "ring.json"


def show_versions(designer, row):
    designer.window.commands.actions["versions"].trigger()
    dialog = next(each for each in designer.window.findChildren(QDialog) if each.isVisible())
    dialog.list.setCurrentRow(row)
    return dialog


def click(designer, dialog, name):
    dialog.buttons[name].click()
    designer.activate()


def test_a_wrong_save_is_restored_undoably_and_unsaved_edits_become_a_version(designer, path):
    designer.type("travel_arc", "150")
    designer.press("Ctrl+S")
    designer.type("travel_arc", "160")
    edited, dialog = designer.document.project, show_versions(designer, 1)
    assert "Travel arc: 196 mm (now 160 mm)" in dialog.details.toPlainText().replace("\xa0", " ")
    click(designer, dialog, "restore")
    assert designer.document.project == RING and shaftworks.load(path).inputs["travel_arc"] == "150 mm"
    designer.press("Ctrl+Z")
    assert designer.document.project == edited
    designer.answers = ["discard"]
    designer.press("Ctrl+W")
    click(designer, show_versions(designer, 0), "copy")
    assert designer.document.project == edited and designer.document.is_modified


def test_another_calculation_overwritten_by_save_as_opens_as_a_copy(designer, path, tmp_path):
    shaftworks.save(example("slot-seal"), tmp_path / "seal.json")
    designer.paths = [tmp_path / "seal.json"]
    designer.press("Ctrl+Shift+S")
    dialog = show_versions(designer, 1)
    assert not dialog.buttons["restore"].isEnabled()
    click(designer, dialog, "copy")
    assert [each.project for each in designer.workspace.documents] == [RING, example("slot-seal")]


def test_a_deleted_project_that_was_closed_unsaved_is_still_there(designer, path):
    path.unlink()
    designer.answers = ["discard"]
    designer.press("Ctrl+W")
    click(designer, show_versions(designer, 0), "copy")
    assert designer.document.project == RING


def test_no_version_and_a_damaged_one_are_explained(designer, path):
    dialog = show_versions(designer, 0)
    assert "No versions yet" in dialog.details.toPlainText()
    click(designer, dialog, "close")
    path.write_text('{"format": ', "utf-8")
    shaftworks.save(RING, path)
    dialog = show_versions(designer, 0)
    assert "cut off" in dialog.details.toPlainText() and not dialog.buttons["copy"].isEnabled()


def test_differences_are_in_the_words_and_units_of_the_form(designer, path):
    designer.document.edit({"groove.form": "one-way", "travel_arc": 0.1905}, "")
    designer.press("Ctrl+S")
    use_language("ru")
    details = show_versions(designer, 1).details.toPlainText().replace("\xa0", " ")
    assert "196 мм (сейчас 190,5 мм)" in details and "(сейчас односторонняя)" in details
