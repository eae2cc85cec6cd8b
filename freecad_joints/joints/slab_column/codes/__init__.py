"""A slab-column joint, by the code that its project chose."""

from typing import Any

from freecad_joints import aci
from freecad_joints.calc.code import Code
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis

from ..model import ACI_318, ACI_352, SlabColumnJoint
from . import aci318_19, aci352_1_89
from .aci_common.punching_geometry import Perimeter, PunchingGeometry
from .aci_common.shear import Action

CODES = {
    id: Code[Any](
        id=id,
        title=title,
        classes={},
        concrete=aci.CONCRETE_2019,
        detailing=aci.DETAILING,
        combinations=aci.COMBINATIONS,
    )
    for id, title in ((ACI_318, "ACI 318-19"), (ACI_352, "ACI 352.1R-89"))
}


def slab_checks(joint: SlabColumnJoint) -> tuple[Check, ...]:
    zone = PunchingGeometry(joint)
    if joint.geometry.framing_beams:  # the rest of it is a beam-column joint
        return tuple(check for rule in aci352_1_89.ACROSS_BEAMS for check in rule(zone))
    scope, rules = (
        (aci318_19.SCOPE, aci318_19.RULES) if joint.code.id == ACI_318 else (aci352_1_89.SCOPE, aci352_1_89.RULES)
    )
    return (scope(zone), *(check for rule in (rules if zone.two_way else ()) for check in rule(zone)))


def governing(zone: PunchingGeometry, perimeter: Perimeter) -> Action:
    """The combination that a section's check shows."""
    chosen = aci318_19.punching.governing if zone.joint.code.id == ACI_318 else aci352_1_89.punching.governing
    return chosen(zone, perimeter)


def transfer_margins(zone: PunchingGeometry, axis: Axis) -> list[float]:
    """How far the band of top bars passes each side of the support."""
    if zone.joint.code.id == ACI_318:
        return aci318_19.flexure.transfer_margins(zone, axis)
    return aci352_1_89.flexure.transfer_margins(zone, axis)
