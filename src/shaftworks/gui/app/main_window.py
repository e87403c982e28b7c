"""The main window: the start page or the workspace, under the menus."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QLibraryInfo, QSize, Qt, QTimer, QTranslator
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon, QShowEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QStackedWidget, QWidget

from shaftworks.core.bundled import RESOURCES
from shaftworks.gui.app.commands import Commands
from shaftworks.gui.app.workspace import Workspace
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.help import help_menu
from shaftworks.gui.widgets.controls import scroll_area
from shaftworks.gui.widgets.theme import apply_theme
from shaftworks.translation import use_language

_ANNOUNCEMENT_MS = 4000
_FIRST_SIZE = QSize(1440, 900)


class MainWindow(QMainWindow):
    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self.preferences = preferences
        self._qt_translator = QTranslator(self)
        self._apply_look()
        self.workspace, self._stack = Workspace(preferences), QStackedWidget()
        self._start_page: QWidget | None = None
        self._stack.addWidget(self.workspace)
        self.setCentralWidget(self._stack)
        self.commands = Commands(self, self.workspace, preferences)
        self.setWindowIcon(QIcon(str(RESOURCES / "icons" / "shaftworks.svg")))
        self.setAcceptDrops(True)
        # Otherwise a list that has the focus looks like any other until Tab is pressed.
        self.setAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)
        self.setMinimumSize(760, 440)
        self._restore_geometry()
        self.statusBar().hide()
        self.statusBar().messageChanged.connect(lambda text: self.statusBar().setVisible(bool(text)))
        self.workspace.announced.connect(lambda text: self.statusBar().showMessage(text, _ANNOUNCEMENT_MS))
        self.workspace.changed.connect(self._follow_workspace)
        # Queued, because the menu that asks for the change is replaced by it.
        preferences.look_changed.connect(self._rebuild, Qt.ConnectionType.QueuedConnection)

    def _restore_geometry(self) -> None:
        if not self.restoreGeometry(
            QByteArray.fromHex(self.preferences.get("geometry", "").encode(errors="replace"))
        ):
            self.resize(_FIRST_SIZE.boundedTo(self.screen().availableSize() * 0.9))
            if self.size() != _FIRST_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _apply_look(self) -> None:
        language = self.preferences.language
        use_language(language)
        QApplication.removeTranslator(self._qt_translator)
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if language != "en" and self._qt_translator.load(f"qtbase_{language}", folder):
            QApplication.installTranslator(self._qt_translator)
        apply_theme(self.preferences.theme)

    def _rebuild(self) -> None:
        self._apply_look()
        self.commands.remove()
        self.commands = Commands(self, self.workspace, self.preferences)
        self._drop_start_page()
        self.workspace.rebuild()
        help_menu.follow_look(self)

    def _drop_start_page(self) -> None:
        if self._start_page:
            self._stack.removeWidget(self._start_page)
            self._start_page.deleteLater()
            self._start_page = None

    def _follow_workspace(self) -> None:
        editor = self.workspace.editor
        # Qt reads "[*]" as the place of the unsaved mark, and a doubled one as text.
        name = editor.document.name.replace("[*]", "[*][*]") + "[*] — " if editor else "[*]"
        self.setWindowTitle(f"{name}Shaftworks")
        if (is_modified := bool(editor and editor.document.is_modified)) != self.isWindowModified():
            self.setWindowModified(is_modified)
        if editor:
            self._drop_start_page()
        elif self._start_page is None:
            from shaftworks.gui.app.start_page import StartPage

            page = StartPage(self.preferences)
            page.project_chosen.connect(self.workspace.open_project)
            page.file_chosen.connect(self.workspace.try_open)
            page.open_requested.connect(self.workspace.choose_and_open)
            self._start_page = scroll_area(page)
            self._stack.setCurrentIndex(self._stack.addWidget(self._start_page))

    def showEvent(self, event: QShowEvent) -> None:
        self._follow_workspace()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        for path in [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]:
            # Later, so that the program the file came from does not wait on a message here.
            QTimer.singleShot(0, self, lambda path=path: self.workspace.try_open(path))

    def take_files(self, paths: list[Path]) -> None:
        """Open what was handed over by a program started later, and come to the front."""
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.raise_()
        self.activateWindow()
        for path in paths:
            self.workspace.try_open(path)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.workspace.close_all():
            self.preferences.put("geometry", bytes(self.saveGeometry().data()).hex())
            self.preferences.sync()
        else:
            event.ignore()
