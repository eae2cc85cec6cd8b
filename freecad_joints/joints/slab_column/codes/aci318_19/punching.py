"""Two-way shear (8.4.4.2, 22.6) and its reinforcement (8.7.6, 8.7.7)."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.bars import bar_area
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, LENGTH, NUMBER, STRESS

from ...model import ShearSteel, SlabConcrete
from ..aci_common import shear
from ..aci_common.loads import doubtful_loads
from ..aci_common.punching_geometry import Perimeter, PunchingGeometry
from ..aci_common.shear import Action
from ..aci_common.steel import STEEL_MODULUS, per_width, steel_strain

PHI = 0.75
LAMBDA = {SlabConcrete.NORMAL: 1.0, SlabConcrete.SAND_LIGHTWEIGHT: 0.85, SlabConcrete.LIGHTWEIGHT: 0.75}
CLAUSES = {"punching_shear": "22.6.5", "punching_drop_section": "22.6.4.1", "punching_outer_section": "22.6.4.2"}


def basic_stress(calc: Calculation) -> None:
    """`v_b`, of which every strength of the concrete is a share."""
    calc.let("lambda_s", "min(1, sqrt(2 / (1 + 0.004 * d)))", NUMBER)
    calc.let("v_b", "lambda_s * lambda_c * min(sqrt(f_c), 8.3)", STRESS)


def concrete_stress(calc: Calculation) -> float:
    return calc.let("v_c", "v_b * min(0.33, 0.17 + 0.33 / beta, 0.17 + 0.083 * alpha_s * d / b_og)", STRESS)


def section_and_concrete(calc: Calculation, zone: PunchingGeometry, perimeter: Perimeter) -> None:
    shear.section_steps(calc, zone, perimeter)
    calc.given(STRESS, f_c=calc.use(zone.joint.fc))
    calc.given(NUMBER, lambda_c=LAMBDA[zone.joint.concrete], alpha_s=perimeter.alpha_s, phi=PHI)
    basic_stress(calc)


def steel_stress(calc: Calculation, zone: PunchingGeometry, steel: ShearSteel, perimeter: Perimeter) -> None:
    bars = calc.use(steel.bars)
    calc.use(steel.rails)
    calc.given(NUMBER, n_v=len(zone.rails))
    calc.given(AREA, A_b=bar_area(bars.diameter))
    calc.given(STRESS, f_yt=calc.use(steel.fyt))
    calc.given(LENGTH, s=bars.spacing, b_o=perimeter.section.length)
    calc.let("v_s", "n_v * A_b * min(f_yt, 420) / (b_o * s)", STRESS)


def actions(zone: PunchingGeometry, perimeter: Perimeter) -> list[Action]:
    """With the greater shares of flexure of Table 8.4.2.2.4, if the project asks for them."""
    found = shear.actions(zone, perimeter)
    if not zone.joint.settings.raise_gamma_f or perimeter is not zone.first:
        return found
    joint, calc, open_sides = zone.joint, zone.calculation(), perimeter.section.open_sides
    section_and_concrete(calc, zone, perimeter)
    strength = PHI * concrete_stress(calc) * perimeter.section.area

    def raised(action: Action, axis: Axis) -> float | None:
        outer = any(face.axis is axis for face in open_sides)
        share, margin = (0.5, 0.003) if len(open_sides) == 2 else (0.75, 0.003) if outer else (0.4, 0.008)
        mat = per_width(joint.top.value[axis.position])
        strain = steel_strain(mat, zone.flexural_d, joint.fc.value, joint.fy.value)
        if abs(action.shear) > share * strength or strain < joint.fy.value / STEEL_MODULUS + margin:
            return None
        return 1.0 if outer else min(1.0, 1.25 * shear.flexural_share(perimeter, action, axis))

    return [action._replace(raised=(raised(action, Axis.X), raised(action, Axis.Y))) for action in found]


def use_shares(calc: Calculation, zone: PunchingGeometry) -> None:
    """What decides whether the shares of flexure are raised counts even where they are not."""
    joint = zone.joint
    if joint.settings.raise_gamma_f:
        for source in (joint.top, joint.fy, *[joint.spans] * bool(zone.drop)):
            calc.use(source)


def governing(zone: PunchingGeometry, perimeter: Perimeter) -> Action:
    return max(actions(zone, perimeter), key=lambda action: shear.peak_stress(zone, perimeter, action))


def punching_shear(zone: PunchingGeometry) -> Iterator[Check]:
    for perimeter in zone.perimeters:
        calc, steel, clause = zone.calculation(), zone.joint.shear_steel, CLAUSES[perimeter.check]
        section_and_concrete(calc, zone, perimeter)
        if perimeter is zone.first:
            use_shares(calc, zone)
        shear.stress_steps(calc, zone, perimeter, governing(zone, perimeter))
        calc.heading("step.punching_strength")
        if steel and perimeter is zone.first:
            clause = "22.6.6"
            _reinforced(calc, zone, steel)
        else:
            if steel and perimeter.check == "punching_outer_section":
                calc.use(steel.extent)
                calc.let("v_c", "0.17 * v_b", STRESS)
            else:
                concrete_stress(calc)
            calc.let("phi_v_n", "phi * v_c", STRESS)
        if zone.slab_geometry.beams_along:
            calc.note("note.beams_ignored")
        yield shear.punching_verdict(calc, zone, perimeter, clause, "v_u", "phi_v_n")
    yield from doubtful_loads(zone, "8.4.4.2")


def _reinforced(calc: Calculation, zone: PunchingGeometry, steel: ShearSteel) -> None:
    steel_stress(calc, zone, steel, zone.first)
    if steel.studs:
        calc.let("v_c", "v_b * min(0.25, 0.17 * (1 + 2 / beta), 0.083 * (2 + alpha_s * d / b_og))", STRESS)
    else:
        calc.let("v_c", "0.17 * v_b", STRESS)
    calc.let("phi_v_n", f"phi * min(v_c + v_s, {0.66 if steel.studs else 0.5} * min(sqrt(f_c), 8.3))", STRESS)


def reinforcement_detailing(zone: PunchingGeometry) -> Iterator[Check]:
    if (steel := zone.joint.shear_steel) is None:
        return
    joint, first, id = zone.joint, zone.first, "shear_reinforcement_detailing"
    clause = "8.7.7.1.2" if steel.studs else "8.7.6.3"

    def calculation() -> Calculation:
        calc = zone.calculation()
        calc.use(joint.depth)
        calc.given(LENGTH, d=first.d)
        return calc

    calc = calculation()
    calc.given(LENGTH, s_o=calc.use(steel.first_line))
    calc.let("s_max", "d / 2", LENGTH)
    yield calc.compare(id, clause, "s_o", "s_max", part="first_line")

    calc = calculation()
    calc.given(LENGTH, s=calc.use(steel.bars).spacing)
    light = False
    if steel.studs:
        calc.use(joint.loads)
        use_shares(calc, zone)
        calc.given(STRESS, f_c=calc.use(joint.fc), v_u=shear.peak_stress(zone, first, governing(zone, first)))
        light = at_most(calc["v_u"], calc.let("v_max", "0.75 * 0.5 * min(sqrt(f_c), 8.3)", STRESS))
    calc.let("s_max", "0.75 * d" if light else "d / 2", LENGTH)
    yield calc.compare(id, clause, "s", "s_max", part="spacing")

    calc = calculation()
    axes = {face.axis for face, _ in zone.rails} or set(Axis)
    calc.given(LENGTH, g=max(zone.width(axis, 0.0) / (calc.use(steel.rails)[axis.other.position] - 1) for axis in axes))
    calc.let("s_max", "2 * d", LENGTH)
    yield calc.compare(id, clause, "g", "s_max", part="rails")

    calc = calculation()
    if steel.studs:
        calc.given(STRESS, f_c=calc.use(joint.fc))
        steel_stress(calc, zone, steel, first)
        calc.let("v_min", "0.17 * sqrt(f_c)", STRESS)
        yield calc.compare(id, "22.6.8.3", "v_min", "v_s", part="min")
    else:
        yield _depth_for_stirrups(calc, steel, id, "slab_depth")


def detailing_past_drop(zone: PunchingGeometry, steel: ShearSteel, perimeter: Perimeter) -> Iterator[Check]:
    """Where the drift rests on it. That section carries its shear on the concrete alone, so its stress is low."""
    calc, id = zone.calculation(), "drift_capacity"
    calc.use(zone.joint.depth)
    calc.given(LENGTH, d=perimeter.d)
    if not steel.studs:
        yield _depth_for_stirrups(calc.branch(), steel, id, "depth_past_drop")
    calc.given(LENGTH, s=calc.use(steel.bars).spacing)
    calc.let("s_max", "0.75 * d" if steel.studs else "d / 2", LENGTH)
    yield calc.compare(id, "8.7.7.1.2" if steel.studs else "8.7.6.3", "s", "s_max", part="spacing_past_drop")


def _depth_for_stirrups(calc: Calculation, steel: ShearSteel, id: str, part: str) -> Check:
    calc.given(LENGTH, d_s=calc.use(steel.bars).diameter)
    calc.let("d_min", "max(150, 16 * d_s)", LENGTH)
    return calc.compare(id, "22.6.7.1", "d_min", "d", part=part)
