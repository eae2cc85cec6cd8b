"""The grades of concrete and steel that ACI 318 covers."""

from ..calc.calculation import Calculation, at_most
from ..model.units import STRESS, Quantity

# The codes limit grades, which go by other round figures in kgf/cm² and in ksi. So each nominal grade, in MPa,
# has here the strength that is still taken for it.
WEAKEST_CONCRETE = {17: 16.6, 21: 20.5}
STRONGEST_STEEL = {420: 420.0, 550: 552.0, 690: 690.0}

LEAST_STRUCTURAL_GRADE = 17


def noted_beyond_grades(calc: Calculation, fc: float, fy: float, steel: int) -> bool:
    """Whether the concrete is too weak for any structure, or the steel is above the grade `steel`.

    If either is, a note on the worksheet gives both limits. Those on steel are in ACI 318-19 Table 20.2.2.4(a).
    """
    within = at_most(WEAKEST_CONCRETE[LEAST_STRUCTURAL_GRADE], fc) and at_most(fy, STRONGEST_STEEL[steel])
    if not within:
        calc.note("scope.grades", fc=Quantity(LEAST_STRUCTURAL_GRADE, STRESS), fy=Quantity(steel, STRESS))
    return not within
