"""Green is earned: the five statuses, and what each check says that it assumed."""

import copy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.projects import RULES, checks_named, joint_of, typed
from tests.support.strategies import joints

STEEL = [("columns", key) for key in RULES["columns"][0]] + [("beams", key) for key in RULES["beams"][0]]


def test_the_five_statuses():
    assert joint_of(typed()).status == "pass"
    assert joint_of(typed(top="6Ø28")).status == "fail"
    assert joint_of(typed(lightweight=True)).status == "out_of_scope"
    assert joint_of(typed(rules={"columns": RULES["columns"], "beams": RULES["beams"]})).status == "incomplete"
    assert joint_of(typed(column={"size": "300x300"}, rules={})).status == "likely_fail"


def test_a_failure_comes_before_the_scope():
    assert joint_of(typed(top="6Ø28", lightweight=True)).status == "fail"


@pytest.mark.parametrize(("table", "key"), [*STEEL, ("materials", "fc"), ("materials", "fy")])
def test_no_joint_is_green_with_an_input_missing(table, key):
    project = typed()
    del (project[table] if table == "materials" else project[table][0])[key]
    result = joint_of(project)
    assert result.status in ("incomplete", "likely_fail")
    assert any(name.rpartition(".")[2] == key for name in result.assumed)


def test_a_slab_with_no_bars_is_not_a_slab_without_bars():
    result = joint_of(typed(slab={"thickness": "150 mm"}))
    assert result.status != "pass"
    assert (
        checks_named(result, "joint_shear", "x")[0].demand
        > checks_named(joint_of(typed()), "joint_shear", "x")[0].demand
    )


def test_waived_hoops_must_still_be_given():
    project = typed(joint_class="type1")
    del project["columns"][0]["hoops"]
    assert joint_of(project).status == "incomplete"


def test_a_failure_on_given_bars_is_red_whatever_the_other_beams_lack():
    project = typed(east={"top": "3Ø28"})
    del project["beams"][0]["top"]
    result = joint_of(project)
    assert checks_named(result, "beam_bar_bond", "x")[0].assumed == ()
    assert result.status == "fail"


def removable(joint):
    """The tables of a typed joint, with each key that a typical value can stand in for."""
    tables = [joint, joint["column"], *joint["beams"].values(), joint.get("slab", {})]
    keys = {"fc", "fy", "height", "hoops", "legs", "cover", "axial", "top", "bottom", "stirrups", "span", "thickness"}
    keys |= {"bars", "bars_per_face", "vertical_hoops", "vertical_legs"}
    return [(table, key) for table in tables for key in table if key in keys]


@settings(max_examples=400)
@given(joints(), st.data())
def test_a_check_that_a_missing_input_changes_says_that_it_assumed_something(project, data):
    whole = joint_of(project)
    assert whole.assumed == ()
    lacking = copy.deepcopy(project)
    table, key = data.draw(st.sampled_from(removable(lacking["joints"][0])))
    del table[key]
    result = joint_of(lacking)
    before = {(check.id, check.direction, check.part): check for check in whole.checks}
    for check in result.checks:
        old = before.get((check.id, check.direction, check.part))
        if not check.assumed and check.status != "fail":
            assert old and (check.demand, check.capacity, check.status) == (old.demand, old.capacity, old.status)
        if check.verdict == "fail":
            assert old.status == "fail"
    assert result.status != "pass" or whole.status == "pass"


def quarter_turn(project):
    joint = copy.deepcopy(project["joints"][0])
    following = {"east": "north", "north": "west", "west": "south", "south": "east"}
    for column in (joint["column"], joint.get("column_above", {})):
        column |= {key: column[key][::-1] for key in ("bars_per_face", "legs") if key in column}
        column |= {"size": "x".join(column["size"].split("x")[::-1])} if column else {}
    for face, beam in joint["beams"].items():
        if face in ("east", "west"):  # +y turns into -x
            beam["offset"] = f"{-int(beam['offset'].split()[0])} mm"
    joint["beams"] = {following[face]: beam for face, beam in joint["beams"].items()}
    return {"joints": [joint]}


@given(joints().filter(lambda project: "Ø" not in project["joints"][0]["column"]["size"]))
def test_turning_a_joint_changes_no_ratio(project):
    def ratios(project, axes):
        return {(check.id, axes.get(check.direction), check.part): check.ratio for check in joint_of(project).checks}

    assert ratios(quarter_turn(project), {"x": "y", "y": "x"}) == pytest.approx(ratios(project, {"x": "x", "y": "y"}))
