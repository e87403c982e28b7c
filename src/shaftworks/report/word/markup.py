"""Paragraphs and tables as WordprocessingML. python-docx's own cell access takes seconds for a long table."""

from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from shaftworks.report.layout.grids import Grid, GridRow
from shaftworks.report.layout.phrases import Phrase
from shaftworks.report.layout.style import CELL_PADDING, UNITS_PER_INCH, Look

CELL_STYLE = "TableText"
TAB = "<w:r><w:tab/></w:r>"
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
ALIGNMENTS = {"left": "left", "centre": "center", "both": "both"}

_TEXT = '<w:t xml:space="preserve">'
_SIDES = {0: "left", 0.5: "center", 1: "right"}


def twips(length: float) -> int:
    return round(length * 1440 / UNITS_PER_INCH)


def half_points(size: float) -> int:
    return round(size * 144 / UNITS_PER_INCH)


def elements(xml: str) -> list[Any]:
    return list(
        parse_xml(f'<w:body {nsdecls("w", "m")} xmlns:v="urn:schemas-microsoft-com:vml">{xml}</w:body>')
    )


def text_runs(text: Phrase, properties: str = "") -> str:
    def run_properties(face: str) -> str:
        if face == "italic":
            return "<w:i/>" + properties
        return properties + (f'<w:vertAlign w:val="{face}"/>' if face else "")

    return "".join(
        f"<w:r><w:rPr>{run_properties(face)}</w:rPr>{_TEXT}"
        + escape(piece).replace("\n", f"</w:t><w:br/>{_TEXT}")
        + "</w:t></w:r>"
        for piece, face in text
        if piece
    )


def field_start(code: str, properties: str = "") -> str:
    parts = (
        '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {code} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
    )
    return "".join(f"<w:r><w:rPr>{properties}</w:rPr>{part}</w:r>" for part in parts)


def field(code: str, value: object = 1, properties: str = "") -> str:
    """A value that the word processor fills in, such as PAGE."""
    return field_start(code, properties) + text_runs(((str(value), ""),), properties) + FIELD_END


def paragraph(content: str, style: str, *, leads: bool = False, properties: str = "") -> str:
    return (
        f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{"<w:keepNext/>" * leads}{properties}</w:pPr>{content}</w:p>'
    )


def _indents(look: Look) -> str:
    first = "firstLine" if look.first_indent >= 0 else "hanging"
    return f'<w:ind w:left="{twips(look.indent)}" w:{first}="{twips(abs(look.first_indent))}"/>'


def departures(look: Look, usual: Look) -> str:
    """The paragraph properties in which `look` differs from its style."""
    spacing = f'<w:spacing w:before="{twips(look.space_before)}"/>' * (
        look.space_before != usual.space_before
    )
    indent = _indents(look) * ((look.indent, look.first_indent) != (usual.indent, usual.first_indent))
    return spacing + indent + f'<w:jc w:val="{ALIGNMENTS[look.align]}"/>' * (look.align != usual.align)


def spacer(height: float) -> str:
    """An empty line. Without one, two tables in a row would merge."""
    spacing = f'<w:spacing w:before="0" w:after="0" w:line="{twips(height)}" w:lineRule="exact"/>'
    return paragraph("", CELL_STYLE, leads=True, properties=spacing)


def cell(content: str, width: float, properties: str = "") -> str:
    layout = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>{properties}<w:vAlign w:val="center"/>'
    return f"<w:tc><w:tcPr>{layout}</w:tcPr>{content}</w:tc>"


def row(cells: Sequence[str], minimum_height: float, *, is_repeated: bool = False) -> str:
    height = f'<w:trHeight w:val="{twips(minimum_height)}"/>' if minimum_height else ""
    return f"<w:tr><w:trPr><w:cantSplit/>{height}{'<w:tblHeader/>' * is_repeated}</w:trPr>{''.join(cells)}</w:tr>"


def table(rows: Sequence[str], widths: Sequence[float], rule_colour: str = "", padding: float = 0) -> str:
    rule = (
        f'w:val="single" w:sz="4" w:space="0" w:color="{rule_colour[1:]}"' if rule_colour else 'w:val="nil"'
    )
    borders = "".join(
        f"<w:{edge} {rule}/>" for edge in ("top", "left", "bottom", "right", "insideH", "insideV")
    )
    margins = "".join(f'<w:{edge} w:w="{twips(padding)}" w:type="dxa"/>' for edge in ("left", "right"))
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/><w:jc w:val="center"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )


def _grid_row(grid: Grid, line: GridRow, leads: bool) -> str:
    look, fill = grid.look_of(line), grid.style.rows[line.kind][1]
    is_band, is_headings = line.kind == "band", line.kind == "headings"
    lettering = f'{"<w:b/>" * look.bold}<w:sz w:val="{half_points(look.size)}"/>'
    pitch = f'<w:spacing w:line="{twips(look.pitch)}" w:lineRule="exact"/>' * grid.style.is_gost
    properties = f'<w:gridSpan w:val="{len(grid.widths)}"/>' * is_band
    if is_headings and grid.style.is_gost:
        properties += (
            '<w:tcBorders><w:bottom w:val="double" w:sz="4" w:space="0" w:color="000000"/></w:tcBorders>'
        )
    if fill:
        properties += f'<w:shd w:val="clear" w:color="auto" w:fill="{fill[1:]}"/>'
    cells = []
    for column, text in enumerate(line.cells):
        side = f'<w:jc w:val="{_SIDES[grid.alignment(line, column)]}"/>'
        content = paragraph(text_runs(text, lettering), CELL_STYLE, leads=leads, properties=pitch + side)
        cells.append(cell(content, sum(grid.widths) if is_band else grid.widths[column], properties))
    return row(cells, line.minimum_height, is_repeated=is_headings)


def grid_table(grid: Grid) -> str:
    rows = [_grid_row(grid, line, grid.leads(index)) for index, line in enumerate(grid.rows)]
    return table(rows, grid.widths, grid.style.rule_colour * grid.is_ruled, CELL_PADDING)
