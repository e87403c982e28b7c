import json
import os
import subprocess
import sys
from dataclasses import replace

import jsonschema
import pytest
from support import CASES, ROOT, case, example

import shaftworks
from shaftworks.calculations import KINDS, all_calculations
from shaftworks.core.formats.text_file import MAX_FILE_BYTES
from shaftworks.files import project_file
from shaftworks.files.schema import project_schema

RING = project_file.to_bytes(replace(case("geokhod-3074", travel_arc="196 мм"), title="Венец")).decode()


@pytest.fixture
def path(tmp_path):
    return tmp_path / "проект 1.json"


@pytest.mark.parametrize("kind", KINDS)
def test_saving_changes_nothing(kind, path):
    project = replace(example(kind), author="Отдел «Б»", notes='two\nlines, "quoted"')
    shaftworks.save(project, path)
    assert shaftworks.load(path) == project


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_files_saved_by_notepad_open(encoding, path):
    path.write_bytes(RING.replace("\n", "\r\n").encode(encoding))
    project = shaftworks.load(path)
    assert project.title == "Венец"
    assert shaftworks.solve(project).values["groove_count"] == 24


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        (" \n", "empty"),
        (RING[:120], "cut off"),
        (RING.replace('"version": 1', '"version": 7'), "version 7, and this program reads up to version 2"),
        (RING.replace('"title"', '"titel"'), "“titel”. The nearest known key is “title”"),
        (RING.replace('"sectors"', '"sector"'), "“sector”. The nearest known key is “sectors”"),
        (RING.replace('"geokhod"', '"gearbox"'), "kind: “gearbox” is not one of"),
        (RING.replace('"sectors": 4', '"sectors": NaN'), "sectors: The number is not finite"),
        (RING.replace('"sectors": 4', '"sectors": 1' + "0" * 5000), "sectors: The number is not finite"),
        (RING.replace('"sectors": 4', '"sectors": 4, "sectors": 6'), "given twice"),
        (RING.replace('"sectors": 4,', '"sectors": 4,,'), "line 9"),
        (RING.replace('"sectors": 4', '"sectors": ' + "[" * 50 + "]" * 50), "nested"),
        ("[" * 200_000, "nested"),
        ("[1, 2]", "not a Shaftworks project"),
        (" " * (MAX_FILE_BYTES + 1), "larger than the limit"),
    ],
    ids=lambda value: value[:12],
)
def test_a_bad_file_is_refused_with_its_name_and_the_cause(content, cause, path):
    path.write_text(content, "utf-8")
    with pytest.raises(shaftworks.InputError) as caught:
        shaftworks.load(path)
    assert cause in str(caught.value)
    assert path.name in str(caught.value)


@pytest.mark.parametrize(("spelling", "kind"), [("seal", "slot-seal"), ("geocode", "geokhod")])
def test_other_spellings_of_a_kind(spelling, kind):
    assert project_file.from_data(project_file.to_data(example(kind)) | {"kind": spelling}).kind == kind


def test_a_faulty_draft_is_saved_and_opened_but_not_solved(path):
    draft = case("geokhod-3074", travel_arc="-5 mm", sectors="four")
    shaftworks.save(draft, path)
    assert shaftworks.load(path) == draft
    with pytest.raises(shaftworks.InputError) as caught:
        shaftworks.solve(draft)
    assert {problem.field for problem in caught.value.problems} == {"travel_arc", "sectors"}


def test_what_could_not_be_opened_again_is_not_saved(path):
    with pytest.raises(shaftworks.InputError, match="Unknown key"):
        shaftworks.save(case("geokhod-3074", colour="red"), path)
    assert not path.exists()


@pytest.mark.parametrize(
    "path", sorted((ROOT / "tests" / "data" / "formats").glob("*/*.json")), ids=lambda p: p.stem
)
def test_files_of_every_format_version_open_whole(path):
    stored, project = json.loads(path.read_text("utf-8")), shaftworks.load(path)
    assert shaftworks.solve(project).values
    if "link" in stored:
        stored["link"]["file"] = str(path.parent / stored["link"]["file"])
    assert project_file.to_data(project) == stored


@pytest.mark.parametrize(
    "keys", [{"cases": [{"name": "A", "set": {}}]}, {"accepted": [{"code": "jam", "reason": "Tried"}]}]
)
def test_newer_keys_are_read_under_any_version_and_written_as_the_second(keys):
    plain = project_file.to_data(case("geokhod-3074"))
    stored = project_file.to_data(project_file.from_data(plain | keys))
    assert plain["version"] == 1 and stored == plain | keys | {"version": 2}
    jsonschema.validate(stored, project_schema())


def test_a_decimal_comma_in_a_case_is_settled_with_the_rest_of_the_file():
    data = project_file.to_data(case("geokhod-3074", travel_arc="196,5 mm"))
    cases = [{"name": "Run 1,050", "set": {"cylinder.pressure": "16,500 MPa"}}]
    result = shaftworks.solve(project_file.from_data(data | {"cases": cases}))
    assert result.cases[0].inputs.cylinder.pressure == 16.5e6
    assert "decimal-comma" in {notice.code for notice in result.notices}


def test_migrations_run_in_order(monkeypatch):
    monkeypatch.setattr(project_file, "VERSION", 3)
    steps = {n: lambda data, n=n: data | {"title": f"{data['title']}>{n + 1}"} for n in (1, 2)}
    monkeypatch.setattr(project_file, "MIGRATIONS", steps)
    assert project_file.from_bytes(RING.encode()).title == "Венец>2>3"


def test_the_schema_takes_every_example_and_refuses_a_misspelt_key():
    validator = jsonschema.Draft202012Validator(project_schema())
    validator.check_schema(validator.schema)
    for calculation in all_calculations():
        for shipped in calculation.examples:
            validator.validate(json.loads(project_file.to_bytes(shipped.project(calculation.kind))))
    for reference in CASES.glob("*.json"):
        validator.validate(json.loads(reference.read_text("utf-8")))
    assert not validator.is_valid(json.loads(RING.replace('"sectors"', '"sector"')))


def test_the_python_interface_loads_no_qt():
    script = (
        "import sys, shaftworks; [shaftworks.solve(shaftworks.load(p)) for p in sys.argv[1:]];"
        "sys.exit(any(name.startswith(('PySide6', 'pyqtgraph')) for name in sys.modules))"
    )
    names = ("geokhod-3074", "slot-u358-network", "transmission-scheme1", "brush-ivchenko1")
    files = [os.fspath(CASES / f"{name}.json") for name in names]
    assert subprocess.run([sys.executable, "-c", script, *files]).returncode == 0
