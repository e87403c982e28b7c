"""The self-test must fail on a damaged copy. .ci/run runs all of it, on installed copies."""

import dataclasses
import shutil

import pytest
from PySide6.QtGui import QColor, QImage

from shaftworks import selftest
from shaftworks.calculations import all_calculations, calculation_for
from shaftworks.cli import selftest as selftest_command
from shaftworks.core.bundled import MANUAL, RESOURCES
from shaftworks.core.progress import Cancelled, Progress
from shaftworks.core.text.wording import Text
from shaftworks.gui.app.main_window import MainWindow

pytestmark = pytest.mark.usefixtures("qapp")
GEOKHOD = calculation_for("geokhod")


@pytest.fixture
def only(monkeypatch):
    """Leaves the self-test one small calculation, changed as asked, and spares it the slowest library."""

    def choose(**changes):
        calculation = dataclasses.replace(GEOKHOD, **{"pages": GEOKHOD.pages[:1]} | changes)
        for module in (selftest, selftest_command):
            monkeypatch.setattr(module, "all_calculations", lambda: [calculation])
        monkeypatch.setattr(selftest, "_coolprop", lambda *_: None)

    return choose


def outcome_of(name):
    (trial,) = [trial for trial in selftest.trials() if str(trial.name).endswith(name)]
    return next(selftest.run_trials([trial], Progress()))


def test_every_example_and_published_figure_has_a_trial():
    names = [str(trial.name) for trial in selftest.trials()]
    for calculation in all_calculations():
        assert calculation.published
        for label in [each.label for each in calculation.published] + [e.title for e in calculation.examples]:
            assert f"{calculation.title}: {label}" in names


def test_a_sound_copy_passes_and_leaves_the_users_settings_alone(command, only, private_home):
    only()
    status, output, _ = command("selftest", "--quick")
    *lines, conclusion = output.splitlines()
    assert [line for line in lines if not line.startswith("passed")] == []
    assert (status, conclusion) == (0, f"The self-test passed all its trials: {len(lines)}.")
    assert "CSV DOCX DXF JSON PDF PNG SVG XLSX" in output
    assert "contour.dxf" in output and "note.docx note.pdf" in output
    assert list(private_home.iterdir()) == []


@pytest.mark.parametrize("wrong", [25, float("nan")])
def test_a_wrong_figure_fails_and_the_rest_still_runs(command, only, monkeypatch, wrong):
    figure = next(each for each in GEOKHOD.published if each.expected == 24)
    only(published=[dataclasses.replace(figure, compute=lambda: wrong), figure], examples=[])
    monkeypatch.setattr(selftest_command, "_window", lambda *_: None)
    monkeypatch.setattr(selftest, "_documents", lambda *_: None)
    status, output, _ = command("selftest")
    verdicts = [line.split()[0] for line in output.splitlines() if "against 24 " in line]
    assert (status, verdicts) == (1, ["FAILED", "passed"])
    assert "The self-test failed" in output


@pytest.mark.parametrize(
    ("lost", "trial"),
    [
        ("resources/translations/geokhod_ru.qm", "Russian translation"),
        ("resources/fonts/DejaVuSans.ttf", "Fonts and icon"),
        ("resources/icons/shaftworks.svg", "Fonts and icon"),
        ("docs/geokhod.md", "Shaftworks manual"),
    ],
)
def test_a_damaged_resource_is_found(only, tmp_path, monkeypatch, lost, trial):
    only()
    monkeypatch.setattr(selftest, "RESOURCES", shutil.copytree(RESOURCES, tmp_path / "resources"))
    monkeypatch.setattr(selftest, "MANUAL", shutil.copytree(MANUAL, tmp_path / "docs"))
    assert outcome_of(trial).passed
    (tmp_path / lost).write_bytes(b"")
    outcome = outcome_of(trial)
    assert not outcome.passed and "is missing or damaged" in outcome.remark


def test_a_blank_picture_fails(only, monkeypatch):
    only()
    blank = QImage(10, 10, QImage.Format.Format_RGB32)
    blank.fill(QColor("white"))
    monkeypatch.setattr(selftest, "picture", lambda *_, **__: blank)
    assert outcome_of(str(GEOKHOD.examples[0].title)).remark == "page-overview.png is missing or damaged."


def test_an_example_that_waits_for_another_program_is_not_solved(only):
    only(on_request=lambda inputs: True, solver=dataclasses.replace(GEOKHOD.solver, evaluate=None))
    outcome = outcome_of(str(GEOKHOD.examples[0].title))
    assert (outcome.passed, outcome.remark) == (True, "JSON")


@pytest.mark.qt_no_exception_capture
def test_an_error_that_the_window_would_only_log_fails(only, monkeypatch):
    from PySide6.QtCore import QTimer

    only()
    monkeypatch.setattr(MainWindow, "show", lambda window: QTimer.singleShot(0, lambda: 1 / 0))
    trial = selftest.SelfTest(Text("Main window"), selftest_command._window)
    (outcome,) = selftest.run_trials([trial], Progress())
    assert not outcome.passed and "ZeroDivisionError" in outcome.remark


def test_cancelling_stops_inside_a_trial_and_removes_its_files():
    whole, folders = Progress(), []

    def cancel(folder, progress):
        folders.append(folder)
        whole.cancel()
        progress.report(0.5)

    with pytest.raises(Cancelled):
        list(selftest.run_trials([selftest.SelfTest(Text("Cancel"), cancel)], whole))
    assert not folders[0].exists()
