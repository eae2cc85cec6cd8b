"""Joint shear (4.3), and the slab that adds to it (3.3.2)."""

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_members import Beam, Flange
from freecad_joints.model.units import LENGTH, NUMBER

from ...analysis.directions import JointDirection, column_continues
from ..aci_common.flange import span_formula
from ..aci_common.shear import JointShear, Term, by_width_and_depth, confined_faces, width_352


def _table_1(continuous: tuple[int, int, int], at_roof: tuple[int, int, int]) -> Term:
    """All four faces count, and one row serves both directions."""

    def factor(calc: Calculation, frame: JointDirection) -> str:
        geometry = frame.joint.geometry
        row, continues = confined_faces(calc, geometry, by_width_and_depth), column_continues(geometry)
        if not continues:
            calc.note("note.column_stops")
        calc.given(NUMBER, gamma=(continuous if continues else at_roof)[row])
        return "0.083 * gamma"

    return factor


def type2_flange(calc: Calculation, frame: JointDirection, beam: Beam, flange: Flange) -> None:
    if frame.opposite(beam) is None and not frame.has_transverse_beams:
        assert flange.gaps
        # The slab's edge is taken as flush with the column's outer faces, so that ct = hc.
        calc.given(LENGTH, b_c=frame.bc, c_t=frame.hc)
        calc.let("b_e", "max(b_b, b_c + 2 * c_t)" if len(flange.gaps.value) == 2 else "max(b_b, b_c + c_t)", LENGTH)
    else:
        calc.let("b_f", span_formula(calc, flange), LENGTH)
        calc.let("b_e", "max(b_f, 2 * b_b)", LENGTH)


def _type1_flange(calc: Calculation, frame: JointDirection, beam: Beam, flange: Flange) -> None:
    calc.let("b_f", span_formula(calc, flange), LENGTH)
    calc.let("b_e", "max(min(b_f, L / 10), b_b)", LENGTH)


TYPE1 = JointShear(1.0, 0.85, _table_1((24, 20, 15), (20, 15, 12)), width_352, _type1_flange, takes_lightweight=False)
TYPE2 = JointShear(1.25, 0.85, _table_1((20, 15, 12), (15, 12, 8)), width_352, type2_flange, takes_lightweight=False)
