import json
import subprocess
import sys

import pytest
from support import example

import shaftworks
from shaftworks.engineering.library import catalogue
from shaftworks.files import library_file, project_file

ENTRY = {"name": "Ours", "category": "steel"}
WRITER = """
import sys
from shaftworks.files.library_file import remove_own, save_own
print(flush=True)
input()
for number in range(15):
    save_own({"name": f"{sys.argv[1]} {number}", "category": "steel"})
    remove_own(save_own({"name": f"{sys.argv[1]} passing", "category": "steel"}))
"""


def own_names():
    return sorted(entry.name for file in catalogue.own_files() for entry in file.entries)


def test_programs_writing_at_once_lose_no_entry():
    names, pipes = ("first", "second"), {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, name], **pipes) for name in names]
    for writer in writers:
        writer.stdout.readline()
    for writer in writers:
        writer.stdin.write(b"\n")
    for writer in writers:
        writer.communicate()
    assert own_names() == sorted(f"{name} {number}" for name in names for number in range(15))


def test_a_held_lock_is_said_and_an_abandoned_one_stops_nobody(monkeypatch):
    monkeypatch.setattr(library_file, "_PATIENCE_SECONDS", 0)
    with library_file._lock_library(), pytest.raises(shaftworks.RunError, match="Another program"):
        library_file.save_own(ENTRY)
    (catalogue.own_folder() / "library.lock").touch()
    library_file.save_own(ENTRY)
    assert own_names() == ["Ours"]


def add_library(folder, version):
    data = {"format": "shaftworks-library", "version": version, "entries": [ENTRY]}
    (folder / "ours.json").write_text(json.dumps(data), "utf-8")
    library_file.add_file(folder / "ours.json")


@pytest.mark.parametrize("version", [1.0, "1.0", " 1 "])
def test_version_one_may_be_spelled_as_other_programs_do(tmp_path, version):
    add_library(tmp_path, version)
    assert own_names() == ["Ours"]
    data = project_file.to_data(example("geokhod")) | {"version": version}
    assert project_file.from_data(data) == example("geokhod")


@pytest.mark.parametrize("version", [None, 0, -1, 1.5, True, "one", [1], 2.0])
def test_only_a_higher_version_is_called_newer(tmp_path, version):
    cause = "version 2, .* newer" if version == 2 else "format version must be a whole number"
    with pytest.raises(shaftworks.InputError, match=cause):
        add_library(tmp_path, version)
