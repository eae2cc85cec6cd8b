"""The flexural strength of a joint's columns at their axial loads.

The strengths are those that the joint's code compares: nominal ones if it uses φ, and design ones if it has partial
factors on the materials.
"""

from functools import lru_cache

from ..mechanics.strength import ReinforcedSection, axial_limits, flexural_strength, peak_moment
from ..model.bars import ColumnLayout
from ..model.joint_members import Column, JointMembers
from ..model.sections import Axis, Circle
from .calculation import Calculation
from .concrete_rules import ConcreteRules

# The side that a positive moment in each direction compresses, as the section solver counts angles.
COMPRESSED_SIDE = {Axis.X: 90.0, Axis.Y: 0.0}


def columns(joint: JointMembers) -> list[tuple[str, Column]]:
    """The column below and any above, each with the heading of its steps."""
    found = [("step.column_below", joint.column)]
    if joint.column_above:
        found.append(("step.column_above", joint.column_above))
    return found


def column_section(calc: Calculation, column: Column) -> ReinforcedSection:
    """A column's section under the worksheet's code."""
    layout, fc, fy = calc.use(column.layout), calc.use(column.materials.fc), calc.use(column.materials.fy)
    return checked_section(layout, calc.code.concrete, fc=fc, fy=fy)


def nominal_section(layout: ColumnLayout, rules: ConcreteRules, *, fc: float, fy: float) -> ReinforcedSection:
    """A column's section with no safety factor."""
    shape = layout.section
    outline = shape if isinstance(shape, Circle) else tuple(shape.outline())
    return rules.nominal_section(outline, layout.placed, fc=fc, fy=fy)


@lru_cache(maxsize=4096, typed=True)
def checked_section(layout: ColumnLayout, rules: ConcreteRules, *, fc: float, fy: float) -> ReinforcedSection:
    """A column's section as the checks take it, with any partial factors and before any φ."""
    return rules.with_partial_factors(nominal_section(layout, rules, fc=fc, fy=fy))


def least_moment(calc: Calculation, column: Column, axis: Axis) -> tuple[float, float]:
    """The least flexural strength over the column's axial loads, and the load that gives it.

    The diagram is convex, so the ends of the range of loads are the only places to look.
    """
    section, loads = column_section(calc, column), calc.use(column.axial)
    # The bars of a rectangle are symmetric, so one sense of each direction serves.
    angles: tuple[float, ...]
    if isinstance(section.outline, Circle):  # the cage may be set down turned any way
        angles = 0.0, 90.0, 180.0, 270.0
    elif column.shape.rotated:
        angles = tuple(COMPRESSED_SIDE.values())
    else:
        angles = (COMPRESSED_SIDE[axis],)
    return min((moment_at(section, load, angle), load) for load in {min(loads), max(loads)} for angle in angles)


def load_limits(calc: Calculation, column: Column) -> tuple[float, float]:
    """The strengths in pure tension (negative) and in pure compression."""
    return axial_limits(column_section(calc, column))


def greatest_moment(calc: Calculation, column: Column, axis: Axis) -> float:
    """The greatest flexural strength that the column has under any axial load."""
    section = column_section(calc, column)
    axes = list(Axis) if isinstance(section.outline, Circle) else [axis]
    return max(peak_moment(section, COMPRESSED_SIDE[each]) for each in axes)


@lru_cache(maxsize=8192)  # a column is above one joint, and below the next
def moment_at(section: ReinforcedSection, load: float, angle: float) -> float:
    """The flexural strength under an axial load, which is zero outside the interaction diagram."""
    forces = flexural_strength(section, load, angle)
    return forces.moment if forces else 0.0
