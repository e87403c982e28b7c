"""xlsx, xls and ods give the cells that their programs show. LibreOffice saved one workbook in each."""

import json
import re
import struct

import pytest
from importing import DATA, ENGINE, POINTS, read, rewritten, warnings, workbook

from shaftworks import InputError
from shaftworks.files.table_import.sources.opening import from_bytes

HEADINGS = ["Speed [rpm]", "Torque [N*m]"]
BOOKS = {suffix: (DATA / f"book.{suffix}").read_bytes() for suffix in ("xlsx", "xls", "ods")}
SHEET = "xl/worksheets/sheet1.xml"


def with_text(content, part, pattern, text):
    return rewritten(
        content, lambda name, old: (name, re.sub(pattern, text, old, count=1) if name == part else old)
    )


@pytest.mark.parametrize("suffix", BOOKS)
def test_what_is_hidden_is_left_out_and_said(suffix):
    assert [sheet.name for sheet in from_bytes(BOOKS[suffix], ENGINE)] == ["Двигатель", "Cells"]
    reading = read(BOOKS[suffix], ENGINE)
    assert reading.raw["rows"] == POINTS and warnings(reading) == {"rows-hidden", "columns-hidden"}
    assert reading.taken == {4, 6, 7} and reading.left_out["torque"].tolist() == [350]
    assert reading.block.headings == ["n, об/мин", "", "Me, Н·м", "Ne, кВт"]


@pytest.mark.parametrize("suffix", BOOKS)
def test_cells_are_as_shown(suffix):
    rows = {row.number: list(row.cells) for row in from_bytes(BOOKS[suffix], ENGINE)[1].rows}
    assert rows[1][4] in ("True", 1)
    del rows[1][4]
    assert rows == {
        1: ["85%", "85%", 0.85, "2024-05-01", "#DIV/0!", 7, 7, "", "", -1.5e-6],
        2: ["λ·10⁻⁶ мин²/м", "a b"],
        5: [1],
        6: [1],
        7: [2],
    }


ODDITIES = {
    "no places": lambda name, text: (name, re.sub(r' r="[A-Z]*\d+"', "", text) if name == SHEET else text),
    "prefixes": lambda name, text: (
        name,
        re.sub("<(/?)(?=[a-z])", r"<\1x:", text).replace("xmlns=", "xmlns:x=") if name == SHEET else text,
    ),
    "letter case of parts": lambda name, text: (name.replace("sheet1", "Sheet1"), text),
    "no styles": lambda name, text: (name.replace("styles", "lost"), text),
    "blank styles": lambda name, text: (name, "" if "styles" in name else text),
    "a style that is no number": lambda name, text: (name, text.replace('t="n"', 't="n" s="NaN"')),
    "a line before the XML": lambda name, text: (
        name,
        '\n<?xml version="1.0"?>' + re.sub(r"<\?.*?>", "", text),
    ),
    "a sheet without a part": lambda name, text: (
        name,
        text.replace("</sheets>", '<sheet name="x"/></sheets>'),
    ),
    "a style that is not there": lambda name, text: (name, text.replace('t="n"', 't="n" s="99"')),
    "empty attributes": lambda name, text: (
        name,
        re.sub(r' (r|t|numFmtId|state)="(\d+|n|visible)"', r' \1=""', text),
    ),
    "places in lower case": lambda name, text: (name, text.replace('r="B', 'r="b')),
    "text that is not marked as such": lambda name, text: (name, text.replace("<v>980<", "<v> 980,0 <")),
    "a stray cell far away": lambda name, text: (
        name,
        text.replace("</sheetData>", '<row><c r="XFD5"><v>1</v></c></row></sheetData>'),
    ),
    "a wrong size": lambda name, text: (name, text.replace('ref="A1:B4"', 'ref="A1"')),
}


@pytest.mark.parametrize("oddity", ODDITIES)
def test_workbooks_of_other_programs(oddity):
    assert read(rewritten(workbook(Data=[HEADINGS, *POINTS]), ODDITIES[oddity]), ENGINE).raw["rows"] == POINTS


def test_far_columns_and_escaped_characters():
    content = workbook(
        Data=[[*[None] * 27, "Speed_x000D_[rpm]", HEADINGS[1]], *([*[None] * 27, *p] for p in POINTS)]
    )
    assert list(read(content, ENGINE).uses) == [27, 28]


def test_a_number_that_became_a_date_is_refused():
    def dress(book):
        book["Data"]["B3"].number_format = "d-mmm"

    with pytest.raises(InputError, match=r"Row 3.*1902-09-06"):
        read(workbook(dress, Data=[HEADINGS, *POINTS]), ENGINE)


CELL = '<table:table-cell table:number-columns-repeated="{}" office:value-type="float" office:value="1"/>'
ROW = '<table:table-row table:number-rows-repeated="{}">' + CELL + "</table:table-row></table:table>"


