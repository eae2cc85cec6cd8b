"""How far beyond the joint the close spacing of ties is kept, and so how far the cage goes."""

import math

from freecad_joints.model.joint_geometry import FramingBeam
from freecad_joints.model.joint_members import Column

from ..model import BeamColumnJoint

FIRST_STIRRUP = 50.0  # from the column's face


def column_zone(joint: BeamColumnJoint, column: Column) -> float:
    """The greatest of the column's size, a sixth of its clear height and 450 mm (ACI 318-19 18.7.5.1)."""
    needed = max(*column.shape.section.sizes, (column.height.value - joint.geometry.depth) / 6, 450.0)
    return 50.0 * math.ceil(needed / 50 - 1e-6)


def beam_zone(framing_beam: FramingBeam) -> float:
    """Twice the beam's depth (ACI 318-19 18.6.4.1)."""
    return 2 * framing_beam.depth
