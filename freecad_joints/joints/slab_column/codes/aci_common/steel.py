"""Flexure of a band of slab, and the room for bars in the column."""

import math
from collections.abc import Iterator

from freecad_joints.aci import block_share
from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.joints.beam_column.codes.aci_common.column_steel import cannot_be_joined
from freecad_joints.model.bars import Ties, bar_area
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis, Circle
from freecad_joints.model.units import AREA, AREA_PER_WIDTH, LENGTH, MOMENT, NUMBER, STRESS

from ...model import SlabSystem
from .punching_geometry import PunchingGeometry, sides_of, stated, unless_it_fails
from .shear import actions

STEEL_MODULUS = 200_000.0
BETWEEN_BARS = 25.0


def per_width(mat: Ties) -> float:
    return bar_area(mat.diameter) / mat.spacing


def steel_strain(steel_per_width: float, d: float, fc: float, fy: float) -> float:
    neutral = steel_per_width * fy / (0.85 * fc * block_share(fc))
    return 0.003 * (d - neutral) / neutral if neutral else math.inf


def materials(calc: Calculation, zone: PunchingGeometry) -> None:
    calc.given(STRESS, f_c=calc.use(zone.joint.fc), f_y=calc.use(zone.joint.fy))


def flexural_depth(calc: Calculation, zone: PunchingGeometry, *, top: bool = True) -> None:
    """The bottom bars run above a drop, so it does not deepen them."""
    calc.use(zone.joint.depth)
    if zone.drop and top:
        calc.use(zone.joint.spans)
    calc.given(LENGTH, d=zone.flexural_d if top else zone.d)


def band(calc: Calculation, zone: PunchingGeometry, axis: Axis, margins: list[float]) -> None:
    """`b_slab`: the support's width, and a margin on each side."""
    calc.given(LENGTH, c_t2=zone.width(axis, 0.0), b_m1=margins[0], b_m2=margins[1])
    calc.let("b_slab", "c_t2 + b_m1 + b_m2", LENGTH)


def provided(calc: Calculation, mat: Ties, width: str = "b_slab") -> None:
    calc.given(AREA_PER_WIDTH, a_s=per_width(mat))
    calc.let("A_prov", f"a_s * {width}", AREA)


