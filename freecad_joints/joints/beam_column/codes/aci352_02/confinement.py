"""Hoops and spirals in the joint (4.2)."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.calc.code import Rule
from freecad_joints.model.joint_geometry import FramingBeam, JointGeometry
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import LENGTH

from ...analysis.directions import counted_beams, covers_face, deepest_beams, face_width, lever_between_bars
from ...model import BeamColumnJoint
from ..aci_common.hoops import Confinement, enclosed

STRONGEST_HOOP = 420.0


def _covers(geometry: JointGeometry, framing_beam: FramingBeam) -> bool:
    bare = (face_width(geometry, framing_beam) - framing_beam.width) / 2 + abs(framing_beam.offset)
    return covers_face(geometry, framing_beam) and at_most(bare, 100.0)


TYPE2 = Confinement(STRONGEST_HOOP, _covers, widest=300.0)


def type1_spacing(widest: int) -> Rule[BeamColumnJoint]:
    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        calc = Calculation(joint)
        if enclosed(calc, joint, _covers):
            return
        calc.given(LENGTH, s=calc.use(joint.column.hoops).spacing, z=lever_between_bars(calc, deepest_beams(joint)))
        calc.let("s_max", f"min(z / 2, {widest})", LENGTH)
        faces = {
            framing_beam.face for framing_beam in counted_beams(joint.geometry) if _covers(joint.geometry, framing_beam)
        }
        for axis in Axis:
            if sum(face.axis is axis for face in faces) == 2:
                calc.note("note.legs_waived", axis=axis.value)
        yield calc.compare("hoop_spacing", clause, "s", "s_max")

    return rule
