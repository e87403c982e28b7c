"""Tables as people really save them: each reads like the clean file, or gets a message that names the cause."""

import json
import os
import random

import pytest
from importing import (
    CLEAN,
    CONVERTER,
    DATA,
    ENGINE,
    assert_like_clean,
    cells,
    joined,
    read,
    rewritten,
    warnings,
    workbook,
)
from support import case, example, sample

import shaftworks
from shaftworks.calculations import table_kind_of
from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.core.inputs.entries import find_entry

SAVINGS = {
    "tabs": lambda rows: joined(rows, "\t"),
    "decimal commas": lambda rows: joined(rows).replace(".", ","),
    "UTF-16": lambda rows: joined(rows, "\t").encode("utf-16"),
    "Excel's sep line": lambda rows: "\ufeffsep=;\r\n" + joined(rows),
    "title": lambda rows: joined([["Испытание 12"], [], *rows]).encode("cp1251"),
    "comments and empty rows": lambda rows: joined(
        [["# rig 2"], *rows[:3], ["", ""], ["# warm"], *rows[3:], []]
    ),
    "rows reversed": lambda rows: joined([rows[0], *rows[:0:-1]]),
    "columns reversed": lambda rows: joined(row[::-1] for row in rows),
    "extra columns": lambda rows: joined(
        [n or "No.", *row, "ok" if n else "Remark"] for n, row in enumerate(rows)
    ),
    "a row for each quantity": lambda rows: joined(zip(*rows, strict=True)),
    "a repeated row": lambda rows: joined([*rows, rows[2]]),
    "workbook": lambda rows: workbook(
        Cover=[["Test report"]], Data=[["Title"], [], *([None, *r] for r in rows)]
    ),
}


@pytest.mark.parametrize("kind", CLEAN)
@pytest.mark.parametrize("saving", SAVINGS)
def test_a_real_file_reads_like_the_clean_one(kind, saving):
    assert_like_clean(SAVINGS[saving](cells(kind)), kind)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251"])
def test_a_russian_catalogue_with_millionths_of_lambda(encoding):
    text = (DATA / "converter_ru.csv").read_text("utf-8")
    assert_like_clean(text.replace("λ·10⁶", "Лямбда*10^6").encode(encoding), "converter")
    assert_like_clean(text, "converter")


@pytest.mark.parametrize(
    ("headings", "factor"),
    [
        (["n, об/мин", "Me, кгс·м"], 9.80665),
        (["Частота вращения, мин⁻¹", "Крутящий момент, Н·м"], 1),
        (["RPM", "Torque (lb-ft)"], 1.3558179483314),
    ],
)
def test_headings_and_units_in_either_language(headings, factor):
    assert_like_clean(
        joined([headings, *([n, torque / factor] for n, torque in cells("engine")[1:])]), "engine"
    )


def test_efficiency_stands_in_for_the_torque_ratio_except_at_stall():
    rows = [[i, round(100 * i * ratio, 6), capacity] for i, ratio, capacity in cells("converter")[1:]]
    reading = read(joined([["i", "КПД, %", "λ"], *rows]), CONVERTER)
    assert [row[1] for row in reading.raw["rows"][:3]] == [None, 2.66, 2.38]
    assert "stall-ratio-unknown" in warnings(reading)


def test_efficiency_above_one_is_warned_of():
    assert not warnings(read(CLEAN["converter"], CONVERTER))
    reading = read(CLEAN["converter"].replace("0.8,1.04", "0.8,1.4"), CONVERTER)
    assert any("efficiency" in str(n.message).lower() for n in reading.notices if n.severity == "warning")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Speed [rpm];Torque\n800;70\n900;80\n1000;90", "“Torque” needs its unit"),
        ("Speed [rpm];Torque [kg]\n800;70\n900;80\n1000;90", "“kg” is not a known unit"),
        ("Speed [rpm],Torque [N*m]\n800,700\n900,820,5\n1000,900", "Row 3 has 3 cells"),
        ("Speed [rpm];Torque [N*m]\n800;700\n1,000;820\n1,200;900", "decimal mark or a thousands separator"),
        ("Speed [rpm];Torque [N*m]\n800;700\n900;8O0.\n1000;900", "Row 3"),
        ("Speed [rpm];Torque [N*m]\n;700\n900;800\n1000;900", "Row 2 has no value"),
        ("Speed [rpm];Torque [N*m]\n800;700\n800;750\n1000;900", "Rows 2 and 3 have the same"),
        ("Speed [rpm];Torque [N*m]\n", "No table was found"),
        ("Speed [rpm];Torque [N*m]\n" + "1;2\n" * 30_000, "at most 20000 rows"),
        (
            "Частота, об/мин;Момент, Н·м\n800;700\n".encode() + b"\xff900;800",
            "Line 3 has a damaged character",
        ),
        (b"\xd0\xcf\x11\xe0 an old workbook", "Save it as xlsx or CSV"),
    ],
    ids=lambda value: value[:30],
)
def test_a_doubtful_file_gets_a_message(text, message):
    with pytest.raises(shaftworks.InputError, match=message):
        read(text, ENGINE)


