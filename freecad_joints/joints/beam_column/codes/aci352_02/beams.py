"""The beams next to the joint (2.2.1, 3.3.3, 4.6)."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most, remembered, worst
from freecad_joints.model.bars import bar_area
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.joint_members import BarPosition, Beam
from freecad_joints.model.results import Check
from freecad_joints.model.units import AREA, FORCE, LENGTH, STRESS

from ...analysis.directions import JointDirection, joint_directions
from ...analysis.sway import top_steel
from ...model import BeamColumnJoint
from ..aci_common.beams import each_beam, stirrup_data
from .shear import type2_flange


def beam_width(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    for frame in joint_directions(joint):
        sizes = [(beam.shape.face, beam.shape.width, frame.bc, frame.hc) for beam in frame.beams]
        yield from worst([remembered(_beam_width, joint, frame.axis, clause, *each) for each in sizes])


def _beam_width(calc: Calculation, clause: str, face: Face, width: float, bc: float, hc: float) -> Check:
    calc.heading("step.beam", face=face)
    calc.given(LENGTH, b_b=width, b_c=bc, h_c=hc)
    if not at_most(width, calc.let("b_max", "min(3 * b_c, b_c + 1.5 * h_c)", LENGTH)):
        calc.note("note.too_wide")
    return calc.compare("beam_width", clause, "b_b", "b_max")


def core_steel(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    for frame in joint_directions(joint):
        if wide := [beam for beam in frame.beams if _is_wide(frame, beam)]:
            yield from worst(_core_steel(frame.calculation(beam), frame, beam, clause) for beam in wide)


def _core_steel(calc: Calculation, frame: JointDirection, beam: Beam, clause: str) -> Check:
    calc.let("A_req", f"({top_steel(calc, frame, beam, type2_flange)}) / 3", AREA)
    calc.given(AREA, A_s_core=sum(map(bar_area, frame.bars_in_core(calc, beam, BarPosition.TOP))))
    return calc.compare("wide_beam_core_steel", clause, "A_req", "A_s_core")


@each_beam
def beam_hoops(calc: Calculation, frame: JointDirection, beam: Beam, clause: str) -> Check:
    stirrup_data(calc, beam)
    divisor = 2 if _is_wide(frame, beam) and _lightly_sheared(calc, beam) else 4
    calc.let("s_max", f"min(d / {divisor}, 8 * d_b, 24 * d_s, 300)", LENGTH)
    return calc.compare("beam_hoops", clause, "s", "s_max")


def _is_wide(frame: JointDirection, beam: Beam) -> bool:
    return not at_most(beam.shape.width, frame.bc)


def _lightly_sheared(calc: Calculation, beam: Beam) -> bool:
    """Only where the user gives the beam's shear, and four legs or more."""
    if beam.shear is None or beam.stirrup_legs is None or calc.use(beam.stirrup_legs) < 4:
        return False
    calc.given(FORCE, V_b=calc.use(beam.shear))
    calc.given(STRESS, f_c=calc.use(beam.materials.fc))
    calc.given(LENGTH, b_b=beam.shape.width)
    return calc.let("v", "V_b / (b_b * d)", STRESS) < calc.let("v_max", "0.17 * sqrt(f_c)", STRESS)
