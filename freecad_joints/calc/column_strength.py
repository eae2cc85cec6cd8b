"""The flexural strength of a joint's columns at their axial loads."""

from functools import lru_cache

from ..mechanics.strength import ReinforcedSection, axial_limits, nominal_strength, peak_moment
from ..model.bars import ColumnLayout
from ..model.joint_members import Column, JointMembers
from ..model.sections import Axis, Circle
from .calculation import Calculation

# The sides that a moment in each direction compresses, as the section solver counts angles.
_SIDES = {Axis.X: (90.0, 270.0), Axis.Y: (0.0, 180.0)}


def columns(joint: JointMembers) -> list[tuple[str, Column]]:
    """The column below and any above, each with the heading of its steps."""
    below, above = ("step.column_below", joint.column), joint.column_above
    return [below, ("step.column_above", above)] if above else [below]


def column_section(calc: Calculation, column: Column) -> ReinforcedSection:
    return reinforced(calc.use(column.layout), calc.use(column.materials.fc), calc.use(column.materials.fy))


@lru_cache(maxsize=4096, typed=True)
def reinforced(layout: ColumnLayout, fc: float, fy: float) -> ReinforcedSection:
    section = layout.section
    outline = section if isinstance(section, Circle) else tuple(section.outline())
    return ReinforcedSection(outline, layout.placed, fc, fy)


def least_moment(calc: Calculation, column: Column, axis: Axis) -> tuple[float, float]:
    """The least nominal moment over the column's axial loads, and the load that gives it.

    The diagram is convex, so its ends in the range of loads are the only places to look.
    """
    layout, loads = calc.use(column.layout), calc.use(column.axial)
    if isinstance(layout.section, Circle):  # the cage may be set down turned any way
        angles: tuple[float, ...] = _SIDES[Axis.X] + _SIDES[Axis.Y]
    else:  # bars in a rectangle are symmetric
        angles = _SIDES[Axis.X][:1] + _SIDES[Axis.Y][:1] if column.shape.rotated else _SIDES[axis][:1]
    return _least_moment(layout, calc.use(column.materials.fc), calc.use(column.materials.fy), loads, angles)


@lru_cache(maxsize=4096)  # a column is above one joint, and below the next
def _least_moment(
    layout: ColumnLayout, fc: float, fy: float, loads: tuple[float, ...], angles: tuple[float, ...]
) -> tuple[float, float]:
    section = reinforced(layout, fc, fy)
    return min([(moment_at(section, load, angle), load) for load in {min(loads), max(loads)} for angle in angles])


def load_limits(calc: Calculation, column: Column) -> tuple[float, float]:
    """The strengths in pure tension (negative) and in pure compression."""
    return _load_limits(calc.use(column.layout), calc.use(column.materials.fc), calc.use(column.materials.fy))


@lru_cache(maxsize=4096)
def _load_limits(layout: ColumnLayout, fc: float, fy: float) -> tuple[float, float]:
    return axial_limits(reinforced(layout, fc, fy))


def greatest_moment(calc: Calculation, column: Column, axis: Axis) -> float:
    """The peak of the diagram, whatever the load."""
    section = column_section(calc, column)
    return max(
        peak_moment(section, _SIDES[each][0]) for each in (Axis if isinstance(section.outline, Circle) else [axis])
    )


def moment_at(section: ReinforcedSection, load: float, angle: float) -> float:
    forces = nominal_strength(section, load, angle)
    return forces.moment if forces else 0.0
