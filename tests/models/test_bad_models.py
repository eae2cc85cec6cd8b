"""A model that cannot be used gets exit 2 and its cause; a damaged one never loses members in silence."""

import re
import subprocess
import sys
import zipfile

import pytest

from freecad_joints.cli import main
from freecad_joints.readers.ifc import opening
from tools.example_building import EXAMPLES
from tools.models.ifc_writer import IfcWriter, global_id
from tools.models.prisms import one_joint

WHOLE = (EXAMPLES / "building.ifc").read_bytes()
LINES = WHOLE.splitlines(keepends=True)
A_BEAM = next(number for number, line in enumerate(LINES) if b"=IFCBEAM(" in line)


def with_line(line):
    return b"".join([*LINES[:A_BEAM], line, *LINES[A_BEAM + 1 :]])


BAD = {
    "empty.ifc": (b"", "not an IFC file"),
    "page.ifc": (b"<!DOCTYPE html><html><body>Sign in</body></html>", "not an IFC file"),
    "schema.ifc": (WHOLE.replace(b"('IFC4')", b"('IFC9')"), "IFC9"),
    "short.ifc": (WHOLE[: len(WHOLE) * 2 // 3], "its end is missing"),
    "hole.ifc": (b"".join([*LINES[:A_BEAM], *LINES[A_BEAM + 40 :]]), "damaged"),
    "garbled.ifc": (with_line(LINES[A_BEAM][:30] + b"\n"), "damaged"),
    "unitless.ifc": (WHOLE.replace(b".LENGTHUNIT.,.MILLI.,.METRE.", b".TIMEUNIT.,$,.SECOND."), "unit of length"),
    "broken.ifczip": (b"PK\x03\x04 and nothing more", "cannot be read as IFC"),
    "empty.FCStd": (b"", "not a FreeCAD document"),
    "model.rvt": (b"", "this type of file cannot be read"),
}


@pytest.mark.parametrize("name", BAD)
def test_the_file_and_the_cause_are_named(tmp_path, capsys, name):
    content, says = BAD[name]
    (tmp_path / name).write_bytes(content)
    assert main(["check", str(tmp_path / name)]) == 2
    assert re.fullmatch(rf".*{name}: .*{says}.*\n", capsys.readouterr().err)


def run_capped(*arguments):
    cap = "import resource, runpy; resource.setrlimit(resource.RLIMIT_DATA, (1_500_000_000,) * 2)\n"
    cap += "runpy.run_module('freecad_joints')"
    return subprocess.run([sys.executable, "-c", cap, *map(str, arguments)], capture_output=True, text=True)


def test_a_file_past_the_limit_is_refused_before_it_is_read(tmp_path):
    with (tmp_path / "huge.ifc").open("wb") as file:
        file.truncate(opening.LARGEST + 1)
    with zipfile.ZipFile(tmp_path / "huge.ifczip", "w") as archive:
        archive.writestr("huge.ifc", WHOLE)
        archive.infolist()[0].file_size = opening.LARGEST + 1
    for name in ("huge.ifc", "huge.ifczip"):
        run = run_capped("check", tmp_path / name)
        assert (run.returncode, "larger than the limit" in run.stderr) == (2, True)


@pytest.mark.parametrize("fault", ["ring of placements", "deep placements", "ring of maps"])
@pytest.mark.parametrize("shape", ["extrusion", "clipping"])
def test_endless_nesting_costs_only_its_member(tmp_path, fault, shape):
    writer = IfcWriter({}, {}, shape=shape)
    bad = [writer.add(prism) for prism in one_joint()][-1]
    placement, body = bad.ObjectPlacement, bad.Representation.Representations[0]
    if fault == "ring of placements":
        placement.PlacementRelTo = placement
    elif fault == "deep placements":
        for _ in range(150):
            placement.PlacementRelTo = placement = writer.placement()
    else:
        target = writer.new("CartesianTransformationOperator3D", None, None, writer.point((0, 0, 0)))
        body.Items = [
            *body.Items,
            writer.new("MappedItem", writer.new("RepresentationMap", writer.axes(), body), target),
        ]
    run = run_capped("check", writer.save(tmp_path / "m.ifc"), "--json", "-")
    assert run.returncode == 0, run.stderr
    assert re.search(rf'"member":\s*"{re.escape(global_id("south"))}"', run.stdout)
    assert '"geometry"' in run.stdout
