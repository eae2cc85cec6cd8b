"""Slabs in buildings designed for earthquakes (18.2.1, 18.4.5, 18.14.5)."""

from collections.abc import Iterator
from dataclasses import replace

from freecad_joints.aci.grades import noted_beyond_grades
from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.mechanics.punching import reach
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.message import message
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, AREA_PER_WIDTH, FORCE, LENGTH, MOMENT, NUMBER, STRESS

from ...model import ShearSteel, SlabSystem
from ..aci_common import steel
from ..aci_common.punching_geometry import Perimeter, PunchingGeometry, stated
from . import flexure, punching

HARMLESS_DRIFT = 0.005
_NEEDS_STEEL = "note.drift_needs_steel"


def scope(zone: PunchingGeometry) -> Check:
    calc = zone.calculation()
    if steel.scope_notes(calc, zone) is SlabSystem.SEISMIC:
        return stated(calc, "slab_system_scope", "18.2.1", holds=False)
    if not zone.two_way:
        return calc.not_checked("slab_system_scope", "22.6.4", out_of_scope=True)
    if noted_beyond_grades(calc, calc.use(zone.joint.fc), calc.use(zone.joint.fy), 690):
        return calc.not_checked("slab_system_scope", "19.2.1.1, 20.2.2.4", out_of_scope=True)
    calc.note("scope.slab_covered")
    return calc.satisfied("slab_system_scope", "18.2.1")


def _gravity_on(zone: PunchingGeometry, perimeter: Perimeter) -> Calculation:
    calc = zone.calculation()
    calc.use(zone.joint.system)
    punching.section_and_concrete(calc, zone, perimeter)
    punching.concrete_stress(calc)
    calc.given(FORCE, V_ug=calc.use(zone.joint.gravity_shear))
    calc.let("G", "V_ug / (phi * v_c * A_c)", NUMBER)
    return calc


def _gravity_ratio(zone: PunchingGeometry) -> Calculation:
    return max((_gravity_on(zone, perimeter) for perimeter in zone.plain), key=lambda calc: calc["G"])


def drift_and_gravity(zone: PunchingGeometry) -> Iterator[Check]:
    system = zone.joint.system.value
    if system is SlabSystem.BRACED:
        yield from _drift(zone)
    elif system.resists_earthquake:
        calc = _gravity_ratio(zone)
        calc.given(NUMBER, G_max=0.4)
        drift = [] if at_most(calc["G"], 0.4) else _drift(zone)
        if drift and all(check.status is CheckStatus.PASS for check in drift):
            calc.note("note.drift_waives")
            waived = calc.satisfied("gravity_shear_ratio", "18.4.5.8")
            yield replace(waived, assumed=tuple(sorted({name for check in drift for name in check.assumed})))
        else:
            yield calc.compare("gravity_shear_ratio", "18.4.5.8", "G", "G_max")
        yield from drift


def _drift(zone: PunchingGeometry) -> list[Check]:
    joint, plain = zone.joint, _unreinforced(zone, _gravity_ratio(zone))
    if plain.status is CheckStatus.PASS or joint.shear_steel is None:
        return [plain]
    reinforced = list(_drift_steel(zone, joint.shear_steel, zone.first))
    for outside in zone.plain[1:]:  # steel within a drop does nothing for the thinner slab round it
        bare = _unreinforced(zone, _gravity_on(zone, outside))
        if bare.status is CheckStatus.PASS:
            reinforced.append(replace(bare, part="drop_edge"))
        else:
            reinforced += _drift_steel(zone, joint.shear_steel, outside)
    return reinforced if joint.drift or all(check.status is CheckStatus.PASS for check in reinforced) else [plain]


def _drift_limit(calc: Calculation, zone: PunchingGeometry) -> float:
    limit = calc.let("theta_max", f"max({HARMLESS_DRIFT}, 0.035 - G / 20)", NUMBER)
    if zone.joint.drift:
        calc.given(NUMBER, theta=calc.use(zone.joint.drift))
    return limit


def _unreinforced(zone: PunchingGeometry, calc: Calculation) -> Check:
    limit = _drift_limit(calc, zone)
    if zone.joint.drift is None:
        calc.note("note.no_drift", limit=round(100 * limit, 2))
        return calc.not_checked("drift_capacity", "18.14.5")
    check = calc.compare("drift_capacity", "18.14.5", "theta", "theta_max", strict=limit > HARMLESS_DRIFT)
    return check if check.status is CheckStatus.PASS else replace(check, notes=(*check.notes, message(_NEEDS_STEEL)))