@pytest.mark.parametrize(
    ("suffix", "part", "pattern", "text", "cause"),
    [
        ("ods", "content.xml", "</table:table>(?!.*</table:table>)", ROW.format(10**9, 2), "20000 rows"),
        ("ods", "content.xml", "</table:table>(?!.*</table:table>)", ROW.format(1, 10**9), "256 columns"),
        ("ods", "content.xml", "</table:table>(?!.*</table:table>)", ROW.format(9000, 200), "500000 cells"),
        (
            "xlsx",
            "xl/worksheets/sheet2.xml",
            "</sheetData>",
            "<row/>" * 500_001 + "</sheetData>",
            "500000 cells",
        ),
        ("xlsx", "xl/worksheets/sheet2.xml", "</sheetData>", "<row>", "damaged"),
        ("xlsx", "xl/_rels/workbook.xml.rels", "sheet2.xml", "lost.xml", "damaged"),
        ("xlsx", "xl/worksheets/sheet2.xml", "$", " " * 2**24, "16 MB unpacked"),
    ],
    ids=lambda value: value[:12],
)
def test_a_sheet_beyond_the_limits_is_named_and_spoils_no_other(suffix, part, pattern, text, cause):
    sheets = from_bytes(with_text(BOOKS[suffix], part, pattern, text), ENGINE)
    assert sorted(bool(sheet.rows) for sheet in sheets) == [False, True]
    assert all(cause in str(sheet.notices[-1].message) for sheet in sheets)


def test_the_command_says_why_a_sheet_cannot_be_chosen(command, tmp_path):
    file = tmp_path / "book.xlsx"
    file.write_bytes(workbook(Log=[range(300)], Engine=[HEADINGS, *POINTS]))
    assert json.loads(command("import", "engine", file, "--table", "Engine")[1])["rows"] == POINTS
    assert "256 columns" in command("import", "engine", file, "--table", "Log")[2]
    with pytest.raises(InputError, match="256 columns"):
        read(workbook(Log=[range(300)]), ENGINE)


def test_a_far_cell_is_left_out_and_said():
    content = workbook(lambda book: book["Data"].cell(3, 300, "spare"), Data=[HEADINGS, *POINTS])
    assert warnings(read(content, ENGINE)) == {"cells-too-far"}


@pytest.mark.parametrize(
    ("suffix", "part", "pattern", "text", "cause"),
    [
        (
            "ods",
            "content.xml",
            "</table:table>",
            "</table:table>" + "<table:table></table:table>" * 100,
            "100 sheets",
        ),
        (
            "ods",
            "content.xml",
            "(?s)<office:spreadsheet>.*</office:spreadsheet>",
            "<office:text/>",
            "not an xlsx",
        ),
        ("xlsx", "xl/workbook.xml", "<sheets>", "<sheets>" + "<sheet/>" * 100, "100 sheets"),
        ("xlsx", "xl/sharedStrings.xml", "<sst", '<!DOCTYPE sst [<!ENTITY a "b">]><sst', "damaged"),
    ],
    ids=lambda value: value[:12],
)
def test_limits_hold_in_zipped_workbooks(suffix, part, pattern, text, cause):
    with pytest.raises(InputError, match=cause):
        read(with_text(BOOKS[suffix], part, pattern, text), ENGINE)


def test_limits_hold_in_xls():
    with pytest.raises(InputError, match="at most 4 MB"):
        read(BOOKS["xls"] + bytes(4 * 2**20), ENGINE)


def test_an_xls_whose_sectors_form_a_loop_is_refused():
    content = bytearray(BOOKS["xls"])
    entry = content.index("Workbook".encode("utf-16-le"))
    short_table = 512 * (1 + struct.unpack_from("<i", content, 60)[0])
    struct.pack_into("<ii", content, entry + 116, 0, 100)
    struct.pack_into("<i", content, short_table, 0)
    with pytest.raises(InputError, match="damaged"):
        read(bytes(content), ENGINE)


def cells_of(content):
    return [list(row.cells) for row in from_bytes(content, ENGINE)[-1].rows]


def test_an_empty_result_and_a_phonetic_guide_are_nothing():
    row = (
        '<row><c t="str"><f>""</f><v></v></c><c t="inlineStr"><is><t>a</t><rPh><t>b</t></rPh></is></c></row>'
    )
    content = with_text(workbook(Data=[[1, 2]]), SHEET, "</sheetData>", row + "</sheetData>")
    assert cells_of(content)[1] == ["", "a"] and not from_bytes(content, ENGINE)[0].notices


def test_filters_repeated_columns_and_failed_formulas_in_ods():
    number = '<table:table-cell office:value-type="float" office:value="{}" {}><text:p>#N</text:p></table:table-cell>'
    cells = "".join(number.format(n, 'calcext:value-type="error"' * (n == 0)) for n in (1, 2, 3, 0))
    table = (
        '<table:table><table:table-column table:number-columns-repeated="2"/>'
        '<table:table-column table:visibility="collapse"/>'
        f'<table:table-row>{cells}</table:table-row><table:table-row table:visibility="filter">{cells}'
        "</table:table-row></table:table></office:spreadsheet>"
    )
    assert cells_of(with_text(BOOKS["ods"], "content.xml", "</office:spreadsheet>", table)) == [
        [1, 2, "", "#N"]
    ]


def test_a_truth_value_in_xls_is_no_number():
    """The stored error of the failed formula is turned into the truth value."""
    failed = bytes([2, 0, 7, 0, 0, 0, 255, 255])
    assert BOOKS["xls"].count(failed) == 1
    assert cells_of(BOOKS["xls"].replace(failed, bytes([1, 0, 1, 0, 0, 0, 255, 255])))[0][5] == "True"
