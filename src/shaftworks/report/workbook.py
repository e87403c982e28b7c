"""The report as XLSX: a sheet for each section, and one with the points of every chart."""

import math
import textwrap
from collections.abc import Sequence
from itertools import product
from typing import Any

from openpyxl import Workbook
from openpyxl.drawing.image import Image
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.worksheet.properties import PageSetupProperties

from shaftworks.core.figures.figure import Chart, Column
from shaftworks.core.figures.sketch import Sketch
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Presenter, Wording, tr
from shaftworks.files.spreadsheet import (
    CancellableBuffer,
    Cell,
    chart_table,
    new_sheet,
    new_workbook,
    put_text,
    table_rows,
)
from shaftworks.report.contents.document import Block, Listing, Paragraph, Report, Role, Working
from shaftworks.report.layout import style
from shaftworks.report.layout.bitmaps import PICTURE_WIDTH, png_of
from shaftworks.report.layout.flow import picture_of, table_notes
from shaftworks.report.layout.grids import row_kind
from shaftworks.report.sheet_tables import expand_listing, steps_listing

_ZOOM = 2
_POINTS_PER_UNIT = 72 / style.UNITS_PER_INCH
_CELL_SIZE = 13
# Widths are in characters and heights in points, as in Excel.
_LEAST_WIDTH, _MOST_WIDTH, _SHEET_WIDTH = 8, 56, 96
_MOST_HEIGHT = 409


class _Png(Image):
    """A finished PNG. openpyxl's own class would need Pillow only to read its size."""

    def __init__(self, content: bytes, width: int, height: int) -> None:
        self._content, self.width, self.height, self.format = content, width, height, "png"

    def _data(self) -> bytes:
        return self._content


def _define_styles(workbook: Any) -> None:
    def font(look: style.Look) -> Font:
        return Font("Arial", round(look.size * _POINTS_PER_UNIT), look.bold, color=look.colour[1:])

    def wrap_alignment(side: Any = None) -> Alignment:
        return Alignment(side, "center", wrap_text=True, indent=1 if side else 0)

    # Column widths are counted in letters of the first font, and openpyxl offers no way to choose it.
    workbook._fonts = IndexedList([font(style.Look(_CELL_SIZE))])
    workbook._named_styles["Normal"].font = workbook._fonts[0]
    rule = Side("thin", style.RULE_COLOUR[1:])
    for role, look in style.LOOKS.items():
        workbook.add_named_style(NamedStyle(f"Report {role}", font(look), alignment=wrap_alignment()))
    for (kind, (bold, fill)), side in product(style.ROW_LOOKS.items(), ("left", "right")):
        shading = PatternFill("solid", fill[1:]) if fill else None
        lettering, border = font(style.Look(_CELL_SIZE, bold)), Border(rule, rule, rule, rule)
        workbook.add_named_style(
            NamedStyle(f"Report {kind} {side}", lettering, shading, border, wrap_alignment(side))
        )


def _number_format(value: float, digits: int) -> str:
    """The cell holds the whole number and shows as many digits as the page does."""
    mantissa, _, exponent = f"{value:.{digits}g}".partition("e")
    if exponent and 1 <= abs(value) < 1e9:
        return "0"
    decimals = len(mantissa.partition(".")[2])
    return "0" + ("." + "0" * decimals) * bool(decimals) + "E+00" * bool(exponent)


def _put(sheet: Any, row: int, column: int, value: Cell, look: str) -> Any:
    cell = sheet.cell(row, column, None if isinstance(value, str) else value)
    cell.style = f"Report {look}"
    return put_text(cell, value) if isinstance(value, str) else cell


def _height(text: Cell, width: float, size: float) -> float:
    """Excel fits no row to a merged cell, and other programs fit none at all until it is edited."""
    paragraphs = text.splitlines() if isinstance(text, str) else []
    room = max(int(width * _CELL_SIZE / size) - 2, 1)
    lines = sum(1 if len(line) <= room else len(textwrap.wrap(line, room)) or 1 for line in paragraphs)
    return min(max(lines, 1) * size + 4, _MOST_HEIGHT)


