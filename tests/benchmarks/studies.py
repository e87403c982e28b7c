"""Speed and memory of whole studies, figures included, and how long the window waits meanwhile."""

import gc
import os
import tempfile
import time
import tracemalloc
from dataclasses import replace

import numpy as np
from measuring import median_seconds, show
from PySide6.QtCore import QEventLoop, Qt, QTimer

from shaftworks.calculations import calculation_for
from shaftworks.core.progress import Progress
from shaftworks.gui.app import application
from shaftworks.gui.app.main_window import MainWindow
from shaftworks.gui.document.preferences import Preferences
from shaftworks.studies.kinds import STUDY_KINDS

SLOTS = ("pump_stage1", "turbine_stage1", "pump_stage2", "turbine_stage2")


def project_with(kind, study):
    return replace(calculation_for(kind).examples[0].project(kind), studies=(study,))


def tolerances(scale):
    paths = [*(f"{slot}.clearance" for slot in SLOTS), "drain.diameter", "feed_flow"]
    vary = [{"path": path, "low": "-10 %", "high": "10 %"} for path in paths]
    return project_with(
        "slot-seal", {"type": "tolerance", "limits": "deviations", "vary": vary, "samples": scale * 100_000}
    )


def transmission_map(scale):
    vary = [
        {"path": "planetary_ratio", "from": 1.5, "to": 4, "count": scale * 100},
        {"path": "converter.diameter", "from": 0.3, "to": 0.4, "count": 100},
    ]
    return project_with("transmission", {"type": "sweep", "vary": vary})


def run(project):
    (definition,) = project.studies
    kind = STUDY_KINDS[definition["type"]]
    plan = kind.plan(calculation_for(project.kind), project, definition)
    kind.figures(kind.run(plan, Progress()), None)


def cost(project, repeats):
    seconds = median_seconds(lambda: run(project), repeats)
    tracemalloc.start()
    run(project)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 1e6


def longest_stall(project):
    """From the Run button to the drawn figures, by the gaps between the ticks of a 1 ms timer."""
    window = MainWindow(Preferences(language="en"))
    application.collect_garbage_here(window)
    window.show()
    editor = window.workspace.open_project(project)
    application.wait_until_drawn(window)
    gc.freeze()  # as the application does once it has started
    editor.pages.show_page("studies")
    runner, loop, ticks = editor.pages.currentWidget().panel.runner, QEventLoop(), []
    timer = QTimer(interval=1, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    runner.worker.done.connect(lambda _: QTimer.singleShot(500, loop.quit))
    QTimer.singleShot(200, runner.request)
    QTimer.singleShot(200, timer.start)
    loop.exec()
    assert runner.finished
    timer.stop()
    window.close()
    return 1e3 * np.diff(ticks).max()


def measure(name, make, seconds_allowed):
    (seconds, peak), (tenfold_seconds, tenfold_peak) = cost(make(1), 5), cost(make(10), 3)
    show(name, seconds, "s", at_most=seconds_allowed)
    show("  peak of allocated memory", peak, "MB", at_most=500)
    show("  time at ten times the size", tenfold_seconds / seconds, "×", at_most=10)
    show("  memory at ten times the size", tenfold_peak / peak, "×", at_most=10)
    for scale, size in ((1, "this size"), (10, "ten times the size")):
        show(f"  longest stall of the window at {size}", longest_stall(make(scale)), "ms", at_most=100)


with tempfile.TemporaryDirectory() as folder:
    os.environ["SHAFTWORKS_HOME"] = folder
    application.create_application()
    measure("100,000 tolerance samples of the slot seal, six inputs", tolerances, 1)
    measure("100 × 100 map of the transmission", transmission_map, 5)
