"""The beams next to the joint."""

from collections.abc import Callable, Iterator

from freecad_joints.calc.calculation import Calculation, at_most, worst
from freecad_joints.calc.code import Rule
from freecad_joints.model.joint_members import BarPosition, Beam
from freecad_joints.model.results import Check
from freecad_joints.model.units import LENGTH

from ...analysis.directions import JointDirection, joint_directions
from ...model import BeamColumnJoint

# A worksheet's last steps, for one beam, and its verdict under a clause.
BeamCheck = Callable[[Calculation, JointDirection, Beam, str], Check | None]

_TOP, _BOTTOM = BarPosition


def each_beam(check: BeamCheck) -> Rule[BeamColumnJoint]:
    """The worst beam of each direction."""

    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        for frame in joint_directions(joint):
            yield from worst(
                filter(None, [check(frame.calculation(beam), frame, beam, clause) for beam in frame.beams])
            )

    return rule


def beam_hoops(limit: str, above_grade_420: str = "") -> Rule[BeamColumnJoint]:
    """The limits may use `d`, `d_b` (the smallest bar) and `d_s`."""

    def check(calc: Calculation, frame: JointDirection, beam: Beam, clause: str) -> Check:
        stirrup_data(calc, beam)
        stronger = above_grade_420 and not at_most(calc.use(beam.materials.fy), 420)
        calc.let("s_max", above_grade_420 if stronger else limit, LENGTH)
        return calc.compare("beam_hoops", clause, "s", "s_max")

    return each_beam(check)


def stirrup_data(calc: Calculation, beam: Beam) -> None:
    stirrups = calc.use(beam.stirrups)
    top, bottom = calc.use(beam.layer(_TOP)), calc.use(beam.layer(_BOTTOM))
    smallest = min(top.bars.smallest, bottom.bars.smallest)
    calc.given(LENGTH, s=stirrups.spacing, d_s=stirrups.diameter, d=min(top.d, bottom.d), d_b=smallest)


def least_width(least: float) -> Rule[BeamColumnJoint]:
    def check(calc: Calculation, frame: JointDirection, beam: Beam, clause: str) -> Check:
        calc.given(LENGTH, b_b=beam.shape.width, b_req=least)
        return calc.compare("beam_width", clause, "b_req", "b_b", part="least")

    return each_beam(check)


def greatest_offset(share: float) -> Rule[BeamColumnJoint]:
    def check(calc: Calculation, frame: JointDirection, beam: Beam, clause: str) -> Check:
        calc.given(LENGTH, e=abs(beam.shape.offset), b_c=frame.bc)
        calc.let("e_max", f"{share} * b_c", LENGTH)
        return calc.compare("beam_width", clause, "e", "e_max", part="eccentricity")

    return each_beam(check)
