import re
import tomllib

import openpyxl
import pytest

from freecad_joints.cli import main
from freecad_joints.project.file import parse_project
from freecad_joints.project.starter import list_sections, starter_project, write_blank_schedule
from freecad_joints.text import Translator
from tests.support.example import completed, detected
from tools.example_building import EXAMPLES

MODEL = str(EXAMPLES / "building.ifc")
WAYS = [("en", "si"), ("es", "mks"), ("en", "us")]


def starter(tr):
    geometries = detected().found.geometries
    return starter_project("m.ifc", list_sections(geometries), geometries, "aci352-02", None, tr)


def with_examples(text):
    return re.sub(r"""(?m)^(\w+) = (?:""|\[\]) +# (?:as|como) (.+?): .*$""", r"\1 = \2", text)


@pytest.mark.parametrize("way", WAYS)
def test_left_blank_it_gives_nothing_and_its_examples_give_everything(way):
    text = starter(Translator(*way))
    assert completed(text) == completed("")
    joints, warnings = completed(with_examples(text))
    assert warnings == []
    assert {item.name for joint in joints.values() for item in joint.inputs() if item.assumed} == set()


@pytest.mark.parametrize(("name", "table"), [("flat_slab.toml", "slab_column"), ("precast.toml", "precast")])
def test_other_kinds_of_joint_get_their_own_blanks(tmp_path, name, table):
    assert main(["init", str(EXAMPLES / name), "--out", str(tmp_path / "p.toml")]) == 0
    project = parse_project(with_examples((tmp_path / "p.toml").read_text(encoding="utf-8")), "p")
    assert len(project.kind_settings[table]) == 2


def test_it_lists_the_sections_by_storey():
    text = starter(Translator())
    assert [rule["where"]["section"] for rule in tomllib.loads(text)["beams"][1:]] == ["450x550 mm", "300x500 mm"]
    assert "# Columns of 400×400 mm, in: Ground (3), Level 1 (3)\n" in text


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("name", ["s.xlsx", "s.csv"])
def test_every_row_and_heading_of_the_blank_schedule_is_read(tmp_path, way, name):
    path = tmp_path / name
    write_blank_schedule(path, list_sections(detected().found.geometries), Translator(*way))
    project = f'[[schedules]]\nfile = "{name}"'
    assert completed(project, tmp_path) == (completed("")[0], [f"{path}: the schedule has not been filled in."])
    columns = ["8Ø20", "3x3", "Ø10@100", "3x3", "4 cm", "28 MPa", "10 t", "90 t"]
    beams = ["3Ø20", "2Ø20", "Ø10@100", "4 cm", "28 MPa"]
    if name == "s.csv":
        mark, text = ";" if way[0] == "es" else ",", path.read_text(encoding="utf-8")
        for values in (columns, beams):
            text = text.replace(mark * len(values) + "\n", mark + mark.join(values) + "\n")
        path.write_text(text, encoding="utf-8")
    else:
        book = openpyxl.load_workbook(path)
        for sheet, values in zip(book, (columns, beams), strict=True):
            for row in sheet.iter_rows(min_row=2, min_col=4):
                for cell, value in zip(row, values, strict=True):
                    cell.value = value
        book.save(path)
    joints, warnings = completed(project, tmp_path)
    given = [(*joint.steel_inputs(), joint.column.axial, joint.materials.fc) for joint in joints.values()]
    assert warnings == [] and {item.origin for items in given for item in items} == {"table"}


def test_the_command_finds_its_schedule_from_the_project_and_overwrites_nothing(tmp_path, capsys):
    out = tmp_path / "a" / "p.toml"
    command = ["init", MODEL, "--out", str(out), "--schedule", str(tmp_path / "b" / "s.xlsx")]
    assert main(command) == 0
    assert tomllib.loads(out.read_text(encoding="utf-8"))["schedules"] == [{"file": "../b/s.xlsx"}]
    out.write_text("# my work")
    assert main(command) == 2
    assert "exists already" in capsys.readouterr().err and out.read_text() == "# my work"
