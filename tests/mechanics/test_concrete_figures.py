"""What the ACI codes say of concrete sections, worked out by hand. The ductility estimate reads most of it."""

from math import sqrt

import pytest

from freecad_joints.calc.concrete_rules import Web
from tests.support.projects import joint_of
from tools.models.projects import typed


@pytest.fixture
def rules():
    [joint] = joint_of(typed("east") | {"code": "aci318-19"}).parts
    return joint.code.concrete


@pytest.mark.parametrize(("fc", "expected"), [(21, 0.85), (28, 0.85), (42, 0.85 - 2 * 0.05), (56, 0.65), (70, 0.65)])
def test_the_depth_of_the_stress_block(rules, fc, expected):
    assert rules.stress_block(fc).depth_share == pytest.approx(expected)


def test_the_modulus_and_the_probable_stress(rules):
    assert (rules.elastic_modulus(25), rules.overstrength) == (4700 * 5, 1.25)


def web(**changes):
    """300 wide with d = 500, in concrete whose root is 5."""
    usual = {"width": 300, "d": 500, "fc": 25, "lightweight": False, "axial_stress": 0}
    return Web(**usual | {"tie_area": 100, "tie_spacing": 200, "fyt": 420} | changes)


@pytest.mark.parametrize(
    ("changes", "stress"),
    [
        ({}, 0.17 * 5),
        ({"lightweight": True}, 0.17 * 0.75 * 5),
        ({"axial_stress": 7}, 0.17 * (1 + 7 / 14) * 5),
        ({"axial_stress": -1.75}, 0.17 * (1 - 1.75 / 3.5) * 5),
        ({"fc": 100}, 0.17 * 8.3),
    ],
)
def test_the_shear_that_the_concrete_carries(rules, changes, stress):
    # The code rounds its greatest root, that of 69 MPa, to 8.3.
    assert rules.shear_strength(web(**changes)).concrete == pytest.approx(stress * 300 * 500, rel=1e-3)


@pytest.mark.parametrize(("area", "expected"), [(100, 100 * 420 * 500 / 200), (1000, 0.66 * sqrt(25) * 300 * 500)])
def test_the_shear_that_the_ties_carry(rules, area, expected):
    assert rules.shear_strength(web(tie_area=area)).steel == pytest.approx(expected)
