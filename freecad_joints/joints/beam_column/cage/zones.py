"""How far beyond the joint the close spacing of ties is kept, and so how far the cage goes."""

import math

from freecad_joints.calc.detailing_rules import ConfinedZones
from freecad_joints.model.joint_geometry import FramingBeam
from freecad_joints.model.joint_members import Column

from ..model import BeamColumnJoint

PAST_LAST_TIE = 50.0  # how far the longitudinal bars are drawn beyond a zone
_ROUNDED_TO = 50.0


def confined_zones(joint: BeamColumnJoint) -> ConfinedZones:
    """The rules that the joint's code has for its class."""
    return joint.code.detailing.confined_zones[joint.design_class.ductility]


def column_zone(joint: BeamColumnJoint, column: Column) -> float:
    """The confined length of a column beyond the joint, rounded up."""
    clear_height = column.height.value - joint.geometry.depth
    needed = confined_zones(joint).in_column(max(column.shape.section.sizes), clear_height)
    return _ROUNDED_TO * math.ceil(needed / _ROUNDED_TO - 1e-6)


def beam_zone(joint: BeamColumnJoint, beam: FramingBeam) -> float:
    """The confined length of a beam, from the column's face."""
    return confined_zones(joint).in_beam(beam.depth)
