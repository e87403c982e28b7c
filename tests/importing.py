"""Tables to import, and the import without a window or a command."""

import csv
import io
import zipfile

import numpy as np
import pytest
from openpyxl import Workbook
from support import ROOT

from shaftworks.calculations import calculation_for, table_kind_of
from shaftworks.cli.table_import.storing import TABLES
from shaftworks.core.inputs.entries import entries
from shaftworks.core.inputs.table_field import TableField
from shaftworks.core.progress import Progress
from shaftworks.core.tables.remarks import Question
from shaftworks.files.table_import.corrections import Corrections
from shaftworks.files.table_import.layout.blocks import find_blocks
from shaftworks.files.table_import.reading import read_table
from shaftworks.files.table_import.sources.opening import from_bytes

DATA = ROOT / "tests" / "data" / "table_import"
ENGINE, CONVERTER = TABLES["engine"], TABLES["converter"]
CLEAN = {
    "engine": (DATA / "engine.csv").read_text("utf-8"),
    "converter": (DATA / "converter.csv").read_text("utf-8"),
}
OFFICE = DATA / "office"
POINTS = [[1000, 700], [1400, 980], [2050, 760]]
PULL = [[n, round(float(np.interp(n, *zip(*POINTS, strict=True))), 1)] for n in range(1000, 2051, 25)]
PUMP_TORQUES = [[0, 2.2, 310], [0.4, 1.6, 290], [0.8, 1.05, 200]]
C_FACTORS = [[0, 2.2, 3.1e-4], [0.4, 1.6, 2.9e-4], [0.8, 1.05, 2e-4]]


def in_radians(rows):
    return [[pytest.approx(speed * np.pi / 30), torque] for speed, torque in rows]


# The kind, the options that answer its question, its rows, and what must be said.
OFFICE_ANSWERS = {
    "column-number-row.csv": ("engine", (), POINTS, "number the columns are skipped: 2"),
    "average-row.csv": ("engine", (), POINTS, "are skipped: 5"),
    "run-up-and-coast.csv": ("engine", (), POINTS, "full load"),
    "two-curves-stacked.csv": ("engine", (), POINTS, "“Half load”, rows 7–9"),
    "throttle-column.csv": ("engine", (), POINTS, "Throttle (%) = 100"),
    "filtered-rows.xlsx": ("engine", (), POINTS, "left out: 2–3"),
    "dot-thousands.txt": ("engine", ("--decimal", "comma"), [[1000, 1520], [1400, 1810], [2100, 1290]], ""),
    "capacity-power-of-ten.csv": ("converter", (), C_FACTORS, "is read as 0.00029"),
    "torque-at-2000-rpm.csv": ("converter", (), PUMP_TORQUES, "scaled to 1000 rpm"),
    "reference-speed.vtcc": ("converter", ("--reference-speed", "2000rpm"), PUMP_TORQUES, "at 2000 rpm"),
    "units-as-headings.txt": ("engine", (), POINTS, "N-m"),
    "two-units-in-a-cell.csv": ("engine", (), [[1000, 686], [1400, 961], [2050, 745]], ""),
    "rpm-x1000.csv": ("engine", (), POINTS, "1400 rpm"),
    "vectors.m": ("engine", (), POINTS, ""),
    "short-colour.xlsx": ("engine", (), POINTS, ""),
    "strict.xlsx": ("engine", (), POINTS, ""),
    "two-maps.txt": ("converter", ("--capacity", "c_factor [N*m/rpm^2]"), C_FACTORS, "Speed ratio"),
    "drifting-channel.csv": ("engine", (), PULL, "(1) rows 2–44"),
    "lift-off.csv": ("engine", (), PULL, "(2) rows 45–56"),
    "range-tail.m": ("engine", (), in_radians([[900, 410], [1400, 585], [1900, 560], [2400, 480]]), ""),
    "pi-factor.m": ("engine", (), in_radians(POINTS), "factor of 0.10472"),
    "comment-unit.m": ("engine", (), POINTS, ""),
    "factor-then-unit.m": (
        "engine",
        ("--column", "2=torque [N*m]"),
        [[1000, 699.5928], [1400, 980.2434], [2050, 760.6038]],
        "",
    ),
    "map-axis-row.txt": (
        "engine",
        ("--column", "1=speed [rpm]", "--column", "4=torque [N*m]"),
        POINTS,
        "second axis",
    ),
    "torque-passed-over.csv": (
        "engine",
        (),
        [[1000, 516], [1400, 723], [2050, 561]],
        "Power is not torque times speed",
    ),
    "wide-other-sheet.xlsx": ("engine", (), POINTS, ""),
    "empty-style.xlsx": ("engine", (), POINTS, ""),
    "ods-no-mimetype.ods": ("engine", (), POINTS, ""),
}


def read(content, table, suffix=".csv", **corrections):
    data = content.encode() if isinstance(content, str) else content
    reading = read_table(
        find_blocks(from_bytes(data, table, suffix), table, Progress()), table, Corrections(**corrections)
    )
    if reading.error:
        raise reading.error
    return reading


def assert_like_clean(content, kind):
    found, clean = (read(each, TABLES[kind]).data.columns for each in (content, CLEAN[kind]))
    assert found.keys() == clean.keys()
    for name, values in clean.items():
        assert found[name] == pytest.approx(values, rel=1e-9)


def warnings(reading):
    return {notice.code for notice in reading.notices if notice.severity == "warning"}


def codes(reading):
    return {notice.code for notice in reading.notices}


def cells(kind):
    heading, *rows = csv.reader(io.StringIO(CLEAN[kind]))
    return [heading, *([float(cell) for cell in row] for row in rows)]


def joined(rows, delimiter=";"):
    return "\r\n".join(delimiter.join(map(str, row)) for row in rows)


def workbook(dress=lambda book: None, **sheets):
    book, content = Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    dress(book)
    book.save(content)
    return content.getvalue()


def rewritten(content, change):
    """`change` takes and returns the name and the text of each part."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(result, "w") as new:
        for name in old.namelist():
            changed, text = change(name, old.read(name).decode("latin-1"))
            new.writestr(changed, text.encode("latin-1"))
    return result.getvalue()


def table_of(kind):
    """The last table among the inputs of another calculation."""
    fields = [entry.field for entry in entries(calculation_for(kind).inputs, {})]
    return table_kind_of([field for field in fields if isinstance(field, TableField)][-1])


def asked(content, table, suffix=".csv", **corrections):
    """The topic of the question that the file gets."""
    with pytest.raises(Question) as caught:
        read(content, table, suffix, **corrections)
    return caught.value.topic
