"""The check library: a table of provisions for each code edition, and what the editions share in `common`."""

from collections.abc import Collection

from freecad_joints.calc.code import Code
from freecad_joints.model.results import Check, JointResult
from freecad_joints.model.sections import Axis

from ..analysis.directions import joint_directions
from ..model import BeamColumnJoint
from . import aci318_11, aci318_14, aci318_19, aci352_02, aci352_85, nec_15, nsr_10
from .aci_common.shear import JointShear

__all__ = ["CODES", "failures"]

# The first is a project's default.
CODES: dict[str, Code[BeamColumnJoint]] = {
    edition.CODE.id: edition.CODE for edition in (aci352_02, aci352_85, aci318_19, aci318_14, aci318_11, nsr_10, nec_15)
}


def failures(
    joint: BeamColumnJoint, ids: Collection[str], sheared: Collection[Axis | None] = tuple(Axis)
) -> list[Check]:
    """Those of some of its checks that fail, the worst first. Joint shear is checked in the directions `sheared`."""
    checks: list[Check] = []
    for each in joint.design_class.provisions:
        if each.check in ids and isinstance(each.rule, JointShear):
            along = [frame for frame in joint_directions(joint) if frame.axis in sheared]
            checks += [check for frame in along for check in each.rule.along(frame, each.clause)]
        elif each.check in ids:
            checks += each.rule(joint, each.clause)
    return list(JointResult(joint.geometry, (joint,), tuple(checks)).failing)
