"""Damaged files of every format are read or refused in words. The seed is fixed."""

import contextlib
import io
import json
import os
import random
import zipfile

import pytest
from importing import DATA, ENGINE, OFFICE, OFFICE_ANSWERS, read

from shaftworks import InputError
from shaftworks.cli.table_import.storing import TABLES
from shaftworks.files.table_import.corrections import parse_choice

ROUNDS = int(os.environ.get("SHAFTWORKS_FUZZ_ROUNDS", "60"))
NOISES = [
    *(bytes([sign]) for sign in b"\n;,.\"'#[]()-e019 \t%:=*/x"),
    *(
        b"",
        b"e999",
        b"1e300",
        b"10^",
        b"10^99",
        b"x1000",
        b"NaN",
        b"...",
        b"\nTotal;",
        b"\n1,2,3\n",
        b"\n0,0,0\n",
    ),
]


def damaged(data, generator):
    for _ in range(generator.randint(1, 4)):
        at = generator.randrange(len(data))
        data = data[:at] + generator.choice(NOISES) + data[at + generator.randint(0, 3) :]
    return data


def outcome(data, kind, suffix="", **corrections):
    try:
        reading = read(data, kind, suffix, **corrections)
    except InputError as error:
        return "refused" if str(error) else "silent"
    kind.field.parse(json.loads(json.dumps(reading.raw, allow_nan=False)))
    return "read" if all(str(notice.message) for notice in reading.notices) else "silent"


@pytest.mark.parametrize("name", [name for name in OFFICE_ANSWERS if not name.endswith(("xlsx", "ods"))])
def test_text(name):
    generator, kind, clean = (
        random.Random(name),
        TABLES[OFFICE_ANSWERS[name][0]],
        (OFFICE / name).read_bytes(),
    )
    answers = {"decimal_mark": ",", "reference_speed": 2000, "thinned_to": 3, "curve": "all"}
    if kind.conventions:
        answers["convention"] = parse_choice("c_factor [N*m/rpm^2]", kind)
    found = set()
    for _ in range(ROUNDS):
        given = {key: answer for key, answer in answers.items() if generator.random() < 0.4}
        found.add(outcome(damaged(clean, generator), kind, (OFFICE / name).suffix, **given))
    assert found <= {"read", "refused"}


@pytest.mark.parametrize(("suffix", "part"), [("xlsx", "xl/worksheets/sheet2.xml"), ("ods", "content.xml")])
def test_the_xml_of_a_workbook(suffix, part):
    generator, found = random.Random(suffix), set()
    with zipfile.ZipFile(DATA / f"book.{suffix}") as clean:
        parts = {name: clean.read(name) for name in clean.namelist()}
    for _ in range(ROUNDS):
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w") as archive:
            for name, data in parts.items():
                archive.writestr(name, damaged(data, generator) if name == part else data)
        found.add(outcome(content.getvalue(), ENGINE))
    assert found == {"read", "refused"}


def test_the_bytes_of_an_xls():
    generator, found, printed = random.Random("xls"), set(), io.StringIO()
    for _ in range(ROUNDS):
        data = bytearray((DATA / "book.xls").read_bytes())
        for _ in range(generator.randint(1, 12)):
            data[generator.randrange(len(data))] = generator.choice(
                [0, 1, 127, 255, generator.randrange(256)]
            )
        with contextlib.redirect_stdout(printed):
            found.add(outcome(bytes(data), ENGINE))
    assert found == {"read", "refused"} and not printed.getvalue()
