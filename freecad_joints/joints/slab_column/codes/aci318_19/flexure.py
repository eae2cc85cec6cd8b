"""The steel that transfers moment to the column (8.4.2.2), and the least top steel (8.6.1)."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.mechanics.punching import reach
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, AREA_PER_WIDTH, LENGTH, MOMENT, NUMBER, STRESS

from ..aci_common import steel
from ..aci_common.punching_geometry import Perimeter, PunchingGeometry, sides_of
from ..aci_common.shear import Action, flexural_share
from .punching import actions, section_and_concrete


def transfer_margins(zone: PunchingGeometry, axis: Axis) -> list[float]:
    if (panel := zone.panel) is None:
        return zone.margins(axis, 1.5 * zone.h)
    past = [reach(panel.bounds, face) - reach(zone.support, face) + 1.5 * zone.h for face in sides_of(axis)]
    return [min(pair) for pair in zip(zone.margins(axis, 1.5 * panel.thickness), past, strict=True)]


def unbalanced(action: Action, axis: Axis) -> float:
    """The larger of the moments at the column's centre and at the section's centroid."""
    return max(abs(action.moments[axis.position]), abs(action.load.moments[axis.position]))


def transferred(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> None:
    """`M_f`, the greatest that flexure transfers, with the materials and the depth that resist it."""
    first = zone.first
    calc.use(zone.joint.loads)
    action = max(actions(zone, first), key=lambda each: flexural_share(first, each, axis) * unbalanced(each, axis))
    calc.heading("step.combination", load=action.title)
    steel.materials(calc, zone)
    steel.flexural_depth(calc, zone)
    calc.given(MOMENT, M_sc=unbalanced(action, axis))
    calc.given(NUMBER, gamma_f=flexural_share(first, action, axis))
    calc.let("M_f", "gamma_f * M_sc", MOMENT)


def transfer_steel(zone: PunchingGeometry) -> Iterator[Check]:
    joint = zone.joint
    for axis in Axis:
        calc = zone.calculation(axis)
        transferred(calc, zone, axis)
        steel.band(calc, zone, axis, transfer_margins(zone, axis))
        steel.provided(calc, calc.use(joint.top)[axis.position])
        yield steel.flexure(calc, "moment_transfer_steel", "8.4.2.2")

        calc = zone.calculation(axis)
        if moment := steel.sagging(calc, zone, axis):
            steel.materials(calc, zone)
            steel.flexural_depth(calc, zone, top=False)
            calc.given(MOMENT, M_pos=moment)
            calc.given(
                NUMBER, gamma_f=max(flexural_share(zone.first, each, axis) for each in actions(zone, zone.first))
            )
            calc.let("M_f", "gamma_f * M_pos", MOMENT)
            steel.band(calc, zone, axis, transfer_margins(zone, axis))
            steel.provided(calc, calc.use(joint.bottom)[axis.position])
            yield steel.flexure(calc, "moment_transfer_steel", "8.4.2.2", part="bottom_bars")


def least_steel(zone: PunchingGeometry) -> Iterator[Check]:
    for perimeter in zone.plain:
        for axis in Axis:
            yield _least_steel(zone, perimeter, axis)


def _least_steel(zone: PunchingGeometry, perimeter: Perimeter, axis: Axis) -> Check:
    joint, calc, first = zone.joint, zone.calculation(axis), perimeter is zone.first
    section_and_concrete(calc, zone, perimeter)
    calc.use(joint.loads)
    calc.given(STRESS, f_y=calc.use(joint.fy))
    calc.given(STRESS, v_uv=max(abs(action.shear) for action in actions(zone, perimeter)) / perimeter.section.area)
    calc.given(LENGTH, h=zone.drop.thickness if zone.drop and first else zone.h)
    if first:
        steel.band(calc, zone, axis, transfer_margins(zone, axis))
        steel.provided(calc, calc.use(joint.top)[axis.position])
    else:
        across = sum(reach(perimeter.support, face) for face in sides_of(axis))
        calc.given(LENGTH, b_slab=across + sum(zone.margins(axis, 1.5 * zone.h, perimeter.support)))
    low = at_most(calc["v_uv"], calc.let("v_max", "phi * 0.17 * v_b", STRESS))
    for_shear = "max(0.0018 * b_slab * h, 5 * v_uv * b_slab * b_o / (phi * alpha_s * f_y))"
    calc.let("A_min", "0.0018 * b_slab * h" if low else for_shear, AREA)
    if not first:
        _across_drop(calc, zone, axis)
    clause = "8.6.1.1" if low else "8.6.1.2"
    return calc.compare("min_flexural_steel", clause, "A_min", "A_prov", part=None if first else "drop_edge")


def _across_drop(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> None:
    """`A_prov`. The top bars fill only the transfer width; the rest of the strip's count if they are needed."""
    joint = zone.joint
    calc.use(joint.spans)
    calc.given(LENGTH, b_e=min(calc["b_slab"], zone.width(axis, 0.0) + sum(transfer_margins(zone, axis))))
    calc.given(AREA_PER_WIDTH, a_s=steel.per_width(calc.use(joint.top)[axis.position]))
    if joint.strip_top.assumed and at_most(calc["A_min"], calc["a_s"] * calc["b_e"]):
        calc.let("A_prov", "a_s * b_e", AREA)
    else:
        calc.given(AREA_PER_WIDTH, a_cs=steel.per_width(calc.use(joint.strip_top)[axis.position]))
        calc.let("A_prov", "a_s * b_e + a_cs * (b_slab - b_e)", AREA)
