"""Models made by other people, against contact lists from an independent detector."""

import json
import subprocess
import sys
from functools import cache

import ifcopenshell
import pytest

from freecad_joints.pipeline import detect_model, read_model
from freecad_joints.project.file import parse_project
from tools.references.contacts import FRAMES, NEGATIVES, contacts, joined


@cache
def found_in(model):
    return detect_model(read_model(model), parse_project("", "")).found


def test_the_revit_frame_from_the_command_line(shared, tmp_path):
    model = shared / "ifc" / "revit_br_rebar.ifc"
    outputs = ["--report", "r.docx", "--drawings", "d", "--json", "-"]
    command = [sys.executable, "-m", "freecad_joints", "check", model, *outputs]
    joints = json.loads(subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout)["joints"]
    members = [joint["members"] for joint in joints]
    found = {(beam, column) for each in members for beam in each["beams"] for column in each["columns"]}
    assert (len(found), found) == (50, contacts(model)[0])
    # Eight of the eleven columns have two floors.
    assert (len(joints), sum(joint["roof"] for joint in joints)) == (19, 11)
    assert not any(joint["status"] == "pass" for joint in joints)
    assert (tmp_path / "r.docx").exists()
    assert list((tmp_path / "d").glob("*.dxf"))


@pytest.mark.parametrize("name", FRAMES)
def test_every_contact_is_in_a_joint_and_no_graze_is(shared, name):
    model = shared / "ifc" / name
    (real, grazes), found = contacts(model), joined(found_in(model).geometries)
    assert (real - found, grazes & found) == (set(), set())


@pytest.mark.parametrize("name", NEGATIVES)
def test_a_model_with_no_concrete_frame_has_no_beam_column_joint(shared, name):
    assert [geometry.id for geometry in found_in(shared / "ifc" / name).geometries if geometry.framing_beams] == []


@pytest.mark.parametrize("name", [name for name in (*FRAMES, *NEGATIVES) if name.endswith(".ifc")])
def test_no_member_vanishes(shared, name):
    model = ifcopenshell.open(str(shared / "ifc" / name))
    kinds = (
        ("IfcColumn", "IfcBeam")
        if model.by_type("IfcBeam") or model.by_type("IfcColumn")
        else ("IfcStructuralCurveMember",)
    )
    found = found_in(shared / "ifc" / name)
    listed = {item.source.id for item in found.skipped}
    listed |= {
        id
        for geometry in found.geometries
        for id in (*geometry.members.columns, *geometry.members.beams, *geometry.members.slabs)
    }
    assert {element.GlobalId for kind in kinds for element in model.by_type(kind)} - listed == set()


def test_the_towers_beams_are_whole_and_its_roof_is_at_the_top(shared):
    geometries = [
        geometry for geometry in found_in(shared / "ifc" / "revit_es_tower.ifc").geometries if geometry.framing_beams
    ]
    assert {beam.depth for geometry in geometries for beam in geometry.framing_beams} == {600}
    stacks = {}
    for geometry in sorted(geometries, key=lambda geometry: geometry.centre[2]):
        stacks.setdefault(geometry.id.partition("/")[0], []).append(geometry.roof)
    assert list(stacks.values()) == [[False] * 15 + [True]] * 15
