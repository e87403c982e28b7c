"""The Windows installer. The script compiles on any system that has makensis."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path, PureWindowsPath

import icons

from shaftworks.version import __version__

SCRIPT = Path(__file__).resolve().parent / "windows.nsi"


def find_compiler() -> str | None:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", "")) / "NSIS"
    return shutil.which("makensis") or shutil.which("makensis", path=usual)


def removal_lines(program: Path) -> list[str]:
    """Each installed file by name, then each folder if it is empty, so that the user's own files stay."""

    def installed_path(path: Path) -> str:
        return '"$INSTDIR\\' + str(PureWindowsPath(path.relative_to(program))).replace("$", "$$") + '"'

    paths = sorted(program.rglob("*"), reverse=True)
    return [f"{'RMDir' if path.is_dir() else 'Delete'} {installed_path(path)}" for path in paths]


def build(program: Path, destination: Path) -> Path:
    installer = destination / f"shaftworks-{__version__}-setup.exe"
    with tempfile.TemporaryDirectory() as name:
        removal, icon = Path(name) / "removal.nsh", Path(name) / "shaftworks.ico"
        removal.write_text("\n".join(removal_lines(program)) + "\n", "utf-8-sig")
        icons.write_ico(icon)
        values = {
            "VERSION": __version__,
            "PROGRAM": program,
            "KILOBYTES": sum(path.stat().st_size for path in program.rglob("*")) // 1024,
            "REMOVAL": removal,
            "ICON": icon,
            "INSTALLER": installer,
        }
        definitions = [f"-D{key}={value}" for key, value in values.items()]
        options = ("-V2", "-WX", "-INPUTCHARSET", "UTF8")
        subprocess.run([find_compiler() or "makensis", *options, *definitions, str(SCRIPT)], check=True)
    return installer
