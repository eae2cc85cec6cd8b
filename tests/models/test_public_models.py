"""Models made by other people, against contact lists from an independent detector."""

import json
import subprocess
import sys


def test_the_revit_frame_from_the_command_line(shared, tmp_path):
    model = shared / "ifc" / "revit_br_rebar.ifc"
    command = [
        sys.executable,
        "-m",
        "freecad_joints",
        "check",
        model,
        "--report",
        "r.docx",
        "--drawings",
        "d",
        "--json",
        "-",
    ]
    joints = json.loads(subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout)["joints"]
    contacts = json.loads((shared / "ifc" / "contacts" / "revit_br_rebar.json").read_text())["beam_column"]
    found = {
        (beam, column)
        for joint in joints
        for beam in joint["members"]["beams"]
        for column in joint["members"]["columns"]
    }
    assert len(contacts) == 50
    assert found == {(contact["beam"], contact["column"]) for contact in contacts}
    # Eight of the eleven columns have two floors.
    assert (len(joints), sum(joint["roof"] for joint in joints)) == (19, 11)
    assert not any(joint["status"] == "pass" for joint in joints)
    assert (tmp_path / "r.docx").exists()
    assert len(list((tmp_path / "d").glob("*.dxf"))) == 19
