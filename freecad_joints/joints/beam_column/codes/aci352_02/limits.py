"""Which joints ACI 352R-02 covers (1.2 and 2.2)."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.joint_members import BarPosition
from freecad_joints.model.message import Message, message
from freecad_joints.model.units import STRESS, Quantity

from ...analysis.directions import joint_directions
from ...model import BeamColumnJoint
from ..aci_common.scope import all_materials

FC_MAX = 100.0
CENTRED_WITHIN = 5.0  # an offset this small is the model's rounding, not an eccentric beam


def materials(calc: Calculation, joint: BeamColumnJoint) -> Iterator[Message]:
    """Give a reason for any concrete that is lightweight, or stronger than 100 MPa (ACI 352R-02, 1.2)."""
    for each in all_materials(joint):
        if each.lightweight:
            yield message("scope.lightweight")
        if not at_most(calc.use(each.fc), FC_MAX):
            yield message("scope.strength", limit=Quantity(FC_MAX, STRESS))


def eccentric_beams(calc: Calculation, joint: BeamColumnJoint) -> Iterator[Message]:
    """Give a reason for any eccentric beam with bars outside the column's core (ACI 352R-02, 2.2.2)."""
    for direction in joint_directions(joint):
        for beam in direction.beams:
            eccentric = abs(beam.shape.offset) > CENTRED_WITHIN
            if eccentric and not all(direction.all_in_core(calc, beam, position) for position in BarPosition):
                yield message("scope.eccentric", face=beam.shape.face)
