"""Starts OpenFOAM's programs so that they work from any account, and never outlive their run."""

import contextlib
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from shaftworks.calculations.brush_seal.evaluate.openfoam import releases
from shaftworks.calculations.brush_seal.evaluate.openfoam.case import SOLVER
from shaftworks.core.errors import RunError
from shaftworks.core.text.wording import Text

POLL_SECONDS = 0.1
ON_WINDOWS = sys.platform == "win32"
_PLAIN_PATH = re.compile(r"[A-Za-z0-9_./\\:~-]+")
_NO_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)
_NOT_FOUND = 127

# WSL loads no user's settings for a single command, so this looks where the packages put OpenFOAM. It is a
# file because quotes do not survive the way from Windows. Its environment script reads "$@" as settings.
_WSL_SCRIPT = f"""\
words=("$@")
set --
newest() {{ ls -dv "$@" 2>/dev/null | tail -n 1; }}
script=$(newest {{/usr/lib/openfoam/openfoam[0-9]*,/opt/OpenFOAM-v*,"$HOME"/OpenFOAM/OpenFOAM-v*}}/etc/bashrc)
[ -n "$script" ] || command -v {SOLVER} >/dev/null || script=$(newest /opt/openfoam*/etc/bashrc)
if [ -n "$script" ]; then . "$script"; else export WM_PROJECT_DIR=/usr/share/openfoam; fi
echo $$ >../pid
LC_ALL=C exec "${{words[@]}}"
"""


def is_installed() -> bool:
    """On this system itself, and not inside WSL."""
    return shutil.which(SOLVER) is not None


def _wsl() -> str | None:
    return shutil.which("wsl.exe") if ON_WINDOWS and not is_installed() else None


def mpi_launcher() -> tuple[str, str]:
    """The program and its option for the number of processes. MS-MPI has no mpirun."""
    return ("mpiexec", "-n") if ON_WINDOWS and not _wsl() else ("mpirun", "-np")


def _not_found_error() -> RunError:
    if shutil.which("foamRun"):
        return releases.unsupported_error("OpenFOAM (openfoam.org)")
    return RunError(
        Text(
            "OpenFOAM was not found. Install it (Debian: apt-get install openfoam; on Windows, the same inside "
            "WSL), or start Shaftworks from a shell with its environment loaded. You can also export the case "
            "and solve it elsewhere, or use the 2-D method, which needs no other program."
        )
    )


def require(programs: Sequence[str], folder: Path, watch: Callable[[], None]) -> int:
    """The version of OpenFOAM. Raises before any work where it is absent, unsupported or incomplete."""
    if not is_installed() and not _wsl():
        raise _not_found_error()
    log = folder.parent / "usage"
    status = run_program([SOLVER, "-help"], folder, log, watch)
    usage = log.read_text("utf-8", errors="replace")
    # Where no Linux is installed, wsl.exe answers for itself, in UTF-16.
    if _wsl() and (status == _NOT_FOUND or not (folder.parent / "pid").exists()):
        raise _not_found_error()
    version = releases.supported_version(usage)
    for program in programs:
        if run_program(["which", program], folder, log, watch) if _wsl() else not shutil.which(program):
            raise RunError(Text("The run needs {program}, which was not found.", program=program))
    return version


@contextlib.contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder with a path that OpenFOAM can take: no spaces, quotes or non-Latin letters."""
    for parent in (tempfile.gettempdir(), "/tmp", "/var/tmp", os.environ.get("PUBLIC", "")):
        place = Path(parent).absolute() if ON_WINDOWS else Path(parent).resolve()
        if parent and _PLAIN_PATH.fullmatch(str(place)) and place.is_dir() and os.access(place, os.W_OK):
            with tempfile.TemporaryDirectory(
                prefix="shaftworks-", dir=place, ignore_cleanup_errors=True
            ) as name:
                yield Path(name)
            return
    raise RunError(Text("OpenFOAM needs a temporary folder without spaces in its path. Set TMPDIR to one."))


def environment(folder: Path) -> dict[str, str]:
    variables = dict(os.environ)
    if getattr(sys, "frozen", False):
        # The bundled libraries of a frozen build would shadow the system's.
        variables.pop("LD_LIBRARY_PATH", None)
        if "LD_LIBRARY_PATH_ORIG" in variables:
            variables["LD_LIBRARY_PATH"] = variables["LD_LIBRARY_PATH_ORIG"]
    if not variables.get("WM_PROJECT_DIR") and not ON_WINDOWS:
        # Debian's package has no environment script.
        shared = Path(shutil.which(SOLVER) or SOLVER).resolve().parent.parent / "share" / "openfoam"
        if shared.is_dir():
            variables["WM_PROJECT_DIR"] = str(shared)
    for name in ("HOME", "TMPDIR"):
        if not _PLAIN_PATH.fullmatch(variables.get(name, "")):
            variables[name] = str(folder.parent)
    return variables | {"PWD": str(folder), "LC_ALL": "C"}


def _end(process: subprocess.Popen[bytes], folder: Path) -> None:
    """Asked politely, mpirun ends its ranks, which have process groups of their own."""
    if wsl := _wsl():
        # Ending wsl.exe may leave the Linux program running.
        with contextlib.suppress(OSError, ValueError, subprocess.TimeoutExpired):
            words = [wsl, "--exec", "bash", "-c", f"kill {int((folder.parent / 'pid').read_bytes())}"]
            subprocess.run(words, capture_output=True, timeout=3, creationflags=_NO_CONSOLE)
    process.terminate()
    try:
        process.wait(timeout=3)
    except subprocess.TimeoutExpired:
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def run_program(words: Sequence[str], folder: Path, log: Path, watch: Callable[[], None]) -> int:
    """Its exit status. `watch` is called while it runs; if that raises, the program is ended."""
    if wsl := _wsl():
        (folder.parent / "in-wsl.sh").write_bytes(_WSL_SCRIPT.encode())
        (folder.parent / "pid").unlink(missing_ok=True)
        words = [wsl, "--exec", "bash", "../in-wsl.sh", *words]
    with log.open("wb") as output:
        process = subprocess.Popen(
            words,
            cwd=folder,
            env=environment(folder),
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            start_new_session=True,
            creationflags=_NO_CONSOLE,
        )
    try:
        while True:
            try:
                return process.wait(POLL_SECONDS)
            except subprocess.TimeoutExpired:
                watch()
    finally:
        if process.poll() is None:
            _end(process, folder)
