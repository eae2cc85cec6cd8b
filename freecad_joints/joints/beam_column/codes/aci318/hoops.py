"""Hoops in the joint, by edition of ACI 318."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, worst, worst_failure
from freecad_joints.calc.code import Rule
from freecad_joints.model.joint_members import Anchorage, BarPosition
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, LENGTH, NUMBER

from ...analysis.directions import column_continues, joint_directions
from ...analysis.hoop_legs import define_leg_area
from ...model import BeamColumnJoint
from ..aci_common.anchorage import layers_ending
from ..aci_common.faces import covers_width, is_enclosed
from ..aci_common.grades import GRADE_420, is_above_grade_420
from ..aci_common.hoops import Confinement, check_spacing, define_hoop_strengths

CONFINEMENT_2019 = Confinement(fyt_max=690.0, halved_by=covers_width, high_load_rules=True, hx_between_bars=True)
CONFINEMENT_2014 = Confinement(fyt_max=700.0, halved_by=covers_width, high_load_rules=True, hx_between_bars=True)
CONFINEMENT_2011 = Confinement(fyt_max=700.0, halved_by=covers_width)


def special_spacing(confinement: Confinement) -> Rule[BeamColumnJoint]:
    """The rule that s ≤ min(b / 4, 6 db, so) in a special frame, with 5 db above Grade 420 (ACI 318-19, 18.7.5.3).

    so = 100 + (350 − hx) / 3, from 100 to 150 mm. Between four wide beams, 150 mm replaces the limit (18.8.3.2).
    """

    def check_face(joint: BeamColumnJoint, face_axis: Axis, clause: str) -> Check:
        calc = Calculation(joint)
        if joint.column.legs:
            hx = confinement.define_leg_spacing(calc, joint, face_axis)
            calc.let("s_o", f"min(max(100 + (350 - {hx}) / 3, 100), 150)", LENGTH)
        else:  # a round hoop holds every bar
            calc.concerns("column")
            calc.let("s_o", "150", LENGTH)
        diameters = 5 if is_above_grade_420(calc.use(joint.column.materials.fy)) else 6
        return check_spacing(calc, joint, clause, limit=f"min(b_min / 4, {diameters} * d_b, s_o)")

    def rule(joint: BeamColumnJoint, clause: str) -> list[Check]:
        calc = Calculation(joint)
        if is_enclosed(calc, joint):
            calc.concerns("column")
            calc.note("note.spacing_relaxed")
            return [check_spacing(calc, joint, clause, limit="150")]
        return worst(check_face(joint, face_axis, clause) for face_axis in Axis)

    return rule


def min_shear_hoops(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    """Check that Av ≥ max(0.062 √f'c, 0.35) b s / fyt (ACI 318-14, 15.4.2; ACI 318-11, 11.10.2).

    It is all the area that those editions ask of a joint outside a special frame.
    """
    for axis in Axis:
        calc = Calculation(joint, axis)
        calc.concerns("column")
        define_hoop_strengths(calc, joint, GRADE_420)
        calc.given(LENGTH, b_c=joint.column.shape.section.sizes[axis.other.position])
        define_leg_area(calc, joint.column, axis)
        calc.let("A_v", "max(0.062 * sqrt(f_c), 0.35) * b_c * s / f_yh", AREA)
        yield calc.compare("hoop_area", clause, "A_v", "A_prov")
    # The area is that of each layer, and at too wide a spacing the joint may have none.
    calc = Calculation(joint)
    calc.concerns("column")
    calc.given(LENGTH, s=calc.use(joint.column.hoops).spacing, h_b=joint.geometry.depth)
    yield from worst_failure([calc.compare("hoop_area", clause, "s", "h_b", part="spacing", strict=True)])


def unless_enclosed(rule: Rule[BeamColumnJoint]) -> Rule[BeamColumnJoint]:
    """The same rule, waived where four beams restrain the joint (ACI 318-14, 15.4.2; ACI 318-11, 11.10)."""

    def waivable(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        if not is_enclosed(Calculation(joint), joint):
            yield from rule(joint, clause)

    return waivable


def vertical_hoops_over_heads(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    """Check that headed top bars with no column above have vertical steel round them (ACI 318-19, 25.4.4.6).

    The code gives no amount, so any will do.
    """
    if column_continues(joint.geometry):
        return
    for direction in joint_directions(joint):
        headed = [beam for beam, position in layers_ending(direction, Anchorage.HEAD) if position is BarPosition.TOP]
        if not headed:
            continue
        calc = direction.calculation(headed[0])
        calc.concerns_beam(headed[0].shape, BarPosition.TOP)
        calc.use(direction.passing(headed[0], BarPosition.TOP))
        if calc.use(joint.vertical_hoops.ties) is None:
            calc.given(NUMBER, n_min=1, n=0)
            calc.note("note.no_vertical_hoops")
        else:
            calc.given(NUMBER, n_min=1, n=1)
            calc.note("note.vertical_hoops_amount")
        yield calc.compare("vertical_hoops", clause, "n_min", "n")
