"""The short cuts in reading give what the long way gives."""

import ifcopenshell
import ifcopenshell.geom
import numpy as np
import pytest

from freecad_joints.readers.block import SolidBlock, upright_of
from freecad_joints.readers.ifc.meshes import Mesher
from tools.models.ifc_writer import write_ifc
from tools.models.prisms import beam, column

TURNED = SolidBlock((1000.0, -500.0, 2700.0), ((4000.0, 3000.0, 0.0), (-180.0, 240.0, 0.0), (0.0, 0.0, 500.0)))


def test_a_meshed_box_is_measured_as_a_block():
    found = upright_of(TURNED.triangles()[::-1])
    assert (*found.centre, *found[2:]) == pytest.approx((2910, 1120, 5000, 300, 2700, 3200))
    assert abs(np.dot(found.direction, (0.8, 0.6))) == pytest.approx(1)


@pytest.mark.parametrize("corner", range(8))
@pytest.mark.parametrize("axis", range(3))
def test_a_box_with_a_corner_out_of_place_is_no_block(corner, axis):
    triangles = TURNED.triangles()
    moved = (triangles == np.unique(triangles.reshape(-1, 3), axis=0)[corner]).all(axis=2)
    triangles[moved, axis] += 2
    assert upright_of(triangles) is None


def test_a_box_that_lacks_a_face_is_no_block():
    triangles = TURNED.triangles()
    triangles[:2] = triangles[2:4]
    assert upright_of(triangles) is None


@pytest.mark.parametrize("unit", ["mm", "m"])
def test_members_that_share_a_shape_each_have_it_in_their_own_place(tmp_path, unit):
    members = [beam("B", (900, 200), (4000, 3000), 3000, (300, 500)), column("C", 7000, -2000, 500, 3000, 400)]
    members.append(beam("D", (-900, 50), (-2000, 3000), 6000, (300, 500)))
    model = ifcopenshell.open(str(write_ifc(tmp_path / "m.ifc", members, unit=unit, shape="clipping")))
    first, *others = model.by_type("IfcElement")
    mesher = Mesher(model)
    mesher.mesh(first)
    for other in others:
        other.Representation = first.Representation
        assert mesher.mesh(other) == pytest.approx(Mesher(model).mesh(other), abs=1e-6)