def _drift_steel(zone: PunchingGeometry, bars: ShearSteel, perimeter: Perimeter) -> Iterator[Check]:
    """The extent is measured from the face next to the section: the support's, or the drop's."""
    first = perimeter is zone.first
    area = _gravity_ratio(zone) if first else _gravity_on(zone, perimeter)
    _drift_limit(area, zone)
    if zone.joint.drift:
        area.note(_NEEDS_STEEL)
    extent = area.branch()
    punching.steel_stress(area, zone, bars, perimeter)
    area.let("v_min", "0.29 * sqrt(f_c)", STRESS)
    yield area.compare("drift_capacity", "18.14.5.3", "v_min", "v_s", part="area" if first else "area_past_drop")
    faces = [face for face in Face if face not in perimeter.section.open_sides]
    within = max(reach(perimeter.support, face) - reach(zone.support, face) for face in faces)
    extent.given(LENGTH, h=zone.h, l_v=max(0.0, extent.use(bars.extent) - within))
    extent.let("l_min", "4 * h", LENGTH)
    yield extent.compare("drift_capacity", "18.14.5.3", "l_min", "l_v", part="extent" if first else "extent_past_drop")
    if not first:
        yield from punching.detailing_past_drop(zone, bars, perimeter)


def slab_steel(zone: PunchingGeometry) -> Iterator[Check]:
    joint = zone.joint
    if not joint.system.value.resists_earthquake:
        return
    for axis in Axis:
        yield from _strip_steel(zone, axis)
    calc = zone.calculation()
    calc.note("note.midspan_bars")
    if joint.midspan_continuous:
        yield stated(calc, "seismic_slab_steel", "18.4.5.6", calc.use(joint.midspan_continuous), "midspan")
    else:
        yield calc.not_checked("seismic_slab_steel", "18.4.5.6", part="midspan")


def _strip_steel(zone: PunchingGeometry, axis: Axis) -> Iterator[Check]:
    joint, id = zone.joint, "seismic_slab_steel"
    margins = flexure.transfer_margins(zone, axis)

    def calculation(margins: list[float]) -> Calculation:
        calc = zone.calculation(axis)
        steel.band(calc, zone, axis, margins)
        steel.strip_steel(calc, zone, axis)
        return calc

    calc = calculation(margins)
    steel.materials(calc, zone)
    steel.flexural_depth(calc, zone)
    calc.use(joint.loads)
    calc.given(MOMENT, M_f=max(flexure.unbalanced(action, axis) for action in punching.actions(zone, zone.first)))
    yield steel.flexure(calc, id, "18.4.5.1", part="column_strip", width="b_cs", area="A_cs")

    narrow = margins
    if zone.edge_across(axis):
        narrow = [min(margin, zone.width(axis.other, 0.0)) for margin in margins]
        calc = zone.calculation(axis)
        flexure.transferred(calc, zone, axis)
        steel.band(calc, zone, axis, narrow)
        steel.provided(calc, calc.use(joint.top)[axis.position])
        yield steel.flexure(calc, id, "18.4.5.2", part="transfer_width")

    calc = calculation(margins)
    calc.given(LENGTH, b_e=zone.width(axis, 0.0) + sum(narrow))
    calc.let("A_prov", "a_s * b_e", AREA)
    calc.let("A_min", "A_cs / 2", AREA)
    yield calc.compare(id, "18.4.5.3", "A_min", "A_prov", part="concentrated")

    for part, clause, mats, share in (
        ("top_bars", "18.4.5.4", joint.continuous_top, 4),
        ("bottom_bars", "18.4.5.5", joint.bottom, 3),
    ):
        calc = calculation(margins)
        calc.let("A_min", f"A_cs / {share}", AREA)
        if mats is None:
            calc.note("note.slab_key_needed", key="continuous_top")
            yield calc.not_checked(id, clause, part=part)
            continue
        calc.given(AREA_PER_WIDTH, a_cont=steel.per_width(calc.use(mats)[axis.position]))
        calc.let("A_prov", "a_cont * b_cs", AREA)
        yield calc.compare(id, clause, "A_min", "A_prov", part=part)
