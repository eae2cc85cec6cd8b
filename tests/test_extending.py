"""The examples of docs/architecture.md add a check, a key, a code and a kind from outside the package."""

import json
import math
import os
import re
import subprocess
import sys
from importlib import import_module

import docx
import pytest

from tools.example_building import EXAMPLES
from tools.in_freecad.launch import ROOT
from tools.models.projects import toml, typed

PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
RUN = "import sys, my_joints; from freecad_joints.cli import main; sys.exit(main(sys.argv[1:]))"
COLUMN = {
    "size": "500x500 mm",
    "bars": "12Ø20",
    "bars_per_face": [4, 4],
    "cover": "40 mm",
    "hoops": "Ø10@100",
    "axial": ["600 kN", "1400 kN"],
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A folder with the package `my_joints`, made of the page's own blocks."""
    folder = tmp_path_factory.mktemp("extension")
    for text, name in re.findall(r"```\w+\n(# (my_joints/\S+)\n.*?)```", PAGE, re.DOTALL):
        for path in {folder / name, folder / name.replace("/en/", "/es/")}:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
    return folder


def run(folder, *arguments):
    """Run the command line in a process of its own, so that no other test sees what the package registers."""
    environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}
    command = [sys.executable, "-c", RUN, *map(str, arguments)]
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def checked(folder, project, *options):
    (folder / "p.toml").write_text(toml(project), encoding="utf-8")
    return {
        joint["id"]: joint for joint in json.loads(run(folder, "check", "p.toml", "--json", "-", *options))["joints"]
    }


def the_check(joint, id, part=None):
    [check] = (each for each in joint["checks"] if (each["id"], each["part"]) == (id, part))
    return check


def report_text(path):
    return " ".join(node.text or "" for node in docx.Document(path).element.iter() if node.tag.endswith("}t"))


def under_example(**column):
    materials = {"fc": "30 MPa", "fy": "500 MPa"}
    return typed("east north", column=COLUMN | column) | {"code": "example", "class": "dch", "materials": materials}


def footing(name, **own):
    return {"name": name, "kind": "footing", "column": COLUMN, "footing": own}


def test_a_code_from_outside_gives_its_verdict_with_its_own_factors(folder):
    steel = 12 * math.pi * 10**2
    squash_load = 0.9 * 30 / 1.5 * (500 * 500 - steel) + 500 / 1.15 * steel  # 6,071 kN; ACI's block gives 8,164
    limit = 0.6 * squash_load / 1000
    for load, status in ((math.floor(limit), "pass"), (math.ceil(limit), "fail")):
        [joint] = checked(folder, under_example(axial=["600 kN", f"{load} kN"])).values()
        check = the_check(joint, "axial_strength")
        assert (check["code"], check["clause"], check["status"]) == ("example", "5.1", status)
        assert check["capacity"] == pytest.approx(limit, rel=1e-5)
        assert joint["status"] == status


def test_the_bars_are_placed_and_reported_by_its_own_rules(folder):
    [joint] = checked(folder, under_example(), "--report", "code.docx", "--drawings", "sheets").values()
    assert {check["code"] for check in joint["checks"]} == {"example"}
    tails = the_check(joint, "bar_fit", "hook_tails")
    # A Ø20 bar round a mandrel of 7 diameters, with a tail of 10. ACI's hook is 15.5 diameters long.
    assert (tails["clause"], tails["demand"]) == ("8.3", pytest.approx((7 + 1) / 2 * 20 + 10 * 20))
    report = report_text(folder / "code.docx")
    assert "Example Code, high ductility" in report and "Axial strength · Example Code" in report
    assert re.search(r"1\.5\b.*1\.15\b", re.search(r"[^.]*[Ii]nteraction.{300}", report)[0])
    assert "Each direction is checked on its own" in report and "Hoops add nothing" not in report
    sheets = " ".join(path.read_text(encoding="utf-8") for path in (folder / "sheets").glob("*.svg"))
    assert "chapter 8" in sheets
    # Kim and LaFave define their advisory estimate by the hoops of ACI 352, and its step says so.
    assert re.findall(r".{0,60}ACI.{0,60}", (report + sheets).replace("Factor of the hoops of ACI 352", "")) == []


def test_a_kind_from_outside_is_typed_checked_and_reported(folder):
    joints = [footing("F-1", side="2.5 m"), footing("F-2", side="2 m"), footing("F-3")]
    project = {"footings": [{"soil_strength": "300 kPa"}], "joints": joints}
    found = checked(
        folder, project, "--report", "kind.docx", "--all", "--units", "mks", "--table", "t.xlsx", "--remedies"
    )
    assert {id: (joint["kind"], joint["status"]) for id, joint in found.items()} == {
        "F-1": ("footing", "pass"),
        "F-2": ("footing", "fail"),
        "F-3": ("footing", "likely_fail"),
    }
    assert the_check(found["F-1"], "soil_pressure")["ratio"] == pytest.approx(1400 / 2.5**2 / 300, rel=1e-5)
    assert the_check(found["F-3"], "soil_pressure")["assumed"] == ["footing.side"]
    report = report_text(folder / "kind.docx").replace("\xa0", " ")
    assert "Pressure on the soil · Example Code" in report
    assert (
        "side: 250 cm" in report and "strength of the soil: 30 590 kgf/m²" in report
    )  # 300 kPa, by the key's dimension


def test_a_whole_building_is_checked_and_compared_under_the_code(folder):
    model = (EXAMPLES / "building.ifc", "--project", EXAMPLES / "building.toml")
    joints = json.loads(run(folder, "check", *model, "--code", "example", "--json", "-"))["joints"]
    assert {check["code"] for joint in joints for check in joint["checks"]} == {"example"}
    assert "Example Code" in run(folder, "compare", *model, "--codes", "aci318-19,example")


def test_the_traced_names_exist():
    trace = PAGE.partition("## One joint through the code")[2].partition("\n## ")[0]
    names = re.findall(r"`((?:[a-z_]+\.)+[A-Za-z_]+)`", trace)
    names = [name for name in names if (ROOT / "freecad_joints" / name.partition(".")[0]).is_dir()]
    assert len(names) > 10
    for name in names:
        found = import_module("freecad_joints")
        for step in name.split("."):
            found = vars(found).get(step) or import_module(f"{found.__name__}.{step}")


def test_the_tree_names_every_folder():
    tree = PAGE.partition("```text\nfreecad_joints/")[2].partition("```")[0]
    folders = {path.parent.name for path in (ROOT / "freecad_joints").glob("*/__init__.py")}
    assert set(re.findall(r"^  (\w+)/", tree, re.MULTILINE)) | {"cli"} == folders
