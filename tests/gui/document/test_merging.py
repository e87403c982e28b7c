from dataclasses import dataclass, fields, replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import example

from shaftworks.core.project import Particulars, Project
from shaftworks.core.text.wording import Presenter
from shaftworks.engineering.library import catalogue
from shaftworks.gui.document.merging import Clash, merge_projects
from shaftworks.gui.document.part_labels import PART_LABELS, describe_clashes


def merge(*sides):
    project, clashes = merge_projects(*sides)
    return project, [clash.path for clash in clashes]


def sweep(path, **more):
    return {"type": "sweep", "vary": [{"path": path, "from": 1, "to": 2, "count": 5}], **more}


def merge_studies(*sides):
    project, clashes = merge(*(Project("geokhod", studies=tuple(side)) for side in sides))
    return list(project.studies), clashes


A, B, C, D = map(sweep, ("travel_arc", "sectors", "cylinders", "rod_circle_diameter"))
A_TITLED, A_HELD = A | {"title": "Arc"}, A | {"mode": "hold"}
SEEK = {"type": "seek", "vary": [{"path": "sectors", "from": 1, "to": 2}], "result": "pitch", "target": 1}


def seek(path, low, high):
    return SEEK | {"vary": [{"path": path, "from": low, "to": high}]}


@pytest.mark.parametrize(
    ("base", "mine", "theirs", "joined", "clashes"),
    [
        ([], [A], [B], [B, A], []),
        ([A], [A, B], [A, B, C], [A, B, C], []),
        ([], [A | {"title": "x"}], [B | {"title": "x"}], [B | {"title": "x"}, A | {"title": "x"}], []),
        ([A, B], [B], [A, B, C], [B, C], []),
        ([A, B], [B], [A], [], []),
        ([B, A], [A_TITLED], [B, A_HELD], [A_TITLED | A_HELD], []),
        ([A, B, C], [C, A, B], [A_HELD, B, C, D], [C, A_HELD, B, D], []),
        ([A, A], [A], [A, A, B], [A, B], []),
        ([A], [A_TITLED], [B, A | {"title": "Other"}], [B, A_TITLED], ["studies.1.title"]),
        ([A, B], [B], [A_HELD, B], [A_HELD, B], ["studies.0"]),
        ([A], [A_HELD], [], [A_HELD], ["studies.0"]),
        ([A], [SEEK], [A_HELD], [A_HELD, SEEK], ["studies.0"]),
        (
            [SEEK],
            [seek("a", 3, 4)],
            [seek("b", 5, 6)],
            [seek("a", 3, 4)],
            ["studies.0.vary.0"],
        ),
        # Their range is of another input than mine.
        ([SEEK], [seek("a", 1, 2)], [seek("sectors", 1, 6)], [seek("a", 1, 2)], ["studies.0.vary.0"]),
        ([SEEK], [seek("sectors", 0, 2)], [seek("sectors", 1, 6)], [seek("sectors", 0, 6)], []),
    ],
)
def test_studies_are_joined_item_by_item(base, mine, theirs, joined, clashes):
    assert merge_studies(base, mine, theirs) == (joined, clashes)


@dataclass(frozen=True)
class WithCases(Project):
    cases: tuple = ()


def merge_cases(*sides):
    project, clashes = merge(*(WithCases("geokhod", cases=tuple(side)) for side in sides))
    return list(project.cases), clashes


def test_any_list_is_joined_and_its_items_are_known_by_name():
    stall = {"name": "Stall", "duration": "1 h", "set": {"a.b": 1}}
    idle, other_idle = stall | {"name": "Idle", "duration": "3 h"}, {"name": "Idle", "set": {"c": 2}}
    longer, renamed = stall | {"duration": "2 h"}, stall | {"name": "Stop"}
    assert merge_cases([stall], [renamed], [longer]) == ([longer | {"name": "Stop"}], [])
    assert merge_cases([stall], [idle], [longer]) == ([longer, idle], ["cases.0"])
    assert merge_cases([], [idle], [idle]) == ([idle], [])
    assert merge_cases([], [idle], [other_idle]) == ([other_idle, idle | {"name": "Idle (2)"}], ["cases.1"])


