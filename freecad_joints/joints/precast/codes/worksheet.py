"""What the methods share: their codes, and the steps that open a corbel's calculation."""

from dataclasses import replace
from typing import Any

from freecad_joints import aci
from freecad_joints.calc.calculation import Calculation
from freecad_joints.calc.code import Code
from freecad_joints.model.joint_members import Materials
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.units import AREA, LENGTH, STRESS

from ..model import Bearing, Corbel, PrecastJoint, column_sizes

ACI, NSR, BS = "aci318-19", "nsr-10", "bs8110"
CODES = {
    id: Code[Any](
        id=id,
        title=title,
        classes={},
        concrete=aci.CONCRETE_2019,
        detailing=aci.DETAILING,
        combinations=aci.COMBINATIONS,
    )
    for id, title in ((ACI, "ACI 318-19"), (NSR, "NSR-10"), (BS, "BS 8110-1:1997"))
}
GLOSSARY = "symbol_corbel"


def worksheet(joint: PrecastJoint, bearing: Bearing | None, code: str | None = None) -> Calculation:
    """`code` names the source of a rule that the joint's own code lacks."""
    calc = Calculation(joint, bearing.face.axis if bearing else None, GLOSSARY, cites=code)
    if bearing:
        calc.heading("step.seat", face=bearing.face)
    return calc


def clause(joint: PrecastJoint, aci: str, nsr: str) -> str:
    return nsr if joint.code.id == NSR else aci


def unrated(check: Check) -> Check:
    """A detail that is met exactly by custom must not show as the joint's highest ratio."""
    return replace(check, demand=None, capacity=None, compared=None) if check.status is CheckStatus.PASS else check


def section(calc: Calculation, corbel: Corbel) -> None:
    calc.given(LENGTH, b=calc.use(corbel.width), h=calc.use(corbel.depth))
    calc.given(LENGTH, c=calc.use(corbel.cover), d_b=calc.use(corbel.tie).largest)
    calc.let("d", "h - c - d_b / 2", LENGTH)


def shear_span(calc: Calculation, bearing: Bearing, corbel: Corbel) -> None:
    """The load acts at the middle of the loaded area."""
    calc.given(LENGTH, l_c=calc.use(corbel.projection))
    calc.given(LENGTH, e_p=calc.use(bearing.pad_setback), l_p=calc.use(bearing.pad_length))
    calc.let("a_v", "l_c - e_p - l_p / 2", LENGTH)


def edge_depth(calc: Calculation, bearing: Bearing, corbel: Corbel) -> None:
    calc.given(LENGTH, h=calc.use(corbel.depth), h_tip=calc.use(corbel.edge_depth))
    calc.given(LENGTH, l_c=calc.use(corbel.projection), e_p=calc.use(bearing.pad_setback))
    calc.let("h_edge", "h_tip + (h - h_tip) * e_p / l_c", LENGTH)


def loaded_area(calc: Calculation, bearing: Bearing) -> None:
    calc.given(LENGTH, l_p=calc.use(bearing.pad_length), b_p=calc.use(bearing.pad_width))
    calc.let("A_1", "l_p * b_p", AREA)


def stirrup_areas(calc: Calculation, joint: PrecastJoint, corbel: Corbel, needed: str, tie_stress: str) -> None:
    """`needed` is the area for stirrups that reach `tie_stress`; weaker ones must carry the same force."""
    if (fyt := calc.use(joint.materials.fyt)) < calc["f_y"]:
        calc.given(STRESS, f_yt=fyt)
        needed = f"{needed} * max(1, {tie_stress} / f_yt)"
    calc.let("A_h_req", needed, AREA)
    stirrups = calc.use(corbel.stirrups)
    calc.given(AREA, A_h=2 * stirrups.area if stirrups else 0.0)


def weakest_concrete(calc: Calculation, joint: PrecastJoint, bearing: Bearing, *, with_beam: bool = False) -> float:
    strengths = [joint.materials.fc, bearing.corbel and bearing.corbel.fc]
    if with_beam:
        strengths += [bearing.beam.materials.fc, joint.cast.materials.fc if joint.cast and bearing.couples else None]
    return min(calc.use(fc) for fc in strengths if fc)


def cube_strength(calc: Calculation, joint: PrecastJoint, bearing: Bearing, *, with_beam: bool = False) -> None:
    """A cylinder strength stands in for a missing cube strength, which errs on the safe side."""
    if bearing.fcu:
        calc.given(STRESS, f_cu=calc.use(bearing.fcu))
    else:
        calc.note("precast.cylinder_for_cube")
        calc.given(STRESS, f_cu=weakest_concrete(calc, joint, bearing, with_beam=with_beam))


def design_yield(calc: Calculation, joint: PrecastJoint, steel: Materials) -> None:
    calc.given(STRESS, f_y=calc.use(steel.fy))
    calc.let("f_yd", f"{joint.system.steel_factor:g} * f_y", STRESS)


def room_in_column(calc: Calculation, joint: PrecastJoint, bearing: Bearing) -> None:
    """From the column's face to the inside of its far hoop."""
    column = joint.column
    calc.given(LENGTH, h_c=column_sizes(joint.geometry, bearing.face)[0])
    calc.given(LENGTH, c_c=calc.use(column.cover), d_h=calc.use(column.hoops).diameter)
    calc.let("l_prov", "h_c - c_c - d_h", LENGTH)
