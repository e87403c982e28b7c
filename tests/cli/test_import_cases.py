import json

import pytest

import shaftworks
from shaftworks.calculations import calculation_for


@pytest.fixture
def project(tmp_path):
    shaftworks.save(calculation_for("slot-seal").new_project(), tmp_path / "seal.json")
    return tmp_path / "seal.json"


def mission(project, text, encoding="utf-8"):
    (path := project.with_name("mission.csv")).write_text(text, encoding)
    return path


def test_each_row_is_solved_as_its_inputs_alone_would_be(command, project):
    table = mission(project, "Режим;Частота вращения насоса, об/мин;i\r\nСтоп;1592;0,1\r\n", "cp1251")
    status, _, said = command("import", "cases", table, "--into", project)
    assert status == 0 and "Cases added (1): “Стоп”" in said and "Pump speed [rpm]" in said
    (case,) = json.loads(command("solve", project, "--json")[1])["cases"]
    alone = json.loads(
        command("solve", project, "--json", "--set", "pump_speed=1592rpm", "speed_ratio=0.1")[1]
    )
    assert case["name"] == "Стоп" and case["values"] == pytest.approx(alone["values"])


def test_a_refusal_changes_nothing_and_names_the_option_that_settles_it(command, project):
    table, before = mission(project, "Name,Pump speed\nIdle,800\n"), project.read_bytes()
    status, _, said = command("import", "cases", table, "--into", project)
    assert status == 2 and "mission.csv" in said and "--column" in said and project.read_bytes() == before
    assert (
        command("import", "cases", table, "--into", project, "--column", "Pump speed=pump_speed [rpm]")[0]
        == 0
    )
    assert shaftworks.load(project).cases == ({"name": "Idle", "set": {"pump_speed": "800 rpm"}},)


def test_the_project_must_be_named_and_options_for_curves_are_refused(command, project):
    table = mission(project, "i\n0.5\n")
    status, _, said = command("import", "cases", table)
    assert status == 2 and "--into PROJECT" in said
    status, _, said = command("import", "cases", table, "--into", project, "--thin", 5)
    assert status == 2 and "--thin" in said
