"""The slab's steel for moment transfer (5.1) and for integrity (5.3)."""

from collections.abc import Iterator

from freecad_joints.aci import block_share
from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, AREA_PER_WIDTH, FORCE, LENGTH, MOMENT, NUMBER, PRESSURE, STRESS

from ..aci_common import shear, steel
from ..aci_common.punching_geometry import PunchingGeometry
from .strength import design_strength


def transfer_margins(zone: PunchingGeometry, axis: Axis) -> list[float]:
    if zone.edge_across(axis):
        return zone.margins(axis, zone.width(axis.other, 0.0))
    return zone.margins(axis, 1.5 * (zone.panel.thickness if zone.panel else zone.h))


def transfer(zone: PunchingGeometry, axis: Axis) -> Check:
    calc = zone.calculation(axis)
    calc.use(zone.joint.loads)
    action = max(shear.actions(zone, zone.first), key=lambda each: abs(each.moments[axis.position]))
    calc.heading("step.combination", load=action.title)
    steel.materials(calc, zone)
    steel.flexural_depth(calc, zone)
    calc.given(MOMENT, M_sc=abs(action.moments[axis.position]))
    calc.given(NUMBER, gamma_f=1.0 if zone.edge_across(axis) else shear.flexural_share(zone.first, action, axis))
    calc.let("M_f", "gamma_f * M_sc", MOMENT)
    steel.band(calc, zone, axis, transfer_margins(zone, axis))
    steel.provided(calc, calc.use(zone.joint.top)[axis.position])
    return steel.flexure(calc, "moment_transfer_steel", "5.1.2" if zone.edge_across(axis) else "5.1.1")


def transfer_steel(zone: PunchingGeometry) -> Iterator[Check]:
    along = zone.slab_geometry.beams_along
    if along is None:
        yield from (transfer(zone, axis) for axis in Axis)
    elif any(action.moments[along.position] for action in shear.actions(zone, zone.first)):
        calc = zone.calculation(along)
        calc.note("note.moment_along_beams")
        yield calc.not_checked("moment_transfer_steel", "4.3")


def top_bars(zone: PunchingGeometry) -> Iterator[Check]:
    for axis in Axis:
        calc = zone.calculation(axis)
        mat = calc.use(zone.joint.top)[axis.position]
        calc.given(LENGTH, s=mat.spacing, h=zone.h, d_b=mat.diameter, b_core=steel.core_width(calc, zone, axis))
        calc.let("s_max", "min(2 * h, b_core - d_b)", LENGTH)
        calc.note("note.two_in_core")
        yield calc.compare("slab_top_bars", "5.1.3", "s", "s_max")
        if not zone.joint.strip_top.assumed:
            calc = zone.calculation(axis)
            calc.given(LENGTH, s=calc.use(zone.joint.strip_top)[axis.position].spacing, h=zone.h)
            calc.let("s_max", "2 * h", LENGTH)
            yield calc.compare("slab_top_bars", "5.1.3", "s", "s_max", part="strip_bars")


def bottom_steel(zone: PunchingGeometry) -> Iterator[Check]:
    joint, id, clause = zone.joint, "slab_bottom_steel", "5.1.4"
    for axis in Axis:
        calc = zone.calculation(axis)
        if moment := steel.sagging(calc, zone, axis):
            steel.materials(calc, zone)
            steel.flexural_depth(calc, zone, top=False)
            calc.use(joint.spans)
            calc.given(MOMENT, M_f=moment)
            calc.given(LENGTH, b_cs=zone.strip(axis))
            steel.provided(calc, calc.use(joint.bottom)[axis.position], "b_cs")
            yield steel.flexure(calc, id, clause, part="column_strip", width="b_cs")

        if _reverses(zone):
            calc = zone.calculation(axis)
            calc.use(joint.loads)
            _bottom_mat(calc, zone, axis)
            calc.let("rho", "a_inf / d", NUMBER)
            calc.let("rho_min", "0.69 / f_y", NUMBER)
            yield calc.compare(id, clause, "rho_min", "rho", part="min")

        calc = zone.calculation(axis)
        _bottom_mat(calc, zone, axis)
        calc.given(AREA_PER_WIDTH, a_s=steel.per_width(calc.use(joint.top)[axis.position]))
        steel.flexural_depth(calc, zone)
        calc.given(NUMBER, beta_b=block_share(calc["f_c"]))
        calc.let("rho", "(a_s + a_inf) / d", NUMBER)
        calc.let("rho_max", "0.75 * 0.85 * beta_b * f_c * 600 / (f_y * (600 + f_y))", NUMBER)
        yield calc.compare(id, clause, "rho", "rho_max", part="max")


def _bottom_mat(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> None:
    steel.materials(calc, zone)
    steel.flexural_depth(calc, zone, top=False)
    calc.given(AREA_PER_WIDTH, a_inf=steel.per_width(calc.use(zone.joint.bottom)[axis.position]))


def _reverses(zone: PunchingGeometry) -> bool:
    """Whether a transfer moment that by itself causes sagging is large enough to need the least bottom steel."""
    first, calc = zone.first, zone.calculation()
    design_strength(calc, zone, first)
    for action in shear.actions(zone, first):
        edges = [zone.edge_across(axis) for axis in Axis]
        if not any(
            moment and (not edge or edge.sign * moment > 0) for edge, moment in zip(edges, action.moments, strict=True)
        ):
            continue
        stress = shear.peak_stress(zone, first, action._replace(shear=0.0))
        total = sum(map(abs, action.moments))
        if stress > 0.4 * calc["V_o"] / calc["A_c"] or 5 * total > 0.6 * first.section.length * abs(action.shear):
            return True
    return False


def integrity_steel(zone: PunchingGeometry) -> Iterator[Check]:
    joint = zone.joint
    for axis in Axis:
        calc = zone.calculation(axis)
        calc.given(PRESSURE, q_u=calc.use(joint.floor_load), q_D=calc.use(joint.dead_load))
        calc.given(STRESS, f_y=calc.use(joint.fy))
        calc.given(LENGTH, l_x=calc.use(joint.spans)[0], l_y=joint.spans.value[1])
        calc.given(NUMBER, k_e=(1, 2 / 3, 1 / 2)[min(len(zone.near_edges), 2)])
        calc.let("W_u", "max(q_u, 2 * q_D) * l_x * l_y", FORCE)
        calc.let("A_sm", "k_e * 0.5 * W_u / (0.9 * f_y)", AREA)
        steel.bars_in_core(calc, zone, axis)
        calc.given(AREA, A_s=joint.integrity.value[axis.position].area)
        calc.let("A_prov", "A_s * n / n_b", AREA)
        yield calc.compare("integrity_steel", "5.3.1", "A_sm", "A_prov")
