import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from driving import PATIENCE_MS
from support import example

import shaftworks
from shaftworks.gui.app.handover import Reception, hand_over


@pytest.fixture
def ring(tmp_path):
    shaftworks.save(example("geokhod"), tmp_path / "кольцо 1.json")
    return tmp_path / "кольцо 1.json"


def test_a_second_program_passes_its_file_to_the_open_window_and_ends(designer, ring, qtbot):
    reception = Reception()
    reception.received.connect(designer.window.take_files)
    reception.open()
    second = subprocess.Popen([sys.executable, "-m", "shaftworks", str(ring)])
    try:
        qtbot.waitUntil(lambda: second.poll() is not None, timeout=PATIENCE_MS)
    finally:
        second.kill()
        reception.close()
    assert second.returncode == 0 and designer.document.name == "кольцо 1"


def test_without_an_open_window_the_file_stays_with_the_new_program(qapp, ring, private_home):
    assert not hand_over([ring])
    (private_home / "window.lock").touch()  # as after a crash
    assert not hand_over([ring])


def test_a_window_that_hangs_does_not_swallow_the_file(qapp, ring, monkeypatch):
    monkeypatch.setattr("shaftworks.gui.app.handover.PATIENCE_SECONDS", 0.1)
    reception = Reception()
    reception.open()
    with ThreadPoolExecutor() as thread:
        assert not thread.submit(hand_over, [ring]).result()
    reception.close()


def test_an_empty_lock_file_does_not_close_the_reception_for_good(qtbot, ring, private_home):
    (private_home / "window.lock").touch()
    reception = Reception()
    reception.open()
    with ThreadPoolExecutor() as thread:
        taken = thread.submit(hand_over, [ring])
        qtbot.waitUntil(taken.done, timeout=PATIENCE_MS)
    reception.close()
    assert taken.result()
