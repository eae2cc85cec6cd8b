"""The tutorial, followed as it is written: its commands are run, and its values typed into the blanks."""

import json
import re
import shlex
import shutil
import tomllib
from pathlib import Path

from freecad_joints.cli import main
from freecad_joints.project.toml.spelling import toml_value
from freecad_joints.project.toml.syntax import blocks
from tools.example_building import EXAMPLES

PAGES = [(EXAMPLES.parent / "docs" / name).read_text(encoding="utf-8") for name in ("tutorial.md", "tutorial.es.md")]
ANNEX = {f"D-{row}/Level {level}" for row in "123" for level in "12"}


def typed_into(starter, filled):
    """Every line of the filled file has its blank in the starter, in the same table."""
    wanted = [(name, tomllib.loads(block)) for name, block in blocks(filled)]
    text = ""
    for name, block in blocks(starter):
        if wanted and wanted[0][0] == name:
            table = wanted.pop(0)[1]
            table = table.get(name, table)
            for key, value in (table[0] if isinstance(table, list) else table).items():
                line = f"{key} = {toml_value(value)}"
                block, count = re.subn(rf'(?m)^{key} = (?:""|\[\]|false)', line, block)
                assert count or line in block
        text += block
    assert wanted == []
    return text


def statuses(command):
    assert main([*command, "--json", "out.json"]) == 0
    by_status = {}
    for joint in json.loads(Path("out.json").read_text(encoding="utf-8"))["joints"]:
        by_status.setdefault(joint["status"], set()).add(joint["id"])
    return by_status


def test_the_two_languages_give_the_same_steps():
    english, spanish = (re.findall(r"```\w+\n(.*?)```", page, re.DOTALL) for page in PAGES)
    assert [step.replace(" --lang es", "") for step in spanish] == english


def test_a_bare_model_ends_with_only_green_and_red_joints(tmp_path, monkeypatch):
    page = PAGES[1]
    bare, init, check, report = (shlex.split(line)[1:] for line in re.findall(r"```sh\n(.*?)\n```", page))
    filled, remedies = re.findall(r"```toml\n(.*?)```", page, re.DOTALL)
    monkeypatch.chdir(tmp_path)
    Path("examples").mkdir()
    shutil.copy(EXAMPLES / "building.ifc", "examples")
    project = Path("building.toml")

    assert statuses(bare).keys() == {"likely_fail", "incomplete"}
    assert main(init) == 0
    text = typed_into(project.read_text(encoding="utf-8"), filled)
    project.write_text(text, encoding="utf-8")
    found = statuses(check)
    assert (found.keys(), found["fail"]) == ({"pass", "fail"}, ANNEX | {"C-2/Roof"})

    project.write_text(f"{text}\n{remedies}", encoding="utf-8")
    found = statuses(report)
    assert (found.keys(), found["fail"]) == ({"pass", "fail"}, {"D-2/Level 2"})
    assert Path("building.docx").exists()
