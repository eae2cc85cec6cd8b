"""A kind of joint that declares no remedies passes through every command, and is said to have none."""

import json
from dataclasses import dataclass, replace
from typing import ClassVar

import docx
import pytest

from freecad_joints.calc.calculation import Calculation
from freecad_joints.calc.code import UNCONFIRMED, Code, DesignClass, Ductility, Provision
from freecad_joints.cli import main
from freecad_joints.joints.beam_column.kind import KIND as BEAM_COLUMN
from freecad_joints.kinds import JointKind, default_code, registry
from freecad_joints.kinds.building import PartBuilder
from freecad_joints.kinds.presenting import Presenter
from freecad_joints.model.joint_members import JointMembers
from freecad_joints.model.units import LENGTH
from tools.example_building import EXAMPLES
from tools.models.projects import toml, typed

NO_REMEDY = "No remedy is known for this kind of joint."


@dataclass(frozen=True)
class Pedestal:
    kind: ClassVar[str] = "pedestal"

    members: JointMembers
    code: Code
    joint_class: str = "ordinary"

    @property
    def geometry(self):
        return self.members.geometry

    def inputs(self):
        return []

    def steel_inputs(self):
        return []


def two_metres_wide(part, clause):
    """It borrows the id of a check for which beam-column joints have a remedy."""
    calc = Calculation(part)
    calc.given(LENGTH, b_req=2000.0, b_min=min(part.geometry.column.section.sizes))
    yield calc.compare("column_size", clause, "b_req", "b_min")


class PedestalBuilder(PartBuilder):
    keeps_other_parts = False

    def build(self, joint, found, typed):
        provision = Provision("column_size", "1.1", UNCONFIRMED, two_metres_wide)
        code = replace(default_code(), classes={"ordinary": DesignClass((provision,), Ductility.LOW)})
        return (joint if self.keeps_other_parts else replace(joint, parts=())).with_part(Pedestal(joint.members, code))


class PedestalPresenter(Presenter):
    lists_provisions = False


class PedestalKind(JointKind):
    id = Pedestal.kind
    presenter = PedestalPresenter()

    def builder(self, context):
        return PedestalBuilder(context)


@pytest.fixture(params=["alone", "beside_beam_column"])
def project(request, monkeypatch, tmp_path):
    monkeypatch.setitem(registry._registered(), Pedestal.kind, PedestalKind(BEAM_COLUMN.codes.values()))
    monkeypatch.setattr(PedestalBuilder, "keeps_other_parts", request.param != "alone")
    path = tmp_path / "p.toml"
    path.write_text(toml(typed() | {"design": {"max_growth": "100 mm"}}), encoding="utf-8")
    return path


def test_check_and_the_report_say_that_no_remedy_is_known(project, capsys):
    results, report = project.with_name("r.json"), project.with_name("r.docx")
    main(["check", str(project), "--remedies", "--json", str(results), "--report", str(report)])
    assert NO_REMEDY in capsys.readouterr().out
    [joint] = json.loads(results.read_text(encoding="utf-8"))["joints"]
    assert (joint["status"], joint["remedies"], joint["blocked_by"]) == ("fail", [], "column_size")
    tables = docx.Document(report).tables
    assert any(NO_REMEDY in cell.text for table in tables for row in table.rows for cell in row.cells)


def test_design_changes_nothing_and_says_why(project, capsys):
    out = project.with_name("designed.toml")
    assert main(["design", str(project), "--out", str(out)]) == 0
    assert NO_REMEDY in capsys.readouterr().out
    assert out.read_text(encoding="utf-8") == project.read_text(encoding="utf-8")


def test_the_design_of_a_model_leaves_each_such_joint_failing(project, capsys):
    model, out = EXAMPLES / "building.ifc", project.with_name("designed.toml")
    project.write_text(toml({"design": {"max_growth": "0 mm"}}), encoding="utf-8")
    assert main(["design", str(model), "--project", str(project), "--out", str(out)]) == 0
    assert "33 joints still fail" in capsys.readouterr().out


def test_allows_gives_figures_only_for_a_beam_column_part(project, capfd):
    assert main(["allows", str(project), "--json", "-"]) == 0
    assert len(json.loads(capfd.readouterr().out)["joints"]) == (1 if PedestalBuilder.keeps_other_parts else 0)
