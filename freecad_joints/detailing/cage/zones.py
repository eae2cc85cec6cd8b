"""How far beyond the joint the close spacing of ties is kept, and so how far the cage goes."""

import math

from ...model.joint import Column, Joint
from ...model.site import Arm

FIRST_STIRRUP = 50.0  # from the column's face


def column_zone(joint: Joint, column: Column) -> float:
    """The greatest of the column's size, a sixth of its clear height and 450 mm (ACI 318-19 18.7.5.1)."""
    needed = max(*column.shape.section.sizes, (column.height.value - joint.site.depth) / 6, 450.0)
    return 50.0 * math.ceil(needed / 50 - 1e-6)


def beam_zone(arm: Arm) -> float:
    """Twice the beam's depth (ACI 318-19 18.6.4.1)."""
    return 2 * arm.depth
