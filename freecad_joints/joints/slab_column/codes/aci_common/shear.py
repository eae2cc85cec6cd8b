"""The shear stress on a critical section, with the moment that it transfers."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.mechanics.punching import Inertia, Stresses, stresses, within
from freecad_joints.model.message import Message
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, PRESSURE, STRESS

from ...model import ACI_352, JMethod, SlabLoad, described
from .punching_geometry import Perimeter, PunchingGeometry, contains, unless_it_fails

SLIGHT = 0.2  # of d V: under ACI 352.1R a moment no greater adds no shear


class Action(NamedTuple):
    """What one combination puts on one section."""

    load: SlabLoad
    number: int
    shear: float
    moments: tuple[float, float]  # about the centroid
    raised: tuple[float | None, float | None] = (None, None)  # the shares of flexure, where a code allows more

    @property
    def title(self) -> Message:
        return described(self.load, self.number)


def actions(zone: PunchingGeometry, perimeter: Perimeter) -> list[Action]:
    section, found = perimeter.section, []
    x, y = section.centroid
    for number, load in enumerate(zone.joint.loads.value, start=1):
        shear = load.shear - load.area_load * section.enclosed
        found.append(Action(load, number, shear, (load.moment_x - shear * x, load.moment_y - shear * y)))
    return found


def flexural_share(perimeter: Perimeter, action: Action, axis: Axis) -> float:
    sizes = perimeter.section.sizes
    usual = 1 / (1 + 2 / 3 * math.sqrt(sizes[axis.position] / sizes[axis.other.position]))
    return action.raised[axis.position] or usual


def shearing_moments(zone: PunchingGeometry, perimeter: Perimeter, action: Action) -> Sequence[float]:
    slight = SLIGHT * perimeter.d * abs(action.shear) if zone.joint.code.id == ACI_352 else 0.0
    return [0.0 if at_most(abs(moment), slight) else moment for moment in action.moments]


def inertia_of(zone: PunchingGeometry, perimeter: Perimeter) -> Inertia:
    settings = zone.joint.settings
    thick = settings.j_method is JMethod.ACI318 and perimeter.check != "punching_outer_section"
    inertia = perimeter.section.inertia(thick=thick)
    return inertia if settings.use_jxy else inertia._replace(xy=0.0)


def stresses_of(zone: PunchingGeometry, perimeter: Perimeter, action: Action) -> Stresses:
    moments = shearing_moments(zone, perimeter, action)
    shares = [(1 - flexural_share(perimeter, action, axis)) * moments[axis.position] for axis in Axis]
    return stresses(perimeter.section.area, inertia_of(zone, perimeter), action.shear, shares)


def peak_stress(zone: PunchingGeometry, perimeter: Perimeter, action: Action) -> float:
    field = stresses_of(zone, perimeter, action)
    return abs(field.at(field.peak(perimeter.section)))


def section_steps(calc: Calculation, zone: PunchingGeometry, perimeter: Perimeter) -> None:
    section = perimeter.section
    calc.use(zone.joint.depth)
    calc.heading("step.critical_section", position=section.position)
    calc.given(LENGTH, d=perimeter.d, b_o=section.length, b_og=section.gross)
    calc.given(LENGTH, c_min=perimeter.sides[0], c_max=perimeter.sides[1])
    calc.let("A_c", "b_o * d", AREA)
    calc.let("beta", "c_max / c_min", NUMBER)
    if section.gross - section.length > 1:
        calc.note("note.openings_cut")
    if zone.slab_geometry.drop and not zone.drop:
        calc.note("note.drop_ignored")


def stress_steps(calc: Calculation, zone: PunchingGeometry, perimeter: Perimeter, action: Action) -> None:
    """Ends with `v_u`."""
    section, load, inertia = perimeter.section, action.load, inertia_of(zone, perimeter)
    calc.use(zone.joint.loads)
    calc.heading("step.combination", load=action.title)
    calc.given(FORCE, V_u=load.shear)
    if load.area_load:
        calc.given(PRESSURE, q_u=load.area_load)
        calc.given(AREA, A_in=section.enclosed)
    calc.let("V", "V_u - q_u * A_in" if load.area_load else "V_u", FORCE)
    calc.let("v_uv", "V / A_c", STRESS)
    calc.given(LENGTH, b_x=section.sizes[0], b_y=section.sizes[1], x_c=section.centroid[0], y_c=section.centroid[1])
    calc.given(MOMENT, M_x=load.moment_x, M_y=load.moment_y)
    for axis, counted in zip(Axis, shearing_moments(zone, perimeter, action), strict=True):
        if calc.let(f"M_sc{axis}", f"M_{axis} - V * {axis}_c", MOMENT) and not counted:
            calc.note("note.slight_moment", axis=axis.value)
            calc.given(MOMENT, **{f"M_sc{axis}": 0.0})
        if raised := action.raised[axis.position]:
            calc.use(zone.joint.top)
            calc.note("note.gamma_raised")
            calc.given(NUMBER, gamma_f=raised)
        share = "gamma_f" if raised else f"1 / (1 + 2 * sqrt(b_{axis} / b_{axis.other}) / 3)"
        calc.let(f"gamma_v{axis}", f"1 - {share}", NUMBER)
    x, y = stresses_of(zone, perimeter, action).peak(section)
    calc.given(NUMBER, J_xx=inertia.xx, J_yy=inertia.yy, **({"J_xy": inertia.xy} if inertia.xy else {}))
    calc.given(LENGTH, x_p=x, y_p=y)
    for a, b in ("xy", "yx"):
        own, other = f"gamma_v{a} * M_sc{a}", f"gamma_v{b} * M_sc{b}"
        coupled = f"(J_{b}{b} * {own} - J_xy * {other}) * {a}_p / (J_xx * J_yy - J_xy**2)"
        calc.let(f"v_M{a}", coupled if inertia.xy else f"{own} * {a}_p / J_{a}{a}", STRESS)
    calc.let("v_u", "abs(v_uv + v_Mx + v_My)", STRESS)


def punching_verdict(
    calc: Calculation, zone: PunchingGeometry, perimeter: Perimeter, clause: str, demand: str, capacity: str
) -> Check:
    solid = zone.slab_geometry.solid
    if solid is None or contains(within(solid, zone.limits), perimeter.section.bounds):
        return calc.compare(perimeter.check, clause, demand, capacity)
    calc.note("note.leaves_solid")
    return unless_it_fails(calc.compare(perimeter.check, clause, demand, capacity))
