"""The flexural strength of a joint's columns at their axial loads."""

from ...mechanics.strength import ReinforcedSection, nominal_strength
from ...model.bars import ColumnLayout
from ...model.joint import Column, Materials
from ...model.sections import Axis, Circle
from .calculation import Calculation

# The sides that a moment in each direction compresses, as the section solver counts angles.
_SIDES = {Axis.X: (90.0, 270.0), Axis.Y: (0.0, 180.0)}


def column_section(calc: Calculation, column: Column, materials: Materials) -> ReinforcedSection:
    return reinforced(calc.use(column.layout), calc.use(materials.fc), calc.use(materials.fy))


def reinforced(layout: ColumnLayout, fc: float, fy: float) -> ReinforcedSection:
    section = layout.section
    outline = section if isinstance(section, Circle) else tuple(section.outline())
    return ReinforcedSection(outline, layout.placed, fc, fy)


def least_moment(calc: Calculation, column: Column, materials: Materials, axis: Axis) -> tuple[float, float]:
    """The least nominal moment over the column's axial loads, and the load that gives it.

    The diagram is convex, so its ends in the range of loads are the only places to look.
    """
    section = column_section(calc, column, materials)
    loads = calc.use(column.axial)
    senses = 2 if isinstance(section.outline, Circle) else 1  # bars in a rectangle are symmetric
    angles = [angle for each in (Axis if column.shape.rotated else [axis]) for angle in _SIDES[each][:senses]]
    return min((moment_at(section, load, angle), load) for load in {min(loads), max(loads)} for angle in angles)


def moment_at(section: ReinforcedSection, load: float, angle: float) -> float:
    forces = nominal_strength(section, load, angle)
    return forces.moment if forces else 0.0
