from dataclasses import replace

import pytest
from driving import PATIENCE_MS
from support import example

import shaftworks
from shaftworks.core.text.wording import Text
from shaftworks.files.earlier_versions import list_versions
from shaftworks.gui.document import document as document_module
from shaftworks.gui.document.file_watch import FileWatch


@pytest.fixture
def path(designer, tmp_path):
    shaftworks.save(example("geokhod"), tmp_path / "ring.json")
    designer.workspace.open_file(tmp_path / "ring.json")
    designer.editor.disk_prompt.look()
    designer.type("travel_arc", "190")
    return tmp_path / "ring.json"


def change(designer, path, changes):
    shaftworks.save(example("geokhod").with_inputs(changes), path)
    designer.qtbot.waitUntil(designer.editor.disk_prompt.isVisible, timeout=PATIENCE_MS)
    designer.press("Ctrl+L")
    return designer.document.project.inputs


def test_a_changed_file_is_offered_and_reloading_keeps_unsaved_edits(designer, path):
    before, inputs = designer.document.project, change(designer, path, {"cylinders": 12})
    assert (inputs["cylinders"], inputs["travel_arc"]) == (12, "190 mm")
    assert designer.document.is_modified and not designer.editor.disk_prompt.isVisible()
    designer.press("Ctrl+Z")
    assert designer.document.project == before


def test_a_value_changed_on_both_sides_stays_the_users_and_is_named(designer, path):
    assert change(designer, path, {"travel_arc": "180 mm"})["travel_arc"] == "190 mm"
    assert "Travel arc: 190 mm (in the file: 180 mm)" in designer.messages()[0].replace("\xa0", " ")


def test_a_file_that_is_now_damaged_costs_nothing(designer, path):
    before = designer.document.project
    path.write_text("{")
    designer.press("Ctrl+L")
    assert "ring.json" in designer.messages()[0] and designer.document.project == before


def with_studies(project, *titles):
    return replace(project, studies=tuple({"type": "sweep", "title": title} for title in titles))


def test_a_study_added_by_each_of_two_people_is_saved(designer, path):
    designer.document.commit(with_studies(designer.document.project, "Mine"), "")
    shaftworks.save(with_studies(example("geokhod"), "Theirs"), path)
    designer.press("Ctrl+L")
    designer.press("Ctrl+S")
    assert [study["title"] for study in shaftworks.load(path).studies] == ["Theirs", "Mine"]
    assert designer.messages() == []


def test_lists_too_long_together_are_refused_and_nothing_changes(designer, path):
    designer.document.commit(mine := with_studies(designer.document.project, *map(str, range(30))), "")
    shaftworks.save(with_studies(example("geokhod"), *map(str, range(30, 60))), path)
    designer.press("Ctrl+L")
    assert "at most 50" in designer.messages()[0]
    assert designer.document.project == mine and designer.document.changed_on_disk()


@pytest.mark.parametrize("keys", [["Ctrl+Z"], ["Ctrl+S", "Ctrl+Z"], ["Ctrl+Z", "Ctrl+Y", "Ctrl+Z", "Ctrl+Z"]])
def test_saving_after_an_undone_reload_asks_and_can_reload_again(designer, path, keys):
    change(designer, path, {"cylinders": 12})
    for key in keys:
        designer.press(key)
    assert designer.editor.disk_prompt.isVisible()
    designer.answers = ["reload"]
    designer.press("Ctrl+S")
    assert "someone else" in designer.questions[-1]
    designer.press("Ctrl+S")
    assert shaftworks.load(path).inputs["cylinders"] == 12


def test_a_reload_that_kept_only_my_values_is_a_step_too(designer, path):
    change(designer, path, {"travel_arc": "180 mm"})
    designer.messages()
    designer.document.undo_stack.setIndex(0)
    designer.answers = [None]
    designer.press("Ctrl+S")
    assert shaftworks.load(path).inputs["travel_arc"] == "180 mm"


def test_a_redone_reload_is_saved_without_a_question(designer, path):
    change(designer, path, {"cylinders": 12})
    for key in ("Ctrl+Z", "Ctrl+Y", "Ctrl+S"):
        designer.press(key)
    assert not designer.questions and not designer.document.is_modified


