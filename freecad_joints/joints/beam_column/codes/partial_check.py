"""Running only some of a joint's checks, for those who try many variants of one joint."""

from collections.abc import Collection

from freecad_joints.model.results import Check, JointResult
from freecad_joints.model.sections import Axis

from ..model import BeamColumnJoint


def failures(
    joint: BeamColumnJoint, ids: Collection[str], sheared: Collection[Axis | None] = tuple(Axis)
) -> list[Check]:
    """The failures among the checks with these ids, the worst first.

    Joint shear counts only in the directions `sheared`.
    """
    checks: list[Check] = []
    for provision in joint.design_class.provisions:
        if provision.check in ids:
            checks += provision.rule(joint, provision.clause)
    failing = JointResult(joint.geometry, (joint,), tuple(checks)).failing
    return [check for check in failing if check.id != "joint_shear" or check.direction in sheared]
