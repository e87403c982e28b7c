"""Messages, questions and file choosers."""

import logging
import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QInputDialog, QLabel, QMessageBox, QWidget

from shaftworks.core.errors import InputError, RunError
from shaftworks.core.folders import home
from shaftworks.core.text.wording import tr

_log = logging.getLogger("shaftworks")
_last_folder = ""


def log_path() -> Path:
    return home() / "shaftworks.log"


def describe(error: BaseException) -> str:
    """A sentence for the user. An error that is not the user's to fix is logged."""
    if isinstance(error, InputError | RunError):
        return str(error)
    _log.error("Unexpected error", exc_info=error)
    return tr(
        "Unexpected error: {error}\nYour project is unchanged. Details are in {log}.",
        error=f"{type(error).__name__}: {error}"[:500],
        log=str(log_path()),
    )


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "Shaftworks", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


def tell(parent: QWidget | None, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.Information) -> None:
    """Show a message without waiting for it to be read."""
    box = _box(parent, icon, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    if parent:
        box.open()
    else:
        box.exec()


def show_error(parent: QWidget | None, error: BaseException) -> None:
    tell(parent, describe(error), QMessageBox.Icon.Warning)


def ask(parent: QWidget, question: str, answers: Mapping[str, str]) -> str | None:
    """The key of the chosen answer, or None for Cancel. The first answer is the default."""
    box = _box(parent, QMessageBox.Icon.Question, question)
    buttons = {key: box.addButton(text, QMessageBox.ButtonRole.ActionRole) for key, text in answers.items()}
    box.setDefaultButton(next(iter(buttons.values())))
    box.setEscapeButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.exec()
    box.deleteLater()
    return next((key for key, each in buttons.items() if each is box.clickedButton()), None)


def ask_text(parent: QWidget, label: str, text: str) -> str | None:
    answer, accepted = QInputDialog.getText(parent, "Shaftworks", label, text=text)
    return answer if accepted else None


def ask_choice(parent: QWidget, label: str, options: Sequence[str]) -> str | None:
    dialog = QInputDialog(parent)
    dialog.setWindowTitle("Shaftworks")
    dialog.setLabelText(label)
    dialog.setComboBoxItems(options)
    for each in dialog.findChildren(QLabel):
        each.setTextFormat(Qt.TextFormat.PlainText)
        each.setWordWrap(True)
    is_accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return dialog.textValue() if is_accepted else None


def file_stem(title: str) -> str:
    """A file name that every system takes."""
    return " ".join(re.sub(r'[\\/:*?"<>|\x00-\x1f]', " ", title).split())[:80].strip(". ") or "shaftworks"


def start_in(folder: Path) -> None:
    """Where the next file chooser opens."""
    global _last_folder
    _last_folder = str(folder)


def _ask_for_paths(dialog: QFileDialog) -> list[Path]:
    paths = list(map(Path, dialog.selectedFiles())) if dialog.exec() == QDialog.DialogCode.Accepted else []
    dialog.deleteLater()
    if paths:
        start_in(paths[0].parent)
    return paths


def choose_files(parent: QWidget, title: str, filters: str, *, several: bool = False) -> list[Path]:
    dialog = QFileDialog(parent, title, _last_folder, f"{filters};;{tr('All files')} (*)")
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles if several else QFileDialog.FileMode.ExistingFile)
    return _ask_for_paths(dialog)


def choose_folder(parent: QWidget, title: str) -> Path | None:
    dialog = QFileDialog(parent, title, _last_folder)
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    return next(iter(_ask_for_paths(dialog)), None)


def choose_target(parent: QWidget, title: str, name: str, kinds: Mapping[str, str]) -> Path | None:
    """A file to write. `kinds` maps suffixes such as "xlsx" to their names; the path ends in one of them."""
    suffixes = {f"{label} (*.{suffix})": suffix for suffix, label in kinds.items()}
    dialog = QFileDialog(parent, title, _last_folder, ";;".join(suffixes))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes[chosen]))
    dialog.selectFile(f"{file_stem(name)}.{dialog.defaultSuffix()}")
    path = next(iter(_ask_for_paths(dialog)), None)
    if path is None or path.suffix[1:].lower() in kinds:
        return path
    # A name such as "gap 0.35" gets no suffix from the chooser, which has then checked the wrong file.
    path = path.with_name(f"{path.name}.{dialog.defaultSuffix()}")
    question = tr("{file} exists. Replace it?", file=path.name)
    is_taken = os.path.exists(path)  # noqa: PTH110 (Path.exists raises on a drive that does not answer)
    return path if not is_taken or ask(parent, question, {"replace": tr("Replace")}) else None


def fit_to_screen(dialog: QWidget, width: int, height: int) -> None:
    """That size, or less where the frame and the title bar would push the buttons off the screen."""
    dialog.resize(QSize(width, height).boundedTo(dialog.screen().availableSize() - QSize(10, 40)))
