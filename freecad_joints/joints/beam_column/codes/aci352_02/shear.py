"""Joint shear (ACI 352R-02, 4.3), and the slab that adds to it (3.3.2)."""

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_members import Beam, Flange
from freecad_joints.model.units import LENGTH, NUMBER

from ...analysis.directions import JointDirection, column_continues
from ..aci_common.faces import confined_faces, covers_width_and_depth
from ..aci_common.flange import span_formula
from ..aci_common.shear import FACTOR_FROM_GAMMA, FactorsByFaces, JointShear, ShearTerm, width_352


def _gamma(*, continuous_column: FactorsByFaces, at_roof: FactorsByFaces) -> ShearTerm:
    """The factor 0.083 γ, by ACI 352R-02, Table 1. All four faces count, and one γ serves both directions."""

    def factor(calc: Calculation, direction: JointDirection) -> str:
        geometry = direction.joint.geometry
        row = confined_faces(calc, geometry, covers_width_and_depth)
        if column_continues(geometry):
            calc.given(NUMBER, gamma=continuous_column.at(row))
        else:
            calc.note("note.column_stops")
            calc.given(NUMBER, gamma=at_roof.at(row))
        return FACTOR_FROM_GAMMA

    return factor


def type2_flange(calc: Calculation, direction: JointDirection, beam: Beam, flange: Flange) -> None:
    """Define `b_e` for a Type 2 joint: the width by the span, and at least 2 bb (ACI 352R-02, 3.3.2).

    An exterior joint with no transverse beams takes bc + 2 ct instead, or bc + ct at a corner.
    """
    if direction.opposite(beam) is None and not direction.transverse_beams:
        assert flange.gaps, "a flange with no stated width has its gaps"
        # The slab's edge is taken as flush with the column's outer faces, so that ct = hc.
        calc.given(LENGTH, b_c=direction.bc, c_t=direction.hc)
        on_both_sides = len(flange.gaps.value) == 2
        calc.let("b_e", "max(b_b, b_c + 2 * c_t)" if on_both_sides else "max(b_b, b_c + c_t)", LENGTH)
    else:
        calc.let("b_f", span_formula(calc, flange), LENGTH)
        calc.let("b_e", "max(b_f, 2 * b_b)", LENGTH)


def _type1_flange(calc: Calculation, direction: JointDirection, beam: Beam, flange: Flange) -> None:
    """Define `b_e` for a Type 1 joint: the width by the span, and at most L / 10 (ACI 352R-02, 3.3.2)."""
    calc.let("b_f", span_formula(calc, flange), LENGTH)
    calc.let("b_e", "max(min(b_f, L / 10), b_b)", LENGTH)


TYPE1 = JointShear(
    alpha=1.0,
    phi=0.85,
    factor=_gamma(continuous_column=FactorsByFaces(24, 20, 15), at_roof=FactorsByFaces(20, 15, 12)),
    width=width_352,
    flange=_type1_flange,
    takes_lightweight=False,
)
TYPE2 = JointShear(
    alpha=1.25,
    phi=0.85,
    factor=_gamma(continuous_column=FactorsByFaces(20, 15, 12), at_roof=FactorsByFaces(15, 12, 8)),
    width=width_352,
    flange=type2_flange,
    takes_lightweight=False,
)