def strip_steel(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> None:
    """`A_cs`, the top steel of the column strip, from `b_slab`."""
    joint = zone.joint
    calc.use(joint.spans)
    calc.given(LENGTH, b_cs=zone.strip(axis))
    inner, outer = (per_width(calc.use(mats)[axis.position]) for mats in (joint.top, joint.strip_top))
    calc.given(AREA_PER_WIDTH, a_s=inner, a_cs=outer)
    calc.let("A_cs", "a_s * min(b_slab, b_cs) + a_cs * max(0, b_cs - b_slab)", AREA)


def flexure(
    calc: Calculation, id: str, clause: str, *, part: str | None = None, width: str = "b_slab", area: str = "A_prov"
) -> Check:
    """Whether an area of steel resists `M_f`, at `d`."""
    if calc["M_f"] > calc.let("M_max", f"0.9 * 0.85 * f_c * {width} * d**2 / 2", MOMENT):
        calc.note("note.too_thin")
        return calc.compare(id, clause, "M_f", "M_max", part=part)
    needed = calc.let("A_req", f"0.85 * f_c * {width} * d * (1 - sqrt(1 - M_f / M_max)) / f_y", AREA)
    if steel_strain(needed / calc[width], calc["d"], calc["f_c"], calc["f_y"]) >= calc["f_y"] / STEEL_MODULUS + 0.003:
        return calc.compare(id, clause, "A_req", area, part=part)
    calc.note("note.not_tension_controlled")
    return unless_it_fails(calc.compare(id, clause, "A_req", area, part=part))


def sagging(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> float:
    """The greatest moment that puts the bottom bars in tension at the column."""
    joint, found = zone.joint, actions(zone, zone.first)
    calc.use(joint.loads)
    if edge := zone.edge_across(axis):  # one span: its moment is the unbalanced one
        pairs = [pair for action in found for pair in (action.moments, action.load.moments)]
        given = calc.use(joint.sagging)[axis.position] if joint.sagging and not joint.sagging.assumed else 0.0
        return max(given, *(edge.sign * pair[axis.position] for pair in pairs))
    return calc.use(joint.sagging)[axis.position] if joint.sagging else 0.0


def core_width(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> float:
    """The clear width, between the column's outer bars and within the slab, for bars along an axis."""
    layout, edge = calc.use(zone.joint.column.layout), dict(zone.limits)
    half = (layout.spread(axis.other) - layout.corner_diameter) / 2
    if isinstance(layout.section, Circle):
        half *= math.cos(math.pi / layout.bars.count)
    return sum(min(half, edge.get(face, math.inf) - zone.joint.cover.value) for face in sides_of(axis))


def bars_in_core(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> None:
    """`n`: the integrity bars for which the core has room."""
    bars = calc.use(zone.joint.integrity)[axis.position]
    calc.given(LENGTH, b_core=core_width(calc, zone, axis), d_b=bars.largest)
    room = max(0, math.floor((calc["b_core"] + BETWEEN_BARS) / (bars.largest + BETWEEN_BARS) + 1e-9))
    calc.given(NUMBER, n_b=bars.count, n_fit=room)
    calc.let("n", "min(n_b, n_fit)", NUMBER)


def embedment(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> None:
    """`l_prov`, from the column's inner face toward the free edge, and `c_tail`, the concrete beyond it."""
    joint, face = zone.joint, zone.edge_across(axis)
    assert face
    size, e = joint.column.shape.section.sizes[axis.position], zone.near_edges[face]
    calc.given(LENGTH, l_edge=(size + zone.column[axis.position]) / 2 + e)
    if joint.embedment:
        calc.given(LENGTH, l_prov=min(calc.use(joint.embedment), calc["l_edge"] - calc.use(joint.cover)))
    else:
        calc.given(LENGTH, c=calc.use(joint.column.cover), d_h=calc.use(joint.column.hoops).diameter)
        calc.let("l_prov", "l_edge - c - d_h", LENGTH)
    calc.let("c_tail", "l_edge - l_prov", LENGTH)


def side_cover(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> float:
    """Of the outermost bar along an axis, which at a corner lies just inside the column's own."""
    beside = [e for face, e in zone.slab_geometry.edges if face.axis is not axis]
    if not beside:
        return math.inf
    layout = calc.use(zone.joint.column.layout)
    inset = layout.cover + layout.hoop_diameter + layout.corner_diameter
    return min(inset + min(beside), inset) if min(beside) <= 0 else calc.use(zone.joint.cover)


def top_bar(zone: PunchingGeometry, diameter: float) -> bool:
    """Whether so much concrete is cast below the top bars that their bond suffers."""
    return (zone.drop.thickness if zone.drop else zone.h) - zone.joint.cover.value - diameter > 300


def axial_strength(zone: PunchingGeometry, clause: str, limit: str) -> Iterator[Check]:
    """Whether the floor's concrete can carry the column above. `limit` gives the least that needs no measures."""
    joint = zone.joint
    if (
        joint.column_above
        and not zone.slab_geometry.capital
        and cannot_be_joined(joint.column.shape, joint.column_above.shape)
    ):
        calc = zone.calculation()
        calc.note("scope.overhang")
        yield calc.not_checked("joint_axial_strength", clause, part="dowels", out_of_scope=True)
    if joint.column_above:
        calc = zone.calculation()
        columns = [calc.use(column.materials.fc) for column in (joint.column, joint.column_above)]
        calc.given(STRESS, f_c=calc.use(joint.fc), f_cc=max(columns))
        weak = not at_most(calc.let("f_min", limit, STRESS), calc["f_c"])
        if weak and joint.puddled and calc.use(joint.puddled):
            calc.note("note.puddled")
            yield stated(calc, "joint_axial_strength", clause, holds=True)
            return
        if weak:
            calc.note("note.weak_floor")
        yield calc.compare("joint_axial_strength", clause, "f_min", "f_c")


def tie_sizes(calc: Calculation, zone: PunchingGeometry) -> None:
    column = zone.joint.column
    ties = calc.use(column.hoops)
    calc.given(LENGTH, s=ties.spacing, d_h=ties.diameter, d_bc=calc.use(column.bars).smallest)
    calc.given(LENGTH, c_min=min(column.shape.section.sizes))


def scope_notes(calc: Calculation, zone: PunchingGeometry) -> SlabSystem:
    system = calc.use(zone.joint.system)
    if not zone.two_way:
        calc.note("scope.slab_one_way")
    if system is SlabSystem.SEISMIC:
        calc.note("scope.slab_seismic")
    elif zone.joint.system.assumed:
        calc.note("scope.slab_taken_braced")
    return system
