"""Corbels by BS 8110-1:1997 5.2.7: a strut in equilibrium, and a tie whose strain is compatible with it."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.units import AREA, FORCE, LENGTH, NUMBER, STRESS

from ..model import Bearing, Bedding, Corbel, PrecastJoint
from . import hybrid, tie_ends
from . import worksheet as steps
from .worksheet import worksheet

BEARING_STRESS = {Bedding.PAD: 0.4, Bedding.DRY: 0.4, Bedding.BEDDED: 0.6, Bedding.STEEL_PLATE: 0.8}
SHORT = 0.6  # of the effective depth


def corbel(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Iterator[Check]:
    span = _span(joint, bearing, corbel)
    yield span
    if span.status is CheckStatus.FAIL:
        return
    yield _edge(joint, bearing, corbel)
    calc = worksheet(joint, bearing)
    steps.section(calc, corbel)
    _shear_stress(calc, joint, bearing)
    calc.let("d_min", "V_u / (b * v_max)", LENGTH)
    yield calc.compare("corbel_shear", "3.4.5.2", "v", "v_max")
    calc = opened(joint, bearing, corbel)
    found = strut(calc, joint)
    yield found
    if found.status is CheckStatus.FAIL:
        return
    yield from steel(calc, joint, bearing, corbel)
    yield crushing(joint, bearing)
    yield from tie_ends.front(joint, bearing, corbel, "5.2.7.2.2")
    yield from _into_column(joint, bearing, corbel)


def opened(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Calculation:
    calc = worksheet(joint, bearing)
    steps.section(calc, corbel)
    steps.shear_span(calc, bearing, corbel)
    calc.given(FORCE, V_u=calc.use(bearing.reaction))
    steps.cube_strength(calc, joint, bearing)
    return calc


def _span(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Check:
    calc = worksheet(joint, bearing)
    steps.section(calc, corbel)
    steps.shear_span(calc, bearing, corbel)
    if calc["a_v"] > SHORT * calc["d"]:
        calc.note("precast.long_corbel" if calc["a_v"] < calc["d"] else "precast.cantilever")
    return calc.compare("corbel_geometry", "5.2.7.1", "a_v", "d", part="shear_span", strict=True)


def _edge(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Check:
    calc = worksheet(joint, bearing)
    steps.edge_depth(calc, bearing, corbel)
    calc.let("h_min", "0.5 * h", LENGTH)
    return calc.compare("corbel_geometry", "5.2.7.1", "h_min", "h_edge", part="edge_depth")


def _shear_stress(calc: Calculation, joint: PrecastJoint, bearing: Bearing) -> None:
    calc.given(FORCE, V_u=calc.use(bearing.reaction))
    steps.cube_strength(calc, joint, bearing)
    calc.let("v", "V_u / (b * d)", STRESS)
    calc.let("v_max", "min(0.8 * sqrt(f_cu), 5)", STRESS)


def strut(calc: Calculation, joint: PrecastJoint) -> Check:
    """If it passes, `calc` holds the lever arm and the tie's stress."""
    calc.let("k", "V_u / (0.8933 * f_cu * b * a_v)", NUMBER)
    calc.given(NUMBER, q_max=1.0)
    if calc.let("q", "4 * k * (1 + k) * (a_v / d) ** 2", NUMBER) > 1:
        calc.note("precast.strut_crushes")
        return calc.compare("corbel_strut", "5.2.7.2.1", "q", "q_max", strict=True)
    calc.let("z", "d * (1 + sqrt(1 - q)) / (2 * (1 + k))", LENGTH)
    calc.let("x", "(d - z) / 0.45", LENGTH)
    check = calc.compare("corbel_strut", "5.2.7.2.1", "x", "d", strict=True)
    if check.status is CheckStatus.PASS:
        steps.design_yield(calc, joint, joint.materials)
        calc.let("f_s", "min(f_yd, 700 * (d - x) / x)", STRESS)
    return check


def steel(calc: Calculation, joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Iterator[Check]:
    calc.let("F_c", "V_u * sqrt(a_v ** 2 + z ** 2) / z", FORCE)
    calc.given(FORCE, N_uc=calc.use(bearing.tension))
    calc.let("T", "max(V_u * a_v / z, 0.5 * V_u) + N_uc", FORCE)
    calc.let("A_min", "0.004 * b * h", AREA)
    calc.let("A_sc", "max(T / f_s, A_min)", AREA)
    calc.given(AREA, A_s=calc.use(corbel.tie).area)
    yield calc.compare("corbel_tie", "5.2.7.2.1", "A_sc", "A_s")
    _shear_stress(calc, joint, bearing)
    concrete = (
        "0.632 * min(3, 100 * A_s / (b * d)) ** 0.3333 * max(1, 400 / d) ** 0.25 * (min(f_cu, 40) / 25) ** 0.3333"
    )
    calc.let("v_c", concrete, STRESS)
    calc.let("v_ce", "min(v_max, v_c * 2 * d / a_v)", STRESS)
    steps.stirrup_areas(calc, joint, corbel, "max(0.5 * A_sc, a_v * b * max(v - v_ce, 0.4) / f_yd)", "f_y")
    calc.note("precast.stirrup_zone")
    yield calc.compare("corbel_stirrups", "5.2.7.2.3, 3.4.5.9", "A_h_req", "A_h")


def crushing(joint: PrecastJoint, bearing: Bearing) -> Check:
    calc = worksheet(joint, bearing)
    calc.given(FORCE, V_u=calc.use(bearing.reaction))
    steps.cube_strength(calc, joint, bearing, with_beam=True)
    steps.loaded_area(calc, bearing)
    calc.let("f_b", "V_u / A_1", STRESS)
    calc.let("f_b_max", f"{BEARING_STRESS[calc.use(bearing.bedding)]} * f_cu", STRESS)
    return calc.compare("corbel_bearing", "5.2.3.4", "f_b", "f_b_max")


def _into_column(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Iterator[Check]:
    calc = worksheet(joint, bearing)
    steps.cube_strength(calc, joint, bearing)
    steps.design_yield(calc, joint, joint.materials)
    calc.given(LENGTH, d_b=calc.use(corbel.tie).largest, l=calc.use(corbel.tie_length))
    calc.let("F_s", "f_yd * pi * d_b ** 2 / 4", FORCE)
    hybrid.bond(calc)
    yield calc.compare("corbel_tie_anchorage", "5.2.7.2.2, 3.12.8.3", "l_bond", "l", part="in_column")
    tie_ends.lay_out(calc, joint, bearing, corbel)
    yield from hybrid.bend(calc, joint, bearing, corbel.tie_radius, "corbel_tie_anchorage")
