"""The area of hoop legs that a joint is given."""

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_members import Column
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import AREA, LENGTH, NUMBER

LEGS_OF_A_HOOP = 2  # in each direction, whether it is round or rectangular


def define_leg_area(calc: Calculation, column: Column, axis: Axis) -> None:
    """Define the hoops' `s` and `d_h`, and `A_prov`, the area of the `n_r` legs of one layer along an axis."""
    hoops = calc.use(column.hoops)
    legs = calc.use(column.legs)[axis.position] if column.legs else LEGS_OF_A_HOOP
    calc.given(LENGTH, s=hoops.spacing, d_h=hoops.diameter)
    calc.given(NUMBER, n_r=legs)
    if column.crossties is None:
        calc.let("A_prov", "n_r * pi * d_h**2 / 4", AREA)
        return
    crosstie = calc.use(column.crossties)
    calc.given(LENGTH, d_t=crosstie)
    calc.let("A_prov", "pi / 4 * (2 * d_h**2 + (n_r - 2) * d_t**2)", AREA)
    if crosstie < hoops.diameter and legs > LEGS_OF_A_HOOP:
        calc.note("note.thin_crossties")