def test_save_as_under_the_same_name_asks_about_a_colleagues_changes(designer, path):
    shaftworks.save(theirs := example("geokhod").with_inputs({"cylinders": 12}), path)
    designer.paths, designer.answers = [path], [None]
    designer.press("Ctrl+Shift+S")
    assert shaftworks.load(path) == theirs


LOSSES = {
    "deleted": lambda path: path.unlink(),
    "renamed": lambda path: path.rename(path.with_name("other.json")),
    "folder renamed": lambda path: path.parent.rename(path.parent.with_name("other")),
    "emptied": lambda path: path.write_bytes(b""),
    "cut off": lambda path: path.write_bytes(path.read_bytes()[:90]),
    "another calculation": lambda path: shaftworks.save(example("slot-seal"), path),
}


@pytest.fixture
def unedited(designer, tmp_path):
    (tmp_path / "work").mkdir()
    shaftworks.save(example("geokhod"), path := tmp_path / "work" / "ring.json")
    designer.workspace.open_file(path)
    designer.editor.disk_prompt.look()
    return path


@pytest.mark.parametrize("loss", LOSSES)
def test_a_lost_file_is_said_and_the_windows_copy_is_protected_and_saved(
    designer, unedited, private_home, loss
):
    prompt = designer.editor.disk_prompt
    LOSSES[loss](unedited)
    designer.qtbot.waitUntil(prompt.isVisible, timeout=PATIENCE_MS)
    assert "ring.json" in prompt.label.plain and designer.workspace.tabText(0) == "ring •"
    designer.qtbot.waitUntil(lambda: any(private_home.glob("recovery/*.json")), timeout=PATIENCE_MS)
    unedited.parent.mkdir(exist_ok=True)
    designer.answers = ["overwrite"] * unedited.exists()
    next(each for each in prompt.buttons if each.isVisible()).click()
    assert shaftworks.load(unedited) == example("geokhod") and not designer.answers
    assert not prompt.isVisible() and not designer.document.is_modified


@pytest.mark.parametrize("loss", LOSSES)
def test_closing_asks_even_before_the_loss_is_noticed(designer, unedited, loss):
    LOSSES[loss](unedited)
    designer.answers = [None]
    designer.press("Ctrl+W")
    assert designer.workspace.count() == 1 and "ring.json" in designer.questions[0]


def test_a_loss_behind_another_tab_is_announced_and_ends_when_the_file_is_back(designer, unedited):
    document = designer.document
    designer.open("geokhod")
    away = LOSSES["renamed"](unedited)
    status = designer.window.statusBar()
    designer.qtbot.waitUntil(lambda: "ring.json" in status.currentMessage(), timeout=PATIENCE_MS)
    assert document.is_modified
    away.rename(unedited)
    designer.qtbot.waitUntil(lambda: not document.is_modified, timeout=PATIENCE_MS)


def test_what_was_open_is_kept_when_another_project_is_copied_over_it(designer, unedited, tmp_path):
    shaftworks.save(example("geokhod").with_inputs({"cylinders": 12}), tmp_path / "other.json")
    (tmp_path / "other.json").replace(unedited)
    designer.press("Ctrl+W")
    assert [shaftworks.load(version.copy) for version in list_versions(unedited)] == [example("geokhod")]


def test_a_file_that_another_program_held_is_offered_once_it_is_free(designer, unedited, monkeypatch):
    def refuse(path):
        raise shaftworks.InputError(Text("A value is required."))

    prompt = designer.editor.disk_prompt
    with monkeypatch.context() as patch:
        patch.setattr(document_module, "read_bytes", refuse)
        shaftworks.save(example("geokhod").with_inputs({"cylinders": 12}), unedited)
        prompt.findChild(FileWatch).blockSignals(True)  # the release changes nothing on disk
        prompt.look()
        assert designer.document.is_modified
    designer.qtbot.waitUntil(lambda: "has changed on disk" in prompt.label.plain, timeout=PATIENCE_MS)
    assert not designer.document.is_modified
