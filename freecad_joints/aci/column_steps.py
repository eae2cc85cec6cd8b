"""The step between a column and the one above it, across which bars are bent or dowelled (ACI 318-19, 10.7.4)."""

import math

from ..calc.calculation import at_most
from ..calc.detailing_rules import OffsetBars
from ..geometry.plan import turned
from ..model.joint_geometry import ColumnShape
from ..model.sections import Circle

FLUSH_WITHIN = 1.0  # a smaller step is the model's rounding


def cannot_be_joined(below: ColumnShape, above: ColumnShape, limits: OffsetBars) -> bool:
    """Whether the step between two columns is too large for bent bars, and dowels would have no concrete to go into."""
    return at_most(limits.dowels_from, face_step(below, above)) and overhangs(below, above)


def overhangs(below: ColumnShape, above: ColumnShape) -> bool:
    """Whether part of the upper column has none of the lower one under it to take its dowels."""
    lower = below.section
    for corner in above.section.outline(FLUSH_WITHIN):
        x, y = turned(corner, above.rotation)
        x, y = turned((x + above.shift[0], y + above.shift[1]), -below.rotation)  # in the lower column's axes
        if isinstance(lower, Circle):
            outside = math.hypot(x, y) > lower.diameter / 2
        else:
            outside = abs(x) > lower.x / 2 or abs(y) > lower.y / 2
        if outside:
            return True
    return False


def face_step(below: ColumnShape, above: ColumnShape) -> float:
    """The largest distance between a face of one column and the same face of the other."""
    lower, upper = below.section, above.section
    if isinstance(lower, Circle) and isinstance(upper, Circle):
        return abs(lower.diameter - upper.diameter) / 2 + math.hypot(*above.shift)
    shift = turned(above.shift, -below.rotation)
    steps = [abs(lower.sizes[index] - upper.sizes[index]) / 2 + abs(shift[index]) for index in (0, 1)]
    if isinstance(lower, Circle) or isinstance(upper, Circle):  # the corner bars must reach the circle
        lower_radius, upper_radius = (math.hypot(*section.outline()[0]) for section in (lower, upper))
        steps.append(abs(lower_radius - upper_radius) + math.hypot(*shift))
    return max(steps)
