"""A slab that spans across the only beams that meet the column (4.3)."""

from collections.abc import Iterator

from freecad_joints.model.results import Check
from freecad_joints.model.units import AREA, FORCE, LENGTH, MOMENT, NUMBER

from ..aci_common import steel
from ..aci_common.loads import lacks_moment
from ..aci_common.punching_geometry import PunchingGeometry
from .strength import concrete


def beam_shear(zone: PunchingGeometry) -> Iterator[Check]:
    joint, along = zone.joint, zone.slab_geometry.beams_along
    if along is None:
        return
    calc = zone.calculation(along.other)
    if joint.beam_shear is None:
        calc.note("note.across_beams", key="beam_shear")
        yield calc.not_checked("transverse_beam_shear", "4.3")
        return
    concrete(calc, zone)
    calc.given(FORCE, V_u=max(abs(load.shear) for load in calc.use(joint.loads)), V_bm=calc.use(joint.beam_shear))
    # Half a span each side, as far as there is slab.
    half = calc.use(joint.spans)[along.position] / 2
    calc.given(LENGTH, d=calc.use(joint.depth), b_w=zone.width(along.other, half - zone.width(along.other, 0.0) / 2))
    calc.given(NUMBER, n_sp=1 if zone.edge_across(along.other) else 2)
    calc.let("phi_V_n", "min(0.85 * 0.166 * C_w * sqrt(f_c) * n_sp * b_w * d, V_bm)", FORCE)
    yield calc.compare("transverse_beam_shear", "4.3", "V_u", "phi_V_n")


def beam_moment(zone: PunchingGeometry) -> Iterator[Check]:
    joint, along = zone.joint, zone.slab_geometry.beams_along
    if along is None:
        return
    axis = along.other
    calc = zone.calculation(axis)
    if joint.beam_torsion is None:
        calc.note("note.across_beams", key="beam_torsion")
    if no_moment := lacks_moment(zone, axis):
        calc.note("note.no_moment", key=f"moment_{axis}")
    if joint.beam_torsion is None or no_moment:
        yield calc.not_checked("transverse_beam_moment", "4.3")
        return
    steel.materials(calc, zone)
    steel.flexural_depth(calc, zone, top=False)
    calc.given(MOMENT, M_sc=max(abs(load.moments[axis.position]) for load in calc.use(joint.loads)))
    calc.given(MOMENT, T_bm=calc.use(joint.beam_torsion))
    steel.band(calc, zone, axis, zone.margins(axis, 1.5 * zone.h))
    steel.strip_steel(calc, zone, axis)
    calc.let("A_s", "a_s * c_t2", AREA)
    calc.let("M_cs", "0.9 * A_cs * f_y * (d - A_cs * f_y / (1.7 * f_c * b_cs))", MOMENT)
    calc.let("M_face", "0.9 * A_s * f_y * (d - A_s * f_y / (1.7 * f_c * c_t2))", MOMENT)
    calc.let("phi_M_n", "min(M_cs, M_face + T_bm)", MOMENT)
    yield calc.compare("transverse_beam_moment", "4.3", "M_sc", "phi_M_n")