def test_a_workbook_that_unpacks_to_too_much_is_refused():
    content = rewritten(workbook(Data=cells("engine")), lambda name, text: (name, text + " " * 2**23))
    with pytest.raises(shaftworks.InputError, match="16 MB unpacked"):
        read(content, ENGINE)


@pytest.mark.parametrize("heading", ["K", "K factor", "Capacity factor"])
def test_a_capacity_unit_is_never_guessed(command, tmp_path, heading):
    file = tmp_path / "converter.csv"
    file.write_text(f"Speed ratio,Torque ratio,{heading}\n0,2.1,140\n0.5,1.5,150\n0.9,1,210\n")
    status, output, error = command("import", "converter", file)
    assert (status, output) == (2, "") and "--capacity" in error
    status, output, _ = command("import", "converter", file, "--capacity", "k_factor [rpm/(lbf*ft)^0.5]")
    assert json.loads(output)["columns"][2] == "k_factor [rpm/(lbf*ft)^0.5]"
    assert json.loads(output)["rows"][0] == [0, 2.1, 140]


def test_one_of_several_sheets_must_be_chosen(command, tmp_path):
    file = tmp_path / "engines.xlsx"
    file.write_bytes(workbook(Old=cells("engine")[:5], New=cells("engine")))
    assert "--table" in command("import", "engine", file)[2]
    assert len(json.loads(command("import", "engine", file, "--table", "New")[1])["rows"]) == 8


def test_a_failed_import_leaves_the_project_alone(command, tmp_path):
    project, file = tmp_path / "ring.json", DATA / "engine.csv"
    shaftworks.save(example("geokhod"), project)
    assert command("import", "engine", file, "--into", project)[0] == 2
    assert shaftworks.load(project) == example("geokhod")


def test_other_calculations_use_the_same_reader():
    field = find_entry(BrushSeal, {}, "measurements").field
    reading = read("Отношение давлений;Утечка, г/с\n2;44,6\n5;134\n", table_kind_of(field))
    assert reading.raw == {"columns": ["pressure_ratio", "mass_flow [g/s]"], "rows": [[2, 44.6], [5, 134]]}


@pytest.mark.parametrize(
    ("kind", "name", "first_row"),
    [
        ("converter", "vecto_DefaultTC.vtcc", [1, 1, 0]),
        ("converter", "chrono_FMTV_AutomaticTransmissionShafts.json", [0, 2.17, 6.962]),
        ("engine", "chrono_FMTV_EngineShafts.json", [-100, 200]),
    ],
)
def test_files_of_other_programs(command, kind, name, first_row):
    assert json.loads(command("import", kind, sample(name))[1])["rows"][0] == first_row


def test_the_imported_vecto_pair_stalls_where_expected(command, tmp_path):
    project = tmp_path / "tractor.json"
    shaftworks.save(case("transmission-single-flow", match="none"), project)
    for kind, name in (("engine", "FullLoad.vfld"), ("converter", "TorqueConverter.vtcc")):
        assert command("import", kind, sample(f"vecto_ATdemo_{name}"), "--into", project)[0] == 0
    values = shaftworks.solve(shaftworks.load(project)).values
    assert values["stall_engine_speed"] == pytest.approx(152.67, abs=0.01)
    assert values["stall_output_torque"] == pytest.approx(4715, abs=0.5)


@pytest.mark.parametrize("form", ["clean", "russian", "json", "workbook"])
def test_damaged_files_are_read_or_refused_in_words(form):
    clean = {
        "clean": CLEAN["converter"].encode(),
        "russian": (DATA / "converter_ru.csv").read_bytes(),
        "json": json.dumps(read(CLEAN["converter"], CONVERTER).raw).encode(),
        "workbook": workbook(Data=cells("converter")),
    }[form]
    generator, outcomes = random.Random(form), set()
    noises = [
        *(bytes([sign]) for sign in b'\n;,."#[]-e09 \t%\0'),
        b"e999",
        b"",
        "№".encode(),
        b"10^",
        b"null",
    ]
    for _ in range(int(os.environ.get("SHAFTWORKS_FUZZ_ROUNDS", "300"))):
        data = clean
        for _ in range(generator.randint(0, 4)):
            at = generator.randrange(len(data))
            data = data[:at] + generator.choice(noises) + data[at + generator.randint(0, 4) :]
        try:
            CONVERTER.field.parse(json.loads(json.dumps(read(data, CONVERTER).raw, allow_nan=False)))
            outcomes.add("read")
        except shaftworks.InputError as error:
            assert str(error)
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
