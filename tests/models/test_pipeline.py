"""Checking again after an edit, and telling the caller how far the work is."""

import pytest

from freecad_joints import JointsError
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.model.progress import Stage
from freecad_joints.pipeline import check_file, detect_model, evaluate, read_model
from freecad_joints.project.file import parse_project
from tests.support.models import as_data
from tools.example_building import EXAMPLES
from tools.models.projects import toml, typed

TEXT = (EXAMPLES / "building.toml").read_text(encoding="utf-8")


def test_only_the_joints_that_an_edit_reaches_are_checked_again():
    project = parse_project(TEXT, "p")
    detected = detect_model(read_model(EXAMPLES / "building.ifc"), project)
    before = evaluate("m", detected, project)
    edited = parse_project(TEXT + '\n[[beams]]\nwhere = { name = "B 1/AB Roof" }\nstirrups = "Ø10@75"\n', "p")
    after = evaluate("m", detected, edited, previous=before)
    changed = [new.geometry.id for old, new in zip(before.joints, after.joints, strict=True) if old is not new]
    assert changed == ["A-1/Roof", "B-1/Roof"]
    assert as_data(after) == as_data(evaluate("m", detected, edited))


def test_a_quick_answer_to_an_edit_is_the_whole_answer():
    project = parse_project("", "p")
    detected = detect_model(read_model(EXAMPLES / "building.ifc"), project)
    before = evaluate("m", detected, project)
    edited = parse_project('[[beams]]\nwhere = { name = "B 1/AB Roof" }\ntop = "5Ø25"\n', "p")
    quick = evaluate("m", detected, edited, before, only={"A-1/Roof", "B-1/Roof"})
    assert as_data(quick) == as_data(evaluate("m", detected, edited))
    assert (
        quick.joints[0].part(BeamColumnJoint).column.axial != before.joints[0].part(BeamColumnJoint).column.axial
    )  # two floors under the edit


def test_bars_that_do_not_fit_can_be_told_instead_of_raised():
    project, told = parse_project(TEXT + '\n[[beams]]\nwhere = { name = "B 1/AB Roof" }\ntop = "30Ø25"\n', "p"), []
    detected = detect_model(read_model(EXAMPLES / "building.ifc"), project)
    results = evaluate("m", detected, project, on_invalid=lambda id, _: told.append(id))
    grey = [result.geometry.id for result in results.joints if result.status == "out_of_scope"]
    assert told == grey == ["A-1/Roof", "B-1/Roof"]


def test_bars_that_do_not_fit_are_told_again_after_an_edit_of_another_joint():
    text, told = TEXT + '\n[[beams]]\nwhere = { name = "B 1/AB Roof" }\ntop = "30Ø25"\n', []
    project = parse_project(text, "p")
    detected = detect_model(read_model(EXAMPLES / "building.ifc"), project)
    before = evaluate("m", detected, project, on_invalid=lambda *_: None)
    edited = parse_project(text + '[[joints]]\nid = "B-2/Level 1"\nhoops = "Ø12@75"\n', "p")
    quick = evaluate("m", detected, edited, before, only={"B-2/Level 1"}, on_invalid=lambda id, _: told.append(id))
    assert told == ["A-1/Roof", "B-1/Roof"]
    assert as_data(quick) == as_data(evaluate("m", detected, edited, on_invalid=lambda *_: None))


def test_a_typed_joint_may_not_have_a_found_joints_name_in_another_case():
    project = parse_project(toml(typed(name="a-1/roof")), "p")
    with pytest.raises(JointsError, match='already named "a-1/roof"'):
        evaluate("m", detect_model(read_model(EXAMPLES / "building.ifc"), project), project)


def test_progress_is_told_and_can_cancel():
    stages = []

    def progress(stage, done, total):
        assert 0 <= done < total
        stages.append(stage)
        if stage is Stage.CHECKING:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        check_file(EXAMPLES / "building.ifc", None, None, progress)
    assert list(dict.fromkeys(stages)) == [Stage.READING, Stage.MEASURING, Stage.FINDING, Stage.CHECKING]
