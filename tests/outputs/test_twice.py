"""Every command and every public function, run twice in a row into the same place."""

import re
import zipfile
from pkgutil import iter_modules

import ezdxf
import pytest

import freecad_joints
from freecad_joints.cli import commands, main
from tests.support.example import EXAMPLES
from tools.models.ifc_writer import write_ifc
from tools.models.prisms import beam, column

JOINT = str(EXAMPLES / "joint.toml")
MODEL = "../frame.ifc"
REPORT_AND_JSON = ["--report", "report.docx", "--json", "results.json"]
COMMANDS = {
    "check": [
        MODEL,
        *REPORT_AND_JSON,
        *("--table", "table.xlsx", "--drawings", "drawings", "--bcf", "topics.bcf", "--ifc", "copy.ifc", "--remedies"),
    ],
    "design": [JOINT, "--out", "designed.toml"],
    "ductility": [MODEL, *REPORT_AND_JSON],
    "compare": [JOINT, "--codes", "aci318-19,aci352-02", *REPORT_AND_JSON],
    "allows": [JOINT, "--json", "results.json"],
}
WRITERS = {
    "write_report": ("report.docx", {}),
    "write_table": ("table.csv", {}),
    "write_drawings": ("drawings", {}),
    "write_bcf": ("topics.bcf", {"model": MODEL}),
    "write_ifc": ("copy.ifc", {"model": MODEL}),
}


@pytest.fixture(autouse=True)
def out(tmp_path, monkeypatch):
    """An empty working folder, beside the model of a portal frame."""
    members = [column(f"C{x}", x, 0, 0, 3000, (400, 400), storey="Ground") for x in (0, 5000)]
    members.append(beam("B", (0, 0), (5000, 0), 3000, (300, 500), storey="Roof"))
    write_ifc(tmp_path / "frame.ifc", members, {"Ground": 0, "Roof": 3000})
    (tmp_path / "out").mkdir()
    monkeypatch.chdir(tmp_path / "out")
    return tmp_path / "out"


def undated(data):
    return re.sub(rb"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d|D:\d{14}", b"", data)


def content(file):
    """What a file holds, less the moment at which it was written."""
    if file.suffix in (".docx", ".xlsx", ".bcf"):
        with zipfile.ZipFile(file) as archive:
            return {name: undated(archive.read(name)) for name in archive.namelist()}
    if file.suffix == ".dxf":
        return [(entity.dxftype(), entity.dxfattribs()) for entity in ezdxf.readfile(file).modelspace()]
    if file.name == ".freecad-joints-drawings":  # a DXF's digest covers its date
        return [line.split()[1] for line in file.read_text(encoding="utf-8").splitlines()]
    return undated(file.read_bytes())


def contents(folder):
    return {file.relative_to(folder).as_posix(): content(file) for file in folder.rglob("*") if file.is_file()}


def test_no_command_or_function_is_left_out():
    assert {found.name for found in iter_modules(commands.__path__)} == {*COMMANDS, "init"}
    assert set(freecad_joints.__all__) == {*WRITERS, "check", "to_json", "JointsError"}


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_says_and_writes_the_same_again(command, out, capsys):
    arguments = [command, *COMMANDS[command]]
    assert main(arguments) == 0
    said, files = capsys.readouterr(), contents(out)
    assert files and {name.split("/")[0] for name in files} <= set(arguments)
    assert main(arguments) == 0
    assert capsys.readouterr() == said
    assert contents(out) == files


def test_a_second_init_refuses_and_leaves_the_first_as_it_was(out, capsys):
    arguments = ["init", MODEL, "--out", "project.toml", "--schedule", "schedule.xlsx"]
    assert main(arguments) == 0
    files = contents(out)
    assert set(files) == {"project.toml", "schedule.xlsx"}
    assert main(arguments) == 2
    assert "project.toml" in capsys.readouterr().err
    assert contents(out) == files


def test_a_second_check_gives_the_same_json():
    first, second = freecad_joints.check(MODEL), freecad_joints.check(MODEL)
    assert len(first.joints) == 2
    assert len({freecad_joints.to_json(results, remedies=True) for results in (first, first, second)}) == 1


@pytest.mark.parametrize("function", WRITERS)
def test_a_function_gives_and_writes_the_same_again(function, out):
    results, write = freecad_joints.check(MODEL), getattr(freecad_joints, function)
    target, options = WRITERS[function]
    given, files = write(results, target, **options), contents(out)
    assert {name.split("/")[0] for name in files} == {target}
    assert write(results, target, **options) == given
    assert contents(out) == files
