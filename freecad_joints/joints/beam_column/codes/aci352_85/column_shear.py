"""The shear of the column below with a hinge at each end, and the hoops of those ends."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation
from freecad_joints.calc.column_strength import greatest_moment
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis, Circle
from freecad_joints.model.units import AREA, FORCE, LENGTH, MOMENT, STRESS

from ...model import BeamColumnJoint
from ..aci_common.hoops import Confinement, hoop_strengths, legs_area

_ENDS = Confinement(420.0, least=0.12, core_to_centres=True)


def column_shear(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    if not joint.options.column_shear:
        return
    column = joint.column
    for axis in Axis:
        calc = _column(joint, axis)
        shear_steel(calc)
        yield calc.compare("column_shear", clause, "V_s", "V_s_max", part="section")
        yield calc.compare("column_shear", clause, "A_v", "A_prov", part="area")
        if column.legs:
            calc = Calculation(joint, axis)
            _ENDS.define_area(calc, joint, axis, column.materials.fc)
            yield calc.compare("column_shear", clause, "A_sh", "A_prov", part="confinement")
    calc, sizes = Calculation(joint), column.shape.section.sizes
    calc.given(LENGTH, s=calc.use(column.hoops).spacing, b_min=min(sizes), b_long=max(sizes))
    _clear_height(calc, joint)
    calc.let("l_o", "max(b_long, H_n / 6, 500)", LENGTH)
    calc.let("s_max", "min(b_min / 4, 100)", LENGTH)
    yield calc.compare("column_shear", clause, "s", "s_max", part="spacing")


def shear_steel(calc: Calculation) -> None:
    """Define `V_s` and `A_v`, from `M_max`, `H_n`, `f_c`, `f_yh`, `b_c`, `d` and `s`."""
    calc.let("V_e", "2 * M_max / H_n", FORCE)
    calc.let("V_c", "0.166 * sqrt(f_c) * b_c * d", FORCE)
    calc.let("V_s", "max(V_e / 0.85 - V_c, 0)", FORCE)
    calc.let("V_s_max", "0.658 * sqrt(f_c) * b_c * d", FORCE)
    calc.let("A_v", "max(V_s * s / (f_yh * d), 0.345 * b_c * s / f_yh)", AREA)


def _column(joint: BeamColumnJoint, axis: Axis) -> Calculation:
    column, calc = joint.column, Calculation(joint, axis)
    calc.heading("step.column_below")
    hoop_strengths(calc, joint, 420.0)
    calc.given(STRESS, f_c=calc.use(column.materials.fc))
    calc.given(MOMENT, M_max=greatest_moment(calc, column, axis))
    _clear_height(calc, joint)
    layout = calc.use(column.layout)
    width, depth = layout.section.sizes[axis.other.position], layout.section.sizes[axis.position]
    calc.given(
        LENGTH, b_c=width, d=0.8 * depth if isinstance(layout.section, Circle) else (depth + layout.spread(axis)) / 2
    )
    legs_area(calc, joint, axis)
    return calc


def _clear_height(calc: Calculation, joint: BeamColumnJoint) -> None:
    calc.given(LENGTH, H_inf=calc.use(joint.column.height), h_b=joint.geometry.depth)
    calc.let("H_n", "max(H_inf - h_b, h_b)", LENGTH)
