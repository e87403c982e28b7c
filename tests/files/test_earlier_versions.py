import os
from dataclasses import replace

from support import example

import shaftworks
from shaftworks.files import earlier_versions
from shaftworks.files.earlier_versions import list_projects, list_versions


def save_titles(path, titles):
    for title in titles:
        shaftworks.save(replace(example("geokhod"), title=str(title)), path)


def kept_titles(path):
    return [shaftworks.load(version.copy).title for version in list_versions(path)]


def test_the_last_twenty_are_kept_each_once_and_outside_the_projects_folder(tmp_path):
    save_titles(path := tmp_path / "венец.json", [*range(25), 24, 10, 0])
    assert kept_titles(path) == ["10", *(str(n) for n in range(24, 4, -1) if n != 10)]
    assert list(tmp_path.iterdir()) == [path] and list_projects() == [path.resolve()]


def test_an_old_file_keeps_its_date_and_is_not_the_first_to_go(tmp_path):
    save_titles(path := tmp_path / "a.json", range(22))
    os.utime(path, (1e9, 1e9))
    save_titles(path, ["new"])
    assert (kept_titles(path)[0], list_versions(path)[0].saved_at) == ("21", 1e9)


def test_the_oldest_go_when_all_take_too_much_room(tmp_path, monkeypatch, private_home):
    first, second = tmp_path / "a.json", tmp_path / "b.json"
    save_titles(first, "ab")
    monkeypatch.setattr(earlier_versions, "MAX_BYTES", 2 * first.stat().st_size)
    save_titles(second, "cdef")
    assert (kept_titles(first), kept_titles(second)) == ([], ["e", "d"])
    assert len(list((private_home / "versions").iterdir())) == 1


def test_a_command_keeps_what_it_overwrites(tmp_path, command):
    shaftworks.save(example("transmission"), path := tmp_path / "a.json")
    table = tmp_path / "engine.csv"
    table.write_text("speed [rpm],torque [N*m]\n800,700\n1200,900\n1600,950\n2000,850\n", "utf-8")
    assert command("import", "engine", table, "--into", path)[0] == 0
    assert [shaftworks.load(version.copy) for version in list_versions(path)] == [example("transmission")]


def test_a_save_succeeds_where_no_version_can_be_kept(tmp_path, private_home, caplog):
    (private_home / "versions").write_text("a file in the way", "utf-8")
    save_titles(tmp_path / "a.json", "ab")
    assert shaftworks.load(tmp_path / "a.json").title == "b" and "Cannot keep" in caplog.text