@pytest.mark.parametrize(
    ("base", "mine", "theirs", "names"),
    [
        (["A"], ["B"], ["A", "B"], ["B (2)", "B"]),
        (["A"], ["A", "B"], ["B"], ["B", "B (2)"]),
        ([], ["A", "A (2)"], ["A"], ["A", "A (3)", "A (2)"]),
        ([], ["A", "A"], ["B"], ["B", "A", "A"]),
    ],
)
def test_joining_gives_no_two_items_one_name(base, mine, theirs, names):
    def make_cases(side, author):
        return [{"name": name, "by": "both" if n < len(base) else author} for n, name in enumerate(side)]

    joined, _ = merge_cases(make_cases(base, ""), make_cases(mine, "me"), make_cases(theirs, "them"))
    assert sorted(case["name"] for case in joined) == sorted(names)
    assert {"name": theirs[-1], "by": "them" if len(theirs) > len(base) else "both"} in joined


def test_two_items_about_one_subject_are_a_clash():
    mine, theirs = ({"code": "outside-fit", "reason": reason} for reason in ("Rig", "Paper"))
    assert merge_cases([], [mine], [theirs]) == ([mine], ["cases.0"])


@given(st.data())
def test_edits_of_different_items_are_all_kept_in_any_order(data):
    base = [{"name": f"old {n}", "value": 0} for n in range(6)]
    sides, expected = [list(base), list(base)], []
    for number, item in enumerate(base):
        side, act = data.draw(st.sampled_from(sides)), data.draw(st.sampled_from(["keep", "edit", "remove"]))
        side.remove(item)
        outcome = {"keep": [item], "edit": [item | {"value": 1}], "remove": []}[act]
        outcome += [{"name": f"new {number}", "value": 2}] * data.draw(st.booleans())
        side += outcome
        expected += outcome
    joined, clashes = merge_cases(base, *(data.draw(st.permutations(side)) for side in sides))
    assert (sorted(joined, key=str), clashes) == (sorted(expected, key=str), [])


def test_repeated_groups_of_inputs_are_joined():
    base = Project("brush-seal")
    mine, theirs = (base.with_inputs({"own_seals": [{"name": name}]}) for name in ("Mine", "Theirs"))
    assert merge(base, mine, theirs) == (
        base.with_inputs({"own_seals": [{"name": "Theirs"}, {"name": "Mine"}]}),
        [],
    )


def test_the_title_block_is_joined_field_by_field():
    base = Project("geokhod")
    mine, theirs = (replace(base, particulars=Particulars(**{key: "x"})) for key in ("checker", "approver"))
    assert merge(base, mine, theirs) == (
        replace(base, particulars=Particulars(checker="x", approver="x")),
        [],
    )


def test_two_materials_are_not_mixed():
    first = catalogue.shipped_entries("steel")[0].data
    mine, theirs = first | {"name": "Mine"}, first | {"name": "Theirs", "properties": {}}
    project, clashes = merge(*(Project("geokhod", {"material": each}) for each in (first, mine, theirs)))
    assert (project.inputs["material"], clashes) == (mine, ["inputs.material"])


def test_every_part_of_a_project_is_named_in_the_users_words():
    assert {part.name for part in fields(Project)} - {"kind", "inputs", "starting"} == set(PART_LABELS)
    project = replace(example("brush-seal").with_inputs({"own_seals": [{}]}), studies=(A_TITLED,))
    clashes = [
        Clash("studies.0.mode", "value", "hold", "redesign"),
        Clash("studies.0.title", "value", "Arc", "Other"),
        Clash("studies.0", "removal"),
        Clash("inputs.own_seals.0", "name"),
        Clash("inputs.own_seals.0.name", "value", "A", None),
        Clash("notes", "value", "Mine", "Theirs"),
    ]
    assert describe_clashes(project, clashes, Presenter()) == [
        "Studies: Arc — yours is kept",
        "Studies: Arc — kept, though one of you has removed it",
        "Own reference seal 1 — both are kept, and yours is renamed",
        "Own reference seal 1: Seal name: A (in the file: —)",
        "Notes: Mine (in the file: Theirs)",
    ]
