"""The grades of concrete and steel that ACI 318 covers."""

from ..calc.calculation import Calculation, at_most
from ..model.units import STRESS, Quantity

# The limits are of grades, which go by other round figures in kgf/cm² and in ksi.
WEAKEST_CONCRETE = {17: 16.6, 21: 20.5}


STRONGEST_STEEL = {420: 420.0, 550: 552.0, 690: 690.0}


def noted_beyond_grades(calc: Calculation, fc: float, fy: float, steel: int) -> bool:
    """Whether the concrete is too weak for any structure, or the steel stronger than that grade. If so, it is noted."""
    beyond = not (at_most(WEAKEST_CONCRETE[17], fc) and at_most(fy, STRONGEST_STEEL[steel]))
    if beyond:
        calc.note("scope.grades", fc=Quantity(17, STRESS), fy=Quantity(steel, STRESS))
    return beyond
