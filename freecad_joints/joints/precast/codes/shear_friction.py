"""Corbels by ACI 318-19 16.5 and NSR-10 C.11.8, which differ only in the tension and in the hook."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS

from ..model import Bearing, Bedding, Corbel, Density, Interface, PrecastJoint
from . import tie_ends
from . import worksheet as steps
from .worksheet import ACI, clause, worksheet

PHI = 0.75
FRICTION = {Interface.MONOLITHIC: 1.4, Interface.ROUGHENED: 1.0, Interface.SMOOTH: 0.6, Interface.STEEL: 0.7}
LAMBDA = {Density.NORMAL: 1.0, Density.SAND_LIGHTWEIGHT: 0.85, Density.ALL_LIGHTWEIGHT: 0.75}


def corbel(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Iterator[Check]:
    limits = list(_method_limits(joint, bearing, corbel))
    if broken := [check for check in limits if check.status is CheckStatus.FAIL]:
        yield from broken
        return
    yield from limits
    yield _edge(joint, bearing, corbel)
    yield _shear(joint, bearing, corbel)
    yield from _steel(joint, bearing, corbel)
    yield crushing(joint, bearing)
    yield from tie_ends.front(joint, bearing, corbel, clause(joint, "16.5.2.3, 16.5.6", "C.11.8.6, C.11.8.7"))
    yield _hook(joint, bearing, corbel)


def opened(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Calculation:
    """The section and its loads."""
    calc = worksheet(joint, bearing)
    steps.section(calc, corbel)
    steps.shear_span(calc, bearing, corbel)
    _loads(calc, joint, bearing)
    return calc


def _loads(calc: Calculation, joint: PrecastJoint, bearing: Bearing) -> None:
    calc.given(FORCE, V_u=calc.use(bearing.reaction), N_u=calc.use(bearing.tension))
    if joint.code.id == ACI and calc.use(bearing.bedding) is Bedding.PAD:
        calc.given(FORCE, V_sus=calc.use(bearing.sustained))
        calc.let("N_uc", "max(N_u, 0.2 * V_u, 1.6 * 0.2 * V_sus)", FORCE)
    else:
        calc.let("N_uc", "max(N_u, 0.2 * V_u)", FORCE)


def _method_limits(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Iterator[Check]:
    span, pull = worksheet(joint, bearing), worksheet(joint, bearing)
    steps.section(span, corbel)
    steps.shear_span(span, bearing, corbel)
    _loads(pull, joint, bearing)
    for calc, demand, capacity, part in ((span, "a_v", "d", "shear_span"), (pull, "N_uc", "V_u", "corbel_tension")):
        if not at_most(calc[demand], calc[capacity]):
            calc.note("precast.beyond_method")
        yield calc.compare("corbel_geometry", clause(joint, "16.5.1.1", "C.11.8.1"), demand, capacity, part=part)


def _edge(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Check:
    calc = worksheet(joint, bearing)
    steps.section(calc, corbel)
    steps.edge_depth(calc, bearing, corbel)
    calc.let("h_min", "0.5 * d", LENGTH)
    return calc.compare("corbel_geometry", clause(joint, "16.5.2.2", "C.11.8.2"), "h_min", "h_edge", part="edge_depth")


def _shear(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Check:
    calc = worksheet(joint, bearing)
    steps.section(calc, corbel)
    calc.given(FORCE, V_u=calc.use(bearing.reaction))
    calc.given(STRESS, f_c=steps.weakest_concrete(calc, joint, bearing))
    calc.given(NUMBER, phi=PHI)
    limits = "0.2 * f_c, 3.3 + 0.08 * f_c, 11"
    if joint.system.density is not Density.NORMAL:
        steps.shear_span(calc, bearing, corbel)
        limits += ", (0.2 - 0.07 * a_v / d) * f_c, 5.5 - 1.9 * a_v / d"
    if calc.use(corbel.interface) in (Interface.SMOOTH, Interface.STEEL):
        limits += ", 5.5"
    calc.let("v_max", f"min({limits})", STRESS)
    calc.let("phi_V_n", "phi * v_max * b * d", FORCE)
    return calc.compare("corbel_shear", clause(joint, "16.5.2.4, 16.5.2.5", "C.11.8.3.2, C.11.6.5"), "V_u", "phi_V_n")


def moments(calc: Calculation, fc: float) -> None:
    calc.given(STRESS, f_c=fc)
    calc.given(NUMBER, phi=PHI)
    calc.let("M_u", "V_u * a_v + N_uc * (h - d)", MOMENT)
    calc.let("M_max", "phi * 0.85 * f_c * b * d ** 2 / 2", MOMENT)


def _steel(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Iterator[Check]:
    calc, tie_clause = opened(joint, bearing, corbel), clause(joint, "16.5.5.1", "C.11.8.3.5, C.11.8.5")
    calc.given(STRESS, f_y=calc.use(joint.materials.fy))
    calc.given(NUMBER, mu=FRICTION[calc.use(corbel.interface)] * LAMBDA[joint.system.density])
    moments(calc, steps.weakest_concrete(calc, joint, bearing))
    if calc["M_max"] < calc["M_u"]:
        calc.note("precast.no_flexural_steel")
        yield calc.compare("corbel_tie", tie_clause, "M_u", "M_max", strict=True)
        return
    calc.let("A_n", "N_uc / (phi * f_y)", AREA)
    calc.let("A_vf", "V_u / (phi * mu * min(f_y, 420))", AREA)
    calc.let("A_f", "0.85 * f_c * b * d / f_y * (1 - sqrt(1 - M_u / M_max))", AREA)
    calc.let("A_min", "0.04 * f_c / f_y * b * d", AREA)
    calc.let("A_sc", "max(A_f + A_n, 2 * A_vf / 3 + A_n, A_min)", AREA)
    calc.given(AREA, A_s=calc.use(corbel.tie).area)
    yield calc.compare("corbel_tie", tie_clause, "A_sc", "A_s")
    steps.stirrup_areas(calc, joint, corbel, "0.5 * (A_sc - A_n)", "min(f_y, 420)")
    if at_most(calc["A_h_req"], calc["A_h"]) and not at_most(0.5 * (calc["A_s"] - calc["A_n"]), calc["A_h"]):
        calc.note("precast.stirrups_for_placed_tie")
    calc.note("precast.stirrup_zone")
    yield calc.compare("corbel_stirrups", clause(joint, "16.5.5.2, 16.5.6.6", "C.11.8.4"), "A_h_req", "A_h")


def crushing(joint: PrecastJoint, bearing: Bearing) -> Check:
    """The load spreads only as far as both the beam and its support allow, so one check serves the two."""
    calc = worksheet(joint, bearing)
    calc.given(FORCE, V_u=calc.use(bearing.reaction))
    calc.given(STRESS, f_c=steps.weakest_concrete(calc, joint, bearing, with_beam=True))
    calc.given(LENGTH, l_s=calc.use(bearing.length), b_s=calc.use(bearing.width), e_p=calc.use(bearing.pad_setback))
    steps.loaded_area(calc, bearing)
    calc.let("m", "max(0, min(e_p, l_s - e_p - l_p, (b_s - b_p) / 2))", LENGTH)
    calc.let("A_2", "(l_p + 2 * m) * (b_p + 2 * m)", AREA)
    calc.let("phi_B_n", "0.65 * 0.85 * f_c * A_1 * min(2, sqrt(A_2 / A_1))", FORCE)
    return calc.compare("corbel_bearing", clause(joint, "22.8.3.2", "C.10.14.1"), "V_u", "phi_B_n")


def _hook(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Check:
    """The column's hoops earn no reduction: they need not lie within the hook's length."""
    calc = worksheet(joint, bearing)
    fc, bar = calc.use(joint.materials.fc), calc.use(corbel.tie).largest
    calc.given(STRESS, f_c=fc, f_y=calc.use(joint.materials.fy))
    calc.given(LENGTH, d_b=bar)
    tie_ends.lay_out(calc, joint, bearing, corbel)
    steps.room_in_column(calc, joint, bearing)
    calc.given(NUMBER, lambda_c=1.0 if joint.system.density is Density.NORMAL else 0.75)
    calc.given(NUMBER, psi_e=1.2 if joint.materials.epoxy else 1.0)
    small = at_most(bar, 36)
    if joint.code.id == ACI:
        in_core = at_most(max(65, calc["c_c"] + calc["d_h"]), calc["c_s"])
        calc.given(NUMBER, psi_r=1.0 if small and at_most(6 * bar, calc["s"]) else 1.6)
        calc.given(NUMBER, psi_o=1.0 if small and (in_core or at_most(6 * bar, calc["c_s"])) else 1.25)
        calc.let("psi_c", "min(1, f_c / 105 + 0.6)", NUMBER)
        basic = "f_y * psi_e * psi_r * psi_o * psi_c * d_b ** 1.5 / (23 * lambda_c * min(sqrt(f_c), 8.3))"
    else:
        basic = "0.24 * psi_e * f_y * d_b / (lambda_c * min(sqrt(f_c), 8.3))"
        if small and at_most(65, calc["c_s"]) and at_most(50, calc["c_c"] + calc["d_h"]):
            basic = f"0.7 * {basic}"
            calc.note("note.hook_cover")
    calc.let("l_dh", f"max({basic}, 8 * d_b, 150)", LENGTH)
    return calc.compare(
        "corbel_tie_anchorage", clause(joint, "16.5.6, 25.4.3", "C.12.5"), "l_dh", "l_prov", part="in_column"
    )