class _SheetWriter:
    """Blocks one under another. Rows get their heights last, when the widths of the columns are known."""

    def __init__(self, workbook: Workbook, title: str, presenter: Presenter, progress: Progress) -> None:
        self._sheet, self._progress = new_sheet(workbook, title), progress
        self._presenter, self._row = presenter, 1
        self._widths: dict[int, float] = {}
        # Each has a row, its first and last column (None for the sheet's last), the text and its size.
        self._texts: list[tuple[int, int, int | None, str, float]] = []

    def add(self, block: Block) -> None:
        if isinstance(block, Paragraph):
            self._add_text(block.text, block.role)
        elif isinstance(block, Listing):
            self._add_listing(block)
        elif isinstance(block, Working):
            self._add_listing(steps_listing(block, self._presenter))
        else:
            self._add_picture(block)

    def _add_text(self, wording: Wording, role: Role) -> None:
        for line in filter(str.strip, self._presenter.text(wording).splitlines()):
            _put(self._sheet, self._row, 1, line, role)
            self._texts.append((self._row, 1, None, line, style.LOOKS[role].size))
            self._row += 1

    def _add_row(self, cells: Sequence[Cell], kind: str, columns: Sequence[Column]) -> None:
        for column, (value, declared) in enumerate(zip(cells, columns, strict=True), 1):
            side = "right" if declared.dimension and kind != "band" else "left"
            cell, needed = _put(self._sheet, self._row, column, value, f"{kind} {side}"), 0
            if isinstance(value, str):
                self._texts.append((self._row, column, column, value, _CELL_SIZE))
                needed = max(map(len, value.split(" "))) + 2 if kind == "headings" else len(value)
            elif value is not None:
                cell.number_format = _number_format(value, declared.digits)
                needed = declared.digits + 4
            self._widths[column] = min(max(self._widths.get(column, _LEAST_WIDTH), needed + 3), _MOST_WIDTH)
        self._row += 1

    def _add_listing(self, listing: Listing) -> None:
        table, origins = expand_listing(listing, self._presenter)
        headings, *rows = table_rows(table, self._presenter)
        bands = dict(listing.bands)
        self._add_text(table.title, "label")
        if listing.has_headings:
            self._add_row(headings, "headings", table.columns)
        for origin, cells in zip(origins, rows, strict=True):
            self._progress.check()
            if origin in bands:
                band = [self._presenter.text(bands.pop(origin)), *[None] * (len(cells) - 1)]
                self._add_row(band, "band", table.columns)
            if listing.for_handwriting:
                self._sheet.row_dimensions[self._row].height = style.HANDWRITING_HEIGHT * _POINTS_PER_UNIT
            self._add_row(cells, row_kind(listing, origin), table.columns)
        for note in table_notes(listing):
            self._add_text(note, "note")
        self._row += 1

    def _add_picture(self, figure: Chart | Sketch) -> None:
        picture = picture_of(figure, self._presenter)
        image = _Png(png_of(picture, self._presenter, _ZOOM), PICTURE_WIDTH, picture.height)
        self._sheet.add_image(image, f"A{self._row}")
        # In as few rows as Excel allows, so that a printed page seldom breaks inside the picture.
        height = picture.height * _POINTS_PER_UNIT + 4
        for _ in range(rows := math.ceil(height / _MOST_HEIGHT)):
            self._sheet.row_dimensions[self._row].height = height / rows
            self._row += 1
        self._add_text(figure.title, "legend")
        self._add_text(figure.caption, "note")
        self._row += 1

    def finish(self) -> None:
        sheet, widths = self._sheet, list(self._widths.values()) or [_SHEET_WIDTH]
        widths = [width * max(1, _SHEET_WIDTH / sum(widths)) for width in widths]
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        for row, first, last, text, size in self._texts:
            if last is None and len(widths) > 1:
                sheet.merge_cells(None, row, first, row, len(widths))
            line = sheet.row_dimensions[row]
            line.height = max(line.height or 0, _height(text, sum(widths[first - 1 : last]), size))
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = sheet.PAPERSIZE_A4, 0
        sheet.page_setup.orientation = "landscape" if sum(widths) > 1.4 * _SHEET_WIDTH else "portrait"
        sheet.page_margins.left, sheet.page_margins.right = 0.6, 0.3
        sheet.oddFooter.right.text = tr("Page {page} of {count}", page="&P", count="&N")


def _add_points(
    workbook: Workbook, charts: Sequence[Chart], presenter: Presenter, progress: Progress
) -> None:
    """The charts' tables side by side, each under its figure's title."""
    sheet, first = new_sheet(workbook, tr("Chart points")), 1
    for chart in charts:
        progress.check()
        headings, *rows = table_rows(chart_table(chart), presenter)
        _put(sheet, 1, first, presenter.text(chart.title), "label").alignment = Alignment()
        for column, heading in enumerate(headings, first):
            _put(sheet, 2, column, heading, "headings right")
            sheet.column_dimensions[get_column_letter(column)].width = 24
        for row, numbers in enumerate(rows, 3):
            for column, number in enumerate(numbers, first):
                if number is not None:
                    sheet.cell(row, column, number)
        first += len(headings) + 1
    sheet.row_dimensions[2].height = 6 * _CELL_SIZE
    sheet.freeze_panes = "A3"


def _fill(workbook: Workbook, report: Report, progress: Progress) -> None:
    presenter = report.presenter
    workbook.properties.title, workbook.properties.creator = report.title, report.author
    _define_styles(workbook)
    sheets = [(tr("Title block"), report.front)]
    sheets += [(presenter.text(s.title), [Paragraph(s.title, "heading"), *s.blocks]) for s in report.sections]
    for done, (title, blocks) in enumerate(sheets):
        sheet = _SheetWriter(workbook, title, presenter, progress)
        for block in blocks:
            progress.report(done / len(sheets))
            sheet.add(block)
        sheet.finish()
    if charts := [block for _, blocks in sheets for block in blocks if isinstance(block, Chart)]:
        _add_points(workbook, charts, presenter, progress)


def xlsx_bytes(report: Report, progress: Progress) -> bytes:
    with new_workbook(content := CancellableBuffer(progress.check)) as workbook:
        _fill(workbook, report, progress)
    return content.getvalue()
