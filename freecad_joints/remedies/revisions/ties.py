"""Measures of hoops and stirrups, and the heavier ones that may take their place."""

from ...model.bars import Ties, bar_area
from ...model.sections import Axis
from ..problem.available_sizes import AvailableSizes
from ..problem.variables import JUST_UNDER_ONE
from ..problem.violations import JUST_OVER_ONE, Violation


def area_per_length(ties: Ties, legs: int = 1) -> float:
    """The area of so many legs, or of a slab's bars, for each unit of length."""
    return legs * bar_area(ties.diameter) / ties.spacing


def confinement(axis: Axis, ties: Ties, legs: tuple[int, int] = (2, 2), crossties: float | None = None) -> float:
    """The area of a hoop's legs along an axis, for each unit of height."""
    inner = (legs[axis.position] - 2) * bar_area(crossties or ties.diameter)
    return (2 * bar_area(ties.diameter) + inner) / ties.spacing


def ties_no_lighter(old: Ties, available: AvailableSizes) -> list[Ties]:
    """Every tie that is no thinner and no further apart than the old one."""
    diameters = sorted({old.diameter, *(diameter for diameter in available.hoops if diameter > old.diameter)})
    return [Ties(diameter, spacing) for diameter in diameters for spacing in available.spacings(old.spacing)]


def widest_spacing(violation: Violation, present: Ties) -> float:
    """The limit of a violated check of spacing or, if it gives none, anything closer than the present spacing."""
    return (violation.capacity or present.spacing / JUST_OVER_ONE) / JUST_UNDER_ONE
