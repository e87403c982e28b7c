import re
from dataclasses import replace

import pytest
from PySide6.QtCore import QUrl
from support import example

from shaftworks.gui.document.merging import merge_projects
from shaftworks.gui.editor.acceptance import AcceptDialog

CODE, FAN = "counter-rotation-assumed", "deductions.fan_power"


def forestry(*accepted):
    return replace(example("transmission", 1), accepted=accepted)


def links(designer, scheme):
    return re.findall(f'href="{scheme}:([^"]*)"', designer.editor.findings.toHtml())


def follow(designer, link):
    designer.editor.findings.anchorClicked.emit(QUrl(link))
    designer.wait()


def open_dialog(designer, code):
    follow(designer, f"accept:{code}")
    return next(dialog for dialog in designer.editor.findChildren(AcceptDialog) if dialog.isVisible())


def accept(designer, code, reason):
    dialog = open_dialog(designer, code)
    dialog.reason.setText(reason)
    dialog.accept_button.click()
    designer.activate()
    designer.wait()


def test_a_warning_is_accepted_with_a_reason_in_one_step_and_can_be_withdrawn(designer):
    designer.open(forestry())
    assert designer.editor.status.role == "doubtful" and links(designer, "accept") == [CODE]
    dialog = open_dialog(designer, CODE)
    dialog.reason.setText("  ")
    dialog.accept_button.click()
    assert dialog.isVisible() and not designer.document.project.accepted
    dialog.reject()
    accept(designer, CODE, "<b>Rig</b> K_1 record")
    findings = designer.editor.findings
    assert designer.editor.status.role == "good" and designer.document.undo_stack.count() == 1
    assert "Accepted warnings: 1" in findings.toPlainText() and "record" not in findings.toPlainText()
    follow(designer, "fold:accepted")
    assert "Reason: <b>Rig</b> K_1 record" in findings.toPlainText() and not links(designer, "accept")
    follow(designer, f"withdraw:{CODE}")
    assert designer.editor.status.role == "doubtful" and not designer.document.project.accepted


def test_a_hand_written_acceptance_returns_when_worse_and_is_accepted_again(designer):
    designer.open(forestry({"code": CODE, "reason": "Rig record"}))
    assert designer.editor.status.role == "good" and not designer.document.is_modified
    designer.type(FAN, "1")
    assert "got worse" in designer.editor.findings.toPlainText()
    dialog = open_dialog(designer, CODE)
    assert dialog.reason.text() == "Rig record"
    dialog.accept_button.click()
    designer.wait()
    assert designer.editor.status.role == "good" and len(designer.document.project.accepted) == 1


def test_a_failed_check_has_no_link_to_accept_it(designer):
    designer.open(example("slot-seal").with_inputs({"drain.diameter": "15 mm"}))
    assert links(designer, "fix") and not set(links(designer, "accept")) & set(designer.editor.failed_codes)


@pytest.mark.parametrize(
    "entry", [{"code": "undercut", "reason": "Shifted"}, {"code": CODE}, {"reason": "?"}]
)
def test_an_unused_or_faulty_acceptance_is_shown_and_can_be_withdrawn(designer, entry):
    designer.open(forestry(entry))
    follow(designer, "fold:notes")
    assert links(designer, "remove") == ["0"]
    follow(designer, "remove:0")
    assert not designer.document.project.accepted and designer.document.solver.current


@pytest.mark.parametrize("base", [(), ({"code": "undercut", "reason": "Mine", "extent": 1.0},)])
def test_two_who_accept_the_same_warning_get_one_entry(base):
    project = forestry(*base)
    mine = replace(project, accepted=({"code": CODE, "reason": "Mine", "extent": 1.0},))
    theirs = replace(project, accepted=(*base, {"code": CODE, "reason": "Theirs", "extent": 2.0}))
    joined, clashes = merge_projects(project, mine, theirs)
    assert joined.accepted == mine.accepted and len(clashes) == 1
