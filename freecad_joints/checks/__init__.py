"""The check library: a table of provisions for each code edition, and what the editions share in `common`."""

from collections.abc import Collection
from functools import partial

from ..model.joint import Joint
from ..model.results import Check, JointResult
from ..model.sections import Axis
from . import aci318_11, aci318_14, aci318_19, aci352_02, aci352_85, nec_15, nsr_10
from .common.classes import CLASSES
from .common.code import Code
from .common.estimate import estimates
from .common.frame import frames
from .common.shear import JointShear
from .common.steps import without_worksheets

__all__ = ["CLASSES", "CODES", "DEFAULT_CODE", "check_joint", "failures"]

CODES: dict[str, Code] = {
    edition.CODE.id: edition.CODE for edition in (aci352_02, aci352_85, aci318_19, aci318_14, aci318_11, nsr_10, nec_15)
}
DEFAULT_CODE = aci352_02.CODE.id


def check_joint(joint: Joint) -> JointResult:
    return JointResult(joint.site, joint, without_worksheets(partial(_checks, joint)))


def failures(joint: Joint, ids: Collection[str], sheared: Collection[Axis | None] = tuple(Axis)) -> list[Check]:
    """Those of some of its checks that fail, the worst first. Joint shear is checked in the directions `sheared`."""
    checks: list[Check] = []
    for each in CODES[joint.code].provisions[joint.joint_class]:
        if each.check in ids and isinstance(each.rule, JointShear):
            along = [frame for frame in frames(joint) if frame.axis in sheared]
            checks += [check for frame in along for check in each.rule.along(frame, each.clause)]
        elif each.check in ids:
            checks += each.rule(joint, each.clause)
    return JointResult(joint.site, joint, tuple(checks)).failing


def _checks(joint: Joint) -> tuple[Check, ...]:
    provisions = CODES[joint.code].provisions[joint.joint_class]
    checks = [check for provision in provisions for check in provision.rule(joint, provision.clause)]
    return *checks, *estimates(joint, checks)
