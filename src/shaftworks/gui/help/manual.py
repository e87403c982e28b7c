"""The manual: the shipped Markdown pages, shown offline."""

import html
import re
from collections.abc import Iterator

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QTextBlock, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QDialog, QHBoxLayout, QTextBrowser, QTextEdit, QVBoxLayout, QWidget

from shaftworks.core.text.wording import tr
from shaftworks.drawing.lettering import font
from shaftworks.gui.help.manual_search import ManualHit, page_path, search, stems
from shaftworks.gui.widgets import dialogs, theme
from shaftworks.gui.widgets.controls import LineEdit, button, fill_layout

CONTENTS = "index.md"

_MAX_HITS = 40


def _slug(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setObjectName("manual")
        self.setWindowTitle(tr("Shaftworks manual"))
        self.hits: list[ManualHit] = []
        self.browser, self.found = QTextBrowser(openLinks=False), QTextBrowser(openLinks=False)
        for view in (self.browser, self.found):
            view.setFont(font(14))
            view.document().setDocumentMargin(18)
        self.browser.anchorClicked.connect(self._follow_link)
        self.browser.sourceChanged.connect(self._dress_page)
        self.found.anchorClicked.connect(lambda link: self._show_hit(int(link.path())))
        self.search = LineEdit()
        self.search.setPlaceholderText(tr("Search the manual") + " (Ctrl+F)")
        self.search.textEdited.connect(self._list_hits)
        self.search.returnPressed.connect(self._enter_search)
        self.addAction("", "Ctrl+F", lambda: self.search.setFocus(Qt.FocusReason.ShortcutFocusReason))
        back, contents = (
            button(tr("Back"), self._back),
            button(tr("Contents"), lambda: self.show_page(CONTENTS)),
        )
        for each in (back, contents):
            each.setAutoDefault(False)  # Enter belongs to the search
        back.setEnabled(False)
        self.browser.backwardAvailable.connect(back.setEnabled)
        column = fill_layout(QVBoxLayout(self), self.browser, self.found, margin=8)
        column.insertLayout(0, fill_layout(QHBoxLayout(), back, contents, self.search))
        dialogs.fit_to_screen(self, 980, 860)
        self._show_browser()

    @property
    def page(self) -> str:
        return self.browser.source().fileName() or CONTENTS

    def _show_browser(self) -> None:
        self.found.hide()
        self.browser.show()
        self.browser.setFocus()

    def _back(self) -> None:
        self.browser.backward()
        self._show_browser()

    def show_page(self, name: str) -> None:
        self._show_browser()
        self.browser.setExtraSelections([])
        self.browser.setSource(
            QUrl.fromLocalFile(page_path(name)), QTextDocument.ResourceType.MarkdownResource
        )

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.browser.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _headings(self) -> list[QTextBlock]:
        return [block for block in self._blocks() if block.blockFormat().headingLevel()]

    def _point_at(self, cursor: QTextCursor) -> None:
        """Highlight what the cursor has selected, and scroll it near the top."""
        mark = QTextEdit.ExtraSelection()
        mark.cursor = cursor
        mark.format.setBackground(theme.colours().tint(theme.colours().focus, 0.3))
        self.browser.setExtraSelections([mark])
        start = QTextCursor(cursor)
        start.setPosition(cursor.selectionStart())
        self.browser.setTextCursor(start)
        self.browser.document().size()  # lays the whole page out, so that it can be scrolled
        bar = self.browser.verticalScrollBar()
        bar.setValue(bar.value() + self.browser.cursorRect(start).top() - 60)

    def show_entry(self, kind: str, path: str) -> bool:
        """Open the row of an input in its calculation's table of inputs, if there is one."""
        if not page_path(f"{kind}-inputs.md").is_file():
            return False
        self.show_page(f"{kind}-inputs.md")
        key = re.sub(r"\.\d+\.", ".0.", path)
        for block in self._blocks():
            cursor = QTextCursor(block)
            if re.sub(r"\.(\d+|N)\.", ".0.", block.text().strip()) == key and (
                table := cursor.currentTable()
            ):
                row = table.cellAt(cursor).row()
                cursor = table.cellAt(row, 0).firstCursorPosition()
                cursor.setPosition(
                    table.cellAt(row, table.columns() - 1).lastPosition(), QTextCursor.MoveMode.KeepAnchor
                )
                self._point_at(cursor)
                return True
        return False

    def _list_hits(self, query: str) -> None:
        self.hits = search(query)[:_MAX_HITS]
        listed = "".join(
            f'<p><a href="hit:{number}">{html.escape(hit.title)}</a><br>{html.escape(hit.excerpt)}</p>'
            for number, hit in enumerate(self.hits)
        )
        self.found.setHtml(listed or tr("Nothing is found"))
        self.browser.setHidden(bool(query.strip()))
        self.found.setVisible(bool(query.strip()))

    def _enter_search(self) -> None:
        """Opens the first hit, or from a page leads back to the list."""
        if self.found.isHidden():
            self._list_hits(self.search.text())
        elif self.hits:
            self._show_hit(0)

    def _show_hit(self, number: int) -> None:
        hit = self.hits[number]
        self.show_page(hit.page)
        headings = self._headings()
        cursor = QTextCursor(headings[min(hit.section, len(headings) - 1)])
        word = self.browser.document().find(stems(self.search.text())[0], cursor)
        self._point_at(cursor if word.isNull() else word)

    def _follow_link(self, link: QUrl) -> None:
        target = self.browser.source().resolved(link)
        if target.isLocalFile() and page_path(target.fileName()).is_file() and target.path().endswith(".md"):
            self.show_page(target.fileName())
            fragment = link.fragment(QUrl.ComponentFormattingOption.FullyDecoded)
            if heading := next(
                (block for block in self._headings() if _slug(block.text()) == fragment), None
            ):
                self._point_at(QTextCursor(heading))

    def _dress_page(self) -> None:
        """Qt sets Markdown very tight, and wraps no code."""
        document = self.browser.document()
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                look = frame.format()
                look.setCellPadding(4)
                look.setTopMargin(8)
                look.setBorderBrush(theme.colours().tint(theme.colours().ink, 0.25))
                frame.setFormat(look)
        block, was_code = document.begin().next(), False
        while block.isValid():
            spacing, cursor = block.blockFormat(), QTextCursor(block)
            goes_on = spacing.nonBreakableLines() and was_code
            was_code = spacing.nonBreakableLines()
            if not cursor.currentTable():
                spacing.setTopMargin(18 if spacing.headingLevel() else 0 if goes_on else 8)
                spacing.setNonBreakableLines(False)
                cursor.setBlockFormat(spacing)
            block = block.next()
