"""What is done for speed changes no result. Speed itself is shown by `benchmarks.towers`."""

import gc
import json
import random
import sys
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import freecad_joints
from freecad_joints.errors import JointsError
from freecad_joints.gc_pause import gc_paused
from freecad_joints.joints.beam_column.codes import failures
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.model.provenance import Input, Origin
from freecad_joints.model.results import Step
from tests.support.projects import joint_of, rechecked, results_of
from tests.support.strategies import joints_of_any_code
from tools.models.projects import typed
from tools.models.tower import write_tower


def forget():
    """Empty every cache of the package that can hold an answer about a joint."""
    for name, module in list(sys.modules.items()):
        if name.split(".")[:2] in (["freecad_joints", part] for part in ("checks", "detailing", "mechanics", "model")):
            for each in vars(module).values():
                if hasattr(each, "cache_clear") and each.cache_info().maxsize:
                    each.cache_clear()


def sibling(project, other, chance):
    """A joint that differs from the project's in one value, taken from another."""
    [joint], [donor] = json.loads(json.dumps(project["joints"])), other["joints"]
    beam, its_beam = (chance.choice(list(each["beams"].values())) for each in (joint, donor))
    places = [(joint, donor, key) for key in ("fc", "fy")]
    places += [(joint["column"], donor["column"], key) for key in ("hoops", "cover", "axial", "rotation")]
    places += [(beam, its_beam, key) for key in ("size", "offset", "top", "bottom", "stirrups", "cover")]
    own, theirs, key = chance.choice([place for place in places if place[0][place[2]] != place[1][place[2]]] or places)
    own[key] = theirs[key]
    return project | {"joints": [joint]}


@given(joints_of_any_code(), joints_of_any_code(), st.integers(0, 999))
@settings(max_examples=40)
def test_a_joint_is_checked_alike_whether_or_not_a_like_one_came_before(project, other, seed):
    like = sibling(project, other, random.Random(seed))
    forget()
    fresh = [replace(check, steps=tuple(check.steps)) for check in joint_of(like).checks]
    forget()
    joint_of(project)
    assert list(joint_of(like).checks) == fresh


def test_a_tower_is_checked_alike_joint_by_joint(tmp_path):
    model, project = write_tower(tmp_path, 100, deeper=150)
    for result in freecad_joints.check(model, project=project).joints[::5]:
        together = [check for check in result.checks if check.id != "bar_fit"]
        forget()
        joint = result.part(BeamColumnJoint)
        alone = replace(joint, column=replace(joint.column), beams=tuple(map(replace, joint.beams)))
        assert list(rechecked(alone).checks) == together


@given(joints_of_any_code())
@settings(max_examples=40)
def test_the_steps_end_in_the_checks_own_figures(project):
    checks = rechecked(joint_of(project).part(BeamColumnJoint)).checks
    for check in (check for check in checks if check.compared):
        last = {step.symbol: step for step in check.steps if isinstance(step, Step)}
        demand, capacity = (last[symbol] for symbol in check.compared)
        assert (demand.value, capacity.value, demand.dimension) == (check.demand, check.capacity, check.dimension)


@given(joints_of_any_code())
@settings(max_examples=40)
def test_a_failure_is_found_when_only_its_check_is_asked_for(project):
    result = rechecked(joint_of(project).part(BeamColumnJoint))
    for id in {check.id for check in result.checks}:
        assert failures(result.part(BeamColumnJoint), {id}) == [check for check in result.failing if check.id == id]


def test_a_changed_input_knows_whether_it_is_assumed():
    assert replace(Input("fc", 28.0, Origin.PROJECT), origin=Origin.ASSUMED).assumed == ("fc",)


@pytest.mark.parametrize("enabled", [True, False])
def test_the_collector_is_left_as_it_was_even_after_an_error(tmp_path, enabled):
    (gc.enable if enabled else gc.disable)()
    try:
        with pytest.raises(JointsError):
            freecad_joints.check(tmp_path / "absent.ifc")
        with gc_paused():
            many = [[] for _ in range(150_000)]
            assert many and not gc.isenabled()
        assert (gc.isenabled(), gc.get_freeze_count()) == (enabled, 0)
    finally:
        gc.enable()


def test_the_json_has_a_line_for_each_check_whatever_the_names():
    results = results_of(typed(name='Ñ "1" {a}\\'))
    text = freecad_joints.to_json(results)
    [joint] = json.loads(text)["joints"]
    assert joint["id"] == 'Ñ "1" {a}\\'
    assert len(joint["checks"]) == len(results.joints[0].checks) == sum('"clause"' in line for line in text.split("\n"))
