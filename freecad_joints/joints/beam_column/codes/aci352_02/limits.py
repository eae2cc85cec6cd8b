"""Which joints the report covers (1.2, 2.2)."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.joint_members import BarPosition
from freecad_joints.model.message import Message, message
from freecad_joints.model.units import STRESS, Quantity

from ...analysis.directions import joint_directions
from ...model import BeamColumnJoint
from ..aci_common.scope import all_materials

STRONGEST_CONCRETE = 100.0
CENTRED_WITHIN = 5.0  # an offset this small is the model's rounding, not an eccentric beam


def materials(calc: Calculation, joint: BeamColumnJoint) -> Iterator[Message]:
    for each in all_materials(joint):
        if each.lightweight:
            yield message("scope.lightweight")
        if not at_most(calc.use(each.fc), STRONGEST_CONCRETE):
            yield message("scope.strength", limit=Quantity(STRONGEST_CONCRETE, STRESS))


def eccentric_beams(calc: Calculation, joint: BeamColumnJoint) -> Iterator[Message]:
    for frame in joint_directions(joint):
        for beam in frame.beams:
            eccentric = abs(beam.shape.offset) > CENTRED_WITHIN
            if eccentric and not all(frame.all_in_core(calc, beam, level) for level in BarPosition):
                yield message("scope.eccentric", face=beam.shape.face)
