"""The strengths of concrete and steel that BS 8110 works with."""

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_members import Materials
from freecad_joints.model.units import STRESS

from ..common.seat import BeamSeat
from ..common.steps import weakest_concrete

STEEL_FACTOR = 0.95  # the design stress over fy; it is 0.87 in the editions of 1985 and 2005


def cube_strength(calc: Calculation, seat: BeamSeat, *, with_beam: bool = False) -> None:
    """State `f_cu`. A cylinder strength stands in for a missing cube strength, which errs on the safe side."""
    if seat.bearing.fcu:
        calc.given(STRESS, f_cu=calc.use(seat.bearing.fcu))
    else:
        calc.note("precast.cylinder_for_cube")
        calc.given(STRESS, f_cu=weakest_concrete(calc, seat, with_beam=with_beam))


def design_yield(calc: Calculation, seat: BeamSeat, materials: Materials) -> None:
    """Work out the design stress `f_yd` of a member's bars."""
    factor = seat.joint.system.steel_factor or STEEL_FACTOR
    calc.given(STRESS, f_y=calc.use(materials.fy))
    calc.let("f_yd", f"{factor:g} * f_y", STRESS)
