"""The shipped engines and converters, the user's own, and their ranking."""

import json

import pytest
from support import example

import shaftworks
from shaftworks.calculations.transmission import CALCULATION
from shaftworks.calculations.transmission.design.converters import rank_converters
from shaftworks.calculations.transmission.inputs import CONVERTER_NAME, ENGINE_NAME
from shaftworks.core.progress import Progress
from shaftworks.engineering.library.catalogue import own_folder, shipped_entries

# The rated power in kW that each source names.
POWERS = {"Series 30": 171, "Series 50": 205, "M11-330": 246, "C-10": 250, "Series 60": 330}


def ranking(project):
    result = shaftworks.solve(project)
    return rank_converters(CALCULATION.validate(project.inputs), result, Progress()).candidates


def warnings(project):
    return {notice.code for notice in shaftworks.solve(project).notices if notice.severity == "warning"}


@pytest.mark.parametrize("category", ["engine", "converter"])
def test_each_shipped_entry_is_credited_and_matches_in_a_new_project(category):
    field, entries = {"engine": ENGINE_NAME, "converter": CONVERTER_NAME}[category], shipped_entries(category)
    assert len(entries) >= 6
    for entry in entries:
        assert entry.source.russian and entry.note.russian
        project = CALCULATION.new_project().with_inputs(field.changes(f"{category}.name", entry))
        result = shaftworks.solve(project)
        assert result.values["design_load"] == pytest.approx(1)
        assert f"library-{category}" in {notice.code for notice in result.notices}
        assert warnings(project) <= {"high-idle-assumed", "counter-rotation-assumed", "reducer-unusual"}


def test_the_engines_give_the_power_that_their_sources_name():
    for name, power in POWERS.items():
        entry = next(entry for entry in shipped_entries("engine") if entry.name.endswith(name))
        project = example("transmission").with_inputs(ENGINE_NAME.changes("engine.name", entry))
        values = shaftworks.solve(project).values
        assert values["rated_power"] == pytest.approx(1e3 * power, rel=0.01)
        assert values["high_idle_speed"] > 1.09 * values["rated_speed"]


def test_a_changed_table_is_no_longer_credited_in_silence():
    project = example("transmission")
    chosen = project.with_inputs(ENGINE_NAME.changes("engine.name", shipped_entries("engine")[2]))
    changed = chosen.with_inputs({"engine.full_load": project.inputs["engine"]["full_load"]})
    assert "library-engine-changed" in warnings(changed) - warnings(chosen)


def test_a_ranked_row_gives_its_power_when_applied(rated_project):
    candidates = ranking(rated_project())
    assert len(candidates) == 1 + len(shipped_entries("converter"))
    assert 0.67 < candidates[0].reducer_ratio < 1.5 and not 0.67 < candidates[-1].reducer_ratio < 1.5
    for candidate in candidates:
        applied = shaftworks.solve(rated_project().with_inputs(candidate.offer))
        assert applied.values["mean_output_power"] == pytest.approx(candidate.power)


def test_own_converters_are_ranked_and_a_faulty_one_costs_only_its_row():
    project = example("transmission", 1)
    table = project.inputs["converter"]["characteristic"]
    better = table | {"rows": [[i, 1.03 * ratio, capacity] for i, ratio, capacity in table["rows"]]}
    entries = [
        {"name": "Faulty", "category": "converter", "inputs": {"colour": "red"}},
        {
            "name": "Better",
            "category": "converter",
            "inputs": {"characteristic": better, "diameter": "350 mm"},
        },
    ]
    own_folder().mkdir(parents=True, exist_ok=True)
    library = {"format": "shaftworks-library", "version": 1, "entries": entries}
    (own_folder() / "ours.json").write_text(json.dumps(library), "utf-8")
    candidates = {each.entry.name if each.entry else "": each for each in ranking(project)}
    assert list(candidates).index("Better") < list(candidates).index("")
    assert candidates["Faulty"].offer is None and candidates["Faulty"].variant.refusal
