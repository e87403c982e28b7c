"""Failures are made for real where the system allows it; the earlier file must come through whole."""

import errno
import os
import random
import struct
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from support import example

import shaftworks
from shaftworks.core.errors import RunError
from shaftworks.files import safe_write
from shaftworks.files.safe_write import write_safely

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX limits and permissions")
PRELUDE = """
import os, sys, pathlib
from shaftworks.files.safe_write import write_safely
path = pathlib.Path(sys.argv[1])
"""


def in_child(script, path, *launcher):
    return subprocess.run(
        [*launcher, sys.executable, "-c", PRELUDE + script, path], capture_output=True, text=True
    )


def test_a_missing_folder_is_said(tmp_path):
    with pytest.raises(RunError, match="folder does not exist"):
        write_safely(tmp_path / "absent" / "a.json", b"new")


def test_a_kill_during_a_save_leaves_a_whole_file(tmp_path):
    path, generator = tmp_path / "a.json", random.Random(1)
    script = "print(flush=True)\nwhile True:\n  for letter in b'ab': write_safely(path, bytes([letter]) * 3_000_000)"
    path.write_bytes(b"a" * 3_000_000)
    for _ in range(4):
        with subprocess.Popen(
            [sys.executable, "-c", PRELUDE + script, path], stdout=subprocess.PIPE
        ) as child:
            child.stdout.readline()
            time.sleep(generator.uniform(0.01, 0.1))
            child.kill()
        assert path.read_bytes() in (b"a" * 3_000_000, b"b" * 3_000_000)


@posix_only
def test_a_write_that_stops_halfway_leaves_the_earlier_file(tmp_path):
    path = tmp_path / "a.json"
    path.write_bytes(b"old")
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))\n"
    assert "cannot be written" in in_child(limit + "write_safely(path, bytes(5000))", path).stderr
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"old", [path])


@pytest.mark.skipif(sys.platform != "linux", reason="mounts a small disk")
def test_a_full_disk_leaves_the_earlier_file(tmp_path):
    private_disk = [
        "unshare",
        "-rm",
        "sh",
        "-c",
        'mount -t tmpfs -o size=64k none "$0" && exec "$@"',
        tmp_path,
    ]
    if subprocess.run([*private_disk, "true"], capture_output=True).returncode:
        pytest.skip("this system lets the tests mount no disk")
    script = (
        "path.write_text('old')\ntry: write_safely(path, bytes(200_000))\n"
        "finally: print(path.read_text(), os.listdir(path.parent))"
    )
    child = in_child(script, tmp_path / "a.json", *private_disk)
    assert "the disk is full" in child.stderr
    assert child.stdout == "old ['a.json']\n"


@posix_only
@pytest.mark.parametrize(("folder_mode", "file_mode"), [(0o555, 0o666), (0o777, 0o444)])
def test_a_read_only_folder_or_file_is_left_alone(folder_mode, file_mode):
    # Not tmp_path: an unprivileged user must be able to reach it.
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "a.json"
        path.write_bytes(b"old")
        path.chmod(file_mode)
        path.parent.chmod(folder_mode)
        child = in_child("if os.getuid() == 0: os.setuid(65534)\nwrite_safely(path, b'new')", path)
        assert "read-only" in child.stderr
        assert path.read_bytes() == b"old"


@posix_only
def test_links_and_permissions_survive(tmp_path):
    real, link = tmp_path / "real.json", tmp_path / "link.json"
    real.write_bytes(b"old")
    real.chmod(0o660)
    link.symlink_to(real)
    write_safely(link, b"new")
    assert (link.is_symlink(), real.read_bytes(), real.stat().st_mode & 0o777) == (True, b"new", 0o660)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("kept", [10_000, 60], ids=["whole", "cut off"])
def test_nothing_but_a_project_replaces_a_project(tmp_path, encoding, kept):
    path = tmp_path / "ring.dxf"
    shaftworks.save(example("geokhod"), path)
    path.write_bytes(held := path.read_text("utf-8")[:kept].encode(encoding))
    with pytest.raises(shaftworks.InputError, match="holds a project"):
        write_safely(path, b"0\r\nSECTION")
    assert path.read_bytes() == held
    shaftworks.save(example("slot-seal"), path)
    assert shaftworks.load(path).kind == "slot-seal"


