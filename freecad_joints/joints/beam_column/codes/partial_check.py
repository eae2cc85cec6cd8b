"""Running only some of a joint's checks, for those who try many variants of one joint."""

from collections.abc import Collection

from freecad_joints.model.results import Check, JointResult
from freecad_joints.model.sections import Axis

from ..analysis.directions import joint_directions
from ..model import BeamColumnJoint
from .aci_common.shear import JointShear


def failures(
    joint: BeamColumnJoint, ids: Collection[str], sheared: Collection[Axis | None] = tuple(Axis)
) -> list[Check]:
    """The failures among the checks with these ids, the worst first.

    Joint shear counts only in the directions `sheared`.
    """
    checks: list[Check] = []
    for provision in joint.design_class.provisions:
        if provision.check not in ids:
            continue
        if isinstance(provision.rule, JointShear):  # the dearest rule, which is spared the other direction
            for direction in joint_directions(joint):
                if direction.axis in sheared:
                    checks += provision.rule.along(direction, provision.clause)
        else:
            checks += provision.rule(joint, provision.clause)
    failing = JointResult(joint.geometry, (joint,), tuple(checks)).failing
    return [check for check in failing if check.id != "joint_shear" or check.direction in sheared]
