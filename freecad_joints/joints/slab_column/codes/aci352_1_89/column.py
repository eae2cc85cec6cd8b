"""The column where it passes through the slab (4.5, 5.2)."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import worst
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, LENGTH, NUMBER

from ...model import SlabSystem
from ..aci_common import steel
from ..aci_common.punching_geometry import PunchingGeometry
from .strength import is_type2


def axial(zone: PunchingGeometry) -> Iterator[Check]:
    return steel.axial_strength(zone, "4.5.1", "f_cc / 1.4")


def column_bars(zone: PunchingGeometry) -> Iterator[Check]:
    column, calc = zone.joint.column, zone.calculation()
    bars = calc.use(column.bars)
    calc.given(AREA, A_st=bars.area, A_g=column.shape.section.area)
    calc.let("rho", "A_st / A_g", NUMBER)
    calc.given(NUMBER, rho_min=0.01, rho_max=0.08)
    yield calc.compare("column_bars", "5.2.1", "rho_min", "rho", part="min")
    yield calc.compare("column_bars", "5.2.1", "rho", "rho_max", part="max")
    calc = zone.calculation()
    calc.given(NUMBER, n=calc.use(column.bars).count, n_min=6 if column.spiral else 4)
    yield calc.compare("column_bars", "5.2.1", "n_min", "n", part="count")
    if zone.joint.system.value.seismic_design:
        yield from worst(_spacing(zone, axis) for axis in Axis)


def _spacing(zone: PunchingGeometry, axis: Axis) -> Check:
    calc = zone.calculation()
    calc.use(zone.joint.system)
    layout = calc.use(zone.joint.column.layout)
    calc.given(LENGTH, b=layout.section.sizes[axis.position], p=layout.pitch(axis))
    calc.let("p_max", "max(200, b / 3)", LENGTH)
    return calc.compare("column_bars", "5.2.1", "p", "p_max", part="spacing")


def joint_ties(zone: PunchingGeometry) -> Iterator[Check]:
    if not zone.free_sides:
        return
    calc = zone.calculation()
    steel.tie_sizes(calc, zone)
    calc.note("note.tie_in_slab")
    if is_type2(calc, zone):
        calc.note("note.seismic_ties")
        calc.let("s_max", "min(c_min / 2, 8 * d_bc, 200)", LENGTH)
    else:
        wind = ", 200" * (zone.joint.system.value is SlabSystem.WIND)
        calc.let("s_max", f"min(16 * d_bc, 48 * d_h, c_min{wind})", LENGTH)
    yield calc.compare("joint_ties", "5.2.2", "s", "s_max")
