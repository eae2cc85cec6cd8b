"""Scope (1, 2.2) and shear with moment transfer (4.2)."""

from collections.abc import Iterator
from dataclasses import replace

from freecad_joints.calc.calculation import at_most, worst
from freecad_joints.model.joint_geometry import Position
from freecad_joints.model.message import message
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import FORCE, NUMBER, STRESS, Quantity

from ...model import SlabSystem
from ..aci_common import shear, steel
from ..aci_common.loads import doubtful_loads
from ..aci_common.punching_geometry import Perimeter, PunchingGeometry
from ..aci_common.shear import Action
from .flexure import transfer_steel
from .strength import STRONGEST_CONCRETE, basic_strength, design_strength, is_type2


def connection_class(zone: PunchingGeometry) -> Position:
    return list(Position)[min(len(zone.free_sides), 2)]


def scope(zone: PunchingGeometry) -> Check:
    calc = zone.calculation()
    covered = steel.scope_notes(calc, zone) is not SlabSystem.SEISMIC and zone.two_way
    if zone.joint.shear_steel:
        covered = False
        calc.note("scope.slab_shear_steel")
    if at_most(4 * min(zone.column), max(zone.column)):
        covered = False
        calc.note("scope.slab_oblong")
    if not covered:
        return calc.not_checked("slab_system_scope", "1", out_of_scope=True)
    calc.note("scope.slab_class", position=connection_class(zone), type=1 + is_type2(calc, zone))
    if calc.use(zone.joint.fc) > STRONGEST_CONCRETE:
        calc.note("scope.slab_strength", limit=Quantity(STRONGEST_CONCRETE, STRESS))
    return calc.satisfied("slab_system_scope", "1, 2.2")


def governing(zone: PunchingGeometry, perimeter: Perimeter) -> Action:
    found = shear.actions(zone, perimeter)
    return found[0] if len(found) == 1 else max(found, key=lambda each: _punching(zone, perimeter, each).demand or 0.0)


def punching_shear(zone: PunchingGeometry) -> Iterator[Check]:
    for perimeter in () if zone.slab_geometry.beams_along else zone.perimeters:
        yield _punching(zone, perimeter, governing(zone, perimeter))
    yield from doubtful_loads(zone, "4.2.1.2")


def _punching(zone: PunchingGeometry, perimeter: Perimeter, action: Action) -> Check:
    """Each method gives a shear to set against `V_o`, and any one of them may be used."""
    calc, open_sides = zone.calculation(), perimeter.section.open_sides
    design_strength(calc, zone, perimeter)
    shear.stress_steps(calc, zone, perimeter, action)
    calc.heading("step.punching_methods")
    methods = ["V_ecc"]
    calc.let("V_ecc", "v_u * A_c", FORCE)
    along = open_sides[0].axis.other if len(open_sides) == 1 else None
    if len(open_sides) == 2 or (along and not calc[f"M_sc{along}"]):
        methods.append("V_ext")
        calc.let("V_ext", "abs(V) / 0.75", FORCE)
    waived = False
    if len(open_sides) < 2 and at_most(calc["beta"], 2):
        methods.append("V_lin")
        calc.given(NUMBER, alpha=3.5 if along else 5.0)
        waived = bool(along) and at_most(abs(calc["V"]), 0.75 * calc["V_o"])
        both = "abs(V) + alpha * (abs(M_scx) + abs(M_scy)) / b_o"
        calc.let("V_lin", f"max(abs(V) + alpha * abs(M_sc{along}) / b_o, abs(V) / 0.75)" if waived else both, FORCE)
    calc.let("V_eq", f"min({', '.join(methods)})" if len(methods) > 1 else "V_ecc", FORCE)
    check = shear.punching_verdict(calc, zone, perimeter, "4.2.1.2", "V_eq", "V_o")
    if (waived or "V_ext" in methods) and calc["V_eq"] < calc["V_ecc"] and check.status is CheckStatus.PASS:
        return _resting_on_steel(zone, check, {face.axis for face in open_sides})
    return check


def _resting_on_steel(zone: PunchingGeometry, check: Check, axes: set[Axis]) -> Check:
    transfers = [each for each in transfer_steel(zone) if each.direction in axes]
    holds = all(each.status is CheckStatus.PASS for each in transfers)
    note = message("note.moment_left_out" if holds else "note.moment_left_out_unmet")
    assumed = {name for each in (check, *transfers) for name in each.assumed}
    return replace(check, notes=(*check.notes, note), assumed=tuple(sorted(assumed)))


def gravity_shear(zone: PunchingGeometry) -> Iterator[Check]:
    if zone.joint.system.value.seismic_design and not zone.slab_geometry.beams_along:
        yield from worst(_gravity_shear(zone, perimeter) for perimeter in zone.plain)


def _gravity_shear(zone: PunchingGeometry, perimeter: Perimeter) -> Check:
    calc = zone.calculation()
    calc.use(zone.joint.system)
    basic_strength(calc, zone, perimeter)
    calc.given(FORCE, V_ug=calc.use(zone.joint.gravity_shear))
    calc.let("G", "V_ug / V_c", NUMBER)
    calc.given(NUMBER, G_max=0.4)
    return calc.compare("gravity_shear_ratio", "4.2.1.2", "G", "G_max")
