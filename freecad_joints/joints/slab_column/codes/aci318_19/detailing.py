"""Spacing, continuity and anchorage of the slab's bars, and the column through the slab."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import LENGTH, NUMBER

from ...model import SlabConcrete, SlabEnd
from ..aci_common import steel
from ..aci_common.punching_geometry import PunchingGeometry


def bar_spacing(zone: PunchingGeometry) -> Iterator[Check]:
    for axis in Axis:
        calc = zone.calculation(axis)
        mats = [zone.joint.top, *[zone.joint.strip_top] * (not zone.joint.strip_top.assumed)]
        calc.given(LENGTH, s=max(calc.use(each)[axis.position].spacing for each in mats), h=zone.h)
        calc.let("s_max", "min(2 * h, 450)", LENGTH)
        yield calc.compare("slab_bar_spacing", "8.7.2.2", "s", "s_max")


def integrity_steel(zone: PunchingGeometry) -> Iterator[Check]:
    joint = zone.joint
    for axis in Axis:
        calc = zone.calculation(axis)
        steel.bars_in_core(calc, zone, axis)
        calc.given(NUMBER, n_min=2)
        yield calc.compare("integrity_steel", "8.7.4.2.2", "n_min", "n")
    calc = zone.calculation()
    if (lap := calc.use(joint.lap)) is None:
        calc.note("note.bottom_continuous")
        yield calc.satisfied("integrity_splice", "8.7.4.2.1")
        return
    mats = calc.use(joint.bottom)
    diameter = max(*(bars.largest for bars in calc.use(joint.integrity)), *(mat.diameter for mat in mats))
    spacing = min(*(mat.spacing for mat in mats), *(_core_spacing(calc, zone, axis) for axis in Axis))
    _straight(calc, zone, diameter, spacing, top=False)
    calc.given(LENGTH, l_prov=lap)
    calc.let("l_st", "max(300, 1.3 * l_d)", LENGTH)
    yield calc.compare("integrity_splice", "8.7.4.2.1", "l_st", "l_prov")


def _core_spacing(calc: Calculation, zone: PunchingGeometry, axis: Axis) -> float:
    """The widest that the integrity bars can have."""
    bars = calc.use(zone.joint.integrity)[axis.position]
    return (steel.core_width(calc, zone, axis) - bars.largest) / max(1, bars.count - 1)


def anchorage(zone: PunchingGeometry) -> Iterator[Check]:
    joint = zone.joint
    for axis in filter(zone.edge_across, Axis):
        yield _anchorage(zone, axis, "top_bars")
        parts = ["integrity"] if joint.strip_top.assumed else ["strip_bars", "integrity"]
        parts += ["bottom_bars"] * joint.system.value.resists_earthquake
        yield from (_anchorage(zone, axis, part) for part in parts)


def _anchorage(zone: PunchingGeometry, axis: Axis, part: str) -> Check:
    joint, calc = zone.joint, zone.calculation(axis)
    if part == "integrity":
        diameter, spacing = calc.use(joint.integrity)[axis.position].largest, _core_spacing(calc, zone, axis)
    else:
        mat = calc.use({"top_bars": joint.top, "strip_bars": joint.strip_top}.get(part, joint.bottom))[axis.position]
        diameter, spacing = mat.diameter, mat.spacing
    steel.embedment(calc, zone, axis)
    if calc.use(joint.anchorage) is SlabEnd.STRAIGHT:
        _straight(calc, zone, diameter, spacing, top=part in ("top_bars", "strip_bars"))
        calc.let("l_min", "max(300, l_d)", LENGTH)
        return calc.compare("slab_bar_anchorage", "25.4.2.3", "l_min", "l_prov", part=part)
    _bar(calc, zone, diameter)
    cover = steel.side_cover(calc, zone, axis)
    in_core = part == "integrity" or any(e <= 0 for face, e in zone.slab_geometry.edges if face.axis is not axis)
    covered = at_most(6 * diameter, cover) or (in_core and at_most(65, cover))
    calc.given(NUMBER, psi_e=1.2 if joint.epoxy else 1.0, psi_r=1.0 if at_most(6 * diameter, spacing) else 1.6)
    calc.given(NUMBER, psi_o=1.0 if covered else 1.25)
    calc.let("psi_c", "min(1, f_c / 105 + 0.6)", NUMBER)
    factors = "psi_e * psi_r * psi_o * psi_c"
    calc.let("l_dh", f"max(150, 8 * d_b, {factors} * f_y * d_b**1.5 / (23 * lambda_c * min(sqrt(f_c), 8.3)))", LENGTH)
    return calc.compare("slab_bar_anchorage", "25.4.3.1", "l_dh", "l_prov", part=part)


def _bar(calc: Calculation, zone: PunchingGeometry, diameter: float) -> None:
    steel.materials(calc, zone)
    calc.given(LENGTH, d_b=diameter)
    calc.given(NUMBER, lambda_c=1.0 if zone.joint.concrete is SlabConcrete.NORMAL else 0.75)


def _straight(calc: Calculation, zone: PunchingGeometry, diameter: float, spacing: float, *, top: bool) -> None:
    """`l_d` by Table 25.4.2.3, before its least value."""
    _bar(calc, zone, diameter)
    roomy = at_most(3 * diameter, spacing) and at_most(diameter, calc.use(zone.joint.cover))
    divisor = ((1.1, 1.4), (1.7, 2.1))[roomy][diameter < 19.2]
    grade = 1.0 if calc["f_y"] <= 421 else 1.15 if calc["f_y"] <= 552 else 1.3
    calc.given(NUMBER, psi_t=1.3 if top and steel.top_bar(zone, diameter) else 1.0, psi_g=grade)
    calc.given(NUMBER, psi_e=1.5 if zone.joint.epoxy else 1.0)
    factors = "min(1.7, psi_t * psi_e) * psi_g"
    calc.let("l_d", f"{factors} * f_y * d_b / ({divisor} * lambda_c * min(sqrt(f_c), 8.3))", LENGTH)


def axial(zone: PunchingGeometry) -> Iterator[Check]:
    return steel.axial_strength(zone, "15.5", "0.7 * f_cc")


def joint_ties(zone: PunchingGeometry) -> Iterator[Check]:
    if zone.free_sides:
        calc = zone.calculation()
        steel.tie_sizes(calc, zone)
        calc.let("s_max", "min(16 * d_bc, 48 * d_h, c_min)", LENGTH)
        calc.note("note.ties_through")
        yield calc.compare("joint_ties", "15.3.2", "s", "s_max")
