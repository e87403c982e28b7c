import threading
import time

import pytest
from driving import PATIENCE_MS
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QPushButton

from shaftworks import selftest
from shaftworks.core.text.wording import Text
from shaftworks.gui.help import help_menu
from shaftworks.gui.help.selftest_dialog import SelftestDialog
from shaftworks.version import __version__


@pytest.fixture
def start(designer, monkeypatch):
    def open_dialog(*trials):
        monkeypatch.setattr(selftest, "trials", lambda: trials)
        help_menu.run_selftest(designer.window)
        return designer.window.findChild(SelftestDialog)

    return open_dialog


def lines(dialog):
    return dialog.log.toPlainText().splitlines()


def test_real_trials_pass_beside_an_open_project(designer, start, qtbot):
    designer.open("slot-seal")
    names = ("Parts of the program", "Fonts and icon", "Geokhod")
    dialog = start(*(trial for trial in selftest.trials(quick=True) if str(trial.name).startswith(names)))
    qtbot.waitUntil(lambda: not dialog.worker.busy, timeout=PATIENCE_MS)
    assert dialog.status.plain == f"The self-test passed all its trials: {len(lines(dialog))}.", lines(dialog)
    assert any("DXF" in line for line in lines(dialog))


def test_failures_come_first_and_can_be_copied(start, qtbot):
    dialog = start(
        selftest.SelfTest(Text("sound"), lambda *_: None), selftest.SelfTest(Text("<b>x"), lambda *_: 1 / 0)
    )
    qtbot.waitUntil(lambda: not dialog.worker.busy, timeout=PATIENCE_MS)
    assert lines(dialog) == ["FAILED  <b>x — ZeroDivisionError: division by zero", "passed  sound"]
    assert "failed 1 of its 2" in dialog.status.plain
    copy = next(button for button in dialog.findChildren(QPushButton) if button.text() == "Copy")
    qtbot.mouseClick(copy, Qt.MouseButton.LeftButton)
    copied = QGuiApplication.clipboard().text().splitlines()
    assert copied == [f"Shaftworks {__version__}", dialog.status.plain, *lines(dialog)]


@pytest.mark.parametrize("way", ["Cancel", "Escape"])
def test_a_long_trial_can_be_stopped(start, qtbot, way):
    stopped = threading.Event()

    def endless(folder, progress):
        try:
            while True:
                progress.check()
                time.sleep(0.01)
        finally:
            stopped.set()

    dialog = start(
        selftest.SelfTest(Text("quick"), lambda *_: None), selftest.SelfTest(Text("endless"), endless)
    )
    qtbot.waitUntil(
        lambda: lines(dialog) == ["passed  quick"] and dialog.strip.isVisible(), timeout=PATIENCE_MS
    )
    if way == "Cancel":
        qtbot.mouseClick(dialog.strip.cancel_button, Qt.MouseButton.LeftButton)
        assert dialog.status.plain == "Cancelled."
    else:
        qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    qtbot.waitUntil(stopped.is_set, timeout=PATIENCE_MS)
