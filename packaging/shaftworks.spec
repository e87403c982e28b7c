# The PyInstaller one-folder build. installers.py runs it.
# ruff: noqa: F821 (PyInstaller provides the undefined names)
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules

HERE = Path(SPECPATH)
sys.path.insert(0, SPECPATH)
import contents  # noqa: E402
import notices  # noqa: E402

analysis = Analysis(
    [str(HERE / "entry.py")],
    datas=[(str(HERE.parent / name), f"shaftworks/bundled/{name}") for name in ("resources", "docs")],
    hiddenimports=[
        *collect_submodules("shaftworks", on_error="raise"),
        *collect_submodules("ezdxf.acc"),
        *(f"PySide6.Qt{name}" for name in contents.QT_MODULES),
    ],
    excludes=contents.excluded_modules(),
    # python-docx reaches its templates through "parts/..", so that folder must exist.
    module_collection_mode={"docx.parts": "pyz+py"},
)
files = contents.filter_entries([*analysis.binaries, *analysis.datas])
code = PYZ(analysis.pure)


def program(name, **options):
    return EXE(code, analysis.scripts, [("X utf8", None, "OPTION")], exclude_binaries=True, name=name, **options)


if sys.platform == "win32":
    icon = str(HERE.parent / "build" / "shaftworks.ico")
    programs = [program("shaftworks", icon=icon), program("shaftworks-window", icon=icon, console=False)]
else:
    programs = [program("shaftworks")]

folder = Path(COLLECT(*programs, files, name="shaftworks").name)
(folder / notices.FILE_NAME).write_text(notices.text([*analysis.pure, *files]), "utf-8")
