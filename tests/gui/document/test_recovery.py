"""Real processes are typed into and killed."""

import hashlib
import json
import subprocess
import sys
import time

import pytest
from support import ROOT, case

import shaftworks

TYPIST = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from driving import type_text
from shaftworks.gui.app import application
from shaftworks.gui.app.main_window import MainWindow
from shaftworks.gui.document.preferences import Preferences

application.create_application()
window = MainWindow(Preferences())

def start_typing():
    if not window.isActiveWindow():
        return QTimer.singleShot(20, start_typing)
    window.workspace.editor.form.reveal("travel_arc")
    type_text(sys.argv[2])

QTimer.singleShot(0, start_typing)
application.run(window, [Path(sys.argv[1])])
"""


def copies(home):
    return sorted((home / "recovery").glob("*.json"))


@pytest.fixture
def instance(tmp_path, private_home):
    """Starts the application on a file, and waits until what is typed into it has been protected."""
    started = []

    def start(name, text):
        path = tmp_path / f"{name}.json"
        shaftworks.save(case("geokhod-3074"), path)
        started.append(subprocess.Popen([sys.executable, "-c", TYPIST, path, text], cwd=ROOT / "tests"))
        while not any(name in copy.read_text("utf-8") for copy in copies(private_home)):
            assert started[-1].poll() is None
            time.sleep(0.05)
        return started[-1]

    yield start
    for process in started:
        kill(process)


def kill(process):
    process.kill()
    process.wait()


def recover(designer):
    designer.workspace.recover_lost_work()
    designer.messages()
    return {document.name: document.project.inputs["travel_arc"] for document in designer.workspace.documents}


def test_only_the_killed_instances_work_is_recovered_and_kept_until_saved(
    designer, instance, private_home, tmp_path
):
    first, second = instance("first-ring", "18e"), instance("second-ring", "170")
    assert recover(designer) == {}
    kill(first)
    assert recover(designer) == {"first-ring": "18e"}
    assert designer.document.is_modified
    kill(second)
    assert recover(designer) == {"first-ring": "18e", "second-ring": "170 mm"}
    assert len(copies(private_home)) == 2

    designer.press("Ctrl+S")
    assert shaftworks.load(tmp_path / "second-ring.json").inputs["travel_arc"] == "170 mm"
    assert len(copies(private_home)) == 1
    designer.answers = [None]
    assert not designer.window.close()
    assert len(copies(private_home)) == 1
    designer.answers = ["discard"]
    assert designer.window.close()
    assert list((private_home / "recovery").iterdir()) == []


def test_a_damaged_copy_does_not_stop_the_start_and_is_left_alone(designer, private_home):
    (private_home / "recovery").mkdir()
    (private_home / "recovery" / "a.json").write_text('{"path": ', "utf-8")
    assert recover(designer) == {}
    assert len(copies(private_home)) == 1


def test_the_user_is_told_when_no_copy_can_be_kept(designer, private_home):
    (private_home / "recovery").write_text("a file in the way", "utf-8")
    designer.open(case("geokhod-3074"))
    designer.type("travel_arc", "150")
    told = []
    designer.qtbot.waitUntil(lambda: bool(told.extend(designer.messages()) or told), timeout=60_000)
    assert "save often" in told[0]


@pytest.mark.parametrize("left", [b"", b"\0" * 60, b"1\nshaftworks\nanother-computer\n"])
def test_a_lock_file_spoilt_by_a_power_cut_hides_no_copy(designer, instance, private_home, left):
    kill(instance("spoilt-ring", "170"))
    copies(private_home)[0].with_suffix(".lock").write_bytes(left)
    assert recover(designer) == {"spoilt-ring": "170 mm"}


def reload_after_a_colleague(designer, path):
    shaftworks.save(case("geokhod-3074", cylinders=12), path)
    designer.press("Ctrl+L")
    inputs = designer.document.project.inputs
    return inputs["travel_arc"], inputs["cylinders"], designer.messages()


def test_recovered_edits_are_joined_with_a_colleagues(designer, instance, tmp_path):
    kill(instance("shared-ring", "170"))
    shaftworks.save(case("geokhod-3074", cylinders=10), tmp_path / "shared-ring.json")
    recover(designer)
    assert reload_after_a_colleague(designer, tmp_path / "shared-ring.json") == ("170 mm", 12, [])


@pytest.mark.parametrize("is_file_as_it_was", [True, False])
def test_a_copy_of_release_1_1_is_recovered_with_the_file_as_its_base(
    designer, private_home, tmp_path, is_file_as_it_was
):
    shaftworks.save(case("geokhod-3074"), path := tmp_path / "ring.json")
    project, digest = json.loads(path.read_bytes()), hashlib.sha256(path.read_bytes()).hexdigest()
    project["inputs"]["travel_arc"] = "170 mm"
    (private_home / "recovery").mkdir()
    copy = {"path": str(path), "digest": digest, "project": project}
    (private_home / "recovery" / "a.json").write_text(json.dumps(copy), "utf-8")
    if not is_file_as_it_was:
        shaftworks.save(case("geokhod-3074", cylinders=10), path)
    assert recover(designer) == {"ring": "170 mm"}
    arc, cylinders, messages = reload_after_a_colleague(designer, path)
    if is_file_as_it_was:
        assert (arc, cylinders, messages) == ("170 mm", 12, [])
    else:  # who changed what is not known, so every difference is named
        assert (arc, cylinders, messages[0].count("•")) == ("170 mm", 8, 2)
