"""The manual's examples run, and its tables are whole."""

import re

import pytest

from freecad_joints.inputs import vocabulary
from freecad_joints.inputs.project import parse_project
from freecad_joints.pipeline import check_model
from freecad_joints.text.wording import catalogue
from tests.support.freecad import ROOT


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def block(name, language):
    return re.search(rf"```{language}\n(.*?)```", page(name), re.DOTALL)[1]


def test_the_sample_project_gives_all_that_its_joint_needs():
    results = check_model("docs", None, parse_project(block("project-file.md", "toml"), "docs"))
    assert (results.joints[0].assumed, results.warnings) == ((), ())


def test_the_python_example(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(block("outputs.md", "python"), {})
    assert "D-2/Level 1" in capsys.readouterr().out


def test_every_key_and_check_is_described():
    tables = [table for name, table in vars(vocabulary).items() if name.isupper() and isinstance(table, dict)]
    manual = "".join(page(path.name) for path in (ROOT / "docs").glob("*.md"))
    assert [key for table in tables for key in table if not re.search(rf"[`.]{key}`", manual)] == []
    checks = [key.removeprefix("check.") for key in catalogue("en") if key.startswith("check.")]
    assert [check for check in checks if f"`{check}`" not in manual] == []


@pytest.mark.parametrize("path", [ROOT / "README.md", *(ROOT / "docs").glob("*.md")], ids=lambda path: path.name)
def test_links_lead_to_files(path):
    links = re.findall(r"\]\(([^)#]+)", path.read_text(encoding="utf-8"))
    assert [link for link in links if not (path.parent / link).exists()] == []
