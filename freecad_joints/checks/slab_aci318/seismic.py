"""Slabs in buildings designed for earthquakes (18.2.1, 18.4.5, 18.14.5)."""

from collections.abc import Iterator
from dataclasses import replace

from ...model.results import Check, CheckStatus
from ...model.sections import Axis
from ...model.slab import ShearSteel, SlabSystem
from ...model.units import AREA, AREA_PER_WIDTH, FORCE, LENGTH, MOMENT, NUMBER, STRESS
from ..common.calculation import Calculation, at_most
from ..slab_common import steel
from ..slab_common.zone import Perimeter, Zone, stated
from . import flexure, punching

HARMLESS_DRIFT = 0.005


def scope(zone: Zone) -> Check:
    calc = zone.calculation()
    if steel.scope_notes(calc, zone) is SlabSystem.SEISMIC:
        return stated(calc, "slab_system_scope", "18.2.1", holds=False)
    if not zone.two_way:
        return calc.not_checked("slab_system_scope", "22.6.4", out_of_scope=True)
    calc.note("scope.slab_covered")
    return calc.satisfied("slab_system_scope", "18.2.1")


def _gravity_ratio(zone: Zone) -> Calculation:
    def on(perimeter: Perimeter) -> Calculation:
        calc = zone.calculation()
        calc.use(zone.joint.system)
        punching.section_and_concrete(calc, zone, perimeter)
        punching.concrete_stress(calc)
        calc.given(FORCE, V_ug=calc.use(zone.joint.gravity_shear))
        calc.let("G", "V_ug / (phi * v_c * A_c)", NUMBER)
        return calc

    return max(map(on, zone.plain), key=lambda calc: calc["G"])


def drift_and_gravity(zone: Zone) -> Iterator[Check]:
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


def _drift(zone: Zone) -> list[Check]:
    joint, calc = zone.joint, _gravity_ratio(zone)
    limit = calc.let("theta_max", f"max({HARMLESS_DRIFT}, 0.035 - G / 20)", NUMBER)
    if joint.drift:
        calc.given(NUMBER, theta=calc.use(joint.drift))
        plain = calc.compare("drift_capacity", "18.14.5", "theta", "theta_max", strict=limit > HARMLESS_DRIFT)
        if plain.status is CheckStatus.PASS:
            return [plain]
        calc.note("note.drift_needs_steel")
        plain = calc.compare("drift_capacity", "18.14.5", "theta", "theta_max", strict=limit > HARMLESS_DRIFT)
    else:
        calc.note("note.no_drift", limit=round(100 * limit, 2))
        plain = calc.not_checked("drift_capacity", "18.14.5")
    if joint.shear_steel is None:
        return [plain]
    reinforced = [_drift_steel(zone, joint.shear_steel, part) for part in ("area", "extent")]
    return reinforced if joint.drift or all(check.status is CheckStatus.PASS for check in reinforced) else [plain]


def _drift_steel(zone: Zone, bars: ShearSteel, part: str) -> Check:
    calc = _gravity_ratio(zone)
    calc.let("theta_max", f"max({HARMLESS_DRIFT}, 0.035 - G / 20)", NUMBER)
    if zone.joint.drift:
        calc.given(NUMBER, theta=calc.use(zone.joint.drift))
        calc.note("note.drift_needs_steel")
    if part == "area":
        punching.steel_stress(calc, zone, bars)
        calc.let("v_min", "0.29 * sqrt(f_c)", STRESS)
        return calc.compare("drift_capacity", "18.14.5.3", "v_min", "v_s", part=part)
    calc.given(LENGTH, h=zone.h, l_v=calc.use(bars.extent))
    calc.let("l_min", "4 * h", LENGTH)
    return calc.compare("drift_capacity", "18.14.5.3", "l_min", "l_v", part=part)


def slab_steel(zone: Zone) -> Iterator[Check]:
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


def _strip_steel(zone: Zone, axis: Axis) -> Iterator[Check]:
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
