"""What a geometry allows, against arithmetic written here."""

import json

import pytest

from freecad_joints.cli import main
from freecad_joints.model.bars import Ties
from freecad_joints.remedies import allowances
from tests.support.designs import checked
from tools.example_building import EXAMPLES
from tools.models.projects import toml, typed

BARE = {"materials": {"fc": "21 MPa", "fy": "420 MPa"}}


def test_a_corner_joint_at_the_roof():
    [allowed] = allowances(checked(toml(typed("east north", above=None, rules=BARE)))).values()
    x, _ = allowed.directions
    # With no column shear, 1.25 · 420 As = 0.85 · 0.083 · 8 · √21 · 450 · 500.
    assert x.top_steel == pytest.approx(1108.5, abs=10)
    # A hook needs 1.25 · 420 db / (6.2 √21) = 18.5 db, and has 500 − 2 · 40 − 10 = 410 mm. A head needs three quarters.
    assert (x.through_bar, x.hooked_bar, x.headed_bar) == (None, 22, 28)
    # Ash/s = 0.3 (500²/420² − 1) 420 · 21/420 = 2.63 mm²/mm: four Ø10 legs give it up to 119 mm, and three up to 89.
    assert (allowed.hoops, allowed.legs) == (Ties(10, 80), (3, 3))


def test_bond_in_an_interior_joint():
    [allowed] = allowances(checked(toml(typed(rules=BARE, column={"size": "450x600 mm"})))).values()
    assert [(way.through_bar, way.hooked_bar) for way in allowed.directions] == [(22, None), (28, None)]
    assert allowed.column_bar == 25


def test_the_command(capfd):
    assert main(["allows", str(EXAMPLES / "building.ifc"), "--json", "-", "--lang", "es", "--units", "mks"]) == 0
    out, err = capfd.readouterr()
    joints = json.loads(out)["joints"]
    assert len(joints) == 33
    assert all("fc" in joint["assumed"] and joint["directions"]["x"]["top_steel_mm2"] > 0 for joint in joints)
    assert "cm²" in err
