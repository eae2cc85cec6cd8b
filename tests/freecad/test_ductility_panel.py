"""The panel of ductility in the real FreeCAD window, driven with real clicks."""

import json

from freecad_joints.cli import main
from tests.support.freecad import run_scenario
from tools.example_building import EXAMPLES

TEAL, PALE = (15, 115, 140), (135, 205, 220)  # from 13 up, and from 8 to 13


def shades(colour):
    return [[round(shade * part) for part in colour] for shade in (1, 0.8)]


def test_the_panel_says_what_the_command_line_says_and_colours_the_members(tmp_path, capfd):
    model, project = str(EXAMPLES / "building.ifc"), str(EXAMPLES / "ductility.toml")
    main(["ductility", model, "--project", project, "--frames", "B", "--json", "-"])
    expected = json.loads(capfd.readouterr().out)
    facts = run_scenario("ductility", tmp_path, gui=True, examples=str(EXAMPLES))

    assert f"Method B: μΔ = {expected['directions']['x']['mu_delta']:.2f}" in facts["storeys"]
    assert "East beam at A-1/Level 1" in facts["curves"]
    assert f"frame B: μΔ = {expected['pushovers'][0]['mu_delta']:.2f}" in facts["pushover"]
    # The annex's stirrups are more than six bar diameters apart, so its beams are unconfined.
    least = {
        (each["joint"], each["part"]): min(way["mu_phi"] for way in each["bending"].values())
        for each in expected["sections"]
    }
    assert 8 <= least["D-1/Level 1", "beams.west"] < 13 <= least["A-1/Level 1", "beams.east"]
    assert facts["colours"][0] in shades(TEAL)
    assert facts["colours"][1] in shades(PALE)
    assert "mecanismo frágil" in facts["brittle"]
    assert "datos supuestos" in facts["legend"]
    assert facts["after"] == facts["before"]
    assert not facts["open_after_edit"]
    assert facts["unticked"][0] not in shades(TEAL)
    assert facts["after_edit"][0] not in shades(TEAL)
