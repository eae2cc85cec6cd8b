"""The column where it passes through the slab, by ACI 352.1R-89, 4.5 and 5.2."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import worst
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, LENGTH, NUMBER

from ...analysis.punching_geometry import PunchingGeometry
from ...model import SlabSystem
from ..aci_common.column import floor_under_column, tie_sizes
from ..aci_common.slab import free_sides
from ..provisions import Citation
from .scope import is_type2


def axial_strength(slab: PunchingGeometry, cited: Citation) -> Iterator[Check]:
    """The column's concrete is at most 1.4 times as strong as the floor's, or is puddled (ACI 352.1R-89, 4.5.1)."""
    return floor_under_column(slab, cited, least_strength="f_cc / 1.4")


def column_bars(slab: PunchingGeometry, cited: Citation) -> Iterator[Check]:
    """The ratio and the number of the column's bars, and in Type 2 their spacing (ACI 352.1R-89, 5.2.1)."""
    column, calc = slab.joint.column, slab.calculation(member="column")
    calc.given(AREA, A_st=calc.use(column.bars).area, A_g=column.shape.section.area)
    calc.let("rho", "A_st / A_g", NUMBER)
    calc.given(NUMBER, rho_min=0.01, rho_max=0.08)
    yield calc.compare(*cited, "rho_min", "rho", part="min")
    yield calc.compare(*cited, "rho", "rho_max", part="max")

    calc = slab.calculation(member="column")
    calc.given(NUMBER, n=calc.use(column.bars).count, n_min=6 if column.spiral else 4)
    yield calc.compare(*cited, "n_min", "n", part="count")

    if slab.joint.system.value.seismic_design:
        yield from worst(_bar_spacing(slab, axis, cited) for axis in Axis)


def _bar_spacing(slab: PunchingGeometry, axis: Axis, cited: Citation) -> Check:
    calc = slab.calculation(member="column")
    calc.use(slab.joint.system)
    layout = calc.use(slab.joint.column.layout)
    calc.given(LENGTH, b=layout.section.sizes[axis.position], p=layout.pitch(axis))
    calc.let("p_max", "max(200, b / 3)", LENGTH)
    return calc.compare(*cited, "p", "p_max", part="spacing")


def joint_ties(slab: PunchingGeometry, cited: Citation) -> Iterator[Check]:
    """The spacing of the ties in an exterior connection (ACI 352.1R-89, 5.2.2)."""
    if not free_sides(slab):
        return
    calc = slab.calculation(member="column")
    tie_sizes(calc, slab)
    calc.note("note.tie_in_slab")
    if is_type2(calc, slab):
        calc.note("note.seismic_ties")
        calc.let("s_max", "min(c_min / 2, 8 * d_bc, 200)", LENGTH)
    elif slab.joint.system.value is SlabSystem.WIND:
        calc.let("s_max", "min(16 * d_bc, 48 * d_h, c_min, 200)", LENGTH)
    else:
        calc.let("s_max", "min(16 * d_bc, 48 * d_h, c_min)", LENGTH)
    yield calc.compare(*cited, "s", "s_max")
