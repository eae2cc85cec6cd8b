"""A slab-column joint, by the code that its project chose."""

from ..model.results import Check, JointResult
from ..model.sections import Axis
from ..model.slab import ACI_318, SlabJoint
from . import check_joint, slab_aci318, slab_aci352
from .slab_common.shear import Action
from .slab_common.zone import Perimeter, Zone


def check_slab(joint: SlabJoint) -> JointResult:
    beams = joint.framed if joint.site.arms else None
    along_beams = check_joint(beams).checks if beams else ()
    return JointResult(joint.site, beams, (*along_beams, *_slab_checks(joint)), joint)


def _slab_checks(joint: SlabJoint) -> tuple[Check, ...]:
    zone = Zone(joint)
    if joint.site.arms:  # the rest of it is a beam-column joint
        return tuple(check for rule in slab_aci352.ACROSS_BEAMS for check in rule(zone))
    scope, rules = (
        (slab_aci318.SCOPE, slab_aci318.RULES) if joint.code == ACI_318 else (slab_aci352.SCOPE, slab_aci352.RULES)
    )
    return (scope(zone), *(check for rule in (rules if zone.two_way else ()) for check in rule(zone)))


def governing(zone: Zone, perimeter: Perimeter) -> Action:
    """The combination that a section's check shows."""
    chosen = slab_aci318.punching.governing if zone.joint.code == ACI_318 else slab_aci352.punching.governing
    return chosen(zone, perimeter)


def transfer_margins(zone: Zone, axis: Axis) -> list[float]:
    """How far the band of top bars passes each side of the support."""
    if zone.joint.code == ACI_318:
        return slab_aci318.flexure.transfer_margins(zone, axis)
    return slab_aci352.flexure.transfer_margins(zone, axis)
