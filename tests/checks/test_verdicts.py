"""Green is earned: the five statuses, and what each check says that it assumed."""

from dataclasses import replace

import pytest

from freecad_joints.model.provenance import Input, Origin
from tests.support.projects import checks_named, joint_of
from tools.models.projects import RULES, typed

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


def test_a_changed_input_knows_whether_it_is_assumed():
    assert replace(Input("fc", 28.0, Origin.PROJECT), origin=Origin.ASSUMED).assumed == ("fc",)