@pytest.mark.parametrize("spelling", ["ring.json", "./sub/../ring.json", "hard.pdf", "other.json"])
@pytest.mark.parametrize("words", [("export", "--dxf"), ("report", "-o")])
def test_no_command_writes_over_a_project(tmp_path, monkeypatch, command, spelling, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sub").mkdir()
    for name in ("ring.json", "other.json"):
        shaftworks.save(example("geokhod"), name)
    os.link("ring.json", "hard.pdf")
    status, _, error = command(words[0], "ring.json", words[1], spelling)
    assert status == 2 and "would be lost" in error
    assert shaftworks.load(spelling) == example("geokhod")


def test_a_save_clears_what_a_killed_one_left_but_not_what_is_being_written(tmp_path):
    killed, busy, foreign = (tmp_path / f".shaftworks-{name}.tmp" for name in ("0" * 12, "f" * 12, "notes"))
    for path in (killed, foreign):
        path.write_bytes(b"{")
    with busy.open("wb") as stream:
        safe_write._lock(stream)
        write_safely(tmp_path / "a.txt", b"a")
        assert (killed.exists(), busy.exists(), foreign.exists()) == (False, True, True)


def test_saves_side_by_side_do_not_disturb_each_other(tmp_path):
    paths = [tmp_path / f"{number}.txt" for number in range(60)]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda path: write_safely(path, path.name.encode()), paths))
    assert {path.read_text() for path in tmp_path.iterdir()} == {path.name for path in paths}


def test_a_drive_that_cannot_resolve_paths_is_saved_to(tmp_path, monkeypatch):
    def refuse(path, **options):
        raise OSError(errno.EINVAL, "Incorrect function")

    with monkeypatch.context() as patch:
        patch.setattr(os.path, "realpath", refuse)
        write_safely(tmp_path / "a.txt", b"a")
    assert (tmp_path / "a.txt").read_bytes() == b"a"


as_root = pytest.mark.skipif(os.name != "posix" or os.getuid() != 0, reason="acts as other users")
OWNER, COLLEAGUE, OFFICE, NOBODY = 61001, 61002, 61000, 65534


@pytest.fixture
def shared_file():
    """In a folder without setgid, which other users can reach."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "a.json"
        path.write_bytes(b"the old content")
        path.parent.chmod(0o777)
        yield path


def act_as(user, groups):
    return f"os.setgroups({groups}); os.setgid({user}); os.setuid({user})\n"


@as_root
@pytest.mark.parametrize(
    ("owner", "mode", "user", "groups", "new_owner"),
    [
        (OWNER, 0o660, COLLEAGUE, [OFFICE], COLLEAGUE),
        (OWNER, 0o640, 0, [], OWNER),
        (OWNER, 0o660, OWNER, [], OWNER),
        (NOBODY, 0o660, COLLEAGUE, [OFFICE], NOBODY),
    ],
    ids=["a member", "root", "a writer outside the group", "an owner outside the group"],
)
def test_group_permissions_and_where_allowed_the_owner_are_kept(
    shared_file, owner, mode, user, groups, new_owner
):
    os.chown(shared_file, owner, OFFICE)
    shared_file.chmod(mode)
    assert not in_child(act_as(user, groups) + "write_safely(path, b'new')", shared_file).stderr
    status = shared_file.stat()
    assert (status.st_uid, status.st_gid, status.st_mode & 0o777) == (new_owner, OFFICE, mode)
    assert (shared_file.read_bytes(), list(shared_file.parent.iterdir())) == (b"new", [shared_file])


@as_root
def test_a_write_in_place_that_fails_puts_the_old_content_back(shared_file):
    os.chown(shared_file, OWNER, OFFICE)
    script = (
        "outcomes = [None, OSError(5, 'broken'), None]\n"
        "def fsync(_):\n  if error := outcomes.pop(): raise error\n"
        "os.fsync = fsync\nwrite_safely(path, b'new')"
    )
    assert "cannot be written" in in_child(act_as(OWNER, []) + script, shared_file).stderr
    assert shared_file.read_bytes() == b"the old content"


@pytest.mark.skipif(sys.platform != "linux", reason="Linux's form of access lists")
@pytest.mark.parametrize("by_colleague", [False, pytest.param(True, marks=as_root)])
def test_an_access_list_is_kept_and_with_it_the_owner(shared_file, by_colleague):
    name, rights = (
        "system.posix_acl_access",
        [(1, 6, -1), (2, 6, COLLEAGUE), (4, 0, -1), (16, 6, -1), (32, 0, -1)],
    )
    access_list = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *right) for right in rights)
    try:
        os.setxattr(shared_file, name, access_list)
    except OSError:
        pytest.skip("this disk has no access lists")
    if by_colleague:  # the list gives the group nothing, so the owner would be shut out
        os.chown(shared_file, OWNER, OFFICE)
    owner, user = shared_file.stat().st_uid, act_as(COLLEAGUE, [OFFICE]) if by_colleague else ""
    assert not in_child(user + "write_safely(path, b'new')", shared_file).stderr
    assert (os.getxattr(shared_file, name), shared_file.stat().st_uid) == (access_list, owner)
    assert shared_file.read_bytes() == b"new"
