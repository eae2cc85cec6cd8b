"""`--bcf` and `--ifc`, as the user types them."""

import zipfile

import ifcopenshell
import pytest

import freecad_joints
from freecad_joints.cli import main
from tests.support.models import check_prisms
from tools.models.prisms import one_joint


def test_both_files_are_written_and_told_of(tmp_path, monkeypatch, capsys):
    results = check_prisms(tmp_path, one_joint())
    monkeypatch.chdir(tmp_path)
    assert main(["check", "model.ifc", "--project", "rules.toml", "--bcf", "a.bcf", "--ifc", "a.ifc"]) == 0
    told = capsys.readouterr().out
    assert "a.bcf" in told and "with their cage: 1" in told
    freecad_joints.write_bcf(results, "b.bcf", model="model.ifc")
    freecad_joints.write_ifc(results, "b.ifc", model="model.ifc")
    assert zipfile.ZipFile("a.bcf").namelist() == zipfile.ZipFile("b.bcf").namelist() == ["bcf.version"]
    assert ifcopenshell.open("a.ifc").to_string() == ifcopenshell.open("b.ifc").to_string()


@pytest.mark.parametrize(("flag", "name"), [("--ifc", "model.ifc"), ("--ifc", "a.txt"), ("--bcf", "a.ifc")])
def test_a_wrong_name_is_refused_before_the_model_is_read(tmp_path, monkeypatch, capsys, flag, name):
    monkeypatch.chdir(tmp_path)
    assert main(["check", "model.ifc", flag, name]) == 2
    told = capsys.readouterr().err
    assert name in told and "no such file" not in told
