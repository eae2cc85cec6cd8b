"""The codes for slab-column joints: a package for each edition, and `aci_common` for what those of ACI share."""

from freecad_joints.model.sections import Axis

from ..analysis.actions import Action
from ..analysis.punching_geometry import Perimeter, PunchingGeometry
from . import aci318_19, aci352_1_89

CODES = (aci318_19.CODE, aci352_1_89.CODE)  # the first is the default


def governing(slab: PunchingGeometry, perimeter: Perimeter) -> Action:
    """The combination that a section's check shows, under the joint's code."""
    return slab.joint.code.governing(slab, perimeter)


def transfer_margins(slab: PunchingGeometry, axis: Axis) -> list[float]:
    """How far the band of top bars passes each side of the support, under the joint's code."""
    return slab.joint.code.transfer_margins(slab, axis)
