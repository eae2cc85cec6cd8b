"""How the slab's bars end at an edge (5.1.5, 5.4), are lapped (5.3.1) or pass through the joint (5.4.6)."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.bars import bar_area
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, LENGTH, NUMBER, STRESS

from ...model import SlabConcrete, SlabEnd
from ..aci_common import steel
from ..aci_common.punching_geometry import PunchingGeometry, stated
from .flexure import transfer
from .strength import STRONGEST_CONCRETE, is_type2

_STRAIGHT_IN = {SlabConcrete.NORMAL: 1.0, SlabConcrete.SAND_LIGHTWEIGHT: 1.18, SlabConcrete.LIGHTWEIGHT: 1.33}


def slab_bars(zone: PunchingGeometry) -> Iterator[Check]:
    for axis in filter(zone.edge_across, Axis):
        needed = transfer(zone, axis)
        share = min(1.0, needed.ratio or 1.0) if needed.status is CheckStatus.PASS else 1.0
        calc = zone.calculation(axis)
        if not is_type2(calc, zone):
            calc.use(zone.joint.loads)
            calc.use(zone.joint.depth)
        yield _anchored(calc, zone, axis, "slab_bar_anchorage", "top_bars", 1.0 if is_type2(calc, zone) else share)
        yield _anchored(zone.calculation(axis), zone, axis, "slab_bar_anchorage", "integrity")


def _anchored(calc: Calculation, zone: PunchingGeometry, axis: Axis, id: str, part: str, share: float = 1.0) -> Check:
    joint, top, type2 = zone.joint, part != "integrity", is_type2(calc, zone)
    mats = joint.strip_top if part == "strip_bars" else joint.top
    diameter = calc.use(mats)[axis.position].diameter if top else calc.use(joint.integrity)[axis.position].largest
    straight = calc.use(joint.anchorage) is SlabEnd.STRAIGHT
    clause = "5.1.5" if id == "slab_edge_steel" else "5.4.5" if straight else "5.4.4"
    if straight and type2:
        calc.note("note.no_straight_ends")
        return stated(calc, id, clause, holds=False, part=part)
    steel.embedment(calc, zone, axis)
    if type2 and at_most(calc["l_prov"], size := joint.column.shape.section.sizes[axis.position]):  # inside the ties
        calc.given(LENGTH, h_j=size, c=calc.use(joint.column.cover), d_h=calc.use(joint.column.hoops).diameter)
        calc.let("l_prov", "min(l_prov, h_j - c - d_h)", LENGTH)
    calc.given(NUMBER, k_s=share)
    if straight:
        _straight(calc, zone, diameter, top=top, in_core=not top)
        calc.let("l_min", "max(300, k_s * l_d)", LENGTH)
        return calc.compare(id, clause, "l_min", "l_prov", part=part)
    _bar(calc, zone, diameter)
    covered = not type2 and at_most(65, steel.side_cover(calc, zone, axis)) and at_most(50, calc["c_tail"])
    tied = part != "strip_bars" and at_most(calc.use(joint.column.hoops).spacing, 3 * diameter)
    calc.given(NUMBER, k_w=1.0 if joint.concrete is SlabConcrete.NORMAL else 1.3)
    calc.given(NUMBER, k_h=0.8 if tied else 1.0, k_c=0.7 if covered else 1.0, psi_e=1.2 if joint.epoxy else 1.0)
    calc.let("l_dh", "max(150, 8 * d_b, k_w * k_h * k_c * psi_e * k_s * f_y * d_b / (4.15 * sqrt(f_c)))", LENGTH)
    return calc.compare(id, clause, "l_dh", "l_prov", part=part)


def _bar(calc: Calculation, zone: PunchingGeometry, diameter: float) -> None:
    calc.given(STRESS, f_c=min(calc.use(zone.joint.fc), STRONGEST_CONCRETE), f_y=calc.use(zone.joint.fy))
    calc.given(LENGTH, d_b=diameter)


def _straight(calc: Calculation, zone: PunchingGeometry, diameter: float, *, top: bool, in_core: bool) -> float:
    """Some of the top bars always lie outside the core, and so does a lap in the slab."""
    _bar(calc, zone, diameter)
    calc.given(AREA, A_b=bar_area(diameter))
    calc.given(NUMBER, k_w=_STRAIGHT_IN[zone.joint.concrete], k_o=1.0 if in_core else 1.3)
    calc.given(NUMBER, psi_t=1.3 if top and steel.top_bar(zone, diameter) else 1.0)
    calc.given(NUMBER, psi_e=1.5 if zone.joint.epoxy else 1.0)
    basic = "max(0.019 * A_b * f_y / sqrt(f_c), 0.058 * d_b * f_y)"
    return calc.let("l_d", f"k_w * k_o * min(1.7, psi_t * psi_e) * {basic}", LENGTH)


def edge_steel(zone: PunchingGeometry) -> Iterator[Check]:
    for axis in filter(zone.edge_across, Axis):
        yield _anchored(zone.calculation(axis), zone, axis, "slab_edge_steel", "top_bars")
        if not zone.joint.strip_top.assumed:
            yield _anchored(zone.calculation(axis), zone, axis, "slab_edge_steel", "strip_bars")
        yield from _edge_beam(zone, axis) if zone.joint.edge_beam else _bare_edge(zone, axis)


def _edge_beam(zone: PunchingGeometry, axis: Axis) -> Iterator[Check]:
    joint, calc = zone.joint, zone.calculation(axis)
    assert joint.edge_beam and joint.edge_stirrups
    calc.given(LENGTH, h=zone.h, h_b=calc.use(joint.edge_beam).y)
    yield calc.compare("slab_edge_steel", "5.1.5", "h", "h_b", part="edge_beam")
    calc.given(LENGTH, d=calc.use(joint.depth), s=calc.use(joint.edge_stirrups).spacing)
    calc.let("s_max", "max(0.5 * (h_b - h + d), 0.75 * d)", LENGTH)
    calc.note("note.edge_beam")
    yield calc.compare("slab_edge_steel", "5.1.5", "s", "s_max", part="spacing")


def _bare_edge(zone: PunchingGeometry, axis: Axis) -> Iterator[Check]:
    joint, id, clause = zone.joint, "slab_edge_steel", "5.1.5"
    calc = zone.calculation(axis)
    mat = calc.use(joint.top)[axis.position]
    calc.given(LENGTH, s=mat.spacing, d=calc.use(joint.depth))
    calc.let("s_max", "0.75 * d", LENGTH)
    yield calc.compare(id, clause, "s", "s_max", part="spacing")

    calc = zone.calculation(axis)
    calc.note("note.hairpins")
    yield stated(calc, id, clause, calc.use(joint.anchorage) is SlabEnd.HAIRPIN, "hairpins")

    calc = zone.calculation(axis)
    calc.note("note.edge_bars")
    if joint.edge_bars is None:
        calc.note("note.slab_key_needed", key="edge_bars")
        yield calc.not_checked(id, clause, part="edge_bars")
        return
    thick = [
        size for size in calc.use(joint.edge_bars).diameters if size >= calc.use(joint.top)[axis.position].diameter
    ]
    calc.given(NUMBER, n_min=4, n=len(thick))
    yield calc.compare(id, clause, "n_min", "n", part="edge_bars")


def integrity_splice(zone: PunchingGeometry) -> Iterator[Check]:
    joint, calc, id, clause = zone.joint, zone.calculation(), "integrity_splice", "5.3.1"
    if (lap := calc.use(joint.lap)) is None:
        calc.note("note.bottom_continuous")
        yield calc.satisfied(id, clause)
        return
    start = calc.use(joint.lap_from) if joint.lap_from else 0.0  # unless told, where it must be longest
    diameter = max(bars.largest for bars in calc.use(joint.integrity))
    needed = _straight(calc, zone, diameter, top=False, in_core=start is None)
    calc.given(LENGTH, l_prov=min(lap, *zone.column) if start is None else lap)
    close = start is not None and at_most(start, 2 * needed)
    if close:
        calc.note("note.lap_near_column")
    calc.let("l_st", "2 * max(300, l_d)" if close else "max(300, l_d)", LENGTH)
    yield calc.compare(id, clause, "l_st", "l_prov")


def through_bars(zone: PunchingGeometry) -> Iterator[Check]:
    joint = zone.joint
    for axis in Axis:
        calc = zone.calculation(axis)
        if is_type2(calc, zone) and _pass_through(calc, zone, axis):
            top, bottom = calc.use(joint.top)[axis.position], calc.use(joint.integrity)[axis.position]
            calc.given(LENGTH, d_b=max(top.diameter, bottom.largest), h_j=zone.width(axis.other, 0.0))
            calc.let("h_min", "15 * d_b", LENGTH)
            yield calc.compare("bar_through_joint", "5.4.6", "h_min", "h_j")


def _pass_through(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> bool:
    """At an edge too, if the bars go on into an overhang."""
    if not zone.edge_across(axis):
        return True
    steel.embedment(calc, zone, axis)
    return not at_most(calc["l_prov"], zone.width(axis.other, 0.0))
