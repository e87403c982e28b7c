"""The worker thread, with a geokhod solver that the test can hold up or break."""

import logging
import subprocess
import sys
import threading
from dataclasses import replace

import pytest
from driving import PATIENCE_MS
from support import case

from shaftworks.calculations import geokhod
from shaftworks.core.cases.acceptance import accept_warning
from shaftworks.core.progress import Cancelled
from shaftworks.core.text.wording import Text
from shaftworks.gui.app import application
from shaftworks.gui.widgets import dialogs


@pytest.fixture
def use_solver(monkeypatch):
    real = geokhod.CALCULATION

    def use(before, **changes):
        def advise(judge):
            before(round(judge.inputs.travel_arc * 1000), judge.progress)
            return real.advise(judge)

        monkeypatch.setattr(geokhod, "CALCULATION", replace(real, advise=advise, **changes))

    return use


@pytest.fixture
def endless(use_solver):
    """An arc of 100 mm is solved until it is cancelled."""
    started, stopped = threading.Event(), threading.Event()

    def before(arc, progress):
        try:
            while arc == 100:
                started.set()
                progress.report(0.5, Text("Solving…"))
                stopped.wait(0.005)
        except Cancelled:
            stopped.set()
            raise

    use_solver(before)
    return started, stopped


def test_a_late_result_never_replaces_a_newer_one(designer, use_solver):
    started, release = threading.Event(), threading.Event()
    use_solver(lambda arc, progress: arc == 100 and (started.set(), release.wait(60)))
    designer.open(case("geokhod-3074"))
    designer.type("travel_arc", "100", wait=False)
    assert started.wait(60)
    designer.qtbot.waitUntil(lambda: "outdated" in designer.editor.status.plain, timeout=PATIENCE_MS)
    shown, solver = [], designer.document.solver
    solver.changed.connect(lambda: shown.append(solver.latest.result.values["groove_count"]))
    designer.type("travel_arc", "150", wait=False)
    release.set()
    designer.wait()
    assert set(shown) == {24, 32}


def test_long_work_shows_progress_and_can_be_cancelled(designer, endless):
    designer.open(case("geokhod-3074"))
    designer.type("travel_arc", "100", wait=False)
    designer.qtbot.waitUntil(designer.editor.strip.isVisible, timeout=60_000)
    designer.editor.strip.cancel_button.click()
    assert endless[1].wait(60)
    assert "outdated" in designer.editor.status.plain
    assert designer.editor.calculate_button.isVisible()


def test_quitting_stops_a_running_solve(designer, endless):
    designer.workspace.open_project(case("geokhod-3074", travel_arc="100 mm"))
    assert endless[0].wait(60)
    assert designer.window.close()
    assert endless[1].wait(60)


def test_a_solve_on_request_waits_for_calculate(designer, use_solver):
    use_solver(lambda arc, progress: None, on_request=lambda inputs: True)
    designer.open(case("geokhod-3074"))
    assert designer.document.solver.latest is None
    designer.press("F5")
    designer.wait()
    assert designer.values["groove_count"] == 24


def test_an_unexpected_error_is_shown_and_logged_and_the_project_stays(designer, use_solver, caplog):
    use_solver(lambda arc, progress: 1 / (arc - 100))
    designer.open(case("geokhod-3074"))
    designer.type("travel_arc", "100")
    assert "ZeroDivisionError" in designer.editor.findings.toPlainText()
    assert "Traceback" in caplog.text
    designer.type("travel_arc", "150")
    assert designer.values["groove_count"] == 32


def test_an_error_in_the_window_is_shown_once_and_written_to_the_log(designer, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(logging.getLogger("shaftworks"), "handlers", [])
    application.report_unexpected_errors(designer.window)
    for _ in range(3):
        sys.excepthook(KeyError, KeyError("lost"), None)
    designer.qtbot.wait(1)
    assert ["KeyError" in text for text in designer.messages()] == [True]
    logging.getLogger("shaftworks").handlers[0].close()
    assert "KeyError: 'lost'" in dialogs.log_path().read_text("utf-8")


def test_a_fault_in_painting_does_not_crash_the_process():
    script = """
from PySide6.QtWidgets import QApplication
from shaftworks.gui.figures import sketch_view
application, view = QApplication([]), sketch_view.SketchView()
sketch_view.theme.colours = lambda: 1 / 0
try:
    view.grab()
except ZeroDivisionError:
    print("caught")
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "caught\n"


def test_accepting_a_warning_keeps_the_result_of_a_long_run(designer, use_solver):
    runs = []
    use_solver(lambda arc, progress: runs.append(arc), on_request=lambda inputs: True)
    designer.open(case("geokhod-3074", layout__outer_diameter="4500 mm"))
    designer.press("F5")
    designer.wait()
    document = designer.document
    before = document.solver.current.result
    document.commit(accept_warning(document.project, before, "thick-wall", "It carries the gear"), "")
    assert sum(notice.is_accepted for notice in document.solver.current.result.notices) == 1
    document.undo_stack.undo()
    assert document.solver.current.result.notices == before.notices and len(runs) == 1


@pytest.mark.parametrize("cases", [(), ({"name": "Weak", "set": {"cylinder.pressure": "12 MPa"}},)])
def test_an_edit_does_not_fade_the_page_before_a_quick_solve_is_over(designer, cases):
    designer.open(replace(case("geokhod-3074"), cases=cases))
    designer.document.edit({"travel_arc": "150 mm"}, "")
    assert not designer.page.is_current and not designer.page.veil.isVisible()
