"""The check library: one package per code edition, and what the editions share in `common`."""

from ..model.joint import Joint
from ..model.results import JointResult
from . import aci352_02
from .common.classes import CLASSES
from .common.code import Code

__all__ = ["CLASSES", "CODES", "DEFAULT_CODE", "check_joint"]

CODES: dict[str, Code] = {code.id: code for code in (aci352_02.CODE,)}
DEFAULT_CODE = aci352_02.CODE.id


def check_joint(joint: Joint) -> JointResult:
    checks = tuple(check for rule in CODES[joint.code].rules for check in rule(joint))
    return JointResult(joint.site, joint, checks)
