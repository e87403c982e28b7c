"""Linking a seal in the window."""

import json
import shutil

from support import ROOT

import shaftworks
from shaftworks.gui.cases.page import CasesPage
from shaftworks.gui.widgets import dialogs

TRAPS = ROOT / "tests" / "data" / "traps"


def test_a_link_is_made_renewed_undone_and_pointed_to_a_moved_file(designer, qtbot, tmp_path, monkeypatch):
    chosen = [dozer := tmp_path / shutil.copy(TRAPS / "dozer.json", tmp_path)]
    monkeypatch.setattr(dialogs, "choose_files", lambda *_: chosen)
    designer.open(unlinked := shaftworks.load(TRAPS / "dozer-seal.json"))
    document, prompt = designer.document, designer.editor.link_prompt
    designer.editor.pages.show_page("cases")
    designer.wait()
    link_button = designer.editor.findChild(CasesPage).link_button
    link_button.click()
    assert "Cases added" in designer.messages()[0]
    linked = document.project
    document.undo_stack.undo()
    assert document.project == unlinked
    document.undo_stack.redo()

    (saved := tmp_path / "seals" / "seal.json").parent.mkdir()
    document.write(saved)
    assert json.loads(saved.read_text("utf-8"))["link"]["file"] == "../dozer.json"
    assert shaftworks.load(saved) == linked

    shaftworks.save(shaftworks.load(dozer).with_inputs({"converter.diameter": "370 mm"}), dozer)
    qtbot.waitUntil(prompt.isVisible, timeout=20_000)
    prompt.buttons[0].click()
    assert "changes from" in designer.messages()[0] and document.project.cases != linked.cases
    qtbot.waitUntil(prompt.isHidden, timeout=20_000)

    chosen[0] = dozer.rename(tmp_path / "moved.json")
    qtbot.waitUntil(prompt.buttons[1].isVisible, timeout=20_000)
    prompt.buttons[1].click()
    assert "up to date" in designer.messages()[0]
    qtbot.waitUntil(prompt.isHidden, timeout=20_000)

    designer.answers.append("unlink")
    link_button.click()
    assert document.project.link is None and len(document.project.cases) == 5
