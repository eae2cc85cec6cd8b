"""Hoops in the joint."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most, worst, worst_failure
from freecad_joints.calc.code import Rule
from freecad_joints.model.joint_members import Anchorage, BarPosition
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, LENGTH, NUMBER

from ...analysis.directions import column_continues, covers_face, joint_directions
from ...model import BeamColumnJoint
from ..aci_common.anchorage import layers_ending
from ..aci_common.hoops import Confinement, enclosed, hoop_strengths, legs_area, spacing_within

CONFINEMENT_2019 = Confinement(690.0, covers_face, heavy_loads=True, between_bars=True)
CONFINEMENT_2014 = Confinement(700.0, covers_face, heavy_loads=True, between_bars=True)
CONFINEMENT_2011 = Confinement(700.0, covers_face)


def special_spacing(confinement: Confinement) -> Rule[BeamColumnJoint]:
    def along(joint: BeamColumnJoint, clause: str, face: Axis) -> Check:
        calc = Calculation(joint)
        between = confinement.define_leg_spacing(calc, joint, face) if joint.column.legs else None
        calc.let("s_o", f"min(max(100 + (350 - {between}) / 3, 100), 150)" if between else "150", LENGTH)
        diameters = 6 if at_most(calc.use(joint.column.materials.fy), 420) else 5
        return spacing_within(calc, joint, clause, f"min(b_min / 4, {diameters} * d_b, s_o)")

    def rule(joint: BeamColumnJoint, clause: str) -> list[Check]:
        calc = Calculation(joint)
        if enclosed(calc, joint):
            calc.note("note.spacing_relaxed")
            return [spacing_within(calc, joint, clause, "150")]
        return worst(along(joint, clause, face) for face in Axis)

    return rule


def least_hoops(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    """All that the editions before 2019 ask of a joint outside a special frame."""
    for axis in Axis:
        calc = Calculation(joint, axis)
        hoop_strengths(calc, joint, 420.0)
        calc.given(LENGTH, b_c=joint.column.shape.section.sizes[axis.other.position])
        legs_area(calc, joint, axis)
        calc.let("A_v", "max(0.062 * sqrt(f_c), 0.35) * b_c * s / f_yh", AREA)
        yield calc.compare("hoop_area", clause, "A_v", "A_prov")
    calc = Calculation(joint)  # the area is that of each layer, and there may be none
    calc.given(LENGTH, s=calc.use(joint.column.hoops).spacing, h_b=joint.geometry.depth)
    yield from worst_failure([calc.compare("hoop_area", clause, "s", "h_b", part="spacing", strict=True)])


def unless_enclosed(rule: Rule[BeamColumnJoint]) -> Rule[BeamColumnJoint]:
    return lambda joint, clause: () if enclosed(Calculation(joint), joint) else rule(joint, clause)


def over_heads(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    """Headed top bars with no column above need vertical steel round them. No amount is given."""
    if column_continues(joint.geometry):
        return
    for frame in joint_directions(joint):
        for beam in [beam for beam, level in layers_ending(frame, Anchorage.HEAD) if level is BarPosition.TOP][:1]:
            calc = frame.calculation(beam)
            calc.use(frame.passing(beam, BarPosition.TOP))
            present = calc.use(joint.vertical_hoops.ties) is not None
            calc.given(NUMBER, n_min=1, n=present + 0)
            calc.note("note.vertical_hoops_amount" if present else "note.no_vertical_hoops")
            yield calc.compare("vertical_hoops", clause, "n_min", "n")
