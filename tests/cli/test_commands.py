import json
import os
import subprocess
import sys

import pytest
from support import CASES, example

import shaftworks
from shaftworks.calculations import KINDS, calculation_for

RING, SEAL = CASES / "geokhod-3074.json", CASES / "slot-u358-published.json"


def test_solve_prints_a_summary_in_the_chosen_units(command):
    status, output, _ = command("solve", SEAL, "--units", "imperial")
    assert status == 0
    assert "US gpm" in output


def test_set_takes_units_and_decimal_commas(command):
    status, output, _ = command("solve", SEAL, "--set", "drain.diameter=1,2cm", "method=published", "--json")
    assert status == 0
    assert json.loads(output)["values"]["drain_share"] == pytest.approx(12**2 / (8 * 100 * 0.2 + 12**2))


def test_setting_an_input_that_is_not_in_use_is_said(command):
    status, _, errors = command("solve", SEAL, "--set", "reactor_table_speed=900rpm")
    assert (status, errors.startswith("reactor_table_speed has no effect")) == (0, True)
    assert command("solve", SEAL, "--set", "reactor_head=2m")[2] == ""


@pytest.mark.parametrize(
    ("assignment", "words"),
    [
        ("drain.diameter=5kg", "drain.diameter: “kg” is not a unit"),
        ("drain.diamter=5mm", "nearest known key is “drain.diameter”"),
        ("drain.diameter=-5mm", "drain.diameter: Must be"),
        ("drain.diameter=[", "drain.diameter: "),
        ("drain.diameter", "NAME=VALUE"),
    ],
)
def test_bad_input_is_one_sentence_with_file_field_and_cause(command, assignment, words):
    status, output, errors = command("solve", SEAL, "--set", assignment)
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert errors.startswith(str(SEAL))
    assert words in errors


def test_a_missing_file_is_bad_input(command, tmp_path):
    status, _, errors = command("solve", tmp_path / "absent.json")
    assert status == 2
    assert "absent.json" in errors


def test_an_unexpected_error_is_status_1_without_a_traceback(command, monkeypatch):
    monkeypatch.delenv("SHAFTWORKS_DEBUG", raising=False)
    monkeypatch.setattr("shaftworks.cli.common.read_project", lambda arguments: 1 / 0)
    assert command("solve", RING) == (1, "", "Unexpected error: ZeroDivisionError: division by zero\n")


def test_examples_solve_and_an_edited_one_is_not_overwritten(command, tmp_path):
    assert command("examples", tmp_path / "new")[0] == 0
    files = sorted((tmp_path / "new").iterdir())
    assert {shaftworks.solve(shaftworks.load(path)).kind for path in files} == set(KINDS)
    files[0].write_text("mine", "utf-8")
    command("examples", tmp_path / "new")
    assert files[0].read_text("utf-8") == "mine"
    assert len(list((tmp_path / "new").iterdir())) == len(files) + 1


def test_a_design_without_a_part_to_draw_says_so(command, tmp_path):
    shaftworks.save(example("transmission"), tmp_path / "a.json")
    status, _, errors = command("export", tmp_path / "a.json", "--drawing", tmp_path / "a.dxf")
    assert status == 2
    assert "no part to draw" in errors


def without_display(*words):
    environment = {
        k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    }
    program = [sys.executable, "-m", "shaftworks", *map(str, words)]
    return subprocess.run(program, env=environment, capture_output=True, encoding="utf-8", timeout=120)


def test_screenshot_shows_drawn_results(tmp_path):
    from PySide6.QtGui import QImage

    from shaftworks.drawing.palette import LIGHT

    assert without_display(SEAL, "--screenshot", tmp_path / "a.png", "--theme", "light").returncode == 0
    plot = QImage(str(tmp_path / "a.png")).copy(950, 300, 380, 420)
    assert any(plot.pixelColor(200, y).name() == LIGHT.curve(0) for y in range(420))


def test_messages_are_russian_on_request_without_a_display():
    run = without_display("solve", RING, "--set", "travel_arc=-0,5mm", "--language", "ru")
    assert run.returncode == 2
    assert "travel_arc: Должно быть" in run.stderr
    assert "-0,5\xa0мм" in run.stderr


@pytest.mark.parametrize("kind", KINDS)
def test_an_untouched_new_project_is_no_clean_pass(command, tmp_path, kind):
    project, path = calculation_for(kind).new_project(), tmp_path / "new.json"
    shaftworks.save(project, path)
    assert "starting values" in command("solve", path)[1]
    assert json.loads(command("solve", path, "--json")[1])["verdict"] == "doubtful"
    assert shaftworks.solve(project).verdict == "doubtful"
