"""Hoops and spirals in the joint (4.2)."""

from collections.abc import Iterator

from ...model.joint import Joint
from ...model.results import Check
from ...model.sections import Axis, Circle
from ...model.site import Arm, Site
from ...model.units import AREA, LENGTH, NUMBER, STRESS
from ..common.calculation import Calculation, at_most, worst
from ..common.frame import counted_arms, covered_share, face_width, lever_between_bars
from .classes import is_type2, resists_lateral_load

STRONGEST_HOOP = 420.0


def hoop_strengths(calc: Calculation, joint: Joint) -> None:
    calc.given(STRESS, f_c=calc.use(joint.materials.fc), f_yt=calc.use(joint.materials.fyt))
    calc.let("f_yh", f"min(f_yt, {STRONGEST_HOOP:g})", STRESS)


def hoop_area(joint: Joint) -> Iterator[Check]:
    column = joint.column
    if not is_type2(joint) or column.legs is None:
        return
    sizes = column.shape.section.sizes
    for axis in Axis:
        calc = Calculation(joint, axis)
        hoops = calc.use(column.hoops)
        hoop_strengths(calc, joint)
        calc.given(LENGTH, b_c=sizes[axis.other.position], h_c=sizes[axis.position], c=calc.use(column.cover))
        calc.given(LENGTH, s=hoops.spacing, d_h=hoops.diameter)
        calc.given(NUMBER, n_r=calc.use(column.legs)[axis.position])
        calc.let("b_core", "b_c - 2 * c", LENGTH)
        calc.let("A_g", "b_c * h_c", AREA)
        calc.let("A_c", "b_core * (h_c - 2 * c)", AREA)
        relief = _relief(calc, joint)
        calc.let("A_sh", f"{relief}s * b_core * f_c / f_yh * max(0.3 * (A_g / A_c - 1), 0.09)", AREA)
        if column.crossties:
            calc.given(LENGTH, d_t=calc.use(column.crossties))
            calc.let("A_prov", "pi / 4 * (2 * d_h**2 + (n_r - 2) * d_t**2)", AREA)
            if calc["d_t"] < hoops.diameter and calc["n_r"] > 2:
                calc.note("note.thin_crossties")
        else:
            calc.let("A_prov", "n_r * pi * d_h**2 / 4", AREA)
        yield calc.compare("hoop_area", "4.2.2.2, 4.2.2.5", "A_sh", "A_prov")


def spiral_ratio(joint: Joint) -> Iterator[Check]:
    column, type2 = joint.column, is_type2(joint)
    section = column.shape.section
    if not isinstance(section, Circle) or not (type2 or column.spiral):
        return
    calc = Calculation(joint)
    hoops = calc.use(column.hoops)
    hoop_strengths(calc, joint)
    calc.given(LENGTH, D=section.diameter, c=calc.use(column.cover), s=hoops.spacing, d_h=hoops.diameter)
    calc.let("D_c", "D - 2 * c", LENGTH)
    least = "0.45 * (D**2 / D_c**2 - 1)"
    factor = f"{_relief(calc, joint)}max({least}, 0.12)" if type2 else least
    calc.let("rho_s_min", f"{factor} * f_c / f_yh", NUMBER)
    calc.let("rho_s", "pi * d_h**2 * (D_c - d_h) / (D_c**2 * s)", NUMBER)
    yield calc.compare("spiral_ratio", "4.2.2.1, 4.2.2.5" if type2 else "4.2.1.1", "rho_s_min", "rho_s")


def hoop_spacing(joint: Joint) -> Iterator[Check]:
    column, lateral = joint.column, resists_lateral_load(joint)
    calc = Calculation(joint)
    calc.given(LENGTH, s=calc.use(column.hoops).spacing)
    if is_type2(joint):
        calc.given(LENGTH, b_min=min(column.shape.section.sizes))
        if lateral:
            calc.given(LENGTH, d_b=calc.use(column.bars).smallest)
        calc.let("s_max", "min(b_min / 4, 6 * d_b, 150)" if lateral else "min(b_min / 3, 300)", LENGTH)
        yield calc.compare("hoop_spacing", "4.2.2.3" if lateral else "4.2.2.4", "s", "s_max")
    elif not _enclosed(calc, joint):
        calc.given(LENGTH, z=lever_between_bars(calc, joint))
        calc.let("s_max", f"min(z / 2, {150 if lateral else 300})", LENGTH)
        faces = {arm.face for arm in counted_arms(joint.site) if _covers(joint.site, arm)}
        for axis in Axis:
            if sum(face.axis is axis for face in faces) == 2:
                calc.note("note.legs_waived", axis=axis.value)
        yield calc.compare("hoop_spacing", "4.2.1.3, 4.2.1.4", "s", "s_max")


def leg_spacing(joint: Joint) -> Iterator[Check]:
    column = joint.column
    if not is_type2(joint) or column.legs is None or column.bars_per_face is None:
        return
    spacings, loose = [], []
    for face in Axis:  # the bars on a face along x are held by the legs parallel to y
        calc = Calculation(joint)
        calc.heading("step.face_along", axis=face.value)
        legs, bars = calc.use(column.legs)[face.other.position], calc.use(column.bars_per_face)[face.position]
        calc.given(NUMBER, n_r=legs, n_f=bars)
        if legs > bars:
            loose.append(calc.compare("hoop_leg_spacing", "4.2.2.3", "n_r", "n_f", part="held_bars"))
        layout = calc.use(column.layout)
        calc.given(LENGTH, p=layout.pitch(face), d_b=layout.corner_diameter, d_h=layout.hoop_diameter)
        calc.let("h_x", "p * ceil((n_f - 1) / (n_r - 1))", LENGTH)
        calc.let("s_r", "h_x + d_b + d_h" if legs == 2 else "h_x + (d_b + d_h) / 2", LENGTH)
        calc.given(LENGTH, s_max=300.0)
        spacings.append(calc.compare("hoop_leg_spacing", "4.2.2.3", "s_r", "s_max"))
    yield from worst(spacings) + worst(loose)


def _relief(calc: Calculation, joint: Joint) -> str:
    """The factor, as the start of a formula, by which four confining beams reduce the steel."""
    if not _enclosed(calc, joint):
        return ""
    calc.note("note.hoops_halved")
    return "0.5 * "


def _enclosed(calc: Calculation, joint: Joint) -> bool:
    arms = counted_arms(joint.site)
    if len(arms) < 4 or not all(_covers(joint.site, arm) for arm in arms):
        return False
    # The relief holds only within the shallowest beam, and one hoop set serves the whole joint.
    depths = [arm.depth for arm in arms]
    return at_most(max(depths) - min(depths), calc.use(joint.column.hoops).spacing)


def _covers(site: Site, arm: Arm) -> bool:
    bare = (face_width(site, arm) - arm.width) / 2 + abs(arm.offset)
    return at_most(0.75, covered_share(site, arm)) and at_most(bare, 100.0)
