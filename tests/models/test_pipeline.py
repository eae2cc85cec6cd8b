"""Checking again after an edit, and telling the caller how far the work is."""

import pytest

from freecad_joints.inputs.project import parse_project
from freecad_joints.model.progress import Stage
from freecad_joints.pipeline import check_file, evaluate, locate, survey_model
from tests.support.example import EXAMPLES
from tests.support.models import as_data

TEXT = (EXAMPLES / "building.toml").read_text(encoding="utf-8")


def test_only_the_joints_that_an_edit_reaches_are_checked_again():
    project = parse_project(TEXT, "p")
    located = locate(survey_model(EXAMPLES / "building.ifc"), project)
    before = evaluate("m", located, project)
    edited = parse_project(TEXT + '\n[[beams]]\nwhere = { name = "B 1/AB Roof" }\nstirrups = "Ø10@75"\n', "p")
    after = evaluate("m", located, edited, previous=before)
    changed = [new.site.id for old, new in zip(before.joints, after.joints, strict=True) if old is not new]
    assert changed == ["A-1/Roof", "B-1/Roof"]
    assert as_data(after) == as_data(evaluate("m", located, edited))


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
